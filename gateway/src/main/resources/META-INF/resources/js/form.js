// @ts-nocheck
// A form made from a JSON Schema. Each part has an element, gives its value, and shows a fault at a path inside it.
import { fill, h } from './dom.js';
import { shown, typed } from './numbers.js';

let made = 0;

const isNumber = (schema) => schema.type === 'number' || schema.type === 'integer';
const titled = (schema, required) => [schema.title, schema['x-unit'] && `, ${schema['x-unit']}`, required && ' *'];

function control(schema, initial, attributes) {
  const usual = schema.default === undefined ? '' : String(Array.isArray(schema.default) ? schema.default.join('; ') : shown(schema.default));
  const choices = schema.type === 'boolean' ? [true, false] : schema.enum ?? schema.examples;
  if (choices) {
    const all = [...new Set([...choices, ...(initial === undefined ? [] : [initial])])];
    const select = h('select', attributes, h('option', { value: '' }, usual && `(${usual})`),
      all.map((choice) => h('option', { value: String(choice), selected: choice === initial }, String(shown(choice)))));
    return [select, () => all[select.selectedIndex - 1]];
  }
  const list = schema.type === 'array';
  const input = h('input', { ...attributes, type: 'text', autocomplete: 'off', placeholder: usual, value: list ? initial?.join('; ') : initial });
  const one = (text) => (isNumber(list ? schema.items : schema) ? typed(text) : text.trim());
  return [input, () => {
    const text = input.value.trim();
    return text === '' ? undefined : list ? text.split(';').filter((item) => item.trim()).map(one) : one(text);
  }];
}

function field(schema, initial, name, required) {
  const id = `field-${made++}`;
  const help = schema.description ?? (schema.type === 'array' ? 'Set apart by semicolons' : '');
  const [input, value] = control(schema, initial, { id, name, 'aria-describedby': `${id}-note`, 'aria-required': required && 'true' });
  const note = h('small', { id: `${id}-note` }, help);
  const fault = (path, message) => {
    fill(note, message ?? help).classList.toggle('fault', Boolean(message));
    input.setAttribute('aria-invalid', Boolean(message));
    return true;
  };
  return { element: h('div.field', {}, h('label', { for: id }, titled(schema, required)), input, note), value, fault };
}

/** A list of objects; an optional object is such a list of one item at most. */
function rows(schema, initial, name, single, required) {
  const items = [];
  const list = h('div');
  const append = (value) => {
    const item = form(single ? schema : schema.items, value, name);
    const onclick = () => {
      items.splice(items.indexOf(item), 1);
      box.remove();
      add.hidden = false;
    };
    const box = h('div', {}, item.element, h('p', {}, h('button.link', { type: 'button', onclick }, 'Remove')));
    items.push(item);
    list.append(box);
    add.hidden = single;
  };
  const add = h('button', { type: 'button', onclick: () => append({}) }, 'Add');
  (single ? [initial].filter(Boolean) : initial ?? []).forEach(append);
  return {
    element: h('fieldset', {}, h('legend', {}, titled(schema, required)), list, add),
    value: () => (items.length === 0 ? undefined : single ? items[0].value() : items.map((item) => item.value())),
    fault: (path, message) => (message === undefined ? items.forEach((item) => item.fault([]))
      : items[single ? 0 : path[0]]?.fault(single ? path : path.slice(1), message)),
  };
}

function part(schema, initial, name, required) {
  if (schema.type === 'object' && required) {
    const inner = form(schema, initial, name);
    return { ...inner, element: h('fieldset', {}, h('legend', {}, schema.title), inner.element) };
  }
  const single = schema.type === 'object';
  return single || schema.items?.type === 'object' ? rows(schema, initial, name, single, required) : field(schema, initial, name, required);
}

/** Free-form objects, such as changes to catalogues, have no fields; they pass through as they came. */
export function form(schema, initial = {}, prefix = '') {
  const described = Object.entries(schema.properties).filter(([, one]) => one.type !== 'object' || one.properties);
  const parts = new Map(described.map(([name, one]) =>
    [name, part(one, initial[name], prefix ? `${prefix}.${name}` : name, schema.required?.includes(name))]));
  const elements = [...parts.values()].map((one) => one.element);
  return {
    element: h('div.fields', {}, ['DIV', 'FIELDSET'].map((tag) => elements.filter((element) => element.tagName === tag))),
    value: () => Object.fromEntries(Object.entries({ ...initial, ...Object.fromEntries([...parts].map(([name, one]) => [name, one.value()])) })
      .filter(([, value]) => value !== undefined)),
    /** With no message it clears all faults; else it says whether a field took this one. */
    fault: (path, message) => (message === undefined ? parts.forEach((one) => one.fault([])) : parts.get(path[0])?.fault(path.slice(1), message)),
  };
}

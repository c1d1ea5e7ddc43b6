// @ts-nocheck
// The single calculations: a list to search, a form, and the result with its worked steps.
import { json, sending } from './api.js';
import { card, facts, failure, fill, h, show, table } from './dom.js';
import { form } from './form.js';
import { label, shown } from './numbers.js';
import { stepsTable } from './steps.js';

export async function calculatorsPage(name, { query }) {
  const all = await json('calculations');
  const chosen = all.find((one) => one.name === name);
  const list = h('div', { id: 'calculations' });
  const filter = (text) => {
    const words = text.toLowerCase().split(/\s+/);
    const found = all.filter((one) => words.every((word) => `${one.name} ${one.title} ${one.summary}`.toLowerCase().includes(word)));
    fill(list, found.map((one, i) => [
      one.subject !== found[i - 1]?.subject && h('h3', {}, one.subject),
      h('a', { href: `#/calculators/${one.name}`, 'aria-current': one === chosen && 'page' }, one.title),
    ]), found.length === 0 && h('p.muted', {}, 'None matches.'));
  };
  filter('');
  const search = h('input', { id: 'search', type: 'search', placeholder: `Search ${all.length} calculators`,
    'aria-label': 'Search the calculators', oninput: () => filter(search.value) });
  return h(`div.calculators.${chosen ? 'chosen' : ''}`, {}, h('nav.card', { 'aria-label': 'Calculators' }, search, list),
    chosen ? calculator(chosen, query.get('input')) : card('', h('h1', {}, 'Calculators'),
      h('p.muted', {}, 'Each is the method that a whole design uses, with its worked steps. Choose one from the list.')));
}

function calculator(calculation, linked) {
  document.title = `${calculation.title} · Teplo`;
  const holder = h('div');
  const result = h('div', { id: 'result' });
  let fields;
  const load = (input) => {
    fields = form(calculation.schema, input);
    fill(holder, fields.element);
    fill(result);
  };
  const run = () => show(result, async () => {
    const input = fields.value();
    fields.fault([]);
    history.replaceState(null, '', `#/calculators/${calculation.name}?${new URLSearchParams({ input: JSON.stringify(input) })}`);
    try {
      return answer(await json(`calculations/${calculation.name}`, { explain: true }, sending('POST', input)));
    } catch (error) {
      const loose = (error.errors ?? []).filter((fault) => !fields.fault(fault.field.split(/[.[\]]+/), fault.message));
      holder.querySelector('[aria-invalid=true]')?.focus();
      return failure(error.errors?.length > 0 && loose.length === 0 ? new Error('Mend the marked fields.') : error);
    }
  });
  try {
    load(JSON.parse(linked) ?? {});
    if (linked) {
      run();
    }
  } catch {
    load({});
    fill(result, failure(new Error('The input in this link is damaged.')));
  }
  const onsubmit = (event) => {
    event.preventDefault();
    run().then(() => holder.querySelector('[aria-invalid=true]') ?? result.scrollIntoView({ block: 'nearest' }));
  };
  // A result must never stand beside figures that it was not made from.
  return h('div', {}, card('', h('h1', {}, calculation.title), h('p.muted', {}, calculation.summary),
    h('form', { onsubmit, oninput: () => fill(result) }, holder, h('div.row', {},
      h('button.primary', { id: 'calculate' }, 'Calculate'),
      h('button', { type: 'button', id: 'example', onclick: () => load(calculation.example) }, 'Load the example'),
      h('button', { type: 'button', onclick: () => load({}) }, 'Clear'),
      h('span.muted', {}, '* required; grey figures are defaults')))), result);
}

function answer({ warnings, steps, ...figures }) {
  return [
    warnings.map((text) => h('div.note.warning', {}, text)),
    card('Result', parts(withoutMessages(figures)), h('p', {}, h('a', { id: 'link', href: location.hash }, 'Link to this calculation'))),
    card('Worked steps', stepsTable(steps)),
  ];
}

// A field such as reasonTexts holds the keys and arguments of the sentences beside it.
function withoutMessages(figures) {
  return JSON.parse(JSON.stringify(figures, (key, value) => (/Texts?$/.test(key) ? undefined : value)));
}

function parts(object) {
  const entries = Object.entries(object);
  const plain = (value) => typeof value !== 'object' || (Array.isArray(value) && value.every((item) => typeof item !== 'object'));
  const text = (value) => (Array.isArray(value) ? value.map(shown).join('; ') : shown(value));
  const nested = (value) => {
    if (!Array.isArray(value)) {
      return parts(value);
    }
    if (!value.every((row) => Object.values(row).every(plain))) {
      return value.map((item, i) => [h('h3', {}, i + 1), parts(item)]);
    }
    const keys = [...new Set(value.flatMap(Object.keys))];
    return table(keys.map((key) => ({ title: label(key), numeric: value.some((row) => typeof row[key] === 'number') })),
      value.map((row) => keys.map((key) => text(row[key]))));
  };
  return [
    facts(entries.filter(([, value]) => plain(value)).map(([key, value]) => ({ name: label(key), value: text(value) }))),
    entries.filter(([, value]) => !plain(value)).map(([key, value]) => [h('h3', {}, label(key)), nested(value)]),
  ];
}

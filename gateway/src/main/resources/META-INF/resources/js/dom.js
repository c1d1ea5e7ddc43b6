// @ts-nocheck
// Builds elements. A string only ever becomes a text node, so users' names stay text.

/** @param {string} name a tag with any classes, as in "div.card" */
export function h(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith('on')) {
      element.addEventListener(key.slice(2), value);
    } else if (value !== undefined && value !== null && value !== false) {
      element.setAttribute(key, value === true ? '' : value);
    }
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export function card(title, ...children) {
  return h('section.card', {}, title && h('h2', {}, title), children);
}

export function facts(list, style = 'facts') {
  return h(`dl.${style}`, {}, list.map((fact) =>
    h(fact.value.length > 15 ? 'div.wide' : 'div', {}, h('dt', {}, fact.name), h('dd', {}, fact.value))));
}

/** @param {{title: string|Node, numeric?: boolean, sorted?: string}[]} columns */
export function table(columns, rows) {
  const style = (cell, i) => (columns[i].numeric ? 'number' : cell?.length > 50 ? 'long' : 'short');
  return h('div.scroll', { tabindex: 0 }, h('table', {},
    h('thead', {}, h('tr', {}, columns.map((column) =>
      h(column.numeric ? 'th.number' : 'th', { scope: 'col', 'aria-sort': column.sorted }, column.title)))),
    h('tbody', {}, rows.map((row) => h('tr', {}, row.map((cell, i) => h(`td.${style(cell, i)}`, {}, cell)))))));
}

export function faultTable(errors) {
  const where = (fault) => fault.place ?? (fault.line ? `line ${fault.line}` : '');
  return table([{ title: 'Where' }, { title: 'Id' }, { title: 'Field' }, { title: 'Fault' }],
    errors.map((fault) => [where(fault), fault.id, fault.field, fault.message]));
}

export function failure(error) {
  const listed = error.errors?.some((fault) => fault.field || fault.place || fault.line) && error.status === 400;
  return h('div.note.error', { role: 'alert' },
    h('p', {}, listed ? 'The input was refused. Mend these faults and send it again.' : error.message),
    listed && faultTable(error.errors));
}

/** Shows what `load` gives, or why it failed. Only the latest call on an element counts. */
export async function show(element, load) {
  const turn = Symbol();
  element.turn = turn;
  element.setAttribute('aria-busy', 'true');
  if (!element.firstChild) {
    fill(element, h('p.muted', {}, 'Loading…'));
  }
  const content = await Promise.resolve().then(load).catch(failure);
  if (element.turn === turn) {
    fill(element, content).removeAttribute('aria-busy');
  }
}

export function later(name, load) {
  const element = h(name);
  show(element, load);
  return element;
}

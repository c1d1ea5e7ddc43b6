// A design's tables, sorted, filtered and paged by the gateway.
/** @import { Overview, TablePage, TablePageHeading } from 'teplo-api' */
/** @import { Revision, View } from './design.js' */
import { card, h, show, table } from './dom.js';

const PAGE = 50;
const TYPING_MS = 250;

/** @typedef {{ name: string, filter: string, offset: number, sort?: number, descending?: boolean }} State */

/**
 * @param {Revision} revision
 * @param {Overview} overview
 * @param {View} view
 */
export function tablesTab(revision, overview, { query }) {
  /** @type {State} */
  const state = { name: query.get('table') ?? 'loads', filter: query.get('filter') ?? '', offset: 0 };
  const body = h('div', { id: 'table' });
  let typing = 0;

  /**
   * @param {Partial<State>} change
   * @param {string} focus the id of the control to focus afterwards
   */
  async function load(change, focus = '') {
    Object.assign(state, { offset: 0 }, change);
    await show(body, async () => {
      const { name, ...wanted } = state;
      return rows(await revision.json(`tables/${name}`, { ...wanted, limit: PAGE }));
    });
    document.getElementById(focus)?.focus();
  }

  /**
   * @param {TablePageHeading} column
   * @param {number} i
   */
  function heading(column, i) {
    const sorted = state.sort === i ? (state.descending ? 'descending' : 'ascending') : undefined;
    const onclick = () => load({ sort: i, descending: sorted === 'ascending' }, `sort-${i}`);
    const arrow = sorted && { ascending: ' ▲', descending: ' ▼' }[sorted];
    const title = h('button.link', { id: `sort-${i}`, onclick }, column.title, column.unit && `, ${column.unit}`, arrow);
    return { title, sorted, numeric: column.numeric };
  }

  /** @param {TablePage} page */
  function rows(page) {
    const linked = page.rows.map(([key, ...rest], i) => {
      const kind = page.kinds?.[i];
      return [kind && kind !== 'project' ? h('a', { href: revision.link('design', { kind, key }) }, key) : key, ...rest];
    });
    /** @type {(id: string, offset: number) => HTMLElement} */
    const turn = (id, offset) => h('button', { id, disabled: offset < 0 || offset >= page.total, onclick: () => load({ offset }, id) }, id);
    return [
      table(page.columns.map(heading), linked),
      h('p.row', {}, turn('Previous', page.offset - PAGE), turn('Next', page.offset + PAGE), h('span.muted', { role: 'status' },
        page.total ? `Rows ${page.offset + 1}–${page.offset + page.rows.length} of ${page.total}` : 'No row matches.')),
    ];
  }

  load({});
  /** @param {{ target: HTMLSelectElement }} event */
  const onchange = (event) => load({ name: event.target.value, sort: undefined });
  /** @param {{ target: HTMLInputElement }} event */
  const oninput = (event) => {
    clearTimeout(typing);
    typing = setTimeout(() => load({ filter: event.target.value }), TYPING_MS);
  };
  return card('', h('div.row', {},
    h('select', { 'aria-label': 'Table', onchange },
      overview.tables.map((one) => h('option', { value: one.name, selected: one.name === state.name }, `${one.title} (${one.rows})`))),
    h('input', { id: 'filter', type: 'search', placeholder: 'Filter', 'aria-label': 'Filter', value: state.filter, oninput })), body);
}

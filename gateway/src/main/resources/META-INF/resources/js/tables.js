// A design's tables, sorted, filtered and paged by the gateway.
import { card, h, show, table } from './dom.js';

const PAGE = 50;
const TYPING_MS = 250;
/** What the first column of a table names, by its heading. */
const KINDS = { Building: 'building', Pipe: 'pipe', Node: 'node', Source: 'source', Place: 'building' };

export function tablesTab(revision, overview, { query }) {
  const state = { name: query.get('table') ?? 'loads', filter: query.get('filter') ?? '', offset: 0 };
  const body = h('div', { id: 'table' });
  let typing;

  async function load(change, focus) {
    Object.assign(state, { offset: 0 }, change);
    await show(body, async () => {
      const { name, ...wanted } = state;
      return rows(await revision.json(`tables/${name}`, { ...wanted, limit: PAGE }));
    });
    document.getElementById(focus)?.focus();
  }

  function heading(column, i) {
    const sorted = state.sort === i && (state.descending ? 'descending' : 'ascending');
    const onclick = () => load({ sort: i, descending: sorted === 'ascending' }, `sort-${i}`);
    const arrow = { ascending: ' ▲', descending: ' ▼' }[sorted];
    const title = h('button.link', { id: `sort-${i}`, onclick }, column.title, column.unit && `, ${column.unit}`, arrow);
    return { title, sorted, numeric: column.numeric };
  }

  function rows(page) {
    const kind = KINDS[page.columns[0].title];
    const linked = ([key, ...rest]) => [kind ? h('a', { href: revision.link('design', { kind, key }) }, key) : key, ...rest];
    const turn = (id, offset) => h('button', { id, disabled: offset < 0 || offset >= page.total, onclick: () => load({ offset }, id) }, id);
    return [
      table(page.columns.map(heading), page.rows.map(linked)),
      h('p.row', {}, turn('Previous', page.offset - PAGE), turn('Next', page.offset + PAGE), h('span.muted', { role: 'status' },
        page.total ? `Rows ${page.offset + 1}–${page.offset + page.rows.length} of ${page.total}` : 'No row matches.')),
    ];
  }

  load({});
  const oninput = (event) => {
    clearTimeout(typing);
    typing = setTimeout(() => load({ filter: event.target.value }), TYPING_MS);
  };
  return card('', h('div.row', {},
    h('select', { 'aria-label': 'Table', onchange: (event) => load({ name: event.target.value, sort: undefined }) },
      overview.tables.map((one) => h('option', { value: one.name, selected: one.name === state.name }, `${one.title} (${one.rows})`))),
    h('input', { id: 'filter', type: 'search', placeholder: 'Filter', 'aria-label': 'Filter', value: state.filter, oninput })), body);
}

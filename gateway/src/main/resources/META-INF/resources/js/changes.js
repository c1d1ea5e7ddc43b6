// @ts-nocheck
// What if: a change runs as a new revision, and the two are compared.
import { json, sending } from './api.js';
import { card, h, show, table } from './dom.js';
import { form } from './form.js';
import { label, shown } from './numbers.js';
import { uploader } from './upload.js';

const MOST_ROWS = 200;
const GROUPS = {
  summary: 'Key figures', checks: 'Checks', loads: 'Loads', pipes: 'Pipes', equipment: 'Equipment', quantities: 'Quantities',
};

const number = (title, unit, now) => ({ type: 'number', title, 'x-unit': unit, default: now === undefined ? now : shown(now) });

export async function whatIfTab(revision, overview, { query }) {
  const chosen = { building: query.get('building'), pipe: query.get('pipe') };
  const current = async (kind, key) => (await revision.json('element', { kind, key })).design;
  const [building, pipe] = await Promise.all(Object.entries(chosen).map(([kind, key]) => (key ? current(kind, key) : {})));
  const group = (title, properties) => ({ type: 'object', title, properties });
  const groups = {
    building: group('A building’s load', {
      id: { type: 'string', title: 'Building id' },
      heatingKw: number('Heating', 'kW', building.heatingKw),
      ventilationKw: number('Ventilation', 'kW', building.ventilationKw),
      hotWaterKw: number('Hot water, mean', 'kW', building.hotWaterKw),
    }),
    ...(overview.summary.pipes > 0 && { pipe: group('A pipe', {
      id: { type: 'string', title: 'Pipe id' },
      nominalDiameterMm: number('Nominal diameter', 'mm', pipe.nominalDiameterMm),
      closed: { type: 'boolean', title: 'Closed', default: pipe.closed },
    }) }),
    regime: group('The regime', {
      supplyC: number('Supply', '°C', overview.regime.supplyC), returnC: number('Return', '°C', overview.regime.returnC),
    }),
  };
  const fields = form({ properties: groups, required: Object.keys(groups) }, { building: { id: building.id }, pipe: { id: pipe.id } });
  const pinned = h('input', { type: 'checkbox', id: 'pinned' });
  const outcome = h('div');

  async function run() {
    const wanted = fields.value();
    const patch = { regime: wanted.regime };
    for (const kind of Object.keys(chosen).filter((name) => Object.keys(wanted[name] ?? {}).some((key) => key !== 'id'))) {
      const { id, ...changes } = wanted[kind];
      await current(kind, id);
      const sized = 'nominalDiameterMm' in changes && { outerDiameterMm: null, wallMm: null };
      Object.assign(patch, kind === 'pipe' ? { network: { pipes: [{ id, ...sized, ...changes }] } } : { buildings: [{ id, ...changes }] });
    }
    const { status } = revision;
    const made = await json(revision.path, { from: status.revision, pinned: pinned.checked },
      sending('PATCH', patch, { 'If-Match': `"${status.latestRevision}"` }));
    location.hash = `#/${revision.path}/changes?revision=${made.revision}&from=${status.revision}`;
  }

  const onsubmit = (event) => {
    event.preventDefault();
    show(outcome, run);
  };
  return [
    card('What if', h('p.muted', {}, 'Fill in only what changes. It runs as a new revision, and this one is kept.'),
      h('form', { onsubmit }, fields.element, h('div.row', {},
        h('button.primary', { id: 'run' }, 'Run as a new revision'),
        h('label', {}, pinned, ' Keep the pipes and equipment as built, and only check them'))), outcome),
    uploader(revision.status),
  ];
}

export async function changesTab(revision, overview, { query }) {
  const to = revision.status.revision;
  if (to === 1) {
    return card('Changes', h('p', {}, 'This is the first revision. ', h('a', { href: revision.link('what-if') }, 'Try a change.')));
  }
  const changes = await json(`${revision.path}/changes`, { from: query.get('from') ?? undefined, to });
  const columns = [{ title: 'Item' }, { title: 'What' }, ...[changes.from, to].map((n) => ({ title: `Revision ${n}`, numeric: true }))];
  const cards = Object.entries(GROUPS).filter(([name]) => changes[name].length > 0).map(([name, title]) => card(title,
    table(columns, changes[name].slice(0, MOST_ROWS).map((change) =>
      [change.id, name === 'quantities' ? change.field : label(change.field), shown(change.from ?? '—'), shown(change.to ?? '—')])),
    changes[name].length > MOST_ROWS && h('p.muted', {}, `The first ${MOST_ROWS} of ${changes[name].length} are shown.`)));
  return h('div.columns', { id: 'changes' }, cards.length ? cards : card('Changes', h('p', {}, 'The two designs are the same.')));
}

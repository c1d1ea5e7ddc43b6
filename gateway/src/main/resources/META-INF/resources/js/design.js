// The tabs that show a design: its verdict and plan, its charts, and its files.
/** @import { Overview } from 'teplo-api' */
/** @import { revisionOf } from './api.js' */
import { failedCheck } from './checks.js';
import { card, facts, h, show } from './dom.js';
import { drawing, inspector } from './inspector.js';
import { planView } from './plan.js';

/** @typedef {ReturnType<typeof revisionOf>} Revision */
/** @typedef {{ query: URLSearchParams, signal: AbortSignal }} View */

/** @type {Record<string, string>} */
const FILES = {
  'report.pdf': 'The explanatory note, paged, to print and sign',
  'report.html': 'The same as one self-contained page',
  'drawings.pdf': 'The working drawings: plan, scheme and profiles, to print to scale',
  'drawings.dxf': 'The same sheets for CAD',
  'design.xlsx': 'Every table in full, with the specification',
  'network.dxf': 'The network for CAD in its own coordinates, with diameters and fittings',
  'network.geojson': 'The network for GIS, with results as attributes',
  'network.inp': 'The supply line for EPANET',
  'pinned-project.json': 'The project with the chosen sizes written in',
  'design.json': 'The whole design, for programs',
};

/** @type {Record<string, string>} */
const COST_CHARTS = { 'cost-of-heat': 'What a MWh costs', capital: 'Capital', 'cash-flow': 'Cash flow' };

/**
 * @param {Revision} revision
 * @param {Overview} overview
 * @param {View} view
 */
export async function designTab(revision, overview, { query, signal }) {
  const panel = h('section.card.inspector', { id: 'inspector', 'aria-live': 'polite' });
  /** @type {(kind: string, id: string) => Promise<void>} */
  const inspect = (kind, id) => show(panel, () => inspector(revision, overview, kind, id));
  const plan = overview.summary.pipes > 0 ? planView(await revision.json('plan', {}), inspect, signal) : undefined;
  /** @type {(id: string, first: string) => void} */
  const goTo = (id, first) => {
    const kind = plan ? plan.goTo(id, first) : first;
    if (kind) {
      inspect(kind, id);
      (plan?.element ?? panel).scrollIntoView({ block: 'nearest' });
    }
  };
  const key = query.get('key');
  if (key !== null) {
    requestAnimationFrame(() => goTo(key, query.get('kind') ?? 'building'));
  } else {
    const id = overview.worstBuilding ?? overview.firstBuilding;
    inspect('building', id);
    plan?.mark(id, 'building');
  }
  return [
    card('', facts(overview.figures, 'figures'), overview.costs && h('p.muted', {}, overview.costs.notes[0])),
    h('div', { id: 'checks' }, overview.checks.map((check) => failedCheck(check, goTo, revision))),
    overview.checks.length === 0 && h('div.note', {}, 'Every check is met.'),
    plan ? h('div.workspace', {}, plan.element, panel) : panel,
    h('details.card', {}, h('summary', {}, `The figures rest on ${overview.assumptions.length} assumptions`),
      h('ol', {}, overview.assumptions.map((text) => h('li', {}, text)))),
  ];
}

/**
 * @param {Revision} revision
 * @param {Overview} overview
 */
export function chartsTab(revision, overview) {
  /** @type {(title: string, name: string, query?: Record<string, string>) => HTMLElement} */
  const chart = (title, name, query) => card(title, drawing(revision, name, title, query));
  const { costs } = overview;
  return h('div.columns', {},
    chart('Temperature schedule', 'schedule'),
    chart('Load duration', 'load-duration'),
    chart('Flow over the season', 'flows'),
    chart('Returns over the season', 'returns'),
    overview.worstBuilding && chart('Pressures on the worst route', 'pressures', { building: overview.worstBuilding }),
    card('Design basis and the year', facts([...overview.basis, ...overview.year])),
    costs && card('Costs', facts(costs.figures), costs.notes.map((note) => h('p.muted', {}, note))),
    costs?.drawings.map((name) => chart(COST_CHARTS[name], name)));
}

/** @param {Revision} revision */
export function downloadsTab(revision) {
  const offered = Object.keys(FILES).filter((name) => name === 'design.json' || revision.status.downloads.includes(name));
  return card('Downloads', offered.map((name) => {
    const outcome = h('span', { role: 'status' });
    const onclick = () => show(outcome, async () => {
      const href = URL.createObjectURL(await revision.blob(name === 'design.json' ? 'design' : name, {}));
      h('a', { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
    return h('div.row', {}, h('button', { onclick, id: `download-${name}` }, name), h('span.muted', {}, FILES[name]), outcome);
  }));
}

// The tabs that show a design: its verdict and plan, its charts, and its files.
import { card, facts, h, show } from './dom.js';
import { drawing, inspector } from './inspector.js';
import { planView } from './plan.js';

const FILES = {
  'report.pdf': 'The explanatory note, paged, to print and sign',
  'report.html': 'The same as one self-contained page',
  'design.xlsx': 'Every table in full',
  'network.dxf': 'The plan for CAD, with layers and diameters',
  'network.geojson': 'The network for GIS, with results as attributes',
  'network.inp': 'The supply line for EPANET',
  'pinned-project.json': 'The project with the chosen sizes written in',
  'design.json': 'The whole design, for programs',
};
/** Ids are unique only within a list, so a check's rule says where to look first. */
const KINDS = {
  node: /^(boiling|vacuum|freezing|thin-margin|no-convergence|high-pressure|missing-elevation|unconnected)$/,
  pipe: /^(overload|insulation|pipe-fit)$/,
  source: /^(many-boilers|summer-boiler|source-setting)$/,
};

export async function designTab(revision, overview, { query, signal }) {
  const panel = h('section.card.inspector', { id: 'inspector', 'aria-live': 'polite' });
  const inspect = (kind, id) => show(panel, () => inspector(revision, overview, kind, id));
  const plan = overview.summary.pipes > 0 && planView(await revision.json('plan'), inspect, signal);
  const goTo = (id, first) => {
    const kind = plan ? plan.goTo(id, first) : first;
    if (kind) {
      inspect(kind, id);
      (plan.element ?? panel).scrollIntoView({ block: 'nearest' });
    }
  };
  if (query.has('key')) {
    requestAnimationFrame(() => goTo(query.get('key'), query.get('kind') ?? 'building'));
  } else {
    const id = overview.worstBuilding ?? overview.firstBuilding;
    inspect('building', id);
    plan.mark?.(id, 'building');
  }
  return [
    card('', facts(overview.figures, 'figures')),
    h('div', { id: 'checks' }, overview.checks.map((check) => failedCheck(check, goTo, revision))),
    overview.checks.length === 0 && h('div.note', {}, 'Every check is met.'),
    plan ? h('div.workspace', {}, plan.element, panel) : panel,
    h('details.card', {}, h('summary', {}, `The figures rest on ${overview.assumptions.length} assumptions`),
      h('ol', {}, overview.assumptions.map((text) => h('li', {}, text)))),
  ];
}

function failedCheck(check, goTo, revision) {
  const kind = Object.keys(KINDS).find((name) => KINDS[name].test(check.rule)) ?? 'building';
  const places = /^(regime|no-climate)$/.test(check.rule) ? [] : check.subjects;
  const more = check.subjectCount - check.subjects.length;
  return h(`div.note.${check.severity}`, {},
    h('p', {}, h('strong', {}, `${check.rule} (${check.severity}). `), `${check.message} `, h('span.muted', {}, check.remedy)),
    h('div.row', {}, places.map((id) => h('button.link', { onclick: () => goTo(id, kind) }, id)),
      more > 0 && h('a', { href: revision.link('tables', { table: 'checks', filter: check.rule }) }, `and ${more} more`)));
}

export function chartsTab(revision, overview) {
  const chart = (title, name, query) => card(title, drawing(revision, name, title, query));
  return h('div.columns', {},
    chart('Temperature schedule', 'schedule'),
    chart('Load duration', 'load-duration'),
    chart('Flow over the season', 'flows'),
    chart('Returns over the season', 'returns'),
    overview.worstBuilding && chart('Pressures on the worst route', 'pressures', { building: overview.worstBuilding }),
    card('Design basis and the year', facts([...overview.basis, ...overview.year])));
}

export function downloadsTab(revision) {
  const offered = Object.keys(FILES).filter((name) => name === 'design.json' || revision.status.downloads.includes(name));
  return card('Downloads', offered.map((name) => {
    const outcome = h('span', { role: 'status' });
    const onclick = () => show(outcome, async () => {
      const href = URL.createObjectURL(await revision.blob(name === 'design.json' ? 'design' : name));
      h('a', { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
    return h('div.row', {}, h('button', { onclick, id: `download-${name}` }, name), h('span.muted', {}, FILES[name]), outcome);
  }));
}

// @ts-nocheck
// One revision of a project: its progress, and then its design under tabs.
import { follow, json, revisionOf } from './api.js';
import { changesTab, whatIfTab } from './changes.js';
import { chartsTab, designTab, downloadsTab } from './design.js';
import { card, faultTable, fill, h, later, show } from './dom.js';
import { label } from './numbers.js';
import { tablesTab } from './tables.js';
import { uploader } from './upload.js';

const RETRY_MS = 1000;
const TABS = {
  design: ['Design', designTab],
  charts: ['Charts', chartsTab],
  tables: ['Tables', tablesTab],
  'what-if': ['What if', whatIfTab],
  changes: ['Changes', changesTab],
  downloads: ['Downloads', downloadsTab],
};

export async function projectPage(id, tab, view) {
  const status = await json(`projects/${id}`, { revision: view.query.get('revision') ?? undefined });
  document.title = `${status.name} · Teplo`;
  const body = h('div');
  if (status.finishedAt) {
    fill(body, await finished(status, tab, view));
  } else {
    watch(status, body, view.signal).then((last) => last.finishedAt && show(body, () => finished(last, tab, view)));
  }
  const revisions = Array.from({ length: status.latestRevision }, (_, i) =>
    h('option', { selected: i + 1 === status.revision }, i + 1));
  const onchange = (event) => {
    location.hash = `#/projects/${id}/${tab}?revision=${event.target.value}`;
  };
  return [
    h('div.row.spread', {}, h('h1', {}, status.name), h('label', {}, 'Revision ', h('select', { onchange }, revisions))),
    body,
  ];
}

async function watch(first, body, signal) {
  let status = first;
  const draw = (next) => {
    status = next;
    fill(body, card('Designing', h('ol.stages', { id: 'progress' }, status.stages.map((stage) => h('li', {},
      `${label(stage.name)}: ${stage.status}`,
      h('progress', { max: stage.batches || 1, value: stage.status === 'done' ? 1 : stage.batchesDone ?? 0 })))),
    h('p.muted', { role: 'status' }, status.message)));
  };
  draw(status);
  while (!status.finishedAt && !signal.aborted) {
    await follow(status, signal, draw).catch(() => new Promise((resolve) => {
      setTimeout(resolve, RETRY_MS);
    }));
  }
  return status;
}

async function finished(status, tab, view) {
  const notices = status.notices.length > 0 && h('details.card', { open: status.status === 'failed' },
    h('summary', {}, `Notes on reading the files (${status.notices.length})`), status.notices.map((text) => h('p', {}, text)));
  if (status.status === 'failed') {
    const title = status.refused ? 'The input was refused' : 'The design failed';
    return [h('div.note.error', { role: 'alert' }, h('h2', {}, title), faultTable(status.problems)), notices, uploader(status)];
  }
  const revision = revisionOf(status);
  const overview = await revision.json('overview');
  const [, content] = Object.hasOwn(TABS, tab) ? TABS[tab] : TABS.design;
  return [
    h('nav.tabs', { 'aria-label': 'Design' }, Object.entries(TABS).map(([name, [title]]) =>
      h('a', { href: revision.link(name), 'aria-current': name === tab && 'page' }, title))),
    tab === 'design' && notices,
    later('div', () => content(revision, overview, view)),
  ];
}

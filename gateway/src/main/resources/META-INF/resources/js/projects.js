// @ts-nocheck
// The front page: a new project, and the list.
import { json, request } from './api.js';
import { card, h, show, table } from './dom.js';
import { shown } from './numbers.js';
import { uploader } from './upload.js';

const PAGE = 25;
const REFRESH_MS = 2000;

export async function projectsPage({ query, signal }) {
  const offset = Number(query.get('offset')) || 0;
  const list = h('div', { id: 'projects' });
  const remove = (project) => confirm(`Delete “${project.name}” with all its revisions?`) && show(list, async () => {
    await request(`projects/${project.id}`, {}, { method: 'DELETE' });
    return rows();
  });
  const row = (project) => [
    h('a', { href: `#/projects/${project.id}` }, project.name),
    h(`span.state-${project.status}`, {}, project.status),
    project.revision,
    ...['buildings', 'sourceKw', 'errors', 'warnings'].map((figure) => shown(project.summary?.[figure])),
    new Date(project.createdAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
    h('button.link', { onclick: () => remove(project), 'aria-label': `Delete ${project.name}` }, 'Delete'),
  ];
  async function rows() {
    const page = await json('projects', { offset, limit: PAGE });
    if (page.items.some((project) => !project.finishedAt)) {
      setTimeout(() => signal.aborted || show(list, rows), REFRESH_MS);
    }
    const numbers = ['Revision', 'Buildings', 'Heat, kW', 'Errors', 'Warnings'].map((title) => ({ title, numeric: true }));
    return page.total === 0 ? h('p.muted', {}, 'There is none yet.') : [
      table([{ title: 'Name' }, { title: 'Status' }, ...numbers, { title: 'Submitted' }, { title: '' }], page.items.map(row)),
      h('p.row', {},
        offset > 0 && h('a', { href: `#/?offset=${Math.max(0, offset - PAGE)}` }, 'Newer'),
        offset + PAGE < page.total && h('a', { href: `#/?offset=${offset + PAGE}` }, 'Older')),
    ];
  }
  await show(list, rows);
  return [h('div.row', {}, h('h1', {}, 'Projects')), uploader(), card('Newest first', list)];
}

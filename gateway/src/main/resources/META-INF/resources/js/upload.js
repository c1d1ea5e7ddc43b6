// @ts-nocheck
// The place to drop or choose a project's files.
import { json } from './api.js';
import { fill, h, show } from './dom.js';
import { zip } from './zip.js';

const EXAMPLES = {
  'one-building': 'One building', 'agro-town': 'Agro-town', 'hill-town': 'Ringed hill town', factory: 'Factory',
  'existing-network/project': 'Existing network',
};

/** Makes a new project or, given one's status, its next revision. */
export function uploader(status) {
  const outcome = h('div', { id: 'upload-outcome' });
  const send = (read) => show(fill(outcome), async () => {
    const body = new Blob([await read()]);
    const made = await (status
      ? json(`projects/${status.id}`, {}, { method: 'PUT', body, headers: { 'If-Match': `"${status.latestRevision}"` } })
      : json('projects', {}, { method: 'POST', body }));
    location.hash = `#/projects/${made.id}/design?revision=${made.revision}`;
  });
  const take = (list) => {
    const files = [...list];
    if (files.length) {
      send(() => (files.length === 1 && !/\.(csv|geojson)$/i.test(files[0].name) ? files[0] : zip(files)));
    }
  };
  const input = h('input', { type: 'file', id: 'files', multiple: true, hidden: true, onchange: () => {
    take(input.files);
    input.value = '';
  } });
  const hover = (over) => (event) => {
    event.preventDefault();
    zone.classList.toggle('over', over);
    take(event.type === 'drop' ? event.dataTransfer.files : []);
  };
  const example = ([name, title]) => h('button', {
    id: `example-${name}`, onclick: () => send(async () => (await fetch(`examples/${name}.yaml`)).blob()),
  }, title);
  const zone = h('section.card.drop', { ondragover: hover(true), ondragleave: hover(false), ondrop: hover(false) },
    h('h2', {}, status ? 'Drop the changed files here for a new revision' : 'Drop a project here'),
    h('p.muted', {}, 'A workbook, a YAML or JSON file, a zip, or project.yaml together with its CSV and GeoJSON files.'),
    h('div.row', {}, h('button.primary', { onclick: () => input.click() }, 'Choose files'), input,
      !status && h('a', { href: 'examples/template/project.xlsx', download: true }, 'Get a workbook to fill in')),
    !status && h('div.row', {}, h('span.muted', {}, 'Or start from an example:'), Object.entries(EXAMPLES).map(example)));
  return [zone, outcome];
}

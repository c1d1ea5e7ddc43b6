// One building, pipe, node, source or device in detail.
/** @import { Element, Overview, Worked } from 'teplo-api' */
/** @import { Revision } from './design.js' */
import { ownFault } from './checks.js';
import { facts, h, later, show } from './dom.js';
import { label } from './numbers.js';
import { stepsTable } from './steps.js';

/**
 * @param {Revision} revision
 * @param {string} name
 * @param {string} alt
 * @param {Record<string, string>} [query]
 */
export function drawing(revision, name, alt, query) {
  return later('div.scroll.drawing', async () => {
    const src = URL.createObjectURL(await revision.blob(`drawings/${name}`, query));
    return h('img', { src, alt, 'data-drawing': name, onload: () => URL.revokeObjectURL(src) });
  });
}

/**
 * @param {Revision} revision
 * @param {Overview} overview
 * @param {string} kind
 * @param {string} id
 */
export async function inspector(revision, overview, kind, id) {
  /** @type {Element & { design: object }} */
  const element = await revision.json('element', { kind, key: id });
  const building = kind === 'building';
  const steps = h('div');
  const ontoggle = () => steps.firstChild || show(steps, async () => {
    /** @type {Worked[]} */
    const worked = building ? await revision.json('steps', { building: id }) : element.worked;
    return worked.map((part) => [h('h3', {}, part.title), stepsTable(part.steps)]);
  });
  return [
    h('div.row.spread', {}, h('h2', {}, `${label(kind)} ${id}`),
      (building || kind === 'pipe') && h('a', { href: revision.link('what-if', { [kind]: id }) }, 'What if…')),
    building && id === overview.worstBuilding && h('p.muted', {}, 'The worst-placed building. Click any other, or a pipe.'),
    element.checks.map(ownFault),
    building && [
      drawing(revision, 'substation', `Substation of ${id}`, { building: id }),
      'pressures' in element.design && [
        h('h3', {}, 'Pressures along the route'),
        drawing(revision, 'pressures', `Pressure diagram to ${id}`, { building: id }),
      ],
    ],
    (building || element.worked.length > 0) && h('details', { id: 'worked', ontoggle }, h('summary', {}, 'Worked steps'), steps),
    element.groups.map((group) => [h('h3', {}, group.title), facts(group.facts)]),
  ];
}

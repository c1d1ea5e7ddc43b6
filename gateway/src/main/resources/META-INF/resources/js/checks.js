// Failed checks: those of a whole design, remedy by remedy, and those of one element.
/** @import { ElementFault, ElementKind, OverviewFailed, OverviewRemedy } from 'teplo-api' */
/** @import { Revision } from './design.js' */
import { h } from './dom.js';

/**
 * @param {OverviewFailed | ElementFault} check
 * @param {OverviewRemedy | ElementFault} advice
 * @param {...unknown} rest
 */
function note({ rule, severity }, { message, remedy }, ...rest) {
  return h(`div.note.${severity}`, {},
    h('p', {}, h('strong', {}, `${rule} (${severity}). `), message && `${message} `, h('span.muted', {}, remedy)), rest);
}

/**
 * A note for each remedy of a check, with a link to each of its first places.
 * @param {OverviewFailed} check
 * @param {(id: string, kind: ElementKind) => void} goTo
 * @param {Revision} revision
 */
export function failedCheck(check, goTo, revision) {
  return check.remedies.map((remedy) => {
    const more = remedy.placeCount - remedy.places.length;
    return note(check, remedy, h('div.row', {},
      remedy.places.filter(({ kind }) => kind !== 'project')
        .map(({ id, kind }) => h('button.link', { onclick: () => goTo(id, kind) }, id)),
      more > 0 && h('a', { href: revision.link('tables', { table: 'checks', filter: check.rule }) }, `and ${more} more`)));
  });
}

/** @param {ElementFault} fault */
export function ownFault(fault) {
  return note(fault, fault);
}

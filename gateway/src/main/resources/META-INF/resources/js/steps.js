// @ts-nocheck
// A worked solution: what is found, the formula with its values put in, and the result.
import { h } from './dom.js';
import { shown } from './numbers.js';

const quantity = (value, unit) => (value === undefined ? '' : `${shown(value)} ${unit}`.trim());

export function stepsTable(steps) {
  let norm;
  return h('div.scroll', {}, h('table.steps', {}, h('tbody', {}, steps.map((step, i) => {
    const opens = step.section !== steps[i - 1]?.section;
    norm = opens ? step.norm : norm;
    return [
      opens && h('tr', {}, h('th', { colspan: 3 }, step.section, h('span.muted', {}, ` · ${norm}`))),
      h('tr', {},
        h('td', {}, step.name, step.norm !== norm && h('span.muted', {}, ` (${step.norm})`)),
        h('td', {},
          step.substituted ? [step.formula, `= ${step.substituted}`].map((line) => h('div.formula', {}, line)) : h('div', {}, step.formula),
          h('small.muted', {}, step.values.map((one) => `${one.symbol} = ${quantity(one.value, one.unit)}`).join('; '))),
        h('td.number', {}, quantity(step.result, step.unit))),
    ];
  }))));
}

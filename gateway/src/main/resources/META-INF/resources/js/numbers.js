// Numbers and field names, as people read and write them.
/** @import { UnitsEnding } from 'teplo-api' */
import { json } from './api.js';

/** @type {UnitsEnding[]} */
let endings = [];

/** Fetches the gateway's units, once. `label` needs them. */
export async function loadUnits() {
  if (endings.length === 0) {
    endings = await json('units');
  }
}

/**
 * A field's name in words, with the unit that ends it.
 * @param {string} field
 */
export function label(field) {
  const { ending, unit } = endings.find((one) => field.length > one.ending.length && field.endsWith(one.ending)) ?? { ending: '', unit: '' };
  const words = field.slice(0, field.length - ending.length).replace(/(?<=[a-z0-9])(?=[A-Z])/g, ' ').toLowerCase().replace(/\b(co2|npv)\b/, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1) + (unit && `, ${unit}`);
}

/**
 * Four significant digits, but never fewer than the whole units. An absent number is empty.
 * @param {number | boolean | string | null | undefined} value
 */
export function shown(value) {
  if (typeof value === 'boolean') {
    return value ? 'yes' : 'no';
  }
  if (typeof value !== 'number') {
    return value ?? '';
  }
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString('en', { ...digits, useGrouping: 'min2' }).replaceAll(',', '\u00a0');
}

/**
 * Takes a decimal comma and spaces in thousands. What is no number stays text, for the gateway to name.
 * @param {string} text
 */
export function typed(text) {
  const plain = text.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '').replace(',', '.').replace('−', '-').trim();
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(plain) ? Number(plain) : text;
}

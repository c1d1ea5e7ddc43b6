// Numbers and field names, as people read and write them.

const UNITS = Object.entries({
  C: '°C', K: 'K', Kw: 'kW', W: 'W', Mwh: 'MWh', Kwh: 'kWh', Kj: 'kJ', Mj: 'MJ', Pa: 'Pa', Kpa: 'kPa', Mpa: 'MPa',
  PaM: 'Pa/m', M: 'm', Mm: 'mm', M2: 'm²', M3: 'm³', MS: 'm/s', Kg: 'kg', KgS: 'kg/s', KgH: 'kg/h', TH: 't/h',
  KgMS: 'kg/(m·s)', KgM2S: 'kg/(m²·s)', KgM2H: 'kg/(m²·h)', LS: 'l/s', LH: 'l/h', M3H: 'm³/h', M3S: 'm³/s',
  M3Day: 'm³/day', M2M3: 'm²/m³', WM: 'W/m', WM2: 'W/m²', WK: 'W/K', KwK: 'kW/K', KwM3: 'kW/m³', WMK: 'W/(m·K)',
  WM2K: 'W/(m²·K)', M2KW: 'm²·K/W', N: 'N', NM: 'N/m', Percent: '%', Hours: 'h', Minutes: 'min', Seconds: 's', S: 's',
}).sort(([a], [b]) => b.length - a.length);

/** A field's name in words, with the unit that ends it. */
export function label(field) {
  const [ending, unit] = UNITS.find(([end]) => field.length > end.length && field.endsWith(end)) ?? ['', ''];
  const words = field.slice(0, field.length - ending.length).replace(/(?<=[a-z0-9])(?=[A-Z])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1) + (unit && `, ${unit}`);
}

/** Four significant digits, but never fewer than the whole units. */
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

/** Takes a decimal comma and spaces in thousands. What is no number stays text, for the gateway to name. */
export function typed(text) {
  const plain = text.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '').replace(',', '.').replace('−', '-').trim();
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(plain) ? Number(plain) : text;
}

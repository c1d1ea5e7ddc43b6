// @ts-nocheck
// Sorts pipes into bands of one measure. The colours run from light to dark (viridis), so they need no colour vision.
import { shown } from './numbers.js';

const COLOURS = ['#b5cf1f', '#5ec962', '#22a884', '#2a788e', '#414487', '#440154'];

export const MEASURES = {
  diameterMm: 'Diameter, mm',
  lossPaM: 'Specific loss, Pa/m',
  velocityMS: 'Velocity, m/s',
  pressureKpa: 'Supply pressure, kPa',
  temperatureC: 'Supply temperature, °C',
};

/** Diameters are banded by the sizes in use, and the other measures by equal numbers of pipes. */
export function bands(pipes, measure) {
  const sorted = pipes.map((pipe) => pipe[measure]).sort((a, b) => a - b);
  const distinct = [...new Set(sorted)];
  const scale = measure === 'diameterMm' ? distinct : sorted;
  const starts = distinct.length <= COLOURS.length ? distinct
    : [...new Set(COLOURS.map((_, i) => scale[Math.floor(i * scale.length / COLOURS.length)]))];
  return starts.map((low, i) => {
    const next = starts[i + 1] ?? Infinity;
    const high = distinct.findLast((value) => value < next);
    const rank = starts.length > 1 ? Math.round(i * (COLOURS.length - 1) / (starts.length - 1)) : 3;
    return {
      colour: COLOURS[rank],
      width: measure === 'diameterMm' ? 2 + rank * 0.7 : 3,
      text: shown(low) === shown(high) ? shown(low) : `${shown(low)}–${shown(high)}`,
      pipes: pipes.filter((pipe) => pipe[measure] >= low && pipe[measure] < next),
    };
  });
}

// @ts-nocheck
// The plan of a network: colour it, move about it, and pick a place.
import { bands, MEASURES } from './bands.js';
import { camera } from './camera.js';
import { fill, h } from './dom.js';
import { paint } from './painter.js';

const REACH_PX = 9;
const CLOSE_UP_M = 600;

function distance(item, x, y) {
  if (!item.course) {
    return Math.hypot(item.xM - x, item.yM - y);
  }
  let least = Infinity;
  for (let i = 2; i < item.course.length; i += 2) {
    const [fromX, fromY, toX, toY] = item.course.slice(i - 2, i + 2);
    const [east, north] = [toX - fromX, toY - fromY];
    const along = Math.min(1, Math.max(0, ((x - fromX) * east + (y - fromY) * north) / (east ** 2 + north ** 2) || 0));
    least = Math.min(least, Math.hypot(fromX + along * east - x, fromY + along * north - y));
  }
  return least;
}

export function planView(data, onPick, signal) {
  const lists = { source: data.sources, building: data.buildings, pipe: data.pipes, node: data.nodes, device: data.devices };
  const canvas = h('canvas', { id: 'plan', tabindex: 0, role: 'img', 'aria-label': 'Plan. Arrow keys pan; plus and minus zoom.' });
  const legend = h('div.legend', { id: 'legend' });
  let coloured;
  let marked;
  let frame;

  const redraw = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => paint(canvas, view, data, coloured, marked));
  };
  const view = camera(canvas, redraw, (x, y) => {
    for (const kind of ['source', 'building', 'device', 'pipe'].filter((name) => lists[name].length > 0)) {
      const nearest = lists[kind].reduce((best, item) => (distance(item, x, y) < distance(best, x, y) ? item : best));
      if (distance(nearest, x, y) * view.scale <= REACH_PX) {
        onPick(mark(nearest.id, kind), nearest.id);
        return;
      }
    }
  });

  function colour(measure) {
    coloured = bands(data.pipes, measure);
    fill(legend, h('strong', {}, MEASURES[measure]), coloured.map((band) => {
      const swatch = h('i');
      swatch.style.background = band.colour;
      return h('span', {}, swatch, band.text);
    }), data.pipes.some((pipe) => pipe.closed) && h('span', {}, 'dashed: closed'),
    data.devices.length > 0 && h('span', {}, '▲ booster, ⧓ valve'),
    data.marks.length > 0 && h('span.muted', {}, 'Zoom in for □ chambers, × anchors and ○ compensators'));
    redraw();
  }

  function fit() {
    const span = (axis) => data.nodes.reduce(([low, high], node) =>
      [Math.min(low, node[axis]), Math.max(high, node[axis])], [Infinity, -Infinity]);
    const [[west, east], [south, north]] = [span('xM'), span('yM')];
    const scale = Math.min((canvas.clientWidth - 70) / (east - west || 1), (canvas.clientHeight - 60) / (north - south || 1));
    Object.assign(view, { x: (west + east) / 2, y: (south + north) / 2, scale, fitted: true });
    redraw();
  }

  /** Marks the place with this id, looking among the given kind first, and says what it is. */
  function mark(id, first) {
    const kind = [first, ...Object.keys(lists)].find((name) => lists[name]?.some((item) => item.id === id));
    marked = lists[kind]?.find((item) => item.id === id);
    redraw();
    return kind;
  }

  function goTo(id, first) {
    const kind = mark(id, first);
    if (kind) {
      if (!view.fitted) {
        fit();
      }
      const [x, y] = marked.course ?? [marked.xM, marked.yM];
      Object.assign(view, { x, y, scale: Math.max(view.scale, canvas.clientWidth / CLOSE_UP_M) });
    }
    return kind;
  }

  const search = h('input', { id: 'find', type: 'search', placeholder: 'Find by id', 'aria-label': 'Find by id', size: 14,
    oninput: () => search.setCustomValidity('') });
  const onsubmit = (event) => {
    event.preventDefault();
    const id = search.value.trim();
    const kind = goTo(id, 'building');
    search.setCustomValidity(kind ? '' : 'Nothing has this id.');
    if (search.reportValidity()) {
      onPick(kind, id);
    }
  };
  const resized = new ResizeObserver(() => (view.fitted || !canvas.clientWidth ? redraw() : fit()));
  resized.observe(canvas);
  signal.addEventListener('abort', () => resized.disconnect());
  colour('diameterMm');

  const element = h('section.card.plan', {}, h('div.row', {},
    h('select', { id: 'measure', 'aria-label': 'Colour by', onchange: (event) => colour(event.target.value) },
      Object.entries(MEASURES).map(([value, title]) => h('option', { value }, title))),
    h('form', { onsubmit }, search),
    h('button', { onclick: () => view.zoom(1.5), 'aria-label': 'Zoom in' }, '+'),
    h('button', { onclick: () => view.zoom(1 / 1.5), 'aria-label': 'Zoom out' }, '−'),
    h('button', { onclick: fit }, 'Fit')), canvas, legend);
  return { element, mark, goTo };
}

// @ts-nocheck
// Pans and zooms a canvas by mouse, touch and keyboard. World coordinates are metres, with y to the north.

const CLICK_PX = 4;
const KEY_PX = 60;

export function camera(canvas, redraw, click) {
  const view = { x: 0, y: 0, scale: 1 };
  const pointers = new Map();
  let travelled = 0;

  view.toWorld = (left, top) => [
    view.x + (left - canvas.clientWidth / 2) / view.scale, view.y - (top - canvas.clientHeight / 2) / view.scale];
  view.pan = (right, down) => {
    view.x -= right / view.scale;
    view.y += down / view.scale;
    redraw();
  };
  view.zoom = (factor, left = canvas.clientWidth / 2, top = canvas.clientHeight / 2) => {
    const [x, y] = view.toWorld(left, top);
    view.scale = Math.min(100, Math.max(1e-4, view.scale * factor));
    const [nowX, nowY] = view.toWorld(left, top);
    view.pan((nowX - x) * view.scale, (y - nowY) * view.scale);
  };

  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    view.zoom(event.deltaY < 0 ? 1.25 : 0.8, event.offsetX, event.offsetY);
  }, { passive: false });
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
    travelled = pointers.size > 1 ? Infinity : 0;
  });
  canvas.addEventListener('pointermove', (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) {
      return;
    }
    const now = [event.offsetX, event.offsetY];
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const apart = (from, to) => Math.hypot(from[0] - to[0], from[1] - to[1]);
    pointers.set(event.pointerId, now);
    travelled += apart(last, now);
    if (other) {
      view.zoom((apart(now, other) + 1) / (apart(last, other) + 1), ...other);
    } else {
      view.pan(now[0] - last[0], now[1] - last[1]);
    }
  });
  canvas.addEventListener('pointerup', (event) => {
    pointers.delete(event.pointerId);
    if (travelled < CLICK_PX) {
      click(...view.toWorld(event.offsetX, event.offsetY));
    }
  });
  canvas.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
  canvas.addEventListener('keydown', (event) => {
    const action = {
      ArrowLeft: () => view.pan(KEY_PX, 0), ArrowRight: () => view.pan(-KEY_PX, 0),
      ArrowUp: () => view.pan(0, KEY_PX), ArrowDown: () => view.pan(0, -KEY_PX),
      '+': () => view.zoom(1.5), '=': () => view.zoom(1.5), '-': () => view.zoom(1 / 1.5),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  });
  return view;
}

// @ts-nocheck
// Paints a plan on a canvas. Only what is in view is drawn, and names only when there is room.
import { shown } from './numbers.js';

const INK = '#1f2933';
const MARK = '#d55e00';
const LARGE_UP_TO = 150;
const ROOM_FOR_A_NAME = 5000;
const CROWD = 1500;
const ROOM_FOR_A_FITTING = 3000;
const FITTINGS_FROM_PX_M = 1;
const FITTING = '#00598c';

/** A chamber is an open square, an anchor a cross, and a compensator a ring. */
function fitting(pen, kind, x, y) {
  Object.assign(pen, { strokeStyle: FITTING, fillStyle: '#fff', lineWidth: 1.5 });
  pen.beginPath();
  if (kind === 'chamber') {
    pen.rect(x - 4, y - 4, 8, 8);
  } else if (kind === 'anchor') {
    for (const side of [-5, 5]) {
      pen.moveTo(x - side, y - 5);
      pen.lineTo(x + side, y + 5);
    }
  } else {
    pen.arc(x, y, 4, 0, 2 * Math.PI);
  }
  pen.fill();
  pen.stroke();
}

/** A booster is a triangle, and a valve a bow tie. */
function device(pen, kind, x, y) {
  const corners = kind === 'booster' ? [[0, -7], [7, 5], [-7, 5]] : [[-7, -5], [7, 5], [7, -5], [-7, 5]];
  Object.assign(pen, { strokeStyle: '#fff', fillStyle: INK, lineWidth: 3 });
  pen.beginPath();
  corners.forEach(([right, down]) => pen.lineTo(x + right, y + down));
  pen.closePath();
  pen.stroke();
  pen.fill();
}

export function paint(canvas, view, data, bands, marked) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = '11px system-ui, sans-serif';
  const left = (x) => width / 2 + (x - view.x) * view.scale;
  const top = (y) => height / 2 - (y - view.y) * view.scale;
  const inView = (spot) => Math.abs(left(spot.xM) - width / 2) < width / 2 && Math.abs(top(spot.yM) - height / 2) < height / 2;
  const buildings = data.buildings.filter(inView);
  const crowded = buildings.length > CROWD;

  const stroke = (pipes, colour, lineWidth, dash = []) => {
    Object.assign(pen, { strokeStyle: colour, lineWidth });
    pen.setLineDash(dash);
    for (const { course } of pipes) {
      pen.beginPath();
      for (let i = 0; i < course.length; i += 2) {
        pen.lineTo(left(course[i]), top(course[i + 1]));
      }
      pen.stroke();
    }
  };
  if (marked?.course) {
    stroke([marked], '#f6c9a8', 12);
  }
  for (const band of bands) {
    const lineWidth = band.width * (crowded ? 0.5 : 1);
    stroke(band.pipes.filter((pipe) => !pipe.closed), band.colour, lineWidth);
    stroke(band.pipes.filter((pipe) => pipe.closed), band.colour, lineWidth, [4, 6]);
  }
  pen.setLineDash([]);

  const taken = [];
  const name = (spot, gap, colour = INK, down = -5) => {
    const box = [left(spot.xM) + gap, top(spot.yM) + down, pen.measureText(spot.id).width];
    box[0] = Math.min(box[0], width - box[2] - 2);
    if (!taken.some(([x, y, wide]) => Math.abs(y - box[1]) < 12 && x < box[0] + box[2] + 4 && box[0] < x + wide + 4)) {
      taken.push(box);
      Object.assign(pen, { strokeStyle: '#fff', lineWidth: 3, fillStyle: colour, lineJoin: 'round' });
      pen.strokeText(spot.id, box[0], box[1]);
      pen.fillText(spot.id, box[0], box[1]);
    }
  };
  const square = (spot, size, colour) => {
    pen.fillStyle = colour;
    pen.fillRect(left(spot.xM) - size / 2, top(spot.yM) - size / 2, size, size);
  };
  const near = view.scale >= FITTINGS_FROM_PX_M ? data.marks.filter(inView) : [];
  const fittings = near.length > width * height / ROOM_FOR_A_FITTING ? [] : near;
  fittings.forEach((spot) => fitting(pen, spot.kind, left(spot.xM), top(spot.yM)));
  data.devices.filter(inView).forEach((spot) => {
    device(pen, spot.kind, left(spot.xM), top(spot.yM));
    name(spot, 13, INK, 4);
  });
  (crowded ? [] : buildings).forEach((spot) => square(spot, buildings.length > LARGE_UP_TO ? 4 : 7, INK));
  data.sources.filter(inView).forEach((spot) => {
    square(spot, 13, MARK);
    name(spot, 9);
  });
  (buildings.length > width * height / ROOM_FOR_A_NAME ? [] : buildings).forEach((spot) => name(spot, 6));
  fittings.forEach((spot) => name(spot, 6, FITTING, 15));
  if (marked && !marked.course) {
    Object.assign(pen, { strokeStyle: MARK, lineWidth: 2.5 });
    pen.beginPath();
    pen.arc(left(marked.xM), top(marked.yM), 11, 0, 2 * Math.PI);
    pen.stroke();
  }

  pen.fillStyle = INK;
  if (data.schematic) {
    pen.fillText('Schematic, not to scale', 10, height - 10);
  } else {
    const metres = 10 ** Math.floor(Math.log10(160 / view.scale));
    pen.fillRect(10, height - 10, metres * view.scale, 2);
    pen.fillText(`${shown(metres)} m`, 10, height - 15);
  }
}


// The hull: its views, the cut, and the pointer. Lengths are in millimetres, x forward, y to port and z up.

const QUARTER = Math.PI / 2;
const MOST_RINGS = 100;
const inZone = (pattern) => (member) => member.results.some((result) => pattern.test(result.zone));
const isShell = inZone(/^(bottom|bilge|side|transom|wet deck|inner side|front wall|sea chest|deckhouse side)$/);
const isDeck = inZone(/^(?!wet).* (deck|platform)$/);

/** `rulers` are the axes that run across and up a flat view. `axis` is the one along which it is cut. */
const VIEWS = {
  Model: { yaw: 0.55, pitch: 0.42 },
  Starboard: { yaw: 0, pitch: 0, keep: (member) => member.at || isShell(member), rulers: [0, 2] },
  Port: { yaw: Math.PI, pitch: 0, keep: (member) => member.at || isShell(member), rulers: [0, 2] },
  Bottom: { yaw: 0, pitch: -QUARTER, keep: isShell, rulers: [0, 1] },
  Decks: { yaw: 0, pitch: QUARTER, keep: isDeck, rulers: [0, 1], axis: 2 },
  Sections: { yaw: -QUARTER, pitch: 0, rulers: [1, 2], axis: 0, isSlice: true },
};

const canvas = byId('hull');
const pathsOf = (member) => member.loops ?? (member.line ? [member.line] : [member.at.map((value) => value ?? 0)]);

function boxOf(paths) {
  const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    for (let a = 0; a < path.length; a++) {
      box[a % 3] = Math.min(box[a % 3], path[a]);
      box[3 + a % 3] = Math.max(box[3 + a % 3], path[a]);
    }
  }
  return box;
}

const placed = members.filter((member) => member.loops?.[0]?.length || member.line?.length || member.at);
for (const member of placed) member.box = boxOf(pathsOf(member));
const hasShapes = placed.some((member) => !member.at);

/** With no export, a box of the main dimensions stands in for the hull. */
const envelope = (() => {
  const [length, breadth, depth] = overview.size.map((metres) => metres * 1000);
  if (hasShapes || !length || !depth) return [];
  const ring = (z) => [0, -breadth / 2, z, length, -breadth / 2, z, length, breadth / 2, z, 0, breadth / 2, z, 0, -breadth / 2, z];
  const posts = [0, length].flatMap((x) => [-breadth / 2, breadth / 2].map((y) => [x, y, 0, x, y, depth]));
  return [ring(0), ring(depth), ...posts];
})();
const bounds = placed.length ? boxOf([...placed.map((member) => member.box), ...envelope]) : [0, 0, 0, 1, 1, 1];

/** Where there is something to see in a section: at transverse members, and at those placed by position. */
const stations = (() => {
  const flat = placed.filter(({ box }) => box[3] - box[0] < 20).map(({ box }) => Math.round(box[0] / 10) * 10);
  const even = Array.from({ length: 19 }, (_, n) => bounds[0] + (bounds[3] - bounds[0]) * (n + 1) / 20);
  return [...new Set(flat.length ? flat : even)].sort((a, b) => a - b);
})();

/** `cut` is the slider's place, from 0 to 1. */
const camera = { view: 'Model', yaw: 0, pitch: 0, zoom: 1, pan: [0, 0], axis: 1, cut: 1, plating: true };
let selected;
let picture;

function setView(name) {
  const { yaw, pitch, isSlice } = VIEWS[name];
  Object.assign(camera, { view: name, yaw, pitch, zoom: 1, pan: [0, 0], cut: isSlice ? 0.5 : 1 });
}

/** The slab that is kept, if the view is cut at all. */
function slab() {
  const view = VIEWS[camera.view];
  if (view.isSlice) {
    const at = stations[Math.round(camera.cut * (stations.length - 1))];
    return { axis: 0, at, low: at - 60, high: at + 60 };
  }
  const axis = view.rulers ? view.axis : camera.axis;
  if (axis === undefined) return undefined;
  const reach = (bounds[axis + 3] - bounds[axis]) * camera.cut;
  // The model first faces its starboard side, so that is the side to cut away.
  const at = axis === 1 ? bounds[4] - reach : bounds[axis] + reach;
  return axis === 1 ? { axis, at, low: at - 1, high: Infinity } : { axis, at, low: -Infinity, high: at + 1 };
}

function cutPaths(member, kept) {
  const paths = pathsOf(member);
  if (!kept) return paths;
  const { axis, low, high } = kept;
  const from = member.box[axis], to = member.box[axis + 3], closed = Boolean(member.loops);
  if (to < low || from > high) return [];
  if (from >= low && to <= high) return paths;
  const cut = (path) => clip(clip(path, closed, axis, Math.max(low, from), 1), closed, axis, Math.min(high, to), -1);
  return paths.map(cut).filter((path) => path.length);
}

/** Gives the function from a path in the ship to one in pixels. */
function projector(width, height) {
  const [sy, cy, sp, cp] = [Math.sin(camera.yaw), Math.cos(camera.yaw), Math.sin(camera.pitch), Math.cos(camera.pitch)];
  const right = [cy, sy, 0], up = [-sy * sp, cy * sp, cp];
  const middle = [0, 1, 2].map((k) => (bounds[k] + bounds[k + 3]) / 2);
  const extent = (way) => way.reduce((sum, share, k) => sum + Math.abs(share) * (bounds[k + 3] - bounds[k]), 0) || 1000;
  const margin = VIEWS[camera.view].rulers ? 70 : 10;
  const scale = camera.zoom * Math.min((width - margin) / extent(right), (height - margin) / extent(up));
  const left = width / 2 + camera.pan[0], top = height / 2 + camera.pan[1];
  const project = (path) => {
    const seen = [];
    for (let a = 0; a < path.length; a += 3) {
      const x = (path[a] - middle[0]) * scale, y = (path[a + 1] - middle[1]) * scale, z = (path[a + 2] - middle[2]) * scale;
      const away = y * cy - x * sy;
      seen.push(left + x * cy + y * sy, top - away * sp - z * cp, away * cp - z * sp);
    }
    return seen;
  };
  return Object.assign(project, { scale });
}

/** A little darker the more a plate is turned away, but never by as much as one step of the legend. */
function lightOn(loop) {
  let x = 0, y = 0, z = 0;
  for (let a = 0, b = loop.length - 3; a < loop.length; b = a, a += 3) {
    x += (loop[b + 1] - loop[a + 1]) * (loop[b + 2] + loop[a + 2]);
    y += (loop[b + 2] - loop[a + 2]) * (loop[b] + loop[a]);
    z += (loop[b] - loop[a]) * (loop[b + 1] + loop[a + 1]);
  }
  return 0.88 + 0.12 * (Math.abs(z) / Math.hypot(x, y, z) || 0);
}

function rasterise(raster, project, kept) {
  const view = VIEWS[camera.view], paints = [], lights = [], marks = [], taken = new Map();
  const lineSize = view.isSlice ? 5 : project.scale > 0.02 ? 3 : project.scale > 0.008 ? 2 : 1;
  const put = (member, owner) => {
    if ((member.loops && !camera.plating) || (view.keep && !view.keep(member))) return;
    const paths = cutPaths(member, kept).map(project);
    if (!paths.length) return;
    paints[owner] = member.matches ? paintOf(member.shown) : FADED;
    lights[owner] = member.loops ? lightOn(paths[0]) : 1;
    if (member.at) {
      // Members at one spot stand side by side.
      const spot = `${Math.round(paths[0][0] / 11)} ${Math.round(paths[0][1] / 11)}`, before = taken.get(spot) ?? 0;
      taken.set(spot, before + 1);
      paths[0][0] += 11 * (before % 4);
      paths[0][1] += 11 * (Math.floor(before / 4) % 4);
      raster.dot(paths[0][0], paths[0][1], -1e6, 10, owner);
    } else if (member.line) {
      raster.stroke(paths[0], lineSize, 3 + 40 * project.scale, owner);
    } else {
      raster.area(paths, owner);
      if (view.isSlice && member.box[3] - member.box[0] > 200) {
        for (const path of paths) raster.stroke([...path, ...path.slice(0, 3)], 4, 2, owner);
      }
    }
    if (member === selected || (paints[owner] === PAINTS.fail && marks.length < MOST_RINGS)) marks.push([member, paths]);
  };
  placed.forEach((member, owner) => member.matches || put(member, owner));
  raster.newLayer();
  placed.forEach((member, owner) => member.matches && put(member, owner));
  return { image: raster.image(paints, lights), marks };
}

function trace(pen, path, closed) {
  for (let a = 0; a < path.length; a += 3) pen[a ? 'lineTo' : 'moveTo'](path[a], path[a + 1]);
  if (closed) pen.closePath();
}

/** For a line, a point on it, since the middle of its box may lie well off a curve. */
function middleOf(member, paths) {
  const half = (paths[0].length / 3 - 1) / 2;
  const ends = [Math.floor(half), Math.ceil(half)].map((point) => paths[0].slice(3 * point, 3 * point + 3));
  const box = boxOf(member.line ? ends : paths);
  return [(box[0] + box[3]) / 2, (box[1] + box[4]) / 2];
}

/** A line with a white edge, which shows on any colour. */
function outline(pen, colour, draw) {
  pen.beginPath();
  draw();
  for (const [lineWidth, strokeStyle] of [[4.5, '#fff'], [2, colour]]) Object.assign(pen, { lineWidth, strokeStyle }).stroke();
}

function drawRulers(pen, project, [across, upward]) {
  const rough = 60 / project.scale, power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  for (const axis of [across, upward]) {
    const unit = [0, 1, 2].map((k) => Number(k === axis)), k = axis === across ? 0 : 1;
    const origin = project([0, 0, 0])[k], pitch = (project(unit)[k] - origin) * step;
    const ends = [30, (k ? canvas.height : canvas.width) - 30].map((pixel) => (pixel - origin) / pitch);
    pen.textAlign = k ? 'left' : 'center';
    for (let n = Math.ceil(Math.min(...ends)); n <= Math.max(...ends); n++) {
      const at = origin + n * pitch, label = figure(n * step / 1000, 6);
      if (k) pen.fillText(label, 2, at + 4);
      else pen.fillText(label, at, canvas.height - 4);
    }
  }
  pen.textAlign = 'left';
  pen.fillText(`${'xyz'[across]} across and ${'xyz'[upward]} up the page, in metres`, 2, 12);
}

function draw() {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  if (!width || !height) return;
  Object.assign(canvas, { width, height });
  const view = VIEWS[camera.view], pen = canvas.getContext('2d'), project = projector(width, height), kept = slab();
  const raster = new Raster(width, height), { image, marks } = rasterise(raster, project, kept);
  pen.putImageData(image, 0, 0);
  Object.assign(pen, { font: '12px system-ui, sans-serif', fillStyle: '#56626e', strokeStyle: '#aab4be', lineJoin: 'round' });
  pen.globalCompositeOperation = 'destination-over';
  envelope.forEach((path) => trace(pen, project(path)));
  pen.stroke();
  pen.globalCompositeOperation = 'source-over';
  if (view.rulers) drawRulers(pen, project, view.rulers);
  picture = { raster, rings: [] };
  for (const [member, paths] of marks) {
    // A long member is ringed where it fails, if that place is in the picture.
    const at = member.shown?.x == null ? NaN : member.shown.x * 1000;
    const there = cutPaths(member, kept).map((path) => clip(clip(path, !member.line, 0, at - 50, 1), !member.line, 0, at + 50, -1));
    const [x, y] = middleOf(member, !member.at && there[0].length ? [project(there[0])] : paths);
    if (member === selected) {
      outline(pen, '#000', () => (member.at ? pen.rect(x - 7, y - 7, 14, 14) : paths.forEach((path) => trace(pen, path, member.loops))));
    }
    const isCutAway = member.box[0] <= at && at <= member.box[3] && !there[0].length;
    if (member.matches && member.shown?.status === 'fail' && !isCutAway) {
      outline(pen, '#b84a00', () => pen.arc(x, y, member.at ? 10 : 6, 0, 2 * Math.PI));
      picture.rings.push({ member, x, y });
    }
  }
  for (const button of byId('views').children) button.setAttribute('aria-pressed', button.textContent === camera.view);
  byId('cutting').hidden = Boolean(view.rulers);
  byId('axis').value = camera.axis;
  byId('plating').checked = camera.plating;
  const step = 1 / (view.isSlice ? Math.max(1, stations.length - 1) : 200);
  Object.assign(byId('cut'), { hidden: !kept, min: 0, max: 1.000001, step, value: camera.cut });
  byId('cut-at').value = kept && (view.isSlice || camera.cut < 1) ? `${'xyz'[kept.axis]} = ${(kept.at / 1000).toFixed(2)} m` : '';
}

let frame;
function redraw(change) {
  Object.assign(camera, change);
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(draw);
}

function memberAt({ offsetX, offsetY }) {
  if (!picture) return undefined;
  const ring = picture.rings.find(({ x, y }) => Math.hypot(x - offsetX, y - offsetY) < 8);
  return ring?.member ?? placed[picture.raster.owner[Math.floor(offsetY) * picture.raster.width + Math.floor(offsetX)]];
}

/** The model turns, unless it is to be `shifted`. A flat view only shifts. */
function drag(dx, dy, shifted) {
  if (shifted || VIEWS[camera.view].rulers) redraw({ pan: [camera.pan[0] + dx, camera.pan[1] + dy] });
  else redraw({ yaw: camera.yaw - dx / 150, pitch: Math.max(-QUARTER, Math.min(QUARTER, camera.pitch + dy / 150)) });
}

/** About a point given from the middle of the picture. */
function zoomBy(factor, about = [0, 0]) {
  const zoom = Math.max(0.5, Math.min(200, camera.zoom * factor));
  redraw({ zoom, pan: camera.pan.map((pan, k) => about[k] + (pan - about[k]) * zoom / camera.zoom) });
}

function startDrawing() {
  setView(hasShapes ? 'Model' : 'Starboard');
  byId('drawing').hidden = placed.length === 0;
  const show = (name) => {
    setView(name);
    redraw();
  };
  fill(byId('views'), Object.keys(VIEWS).map((name) => Object.assign(element('button', name), { onclick: () => show(name) })));
  fill(byId('legend'), 'Utilisation', Object.values(PAINTS).map((paint) => {
    const swatch = Object.assign(element('canvas'), { width: 20, height: 14 }), raster = new Raster(20, 14);
    raster.owner.fill(0);
    swatch.getContext('2d').putImageData(raster.image([paint], [1]), 0, 0);
    return element('span', swatch, paint.label);
  }));
  const unplaced = members.length - placed.length;
  fill(byId('hint'), 'Drag to turn, Shift-drag to move, scroll to zoom. A part has the colour of its worst result. ',
    'Rings mark failures, hidden ones too. Squares are schedule rows at their x and z. ',
    unplaced > 0 && `With no position, and so only in the list: ${count(unplaced, 'item')}.`);

  let held;
  canvas.onpointerdown = (event) => {
    held = { x: event.clientX, y: event.clientY, moved: false };
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (!held) {
      const member = memberAt(event);
      canvas.title = member ? joined(member.name, member.shown?.status, member.shown && ratio(member.shown.utilisation, member.shown.status)) : '';
    } else if (held.moved || Math.hypot(event.clientX - held.x, event.clientY - held.y) > 3) {
      drag(event.clientX - held.x, event.clientY - held.y, event.shiftKey || event.buttons > 1);
      held = { x: event.clientX, y: event.clientY, moved: true };
    }
  };
  canvas.onpointerup = (event) => {
    const member = held && !held.moved && memberAt(event);
    if (member) location.hash = addressOf(member);
    held = undefined;
  };
  canvas.onpointercancel = () => { held = undefined; };
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.2 : 1 / 1.2, [event.offsetX - canvas.width / 2, event.offsetY - canvas.height / 2]);
  }, { passive: false });
  canvas.onkeydown = (event) => {
    const way = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
    const factor = { '+': 1.2, '-': 1 / 1.2 }[event.key];
    if (event.ctrlKey || event.altKey || !(way || factor)) return;
    event.preventDefault();
    if (way) drag(...way, event.shiftKey);
    else zoomBy(factor);
  };
  byId('cut').oninput = (event) => redraw({ cut: Math.min(1, Number(event.target.value)) });
  byId('axis').oninput = (event) => redraw({ axis: Number(event.target.value), cut: 0.5 });
  byId('plating').oninput = (event) => redraw({ plating: event.target.checked });
  byId('fit').onclick = () => redraw({ zoom: 1, pan: [0, 0] });
  addEventListener('resize', () => redraw());
}

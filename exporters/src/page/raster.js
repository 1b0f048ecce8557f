
// A depth buffer drawn by the script itself. It needs no graphics card, which remote desktops lack, and it knows the
// member under each pixel.

/** Passes darken in one hue, and every other state has a pattern, so that none is told by hue alone. */
const PAINTS = {
  low: { label: 'up to 0.50', rgb: [214, 232, 247] },
  middle: { label: 'to 0.70', rgb: [150, 198, 228] },
  high: { label: 'to 0.85', rgb: [74, 148, 202] },
  full: { label: 'to 1.00', rgb: [22, 84, 152] },
  fail: { label: 'fails', rgb: [230, 97, 0], pattern: (x, y) => (x + y) % 7 < 2 },
  data: { label: 'needs data', rgb: [240, 228, 66], pattern: (x, y) => x % 5 < 2 && y % 5 < 2 },
  society: { label: 'review, open or waived', rgb: [214, 141, 181], pattern: (x, y) => y % 5 === 0 },
  met: { label: 'passes, no ratio', rgb: [214, 232, 247], pattern: (x, y) => x % 6 === 0 && y % 6 === 0 },
  none: { label: 'no verdict', rgb: [176, 176, 172] },
};
const FADED = { rgb: [238, 239, 240] };

function paintOf(result) {
  switch (result?.status) {
    case 'fail': return PAINTS.fail;
    case 'needs-data': return PAINTS.data;
    case 'review': case 'open': case 'waived': return PAINTS.society;
    case 'pass': {
      const used = result.utilisation;
      if (used === null) return PAINTS.met;
      return used <= 0.5 ? PAINTS.low : used <= 0.7 ? PAINTS.middle : used <= 0.85 ? PAINTS.high : PAINTS.full;
    }
    default: return PAINTS.none;
  }
}

/** The part of a path, as x, y and z in turn, that lies on the kept `side` (1 or -1) of a plane. */
function clip(path, closed, axis, limit, side) {
  const kept = [];
  for (let a = 0; a < path.length; a += 3) {
    const b = (a + 3) % path.length;
    const [here, next] = [(path[a + axis] - limit) * side, (path[b + axis] - limit) * side];
    if (here >= 0) kept.push(path[a], path[a + 1], path[a + 2]);
    if ((b > 0 || closed) && here >= 0 !== next >= 0) {
      for (let k = 0; k < 3; k++) kept.push(path[a + k] + (path[b + k] - path[a + k]) * here / (here - next));
    }
  }
  return kept;
}

/** Paths are in pixels: x, y and depth in turn. An owner is an index into `placed`, or -1. */
class Raster {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.depth = new Float32Array(width * height).fill(Infinity);
    this.owner = new Int32Array(width * height).fill(-1);
  }

  /** What is drawn from now on covers all that is there. */
  newLayer() {
    this.depth.fill(Infinity);
  }

  span(y, left, right, depth, slope, owner) {
    const first = Math.max(0, Math.ceil(left));
    const end = y * this.width + Math.min(this.width, Math.ceil(right));
    depth += (first - left) * slope;
    for (let at = y * this.width + first; at < end; at++, depth += slope) {
      // Of two parts in one plane the first drawn stays, and that is the more urgent.
      if (depth < this.depth[at] - 0.5) {
        this.depth[at] = depth;
        this.owner[at] = owner;
      }
    }
  }

  /** By the even-odd rule, so an inner loop is a hole. */
  area(loops, owner) {
    let top = Infinity, bottom = -Infinity;
    for (const loop of loops) {
      for (let a = 1; a < loop.length; a += 3) {
        top = Math.min(top, loop[a]);
        bottom = Math.max(bottom, loop[a]);
      }
    }
    const xs = [], depths = [];
    for (let y = Math.max(0, Math.ceil(top)); y < Math.min(this.height, bottom); y++) {
      let n = 0;
      for (const loop of loops) {
        for (let a = 0, b = loop.length - 3; a < loop.length; b = a, a += 3) {
          if (loop[a + 1] <= y === loop[b + 1] <= y) continue;
          const share = (y - loop[a + 1]) / (loop[b + 1] - loop[a + 1]);
          const x = loop[a] + (loop[b] - loop[a]) * share;
          let k = n++;
          for (; k > 0 && xs[k - 1] > x; k--) {
            xs[k] = xs[k - 1];
            depths[k] = depths[k - 1];
          }
          xs[k] = x;
          depths[k] = loop[a + 2] + (loop[b + 2] - loop[a + 2]) * share;
        }
      }
      for (let k = 0; k + 1 < n; k += 2) {
        this.span(y, xs[k], xs[k + 1], depths[k], (depths[k + 1] - depths[k]) / (xs[k + 1] - xs[k] || 1), owner);
      }
    }
  }

  dot(x, y, depth, size, owner) {
    const left = Math.round(x - size / 2), top = Math.round(y - size / 2);
    for (let row = Math.max(0, top); row < Math.min(this.height, top + size); row++) {
      this.span(row, left, left + size, depth, 0, owner);
    }
  }

  /** `lift` brings a line in front of the plate that it lies on. */
  stroke(path, size, lift, owner) {
    for (let a = 0; a + 3 < path.length; a += 3) {
      const dx = path[a + 3] - path[a], dy = path[a + 4] - path[a + 1], dz = path[a + 5] - path[a + 2];
      const steps = Math.max(1, Math.ceil(Math.abs(dx)), Math.ceil(Math.abs(dy)));
      // Only the steps that cross the picture are taken, however far it is zoomed in.
      const [from, run, extent] = Math.abs(dx) > Math.abs(dy) ? [path[a], dx, this.width] : [path[a + 1], dy, this.height];
      const ends = run === 0 ? [0, steps] : [-from / run * steps, (extent - from) / run * steps];
      const last = Math.min(steps, Math.max(ends[0], ends[1]));
      for (let step = Math.max(0, Math.floor(Math.min(ends[0], ends[1]))); step <= last; step++) {
        const share = step / steps;
        this.dot(path[a] + dx * share, path[a + 1] + dy * share, path[a + 2] + dz * share - lift, size, owner);
      }
    }
  }

  /** `paints` and `lights` are by owner. A darker line parts one owner from the next. */
  image(paints, lights) {
    const { width, height, owner } = this;
    // A part that is one pixel wide has no edge, or a whole ship of them would be drawn too dark.
    const isEdge = (at, step) => owner[at + step] !== owner[at] && owner[at - step] === owner[at];
    const image = new ImageData(width, height);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        const own = owner[at];
        if (own < 0) continue;
        const { rgb, pattern } = paints[own];
        let light = lights[own];
        if (pattern?.(x, y)) light *= 0.55;
        else if (isEdge(at, 1) || isEdge(at, width)) light *= paints[own] === FADED ? 0.93 : 0.74;
        for (let k = 0; k < 3; k++) image.data[at * 4 + k] = rgb[k] * light;
        image.data[at * 4 + 3] = 255;
      }
    }
    return image;
  }
}

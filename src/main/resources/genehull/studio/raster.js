// Shades triangles into pixels. It needs no graphics card, so the 3D view is the same everywhere.

/** @type {Record<string, number[]>} */
const PAINTS = {
  hull: [232, 239, 248],
  deck: [226, 211, 184],
  roof: [222, 226, 232],
  keel: [112, 124, 139],
  rudder: [112, 124, 139],
};
const BOTTOM = [204, 74, 64];
const WATERLINE = [22, 69, 154];
const WATER = [176, 207, 230];
const MURK = 0.22;

/** @typedef {{u: number, v: number, near: number, light: number, station: number, z: number, height: number}} Corner
 * Its pixel and nearness; its place in stations and above H0; and its height above the water, in pixels. */

/**
 * Where a side's line crosses a row of pixels, if it runs down.
 * @param {Corner} from
 * @param {Corner} to
 * @param {number} v
 * @param {number} otherwise
 */
const crossing = (from, to, v, otherwise) =>
  from.v < to.v ? from.u + ((v - from.v) * (to.u - from.u)) / (to.v - from.v) : otherwise;

/** A picture with a depth for each pixel. */
export class Raster {
  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.image = new ImageData(width, height);
    this.nearest = new Float32Array(width * height);
  }

  clear() {
    this.image.data.fill(0);
    this.nearest.fill(-Infinity);
  }

  /**
   * @param {Corner[]} corners anticlockwise from outside
   * @param {string} paint
   * @param {number} stationWidth the pixels from one station to the next
   */
  fill(corners, paint, stationWidth) {
    const a = corners[0],
      b = corners[1],
      c = corners[2];
    const area = (b.u - a.u) * (c.v - a.v) - (c.u - a.u) * (b.v - a.v);
    if (area >= 0) return;
    const { width, height, data } = this.image;
    const bottom = Math.min(height - 1, Math.max(a.v, b.v, c.v));
    const isShell = paint === "hull";
    const own = PAINTS[paint];
    for (let v = Math.max(0, Math.ceil(Math.min(a.v, b.v, c.v))); v <= bottom; v++) {
      // Of an anticlockwise triangle, the sides that run down are on the left.
      const left = Math.max(
        0,
        crossing(a, b, v, -Infinity),
        crossing(b, c, v, -Infinity),
        crossing(c, a, v, -Infinity),
      );
      const right = Math.min(
        width - 1,
        crossing(b, a, v, Infinity),
        crossing(c, b, v, Infinity),
        crossing(a, c, v, Infinity),
      );
      for (let u = Math.ceil(left); u <= right; u++) {
        const q = ((u - a.u) * (c.v - a.v) - (c.u - a.u) * (v - a.v)) / area;
        const r = ((b.u - a.u) * (v - a.v) - (u - a.u) * (b.v - a.v)) / area;
        const p = 1 - q - r;
        const near = p * a.near + q * b.near + r * c.near;
        const pixel = v * width + u;
        if (near <= this.nearest[pixel]) continue;
        this.nearest[pixel] = near;

        const above = p * a.height + q * b.height + r * c.height;
        const station = p * a.station + q * b.station + r * c.station;
        const isMarked =
          isShell && Math.abs(station - Math.round(station)) * stationWidth < 0.7 && station > -0.5 && station < 10.5;
        const light = (p * a.light + q * b.light + r * c.light) * (isMarked ? 0.8 : 1);
        const isBottom = isShell && p * a.z + q * b.z + r * c.z < 0;
        const colour = Math.abs(above) < 1.2 ? WATERLINE : isBottom ? BOTTOM : own;
        const murk = above < -1.2 ? MURK : 0;
        for (let i = 0; i < 3; i++) data[4 * pixel + i] = colour[i] * light * (1 - murk) + WATER[i] * murk;
        data[4 * pixel + 3] = 255;
      }
    }
  }
}

// Shades triangles into pixels. It needs no graphics card, so the 3D view is the same everywhere.

/** @type {Record<string, number[]>} */
const PAINTS = {
  hull: [232, 239, 248],
  deck: [226, 211, 184],
  roof: [240, 242, 245],
  keel: [112, 124, 139],
  rudder: [112, 124, 139],
};
const BOTTOM = [204, 74, 64];
const WATERLINE = [22, 69, 154];
const WATER = [176, 207, 230];
const MURK = 0.22;

/** @typedef {{u: number, v: number, near: number, light: number, station: number, z: number, height: number}} Corner
 * Its pixel and nearness; its place in stations and above H0; and its height above the water, in pixels. */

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
  fill([a, b, c], paint, stationWidth) {
    const area = (b.u - a.u) * (c.v - a.v) - (c.u - a.u) * (b.v - a.v);
    if (area >= 0) return;
    const { width, height, data } = this.image;
    const [left, right] = [
      Math.max(0, Math.ceil(Math.min(a.u, b.u, c.u))),
      Math.min(width - 1, Math.max(a.u, b.u, c.u)),
    ];
    const [top, bottom] = [
      Math.max(0, Math.ceil(Math.min(a.v, b.v, c.v))),
      Math.min(height - 1, Math.max(a.v, b.v, c.v)),
    ];
    const isShell = paint === "hull";
    for (let v = top; v <= bottom; v++) {
      for (let u = left; u <= right; u++) {
        const q = ((u - a.u) * (c.v - a.v) - (c.u - a.u) * (v - a.v)) / area;
        const r = ((b.u - a.u) * (v - a.v) - (u - a.u) * (b.v - a.v)) / area;
        const p = 1 - q - r;
        if (p < -1e-9 || q < -1e-9 || r < -1e-9) continue;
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
        const colour = Math.abs(above) < 1.2 ? WATERLINE : isBottom ? BOTTOM : PAINTS[paint];
        const murk = above < -1.2 ? MURK : 0;
        for (let i = 0; i < 3; i++) data[4 * pixel + i] = colour[i] * light * (1 - murk) + WATER[i] * murk;
        data[4 * pixel + 3] = 255;
      }
    }
  }
}

// Puts the server's lines on the screen.

import { grouped, svg } from "./dom.js";
import { brief, roundStep } from "./numbers.js";
import { unitFor } from "./units.js";

/** @import { Line, Styles } from "./types.js" */
/** @typedef {{left: number, right: number, bottom: number, top: number}} Box */

/**
 * The smallest box that holds these lines and the origin.
 * @param {{points: number[]}[]} lines
 * @returns {Box}
 */
export function bounds(lines) {
  const box = { left: 0, right: 0, bottom: 0, top: 0 };
  for (const { points } of lines) {
    for (let i = 0; i < points.length; i += 2) {
      box.left = Math.min(box.left, points[i]);
      box.right = Math.max(box.right, points[i]);
      box.bottom = Math.min(box.bottom, points[i + 1]);
      box.top = Math.max(box.top, points[i + 1]);
    }
  }
  return box;
}

/** From a view's units to pixels. */
export class Plot {
  /**
   * @param {number} x0 the pixel of x = 0
   * @param {number} y0 the pixel of y = 0
   * @param {number} xScale
   * @param {number} yScale
   */
  constructor(x0, y0, xScale, yScale = xScale) {
    this.xScale = xScale;
    /** @param {number} x */
    this.x = (x) => Math.round((x0 + x * xScale) * 100) / 100;
    /** @param {number} y */
    this.y = (y) => Math.round((y0 - y * yScale) * 100) / 100;
  }

  /**
   * A box in the middle of an element, at one scale both ways.
   * @param {Box} box
   * @param {Element} element
   * @param {number} margin
   */
  static fitting({ left, right, bottom, top }, { clientWidth: width, clientHeight: height }, margin) {
    const scale = Math.min((width - 2 * margin) / (right - left), (height - 2 * margin) / (top - bottom));
    return new Plot((width - (left + right) * scale) / 2, (height + (bottom + top) * scale) / 2, scale);
  }

  /**
   * @param {number[][]} polylines
   * @param {Record<string, string | number>} attributes
   */
  path(polylines, attributes) {
    let d = "";
    for (const points of polylines) {
      for (let i = 0; i < points.length; i += 2) d += `${i ? "L" : "M"}${this.x(points[i])} ${this.y(points[i + 1])}`;
    }
    return svg("path", { d, ...attributes });
  }

  /**
   * One path for each role, in its look.
   * @param {Line[]} lines
   * @param {Styles} styles
   */
  lines(lines, styles) {
    return grouped(lines, (line) => line.role).map(([role, own]) => {
      const look = { stroke: styles[role].colour, "stroke-width": 0.15 + 1.1 * styles[role].weight };
      return this.path(
        own.map((line) => line.points),
        look,
      );
    });
  }

  /** @param {Line[]} lines */
  ghost(lines) {
    return this.path(
      lines.map((line) => line.points),
      { class: "ghost" },
    );
  }

  /**
   * A bar of a round length, for a view in cm.
   * @param {number} x its left end, in pixels
   * @param {number} y
   */
  scaleBar(x, y) {
    const { unit, factor } = unitFor("m");
    const pixels = (100 * this.xScale) / factor;
    const length = roundStep(28 / pixels);
    const size = length * pixels;
    return svg(
      "g",
      {},
      svg("path", { class: "axis", d: `M${x} ${y - 4}v4h${size}v-4` }),
      label(x + size + 5, y + 1, `${brief(length)} ${unit}`, "start"),
    );
  }
}

/**
 * @param {number} x
 * @param {number} y
 * @param {string} text
 * @param {"start" | "middle" | "end"} anchor
 */
export const label = (x, y, text, anchor = "middle") => svg("text", { x, y, "text-anchor": anchor }, text);

/**
 * The water, across a whole view.
 * @param {number} top
 * @param {number} bottom
 */
export const water = (top, bottom) =>
  svg("rect", { class: "water", y: top, width: "100%", height: Math.max(0, bottom - top) });

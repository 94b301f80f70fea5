// The three views, to scale.

import { refill, svg, typed } from "./dom.js";
import { Plot, bounds, label, water } from "./plot.js";

/** @import { Line, Styles, Upright } from "./types.js" */

const MARGIN = 14;
const LABELS = 22;

/**
 * The boats that the views must have room for. The starting one keeps the scale still while a slider moves.
 * @param {Upright} boat
 * @param {Upright} start
 * @param {Upright | undefined} ghost
 */
export function framed(boat, start, ghost) {
  const isNear = boat.stations[10] > 0.6 * start.stations[10];
  return [boat, ...(isNear ? [start] : []), ...(ghost ? [ghost] : [])];
}

/** @param {Line[]} lines */
const outline = (lines) => lines.filter(({ role }) => !["BUTTOCK", "WET", "DRY"].includes(role));

/** @param {Line} line */
const isNoHalfStation = ({ name }) => !name.endsWith(".5");

/**
 * The profile over the plan, at one scale, with the stations through both.
 * @param {Upright} boat
 * @param {Upright[]} room
 * @param {Upright | undefined} ghost
 * @param {Styles} styles
 */
export function drawLines(boat, room, ghost, styles) {
  const element = typed("lines", SVGSVGElement);
  const { clientWidth: width, clientHeight: height } = element;
  const side = bounds(room.flatMap(({ views }) => views.profile.lines));
  const above = bounds(room.flatMap(({ views }) => views.plan.lines));
  const depth = side.top - side.bottom + above.top - above.bottom;
  const scale = Math.min((width - 2 * MARGIN) / (side.right - side.left), (height - 2 * MARGIN - LABELS) / depth);
  const spare = (height - LABELS - depth * scale) / 4;
  const x0 = (width - (side.left + side.right) * scale) / 2;
  const profile = new Plot(x0, spare + side.top * scale, scale);
  const seabed = profile.y(side.bottom) + spare;
  const plan = new Plot(x0, seabed + LABELS + spare / 2 + above.top * scale, scale);
  const stations = boat.stations.map((x) => profile.x(x));
  const ticks = stations.map(
    (x) => `M${x} ${profile.y(side.top)}V${seabed}M${x} ${seabed + LABELS - 4}V${plan.y(above.bottom)}`,
  );
  refill(
    element,
    water(profile.y(0), seabed),
    svg("path", { class: "grid", d: ticks.join("") }),
    ...stations.map((x, number) => label(x, seabed + 13, `C${number}`)),
    ...(ghost ? [profile.ghost(outline(ghost.views.profile.lines)), plan.ghost(outline(ghost.views.plan.lines))] : []),
    ...profile.lines(boat.views.profile.lines, styles),
    ...plan.lines(boat.views.plan.lines, styles),
    profile.scaleBar(10, seabed - 8),
  );
}

/**
 * The sections, as large as they fit; the foils run out of the picture.
 * @param {Upright} boat
 * @param {Upright[]} room
 * @param {Upright | undefined} ghost
 * @param {Styles} styles
 */
export function drawBody(boat, room, ghost, styles) {
  const element = typed("body", SVGSVGElement);
  const box = bounds(room.flatMap(({ views }) => views.body.lines).filter(({ role }) => role !== "FOIL"));
  const plot = Plot.fitting({ ...box, bottom: 1.3 * box.bottom }, element, MARGIN);
  refill(
    element,
    water(plot.y(0), element.clientHeight),
    ...(ghost ? [plot.ghost(ghost.views.body.lines.filter(isNoHalfStation))] : []),
    ...plot.lines(boat.views.body.lines, styles),
    label(10, 10, "aft", "start"),
    label(element.clientWidth - 10, 10, "fore", "end"),
    plot.scaleBar(10, element.clientHeight - 8),
  );
}

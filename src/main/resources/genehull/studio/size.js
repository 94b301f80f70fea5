// The three fields of a size, on the start page and in the dialog that resizes.

import { html } from "./dom.js";
import { parse } from "./numbers.js";
import { unitFor } from "./units.js";

/** @import { FigureValues } from "./types.js" */

const FIELDS = [
  { name: "lwl", label: "Waterline length", path: "hull.lwl", metric: "m" },
  { name: "beam", label: "Beam of a hull", path: "hull.beam", metric: "m" },
  { name: "displacement", label: "Displacement", path: "total.displacement", metric: "kg" },
];

/** @param {number} value */
export const rough = (value) => String(Number(value.toPrecision(value < 1000 ? 3 : 4)));

/**
 * Fills an element with the fields. One that is left empty shows what a similar boat would have.
 * @param {Element} place
 * @param {FigureValues} figures of the boat as it is
 * @returns {() => Record<string, number>} what was typed, in metres and kg
 */
export function askSize(place, figures) {
  const fields = FIELDS.map((field) => ({
    ...field,
    ...unitFor(field.metric),
    input: html("input", { name: field.name, inputmode: "decimal", autocomplete: "off" }),
  }));
  const read = () =>
    Object.fromEntries(
      fields
        .filter(({ input }) => input.value.trim())
        .map(({ name, input, label, factor }) => [name, parse(input.value, label) / factor]),
    );
  const suggest = () => {
    const [length, breadth] = fields.map(
      ({ input, factor, path }) => Number(input.value.replace(",", ".")) / factor / (figures[path] ?? 1),
    );
    const [along, across] = [length || 1, breadth || length || 1];
    [along, across, along * along * across].forEach((ratio, i) => {
      fields[i].input.placeholder = rough((figures[fields[i].path] ?? 0) * ratio * fields[i].factor);
    });
  };
  fields.forEach(({ input }) => (input.oninput = suggest));
  suggest();
  place.replaceChildren(...fields.map(({ label, input, unit }) => html("label", {}, label, input, unit)));
  return read;
}

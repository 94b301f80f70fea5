// The list of boats that can be laid under the one on screen.

import { html, typed } from "./dom.js";

/** @import { Workbook } from "./types.js" */

export const ghosts = typed("ghost", HTMLSelectElement);

/**
 * The one that was chosen stays so, if it is still there.
 * @param {Workbook["storedHulls"]} hulls
 */
export function listGhosts(hulls) {
  const chosen = ghosts.selectedOptions[0]?.text;
  const options = [
    html("option", { value: "" }, "None"),
    html("option", { value: "start" }, "Starting boat"),
    ...hulls.map(({ name, error }, i) => html("option", error ? { disabled: "", title: error } : { value: i }, name)),
  ];
  ghosts.replaceChildren(...options);
  ghosts.selectedIndex = Math.max(
    0,
    options.findIndex((option) => option.text === chosen && !option.disabled),
  );
}

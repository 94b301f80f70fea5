// The workbook's own figures and formulas, against Java's.

import { ask, messageOf } from "./api.js";
import { button, byId, html, say, typed } from "./dom.js";
import { brief } from "./numbers.js";

/** @import { Verification } from "./types.js" */

/** @param {string[][]} rows */
const cells = (rows) => rows.map((texts) => html("tr", {}, ...texts.map((text) => html("td", {}, text))));

/** @param {boolean} probe */
async function verify(probe) {
  say("verify-state", probe ? "Trying the formulas on some hundreds of boats…" : "Comparing…");
  button("probe").disabled = true;
  byId("probed").replaceChildren();
  try {
    /** @type {Verification} */
    const found = await ask("verify", { probe });
    const boats = found.probe ? ` The probe tried ${found.probe.boats} boats.` : "";
    say(
      "verify-state",
      `${found.file}, as it was saved: ${found.compared} figures compared. ${found.agree} agree, ` +
        `${found.knownDifferences} are known differences, and ${found.differ} differ.${boats}`,
    );
    byId("verified").replaceChildren(
      ...cells(
        found.figures.map((each) => [
          `${each.sheet}!${each.cell}`,
          each.name,
          `${brief(each.workbook)}, but Java has ${brief(each.java)}`,
          each.cause ?? "",
        ]),
      ),
    );
    byId("probed").replaceChildren(
      ...cells(found.probe?.parts.map(({ part, outcome, inputs }) => [part, outcome, inputs]) ?? []),
    );
    button("probe").disabled = !found.hasFormulas;
  } catch (error) {
    say("verify-state", messageOf(error));
  }
}

export function showVerification() {
  button("probe").onclick = () => verify(true);
  byId("verified").replaceChildren();
  typed("verification", HTMLDialogElement).showModal();
  void verify(false);
}

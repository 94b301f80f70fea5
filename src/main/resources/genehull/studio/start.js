// The start page: the examples as pictures, with a size to choose; or a workbook of one's own.

import { ask, messageOf } from "./api.js";
import { button, byId, html, say, svg, typed } from "./dom.js";
import { Plot, bounds } from "./plot.js";
import { askSize, rough } from "./size.js";
import { unitFor } from "./units.js";

/** @import { Example, Styles, View, Workbook } from "./types.js" */
/** @typedef {(get: () => Promise<{workbook: Workbook, notes?: string[]}>) => Promise<void>} Opener */

const MOST_BYTES = 32 * 1024 * 1024;

/**
 * Views one above another, at one scale.
 * @param {View[]} views
 * @param {Styles} styles
 * @param {number} [span] the least length to make room for, so that several pictures can share a scale
 */
export function thumbnail(views, styles, span = 0) {
  const [width, height, gap] = [220, 150, 8];
  const boxes = views.map((view) => bounds(view.lines));
  const [left, right] = [Math.min(...boxes.map((box) => box.left)), Math.max(...boxes.map((box) => box.right))];
  const tall = boxes.reduce((sum, box) => sum + box.top - box.bottom, 0);
  const scale = Math.min((width - gap) / Math.max(span, right - left), (height - gap * views.length) / tall);
  let top = (height - gap * (views.length - 1) - tall * scale) / 2;
  const drawn = views.flatMap((view, i) => {
    const plot = new Plot((width - (left + right) * scale) / 2, top + boxes[i].top * scale, scale);
    top += (boxes[i].top - boxes[i].bottom) * scale + gap;
    return plot.lines(view.lines, styles);
  });
  return svg("svg", { viewBox: `0 0 ${width} ${height}`, class: "thumbnail", "aria-hidden": "true" }, ...drawn);
}

/** @param {Example} example */
function sizeOf({ figures }) {
  const [length, mass] = [unitFor("m"), unitFor("kg")];
  return `${rough((figures["hull.loa"] ?? 0) * length.factor)} ${length.unit}, ${rough((figures["total.displacement"] ?? 0) * mass.factor)} ${mass.unit}`;
}

/** @type {(text: string, look?: string) => void} */
const tell = (text, look = "hint") => void Object.assign(byId("start-state"), { textContent: text, className: look });

/**
 * @param {Opener} open
 * @param {string} doing
 * @param {Parameters<Opener>[0]} get
 */
async function attempt(open, doing, get) {
  tell(doing);
  try {
    await open(get);
    tell("");
  } catch (error) {
    byId("start").hidden = false;
    tell(messageOf(error), "fault");
  }
}

/** @param {Opener} open */
export async function showStart(open) {
  byId("start").hidden = false;
  /** @type {{examples: Example[], styles: Styles}} */
  const { examples, styles } = await ask("examples");
  const cards = examples.map((example) => {
    const card = html(
      "button",
      { type: "button", "data-example": example.name, "aria-pressed": "false" },
      thumbnail([example.profile, example.plan], styles),
      html("b", {}, example.title),
      html("span", {}, sizeOf(example)),
    );
    card.onclick = () => {
      cards.forEach((each) => each.setAttribute("aria-pressed", String(each === card)));
      say("chosen", example.title);
      const size = askSize(byId("start-size"), example.figures);
      byId("start-form").onsubmit = (event) => {
        event.preventDefault();
        void attempt(open, "Making the boat…", () => ask("new", { example: example.name, ...size() }));
      };
    };
    return card;
  });
  byId("examples").replaceChildren(...cards);
  cards[0].click();
}

/**
 * Takes a workbook that is chosen on the start page, or dropped anywhere.
 * @param {Opener} open
 */
export function acceptWorkbooks(open) {
  const [chooser, version] = [typed("choose-file", HTMLInputElement), typed("read-as", HTMLSelectElement)];
  /** @param {File | undefined} file */
  const take = (file) =>
    file &&
    attempt(open, `Reading ${file.name}…`, async () => {
      if (file.size > MOST_BYTES)
        throw new Error(`${file.name} is larger than 32 MiB, which is the most that the page takes.`);
      version.onchange = () => take(file);
      const query = new URLSearchParams({ name: file.name, ...(version.value && { as: version.value }) });
      return { workbook: await ask(`open?${query}`, file) };
    });
  button("open-file").onclick = () => chooser.click();
  chooser.onchange = () => void take(chooser.files?.[0])?.finally(() => (chooser.value = ""));
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    event.preventDefault();
    void take(event.dataTransfer?.files[0]);
  };
}

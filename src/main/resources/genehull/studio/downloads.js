import { messageOf, send } from "./api.js";
import { button, byId, html, typed } from "./dom.js";
import { brief, parse } from "./numbers.js";

/** @import { Boat, Workbook } from "./types.js" */

/** @type {Record<string, string>} None is empty, so that no download has the name of the workbook itself. */
const SUFFIXES = { workbook: "studio", lines: "lines", frames: "frames", cad: "3d" };

/**
 * What the fields of one kind of download say.
 * @param {Element} section
 */
function settings(section) {
  const numbers = [...section.querySelectorAll("input")].map(({ name, value, labels }) => {
    /** @param {string} text */
    const number = (text) => parse(text, labels?.[0].firstChild?.textContent?.trim() ?? name);
    return [
      name,
      name === "at"
        ? value
            .split(/,?\s+|;/)
            .filter(Boolean)
            .map(number)
        : number(value),
    ];
  });
  return { paper: section.querySelector("select")?.value, ...Object.fromEntries(numbers) };
}

/**
 * @param {Blob} file
 * @param {string} name
 */
function save(file, name) {
  const link = html("a", { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Sets the dialog of downloads to work.
 * @param {() => {workbook: Workbook, boat: Boat, stations: number[]}} onScreen
 * @param {(boat: Boat) => void} kept told of each boat that is downloaded as a workbook
 */
export function offerDownloads(onScreen, kept) {
  const dialog = typed("downloads", HTMLDialogElement);
  /** @type {(text: string, look?: string) => void} */
  const tell = (text, look = "hint") =>
    void Object.assign(byId("download-state"), { textContent: text, className: look });

  button("open-downloads").onclick = () => {
    const { workbook, stations } = onScreen();
    // A default gives way to whatever the designer has typed.
    for (const field of dialog.querySelectorAll("input")) {
      field.defaultValue =
        field.name === "at" ? stations.slice(1, -1).map(brief).join(" ") : brief(workbook.scantlings[field.name]);
    }
    tell("");
    dialog.showModal();
  };
  for (const section of dialog.querySelectorAll("section")) {
    for (const choice of section.querySelectorAll("button")) {
      choice.onclick = async () => {
        const { workbook, boat } = onScreen();
        const [kind, format] = [section.dataset.kind ?? "", choice.value];
        const name = `${workbook.name}-${SUFFIXES[kind]}.${format}`;
        tell(`Making ${name}…`);
        try {
          save(await (await send("download", { ...boat, kind, format, ...settings(section) })).blob(), name);
          tell(`Downloaded ${name}`);
          if (kind === "workbook") kept(boat);
        } catch (error) {
          tell(messageOf(error), "fault");
        }
      };
    }
  }
}

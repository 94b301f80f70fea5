import { messageOf, send } from "./api.js";
import { button, byId, html, typed } from "./dom.js";
import { typing } from "./menu.js";
import { brief, parse } from "./numbers.js";

/** @import { Boat, Upright, Workbook } from "./types.js" */

/** @type {Record<string, string>} None is empty, so that no download has the name of the workbook itself. */
const SUFFIXES = {
  own: "studio",
  workbook: "studio",
  panels: "panels",
  polar: "polar",
  lines: "lines",
  frames: "frames",
  cad: "3d",
};

/**
 * What the fields of one kind of download say.
 * @param {Element} section
 */
function settings(section) {
  const fields = [...section.querySelectorAll("input")].filter(
    ({ type, value }) => type === "checkbox" || value.trim(),
  );
  const numbers = fields.map(({ name, value, labels, type, checked }) => {
    if (type === "checkbox") return [name, checked];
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
  const choices = [...section.querySelectorAll("select")].map(({ name, value }) => [name, value]);
  return Object.fromEntries([...choices, ...numbers]);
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
 * @param {() => {workbook: Workbook, boat: Boat, upright: Upright}} onScreen
 * @param {(boat: Boat) => void} kept told of each boat that is downloaded as a workbook
 */
export function offerDownloads(onScreen, kept) {
  const dialog = typed("downloads", HTMLDialogElement);
  /** @type {(text: string, look?: string) => void} */
  const tell = (text, look = "hint") =>
    void Object.assign(byId("download-state"), { textContent: text, className: look });

  button("open-downloads").onclick = () => {
    const { workbook, upright } = onScreen();
    // A default gives way to whatever the designer has typed.
    for (const field of dialog.querySelectorAll("[data-kind=frames] input:not([type])")) {
      if (!(field instanceof HTMLInputElement)) continue;
      field.defaultValue =
        field.name === "at"
          ? upright.stations
              .slice(1, -1)
              .map((x) => brief(Number(x.toFixed(1))))
              .join(" ")
          : brief(upright.scantlings[field.name]);
    }
    Object.assign(button("own-format"), { value: workbook.format, textContent: `.${workbook.format}` });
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
          const response = await typing((force) =>
            send("download", { ...boat, kind, format, force, ...settings(section) }),
          );
          save(await response.blob(), name);
          const warnings = new URLSearchParams(`text=${response.headers.get("Genehull-Warnings") ?? ""}`).get("text");
          tell(`Downloaded ${name}${warnings && `\n${warnings}`}`, warnings ? "warning" : "hint");
          if (kind === "workbook" || kind === "own") kept(boat);
        } catch (error) {
          tell(messageOf(error), "fault");
        }
      };
    }
  }
}

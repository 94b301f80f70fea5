// Builds elements. Text only ever becomes text nodes.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function filled(element, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page has no ${type.name} "${id}".`);
  return element;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/** @param {string} id */
export const button = (id) => typed(id, HTMLButtonElement);

/**
 * Leaves alone an element that has the text already, which spares the browser a layout.
 * @param {Element} element
 * @param {string} text
 */
export function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Shows an element while it has something to say.
 * @param {string} id
 * @param {string} text
 */
export function say(id, text) {
  write(byId(id), text);
  byId(id).hidden = !text;
}

/**
 * Gives an element these children, but keeps those that are the same already: layout is what a drag waits for. For the
 * same reason it waits until the caller has measured all that it needs.
 * @param {Element} element
 * @param {Element[]} children
 */
export function refill(element, ...children) {
  queueMicrotask(() => {
    const old = [...element.children];
    old.slice(children.length).forEach((child) => child.remove());
    children.forEach((child, i) => {
      if (!old[i]) element.append(child);
      else if (!old[i].isEqualNode(child)) old[i].replaceWith(child);
    });
  });
}

/**
 * Items by their heading, in order.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} heading
 */
export function grouped(items, heading) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  items.forEach((item) => groups.get(heading(item))?.push(item) ?? groups.set(heading(item), [item]));
  return [...groups];
}

/**
 * @typedef {Node | string | false | null | undefined} Child
 * @typedef {Record<string, string | number | boolean | undefined>} Attributes
 */

/**
 * Builds an element. A child that is a string is always text, never markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const built = document.createElement(tag);
  setAttributes(built, attributes);
  fill(built, children);
  return built;
}

/**
 * @param {Attributes} attributes
 * @param {() => void} click
 * @param {...Child} children
 */
export function button(attributes, click, ...children) {
  const built = element("button", { type: "button", ...attributes }, ...children);
  // Unlike "disabled", aria-disabled leaves the keyboard's focus on the button.
  built.addEventListener("click", () => built.ariaDisabled !== "true" && click());
  return built;
}

/**
 * A button that shows only an icon.
 *
 * @param {string} icon
 * @param {string} label
 * @param {() => void} click
 */
export function iconButton(icon, label, click) {
  return button({ class: `quiet icon-${icon}`, "aria-label": label, title: label }, click);
}

/**
 * Sets attributes, and removes those that are undefined. False removes one too, except in ARIA.
 *
 * @param {Element} target
 * @param {Attributes} attributes
 */
export function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    const isFlag = typeof value === "boolean" && !name.startsWith("aria-");
    if (value === undefined || (isFlag && !value)) {
      target.removeAttribute(name);
    } else {
      target.setAttribute(name, isFlag ? "" : String(value));
    }
  }
}

/**
 * Replaces an element's children.
 *
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) {
    if (child) {
      parent.append(child);
    }
  }
}

/**
 * Leaves the same text alone, or a screen reader would say it again.
 *
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) {
    target.textContent = text;
  }
}

/**
 * Scrolls a row of tabs sideways to one of them. Unlike scrollIntoView, it leaves the page alone.
 *
 * @param {Element | undefined} tab
 */
export function centreInRow(tab) {
  const row = tab?.parentElement;
  if (row) {
    const [inner, outer] = [tab, row].map((part) => part.getBoundingClientRect());
    row.scrollLeft += inner.x + inner.width / 2 - (outer.x + outer.width / 2);
  }
}

/**
 * A small patch of a series' colour.
 *
 * @param {string} color
 */
export function swatch(color) {
  const patch = element("span", { class: "swatch" });
  patch.style.background = color;
  return patch;
}

/**
 * An element of index.html.
 *
 * @param {string} id
 */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

let lastId = 0;

export function newId() {
  return `part-${++lastId}`;
}

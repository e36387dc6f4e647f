/** @import { Box, Drawing, Mark } from "../parts.js" */
import { element, fill, setAttributes, swatch } from "../dom.js";

const GAP = 14;

/** Lies over a plot: points a mark out, and gives its values. */
export class Tooltip {
  #shapes = element("div");
  #text = element("div", { class: "tooltip" });
  #voice = element("div", { role: "status" }, this.#text);
  root = element("div", { class: "overlay" }, this.#shapes, this.#voice);

  /**
   * @param {Mark} mark
   * @param {Drawing["pointer"]} pointer
   * @param {string} hint
   * @param {number[]} [mouse]
   */
  show({ title, lines, box, dots = [] }, pointer, hint, mouse) {
    setAttributes(this.#voice, { "aria-live": mouse ? "off" : "polite" });
    fill(this.#shapes, [
      placed(element("div", { class: pointer }), box),
      ...dots.map(({ x, y, color }) => placed(swatch(color), { x, y, width: 10, height: 10 })),
    ]);
    fill(this.#text, [
      title && element("b", {}, title),
      ...lines.map(({ label, value, color }) =>
        element(
          "p",
          {},
          color && swatch(color),
          element("span", {}, label),
          " ",
          element("b", {}, value),
        ),
      ),
      hint && element("small", {}, hint),
    ]);
    const [x, y] = mouse ?? [box.x + box.width / 2, box.y + box.height / 2];
    const { offsetWidth: width, offsetHeight: height } = this.#text;
    const left = x + GAP + width <= this.root.clientWidth ? x + GAP : x - GAP - width;
    const top = Math.min(y - height / 2, this.root.clientHeight - height);
    this.#text.style.translate = `${Math.round(Math.max(0, left))}px ${Math.round(Math.max(0, top))}px`;
  }

  hide() {
    fill(this.#shapes, []);
    fill(this.#text, []);
  }
}

/**
 * @param {HTMLElement} shape
 * @param {Box} box
 */
function placed(shape, { x, y, width, height }) {
  Object.assign(shape.style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  return shape;
}

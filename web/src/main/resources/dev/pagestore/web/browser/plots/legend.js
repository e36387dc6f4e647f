/** @import { Drawing } from "../parts.js" */
import { button, element, fill, swatch } from "../dom.js";

/** The key to a plot's colours. A series' entry switches it off and on. */
export class Legend {
  root = element("div", { class: "legend" });
  /**
   * The names of the series that are switched off.
   *
   * @type {Set<string>}
   */
  hidden = new Set();
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** @param {Drawing} drawing */
  show({ legend = [], scale }) {
    const focused = [...this.root.children].indexOf(
      /** @type {Element} */ (document.activeElement),
    );
    const entries = legend.map(({ name, label, color }) =>
      button(
        { "aria-pressed": !this.hidden.has(name) },
        () => this.#toggle(name),
        swatch(color),
        label || "Blank",
      ),
    );
    const ramp = scale && swatch(`linear-gradient(to right, ${scale.colors})`);
    fill(this.root, [
      ...entries,
      scale && element("span", { class: "scale" }, scale.low, ramp, scale.high),
    ]);
    entries[focused]?.focus({ preventScroll: true });
  }

  /** @param {string} name */
  #toggle(name) {
    if (!this.hidden.delete(name)) {
      this.hidden.add(name);
    }
    this.#changed();
  }
}

/** @import { Control, ControlContext } from "../parts.js" */
/** @import { Filter, FilterState, Options, Site } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { element, newId, setAttributes, setText } from "../dom.js";
import { hasOwnScript } from "../own-scripts.js";
import { isBeingEdited } from "../session/foresight.js";
import { choices, toggle } from "./choices.js";
import { dateRange } from "./date-range.js";
import { ownControl } from "./own-control.js";
import { Select } from "./select.js";
import { slider } from "./slider.js";
import { summaryOf } from "./summary.js";
import { input, list, range } from "./typed.js";

/** @type {Record<string, (context: ControlContext) => Control>} */
const CONTROLS = {
  select: (context) => new Select(context),
  radio: choices,
  checkboxes: choices,
  switch: toggle,
  slider,
  dateRange,
  input,
  list,
  range,
};

/** @type {Options} */
const NO_OPTIONS = { items: [], total: 0 };

/** One filter: its label, its control, and what is wrong with its value. */
export class Field {
  #session;
  #site;
  #filter;
  /** @type {Control | undefined} */
  #control;
  #id = newId();
  #label = element("label", { id: newId(), for: this.#id });
  #error = element("p", { id: newId(), class: "error", role: "alert" });
  /** @type {{state: FilterState, options: Options} | undefined} */
  #shown;
  #isDisposed = false;

  /**
   * @param {Session} session
   * @param {Site} site
   * @param {Filter} filter
   */
  constructor(session, site, filter) {
    const { key, widget, multiple } = filter;
    this.#session = session;
    this.#site = site;
    this.#filter = filter;
    this.root = element(
      "div",
      { id: `filter-${key}`, class: "field", "data-widget": widget, "data-multiple": multiple },
      this.#label,
      this.#error,
    );
    const create = hasOwnScript(widget, site)
      ? ownControl
      : Object.hasOwn(CONTROLS, widget)
        ? CONTROLS[widget]
        : input;
    this.#guard(() => {
      this.#control = create({
        filter,
        site,
        id: this.#id,
        labelId: this.#label.id,
        set: (texts) => this.#edit("set", texts),
        type: (texts) => this.#edit("type", texts),
        search: (text, offset) => this.#search(text, offset),
        fail: (error) => this.#fail(error),
      });
      this.#label.after(this.#control.root);
    });
  }

  show() {
    const { view } = this.#session;
    const state = view.filters.get(this.#filter.key);
    const options = view.options.get(this.#filter.key) ?? NO_OPTIONS;
    const isSame = state === this.#shown?.state && options === this.#shown?.options;
    // An answer to an earlier command must not undo what the visitor has chosen since.
    if (!state || isSame || !this.#control || isBeingEdited(this.#session, this.#filter.key)) {
      return;
    }
    this.#shown = { state, options };
    setText(this.#label, state.label);
    setText(this.#error, state.error ?? "");
    setAttributes(this.root, {
      "data-loading": state.loading,
      "data-invalid": Boolean(state.error),
    });
    this.#guard(() => this.#control?.show(state, options));
    for (const part of this.root.querySelectorAll("input, [aria-haspopup]")) {
      setAttributes(part, {
        "aria-invalid": state.error && part.tagName === "INPUT" ? true : undefined,
        "aria-describedby": state.error ? this.#error.id : undefined,
      });
    }
  }

  /** The value in a few words, or nothing if there is none. */
  summary() {
    return this.#shown ? summaryOf(this.#filter, this.#shown.state, this.#site) : "";
  }

  dispose() {
    this.#isDisposed = true;
    this.#guard(() => this.#control?.dispose?.());
  }

  /**
   * @param {"set" | "type"} how
   * @param {string[]} texts
   */
  #edit(how, texts) {
    // Leaving a page takes the focus from its input, whose text is not meant for the next page.
    if (!this.#isDisposed) {
      // The answer is shown even if it is the old value, which the control no longer has.
      this.#shown &&= { ...this.#shown, state: { ...this.#shown.state } };
      this.#session.send({ do: how, key: this.#filter.key, texts });
    }
  }

  /**
   * @param {string} text
   * @param {number} offset
   */
  async #search(text, offset) {
    const { key } = this.#filter;
    await this.#session.send({ do: "search", key, text, offset });
    const { found } = this.#session.view;
    return found?.key === key && found.text === text && found.offset === offset ? found : undefined;
  }

  /** @param {() => void} step */
  #guard(step) {
    try {
      step();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** @param {unknown} error */
  #fail(error) {
    console.error(`The filter "${this.#filter.key}" could not be shown.`, error);
    this.#control?.root.remove();
    this.#control = undefined;
    setText(this.#error, "This filter could not be shown.");
  }
}

/** @import { Page, Site } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { button, element, fill, newId, setAttributes, setText } from "../dom.js";
import { Field } from "./field.js";

/** A page's filters, and its Apply button. On a phone they fold away behind a summary. */
export class FilterPanel {
  #session;
  #page;
  #fields;
  #summary = element("span", { class: "summary" });
  #fold;
  #apply;
  #panel;
  #hadError = false;

  /**
   * @param {Session} session
   * @param {Site} site
   * @param {Page} page
   * @param {HTMLElement} host
   */
  constructor(session, site, page, host) {
    this.#session = session;
    this.#page = page;
    this.#fields = page.filters.map((filter) => new Field(session, site, filter));
    // Always pressable: a value that is still being typed is only sent as the button takes the focus.
    this.#apply = button(
      { class: "apply", hidden: !page.apply },
      () => session.send({ do: "apply" }),
      "Apply",
    );
    const fields = element(
      "div",
      { class: "fields", id: newId() },
      ...this.#fields.map((field) => field.root),
      this.#apply,
    );
    this.#fold = button(
      { class: "fold icon-filter", "aria-expanded": false, "aria-controls": fields.id },
      () => this.#unfold(this.#fold.ariaExpanded !== "true"),
      element("b", {}, "Filters"),
      " ",
      this.#summary,
    );
    this.#panel = element(
      "section",
      { class: "filters", "aria-label": "Filters" },
      this.#fold,
      fields,
    );
    fill(host, [this.#panel]);
  }

  show() {
    const { filters, can } = this.#session.view;
    this.#fields.forEach((field) => field.show());
    this.#apply.classList.toggle("primary", can.apply);
    // Without filters, an action can still leave a chart out of date.
    this.#panel.hidden = this.#fields.length === 0 && !(this.#page.apply && can.apply);
    const states = this.#page.filters.flatMap(({ key }) => filters.get(key) ?? []);
    const hasError = states.some((state) => state.error);
    if (hasError && !this.#hadError) {
      this.#unfold(true);
    }
    this.#hadError = hasError;
    setText(
      this.#summary,
      this.#fields
        .map((field) => field.summary())
        .filter(Boolean)
        .join(" · "),
    );
  }

  dispose() {
    this.#fields.forEach((field) => field.dispose());
  }

  /** @param {boolean} open */
  #unfold(open) {
    setAttributes(this.#fold, { "aria-expanded": open });
  }
}

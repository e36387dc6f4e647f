import { element, newId, setAttributes, setText } from "../dom.js";
import { keepInView } from "./popup.js";

/** How near its end, in pixels, the list asks for more. */
const NEAR_END = 300;

/**
 * An entry without a text stands for no value.
 *
 * @typedef {{text?: string, label: string, disabled?: boolean}} Entry
 */

/** The list under a select. The focus stays in the input, which points at the active entry. */
export class Listbox {
  #input;
  #list;
  #status = element("p", { class: "hint", role: "status" });
  /** @type {Entry[]} */
  #entries = [];
  #active = -1;

  /**
   * @param {HTMLInputElement} input
   * @param {import("../dom.js").Attributes} attributes
   * @param {{choose(entry: Entry): void, nearEnd(): void}} listener
   */
  constructor(input, attributes, { choose, nearEnd }) {
    const list = element("ul", { id: newId(), role: "listbox", tabindex: -1, ...attributes });
    this.#input = input;
    this.#list = list;
    this.root = element("div", { class: "popup options", hidden: true }, list, this.#status);
    setAttributes(input, { "aria-controls": list.id, "aria-expanded": false });
    this.root.addEventListener("mousedown", (event) => event.preventDefault());
    list.addEventListener("click", ({ target }) => {
      const index = [...list.children].findIndex((item) => item === target);
      if (index >= 0 && !this.#entries[index].disabled) {
        this.activate(index);
        choose(this.#entries[index]);
      }
    });
    list.addEventListener("scroll", () => {
      if (list.scrollHeight - list.scrollTop - list.clientHeight < NEAR_END) {
        nearEnd();
      }
    });
  }

  get isOpen() {
    return !this.root.hidden;
  }

  /** The entry that Enter would choose. */
  get active() {
    const entry = this.#active < 0 ? undefined : this.#entries.at(this.#active);
    return entry?.disabled ? undefined : entry;
  }

  open() {
    this.root.hidden = false;
    setAttributes(this.#input, { "aria-expanded": true });
    keepInView(this.root);
  }

  close() {
    this.root.hidden = true;
    this.show([], "");
    this.activate(-1);
    setAttributes(this.#input, { "aria-expanded": false });
  }

  /**
   * @param {Entry[]} entries
   * @param {string} status
   */
  show(entries, status) {
    const { scrollTop } = this.#list;
    // An entry that was built again under a pressed mouse would miss the click.
    const changed = this.#entries.findIndex((old, i) => !isSame(old, entries.at(i)));
    const kept = changed < 0 ? this.#entries.length : changed;
    this.#entries = entries;
    const item = (/** @type {Entry} */ { label, disabled }, /** @type {number} */ i) =>
      element(
        "li",
        {
          id: `${this.#list.id}-${i}`,
          role: "option",
          "aria-disabled": disabled || undefined,
          class: i === this.#active ? "active" : undefined,
        },
        label || "Blank",
      );
    [...this.#list.children].slice(kept).forEach((old) => old.remove());
    entries.slice(kept).forEach((entry, i) => this.#list.append(item(entry, kept + i)));
    this.#list.scrollTop = scrollTop;
    setText(this.#status, status);
  }

  /** @param {(entry: Entry) => boolean} isChosen */
  mark(isChosen) {
    this.#entries.forEach((entry, i) =>
      setAttributes(this.#list.children[i], { "aria-selected": isChosen(entry) }),
    );
  }

  /** @param {number} index or -1 for none */
  activate(index) {
    this.#list.children[this.#active]?.classList.remove("active");
    this.#active = index;
    const item = this.#list.children[index];
    item?.classList.add("active");
    item?.scrollIntoView({ block: "nearest" });
    setAttributes(this.#input, { "aria-activedescendant": item?.id });
  }

  /** @param {number} steps */
  move(steps) {
    this.activate(Math.min(Math.max(this.#active + steps, 0), this.#entries.length - 1));
  }
}

/**
 * @param {Entry} one
 * @param {Entry | undefined} other
 */
function isSame(one, other) {
  return one.label === other?.label && one.text === other.text && one.disabled === other.disabled;
}

/** @import { ControlContext } from "../parts.js" */
/** @import { FilterState, Option, Options } from "../protocol.js" */
/** @import { Entry } from "./listbox.js" */
import { element, fill } from "../dom.js";
import { chip } from "./chip.js";
import { Listbox } from "./listbox.js";
import { Matches } from "./matches.js";
import { textBox } from "./typed.js";

/** @type {Record<string, number | undefined>} */
const MOVES = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** A searchable select of one value or several: ARIA's combobox. Typing only searches. */
export class Select {
  #context;
  #input;
  #listbox;
  #matches;
  #chips = element("span", { class: "chosen" });
  /** @type {Option[]} */
  #chosen = [];
  #chipsKey = "";
  #isLoading = false;
  #isOptional = false;
  /** Whether Enter came before the matches of what was typed. */
  #isChoosing = false;

  /** @param {ControlContext} context */
  constructor(context) {
    const { id, labelId, filter, search } = context;
    this.#context = context;
    this.#input = textBox({ id, role: "combobox", "aria-autocomplete": "list", maxlength: 200 });
    this.#matches = new Matches(search, (isExtended) => this.#showMatches(isExtended));
    this.#listbox = new Listbox(
      this.#input,
      { "aria-labelledby": labelId, "aria-multiselectable": filter.multiple },
      { choose: (entry) => this.#choose(entry), nearEnd: () => this.#matches.extend() },
    );
    const box = element("div", { class: "box wraps select" }, this.#chips, this.#input);
    this.root = element("div", { class: "anchor" }, box, this.#listbox.root);
    box.addEventListener("mousedown", (event) => this.#pressBox(event));
    this.#input.addEventListener("keydown", (event) => this.#pressKey(event));
    this.#input.addEventListener("blur", () => this.#close());
    this.#input.addEventListener("input", () => this.#open(this.#input.value.trim()));
  }

  /**
   * @param {FilterState} state
   * @param {Options} options
   */
  show({ texts, shown, loading, optional }, options) {
    this.#chosen = texts.map((text, i) => ({ text, label: shown[i] ?? text }));
    this.#isLoading = loading;
    this.#isOptional = optional;
    this.#matches.offer(options);
    this.#showChosen();
  }

  dispose() {
    this.#close();
  }

  /** @param {MouseEvent} event */
  #pressBox(event) {
    const isInText =
      event.target === this.#input && this.#listbox.isOpen && this.#input.value !== "";
    if (isInText || event.target instanceof HTMLButtonElement) {
      return;
    }
    event.preventDefault();
    this.#input.focus();
    if (this.#listbox.isOpen) {
      this.#close();
    } else {
      this.#openWhole();
    }
  }

  /** @param {KeyboardEvent} event */
  #pressKey(event) {
    const { isOpen } = this.#listbox;
    const steps = MOVES[event.key];
    if (event.isComposing) {
      return;
    } else if (!isOpen && (steps || event.key === "Enter")) {
      this.#openWhole();
    } else if (steps) {
      this.#listbox.move(steps);
    } else if (event.key === "Enter") {
      this.#isChoosing = true;
      this.#chooseActive();
    } else if (event.key === "Escape" && isOpen) {
      this.#close();
    } else if (event.key === "Backspace" && this.#context.filter.multiple && !this.#input.value) {
      if (this.#chosen.length > 0 && !event.repeat) {
        this.#change(this.#chosen.slice(0, -1));
      }
    } else {
      return;
    }
    event.preventDefault();
  }

  #openWhole() {
    this.#input.value = "";
    this.#open("");
  }

  /** @param {string} text */
  #open(text) {
    this.#isChoosing = false;
    this.#listbox.open();
    this.#matches.find(text);
    this.#showChosen();
  }

  #close() {
    this.#isChoosing = false;
    this.#listbox.close();
    this.#matches.find("");
    this.#showChosen();
  }

  #chooseActive() {
    if (this.#isChoosing && !this.#matches.isBehind) {
      this.#isChoosing = false;
      const { active } = this.#listbox;
      if (active) {
        this.#choose(active);
      }
    }
  }

  /** @param {Entry} entry */
  #choose({ text, label }) {
    const option = text === undefined ? [] : [{ text, label }];
    const others = this.#chosen.filter((chosen) => chosen.text !== text);
    if (text === undefined || !this.#context.filter.multiple) {
      this.#change(option);
      this.#close();
    } else {
      this.#change(others.length < this.#chosen.length ? others : [...others, ...option]);
      // The matches stay, for choosing more of them; typing starts a new search.
      this.#input.select();
    }
  }

  /** @param {Option[]} chosen */
  #change(chosen) {
    this.#chosen = chosen;
    this.#showChosen();
    this.#context.set(chosen.map(({ text }) => text));
  }

  /** @param {boolean} isExtended */
  #showMatches(isExtended) {
    if (!this.#listbox.isOpen) {
      return;
    }
    const { items, text } = this.#matches;
    const offersNone = this.#isOptional && !text;
    /** @type {Entry[]} */
    const entries = offersNone ? [{ label: this.#none() }, ...items] : items;
    this.#listbox.show(entries, this.#status());
    this.#listbox.mark((entry) => this.#isChosen(entry));
    if (!isExtended) {
      this.#listbox.activate(
        entries.findIndex((entry) => (text ? !entry.disabled : this.#isChosen(entry))),
      );
      this.#chooseActive();
    }
  }

  #status() {
    const { items, total, text, isBehind } = this.#matches;
    const spell = (/** @type {number} */ count) => count.toLocaleString(this.#context.site.locale);
    if (isBehind || this.#isLoading) {
      return isBehind ? "Searching…" : "Loading…";
    }
    if (total === 0) {
      return text ? "No match" : "No options";
    }
    return total > items.length
      ? `${spell(items.length)} of ${spell(total)}. Type to narrow them.`
      : "";
  }

  #showChosen() {
    const input = this.#input;
    const labels = this.#chosen.map(({ label }) => label || "Blank");
    const { multiple } = this.#context.filter;
    if (multiple) {
      this.#showChips();
      input.ariaDescription = labels.join(", ");
    }
    input.placeholder = labels.length === 0 ? this.#none() : multiple ? "" : labels[0];
    // A long value is cut short in the box.
    input.title = multiple ? "" : (labels[0] ?? "");
    if (!this.#listbox.isOpen) {
      input.value = multiple ? "" : (labels[0] ?? "");
      if (document.activeElement === input) {
        input.select();
      }
    }
    this.#listbox.mark((entry) => this.#isChosen(entry));
  }

  #showChips() {
    const key = JSON.stringify(this.#chosen);
    // Chips that were built again as the input lost the focus would miss the click that took it.
    if (this.#chipsKey !== key) {
      this.#chipsKey = key;
      const remove = (/** @type {string} */ text) => () => {
        this.#input.focus();
        this.#change(this.#chosen.filter((chosen) => chosen.text !== text));
      };
      fill(
        this.#chips,
        this.#chosen.map(({ text, label }) => chip(label, remove(text))),
      );
    }
  }

  /** @param {Entry} entry */
  #isChosen({ text }) {
    return text === undefined
      ? this.#chosen.length === 0
      : this.#chosen.some((chosen) => chosen.text === text);
  }

  #none() {
    return this.#context.filter.props.none ?? (this.#isOptional ? "All" : "Choose");
  }
}

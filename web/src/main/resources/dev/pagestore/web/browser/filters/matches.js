/** @import { ControlContext } from "../parts.js" */
/** @import { Option, Options } from "../protocol.js" */
import { folded, wordsOf } from "./folded.js";

const TYPING_PAUSE_MS = 120;

/** The options that match a select's text: found here if all are here, and else by the server. */
export class Matches {
  text = "";
  /** @type {Option[]} */
  items = [];
  total = 0;
  /** Whether `items` are still those of an earlier text. */
  isBehind = false;

  #search;
  #changed;
  /** @type {Options} */
  #options = { items: [], total: 0 };
  #timer = 0;
  #asked = 0;
  #isExtending = false;

  /**
   * @param {ControlContext["search"]} search
   * @param {(isExtended: boolean) => void} changed
   */
  constructor(search, changed) {
    this.#search = search;
    this.#changed = changed;
  }

  /** @param {Options} options */
  offer(options) {
    if (options !== this.#options) {
      this.#options = options;
      this.find(this.text);
    }
  }

  /** @param {string} text */
  find(text) {
    const { items, total } = this.#options;
    clearTimeout(this.#timer);
    this.#asked++;
    this.text = text;
    this.isBehind = text !== "" && total > items.length;
    if (this.isBehind) {
      this.#timer = setTimeout(() => this.#ask(0), TYPING_PAUSE_MS);
    } else {
      this.items = text ? matching(items, text) : items;
      this.total = text ? this.items.length : total;
    }
    this.#changed(false);
  }

  /** Fetches the next of those that match, if there are more. */
  async extend() {
    if (!this.isBehind && !this.#isExtending && this.items.length < this.total) {
      this.#isExtending = true;
      await this.#ask(this.items.length);
      this.#isExtending = false;
    }
  }

  /** @param {number} offset */
  async #ask(offset) {
    const asked = this.#asked;
    const found = await this.#search(this.text, offset);
    if (found && asked === this.#asked) {
      this.items = [...this.items.slice(0, offset), ...found.items];
      this.total = found.total;
      this.isBehind = false;
      this.#changed(offset > 0);
    }
  }
}

/**
 * Those that start with the text come first, as on the server.
 *
 * @param {Option[]} items
 * @param {string} text
 */
function matching(items, text) {
  const words = wordsOf(text);
  const rank = (/** @type {Option} */ item) =>
    folded(item.label).startsWith(words.join(" ")) ? 0 : 1;
  return items
    .filter((item) => words.every((word) => folded(item.label).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}

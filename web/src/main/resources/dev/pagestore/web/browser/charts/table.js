/** @import { ChartContext } from "../parts.js" */
/** @import { Data, TableQuery } from "../protocol.js" */
/** @import { DataColumn } from "./columns.js" */
import { button, element, fill, iconButton, setAttributes, setText } from "../dom.js";
import { columnsOf } from "./columns.js";

const TYPING_PAUSE_MS = 250;
/** A table that has to scroll sideways would otherwise wrap every cell at every word. */
const LONGEST_UNWRAPPED = 24;
export const PAGE_SIZE = 25;

/** One page of rows. Whoever has them all does the sorting, searching and paging. */
export class Table {
  #context;
  /** @type {TableQuery} */
  #query = { sort: null, descending: false, search: "", offset: 0 };
  #unanswered = 0;
  #pageSize = PAGE_SIZE;
  #matched = 0;
  #headings = "";
  #timer = 0;
  #head = element("tr");
  #body = element("tbody");
  #count = element("p", { class: "count", role: "status" });
  #search;
  #scroller;
  #turns = [
    iconButton("first", "First page", () => this.#turnTo(0)),
    iconButton("previous", "Previous page", () =>
      this.#turnTo(this.#query.offset - this.#pageSize),
    ),
    iconButton("next", "Next page", () => this.#turnTo(this.#query.offset + this.#pageSize)),
    iconButton("last", "Last page", () => this.#turnTo(Infinity)),
  ];
  #pager = element("div", { class: "pager" }, ...this.#turns);

  /** @param {ChartContext} context */
  constructor(context) {
    this.#context = context;
    this.#search = element("input", {
      type: "search",
      placeholder: "Search",
      "aria-label": `Search ${context.title}`,
      maxlength: 200,
    });
    this.#search.addEventListener("input", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        this.#timer = 0;
        this.#ask({ search: this.#search.value, offset: 0 });
      }, TYPING_PAUSE_MS);
    });
    this.#scroller = element(
      "div",
      { class: "scroller", role: "group", "aria-label": `Rows of ${context.title}`, tabindex: 0 },
      element(
        "table",
        { "aria-label": context.title },
        element("thead", {}, this.#head),
        this.#body,
      ),
    );
    this.root = element(
      "div",
      { class: "table" },
      // Above the rows, the search and the pager stay in place as the rows become fewer.
      element("div", { class: "table-tools" }, this.#search, this.#count, this.#pager),
      this.#scroller,
    );
  }

  /**
   * @param {Data} data
   * @param {string[]} picked
   */
  show(data, picked) {
    const { sort = null, descending = false, search = "", offset = 0 } = data;
    const columns = columnsOf(data, this.#context.site);
    this.#pageSize = Number(data.props.pageSize) || PAGE_SIZE;
    this.#matched = data.matched ?? data.total;
    if (this.#unanswered === 0 && this.#timer === 0) {
      this.#query = { sort, descending, search, offset };
      if (document.activeElement !== this.#search) {
        this.#search.value = search;
      }
    }
    this.#showHead(columns, sort, descending);
    this.#showRows(data, columns, picked);
    this.#search.hidden = data.total <= this.#pageSize && !this.#search.value && !search;
    this.#pager.hidden = data.total <= this.#pageSize;
    const isLast = offset + data.rows.length >= this.#matched;
    this.#turns.forEach((turn, i) => {
      setAttributes(turn, { "aria-disabled": i < 2 ? offset === 0 : isLast });
    });
    setText(this.#count, this.#countOf(data, offset));
  }

  dispose() {
    clearTimeout(this.#timer);
  }

  /** @param {Partial<TableQuery>} change */
  async #ask(change) {
    this.#query = { ...this.#query, ...change };
    this.#unanswered++;
    this.root.classList.add("asking");
    await this.#context.query(this.#query);
    this.root.classList.toggle("asking", --this.#unanswered > 0);
    this.#scroller.scrollTop = 0;
  }

  /** @param {number} offset */
  #turnTo(offset) {
    const last = Math.floor((this.#matched - 1) / this.#pageSize) * this.#pageSize;
    this.#ask({ offset: Math.max(0, Math.min(offset, last)) });
  }

  /**
   * Ascending, then descending, then the order of the loader.
   *
   * @param {string} name
   */
  #sortBy(name) {
    const { sort, descending } = this.#query;
    const isSame = sort === name;
    this.#ask({
      sort: isSame && descending ? null : name,
      descending: isSame && !descending,
      offset: 0,
    });
  }

  /**
   * @param {DataColumn[]} columns
   * @param {string | null} sort
   * @param {boolean} descending
   */
  #showHead(columns, sort, descending) {
    const headings = JSON.stringify(columns.map((column) => column.declared));
    // Building them again would take the focus from the one that was just pressed.
    if (headings !== this.#headings) {
      this.#headings = headings;
      const heading = (/** @type {DataColumn} */ column) =>
        element(
          "th",
          { scope: "col", class: classOf(column) },
          button({}, () => this.#sortBy(column.name), column.heading),
        );
      fill(this.#head, columns.map(heading));
    }
    const order = descending ? "descending" : "ascending";
    columns.forEach(({ name }, i) => {
      setAttributes(this.#head.children[i], { "aria-sort": name === sort ? order : undefined });
    });
  }

  /**
   * @param {Data} data
   * @param {DataColumn[]} columns
   * @param {string[]} picked
   */
  #showRows({ rows, picks }, columns, picked) {
    const focused = [...this.#body.rows].findIndex((row) => row.contains(document.activeElement));
    const line = (/** @type {Data["rows"][number]} */ row, /** @type {number} */ i) => {
      const cells = columns.map((column) => cellOf(column, column.bare(row[column.index])));
      const built = element("tr", {}, ...cells);
      const pick = picks?.[i];
      if (typeof pick === "string") {
        this.#makePickable(built, pick, picked.includes(pick));
      }
      return built;
    };
    fill(this.#body, rows.map(line));
    this.#body.rows[focused]?.querySelector("button")?.focus({ preventScroll: true });
  }

  /**
   * The button is for the keyboard; its click reaches the row like any other.
   *
   * @param {HTMLTableRowElement} row
   * @param {string} pick
   * @param {boolean} isPicked
   */
  #makePickable(row, pick, isPicked) {
    const [first] = row.cells;
    const text = first.textContent?.trim() || pick || "Blank";
    fill(first, [element("button", { type: "button", "aria-pressed": isPicked }, text)]);
    row.className = isPicked ? "pickable picked" : "pickable";
    row.addEventListener("click", () => {
      const selection = getSelection();
      const isSelectingText = selection?.type === "Range" && selection.containsNode(row, true);
      if (!isSelectingText) {
        this.#context.pick(pick);
      }
    });
  }

  /**
   * @param {Data} data
   * @param {number} offset
   */
  #countOf({ rows, total }, offset) {
    const spell = (/** @type {number} */ count) => count.toLocaleString(this.#context.site.locale);
    const all = `${spell(total)} ${total === 1 ? "row" : "rows"}`;
    if (this.#matched === 0) {
      return `No match in ${all}`;
    }
    const part =
      rows.length < this.#matched ? `${spell(offset + 1)}–${spell(offset + rows.length)} of ` : "";
    return this.#matched < total ? `${part}${spell(this.#matched)} found in ${all}` : part + all;
  }
}

/**
 * @param {DataColumn} column
 * @param {string} text
 */
function cellOf(column, text) {
  const isLong = column.type === "text" && text.length > LONGEST_UNWRAPPED;
  return element("td", { class: isLong ? "long" : classOf(column) }, text);
}

/** @param {DataColumn} column */
function classOf({ type }) {
  return type === "number" ? type : undefined;
}

/** @import { ChartContext, ChartWidget } from "../parts.js" */
/** @import { Cell, Data, Site, TableQuery } from "../protocol.js" */
/** @import { DataColumn } from "./columns.js" */
import { folded, wordsOf } from "../filters/folded.js";
import { columnsOf } from "./columns.js";
import { isMoment, millisOf } from "./moments.js";
import { PAGE_SIZE, Table } from "./table.js";

/**
 * A plot's numbers as a table. They are all in the browser already, so it pages them itself.
 *
 * @param {ChartContext} context
 * @returns {ChartWidget}
 */
export function rows(context) {
  /** @type {TableQuery} */
  let query = { sort: null, descending: false, search: "", offset: 0 };
  let showPage = () => {};
  const table = new Table({
    ...context,
    async query(asked) {
      query = asked;
      showPage();
      return true;
    },
  });
  return {
    root: table.root,
    show(data, picked) {
      showPage = () => table.show(pageOf(data, query, context.site), picked);
      showPage();
    },
    dispose: () => table.dispose(),
  };
}

/**
 * @param {Data} data
 * @param {TableQuery} query
 * @param {Site} site
 * @returns {Data}
 */
function pageOf(data, query, site) {
  const columns = columnsOf(data, site);
  const words = wordsOf(query.search);
  const matches = (/** @type {Cell[]} */ row) => {
    const text = folded(
      [...row, ...columns.map((column) => column.bare(row[column.index]))].join(" "),
    );
    return words.every((word) => text.includes(word));
  };
  const found = [...data.rows.keys()].filter((i) => words.length === 0 || matches(data.rows[i]));
  const sorted = columns.find((column) => column.name === query.sort);
  if (sorted) {
    const compare = comparator(sorted, query.descending ? -1 : 1, site.locale);
    found.sort((a, b) => compare(data.rows[a][sorted.index], data.rows[b][sorted.index]));
  }
  const offset = query.offset < found.length ? query.offset : 0;
  const page = found.slice(offset, offset + PAGE_SIZE);
  return {
    ...data,
    ...query,
    offset,
    props: {},
    total: data.rows.length,
    matched: found.length,
    rows: page.map((i) => data.rows[i]),
    picks: data.picks && page.map((i) => data.picks?.[i] ?? null),
  };
}

/**
 * Empty cells come last in either direction.
 *
 * @param {DataColumn} column
 * @param {number} direction
 * @param {string} locale
 * @returns {(a: Cell, b: Cell) => number}
 */
function comparator({ type, isNumber }, direction, locale) {
  const collator = new Intl.Collator(locale, { numeric: true });
  const size = (/** @type {Cell} */ cell) => Number(isNumber ? cell : millisOf(type, cell));
  return (a, b) => {
    if (a === null || b === null) {
      return Number(a === null) - Number(b === null);
    }
    const difference = isNumber || isMoment(type) ? size(a) - size(b) : 0;
    return direction * (difference || collator.compare(String(a), String(b)));
  };
}

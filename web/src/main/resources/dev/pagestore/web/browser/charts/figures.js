/** @import { ChartContext, ChartWidget } from "../parts.js" */
/** @import { Cell } from "../protocol.js" */
/** @import { DataColumn } from "./columns.js" */
import { element, fill } from "../dom.js";
import { columnsOf, namedBy, numberOf } from "./columns.js";

/**
 * The first row as large figures, each with its change from an earlier value if it has one.
 *
 * @param {ChartContext} context
 * @returns {ChartWidget}
 */
export function figures({ site, note }) {
  const root = element("dl", { class: "figures" });
  return {
    root,
    show(data) {
      const columns = columnsOf(data, site);
      const [values, earlier, lowerIsBetter] = ["value", "earlier", "lowerIsBetter"].map((prop) =>
        namedBy(columns, data.props, prop),
      );
      const [row] = data.rows;
      const figure = (/** @type {DataColumn} */ column, /** @type {number} */ i) => {
        const now = row[column.index];
        const text = column.bare(now);
        const unit = now !== null && column.declared.unit;
        const before = earlier[i] ? row[earlier[i].index] : null;
        const built = element(
          "div",
          {},
          element("dt", {}, column.label),
          element("dd", { class: "value" }, text, unit && element("small", {}, `\u00a0${unit}`)),
          change(column, now, before, lowerIsBetter.includes(column), site.locale),
        );
        built.style.setProperty("--letters", String(text.length + (unit ? unit.length + 1 : 0)));
        return built;
      };
      fill(root, values.map(figure));
      note(
        data.total > 1 ? `Shows the first of ${data.total.toLocaleString(site.locale)} rows.` : "",
      );
    },
  };
}

/**
 * @param {DataColumn} column
 * @param {Cell} now
 * @param {Cell} before
 * @param {boolean} lowerIsBetter
 * @param {string} locale
 */
function change(column, now, before, lowerIsBetter, locale) {
  const [to, from] = [numberOf(now), numberOf(before)];
  if (to === null || from === null) {
    return null;
  }
  const source = element("span", { class: "source" }, `from ${column.spell(before)}`);
  if (to === from) {
    return element("dd", { class: "change" }, element("b", {}, "No change"), " ", source);
  }
  const isUp = to > from;
  return element(
    "dd",
    { class: "change" },
    element(
      "b",
      { class: `${isUp === lowerIsBetter ? "worse" : "better"} icon-${isUp ? "up" : "down"}` },
      element("span", { class: "unseen" }, isUp ? "Up " : "Down "),
      sizeOfChange(column, Math.abs(to - from), Math.abs(from), locale),
    ),
    " ",
    source,
  );
}

/**
 * A share of a percentage would mislead, and a share of nothing is no number.
 *
 * @param {DataColumn} column
 * @param {number} difference
 * @param {number} base
 * @param {string} locale
 */
function sizeOfChange(column, difference, base, locale) {
  /** @type {Intl.NumberFormatOptions} */
  const digits = {
    maximumFractionDigits: 1,
    maximumSignificantDigits: 1,
    roundingPriority: "morePrecision",
  };
  if (column.declared.percent) {
    return `${(difference * 100).toLocaleString(locale, digits)} pts`;
  }
  return base === 0
    ? column.spell(difference)
    : (difference / base).toLocaleString(locale, { style: "percent", ...digits });
}

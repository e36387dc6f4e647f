/** @import { Cell, Column } from "../protocol.js" */

/** The most decimals that Intl writes. */
const ALL_DECIMALS = 100;
const COMPACT_FROM = 10_000;

/**
 * How a column's numbers are spelt: whole, and briefly for an axis.
 *
 * @param {Column} column
 * @param {Cell[]} cells
 * @param {string} locale
 */
export function numberSpellers(column, cells, locale) {
  const isPlain = Boolean(column.plain) || column.type === "year";
  /** @type {Intl.NumberFormatOptions} */
  const style = {
    ...(column.currency && { style: "currency", currency: column.currency }),
    ...(column.percent && { style: "percent" }),
    ...(isPlain && { useGrouping: false }),
    signDisplay: "negative",
  };
  const declared = declaredDigits(column, cells);
  const format = (/** @type {Intl.NumberFormatOptions} */ digits) =>
    new Intl.NumberFormat(locale, { ...style, ...digits });
  const exact = format(declared ?? { maximumFractionDigits: ALL_DECIMALS });
  // A double's last digits are noise: 0.1 + 0.2 should read 0.3.
  const rounded = format(
    declared ?? {
      maximumFractionDigits: 2,
      maximumSignificantDigits: 6,
      roundingPriority: "morePrecision",
    },
  );
  const tick = format({ maximumSignificantDigits: 12 });
  const compact = format({ notation: "compact", useGrouping: true, maximumSignificantDigits: 6 });
  const isLarge = !isPlain && cells.some((cell) => Math.abs(Number(cell)) >= COMPACT_FROM);
  return {
    /** Intl reads a string as an exact decimal. */
    whole: (/** @type {Cell} */ cell) =>
      typeof cell === "string"
        ? exact.format(/** @type {`${number}`} */ (cell))
        : rounded.format(Number(cell)),
    brief: (/** @type {number} */ value) => (isLarge ? compact : tick).format(value),
  };
}

/**
 * @param {Column} column
 * @param {Cell[]} cells
 * @returns {Intl.NumberFormatOptions | undefined}
 */
function declaredDigits({ decimals, currency, percent }, cells) {
  if (decimals !== undefined) {
    return { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  }
  if (currency) {
    const isWhole = cells.every((cell) => !/\.\d*[1-9]|e-/i.test(String(cell)));
    return isWhole ? { minimumFractionDigits: 0, maximumFractionDigits: 0 } : {};
  }
  return percent ? { minimumFractionDigits: 1, maximumFractionDigits: 1 } : undefined;
}

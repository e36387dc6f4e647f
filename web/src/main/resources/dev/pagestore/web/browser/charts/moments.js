// Dates and times. One without a zone is handled as UTC throughout, so that it shows as it is.

/** @import { Cell, Column, Site } from "../protocol.js" */

/** @type {Record<string, (text: string) => string>} */
const AS_INSTANT = {
  date: (text) => `${text}T00:00Z`,
  month: (text) => `${text}-01T00:00Z`,
  datetime: (text) => `${text}Z`,
  instant: (text) => text,
  time: (text) => `1970-01-01T${text}Z`,
};

/** @param {Column["type"]} type */
export function isMoment(type) {
  return Object.hasOwn(AS_INSTANT, type);
}

/**
 * Milliseconds since 1970, or null.
 *
 * @param {Column["type"]} type
 * @param {Cell} cell
 */
export function millisOf(type, cell) {
  const millis = cell === null ? NaN : Date.parse(AS_INSTANT[type](String(cell)));
  return Number.isNaN(millis) ? null : millis;
}

/**
 * @param {Column["type"]} type
 * @param {Site} site
 * @param {Intl.DateTimeFormatOptions} options
 */
export function momentFormat(type, { locale, zone }, options) {
  const timeZone = type === "instant" ? zone : "UTC";
  return new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone, ...options });
}

/**
 * @param {Column["type"]} type
 * @param {Cell[]} cells
 * @param {Site} site
 */
export function momentSpeller(type, cells, site) {
  const hasTime = type !== "date" && type !== "month";
  const hasSeconds = hasTime && cells.some((cell) => (millisOf(type, cell) ?? 0) % 60_000 !== 0);
  const format = momentFormat(
    type,
    site,
    type === "month"
      ? { year: "numeric", month: "short" }
      : {
          ...(type !== "time" && { dateStyle: "medium" }),
          ...(hasTime && { timeStyle: hasSeconds ? "medium" : "short" }),
        },
  );
  return (/** @type {Cell} */ cell) => {
    const millis = millisOf(type, cell);
    return millis === null ? String(cell) : format.format(millis);
  };
}

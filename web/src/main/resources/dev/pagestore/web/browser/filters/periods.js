/** @import { FilterState, Site } from "../protocol.js" */
import { millisOf, momentFormat } from "../charts/moments.js";

/** The relative ranges on offer, by their spelling in a link. Any `last-N-days` can be shown. */
export const PERIODS = [
  "today",
  "yesterday",
  "last-7-days",
  "last-30-days",
  "last-90-days",
  "last-365-days",
  ...["week", "month", "quarter", "year"].flatMap((unit) => [`this-${unit}`, `previous-${unit}`]),
];

/**
 * "last-30-days" gives "Last 30 days".
 *
 * @param {string} period
 */
export function periodInWords(period) {
  return period.charAt(0).toUpperCase() + period.slice(1).replaceAll("-", " ");
}

/**
 * @param {FilterState} state
 * @param {Site} site
 */
export function dateRangeInWords({ texts: [text], days = [] }, site) {
  if (text && !text.includes("..")) {
    return periodInWords(text);
  }
  const format = momentFormat("date", site, { dateStyle: "medium" });
  const [from = null, to = null] = days.map((day) => millisOf("date", day || null));
  if (from !== null && to !== null) {
    return from <= to
      ? format.formatRange(from, to)
      : `${format.format(from)} – ${format.format(to)}`;
  }
  if (from !== null) {
    return `From ${format.format(from)}`;
  }
  return to === null ? "Any time" : `Until ${format.format(to)}`;
}

/** @import { Filter, FilterState, Site } from "../protocol.js" */
import { dateRangeInWords } from "./periods.js";

/**
 * A filter's value in a few words, or nothing if it has none.
 *
 * @param {Filter} filter
 * @param {FilterState} state
 * @param {Site} site
 */
export function summaryOf({ kind, widget }, state, site) {
  const { label, texts, shown } = state;
  if (texts.length === 0) {
    return "";
  }
  if (widget === "switch") {
    return texts[0] === "true" ? label : "";
  }
  if (widget === "dateRange") {
    return dateRangeInWords(state, site);
  }
  const value = kind === "range" && shown.length === 2 ? rangeInWords(shown) : shown.join(", ");
  return value && `${label}: ${value}`;
}

/** @param {string[]} ends either of which may be blank */
export function rangeInWords([from, to]) {
  if (from && to) {
    return `${from} – ${to}`;
  }
  return (from && `${from} or more`) || (to && `Up to ${to}`) || "Any";
}

// The x axis of a column whose values have distances: a moment, a year or a number.

/** @import { DataColumn } from "../charts/columns.js" */
/** @import { Cell, Site } from "../protocol.js" */
/** @import { Axis } from "./axes.js" */
import { numberOf } from "../charts/columns.js";
import { isMoment, millisOf, momentFormat } from "../charts/moments.js";
import { baseline, extent, LABEL_GAP, valueAxis } from "./axes.js";
import { labelStyle, LINE_HEIGHT, widest } from "./lettering.js";

const DAY = 86_400_000;
const YEAR = 366 * DAY;

/** @param {DataColumn} column */
export function isScale(column) {
  return column.isNumber || isMoment(column.type);
}

/**
 * @param {DataColumn} column
 * @param {Cell} cell
 */
export function placeOf(column, cell) {
  return column.isNumber ? numberOf(cell) : millisOf(column.type, cell);
}

/**
 * @param {DataColumn} column
 * @param {number[]} places
 * @param {number} length
 * @param {Site} site
 * @returns {Axis}
 */
export function scaleAxis(column, places, length, site) {
  if (!column.isNumber) {
    return timeAxis(column, places, length, site);
  }
  const axis = valueAxis(column, places, { lies: true, length });
  return { ...axis, option: { ...axis.option, ...baseline() } };
}

/**
 * @param {DataColumn} column
 * @param {number[]} places
 * @param {number} length
 * @param {Site} site
 * @returns {Axis}
 */
function timeAxis(column, places, length, site) {
  const [first, last] = extent(places);
  const label = tickSpeller(column, last - first, site);
  const room = widest([
    label(Date.UTC(2024, 8, 1)),
    label(Date.UTC(2024, 11, 28)),
    label(first),
    label(last),
  ]);
  return {
    option: {
      type: "time",
      ...baseline(),
      axisTick: { lineStyle: baseline().axisLine.lineStyle },
      splitNumber: Math.max(2, Math.min(10, Math.floor(length / (room + 48)))),
      minInterval: { date: DAY, month: 31 * DAY }[String(column.type)] ?? 1000,
      axisLabel: { ...labelStyle(), hideOverlap: true, padding: [0, 4], formatter: label },
    },
    depth: LABEL_GAP + LINE_HEIGHT,
    before: room / 2 + 4,
    after: room / 2 + 4,
  };
}

/**
 * ECharts leaves the end of a time axis bare, which among days looks like a day that is missing.
 *
 * @param {Axis} axis
 * @param {number[]} places
 */
export function labelLastDay(axis, places) {
  const [first, last] = extent(places);
  Object.assign(axis.option.axisLabel ?? {}, { showMaxLabel: last - first <= 31 * DAY });
}

/**
 * A tick says no more than sets it apart: the time of day, the day, the month or the year.
 *
 * @param {DataColumn} column
 * @param {number} span
 * @param {Site} site
 */
function tickSpeller({ type }, span, site) {
  const format = (/** @type {Intl.DateTimeFormatOptions} */ options) =>
    momentFormat(type, site, options);
  const time = format({ timeStyle: span < 600_000 ? "medium" : "short" });
  const day = format({ month: "short", day: "numeric" });
  const month = format({ month: "short", year: "numeric" });
  const year = format({ year: "numeric" });
  const clock = momentFormat(
    type,
    { ...site, locale: "en-GB" },
    { dateStyle: "short", timeStyle: "medium" },
  );
  return (/** @type {number} */ millis) => {
    const parts = new Map(
      clock.formatToParts(millis).map((part) => [part.type, Number(part.value)]),
    );
    if (type === "time" || parts.get("hour") || parts.get("minute") || parts.get("second")) {
      return (type === "date" || type === "month" ? day : time).format(millis);
    }
    if (parts.get("day") !== 1 || (type !== "month" && span < 90 * DAY)) {
      return day.format(millis);
    }
    return (parts.get("month") === 1 && span > 4 * YEAR ? year : month).format(millis);
  };
}

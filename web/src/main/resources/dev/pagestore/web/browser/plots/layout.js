// Where the slots of a bar, line or area plot go, and the axes around them.

/** @import { DataColumn } from "../charts/columns.js" */
/** @import { Scene } from "../parts.js" */
/** @import { Series } from "./series.js" */
/** @import { Slot } from "./slots.js" */
import { extent, frame, heightOver, valueAxis } from "./axes.js";
import { widest } from "./lettering.js";
import { lyingNames, standingNames } from "./name-axis.js";
import { isScale, labelLastDay, placeOf, scaleAxis } from "./scale-axis.js";
import { leftOut, seriesOf } from "./series.js";
import { slotsOf, withMissingYears } from "./slots.js";

const MOST_LABELLED_BARS = 60;
/** Up to here, bars of days or months with none missing are named one by one. */
const FEW_BARS = 31;

/** @typedef {ReturnType<typeof layOut>} Layout */

/** @param {Scene} scene */
export function layOut(scene) {
  const [x] = scene.columns("x");
  const isBar = scene.kind === "bar";
  const isHorizontal = isBar && scene.props.horizontal === "true";
  const isStacked = scene.props.stacked === "true";
  const place = (/** @type {number} */ row) => placeOf(x, scene.rows[row][x.index]);
  const rows = [...scene.rows.keys()].filter((row) => isBar || !isScale(x) || place(row) !== null);
  const { shown: series, legend, notes } = seriesOf(scene, rows);
  // Bars that the loader has ranked keep its order, even if they are of days.
  const inOrder = isScale(x) && (!isBar || series.every((one) => isAscending(one.rows.map(place))));
  let slots = slotsOf(scene, x, series);
  const scalePlace = (/** @type {Slot} */ slot) => placeOf(x, slot.cell) ?? 0;
  if (inOrder) {
    slots.sort((a, b) => scalePlace(a) - scalePlace(b));
    slots = isBar && x.type === "year" ? withMissingYears(slots) : slots;
  }
  const isToScale =
    inOrder && (!isBar || (!isHorizontal && !x.isNumber && !isFewAndEven(slots.map(scalePlace))));
  const spans = slots.map((slot) => spansOf(slot, series, isStacked));
  const hasLabels = isHorizontal && legend.length === 0 && slots.length <= MOST_LABELLED_BARS;
  const parts = {
    x,
    series,
    slots,
    spans,
    isBar,
    isHorizontal,
    isStacked,
    isToScale,
    inOrder,
    hasLabels,
  };
  const places = slots.map((slot, i) => (isToScale ? scalePlace(slot) : i));
  return {
    ...parts,
    ...(isHorizontal ? sideways(scene, parts) : upright(scene, parts, places)),
    places,
    legend,
    notes: [...notes, leftOut(scene, scene.rows.length - rows.length, `with no ${x.label}`)],
  };
}

/**
 * @typedef {object} Parts
 * @property {DataColumn} x
 * @property {Series[]} series
 * @property {Slot[]} slots
 * @property {(number[] | null)[][]} spans
 * @property {boolean} isBar
 * @property {boolean} isToScale
 * @property {boolean} inOrder
 * @property {boolean} hasLabels
 */

/**
 * @param {Scene} scene
 * @param {Parts} parts
 * @param {number[]} places
 */
function upright(scene, parts, places) {
  const { x, slots, isBar, isToScale, inOrder } = parts;
  const values = measures(scene, parts, false, scene.height);
  const length = scene.width - values.depth - 12;
  const base = isToScale
    ? scaleAxis(x, places, length, scene.site)
    : lyingNames(
        slots.map(({ cell }) => x.spell(cell)),
        length,
        inOrder,
      );
  if (isToScale && !isBar && x.isNumber && places.length > 1 && places.every(Number.isInteger)) {
    // A line of years should run from edge to edge.
    const [min, max] = extent(places);
    const { interval = 1 } = /** @type {{interval?: number}} */ (base.option);
    // Ticks count from the left edge, so the right one has a label only if it is a tick.
    const axisLabel = { ...base.option.axisLabel, showMaxLabel: (max - min) % interval === 0 };
    Object.assign(base.option, { min, max, axisLabel });
    base.after = widest([x.brief(max)]) / 2;
  }
  if (isToScale && !isBar && x.type === "date" && slots.length > 1) {
    labelLastDay(base, places);
  }
  const height = heightOver(base, scene.height);
  return { ...frame(base, values, scene.width, height), height };
}

/**
 * @param {Scene} scene
 * @param {Parts & {isStacked: boolean}} parts
 */
function sideways(scene, parts) {
  const { x, slots, series, hasLabels, isStacked } = parts;
  const names = slots.map(({ cell }) => x.spell(cell));
  const base = standingNames(names, scene, isStacked ? 26 : Math.max(26, series.length * 12 + 10));
  const values = measures(scene, parts, true, scene.width - base.depth);
  if (hasLabels) {
    // Each bar says its own value, so the axis has nothing to add.
    const [{ column, rows }] = series;
    const ends = parts.spans.flat().flatMap((span) => span ?? []);
    Object.assign(
      values.option,
      { show: false },
      values.option.type === "value" && { max: extent([0, ...ends])[1] || 1 },
    );
    values.after = widest(rows.map((row) => column.bare(scene.rows[row][column.index]))) + 8;
    values.depth = 0;
    base.option.axisLine = { ...base.option.axisLine, onZero: true };
  }
  return { ...frame(values, base, scene.width, base.height), height: base.height };
}

/**
 * @param {Scene} scene
 * @param {Parts} parts
 * @param {boolean} lies
 * @param {number} length
 */
function measures(scene, { spans }, lies, length) {
  const ends = spans.flat().flatMap((span) => (span ? [span[1]] : []));
  const isLog = scene.props.logScale === "true";
  return valueAxis(scene.columns("y")[0], ends, {
    lies,
    length,
    isLog,
    fromZero: scene.kind !== "line",
  });
}

/**
 * Where each series starts and ends in a slot. Gains stack up from zero, and losses down.
 *
 * @param {Slot} slot
 * @param {Series[]} series
 * @param {boolean} isStacked
 */
function spansOf(slot, series, isStacked) {
  const reached = { gains: 0, losses: 0 };
  return series.map((one, s) => {
    const row = slot.rows[s];
    const value = row === undefined ? null : one.value(row);
    if (value === null) {
      return null;
    }
    const side = value < 0 ? "losses" : "gains";
    const start = isStacked ? reached[side] : 0;
    reached[side] = start + value;
    return [start, start + value];
  });
}

/** @param {(number | null)[]} places */
function isAscending(places) {
  return places.every((place, i) => place !== null && (i === 0 || place > Number(places[i - 1])));
}

/** @param {number[]} places */
function isFewAndEven(places) {
  const [least, most] = extent(places.slice(1).map((place, i) => place - places[i]));
  // Months differ in length by a ninth.
  return places.length < 2 || (places.length <= FEW_BARS && most <= least * 1.15);
}

/** @import { DataColumn } from "../charts/columns.js" */
/** @import { EChartsOption, XAXisComponentOption, YAXisComponentOption } from "../echarts.js" */
/** @import { Box } from "../parts.js" */
import { themeColor } from "../page/theme.js";
import { labelStyle, LINE_HEIGHT, widest } from "./lettering.js";

/** Between an axis and its labels. */
export const LABEL_GAP = 8;
const EDGE = 2;

/**
 * An axis and the room that its labels need.
 *
 * @typedef {object} Axis
 * @property {XAXisComponentOption & YAXisComponentOption} option
 * @property {number} depth away from the plot
 * @property {number} before past the left end of an axis that lies
 * @property {number} after past its right end
 */

/**
 * @param {DataColumn} column spells the ticks
 * @param {number[]} values
 * @param {object} shape
 * @param {boolean} shape.lies
 * @param {number} shape.length about how long it will be
 * @param {boolean} [shape.fromZero] as a length must be, to be read
 * @param {boolean} [shape.isLog]
 * @returns {Axis}
 */
export function valueAxis(column, values, { lies, length, fromZero = false, isLog = false }) {
  let [low, high] = extent(values);
  if (!isLog && (fromZero || (column.type !== "year" && low < high / 2))) {
    [low, high] = [Math.min(low, 0), Math.max(high, 0)];
  }
  const room = lies
    ? widest([low, high].map((end) => column.brief(Number(end.toPrecision(3))))) + 48
    : 48;
  const count = Math.max(2, Math.min(8, Math.floor(length / room)));
  const ticks = isLog
    ? powers(low, high, fromZero)
    : roundTicks(low, high, count, values.every(Number.isInteger));
  const labels = ticks.map((tick) => column.brief(tick));
  return {
    option: {
      ...(isLog
        ? { type: "log", splitNumber: ticks.length - 1 }
        : { type: "value", interval: Number((ticks[1] - ticks[0]).toPrecision(3)) }),
      min: ticks[0],
      max: ticks.at(-1),
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: {
        ...labelStyle(),
        hideOverlap: true,
        formatter: (/** @type {number} */ tick) => column.brief(tick),
      },
      splitLine: { lineStyle: { color: themeColor("rule") } },
    },
    depth: LABEL_GAP + (lies ? LINE_HEIGHT : widest(labels)),
    before: widest(labels.slice(0, 1)) / 2,
    after: widest(labels.slice(-1)) / 2,
  };
}

/** The look of the axis that bars and lines stand on. */
export function baseline() {
  return {
    axisLine: { show: true, onZero: false, lineStyle: { color: themeColor("rule") } },
    axisTick: { show: false },
    splitLine: { show: false },
  };
}

/**
 * Deep labels make a plot taller, and do not squeeze it.
 *
 * @param {Axis} lying
 * @param {number} height
 */
export function heightOver(lying, height) {
  return height + Math.max(0, lying.depth - 40);
}

/**
 * Puts two axes in a space.
 *
 * @param {Axis} lying
 * @param {Axis} standing
 * @param {number} width
 * @param {number} height
 * @returns {{box: Box, option: EChartsOption}}
 */
export function frame(lying, standing, width, height) {
  const left = Math.ceil(Math.max(standing.depth, lying.before)) + EDGE;
  const right = Math.ceil(Math.max(lying.after, 4)) + EDGE;
  const top = 10;
  const bottom = Math.ceil(lying.depth) + EDGE;
  return {
    box: { x: left, y: top, width: width - left - right, height: height - top - bottom },
    option: { grid: { left, right, top, bottom }, xAxis: lying.option, yAxis: standing.option },
  };
}

/**
 * @param {Box} box
 * @param {number[]} point
 */
export function isInside({ x, y, width, height }, [pointX, pointY]) {
  return pointX >= x && pointX <= x + width && pointY >= y && pointY <= y + height;
}

/**
 * The least and the greatest.
 *
 * @param {number[]} values
 */
export function extent(values) {
  return values.length === 0
    ? [0, 1]
    : [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} count the most steps that there is room for, about
 * @param {boolean} isWhole
 */
function roundTicks(low, high, count, isWhole) {
  // Closer than this, a double could not tell one tick from the next.
  const span = Math.max(high - low, Math.abs(high) * 1e-9) || 1;
  const rough = Math.max(span / count, isWhole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const factors = isWhole && power < 10 ? [1, 2, 5] : [1, 2, 2.5, 5];
  const step = power * (factors.find((factor) => power * factor >= rough) ?? 10);
  const first = Math.floor(low / step + 1e-9);
  const steps = Math.max(1, Math.ceil(high / step - 1e-9) - first);
  return Array.from({ length: steps + 1 }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

/**
 * @param {number} low
 * @param {number} high
 * @param {boolean} startsBelow so that the least bar has a length too
 */
function powers(low, high, startsBelow) {
  const least = Math.log10(low > 0 ? low : 1);
  const first = startsBelow ? Math.ceil(least) - 1 : Math.floor(least);
  const steps = Math.max(1, Math.ceil(Math.log10(high)) - first);
  return Array.from({ length: steps + 1 }, (_, i) => Number(`1e${first + i}`));
}

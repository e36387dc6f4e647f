// Axes of categories. ECharts keeps names as keys of plain objects, where "hasOwnProperty" breaks
// it, so it is only ever given their positions.

/** @import { Axis } from "./axes.js" */
import { baseline, LABEL_GAP } from "./axes.js";
import { fitted, labelStyle, LINE_HEIGHT, widest, wrapped } from "./lettering.js";

const SLANT_DEGREES = 45;
const SLANT = Math.SQRT1_2;
const LONGEST_SLANTED = 220;
const ROW_HEIGHT = 26;
const TALLEST = 1600;

/**
 * Names side by side: level if they fit, else wrapped, else slanted, else every so many.
 *
 * @param {string[]} names
 * @param {number} length
 * @param {boolean} inOrder whether a reader can tell those left out, as with years
 * @returns {Axis}
 */
export function lyingNames(names, length, inOrder) {
  const slot = length / names.length;
  if (slot >= LINE_HEIGHT) {
    const lines = names.map((name) => wrapped(name, slot - 6));
    const most = Math.max(...lines.map((name) => name.length));
    if (most <= 3 && widest(lines.flat()) <= slot - 6) {
      const depth = LABEL_GAP + most * LINE_HEIGHT;
      return { option: optionOf(names, 1, (i) => lines[i].join("\n")), depth, before: 0, after: 0 };
    }
    if (!inOrder) {
      return slanted(names, slot);
    }
  }
  const sample = names.filter((_, i) => i % Math.ceil(names.length / 200) === 0);
  const width = Math.min(widest(sample) + 4, length / 3);
  const option = optionOf(names, Math.ceil((width + 12) / slot), (i) => fitted(names[i], width, 1));
  const overhang = (width - slot) / 2;
  return { option, depth: LABEL_GAP + LINE_HEIGHT, before: overhang, after: overhang };
}

/**
 * Names one under another, and the height of a plot that has room for them.
 *
 * @param {string[]} names
 * @param {{width: number, height: number}} room
 * @param {number} least height of a row
 * @returns {Axis & {height: number}}
 */
export function standingNames(names, room, least = ROW_HEIGHT) {
  const margins = 36;
  const width = Math.min(room.width * 0.42, 280);
  const needsTwoLines = names.length <= TALLEST / ROW_HEIGHT && widest(names) > width;
  const wanted = names.length * Math.max(least, needsTwoLines ? 2 * LINE_HEIGHT + 6 : 0);
  const height = Math.max(room.height, Math.min(wanted, TALLEST) + margins);
  const slot = (height - margins) / names.length;
  const every = Math.ceil(LINE_HEIGHT / slot);
  const lines = Math.max(1, Math.min(3, Math.floor(slot / LINE_HEIGHT)));
  const labels = names.map((name, i) => (i % every === 0 ? fitted(name, width, lines) : ""));
  const option = { ...optionOf(names, every, (i) => labels[i]), inverse: true };
  return { option, depth: LABEL_GAP + widest(labels), before: 0, after: 0, height };
}

/**
 * @param {string[]} names
 * @param {number} slot
 * @returns {Axis}
 */
function slanted(names, slot) {
  const lines = slot * SLANT * 0.85 >= 2 * LINE_HEIGHT ? 2 : 1;
  const labels = names.map((name) => {
    const short = wrapped(name, LONGEST_SLANTED / 2);
    return short.length <= lines && widest(short) <= LONGEST_SLANTED
      ? short.join("\n")
      : fitted(name, LONGEST_SLANTED, lines);
  });
  const reach = (/** @type {string} */ label) => (widest([label]) + lines * LINE_HEIGHT) * SLANT;
  // The corner of a second line would reach into the bars.
  const margin = LABEL_GAP + (labels.some((label) => label.includes("\n")) ? LINE_HEIGHT / 2 : 0);
  return {
    option: optionOf(names, 1, (i) => labels[i], { rotate: SLANT_DEGREES, margin }),
    depth: margin + Math.max(...labels.map(reach)),
    // The slots narrow as this margin grows, so less than their width is counted on.
    before: Math.max(...labels.map((label, i) => reach(label) - (i + 0.5) * slot * 0.7)),
    after: 0,
  };
}

/**
 * @param {string[]} names
 * @param {number} every
 * @param {(position: number) => string} label
 * @param {{rotate: number, margin: number}} [slant]
 * @returns {Axis["option"]}
 */
function optionOf(names, every, label, slant) {
  return {
    type: "category",
    data: names.map((_, i) => String(i)),
    ...baseline(),
    axisLabel: {
      ...labelStyle(),
      interval: every - 1,
      ...slant,
      formatter: (/** @type {string} */ position) => label(Number(position)),
    },
  };
}

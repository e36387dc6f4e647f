/** @import { ECharts } from "../echarts.js" */
/** @import { Drawing, Mark, Scene } from "../parts.js" */
/** @import { Layout } from "./layout.js" */
import { isInside } from "./axes.js";

/**
 * All of a bar, line or area plot but its series: each slot is a mark.
 *
 * @param {Scene} scene
 * @param {Layout} layout
 * @param {number} band how wide a slot is pointed out
 * @param {number} thickness of bars that stand abreast, or 0
 * @returns {Omit<Drawing, "option" | "pointer">}
 */
export function slotMarks(scene, layout, band, thickness) {
  const { slots, places, box, isHorizontal, legend, notes, height, x } = layout;
  const [y, ...others] = scene.columns("y");
  const hasOneUnit = others.every((other) => other.declared.unit === y.declared.unit);
  const unit =
    hasOneUnit && y.declared.unit ? (others.length > 0 ? y.declared.unit : y.heading) : undefined;
  return {
    height,
    legend,
    notes,
    captions: isHorizontal
      ? { bottom: unit }
      : { top: unit, bottom: x.type === "number" && layout.isToScale ? x.heading : undefined },
    marks: slots.length,
    mark: (chart, index) => markOf(scene, layout, chart, index, band, thickness),
    markAt(chart, point) {
      // A label counts as part of its bar.
      const reach = isHorizontal ? { ...box, x: 0, width: scene.width } : { ...box, height };
      const along = point[isHorizontal ? 1 : 0];
      return isInside(reach, point) && slots.length > 0
        ? nearest(places.length, (i) => pixelAlong(chart, layout, i) - along)
        : undefined;
    },
  };
}

/**
 * @param {Scene} scene
 * @param {Layout} layout
 * @param {ECharts} chart
 * @param {number} index
 * @param {number} band
 * @param {number} thickness
 * @returns {Mark}
 */
function markOf(scene, layout, chart, index, band, thickness) {
  const { series, slots, spans, box, isHorizontal, x } = layout;
  const centre = pixelAlong(chart, layout, index);
  const across = (/** @type {number} */ value) =>
    chart.convertToPixel(isHorizontal ? { xAxisIndex: 0 } : { yAxisIndex: 0 }, value);
  const present = series.flatMap((one, s) => {
    const row = slots[index].rows[s];
    return row === undefined ? [] : [{ ...one, s, row, span: spans[index][s] }];
  });
  return {
    title: x.spell(slots[index].cell),
    lines: present.map(({ label, color, column, row }) => ({
      label,
      color,
      value: column.spell(scene.rows[row][column.index]),
    })),
    rows: present.map(({ row }) => row),
    box: isHorizontal
      ? { ...box, y: centre - band / 2, height: band }
      : { ...box, x: centre - band / 2, width: band },
    dots: layout.isBar
      ? []
      : present.flatMap(({ span, color }) =>
          span ? [{ x: centre, y: across(span[1]), color }] : [],
        ),
    rowAt(point) {
      const [along, up] = isHorizontal ? [point[1], point[0]] : point;
      const distances = present.map(({ s, span }) => {
        if (thickness > 0) {
          return Math.abs(centre + (s - (series.length - 1) / 2) * thickness - along);
        }
        const [start, end] = (span ?? []).map((value) => across(value) - up);
        return !span ? Infinity : layout.isStacked && start * end <= 0 ? 0 : Math.abs(end);
      });
      return present[distances.indexOf(Math.min(...distances))]?.row;
    },
  };
}

/**
 * @param {ECharts} chart
 * @param {Layout} layout
 * @param {number} index
 */
function pixelAlong(chart, { isHorizontal, places }, index) {
  return chart.convertToPixel(isHorizontal ? { yAxisIndex: 0 } : { xAxisIndex: 0 }, places[index]);
}

/**
 * @param {number} count
 * @param {(index: number) => number} offset from the pointer, which grows with the index
 */
function nearest(count, offset) {
  let [low, high] = [0, count - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    [low, high] = offset(middle) < 0 ? [middle, high] : [low, middle];
  }
  return Math.abs(offset(low)) <= Math.abs(offset(high)) ? low : high;
}

/** @import { SeriesOption } from "../echarts.js" */
/** @import { Drawing, Scene } from "../parts.js" */
import { extent } from "./axes.js";
import { FADED } from "./colors.js";
import { layOut } from "./layout.js";
import { labelStyle } from "./lettering.js";
import { slotMarks } from "./slot-marks.js";

const THICKEST = 56;

/**
 * @param {Scene} scene
 * @returns {Drawing}
 */
export function bars(scene) {
  const layout = layOut(scene);
  const { series, slots, places, box, isHorizontal, isStacked, isToScale } = layout;
  const [step] = extent(places.slice(1).map((place, i) => place - places[i]));
  const [first, last] = extent(places);
  const steps = isToScale ? (last - first) / step + 2 : slots.length;
  const band = (isHorizontal ? box.height : box.width) / steps;
  const abreast = isStacked ? 1 : series.length;
  const thickness = Math.max(1, Math.min(THICKEST, (band * 0.72) / abreast));
  const round = isStacked || thickness < 8 ? 0 : 3;

  /** @type {SeriesOption[]} */
  const drawn = series.map(({ color, column, value }, s) => ({
    type: "bar",
    stack: isStacked ? "all" : undefined,
    barWidth: thickness,
    barGap: 0,
    itemStyle: { color },
    label: {
      ...labelStyle(),
      show: layout.hasLabels,
      position: "right",
      // It would fade with its bar, though it is what one reads to choose the next.
      opacity: 1,
      formatter({ dataIndex }) {
        const row = slots[dataIndex].rows[s];
        return row === undefined ? "" : column.bare(scene.rows[row][column.index]);
      },
    },
    data: slots.map(({ rows: { [s]: row } }, i) => {
      const size = (row === undefined ? null : value(row)) ?? "-";
      const [near, far] = Number(size) < 0 ? [round, 0] : [0, round];
      return {
        value: isToScale ? [places[i], size] : size,
        itemStyle: {
          opacity: row !== undefined && scene.isFaded(row) ? FADED : 1,
          borderRadius: isHorizontal ? [near, far, far, near] : [far, far, near, near],
        },
      };
    }),
  }));
  return {
    ...slotMarks(scene, layout, band, isStacked ? 0 : thickness),
    option: { ...layout.option, series: drawn },
    pointer: "band",
  };
}

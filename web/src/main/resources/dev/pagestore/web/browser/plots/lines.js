/** @import { SeriesOption } from "../echarts.js" */
/** @import { Drawing, Scene } from "../parts.js" */
/** @import { Layout } from "./layout.js" */
import { FADED } from "./colors.js";
import { layOut } from "./layout.js";
import { slotMarks } from "./slot-marks.js";

/** Points get dots while each has this many pixels to itself. */
const ROOM_FOR_A_DOT = 18;

/**
 * Lines, and areas, which are lines filled in.
 *
 * @param {Scene} scene
 * @returns {Drawing}
 */
export function lines(scene) {
  const layout = layOut(scene);
  return {
    ...slotMarks(scene, layout, 0, 0),
    option: { ...layout.option, series: layout.series.map((_, s) => line(scene, layout, s)) },
    pointer: "rule",
  };
}

/**
 * @param {Scene} scene
 * @param {Layout} layout
 * @param {number} s
 * @returns {SeriesOption}
 */
function line(scene, { series, slots, places, box, isStacked }, s) {
  const { color, value, rows } = series[s];
  // A line runs on past a slot that only other series have, but breaks at its own null.
  const points = slots.flatMap(({ rows: { [s]: row } }, i) =>
    row === undefined && !isStacked
      ? []
      : [
          {
            row,
            place: places[i],
            size: (row === undefined ? null : value(row)) ?? (isStacked ? 0 : null),
          },
        ],
  );
  const hasRoom = scene.kind === "line" && box.width / slots.length >= ROOM_FOR_A_DOT;
  const isWhollyPicked = rows.every(scene.isPicked);
  const opacity = rows.every(scene.isFaded) ? FADED : 1;
  const data = points.map(({ row, place, size }, i) => {
    const isAlone = [i - 1, i + 1].every((other) => (points[other]?.size ?? null) === null);
    const isPicked = row !== undefined && scene.isPicked(row) && !isWhollyPicked;
    const symbol = hasRoom || isAlone || isPicked ? "circle" : "none";
    return { value: [size ?? "-", place], symbol, symbolSize: isPicked ? 12 : 6 };
  });
  return {
    type: "line",
    stack: isStacked ? "all" : undefined,
    // ECharts stacks the first number of a point, whichever axis it is for.
    encode: { x: 1, y: 0 },
    showAllSymbol: true,
    itemStyle: { color, opacity },
    lineStyle: { width: points.length > box.width / 2 ? 1.25 : 2, opacity, join: "round" },
    areaStyle: scene.kind === "area" ? { opacity: opacity * (isStacked ? 0.55 : 0.18) } : undefined,
    data,
  };
}

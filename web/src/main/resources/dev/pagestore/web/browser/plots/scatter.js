/** @import { DataColumn } from "../charts/columns.js" */
/** @import { ECharts } from "../echarts.js" */
/** @import { Drawing, Scene } from "../parts.js" */
import { frame, heightOver, valueAxis } from "./axes.js";
import { FADED } from "./colors.js";
import { lyingNames } from "./name-axis.js";
import { isScale, placeOf, scaleAxis } from "./scale-axis.js";
import { leftOut, seriesOf } from "./series.js";

/** How near, in pixels, the pointer must be to a point. */
const REACH = 20;
const CROWD = 1000;

/**
 * @param {Scene} scene
 * @returns {Drawing}
 */
export function scatter(scene) {
  const [x] = scene.columns("x");
  const ys = scene.columns("y");
  const [naming] = scene.columns("label");
  const cells = scene.rows.map((row) => row[x.index]);
  const names = new Map([...new Set(cells)].map((cell, i) => [cell, i]));
  const places = cells.map((cell) => (isScale(x) ? placeOf(x, cell) : (names.get(cell) ?? null)));
  const rows = [...places.keys()].filter((row) => places[row] !== null);
  const { shown, legend, notes } = seriesOf(scene, rows);
  const clouds = shown.map((series) =>
    series.rows.flatMap((row) => {
      const value = series.value(row);
      return value === null ? [] : [{ series, row, at: [Number(places[row]), value] }];
    }),
  );
  const points = clouds.flat().sort((a, b) => a.at[0] - b.at[0]);
  const isLog = scene.props.logScale === "true";
  const standing = valueAxis(
    ys[0],
    points.map(({ at }) => at[1]),
    { lies: false, length: scene.height, isLog },
  );
  const length = scene.width - standing.depth - 12;
  const lying = isScale(x)
    ? scaleAxis(
        x,
        points.map(({ at }) => at[0]),
        length,
        scene.site,
      )
    : lyingNames(
        [...names.keys()].map((cell) => x.spell(cell)),
        length,
        false,
      );
  const height = heightOver(lying, scene.height);
  const isCrowded = points.length > CROWD;
  /** @type {number[][] | undefined} */
  let pixels;
  const pixelsIn = (/** @type {ECharts} */ chart) =>
    (pixels ??= points.map(({ at }) => chart.convertToPixel({ gridIndex: 0 }, at)));

  return {
    option: {
      ...frame(lying, standing, scene.width, height).option,
      series: clouds.map((cloud, s) => ({
        type: "scatter",
        clip: false,
        symbolSize: isCrowded ? 4 : 8,
        itemStyle: { color: shown[s].color, opacity: isCrowded ? 0.55 : 0.8 },
        data: cloud.map(({ row, at }) =>
          scene.isFaded(row) ? { value: at, itemStyle: { opacity: FADED / 2 } } : at,
        ),
      })),
    },
    height,
    legend,
    captions: { top: ys.length === 1 ? ys[0].heading : undefined, bottom: x.heading },
    notes: [...notes, leftOut(scene, scene.rows.length - rows.length, `with no ${x.label}`)],
    pointer: "none",
    marks: points.length,
    mark(chart, index) {
      const { series, row } = points[index];
      const [left, top] = pixelsIn(chart)[index];
      const spelt = (/** @type {DataColumn} */ column) =>
        column.spell(scene.rows[row][column.index]);
      return {
        title: [naming && spelt(naming), legend.length > 0 && series.label]
          .filter(Boolean)
          .join(" · "),
        lines: [x, series.column].map((column) => ({ label: column.label, value: spelt(column) })),
        rows: [row],
        box: { x: left, y: top, width: 0, height: 0 },
        dots: [{ x: left, y: top, color: series.color }],
      };
    },
    markAt(chart, [left, top]) {
      const distances = pixelsIn(chart).map((pixel) => Math.hypot(pixel[0] - left, pixel[1] - top));
      const index = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), REACH));
      return index < 0 ? undefined : index;
    },
  };
}

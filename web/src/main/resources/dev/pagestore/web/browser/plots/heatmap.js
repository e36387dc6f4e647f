/** @import { DataColumn } from "../charts/columns.js" */
/** @import { Drawing, Scene } from "../parts.js" */
import { numberOf } from "../charts/columns.js";
import { contrast, mix, themeColor } from "../page/theme.js";
import { extent, frame, isInside } from "./axes.js";
import { palette } from "./colors.js";
import { labelStyle, LINE_HEIGHT, widest } from "./lettering.js";
import { lyingNames, standingNames } from "./name-axis.js";
import { isScale, placeOf } from "./scale-axis.js";
import { leftOut } from "./series.js";

const MOST_LABELLED = 400;

/**
 * @param {Scene} scene
 * @returns {Drawing}
 */
export function heatmap(scene) {
  const [x, y, value] = ["x", "y", "value"].map((prop) => scene.columns(prop)[0]);
  const [across, down] = [x, y].map((column) => positionsOf(scene, column));
  const filled = scene.rows.flatMap((row, index) => {
    const size = numberOf(row[value.index]);
    const at = [across.positions[index], down.positions[index]];
    return size === null ? [] : [{ row: index, size, at, cell: row[value.index] }];
  });
  const byPlace = new Map(filled.map((tile) => [String(tile.at), tile]));
  const tiles = [...byPlace.values()].sort((a, b) => a.at[1] - b.at[1] || a.at[0] - b.at[0]);
  const standing = standingNames(
    down.names,
    { width: scene.width * 0.8, height: scene.height - 24 },
    20,
  );
  const lying = lyingNames(across.names, scene.width - standing.depth - 12, isScale(x));
  const height = standing.height + Math.max(0, lying.depth - 24);
  const { box, option } = frame(lying, standing, scene.width, height);
  const [wide, tall] = [box.width / across.names.length, box.height / down.names.length];
  const [low, high] = extent(tiles.map(({ size }) => size));
  const shade = shades(low, high);
  const hasLabels =
    tiles.length <= MOST_LABELLED &&
    tall >= LINE_HEIGHT + 4 &&
    widest(tiles.map(({ cell }) => value.bare(cell))) + 8 <= wide;

  return {
    option: {
      ...option,
      // ECharts draws no heatmap without one; each tile has its own colour all the same.
      visualMap: { show: false, min: low, max: high },
      series: {
        type: "heatmap",
        itemStyle: {
          borderColor: themeColor("surface"),
          borderWidth: Math.min(wide, tall) > 8 ? 2 : 0,
        },
        label: {
          ...labelStyle(),
          show: hasLabels,
          formatter: ({ dataIndex }) => value.bare(tiles[dataIndex].cell),
        },
        data: tiles.map(({ at, size }) => {
          const color = shade(size);
          const ink = contrast(color, "#ffffff") >= 4.5 ? "#ffffff" : "#000000";
          return { value: [...at, size], itemStyle: { color }, label: { color: ink } };
        }),
      },
    },
    height,
    scale: {
      low: value.spell(low),
      high: value.spell(high),
      colors: Array.from({ length: 21 }, (_, i) => shade(low + ((high - low) * i) / 20)),
    },
    notes: [leftOut(scene, filled.length - tiles.length, "whose tile a later row has too")],
    pointer: "frame",
    marks: tiles.length,
    mark(_, index) {
      const { row, at, cell } = tiles[index];
      return {
        title: `${down.names[at[1]]} · ${across.names[at[0]]}`,
        lines: [{ label: value.label, value: value.spell(cell) }],
        rows: [row],
        box: { x: box.x + at[0] * wide, y: box.y + at[1] * tall, width: wide, height: tall },
      };
    },
    markAt(_, point) {
      const at = [(point[0] - box.x) / wide, (point[1] - box.y) / tall].map(Math.floor);
      const tile = byPlace.get(String(at));
      return tile && isInside(box, point) ? tiles.indexOf(tile) : undefined;
    },
  };
}

/**
 * A column's values, in their own order if they have one and else as they come, and each row's.
 *
 * @param {Scene} scene
 * @param {DataColumn} column
 */
function positionsOf({ rows }, column) {
  const cells = [...new Set(rows.map((row) => row[column.index]))];
  if (isScale(column)) {
    cells.sort((a, b) => Number(placeOf(column, a)) - Number(placeOf(column, b)));
  }
  const byCell = new Map(cells.map((cell, i) => [cell, i]));
  return {
    names: cells.map((cell) => column.spell(cell)),
    positions: rows.map((row) => byCell.get(row[column.index]) ?? 0),
  };
}

/**
 * One hue from pale to full; or, for values on both sides of zero, one hue for each side.
 *
 * @param {number} low
 * @param {number} high
 */
function shades(low, high) {
  const [above, below] = palette();
  const surface = themeColor("surface");
  return (/** @type {number} */ size) => {
    const isTwoSided = low < 0 && high > 0;
    const share = isTwoSided ? Math.abs(size) / Math.max(high, -low) : (size - low) / (high - low);
    return mix(
      surface,
      isTwoSided && size < 0 ? below : above,
      0.08 + 0.92 * (Number.isNaN(share) ? 1 : share),
    );
  };
}

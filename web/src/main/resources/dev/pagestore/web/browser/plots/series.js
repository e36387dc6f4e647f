/** @import { DataColumn } from "../charts/columns.js" */
/** @import { Scene } from "../parts.js" */
import { numberOf } from "../charts/columns.js";
import { nth, palette } from "./colors.js";

/** More could not be told apart. */
const MOST_GROUPS = 20;

/**
 * One `y` column of the rows that share a value of the `series` column.
 *
 * @typedef {object} Series
 * @property {string} name
 * @property {string} label
 * @property {string} color
 * @property {DataColumn} column
 * @property {number[]} rows
 * @property {(row: number) => number | null} value
 */

/**
 * Splits rows into series. All are in the legend; those that are switched off are not shown.
 *
 * @param {Scene} scene
 * @param {number[]} rows
 */
export function seriesOf(scene, rows) {
  const columns = scene.columns("y");
  const [splitter] = scene.columns("series");
  const isLog = scene.props.logScale === "true";
  const groups = groupsOf(scene, rows, splitter);
  const all = groups.slice(0, MOST_GROUPS).flatMap((members) =>
    columns.map((column) => {
      const cell = splitter ? scene.rows[members[0]][splitter.index] : null;
      const parts = [splitter?.spell(cell), (!splitter || columns.length > 1) && column.label];
      return {
        name: columns.length > 1 ? JSON.stringify([cell, column.name]) : JSON.stringify(cell),
        label: parts.filter(Boolean).join(" · "),
        column,
        rows: members,
        value(/** @type {number} */ row) {
          const value = numberOf(scene.rows[row][column.index]);
          return isLog && value !== null && value <= 0 ? null : value;
        },
      };
    }),
  );
  const colors = splitter
    ? scene.colors.of(
        splitter.name,
        all.map(({ name }) => name),
      )
    : all.map((_, i) => nth(palette(), i));
  /** @type {Series[]} */
  const series = all.map((one, i) => ({ ...one, color: colors[i] }));
  const hasLegend = Boolean(splitter) || series.length > 1;
  const isUndrawn = (/** @type {number} */ row) =>
    series.some(
      ({ column, value }) => scene.rows[row][column.index] !== null && value(row) === null,
    );
  const count = groups.length.toLocaleString(scene.site.locale);
  return {
    shown: series.filter(({ name }) => !hasLegend || !scene.hidden.has(name)),
    legend: hasLegend ? series : [],
    notes: [
      groups.length > MOST_GROUPS ? `Shows the first ${MOST_GROUPS} of ${count} series.` : "",
      leftOut(scene, rows.filter(isUndrawn).length, "whose value has no place on this axis"),
    ],
  };
}

/**
 * @param {Scene} scene
 * @param {number} count
 * @param {string} reason
 */
export function leftOut(scene, count, reason) {
  const rows = `${count.toLocaleString(scene.site.locale)} ${count === 1 ? "row" : "rows"}`;
  return count > 0 ? `Leaves out ${rows} ${reason}.` : "";
}

/**
 * @param {Scene} scene
 * @param {number[]} rows
 * @param {DataColumn | undefined} splitter
 */
function groupsOf(scene, rows, splitter) {
  /** @type {Map<unknown, number[]>} */
  const groups = new Map();
  for (const row of rows) {
    const cell = splitter && scene.rows[row][splitter.index];
    const group = groups.get(cell) ?? [];
    groups.set(cell, group);
    group.push(row);
  }
  return [...groups.values()];
}

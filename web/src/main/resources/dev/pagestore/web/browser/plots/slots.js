/** @import { DataColumn } from "../charts/columns.js" */
/** @import { Scene } from "../parts.js" */
/** @import { Cell } from "../protocol.js" */
/** @import { Series } from "./series.js" */

const LONGEST_RUN_OF_YEARS = 500;

/**
 * A place along the x axis, with the row that each series has there.
 *
 * @typedef {object} Slot
 * @property {Cell} cell
 * @property {(number | undefined)[]} rows
 */

/**
 * Lines the series up, in the order of the rows. A value of x that a series has twice gets two
 * slots, so that no row hides another.
 *
 * @param {Scene} scene
 * @param {DataColumn} x
 * @param {Series[]} series
 * @returns {Slot[]}
 */
export function slotsOf(scene, x, series) {
  /** @type {Map<Cell, (Slot & {first: number})[]>} */
  const byCell = new Map();
  series.forEach(({ rows }, s) => {
    /** @type {Map<Cell, number>} */
    const seen = new Map();
    for (const row of rows) {
      const cell = scene.rows[row][x.index];
      const turn = seen.get(cell) ?? 0;
      const slots = byCell.get(cell) ?? [];
      seen.set(cell, turn + 1);
      byCell.set(cell, slots);
      const slot = (slots[turn] ??= { cell, rows: series.map(() => undefined), first: row });
      slot.rows[s] = row;
      slot.first = Math.min(slot.first, row);
    }
  });
  return [...byCell.values()].flat().sort((a, b) => a.first - b.first);
}

/**
 * A year without rows keeps its place among bars.
 *
 * @param {Slot[]} slots in the order of their years
 */
export function withMissingYears(slots) {
  if (Number(slots.at(-1)?.cell) - Number(slots[0]?.cell) > LONGEST_RUN_OF_YEARS) {
    return slots;
  }
  return slots.flatMap((slot, i) => {
    const year = Number(slot.cell);
    const length = Number(slots[i + 1]?.cell ?? year) - year - 1;
    return [slot, ...Array.from({ length }, (_, n) => ({ cell: year + n + 1, rows: [] }))];
  });
}

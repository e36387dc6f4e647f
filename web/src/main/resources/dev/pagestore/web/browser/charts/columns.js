/** @import { Cell, Column, Data, Props, Site } from "../protocol.js" */
import { isMoment, momentSpeller } from "./moments.js";
import { numberSpellers } from "./numbers.js";

export const NO_VALUE = "–";

/** A column of a chart's data, which spells its cells for the visitor. */
export class DataColumn {
  /** @type {(cell: Cell) => string} */
  #spell = String;
  /** @type {((value: number) => string) | undefined} */
  #brief;

  /**
   * @param {Data} data
   * @param {number} index
   * @param {Site} site
   */
  constructor(data, index, site) {
    /** @type {Column} */
    const column = data.columns[index];
    this.index = index;
    this.declared = column;
    this.name = column.name;
    this.label = column.label;
    this.type = column.type;
    this.isNumber = column.type === "number" || column.type === "year";
    const cells = data.rows.map((row) => row[index]);
    if (this.isNumber) {
      ({ whole: this.#spell, brief: this.#brief } = numberSpellers(column, cells, site.locale));
    } else if (isMoment(column.type)) {
      this.#spell = momentSpeller(column.type, cells, site);
    } else if (column.type === "boolean") {
      this.#spell = (cell) => (cell ? "Yes" : "No");
    }
  }

  /** The label with the unit, for a heading over bare numbers. */
  get heading() {
    return this.declared.unit ? `${this.label} (${this.declared.unit})` : this.label;
  }

  /**
   * A cell without its unit.
   *
   * @param {Cell} cell
   */
  bare(cell) {
    return cell === null ? NO_VALUE : this.#spell(cell);
  }

  /** @param {Cell} cell */
  spell(cell) {
    const { unit } = this.declared;
    return unit && cell !== null ? `${this.bare(cell)}\u00a0${unit}` : this.bare(cell);
  }

  /**
   * A tick of an axis.
   *
   * @param {number} value
   */
  brief(value) {
    return this.#brief?.(value) ?? this.bare(value);
  }
}

/**
 * @param {Data} data
 * @param {Site} site
 */
export function columnsOf(data, site) {
  return data.columns.map((_, index) => new DataColumn(data, index, site));
}

/**
 * The columns that a prop names, in its order.
 *
 * @param {DataColumn[]} columns
 * @param {Props} props
 * @param {string} prop
 */
export function namedBy(columns, props, prop) {
  const list = props[prop] ?? "";
  // A table's own column may have a comma in its name.
  const names = columns.some((column) => column.name === list) ? [list] : list.split(",");
  return names.flatMap((name) => columns.filter((column) => column.name === name));
}

/**
 * A cell as a number to draw, or null if it has no place on an axis.
 *
 * @param {Cell} cell
 */
export function numberOf(cell) {
  return cell !== null && Number.isFinite(Number(cell)) ? Number(cell) : null;
}

import { isDark, themeColor } from "../page/theme.js";

// Neighbours differ in lightness as well as hue, for those who see few hues.
const LIGHT = [
  "#2f62d9",
  "#e8890c",
  "#0f9d8a",
  "#d6456f",
  "#7f56d9",
  "#4aa8e0",
  "#8a6a3b",
  "#7aa329",
  "#c65bc0",
  "#6b778c",
];
const DARK = [
  "#6b96f5",
  "#f5a742",
  "#35c4ae",
  "#f0759a",
  "#a98af5",
  "#7fcdf5",
  "#c2a06c",
  "#a3c95a",
  "#e08adb",
  "#97a3b8",
];

export const FADED = 0.25;

/** The series' colours: the accent, in place of the one that is most like it, and then the rest. */
export function palette() {
  const accent = themeColor("accent-fill");
  const colors = isDark() ? DARK : LIGHT;
  const distances = LIGHT.map((color) =>
    distance(color, document.documentElement.dataset.accent ?? ""),
  );
  const nearest = distances.indexOf(Math.min(...distances));
  return [accent, ...colors.filter((_, i) => i !== nearest)];
}

/** Remembers which colour a value has, so that filtering does not repaint the ones that stay. */
export class Colors {
  /** @type {Map<string, Map<string, number>>} */
  #byColumn = new Map();
  /**
   * The colour that a value had first, in whichever column.
   *
   * @type {Map<string, number>}
   */
  #first = new Map();

  /**
   * @param {string} column
   * @param {string[]} names of values that show together, and so should differ
   */
  of(column, names) {
    const colors = palette();
    const known = this.#byColumn.get(column) ?? new Map();
    this.#byColumn.set(column, known);
    const taken = new Set();
    const homeless = [];
    for (const name of new Set(names)) {
      const place = known.get(name) ?? this.#first.get(name);
      if (place !== undefined && !taken.has(place)) {
        taken.add(place);
        known.set(name, place);
      } else {
        homeless.push(name);
      }
    }
    for (const name of homeless) {
      const given = new Set(known.values());
      const free = [...colors.keys()].filter((place) => !taken.has(place));
      const place = free.find((candidate) => !given.has(candidate)) ?? free[0] ?? taken.size;
      taken.add(place);
      known.set(name, place);
      this.#first.set(name, this.#first.get(name) ?? place);
    }
    return names.map((name) => nth(colors, known.get(name)));
  }
}

/**
 * Past the palette's end it comes round again, paler.
 *
 * @param {string[]} colors
 * @param {number} place
 */
export function nth(colors, place) {
  return place < colors.length ? colors[place] : `${colors[place % colors.length]}88`;
}

/**
 * @param {string} one
 * @param {string} other
 */
function distance(one, other) {
  const channel = (/** @type {string} */ color, /** @type {number} */ at) =>
    parseInt(color.slice(at, at + 2), 16);
  return Math.hypot(...[1, 3, 5].map((at) => channel(one, at) - channel(other, at)));
}

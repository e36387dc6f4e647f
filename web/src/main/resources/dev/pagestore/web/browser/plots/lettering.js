// Measures and fits labels. A canvas clips what sticks out, so every margin is worked out first.

import { themeColor } from "../page/theme.js";

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 15;

const SPACES = /[^\S\u00a0\u202f]+/g;
/** After a space, after a slash or hyphen between words, and between Chinese characters. */
const BREAKS = /(?<= )|(?<=\p{L}{2}[/-])(?=\p{L}{2})|(?<=\p{sc=Han})(?=\p{sc=Han})/u;

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);
const fontFamily = getComputedStyle(document.body).fontFamily;
const letters = new Intl.Segmenter();
ruler.font = `${FONT_SIZE}px ${fontFamily}`;

export function labelStyle() {
  return { color: themeColor("muted"), fontFamily, fontSize: FONT_SIZE, lineHeight: LINE_HEIGHT };
}

/**
 * The width of the widest line.
 *
 * @param {string[]} texts
 */
export function widest(texts) {
  return texts
    .flatMap((text) => text.split("\n"))
    .reduce((most, line) => Math.max(most, Math.ceil(ruler.measureText(line).width)), 0);
}

/**
 * Breaks a text between words. A word that is too wide sticks out.
 *
 * @param {string} text
 * @param {number} width
 */
export function wrapped(text, width) {
  return broken(text, width).map((line) => line.trimEnd());
}

/**
 * Each line keeps the space that it ends in, so that lines can be joined again.
 *
 * @param {string} text
 * @param {number} width
 */
function broken(text, width) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.trim().replace(SPACES, " ").split(BREAKS)) {
    if (lines.length > 0 && widest([`${lines.at(-1)}${word}`.trimEnd()]) <= width) {
      lines[lines.length - 1] += word;
    } else {
      lines.push(word);
    }
  }
  return lines;
}

/**
 * Wraps a text, and ends in an ellipsis what still does not fit. The tooltip has it whole.
 *
 * @param {string} text
 * @param {number} width
 * @param {number} most lines
 */
export function fitted(text, width, most) {
  const lines = broken(text, width);
  const kept = [...lines.slice(0, most - 1), lines.slice(most - 1).join("")];
  return kept
    .filter(Boolean)
    .map((line) => shortened(line.trimEnd(), width))
    .join("\n");
}

/**
 * @param {string} line
 * @param {number} width
 */
function shortened(line, width) {
  if (widest([line]) <= width) {
    return line;
  }
  let kept = "";
  for (const { segment } of letters.segment(line)) {
    if (widest([`${kept}${segment}…`]) > width) {
      break;
    }
    kept += segment;
  }
  return `${kept.trimEnd()}…`;
}

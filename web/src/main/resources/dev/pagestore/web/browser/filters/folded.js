/**
 * Text for searching in, without case and accents.
 *
 * @param {string} text
 */
export function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * The words of a search, all of which a match must have.
 *
 * @param {string} search
 */
export function wordsOf(search) {
  return folded(search).split(/\s+/).filter(Boolean);
}

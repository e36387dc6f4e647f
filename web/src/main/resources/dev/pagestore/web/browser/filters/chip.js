import { element, iconButton } from "../dom.js";

/**
 * One of a multiple filter's values.
 *
 * @param {string} label
 * @param {() => void} remove
 */
export function chip(label, remove) {
  return element(
    "span",
    { class: "chip" },
    element("span", {}, label || "Blank"),
    iconButton("close", `Remove ${label}`, remove),
  );
}

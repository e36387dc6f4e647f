/** @import { Control, ControlContext } from "../parts.js" */
import { element, iconButton, setAttributes, setText } from "../dom.js";
import { rangeInWords } from "./summary.js";

/** Presses of the arrow keys that are closer than this are one edit. */
const KEY_PAUSE_MS = 600;

/**
 * One thumb for a number, and two for a range. An end that is open stays so until it is moved.
 *
 * @param {ControlContext} context
 * @returns {Control}
 */
export function slider({ filter, site, id, labelId, set }) {
  const { min = "0", max = "100", step = "1" } = filter.props;
  const isRange = filter.kind === "range";
  const rests = isRange ? [min, max] : [min];
  const numbers = new Intl.NumberFormat(site.locale, {
    maximumFractionDigits: 20,
    // Four digits may well be a year.
    useGrouping: filter.kind !== "year" && "min2",
  });
  const spell = (/** @type {string} */ text) =>
    text && numbers.format(/** @type {`${number}`} */ (text));
  const thumbs = rests.map((_, i) =>
    element("input", {
      type: "range",
      min,
      max,
      step,
      ...(isRange ? { "aria-label": ["From", "To"][i] } : { id }),
    }),
  );
  const track = element("div", { class: "track" }, ...thumbs);
  const value = element("span", { class: "value" });
  /** @type {string[]} */
  let ends = rests.map(() => "");
  let isOptional = false;
  let isEditing = false;
  let isByKeys = false;
  let timer = 0;

  const showEnds = () => {
    const shares = thumbs.map((thumb, i) => {
      thumb.value = ends[i] || rests[i];
      setAttributes(thumb, { "aria-valuetext": spell(ends[i]) || "Any" });
      return (Number(thumb.value) - Number(min)) / (Number(max) - Number(min));
    });
    track.style.setProperty("--from", String(isRange ? shares[0] : 0));
    track.style.setProperty("--to", String(shares.at(-1)));
    // Of two thumbs in one place, the one that has somewhere to go must be on top.
    track.classList.toggle("from-on-top", shares[0] > 0.5);
    track.classList.toggle(
      "unset",
      ends.every((end) => !end),
    );
    setText(value, isRange ? rangeInWords(ends.map(spell)) : spell(ends[0]) || "Any");
    clear.hidden = !isOptional || ends.every((end) => !end);
  };
  const commit = () => {
    clearTimeout(timer);
    if (isEditing) {
      isEditing = false;
      set(ends.some(Boolean) ? [ends.join("..")] : []);
    }
  };
  const clear = iconButton("close", "Clear", () => {
    [ends, isEditing] = [rests.map(() => ""), true];
    thumbs[0].focus();
    showEnds();
    commit();
  });
  thumbs.forEach((thumb, i) => {
    const release = () => {
      clearTimeout(timer);
      timer = setTimeout(commit, isByKeys ? KEY_PAUSE_MS : 0);
    };
    thumb.addEventListener("keydown", () => (isByKeys = true));
    thumb.addEventListener("pointerdown", () => (isByKeys = false));
    thumb.addEventListener("input", () => {
      const other = thumbs[1 - i]?.value;
      const crosses =
        other !== undefined && (Number(thumb.value) - Number(other)) * (i ? -1 : 1) > 0;
      ends[i] = crosses ? other : thumb.value;
      isEditing = true;
      showEnds();
    });
    // A thumb that was held back at the other one has not changed, and tells of no change.
    ["change", "pointerup", "keyup"].forEach((event) => thumb.addEventListener(event, release));
    thumb.addEventListener("blur", commit);
  });

  return {
    root: element(
      "div",
      { class: "slider", role: "group", "aria-labelledby": labelId },
      track,
      element("span", { class: "reading" }, value, clear),
    ),
    show({ texts: [text = ""], optional }) {
      isOptional = optional;
      if (!isEditing) {
        ends = rests.map((_, i) => text.split("..")[i] ?? "");
        showEnds();
      }
    },
    dispose: () => clearTimeout(timer),
  };
}

/** @import { Control, ControlContext } from "../parts.js" */
/** @import { FilterState } from "../protocol.js" */
import { button, element, setAttributes, setText } from "../dom.js";
import { Calendar } from "./calendar.js";
import { dateRangeInWords, periodInWords, PERIODS } from "./periods.js";
import { Popup } from "./popup.js";
import { textBox } from "./typed.js";

/**
 * A button that opens the relative choices, a calendar, and two boxes for typing the ends.
 *
 * @param {ControlContext} context
 * @returns {Control}
 */
export function dateRange({ filter, site, id, labelId, set, type }) {
  /** @type {FilterState | undefined} */
  let state;
  /**
   * The first of two clicks in the calendar.
   *
   * @type {string | undefined}
   */
  let start;
  const value = element("span", { id: `${id}-value` });
  const step = element("p", { class: "hint", role: "status" });
  const boxes = [0, 1].map(() => textBox({ placeholder: filter.hint }));

  const choose = (/** @type {string[]} */ texts, /** @type {string[]} */ days = []) => {
    popup.close();
    if (state) {
      setText(value, dateRangeInWords({ ...state, texts, days }, site));
    }
    set(texts);
  };
  const chooseTyped = () => {
    const texts = boxes.map((box) => box.value);
    popup.close();
    setText(value, texts.join(" – "));
    type(texts);
  };
  const calendar = new Calendar(site, (day) => {
    if (start === undefined) {
      start = day;
      calendar.show(day);
      calendar.focus();
      setText(step, "Now choose the last day.");
    } else {
      const days = [start, day].sort();
      choose([days.join("..")], days);
    }
  });
  const periods = [[], ...PERIODS.map((period) => [period])].map((texts) => ({
    text: texts.at(0),
    root: button(
      { class: texts.length ? "quiet" : "quiet any" },
      () => choose(texts),
      texts.length ? periodInWords(texts[0]) : "Any time",
    ),
  }));

  const open = () => {
    start = undefined;
    calendar.show(...(state?.days ?? []));
    setText(step, "Choose the first day, or type the ends.");
    if (!state?.refused) {
      boxes.forEach((box, i) => (box.value = state?.shown[i] ?? ""));
    }
    popup.toggle();
  };
  const opener = button(
    { id, class: "box opener icon-calendar", "aria-labelledby": `${labelId} ${value.id}` },
    open,
    value,
  );
  const ends = element(
    "div",
    { class: "ends" },
    element("label", {}, "From", boxes[0]),
    element("label", {}, "To", boxes[1]),
    button({ class: "primary" }, chooseTyped, "Set"),
  );
  for (const box of boxes) {
    box.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        // The focus goes back to the button, which this key would press.
        event.preventDefault();
        chooseTyped();
      }
    });
  }
  const popup = new Popup(
    opener,
    { role: "dialog", class: "popup date-range", "aria-labelledby": labelId },
    element("div", { class: "periods" }, ...periods.map((period) => period.root)),
    element("div", {}, calendar.root, step, ends),
  );

  return {
    root: element("div", { class: "anchor" }, opener, popup.root),
    show(newState) {
      state = newState;
      setText(value, dateRangeInWords(state, site));
      for (const { text, root } of periods) {
        setAttributes(root, {
          "aria-pressed": text === state.texts.at(0),
          hidden: text === undefined && !state.optional,
        });
      }
    },
  };
}

// Controls that are typed in. An edit counts on Enter or on leaving, never after a pause: the
// start of a year is another year. The server reads the text, by the visitor's locale.

/** @import { Control, ControlContext } from "../parts.js" */
/** @import { FilterState } from "../protocol.js" */
import { element, fill, iconButton, setAttributes } from "../dom.js";
import { Calendar } from "./calendar.js";
import { chip } from "./chip.js";
import { Popup } from "./popup.js";

/**
 * @param {ControlContext} context
 * @returns {Control}
 */
export function input(context) {
  const { filter, id, type } = context;
  const box = textBox({ id, placeholder: filter.hint });
  const root = element("div", { class: "box" }, box);
  const show = edited([box], type);
  if (filter.kind !== "date") {
    return { root, show };
  }
  /** @type {string | undefined} */
  let day;
  const calendar = new Calendar(context.site, (chosen) => {
    popup.close();
    context.set([chosen]);
  });
  const opener = iconButton("calendar", "Choose a day", () => {
    calendar.show(day, day);
    popup.toggle();
    calendar.focus();
  });
  const popup = new Popup(
    opener,
    { role: "dialog", "aria-labelledby": context.labelId },
    calendar.root,
  );
  root.append(opener, popup.root);
  return {
    root,
    show(state) {
      [day] = state.texts;
      show(state);
    },
  };
}

/**
 * @param {ControlContext} context
 * @returns {Control}
 */
export function range({ labelId, type }) {
  const boxes = ["From", "To"].map((end) => textBox({ "aria-label": end, placeholder: end }));
  const root = element(
    "div",
    { class: "box pair", role: "group", "aria-labelledby": labelId },
    boxes[0],
    element("span", { "aria-hidden": true }, "–"),
    boxes[1],
  );
  return { root, show: edited(boxes, type) };
}

/**
 * Several values, of which each is typed and then becomes a chip: a comma may be part of one.
 *
 * @param {ControlContext} context
 * @returns {Control}
 */
export function list({ filter, id, type }) {
  const box = textBox({ id, placeholder: filter.hint || "Type, then Enter" });
  const chips = element("span", { class: "chosen" });
  /** @type {string[]} */
  let values = [];
  let added = "";
  const showChips = () =>
    fill(
      chips,
      values.map((value, i) =>
        chip(value, () => {
          change(values.toSpliced(i, 1));
          box.focus();
        }),
      ),
    );
  const change = (/** @type {string[]} */ changed) => {
    values = changed;
    showChips();
    type(values);
  };
  const add = () => {
    if (box.value.trim()) {
      [added, box.value] = [box.value, ""];
      change([...values, added]);
    }
  };
  box.addEventListener("blur", () => document.activeElement !== box && add());
  box.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && add());
  return {
    root: element("div", { class: "box wraps" }, chips, box),
    show({ shown, refused }) {
      values = shown;
      showChips();
      box.value ||= refused ? added : "";
      added = "";
    },
  };
}

/** @param {import("../dom.js").Attributes} attributes */
export function textBox(attributes) {
  const box = element("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: "false",
    enterkeyhint: "done",
  });
  setAttributes(box, attributes);
  return box;
}

/**
 * Sends the boxes' texts as one change. Returns what shows the server's value in them.
 *
 * @param {HTMLInputElement[]} boxes
 * @param {(texts: string[]) => void} type
 */
function edited(boxes, type) {
  let isEditing = false;
  /** @type {string[]} */
  let settled = [];
  const restore = () => boxes.forEach((box, i) => (box.value = settled[i] ?? ""));
  const commit = () => {
    if (isEditing) {
      isEditing = false;
      type(boxes.map((box) => box.value));
    }
  };
  for (const box of boxes) {
    box.addEventListener("input", () => (isEditing = true));
    box.addEventListener("blur", (event) => {
      // A look at another window, say to copy the rest, does not end the edit.
      if (document.activeElement !== box && !boxes.some((other) => other === event.relatedTarget)) {
        commit();
      }
    });
    box.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        commit();
      } else if (event.key === "Escape" && isEditing) {
        isEditing = false;
        restore();
      }
    });
  }
  return (/** @type {FilterState} */ { shown, refused }) => {
    settled = shown;
    if (!isEditing && !refused) {
      restore();
    }
  };
}

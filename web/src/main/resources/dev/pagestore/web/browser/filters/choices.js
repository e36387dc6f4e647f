/** @import { Control, ControlContext } from "../parts.js" */
/** @import { FilterState, Option } from "../protocol.js" */
import { element, fill, setText } from "../dom.js";

/**
 * Radio buttons for a single filter, and check boxes for a multiple one.
 *
 * @param {ControlContext} context
 * @returns {Control}
 */
export function choices({ filter, site, id, labelId, set }) {
  const type = filter.multiple ? "checkbox" : "radio";
  const role = filter.multiple ? "group" : "radiogroup";
  const group = element("div", { class: "chips", role, "aria-labelledby": labelId });
  const note = element("p", { class: "hint" });
  /** @type {{text?: string, label: string, disabled?: boolean}[]} */
  let offered = [];
  /** @type {HTMLInputElement[]} */
  let boxes = [];
  group.addEventListener("change", () => {
    set(offered.flatMap(({ text }, i) => (boxes[i].checked && text !== undefined ? [text] : [])));
  });
  return {
    root: element("div", {}, group, note),
    show(state, { items, total }) {
      const all = state.optional && !filter.multiple ? [{ label: filter.props.none ?? "All" }] : [];
      const now = [...all, ...items, ...strays(state, items)];
      // Building them again would take the focus away.
      if (JSON.stringify(now) !== JSON.stringify(offered)) {
        offered = now;
        boxes = offered.map(({ disabled }) => element("input", { type, name: id, disabled }));
        fill(
          group,
          boxes.map((box, i) => element("label", {}, box, offered[i].label || "Blank")),
        );
      }
      offered.forEach(({ text }, i) => {
        boxes[i].checked =
          text === undefined ? state.texts.length === 0 : state.texts.includes(text);
      });
      const [some, every] = [items.length, total].map((count) => count.toLocaleString(site.locale));
      const none = now.length === 0 && !state.loading ? "No options" : "";
      setText(note, total > items.length ? `Shows the first ${some} of ${every} options.` : none);
    },
  };
}

/**
 * @param {ControlContext} context
 * @returns {Control}
 */
export function toggle({ id, set }) {
  const root = element("input", { id, type: "checkbox", role: "switch" });
  root.addEventListener("change", () => set([String(root.checked)]));
  return {
    root,
    show({ texts }) {
      root.checked = texts[0] === "true";
    },
  };
}

/**
 * A chosen value that is not on offer still shows, so that no control hides what is in force.
 *
 * @param {FilterState} state
 * @param {Option[]} items
 */
function strays({ texts, shown }, items) {
  const offered = new Set(items.map(({ text }) => text));
  return texts
    .map((text, i) => ({ text, label: shown[i] ?? text }))
    .filter(({ text }) => !offered.has(text));
}

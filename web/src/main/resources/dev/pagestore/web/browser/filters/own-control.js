/** @import { Control, ControlContext } from "../parts.js" */
/** @import { OwnWidget } from "../own-scripts.js" */
import { element } from "../dom.js";
import { ownScript } from "../own-scripts.js";

/**
 * Fits a user's script into a field. What it is handed here is public API, which the manual gives.
 *
 * @param {ControlContext} context
 * @returns {Control}
 */
export function ownControl({ filter, site, id, labelId, set, fail }) {
  const root = element("div", { class: "own", role: "group", "aria-labelledby": labelId });
  const tools = {
    id,
    locale: site.locale,
    set: (/** @type {unknown} */ values) => set([values ?? []].flat().map(String)),
  };
  /** @type {Promise<OwnWidget<object> | void>} */
  const widget = ownScript(filter.widget, site)
    .then((create) => create(root, tools))
    .catch(fail);
  return {
    root,
    show({ label, texts, error }, { items }) {
      const state = {
        label,
        props: { ...filter.props },
        values: [...texts],
        options: items.map((item) => ({
          value: item.text,
          label: item.label,
          disabled: Boolean(item.disabled),
        })),
        invalid: Boolean(error),
      };
      widget.then((made) => made?.update(state)).catch(fail);
    },
    dispose() {
      widget.then((made) => made?.dispose?.()).catch(fail);
    },
  };
}

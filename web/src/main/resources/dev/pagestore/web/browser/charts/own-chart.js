/** @import { ChartContext, ChartWidget } from "../parts.js" */
/** @import { Cell, Data, Site } from "../protocol.js" */
/** @import { DataColumn } from "./columns.js" */
import { element } from "../dom.js";
import { ownScript } from "../own-scripts.js";
import { isDark, themeColor } from "../page/theme.js";
import { palette } from "../plots/colors.js";
import { columnsOf } from "./columns.js";

/**
 * Fits a user's script into a card. What it is handed here is public API, which the manual gives.
 *
 * @param {string} name
 * @param {Site} site
 * @returns {Promise<(context: ChartContext) => ChartWidget>}
 */
export async function ownChart(name, site) {
  const create = await ownScript(name, site);
  return ({ title, pick, fail }) => {
    const root = element("div", { class: "own" });
    /** @type {Data | undefined} */
    let data;
    /** @type {DataColumn[]} */
    let columns = [];
    /** @type {string[]} */
    let picked = [];
    let isDisposed = false;
    const widget = create(root, {
      locale: site.locale,
      echarts: () => import("../echarts.js"),
      format(/** @type {string} */ columnName, /** @type {Cell} */ value) {
        const column = columns.find((candidate) => candidate.name === columnName);
        if (!column) {
          throw new RangeError(`"${title}" has no column "${columnName}".`);
        }
        return column.spell(value ?? null);
      },
      pick(/** @type {number} */ row) {
        const text = data?.picks?.[row];
        if (typeof text === "string") {
          pick(text);
        }
      },
    });
    const redraw = () => {
      if (data && root.clientWidth > 0) {
        const drawn = widget.update(stateOf(title, data, picked));
        Promise.resolve(drawn).catch((error) => isDisposed || fail(error));
      }
    };
    return {
      root,
      redraw,
      show(newData, newPicked) {
        [data, picked, columns] = [newData, newPicked, columnsOf(newData, site)];
        redraw();
      },
      dispose() {
        isDisposed = true;
        widget.dispose?.();
      },
    };
  };
}

/**
 * @param {string} title
 * @param {Data} data
 * @param {string[]} picked
 */
function stateOf(title, { props, columns, rows, picks }, picked) {
  return {
    title,
    props: { ...props },
    columns: columns.map(({ name, label, type }) => ({ name, label, type })),
    rows: rows.map((row) => Object.fromEntries(columns.map(({ name }, i) => [name, row[i]]))),
    picked: rows.map((_, i) => picked.some((text) => text === picks?.[i])),
    theme: {
      dark: isDark(),
      palette: palette(),
      ...Object.fromEntries(
        ["accent", "ink", "muted", "rule", "surface"].map((name) => [name, themeColor(name)]),
      ),
    },
  };
}

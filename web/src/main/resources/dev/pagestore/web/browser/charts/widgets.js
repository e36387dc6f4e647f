/** @import { ChartContext, ChartWidget } from "../parts.js" */
/** @import { Site } from "../protocol.js" */
import { hasOwnScript } from "../own-scripts.js";
import { figures } from "./figures.js";
import { ownChart } from "./own-chart.js";
import { rows } from "./rows.js";
import { Table } from "./table.js";

/**
 * Finds what draws a widget. ECharts is a megabyte, so only a page with a plot fetches it.
 *
 * @param {string} name
 * @param {Site} site
 * @returns {Promise<(context: ChartContext) => ChartWidget>}
 */
export async function chartWidget(name, site) {
  if (hasOwnScript(name, site)) {
    return ownChart(name, site);
  }
  switch (name) {
    case "table":
      return (context) => new Table(context);
    case ROWS:
      return rows;
    case "figures":
      return figures;
    default: {
      const { Plot } = await import("../plots/plot.js");
      return (context) => new Plot(context);
    }
  }
}

/** A plot's numbers as a table. No script's file can have this name. */
export const ROWS = "/rows";

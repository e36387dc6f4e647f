/** @import * as P from "../protocol.js" */

/** The server's view of this tab. What an update leaves alone keeps its identity. */
export class View {
  /** @type {P.Site | undefined} */
  site;
  /** @type {P.MenuItem[]} */
  menu = [];
  /** @type {P.Page | null | undefined} */
  page;
  section = "";
  /** @type {string | undefined} */
  link;
  /** @type {string | null} */
  csvQuery = null;
  /** @type {P.Abilities} */
  can = { undo: false, redo: false, reset: false, apply: false };
  /** @type {string[]} */
  notices = [];
  /** @type {P.Found | undefined} */
  found;
  /** @type {P.CsvPart | undefined} */
  csv;
  /** @type {P.Inspection | undefined} */
  inspector;
  /**
   * What another server needs, besides the link, to carry on.
   *
   * @type {Map<string, unknown>}
   */
  kept = new Map();
  /** @type {Map<string, P.FilterState>} */
  filters = new Map();
  /** @type {Map<string, P.Options>} */
  options = new Map();
  /** @type {Map<string, P.ChartState>} */
  charts = new Map();
  /** @type {Map<string, P.Data | null>} */
  data = new Map();

  /** @param {P.Update} update */
  apply({ kept, filters, options, charts, data, page, ...whole }) {
    if (page !== undefined) {
      [this.filters, this.options, this.charts, this.data].forEach((map) => map.clear());
      // After a reconnection the same page stays on the screen, with its focus and typed text.
      if (JSON.stringify(page) !== JSON.stringify(this.page)) {
        this.page = page;
      }
    }
    Object.assign(this, whole);
    merge(this.kept, kept);
    merge(this.filters, filters);
    merge(this.options, options);
    merge(this.charts, charts);
    merge(this.data, data);
  }
}

/**
 * @template T
 * @param {Map<string, T>} map
 * @param {Record<string, T>} entries
 */
function merge(map, entries = {}) {
  Object.entries(entries).forEach(([key, value]) => map.set(key, value));
}

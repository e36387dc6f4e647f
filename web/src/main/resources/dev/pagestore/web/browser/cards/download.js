/** @import { Chart } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { element, setAttributes } from "../dom.js";
import { addressOf } from "../session/address.js";

const KEEP_FILE_MS = 60_000;

/**
 * The view holds one part of one file, so downloads take turns.
 *
 * @type {Promise<void>}
 */
let turn = Promise.resolve();

/** A card's link to its CSV. A view that no link can say is downloaded through the socket. */
export class Download {
  #session;
  #chart;

  /**
   * @param {Session} session
   * @param {Chart} chart
   */
  constructor(session, chart) {
    const label = `Download ${chart.title} as CSV`;
    this.#session = session;
    this.#chart = chart;
    this.root = element("a", {
      class: "button quiet icon-download",
      "aria-label": label,
      title: label,
      download: true,
      hidden: !chart.csv,
    });
    this.root.addEventListener("click", (event) => {
      if (this.root.ariaDisabled === "true") {
        event.preventDefault();
      } else if (session.view.csvQuery === null) {
        event.preventDefault();
        turn = turn.then(() => this.#fetchInParts());
      }
    });
  }

  /** @param {boolean} isCurrent whether the file would hold what the card shows */
  show(isCurrent) {
    const { page, csvQuery } = this.#session.view;
    const file = `${page?.path}/${encodeURIComponent(this.#chart.key)}.csv`;
    setAttributes(this.root, {
      href: addressOf(file + (csvQuery ?? "")),
      "aria-disabled": !isCurrent,
    });
  }

  async #fetchInParts() {
    const { key } = this.#chart;
    const texts = [];
    let name = "";
    for (let /** @type {number | undefined} */ offset = 0; offset !== undefined;) {
      const { view } = this.#session;
      view.csv = undefined;
      await this.#session.send({ do: "csv", key, offset });
      const part = this.#session.view.csv;
      if (part?.key !== key) {
        // Half a file would pass for the whole. The page's warning or notice says what went wrong.
        return;
      }
      texts.push(part.text);
      ({ name, next: offset } = part);
    }
    const href = URL.createObjectURL(new Blob(texts, { type: "text/csv;charset=utf-8" }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
  }
}

/** @import { Page, Site } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { Card } from "../cards/card.js";
import { byId, fill, setText } from "../dom.js";
import { FilterPanel } from "../filters/filter-panel.js";
import { Colors } from "../plots/colors.js";
import { Sections } from "./sections.js";
import { Toolbar } from "./toolbar.js";

/** The page that the tab is on: its heading, buttons, filters and cards. */
export class PageBody {
  #session;
  /** @type {Page | null | undefined} */
  #page;
  /** @type {Card[]} */
  #cards = [];
  /** @type {{show(): void, dispose?(): void}[]} */
  #parts = [];
  /** One for all pages, so that a region keeps its colour wherever it shows. */
  #colors = new Colors();

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  show() {
    const { site, page } = this.#session.view;
    if (site && page !== this.#page) {
      const isFirst = this.#page === undefined;
      this.#page = page;
      this.#clear();
      setText(byId("heading"), page?.title ?? site.title);
      if (page) {
        this.#build(site, page);
      }
      if (!isFirst) {
        byId("heading").focus();
      }
    }
    this.#parts.forEach((part) => part.show());
  }

  redraw() {
    this.#cards.forEach((card) => card.redraw());
  }

  #clear() {
    this.#parts.forEach((part) => part.dispose?.());
    this.#parts = [];
    this.#cards = [];
    ["toolbar", "filters", "charts"].forEach((id) => fill(byId(id), []));
  }

  /**
   * @param {Site} site
   * @param {Page} page
   */
  #build(site, page) {
    const session = this.#session;
    this.#cards = page.charts.map((chart) => new Card(session, site, chart, this.#colors));
    this.#parts = [
      new Toolbar(session, page, byId("toolbar")),
      new FilterPanel(session, site, page, byId("filters")),
      new Sections(session, page, this.#cards, byId("charts")),
      ...this.#cards,
    ];
  }
}

/** @import { Card } from "../cards/card.js" */
/** @import { Page } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { button, centreInRow, element, fill, newId, setAttributes } from "../dom.js";

/** Lays the cards out: those of no section first, and then a tab for each section. */
export class Sections {
  #session;
  #tabs;
  #current = "";

  /**
   * @param {Session} session
   * @param {Page} page
   * @param {Card[]} cards
   * @param {HTMLElement} host
   */
  constructor(session, page, cards, host) {
    this.#session = session;
    const gridOf = (/** @type {string} */ section) =>
      element(
        "div",
        { class: "grid" },
        ...cards.filter((card) => card.chart.section === section).map((card) => card.root),
      );
    this.#tabs = page.sections.map((name) => {
      const panel = gridOf(name);
      const open = () => session.send({ do: "section", name });
      const tab = button({ role: "tab", id: newId() }, open, name);
      setAttributes(panel, { role: "tabpanel", id: newId(), "aria-labelledby": tab.id });
      setAttributes(tab, { "aria-controls": panel.id });
      return { name, tab, panel };
    });
    const list = element(
      "div",
      { role: "tablist", "aria-label": "Sections" },
      ...this.#tabs.map(({ tab }) => tab),
    );
    list.addEventListener("keydown", (event) => this.#move(event));
    fill(host, [gridOf(""), this.#tabs.length > 0 && list, ...this.#tabs.map((tab) => tab.panel)]);
  }

  show() {
    const { pending, view } = this.#session;
    const asked = pending.findLast((command) => command.do === "section");
    const current = asked && "name" in asked ? asked.name : view.section;
    for (const { name, tab, panel } of this.#tabs) {
      setAttributes(tab, {
        "aria-selected": name === current,
        tabindex: name === current ? 0 : -1,
      });
      panel.hidden = name !== current;
    }
    if (current !== this.#current) {
      this.#current = current;
      centreInRow(this.#tabs.find(({ name }) => name === current)?.tab);
    }
  }

  /**
   * Arrows only move the focus: opening each tab on the way would load its charts.
   *
   * @param {KeyboardEvent} event
   */
  #move(event) {
    const at = this.#tabs.findIndex(({ tab }) => tab === event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined && !event.altKey) {
      event.preventDefault();
      this.#tabs.at(to % this.#tabs.length)?.tab.focus();
    }
  }
}

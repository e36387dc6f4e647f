/** @import { MenuItem, Page } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { byId, centreInRow, element, fill, setAttributes, setText } from "../dom.js";
import { addressOf } from "../session/address.js";

/** The dashboard's title, its note and the menu of its pages. */
export class Masthead {
  #session;
  /** @type {MenuItem[]} */
  #items = [];
  /** @type {Page | null | undefined} */
  #page;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    // Following the fragment would count as a navigation.
    byId("skip").addEventListener("click", (event) => {
      event.preventDefault();
      byId("charts").focus();
    });
  }

  show() {
    const { site, page, menu: items } = this.#session.view;
    if (!site) {
      return;
    }
    const menu = byId("menu");
    setText(byId("note"), site.note);
    if (items !== this.#items) {
      this.#items = items;
      fill(
        menu,
        items.map((item) => this.#link(item)),
      );
      menu.hidden = items.length < 2;
    }
    items.forEach(({ path }, i) => {
      setAttributes(menu.children[i], { "aria-current": path === page?.path ? "page" : undefined });
    });
    if (page !== this.#page) {
      this.#page = page;
      centreInRow(menu.children[items.findIndex(({ path }) => path === page?.path)]);
    }
    document.title =
      page && page.title !== site.title ? `${page.title} · ${site.title}` : site.title;
  }

  /** @param {MenuItem} item */
  #link({ path, title }) {
    const link = element("a", { href: addressOf(path) }, title);
    link.addEventListener("click", (event) => {
      if (!(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
        event.preventDefault();
        this.#session.send({ do: "open", link: path });
      }
    });
    return link;
  }
}

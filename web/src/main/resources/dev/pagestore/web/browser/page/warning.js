/** @import { Session } from "../session/session.js" */
import { button, byId, element, fill } from "../dom.js";

const STALLED = "The server is not answering. Your choices are kept, and apply when it does.";
const OFFLINE = "The server is out of reach. Your choices are kept while we try again.";

/** Says, wherever the page is scrolled to, that the server is in trouble. */
export class Warning {
  #session;
  /** @type {Session["health"]} */
  #shown = "fine";

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  show() {
    const { health } = this.#session;
    if (health !== this.#shown) {
      this.#shown = health;
      fill(byId("warning"), [health !== "fine" && this.#notice(health)]);
    }
  }

  /** @param {Exclude<Session["health"], "fine">} health */
  #notice(health) {
    if (typeof health === "string") {
      const text = health === "stalled" ? STALLED : OFFLINE;
      return element("div", { class: "notice" }, element("p", {}, text));
    }
    const remedy = health.signedOut
      ? button({}, () => location.reload(), "Sign in again")
      : button({}, () => this.#session.reconnect(), "Connect again");
    return element("div", { class: "notice" }, element("p", {}, health.reason), remedy);
  }
}

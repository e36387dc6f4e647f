/** @import { Session } from "../session/session.js" */
import { button, byId, element, fill, setText } from "../dom.js";

const STALLED = "The server is not answering. Your choices are kept, and apply when it does.";
const OFFLINE = "The server is out of reach. Your choices are kept while we try again.";
const BLOCKED =
  "The server is there, but its live connection does not get through. " +
  "A proxy may be blocking WebSockets, or the server may not allow this address.";

/** Says, wherever the page is scrolled to, that the server is in trouble. */
export class Warning {
  #session;
  #shown = "";

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  show() {
    const { text = "", remedy } = this.#trouble();
    if (text !== this.#shown) {
      this.#shown = text;
      const offer = remedy && button({}, remedy.act, remedy.label);
      fill(byId("warning"), [
        text && element("div", { class: "notice" }, element("p", {}, text), offer),
      ]);
      if (!this.#session.view.site) {
        setText(byId("heading"), "Not connected");
      }
    }
  }

  /** @returns {{text?: string, remedy?: {label: string, act: () => void}}} */
  #trouble() {
    const { health, isBlocked, runningAction, view } = this.#session;
    const act = () => this.#session.reconnect();
    const action = view.page?.actions.find(({ name }) => name === runningAction);
    switch (health) {
      case "fine":
        return {};
      case "offline":
        return { text: isBlocked ? BLOCKED : OFFLINE };
      case "stalled":
        return action
          ? {
              text: `“${action.label}” has not finished yet.`,
              remedy: { label: "Stop waiting", act },
            }
          : { text: STALLED };
      default:
        return {
          text: health.reason,
          remedy: health.signedOut
            ? { label: "Sign in again", act: () => location.reload() }
            : { label: "Connect again", act },
        };
    }
  }
}

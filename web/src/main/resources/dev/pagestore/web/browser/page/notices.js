/** @import { Session } from "../session/session.js" */
import { byId, element, fill, setText } from "../dom.js";

const LOST =
  "The connection dropped before the server answered. Check whether your last step took.";

/** What the server says of the last command or link; and, to a screen reader, how a load ended. */
export class Notices {
  #session;
  #shown = "[]";
  #isAwaited = false;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  show() {
    const { view, lostCommand } = this.#session;
    const notices = lostCommand ? [...view.notices, LOST] : view.notices;
    if (JSON.stringify(notices) !== this.#shown) {
      this.#shown = JSON.stringify(notices);
      fill(
        byId("notices"),
        notices.map((notice) => element("p", { class: "notice" }, notice)),
      );
      if (notices.length > 0) {
        byId("notices").scrollIntoView({ block: "nearest" });
      }
    }
    this.#announce();
  }

  /** One sentence for the page, and none for a timed refresh: every card speaking would be noise. */
  #announce() {
    const session = this.#session;
    const unasked = ["ping", "reload", "search", "table", "csv", "inspect"];
    if (session.pending.some((command) => !unasked.includes(command.do))) {
      this.#isAwaited = true;
      setText(byId("announcement"), "");
    } else if (this.#isAwaited && !session.isBusy()) {
      this.#isAwaited = false;
      setText(byId("announcement"), session.health === "fine" ? outcome(session.view) : "");
    }
  }
}

/** @param {Session["view"]} view */
function outcome({ charts, page, can }) {
  const statuses = [...charts.values()].map((chart) => chart.status);
  const failed = statuses.filter((status) => status === "FAILED").length;
  if (failed > 0) {
    return failed === 1 ? "One chart failed to load." : `${failed} charts failed to load.`;
  }
  if (statuses.includes("WAITING")) {
    return "Some charts wait for a filter to be corrected.";
  }
  return page?.apply && can.apply ? "Apply to update the charts." : "The charts are up to date.";
}

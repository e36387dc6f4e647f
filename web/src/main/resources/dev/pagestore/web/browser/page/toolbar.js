/** @import { Action, Page } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { button, element, fill, iconButton, setAttributes } from "../dom.js";

/** The page's own actions, and undo, redo and reset. */
export class Toolbar {
  #session;
  #changes;
  #actions;

  /**
   * @param {Session} session
   * @param {Page} page
   * @param {HTMLElement} host
   */
  constructor(session, page, host) {
    this.#session = session;
    this.#actions = page.actions.map((action) => ({
      name: action.name,
      root: button({}, () => this.#run(action), action.label),
    }));
    this.#changes = /** @type {const} */ ([
      ["undo", iconButton("undo", "Undo", () => session.send({ do: "undo" }))],
      ["redo", iconButton("redo", "Redo", () => session.send({ do: "redo" }))],
      ["reset", button({ class: "quiet" }, () => session.send({ do: "reset" }), "Reset")],
    ]);
    const canChange = page.filters.length > 0 || page.actions.length > 0;
    fill(host, [
      ...this.#actions.map((action) => action.root),
      canChange && element("span", { class: "changes" }, ...this.#changes.map(([, root]) => root)),
    ]);
  }

  show() {
    const { view, health, pending } = this.#session;
    const isOnline = health === "fine" || health === "stalled";
    for (const [name, root] of this.#changes) {
      setAttributes(root, { "aria-disabled": !view.can[name] || !isOnline });
    }
    for (const { name, root } of this.#actions) {
      const isRunning = pending.some((command) => command.do === "action" && command.name === name);
      setAttributes(root, { "aria-disabled": isRunning || !isOnline });
    }
  }

  /** @param {Action} action */
  async #run(action) {
    const { page } = this.#session.view;
    // Back may have left the page while the question was open.
    if (!action.confirm || ((await confirmed(action)) && page === this.#session.view.page)) {
      this.#session.send({ do: "action", name: action.name });
    }
  }
}

/**
 * @param {Action} action
 * @returns {Promise<boolean>}
 */
function confirmed({ label, confirm }) {
  const dialog = element("dialog", { "aria-label": label, "aria-describedby": "question" });
  fill(dialog, [
    element("p", { id: "question" }, confirm),
    element(
      "div",
      { class: "answers" },
      button({}, () => dialog.close(), "Cancel"),
      button({ class: "primary" }, () => dialog.close("yes"), label),
    ),
  ]);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    });
  });
}

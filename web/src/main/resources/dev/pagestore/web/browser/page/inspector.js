/** @import { Inspection } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { byId, element, fill, setAttributes } from "../dom.js";

/** The developer's panel: the store's state, and what each change reloaded. */
export class Inspector {
  #session;
  /** @type {Inspection | undefined} */
  #shown;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    byId("inspect").addEventListener("click", () => session.inspect(!session.isInspecting));
  }

  show() {
    const { view, isInspecting } = this.#session;
    setAttributes(byId("inspect"), {
      hidden: !view.site?.inspector,
      "aria-expanded": isInspecting,
    });
    byId("inspector").hidden = !isInspecting;
    if (view.inspector && view.inspector !== this.#shown) {
      this.#shown = view.inspector;
      const { state, timeline } = view.inspector;
      fill(byId("inspector"), [
        element("h2", {}, "Live state"),
        element("dl", {}, ...state.flatMap(pairOf)),
        element("h2", {}, "Timeline"),
        element("p", { class: "hint" }, "Newest first, with the charts that each change reloaded."),
        element("ol", {}, ...timeline.map(entryOf)),
      ]);
    }
  }
}

/** @param {Inspection["state"][number]} pair */
function pairOf({ key, value }) {
  return [element("dt", {}, key), element("dd", {}, value || "–")];
}

/** @param {Inspection["timeline"][number]} entry */
function entryOf({ action, edits, reloaded, failed }) {
  return element(
    "li",
    {},
    element("h3", {}, action),
    ...edits.map(({ key, before, after }) => element("p", {}, `${key}: ${before} → ${after}`)),
    element(
      "ul",
      {},
      ...reloaded.map(({ chart, millis }) =>
        element("li", { class: "reloaded" }, `${chart} ${millis} ms`),
      ),
      ...failed.map((chart) => element("li", { class: "failed" }, `${chart} failed`)),
    ),
  );
}

// What the commands that are still on their way will change, so that the page can say so at once.

/** @import { Chart, Command } from "../protocol.js" */
/** @import { Session } from "./session.js" */

const CHANGES_ANYTHING = new Set(["open", "reset", "undo", "redo"]);

/**
 * Whether the server's value of a filter is older than what its control shows.
 *
 * @param {Session} session
 * @param {string} key
 */
export function isBeingEdited(session, key) {
  return session.pending.some((command) => "texts" in command && command.key === key);
}

/**
 * Whether what a chart shows is about to be out of date.
 *
 * @param {Session} session
 * @param {Chart} chart
 */
export function isBeingOutdated(session, chart) {
  return session.pending.some((command) => {
    const key = filterSetBy(session, command);
    if (key === undefined) {
      return CHANGES_ANYTHING.has(command.do);
    }
    // One filter may change another through options or a hook, which only the server could tell.
    return session.health === "fine" ? chart.dependsOn.includes(key) : chart.dependsOn.length > 0;
  });
}

/**
 * @param {Session} session
 * @param {Command} command
 */
function filterSetBy(session, command) {
  if (command.do === "pick") {
    return session.view.data.get(command.key)?.props.onClick;
  }
  return "texts" in command ? command.key : undefined;
}

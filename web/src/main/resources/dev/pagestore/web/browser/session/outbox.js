/** @import { Command } from "../protocol.js" */

/**
 * @typedef {object} Letter
 * @property {Command} command
 * @property {boolean} isStep whether it earns an entry in the browser's history
 * @property {boolean} isGreeting whether it only brings a new socket to where the last one was
 * @property {(answered: boolean) => void} settle
 */

/**
 * Commands that mean the same to the next server. It starts from the last view that was answered,
 * so even a pick, which toggles, is safe. An action might run twice, and undo has no history there.
 */
const REPEATABLE = new Set([
  "open",
  "set",
  "type",
  "pick",
  "search",
  "table",
  "section",
  "apply",
  "reset",
]);

/** The commands that the server has not answered, in order. */
export class Outbox {
  /** @type {Letter[]} */
  #letters = [];
  #answered = 0;

  get commands() {
    return this.#letters.map((letter) => letter.command);
  }

  /** @param {Letter} letter */
  add(letter) {
    this.#letters.push(letter);
  }

  /**
   * Keeps a letter for the next socket. Of a run of edits to one thing, only the last is kept.
   *
   * @param {Letter} letter
   */
  hold(letter) {
    if (!REPEATABLE.has(letter.command.do)) {
      letter.settle(false);
      return;
    }
    const last = this.#letters.at(-1);
    if (last && supersedes(letter.command, last.command)) {
      this.#letters.pop()?.settle(false);
    }
    this.add(letter);
  }

  /**
   * Takes out the letters that are answered now.
   *
   * @param {number} count of all that this socket has answered
   */
  acknowledge(count) {
    const answered = this.#letters.splice(0, count - this.#answered);
    this.#answered = count;
    answered.forEach((letter) => letter.settle(true));
    return answered;
  }

  /**
   * Takes out what cannot be sent again, now that its socket has gone.
   *
   * @param {boolean} all whether to give up the rest too
   */
  abandon(all) {
    const isLost = (/** @type {Letter} */ letter) =>
      all || letter.isGreeting || !REPEATABLE.has(letter.command.do);
    const lost = this.#letters.filter(isLost);
    this.#letters = this.#letters.filter((letter) => !isLost(letter));
    lost.forEach((letter) => letter.settle(false));
    return lost.map((letter) => letter.command);
  }

  /**
   * Starts the count of a new socket.
   *
   * @param {Command[]} greetings go before all that waits
   */
  restart(greetings) {
    this.#answered = 0;
    this.#letters.unshift(
      ...greetings.map((command) => ({ command, isStep: false, isGreeting: true, settle() {} })),
    );
  }
}

/**
 * @param {Command} later
 * @param {Command} earlier
 */
function supersedes(later, earlier) {
  const sameKey = "key" in later && "key" in earlier && later.key === earlier.key;
  return sameKey && later.do === earlier.do && later.do !== "pick";
}

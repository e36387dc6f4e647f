const STALLED_MS = 3000;
const DEAD_MS = 30_000;
const QUIET_MS = 20_000;

/** Notices a server that has stopped answering, though its socket is open. */
export class Watchdog {
  #listener;
  /** @type {number[]} */
  #timers = [];
  #isWaiting = false;

  /** @param {Record<"stalled" | "dead" | "quiet", () => void>} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  /** A command has left. The wait for an earlier one goes on. */
  sent() {
    if (!this.#isWaiting) {
      this.heard(true);
    }
  }

  /** @param {boolean} isWaiting whether more answers are due */
  heard(isWaiting) {
    const { stalled, dead, quiet } = this.#listener;
    this.stop();
    this.#isWaiting = isWaiting;
    this.#timers = isWaiting
      ? [setTimeout(stalled, STALLED_MS), setTimeout(dead, DEAD_MS)]
      : [setTimeout(quiet, QUIET_MS)];
  }

  stop() {
    this.#timers.forEach(clearTimeout);
    this.#isWaiting = false;
  }
}

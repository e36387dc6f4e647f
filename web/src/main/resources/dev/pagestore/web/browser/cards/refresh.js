/** @import { Chart, Status } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { isBeingOutdated } from "../session/foresight.js";

/** The longest delay that a browser's timer holds; past it, the timer would fire at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** Reloads a chart on its timer, while somebody can see it. */
export class Refresh {
  #session;
  #chart;
  #card;
  #timer = 0;
  #isDue = false;
  #isRunning = false;
  #isAnswered = true;
  /** Makes up for a turn that was missed out of sight. */
  catchUp = () => this.#isDue && this.#tick();

  /**
   * @param {Session} session
   * @param {Chart} chart
   * @param {HTMLElement} card
   */
  constructor(session, chart, card) {
    this.#session = session;
    this.#chart = chart;
    this.#card = card;
    if (chart.refreshSeconds > 0) {
      const period = Math.min(chart.refreshSeconds * 1000, LONGEST_MS);
      this.#timer = setInterval(() => this.#tick(), period);
      document.addEventListener("visibilitychange", this.catchUp);
    }
  }

  /**
   * Whether a load is only this timer's, so that the data is still that of the filters.
   *
   * @param {Status} status
   */
  isQuiet(status) {
    if ((status !== "LOADING" && this.#isAnswered) || isBeingOutdated(this.#session, this.#chart)) {
      this.#isRunning = false;
    }
    return this.#isRunning && status === "LOADING";
  }

  dispose() {
    clearInterval(this.#timer);
    document.removeEventListener("visibilitychange", this.catchUp);
  }

  async #tick() {
    const { view, health } = this.#session;
    const status = view.charts.get(this.#chart.key)?.status;
    this.#isDue = document.hidden || this.#card.offsetParent === null;
    // A stale chart waits for Apply, which a timer must not press.
    const isSettled = status === "READY" || status === "EMPTY" || status === "FAILED";
    if (!this.#isDue && isSettled && health === "fine" && this.#isAnswered) {
      this.#isRunning = status === "READY";
      this.#isAnswered = false;
      await this.#session.send({ do: "reload", key: this.#chart.key });
      this.#isAnswered = true;
      this.#isRunning &&= view.charts.get(this.#chart.key)?.status === "LOADING";
    }
  }
}

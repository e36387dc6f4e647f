/** @import { ECharts } from "../echarts.js" */
/** @import { ChartContext, Drawing, Mark } from "../parts.js" */
import { element, setAttributes } from "../dom.js";
import { Tooltip } from "./tooltip.js";

/** Follows the mouse, a finger or the arrow keys over a plot, and picks what they rest on. */
export class Pointer {
  #context;
  #tooltip = new Tooltip();
  /** @type {{chart: ECharts, drawing: Drawing} | undefined} */
  #plot;
  /** @type {(string | null)[]} */
  #picks = [];
  /** @type {string[]} */
  #picked = [];
  /**
   * Where the mouse is, or else which mark the keys are on.
   *
   * @type {number[] | number | undefined}
   */
  #at;
  /** @type {string | undefined} */
  #title;

  /**
   * @param {ChartContext} context
   * @param {HTMLElement} canvas
   */
  constructor(context, canvas) {
    this.#context = context;
    this.root = element(
      "div",
      { class: "stage", role: "application", "aria-roledescription": "chart", tabindex: 0 },
      canvas,
      this.#tooltip.root,
    );
    const pointOf = (/** @type {MouseEvent} */ event) => {
      const { left, top } = this.root.getBoundingClientRect();
      return [event.clientX - left, event.clientY - top];
    };
    this.root.addEventListener("mousemove", (event) => this.#moveTo(pointOf(event)));
    this.root.addEventListener("mouseleave", () => this.#moveTo(undefined));
    this.root.addEventListener("blur", () => this.#moveTo(undefined));
    this.root.addEventListener("keydown", (event) => this.#press(event));
    this.root.addEventListener("click", (event) => {
      this.#moveTo(pointOf(event));
      this.#pick();
    });
  }

  /**
   * A tooltip that is open is made again from the new data.
   *
   * @param {ECharts} chart
   * @param {Drawing} drawing
   * @param {(string | null)[] | undefined} picks
   * @param {string[]} picked
   */
  show(chart, drawing, picks, picked) {
    this.#plot = { chart, drawing };
    if (typeof this.#at === "number") {
      this.#at = this.#findAgain(this.#at, chart, drawing);
    }
    this.#picks = picks ?? [];
    this.#picked = picked;
    const keys = `Arrow keys read its values${picks ? ", and Enter filters by one" : ""}.`;
    setAttributes(this.root, { "aria-label": `${this.#context.title}. ${keys}` });
    this.#moveTo(this.#at);
  }

  /**
   * The keys stay with their mark as others come and go, so that a second Enter undoes the first.
   *
   * @param {number} index
   * @param {ECharts} chart
   * @param {Drawing} drawing
   */
  #findAgain(index, chart, drawing) {
    const isSame = (/** @type {number} */ i) => drawing.mark(chart, i).title === this.#title;
    const marks = [...Array(drawing.marks).keys()];
    return [...marks.slice(index, index + 1), ...marks].find(isSame);
  }

  /** @param {number[] | number | undefined} at */
  #moveTo(at) {
    this.#at = at;
    const mark = this.#mark();
    this.#title = mark?.title;
    const pick = mark && this.#pickOf(mark);
    this.root.classList.toggle("pickable", pick !== undefined);
    if (!mark || !this.#plot) {
      this.#tooltip.hide();
      return;
    }
    const point = Array.isArray(at) ? at : undefined;
    const how = point ? "Click" : "Enter";
    const hint =
      pick === undefined
        ? ""
        : `${how} to ${this.#picked.includes(pick) ? "clear the filter" : "filter"}`;
    this.#tooltip.show(mark, this.#plot.drawing.pointer, hint, point);
  }

  #mark() {
    if (!this.#plot || this.#at === undefined) {
      return undefined;
    }
    const { chart, drawing } = this.#plot;
    const index = Array.isArray(this.#at) ? drawing.markAt(chart, this.#at) : this.#at;
    return index !== undefined && index < drawing.marks ? drawing.mark(chart, index) : undefined;
  }

  /** @param {Mark} mark */
  #pickOf(mark) {
    const picks = new Set(mark.rows.map((row) => this.#picks[row]));
    if (picks.size === 1) {
      return [...picks][0] ?? undefined;
    }
    const row = Array.isArray(this.#at) ? mark.rowAt?.(this.#at) : undefined;
    return row === undefined ? undefined : (this.#picks[row] ?? undefined);
  }

  #pick() {
    const mark = this.#mark();
    const pick = mark && this.#pickOf(mark);
    if (pick !== undefined) {
      this.#context.pick(pick);
    }
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const last = (this.#plot?.drawing.marks ?? 0) - 1;
    const at = typeof this.#at === "number" ? this.#at : -1;
    const to = {
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      Home: 0,
      End: last,
    }[event.key];
    if (event.altKey || event.metaKey) {
      return;
    } else if (to !== undefined) {
      this.#moveTo(Math.max(0, Math.min(to, last)));
    } else if (event.key === "Enter" || event.key === " ") {
      this.#pick();
    } else if (event.key === "Escape") {
      this.#moveTo(undefined);
    } else {
      return;
    }
    event.preventDefault();
  }
}

/** @import { ChartContext, ChartWidget } from "../parts.js" */
/** @import { Data } from "../protocol.js" */
import { chartWidget, ROWS } from "../charts/widgets.js";
import { element, fill } from "../dom.js";

/** Holds a card's widget, and keeps that widget's trouble from the rest of the page. */
export class Content {
  root = element("div", { class: "content" });
  asTable = false;
  hasFailed = false;

  #changed;
  /** @type {ChartContext} */
  #context;
  /** @type {ChartWidget | undefined} */
  #widget;
  /**
   * The name of the widget that is there, or on its way.
   *
   * @type {string | undefined}
   */
  #name;
  #generation = 0;
  /** @type {Data | null} */
  #data = null;
  /** @type {string[]} */
  #picked = [];
  #width = 0;
  #sizes = new ResizeObserver(() => {
    if (this.root.clientWidth !== this.#width) {
      this.#width = this.root.clientWidth;
      // Drawing may change the height, which an observer may not do while it is being told.
      requestAnimationFrame(() => this.redraw());
    }
  });

  /**
   * @param {() => void} changed hears when a widget has arrived or failed
   * @param {Omit<ChartContext, "fail">} context
   */
  constructor(changed, context) {
    this.#changed = changed;
    this.#context = { ...context, fail: (error) => this.#fail(error) };
    this.#sizes.observe(this.root);
  }

  /** Whether the widget's script is still on its way. */
  get isFetching() {
    return this.#name !== undefined && !this.#widget && !this.hasFailed;
  }

  /**
   * Fetches a widget's script while its data loads. A failure is told when the widget is needed.
   *
   * @param {string} name or nothing, if the data decides
   */
  prepare(name) {
    if (name) {
      chartWidget(name, this.#context.site).catch(() => {});
    }
  }

  /**
   * @param {Data | null} data
   * @param {string[]} picked
   */
  show(data, picked) {
    const isNew = data !== this.#data || JSON.stringify(picked) !== JSON.stringify(this.#picked);
    const name = data ? (this.asTable ? ROWS : data.widget) : undefined;
    this.#data = data;
    this.#picked = picked;
    if (name !== this.#name || (isNew && this.hasFailed)) {
      this.#replace(name);
    } else if (isNew) {
      this.#draw();
    }
  }

  redraw() {
    this.#guard(() => this.#widget?.redraw?.());
  }

  dispose() {
    this.#sizes.disconnect();
    this.#remove();
  }

  /** @param {string | undefined} name */
  async #replace(name) {
    this.#remove();
    this.#name = name;
    this.hasFailed = false;
    if (name === undefined) {
      return;
    }
    const generation = this.#generation;
    try {
      const create = await chartWidget(name, this.#context.site);
      if (generation === this.#generation) {
        this.#widget = create(this.#context);
        fill(this.root, [this.#widget.root]);
        this.#width = this.root.clientWidth;
        this.#draw();
        this.#changed();
      }
    } catch (error) {
      if (generation === this.#generation) {
        this.#fail(error);
      }
    }
  }

  #draw() {
    this.#guard(() => this.#data && this.#widget?.show(this.#data, this.#picked));
  }

  /** @param {() => void} step */
  #guard(step) {
    try {
      step();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** @param {unknown} error */
  #fail(error) {
    console.error(`The chart "${this.#context.title}" could not be drawn.`, error);
    this.#remove();
    this.hasFailed = true;
    this.#changed();
  }

  #remove() {
    const widget = this.#widget;
    this.#generation++;
    this.#widget = undefined;
    this.#context.note("");
    try {
      widget?.dispose?.();
    } catch (error) {
      console.error(`The chart "${this.#context.title}" could not be taken down.`, error);
    }
    fill(this.root, []);
  }
}

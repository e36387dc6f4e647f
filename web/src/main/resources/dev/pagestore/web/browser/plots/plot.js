/** @import { ECharts, SeriesOption } from "../echarts.js" */
/** @import { ChartContext, Drawing, Scene } from "../parts.js" */
/** @import { Data } from "../protocol.js" */
import { columnsOf, namedBy } from "../charts/columns.js";
import { element, setText } from "../dom.js";
import { init } from "../echarts.js";
import { bars } from "./bars.js";
import { boxplot } from "./boxplot.js";
import { heatmap } from "./heatmap.js";
import { Legend } from "./legend.js";
import { lines } from "./lines.js";
import { pie } from "./pie.js";
import { Pointer } from "./pointer.js";
import { scatter } from "./scatter.js";

/** @type {Map<string, (scene: Scene) => Drawing>} */
const KINDS = new Map([
  ["bar", bars],
  ["line", lines],
  ["area", lines],
  ["scatter", scatter],
  ["pie", pie],
  ["heatmap", heatmap],
  ["boxplot", boxplot],
]);
const MOST_ANIMATED_ROWS = 300;

/**
 * A plot in a card. ECharts only paints it, on a canvas, since its SVG needs inline styles. The
 * legend, tooltip and keys are ours, so that they are text, and within a screen reader's reach.
 */
export class Plot {
  #context;
  /** @type {ECharts | undefined} */
  #chart;
  /** @type {Data | undefined} */
  #data;
  /** @type {string[]} */
  #picked = [];
  #canvas = element("div", { class: "canvas" });
  #top = element("p", { class: "caption" });
  #bottom = element("p", { class: "caption bottom" });
  #legend = new Legend(() => this.#draw(true));
  #pointer;

  /** @param {ChartContext} context */
  constructor(context) {
    this.#context = context;
    this.#pointer = new Pointer(context, this.#canvas);
    this.root = element(
      "div",
      { class: "plot" },
      this.#top,
      this.#pointer.root,
      this.#bottom,
      this.#legend.root,
    );
  }

  /**
   * @param {Data} data
   * @param {string[]} picked
   */
  show(data, picked) {
    this.#data = data;
    this.#picked = picked;
    this.#draw(true);
  }

  redraw() {
    this.#draw(false);
  }

  dispose() {
    this.#chart?.dispose();
  }

  /** @param {boolean} mayAnimate */
  #draw(mayAnimate) {
    const data = this.#data;
    const width = this.root.clientWidth;
    // A hidden tab has no width. It is drawn when it gets one.
    if (!data || width === 0) {
      return;
    }
    const kind = KINDS.get(data.widget);
    if (!kind) {
      throw new RangeError(`There is no widget called "${data.widget}".`);
    }
    const scene = this.#sceneOf(data, width);
    const drawing = kind(scene);
    const size = { width, height: drawing.height };
    this.#canvas.style.height = `${size.height}px`;
    const chart = (this.#chart ??= init(this.#canvas, undefined, size));
    if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) {
      // Resizing paints what it has, which was laid out for the old size.
      chart.clear();
      chart.resize(size);
    }
    const isCalm = matchMedia("(prefers-reduced-motion)").matches;
    const series = /** @type {SeriesOption[]} */ ([drawing.option.series ?? []].flat());
    chart.setOption(
      {
        ...drawing.option,
        series: series.map((one) => ({ ...one, silent: true, progressive: 0 })),
        useUTC: scene.columns("x")[0]?.type !== "instant",
        animation: mayAnimate && !isCalm && data.rows.length <= MOST_ANIMATED_ROWS,
        animationDuration: 250,
        animationDurationUpdate: 250,
      },
      { notMerge: true },
    );
    setText(this.#top, drawing.captions?.top ?? "");
    setText(this.#bottom, drawing.captions?.bottom ?? "");
    this.#legend.show(drawing);
    this.#pointer.show(chart, drawing, data.picks, this.#picked);
    this.#context.note((drawing.notes ?? []).filter(Boolean).join(" "));
  }

  /**
   * @param {Data} data
   * @param {number} width
   * @returns {Scene}
   */
  #sceneOf(data, width) {
    const { site, colors } = this.#context;
    const columns = columnsOf(data, site);
    /** @type {Set<string | null | undefined>} */
    const picked = new Set(this.#picked);
    const isPicked = (/** @type {number} */ row) => picked.has(data.picks?.[row]);
    const hasPicked = data.rows.some((_, row) => isPicked(row));
    return {
      kind: data.widget,
      props: data.props,
      rows: data.rows,
      columns: (prop) => namedBy(columns, data.props, prop),
      site,
      width,
      // By the window, not the card, so that the plots of a row end level.
      height: innerWidth < 720 ? 240 : 280,
      colors,
      hidden: this.#legend.hidden,
      isPicked,
      isFaded: (row) => hasPicked && !isPicked(row),
    };
  }
}

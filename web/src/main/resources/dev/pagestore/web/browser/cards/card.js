/** @import { Colors } from "../plots/colors.js" */
/** @import { Chart, Data, Site, Status } from "../protocol.js" */
/** @import { Session } from "../session/session.js" */
import { button, element, iconButton, newId, setAttributes, setText } from "../dom.js";
import { isBeingOutdated } from "../session/foresight.js";
import { Content } from "./content.js";
import { Download } from "./download.js";
import { Refresh } from "./refresh.js";

/** @type {Partial<Record<Status, string>>} */
const BADGES = { LOADING: "Loading", WAITING: "Waiting", STALE: "Out of date", FAILED: "Failed" };

/** One chart: its title, its status, its drawing and its download. */
export class Card {
  #session;
  #site;
  #content;
  #download;
  #refresh;
  #badge = element("span", { class: "badge" });
  /** A screen reader hears this from the plot or the row itself. */
  #offer = element("span", { class: "offer", "aria-hidden": true }, "Click to filter");
  #message = element("p");
  #note = element("p", { class: "note" });
  #retry;
  #tableSwitch;
  #widgetNote = "";
  /** @type {Data | null} */
  #data = null;

  /**
   * @param {Session} session
   * @param {Site} site
   * @param {Chart} chart
   * @param {Colors} colors
   */
  constructor(session, site, chart, colors) {
    const { key, title } = chart;
    this.chart = chart;
    this.#session = session;
    this.#site = site;
    this.#content = new Content(() => this.#showStatus(), {
      title,
      site,
      colors,
      pick: (text) => session.send({ do: "pick", key, text }),
      query: (query) => session.send({ do: "table", key, ...query }),
      note: (text) => {
        this.#widgetNote = text;
        this.#showNote();
      },
    });
    this.#content.prepare(chart.widget);
    this.#download = new Download(session, chart);
    this.#retry = button({}, () => this.#tryAgain(), "Try again");
    this.#tableSwitch = iconButton("table", `Show ${title} as a table`, () => {
      this.#content.asTable = !this.#content.asTable;
      this.show();
    });
    const heading = element("h2", { id: newId(), tabindex: -1 }, title);
    this.root = element(
      "section",
      {
        id: `chart-${key}`,
        class: "card",
        "aria-labelledby": heading.id,
        "data-width": chart.width,
      },
      element(
        "header",
        {},
        heading,
        this.#offer,
        this.#badge,
        this.#tableSwitch,
        this.#download.root,
      ),
      element("div", { class: "message" }, this.#message, this.#retry),
      this.#content.root,
      this.#note,
    );
    this.root.style.setProperty("--width", String(chart.width));
    this.#refresh = new Refresh(session, chart, this.root);
  }

  show() {
    const { view } = this.#session;
    const data = view.data.get(this.chart.key) ?? null;
    // A new server has no data yet: the old stays, dimmed, until it has.
    if (data || view.charts.get(this.chart.key)?.status !== "LOADING") {
      this.#data = data;
    }
    const picked = view.filters.get(this.#data?.props.onClick ?? "")?.texts ?? [];
    this.#content.show(this.#data?.total ? this.#data : null, picked);
    this.#showStatus();
    // A command that is sent now would draw the page while it is being drawn.
    queueMicrotask(this.#refresh.catchUp);
  }

  redraw() {
    this.#content.redraw();
  }

  dispose() {
    this.#refresh.dispose();
    this.#content.dispose();
  }

  #tryAgain() {
    // The button is about to go, and would take the keyboard's place on the page with it.
    this.root.querySelector("h2")?.focus({ preventScroll: true });
    this.#session.send({ do: "reload", key: this.chart.key });
  }

  #showStatus() {
    const status = this.#status();
    const hasRows = Boolean(this.#data?.total) && !this.#content.hasFailed;
    const isOld = status !== "READY" && !this.#refresh.isQuiet(status);
    setAttributes(this.root, {
      "data-status": status.toLowerCase(),
      "data-widget": this.#data?.widget ?? this.chart.widget,
      "data-old": hasRows && isOld,
      "data-blank": !hasRows,
    });
    setText(this.#badge, (status !== "STALE" || hasRows ? BADGES[status] : "") ?? "");
    setText(this.#message, this.#explain(status, hasRows));
    this.#offer.hidden = !hasRows || !this.#data?.picks || this.#badge.textContent !== "";
    this.#retry.hidden = status !== "FAILED" || this.#content.hasFailed;
    setAttributes(this.#tableSwitch, {
      hidden: !this.#data?.total || ["table", "figures"].includes(this.#data.widget),
      "aria-pressed": this.#content.asTable,
    });
    this.#download.show(Boolean(this.#data) && (status === "EMPTY" || !isOld));
    this.#showNote();
  }

  /** @returns {Status} */
  #status() {
    const session = this.#session;
    const status = session.view.charts.get(this.chart.key)?.status ?? "LOADING";
    if (isBeingOutdated(session, this.chart)) {
      return session.view.page?.apply || typeof session.health !== "string" ? "STALE" : "LOADING";
    }
    if (status === "READY" && this.#content.hasFailed) {
      return "FAILED";
    }
    if (status === "READY" && this.#content.isFetching) {
      return "LOADING";
    }
    return status === "READY" && !this.#data?.total ? "EMPTY" : status;
  }

  /**
   * @param {Status} status
   * @param {boolean} hasRows
   */
  #explain(status, hasRows) {
    const { page, charts, can } = this.#session.view;
    if (status === "FAILED") {
      return charts.get(this.chart.key)?.error ?? "This chart could not be drawn.";
    }
    if (hasRows || status === "LOADING") {
      return "";
    }
    if (status === "WAITING") {
      return "Waiting for the marked filter to be corrected.";
    }
    if (page?.apply && can.apply && (status === "STALE" || !this.#data)) {
      return "Press Apply to load this chart.";
    }
    return this.chart.dependsOn.length > 0 ? "Nothing matches these filters." : "Nothing to show.";
  }

  #showNote() {
    const data = this.#data;
    const count = (/** @type {number} */ rows) => rows.toLocaleString(this.#site.locale);
    const isCut =
      data && !["table", "figures"].includes(data.widget) && data.total > data.rows.length;
    const cut = isCut
      ? `Shows the first ${count(data.rows.length)} of ${count(data.total)} rows.`
      : "";
    const whole = isCut && this.chart.csv ? "The download has them all." : "";
    setText(this.#note, [cut, whole, this.#widgetNote].filter(Boolean).join(" "));
  }
}

/** @import { Site } from "../protocol.js" */
import { millisOf, momentFormat } from "../charts/moments.js";
import { element, fill, iconButton, newId, setAttributes, setText } from "../dom.js";

const DAY = 86_400_000;
const WEEKS = 6;

/** A month of days to choose from, by mouse or by the keys of ARIA's date picker. */
export class Calendar {
  #site;
  #choose;
  #firstWeekday;
  /** The day that the keys are on, like every day here as its first millisecond in UTC. */
  #cursor = 0;
  /** @type {(number | null)[]} */
  #ends = [];
  #title = element("b", { id: newId(), "aria-live": "polite" });
  #cells = Array.from({ length: WEEKS * 7 }, () => element("td", { role: "gridcell" }));

  /**
   * @param {Site} site
   * @param {(day: string) => void} choose takes an ISO date
   */
  constructor(site, choose) {
    this.#site = site;
    this.#choose = choose;
    this.#firstWeekday = firstWeekday(site.locale);
    this.#cells.forEach((cell, i) =>
      cell.addEventListener("click", () => this.#pick(this.#firstShown() + i * DAY)),
    );
    const weeks = Array.from({ length: WEEKS }, (_, week) =>
      element("tr", {}, ...this.#cells.slice(week * 7, week * 7 + 7)),
    );
    const grid = element(
      "table",
      { role: "grid", "aria-labelledby": this.#title.id },
      element("thead", {}, element("tr", {}, ...this.#weekdays())),
      element("tbody", {}, ...weeks),
    );
    grid.addEventListener("keydown", (event) => this.#press(event));
    const turn = (/** @type {number} */ months) => () =>
      this.#moveTo(addMonths(this.#cursor, months));
    this.root = element("div", { class: "calendar" });
    fill(this.root, [
      element(
        "div",
        { class: "month" },
        iconButton("first", "Show the previous year", turn(-12)),
        iconButton("previous", "Show the previous month", turn(-1)),
        this.#title,
        iconButton("next", "Show the next month", turn(1)),
        iconButton("last", "Show the next year", turn(12)),
      ),
      grid,
    ]);
  }

  /**
   * Marks a run of days, and turns to its start.
   *
   * @param {string | null} [from]
   * @param {string | null} [to]
   */
  show(from, to) {
    this.#ends = [from, to].map((day) => millisOf("date", day || null));
    this.#moveTo(this.#ends[0] ?? this.#ends[1] ?? this.#today());
  }

  focus() {
    this.#cells.find((cell) => cell.tabIndex === 0)?.focus();
  }

  /** @param {number} day */
  #pick(day) {
    this.#choose(new Date(day).toISOString().split("T")[0]);
  }

  /** @param {number} cursor */
  #moveTo(cursor) {
    this.#cursor = cursor;
    const [from, to] = this.#ends;
    const [first, today] = [this.#firstShown(), this.#today()];
    const whole = momentFormat("date", this.#site, { dateStyle: "full" });
    setText(
      this.#title,
      momentFormat("date", this.#site, { year: "numeric", month: "long" }).format(cursor),
    );
    this.#cells.forEach((cell, i) => {
      const day = first + i * DAY;
      const isEnd = day === from || day === to;
      setText(cell, String(new Date(day).getUTCDate()));
      setAttributes(cell, {
        tabindex: day === cursor ? 0 : -1,
        "aria-label": whole.format(day),
        "aria-current": day === today ? "date" : undefined,
        "aria-selected": isEnd || (from !== null && to !== null && day > from && day < to),
        "data-end": isEnd,
        "data-outside": new Date(day).getUTCMonth() !== new Date(cursor).getUTCMonth(),
      });
    });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const at = this.#cursor;
    const intoWeek = this.#intoWeek(at);
    const months = event.shiftKey ? 12 : 1;
    const to = {
      ArrowLeft: at - DAY,
      ArrowRight: at + DAY,
      ArrowUp: at - 7 * DAY,
      ArrowDown: at + 7 * DAY,
      Home: at - intoWeek * DAY,
      End: at + (6 - intoWeek) * DAY,
      PageUp: addMonths(at, -months),
      PageDown: addMonths(at, months),
    }[event.key];
    if (to !== undefined) {
      event.preventDefault();
      this.#moveTo(to);
      this.focus();
    } else if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      this.#pick(at);
    }
  }

  #weekdays() {
    const [short, long] = /** @type {const} */ (["narrow", "long"]).map((weekday) =>
      momentFormat("date", this.#site, { weekday }),
    );
    return Array.from({ length: 7 }, (_, i) => {
      const day = this.#firstShown() + i * DAY;
      return element("th", { scope: "col", abbr: long.format(day) }, short.format(day));
    });
  }

  #firstShown() {
    const first = new Date(this.#cursor).setUTCDate(1);
    return first - this.#intoWeek(first) * DAY;
  }

  /** @param {number} day */
  #intoWeek(day) {
    return (new Date(day).getUTCDay() - this.#firstWeekday + 7) % 7;
  }

  #today() {
    const parts = momentFormat("instant", { ...this.#site, locale: "en" }, {}).formatToParts();
    const [year, month, day] = ["year", "month", "day"].map((type) =>
      Number(parts.find((part) => part.type === type)?.value),
    );
    return Date.UTC(year, month - 1, day);
  }
}

/**
 * The 31st becomes the last day of a shorter month.
 *
 * @param {number} day
 * @param {number} months
 */
function addMonths(day, months) {
  const date = new Date(day);
  const last = new Date(day).setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return Math.min(last, date.setUTCMonth(date.getUTCMonth() + months));
}

/**
 * Monday, where the browser does not know.
 *
 * @param {string} locale
 */
function firstWeekday(locale) {
  /** @type {Intl.Locale & {getWeekInfo?: () => {firstDay: number}}} */
  const place = new Intl.Locale(locale);
  return (place.getWeekInfo?.().firstDay ?? 1) % 7;
}

// What the scripts' parts promise each other.
import type { ECharts, EChartsOption } from "./echarts.js";
import type { Colors } from "./plots/colors.js";
import type { DataColumn } from "./charts/columns.js";
import type { Cell, Data, Filter, FilterState, Found, Options } from "./protocol.js";
import type { Props, Site, TableQuery } from "./protocol.js";

/** What fills a card. */
export interface ChartWidget {
  root: HTMLElement;
  /** `picked` holds the values of the filter that a click sets. */
  show(data: Data, picked: string[]): void;
  /** The card's width or the theme has changed. */
  redraw?(): void;
  dispose?(): void;
}

export interface ChartContext {
  title: string;
  site: Site;
  colors: Colors;
  pick(text: string): void;
  query(query: TableQuery): Promise<boolean>;
  /** Says what the widget leaves out, or nothing. */
  note(text: string): void;
  fail(error: unknown): void;
}

/** What edits a filter. */
export interface Control {
  root: HTMLElement;
  show(state: FilterState, options: Options): void;
  dispose?(): void;
}

export interface ControlContext {
  filter: Filter;
  site: Site;
  /** For the element that the label names. The label's own id is `labelId`. */
  id: string;
  labelId: string;
  set(texts: string[]): void;
  type(texts: string[]): void;
  /** Gives nothing if the answer was lost or overtaken. */
  search(text: string, offset: number): Promise<Found | undefined>;
  fail(error: unknown): void;
}

/** All that a kind of plot is drawn from. */
export interface Scene {
  kind: string;
  props: Props;
  rows: Cell[][];
  /** The columns that a prop names. */
  columns(prop: string): DataColumn[];
  site: Site;
  width: number;
  /** What a plot takes unless its rows need more. */
  height: number;
  colors: Colors;
  /** The names of the series that the visitor has switched off. */
  hidden: Set<string>;
  /** Whether other rows are picked, and this one is not. */
  isFaded(row: number): boolean;
  isPicked(row: number): boolean;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What the pointer or the arrow keys can rest on: a bar's place, a slice, a point, a cell. */
export interface Mark {
  title: string;
  lines: { label: string; value: string; color?: string }[];
  rows: number[];
  /** Which of several rows a point is nearest to. */
  rowAt?(point: number[]): number | undefined;
  box: Box;
  dots?: { x: number; y: number; color: string }[];
}

export interface Drawing {
  option: EChartsOption;
  height: number;
  legend?: { name: string; label: string; color: string }[];
  scale?: { low: string; high: string; colors: string[] };
  captions?: { top?: string; bottom?: string };
  notes?: string[];
  /** How the mark is pointed out. */
  pointer: "band" | "rule" | "frame" | "none";
  marks: number;
  mark(chart: ECharts, index: number): Mark;
  markAt(chart: ECharts, point: number[]): number | undefined;
}

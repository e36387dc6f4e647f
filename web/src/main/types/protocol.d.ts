// What the browser and the server say to each other. It is no public API.

export type Props = Record<string, string | undefined>;

export interface TableQuery {
  sort: string | null;
  descending: boolean;
  search: string;
  offset: number;
}

export type Command =
  | { do: "open"; link: string; kept?: Record<string, unknown> }
  /** `set` takes the spellings of a link; `type` takes what a person typed. */
  | { do: "set" | "type"; key: string; texts: string[] }
  | { do: "pick"; key: string; text: string }
  | { do: "search"; key: string; text: string; offset: number }
  | ({ do: "table"; key: string } & TableQuery)
  | { do: "section" | "action"; name: string }
  | { do: "reload"; key: string }
  | { do: "apply" | "reset" | "undo" | "redo" | "ping" }
  | { do: "inspect"; on: boolean }
  | { do: "csv"; key: string; offset: number };

/** A field that is present replaces the old one; in a record, each entry does. */
export interface Update {
  /** How many of this socket's commands the update reflects. */
  ack?: number;
  site?: Site;
  menu?: MenuItem[];
  page?: Page | null;
  section?: string;
  link?: string;
  csvQuery?: string | null;
  kept?: Record<string, unknown>;
  can?: Abilities;
  notices?: string[];
  filters?: Record<string, FilterState>;
  options?: Record<string, Options>;
  found?: Found;
  charts?: Record<string, ChartState>;
  data?: Record<string, Data | null>;
  csv?: CsvPart;
  inspector?: Inspection;
}

export interface Site {
  title: string;
  note: string;
  locale: string;
  zone: string;
  inspector: boolean;
  scripts: Record<string, string>;
}

export interface MenuItem {
  path: string;
  title: string;
}

export interface Page {
  key: string;
  path: string;
  title: string;
  apply: boolean;
  sections: string[];
  actions: Action[];
  filters: Filter[];
  charts: Chart[];
}

export interface Action {
  name: string;
  label: string;
  confirm: string;
}

export interface Filter {
  key: string;
  widget: string;
  props: Props;
  kind: string;
  multiple: boolean;
  hint: string;
}

export interface Chart {
  key: string;
  title: string;
  widget: string;
  props: Props;
  width: number;
  section: string;
  refreshSeconds: number;
  dependsOn: string[];
  csv: boolean;
}

export type Abilities = Record<"undo" | "redo" | "reset" | "apply", boolean>;

export interface FilterState {
  label: string;
  /** The values as a link spells them. */
  texts: string[];
  /** The values for people. A range always has two. */
  shown: string[];
  /** The ends of a range of dates, of which an open one is blank. */
  days?: string[];
  error?: string;
  /** Whether what was typed could not be read, so that the filter is as it was. */
  refused: boolean;
  loading: boolean;
  dirty: boolean;
  /** Whether it may be left without a choice. */
  optional: boolean;
}

export interface Option {
  text: string;
  label: string;
  disabled?: boolean;
}

export interface Options {
  items: Option[];
  total: number;
}

export interface Found extends Options {
  key: string;
  text: string;
  offset: number;
}

export type Status = "LOADING" | "WAITING" | "FAILED" | "EMPTY" | "STALE" | "READY";

export interface ChartState {
  status: Status;
  error?: string;
}

/** A number that a double would round comes as a string. */
export type Cell = string | number | boolean | null;

export interface Column {
  name: string;
  label: string;
  type: "number" | "year" | "date" | "month" | "datetime" | "instant" | "time" | "boolean" | "text";
  unit?: string;
  currency?: string;
  percent?: boolean;
  decimals?: number;
  plain?: boolean;
}

export interface Data extends Partial<TableQuery> {
  widget: string;
  props: Props;
  columns: Column[];
  rows: Cell[][];
  total: number;
  /** For each row, the value that a click on it gives the filter of `props.onClick`. */
  picks?: (string | null)[];
  matched?: number;
}

export interface CsvPart {
  key: string;
  name: string;
  text: string;
  /** Absent from the last part. */
  next?: number;
}

export interface Inspection {
  state: { key: string; value: string }[];
  timeline: {
    action: string;
    edits: { key: string; before: string; after: string }[];
    reloaded: { chart: string; millis: number }[];
    failed: string[];
  }[];
}

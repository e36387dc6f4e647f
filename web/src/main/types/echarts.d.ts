// The server gives the webjar's file this name.
export { init } from "echarts";
export type {
  ECharts,
  EChartsOption,
  SeriesOption,
  XAXisComponentOption,
  YAXisComponentOption,
} from "echarts";

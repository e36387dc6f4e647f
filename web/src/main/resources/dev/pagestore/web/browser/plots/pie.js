/** @import { Drawing, Scene } from "../parts.js" */
import { numberOf } from "../charts/columns.js";
import { themeColor } from "../page/theme.js";
import { FADED } from "./colors.js";
import { labelStyle } from "./lettering.js";
import { leftOut } from "./series.js";

/** As many as there are colours. Past it, the smallest slices become one. */
const MOST_SLICES = 10;
const SMALLEST_LABELLED = 0.03;

/**
 * @param {Scene} scene
 * @returns {Drawing}
 */
export function pie(scene) {
  const [value] = scene.columns("value");
  const sizes = scene.rows.map((row) => numberOf(row[value.index]) ?? -1);
  const rows = [...sizes.keys()].filter((row) => sizes[row] >= 0);
  const legend = slicesOf(scene, rows, sizes);
  const slices = legend.filter(({ name }) => !scene.hidden.has(name));
  const total = sum(slices.map(({ size }) => size));
  const ends = slices.map((_, i) => sum(slices.slice(0, i + 1).map(({ size }) => size)) / total);
  const percent = (/** @type {number} */ size, /** @type {number} */ digits) =>
    (size / total || 0).toLocaleString(scene.site.locale, {
      style: "percent",
      maximumFractionDigits: digits,
    });
  const { height } = scene;
  const [centreX, centreY] = [scene.width / 2, height / 2];
  const radius = Math.min(centreX - 56, centreY - 26);
  const hole = scene.props.donut === "true" ? radius * 0.6 : 0;

  return {
    option: {
      series: {
        type: "pie",
        radius: [hole, radius],
        stillShowZeroSum: false,
        minShowLabelAngle: SMALLEST_LABELLED * 360,
        itemStyle: { borderColor: themeColor("surface"), borderWidth: 2, borderRadius: 3 },
        label: {
          ...labelStyle(),
          overflow: "none",
          formatter: ({ dataIndex }) => percent(slices[dataIndex].size, 0),
        },
        labelLine: { length: 6, length2: 6 },
        data: slices.map(({ size, color, members }) => ({
          value: size,
          itemStyle: { color, opacity: members.every(scene.isFaded) ? FADED : 1 },
        })),
      },
    },
    height,
    legend,
    notes: [leftOut(scene, sizes.length - rows.length, "whose value is missing or negative")],
    pointer: "none",
    marks: total > 0 ? slices.length : 0,
    mark(_, index) {
      const { label, size, color, members } = slices[index];
      const angle = 2 * Math.PI * (ends[index] - size / total / 2);
      const out = Math.max((hole + radius) / 2, radius * 0.65);
      const [x, y] = [centreX + out * Math.sin(angle), centreY - out * Math.cos(angle)];
      const exact = members.length === 1 ? scene.rows[members[0]][value.index] : size;
      return {
        title: label,
        lines: [
          { label: value.label, value: value.spell(exact), color },
          { label: "Share", value: percent(size, 1) },
        ],
        rows: members,
        box: { x, y, width: 0, height: 0 },
        dots: [{ x, y, color }],
      };
    },
    markAt(_, [x, y]) {
      const out = Math.hypot(x - centreX, y - centreY);
      const turn = (Math.atan2(x - centreX, centreY - y) / (2 * Math.PI) + 1) % 1;
      const index = ends.findIndex((end) => turn <= end);
      return out >= hole && out <= radius && index >= 0 ? index : undefined;
    },
  };
}

/**
 * @param {Scene} scene
 * @param {number[]} rows
 * @param {number[]} sizes
 */
function slicesOf(scene, rows, sizes) {
  const [naming] = scene.columns("label");
  const bySize = rows.toSorted((a, b) => sizes[b] - sizes[a]);
  const small = rows.length > MOST_SLICES ? bySize.splice(MOST_SLICES - 1) : [];
  const large = bySize.sort((a, b) => a - b);
  const names = large.map((row) => JSON.stringify(scene.rows[row][naming.index]));
  const colors = scene.colors.of(naming.name, names);
  const slices = large.map((row, i) => ({
    name: names[i],
    label: naming.spell(scene.rows[row][naming.index]),
    color: colors[i],
    size: sizes[row],
    members: [row],
  }));
  const others = {
    name: "others",
    label: `${small.length.toLocaleString(scene.site.locale)} others`,
    color: themeColor("edge"),
    size: sum(small.map((row) => sizes[row])),
    members: small,
  };
  return small.length > 0 ? [...slices, others] : slices;
}

/** @param {number[]} sizes */
function sum(sizes) {
  return sizes.reduce((a, b) => a + b, 0);
}

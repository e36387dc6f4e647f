/** @import { Drawing, Scene } from "../parts.js" */
import { numberOf } from "../charts/columns.js";
import { mix, themeColor } from "../page/theme.js";
import { frame, isInside, valueAxis } from "./axes.js";
import { FADED, palette } from "./colors.js";
import { standingNames } from "./name-axis.js";
import { leftOut } from "./series.js";

const FIVE_NUMBERS = ["min", "lower", "median", "upper", "max"];

/**
 * Boxes lie on their sides, which leaves room for their names.
 *
 * @param {Scene} scene
 * @returns {Drawing}
 */
export function boxplot(scene) {
  const [x] = scene.columns("x");
  const columns = FIVE_NUMBERS.map((prop) => scene.columns(prop)[0]);
  const isLog = scene.props.logScale === "true";
  const boxes = scene.rows.flatMap((cells, row) => {
    const numbers = columns
      .map((column) => numberOf(cells[column.index]))
      .filter((number) => number !== null)
      .filter((number) => !isLog || number > 0);
    return numbers.length === columns.length
      ? [{ row, numbers, name: x.spell(cells[x.index]) }]
      : [];
  });
  const standing = standingNames(
    boxes.map(({ name }) => name),
    scene,
    30,
  );
  const length = scene.width - standing.depth;
  const lying = valueAxis(
    columns[2],
    boxes.flatMap(({ numbers }) => numbers),
    { lies: true, length, isLog },
  );
  const { box, option } = frame(lying, standing, scene.width, standing.height);
  const tall = box.height / boxes.length;
  const [color] = palette();

  return {
    option: {
      ...option,
      series: {
        type: "boxplot",
        boxWidth: [4, 24],
        itemStyle: {
          color: mix(themeColor("surface"), color, 0.2),
          borderColor: color,
          borderWidth: 1.5,
        },
        data: boxes.map(({ row, numbers }) => ({
          value: numbers,
          itemStyle: { opacity: scene.isFaded(row) ? FADED : 1 },
        })),
      },
    },
    height: standing.height,
    captions: { bottom: columns[2].declared.unit },
    notes: [
      leftOut(
        scene,
        scene.rows.length - boxes.length,
        "whose five numbers are not all on this axis",
      ),
    ],
    pointer: "band",
    marks: boxes.length,
    mark(_, index) {
      const { row, name } = boxes[index];
      return {
        title: name,
        lines: columns.map((column) => ({
          label: column.label,
          value: column.spell(scene.rows[row][column.index]),
        })),
        rows: [row],
        box: { ...box, y: box.y + index * tall, height: tall },
      };
    },
    markAt(_, point) {
      const index = Math.floor((point[1] - box.y) / tall);
      return isInside({ ...box, x: 0, width: scene.width }, point) && boxes[index]
        ? index
        : undefined;
    },
  };
}

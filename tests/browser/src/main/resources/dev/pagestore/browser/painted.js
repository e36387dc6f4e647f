/**
 * Reads back what ECharts has painted in an element.
 *
 * @param {HTMLElement} host
 */
async function painted(host) {
  const app = document.querySelector("script[type=module]").src;
  const chart = (await import(new URL("echarts.js", app))).getInstanceByDom(host);
  chart.getZr().refreshImmediately();
  const lines = chart
    .getZr()
    .storage.getDisplayList(true)
    .filter((shape) => shape.type === "tspan" && !shape.invisible);
  const texts = [...Map.groupBy(lines, (line) => line.parent)].map(([text, own]) => {
    const box = text.getBoundingRect().clone();
    box.applyTransform(text.getComputedTransform());
    const words = own.map((line) => line.style.text).join("\n").replace(/([/-])\n/g, "$1");
    return { words: words.replace(/\s+/g, " "), box, isLevel: !text.rotation };
  });
  const sticksOut = ({ x, y, width, height }) =>
    Math.min(x, y) < -1 || x + width > chart.getWidth() + 1 || y + height > chart.getHeight() + 1;
  // The box of a slanted text is mostly air.
  const touch = (one, other) =>
    one !== other && one.isLevel && other.isLevel && one.box.intersect(other.box);
  const isDamaged = (text) =>
    text.words.includes("…") || sticksOut(text.box) || texts.some((other) => touch(text, other));
  return {
    labels: () => texts.map(({ words }) => words),
    damaged: () => texts.filter(isDamaged).map(({ words }) => words),
    colorAt(across, down) {
      const canvas = host.querySelector("canvas");
      const at = [across * canvas.width, down * canvas.height];
      const { data } = canvas.getContext("2d").getImageData(...at, 1, 1);
      return `#${[...data].map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
    },
  };
}

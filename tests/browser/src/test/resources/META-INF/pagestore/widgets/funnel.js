export default function (element, tools) {
  element.style.height = "240px";
  const chart = tools.echarts().then((echarts) => echarts.init(element));
  return {
    async update({ rows, theme }) {
      const data = rows.map((row) => ({ name: row.host, value: row.memory }));
      (await chart).resize();
      (await chart).setOption({
        color: theme.palette,
        animation: false,
        series: { type: "funnel", label: { color: theme.ink }, data },
      });
    },
    dispose: async () => (await chart).dispose(),
  };
}

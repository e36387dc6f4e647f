export default function (element) {
  return {
    update({ rows }) {
      if (rows.length === 3) {
        throw new TypeError("Three rows are one too many.");
      }
      element.textContent = `${rows.length} rows`;
    },
  };
}

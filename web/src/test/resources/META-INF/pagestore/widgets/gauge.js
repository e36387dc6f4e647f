export default function gauge(element) {
  return {
    update(data) {
      element.textContent = String(data.total);
    },
  };
}

export default function (element, tools) {
  const input = document.createElement("input");
  input.type = "number";
  input.id = tools.id;
  input.onchange = () => tools.set(input.value);
  element.append(input);
  return {
    update({ values }) {
      input.value = values[0] ?? "";
    },
  };
}

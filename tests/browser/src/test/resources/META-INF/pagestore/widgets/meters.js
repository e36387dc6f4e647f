export default function (element, tools) {
  return {
    update({ rows, props, picked }) {
      const meters = rows.map((row, i) => {
        const meter = document.createElement("meter");
        meter.max = props.max;
        meter.value = row[props.value];
        const button = document.createElement("button");
        button.append(meter, `${row[props.label]}: ${tools.format(props.value, row[props.value])}`);
        button.ariaPressed = picked[i];
        button.onclick = () => tools.pick(i);
        return button;
      });
      element.replaceChildren(...meters);
    },
  };
}

// The two columns of names that stay in view beside the drawing, with the simulator's values.

import { button, element, figure } from "./dom.js";
import { endTexts, nameLabel, startText } from "./labels.js";

export function renderNames(stage, run) {
  const { circuit, layout, look } = stage;
  const ends = endTexts(circuit.lines);
  const onward = (line) => nameLabel(line.name, look, true); // Where a page begins or ends in mid-circuit.
  const focused = stage.root.getRootNode().activeElement?.dataset.line;

  fillColumn(stage, stage.starts, unfoldButton, (line, index) => [
    nameCell(stage, layout.first ? onward(line) : nameLabel(startText(line), look), index, "Start"),
    run && startValue(stage, line, run.start[index]),
  ]);
  fillColumn(
    stage,
    stage.ends,
    () => null,
    (line, index) => [
      run && presentValue(stage, index, run),
      nameCell(
        stage,
        layout.isLast ? nameLabel(ends[index], look, line.garbage) : onward(line),
        index,
        "End",
      ),
    ],
  );
  [...stage.starts.querySelectorAll(".value")].find((value) => value.dataset.line === focused)?.focus();
}

function fillColumn(stage, column, idleCell, lineCells) {
  const cells = ({ line, idle }) =>
    idle ? [idleCell(stage, idle)] : lineCells(stage.circuit.lines[line], line);
  column.style.paddingTop = `${stage.layout.header * stage.scale}px`;
  column.replaceChildren(...stage.layout.rows.map((row) => element("div", { class: "row" }, ...cells(row))));
}

function unfoldButton(stage, idle) {
  const unfold = () => stage.change({ folded: false });
  return button(`${figure(idle)} idle`, unfold, { class: "idle", title: "Show the idle lines" });
}

function nameCell(stage, label, index, side) {
  if (!stage.onName) return label;
  label.removeAttribute("title");
  return button(label, (event) => stage.onName(index, event.currentTarget), {
    "aria-label": `${side} of line ${stage.circuit.lines[index].name}`,
    title: "Rename, mark, move or remove this line",
  });
}

function startValue(stage, line, value) {
  const overridden = line.constant !== null && line.constant !== value;
  return button(String(value), () => stage.simulator.flip(line.name), {
    class: `value is${value} ${overridden ? "wrong" : ""}`,
    "data-line": line.name,
    "aria-label": `Value of ${line.name}`,
    title: overridden ? `This constant line is meant to start at ${line.constant}` : "Click to change",
  });
}

function presentValue(stage, index, run) {
  const value = run.values[index];
  const wrong = run.step === stage.circuit.gates.length && stage.wrongLine?.(run.start) === index;
  return element("span", { class: `value is${value} ${wrong ? "wrong" : ""}` }, String(value));
}

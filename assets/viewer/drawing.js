// The wires and gates of one page as SVG markup. The marks are schemdraw's own, from the exported figure.
// Nothing that a user wrote goes in here: names stand beside the drawing, as HTML text.

import { kindOf, lineOf } from "./gates.js";

export function markSymbols(look) {
  return `<defs>${look.symbols.map((symbol, kind) => `<g id="mark${kind}">${symbol}</g>`).join("")}</defs>`;
}

export function gateShape(gate, layout, x, classes = "") {
  const heights = gate.map((mark) => layout.y(lineOf(mark)));
  const stem = `<path class="stem" d="M${x} ${heights[0]}V${heights.at(-1)}"/>`;
  const marks = gate.map(
    (mark, index) => `<use href="#mark${kindOf(mark)}" x="${x}" y="${heights[index]}"/>`,
  );
  return `<g class="${classes}">${stem}${marks.join("")}</g>`;
}

export function bandShape(layout, position, classes) {
  const [x, size] = [layout.x(position - 0.5), `width="${layout.pitch}" height="${layout.height}"`];
  return `<rect class="${classes}" x="${x}" ${size}/>`;
}

export function caretShape(layout, gap, classes) {
  return `<path class="${classes}" d="M${layout.x(gap - 0.5)} ${layout.header}V${layout.bottom}"/>`;
}

/** `run` is the simulator's account of this page, if it is on. */
export function pageShapes(circuit, layout, { highlight, costs, run }) {
  const bands = layout.positions
    .filter((position) => highlight.has(position))
    .map((position) => bandShape(layout, position, "band"));
  const gates = layout.positions.map((position) =>
    gateShape(circuit.gates[position], layout, layout.x(position), `gate ${run?.states.get(position) ?? ""}`),
  );
  const figures = (costs ? layout.positions : []).map(
    (position) =>
      `<text class="cost" x="${layout.x(position)}" y="${layout.bottom + 7}">${costs(position)}</text>`,
  );
  return [...bands, wireShapes(layout), run ? runShapes(run, layout) : "", ...gates, ...figures].join("");
}

function wireShapes(layout) {
  const wire = (row, index) =>
    `<path class="wire ${row.idle ? "folded" : ""}" d="M0 ${layout.rowY(index)}H${layout.width}"/>`;
  return layout.rows.map(wire).join("");
}

/** Wires that carry a 1 are drawn heavy, and a digit stands wherever a gate has changed a value. */
function runShapes(run, layout) {
  if (run.step < layout.first) return "";
  const within = run.step < layout.stop;
  const end = within ? layout.x(run.step - 0.5) : layout.width;
  const shapes = within ? [caretShape(layout, run.step, "now")] : [];
  for (const { line, idle } of layout.rows) {
    if (idle) continue;
    const y = layout.y(line);
    const stops = [0, ...run.flips[line].map((position) => layout.x(position)), end];
    for (let index = 0; index + 1 < stops.length; index++) {
      const [x, value] = [stops[index], run.before[line] ^ (index & 1)];
      if (value) shapes.push(`<path class="one" d="M${x} ${y}H${stops[index + 1]}"/>`);
      if (index) shapes.push(`<text class="digit" x="${x + 8}" y="${y - 2.8}">${value}</text>`);
    }
  }
  return shapes.join("");
}

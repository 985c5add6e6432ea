// What the editor draws over the circuit: gate numbers, the selection, and what a click or a drop would do.

import { bandShape, caretShape, gateShape } from "../viewer/drawing.js";
import { markAt, markOn, SWAP } from "../viewer/gates.js";
import { exchanged, sortedGate } from "./gate_edits.js";

export function numberShapes({ layout }) {
  const size = layout.stop > 9999 ? 5 : 6;
  const number = (position) =>
    `<text class="number" font-size="${size}" x="${layout.x(position)}" y="${layout.header - 3}">${position + 1}</text>`;
  return layout.positions.map(number).join("");
}

export function overlayShapes(editor) {
  const { layout } = editor.stage;
  const selected = layout.positions.filter((position) => editor.selection.has(position));
  const bands = selected.map((position) => bandShape(layout, position, "selected"));
  return bands.join("") + (editor.pointer.drag ? dragShapes(editor) : aimShapes(editor));
}

function dragShapes({ stage: { layout }, circuit, pointer: { drag, pressed } }) {
  const gate = circuit.gates[pressed.position];
  if (drag.gap !== undefined)
    return bandShape(layout, pressed.position, "aim") + newGateShape(gate, layout, drag.gap);
  const moved = gateShape(
    exchanged(gate, pressed.line, drag.line),
    layout,
    layout.x(pressed.position),
    "ghost",
  );
  return bandShape(layout, pressed.position, "veil") + moved;
}

function aimShapes({ stage: { layout }, circuit, tool, halfSwap, pointer: { place } }) {
  if (halfSwap && layout.rowOf.has(halfSwap.line)) {
    const lines = [halfSwap.line, place?.line ?? halfSwap.line];
    return newGateShape(sortedGate(lines.map((line) => markAt(line, SWAP))), layout, halfSwap.position);
  }
  if (!place || place.position < layout.first || place.position > layout.stop - !place.gap) return "";
  if (place.header) return place.gap ? "" : bandShape(layout, place.position, "aim");
  if (!layout.rowOf.has(place.line) || place.line === undefined) return "";
  if (place.gap && tool.starts !== undefined) {
    return newGateShape([markAt(place.line, tool.starts)], layout, place.position);
  }
  const [x, y] = [layout.x(place.position), layout.y(place.line)];
  const { row } = layout.look;
  const cell = `<rect class="aim" rx="3" x="${x - layout.pitch / 2}" y="${y - row / 2}" width="${layout.pitch}" height="${row}"/>`;
  const isFree = !place.gap && markOn(circuit.gates[place.position], place.line) === undefined;
  return (
    cell +
    (isFree && tool.adds !== undefined ? gateShape([markAt(place.line, tool.adds)], layout, x, "ghost") : "")
  );
}

/** In the first free column after the last gate, or else on a caret between two gates. */
function newGateShape(gate, layout, gap) {
  if (gap === layout.stop && layout.isLast) {
    return bandShape(layout, gap, "aim") + gateShape(gate, layout, layout.x(gap), "ghost");
  }
  return caretShape(layout, gap, "caret") + gateShape(gate, layout, layout.x(gap - 0.5), "ghost");
}

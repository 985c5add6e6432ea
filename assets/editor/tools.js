// What a click on the circuit can do.

import { CONTROL, NEGATIVE, SWAP, TARGET } from "../viewer/gates.js";
import { drawAt, eraseAt, placeControl, placeSwap, placeTarget } from "./gate_edits.js";

// `starts` is the mark that a tool puts in a gap, and `adds` the one that it puts on a free line of a gate.
export const TOOLS = [
  {
    name: "Draw",
    icon: "draw",
    starts: TARGET,
    adds: CONTROL,
    edit: drawAt,
    hint: "Click a wire for a target ⊕, then above or below it for a control: ● → ○ → none. Drag to move, right-click to erase.",
  },
  {
    name: "Target",
    starts: TARGET,
    adds: TARGET,
    edit: placeTarget,
    hint: "Click between gates or after them for a new gate, or in a gate to move its target.",
  },
  {
    name: "Control",
    adds: CONTROL,
    edit: (circuit, place) => placeControl(circuit, place, CONTROL),
    hint: "Click above or below a target. The gate then fires only if that line is 1.",
  },
  {
    name: "Negative",
    adds: NEGATIVE,
    edit: (circuit, place) => placeControl(circuit, place, NEGATIVE),
    hint: "Click above or below a target. The gate then fires only if that line is 0.",
  },
  {
    name: "Swap",
    starts: SWAP,
    adds: SWAP,
    edit: placeSwap,
    hint: "Click the two lines to swap, or one more line of a gate to swap it with the target.",
  },
  {
    name: "Erase",
    icon: "erase",
    edit: eraseAt,
    hint: "Click a control to remove it, or a target to remove its gate.",
  },
];

export const [DRAW, ERASE] = [TOOLS[0], TOOLS.at(-1)];

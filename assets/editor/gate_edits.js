// Edits to gates. Each returns a new circuit, or throws a Refusal and so changes nothing.
// A place is a line and a position: that of a gate, or with `gap` the room before it.

import {
  CONTROL,
  NEGATIVE,
  SWAP,
  TARGET,
  isControl,
  kindOf,
  lineOf,
  markAt,
  markOn,
  targetsOf,
} from "../viewer/gates.js";

/** An edit that cannot be made. The message says why, and what to do. */
export class Refusal extends Error {}

export function sortedGate(marks) {
  return [...marks].sort((a, b) => a - b);
}

export function spliceGates(circuit, position, removed, ...added) {
  return { ...circuit, gates: circuit.gates.toSpliced(position, removed, ...added) };
}

function changeGate(circuit, position, marks) {
  return spliceGates(circuit, position, 1, sortedGate(marks));
}

function without(gate, line) {
  return gate.filter((mark) => lineOf(mark) !== line);
}

/** A new NOT gate in a gap. In a gate, its one target goes to this line. */
export function placeTarget(circuit, { position, gap, line }) {
  if (gap) return spliceGates(circuit, position, 0, [markAt(line, TARGET)]);
  const gate = circuit.gates[position];
  const targets = targetsOf(gate);
  if (targets.length === 1) return moveMark(circuit, position, targets[0], line);
  return changeGate(circuit, position, [...without(gate, line).filter(isControl), markAt(line, TARGET)]);
}

/** Placing a control where the same one is takes it away. */
export function placeControl(circuit, { position, gap, line }, kind) {
  if (gap) throw new Refusal("A gate needs a target. Place ⊕ or a swap here first, and then its controls.");
  const gate = circuit.gates[position];
  if (targetsOf(gate).includes(line)) {
    throw new Refusal("That would leave the gate with no target. Drag the target to another line first.");
  }
  const control = markAt(line, kind);
  return changeGate(circuit, position, [
    ...without(gate, line),
    ...(gate.includes(control) ? [] : [control]),
  ]);
}

/** A target in a gap. Beside a target: a control, then a negative control, then nothing again. */
export function drawAt(circuit, place) {
  if (place.gap) return placeTarget(circuit, place);
  const mark = markOn(circuit.gates[place.position], place.line);
  if (mark === undefined) return placeControl(circuit, place, CONTROL);
  return isControl(mark) ? placeControl(circuit, place, NEGATIVE) : circuit;
}

export function insertSwap(circuit, position, first, second) {
  return spliceGates(circuit, position, 0, sortedGate([markAt(first, SWAP), markAt(second, SWAP)]));
}

/** Makes the gate swap this line with its target, or with the farther of the two that it swaps. */
export function placeSwap(circuit, { position, line }) {
  const gate = circuit.gates[position];
  const targets = targetsOf(gate);
  if (targets.includes(line)) throw new Refusal("A swap needs two lines. Click another line of this gate.");
  const [kept] = targets.sort((a, b) => Math.abs(b - line) - Math.abs(a - line));
  const controls = without(gate, line).filter(isControl);
  return changeGate(circuit, position, [...controls, markAt(kept, SWAP), markAt(line, SWAP)]);
}

/** Takes away a control, or with its target the whole gate. */
export function eraseAt(circuit, { position, gap, line }) {
  const mark = gap ? undefined : markOn(circuit.gates[position], line);
  if (mark === undefined) return circuit;
  if (!isControl(mark)) return spliceGates(circuit, position, 1);
  return changeGate(circuit, position, without(circuit.gates[position], line));
}

/** The gate with what it has on two lines exchanged. */
export function exchanged(gate, first, second) {
  const other = (line) => (line === first ? second : line === second ? first : line);
  return sortedGate(gate.map((mark) => markAt(other(lineOf(mark)), kindOf(mark))));
}

export function moveMark(circuit, position, from, to) {
  return from === to ? circuit : changeGate(circuit, position, exchanged(circuit.gates[position], from, to));
}

/** Moves or copies the gates from `start` to before `stop` into a gap. Returns also where they then are. */
export function carryGates(circuit, { start, stop }, gap, copy) {
  const gates = circuit.gates.slice(start, stop);
  const rest = copy ? circuit : spliceGates(circuit, start, gates.length);
  const position = copy || gap <= start ? gap : Math.max(start, gap - gates.length);
  return [spliceGates(rest, position, 0, ...gates), { start: position, stop: position + gates.length }];
}

// Edits to lines. Each returns a new circuit, or throws a Refusal and so changes nothing.

import { kindOf, lineOf, markAt, markOn } from "../viewer/gates.js";
import { Refusal, exchanged } from "./gate_edits.js";

function shifted(gate, from, by) {
  return gate.map((mark) => (lineOf(mark) >= from ? markAt(lineOf(mark) + by, kindOf(mark)) : mark));
}

export function unusedName(stem, taken) {
  let number = 1;
  while (taken.includes(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** A work line at 0, which leaves the circuit's inputs and outputs as they are. */
export function insertLine(circuit, index) {
  const name = unusedName(
    "w",
    circuit.lines.map((line) => line.name),
  );
  return {
    lines: circuit.lines.toSpliced(index, 0, { name, constant: 0, output: null, garbage: false }),
    gates: circuit.gates.map((gate) => shifted(gate, index, 1)),
  };
}

/** The gates that touch the line go with it. */
export function removeLine(circuit, index) {
  if (circuit.lines.length === 1) throw new Refusal("A circuit needs at least one line.");
  const kept = circuit.gates.filter((gate) => markOn(gate, index) === undefined);
  return { lines: circuit.lines.toSpliced(index, 1), gates: kept.map((gate) => shifted(gate, index, -1)) };
}

export function exchangeLines(circuit, first, second) {
  return {
    lines: circuit.lines.with(first, circuit.lines[second]).with(second, circuit.lines[first]),
    gates: circuit.gates.map((gate) => exchanged(gate, first, second)),
  };
}

export function changeLine(circuit, index, changes) {
  const line = { ...circuit.lines[index], ...changes };
  const others = circuit.lines.toSpliced(index, 1);
  for (const [field, noun] of [
    ["name", "line"],
    ["output", "output"],
  ]) {
    if (line[field] === "") throw new Refusal(`The ${noun} needs a name. Type one.`);
    if (line[field] !== null && others.some((other) => other[field] === line[field])) {
      throw new Refusal(`Another ${noun} is already named “${line[field]}”. Give each a name of its own.`);
    }
  }
  return { ...circuit, lines: circuit.lines.with(index, line) };
}

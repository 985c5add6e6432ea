// Where the lines and gates of one page stand, in the points of the exported figure.

import { clamp, range } from "./dom.js";
import { lineOf } from "./gates.js";

const MANY_LINES = 32;
const LEAD = 6; // Bare wire before the first gate and after the last.
const COST_ROW = 11;
const DIGIT_WIDTH = 4.2;

/** Short pages leave more of many lines idle, and so more can be folded. */
export function pageSize(circuit) {
  return circuit.lines.length > MANY_LINES ? 60 : 250;
}

export class Layout {
  /** `spare` empty columns follow the last gate, and `header` points of room lie above the first line. */
  constructor(circuit, look, { page, folded, costs, spare, header }) {
    const size = pageSize(circuit);
    this.look = look;
    this.first = page * size;
    this.stop = Math.min(circuit.gates.length, this.first + size);
    this.isLast = this.stop === circuit.gates.length;
    this.positions = range(this.first, this.stop);
    this.columns = Math.max(2, this.positions.length + (this.isLast ? spare : 0));
    this.header = header;

    const used = new Set(circuit.gates.slice(this.first, this.stop).flat().map(lineOf));
    const foldedRows = foldIdle(circuit.lines.length, used);
    this.foldable = used.size ? circuit.lines.length - foldedRows.length : 0;
    this.rows = folded && this.foldable ? foldedRows : circuit.lines.map((_, line) => ({ line }));
    this.rowOf = new Map(this.rows.map((row, index) => [row.line, index]));

    const digits = costs ? Math.max(0, ...this.positions.map((position) => costs(position).length)) : 0;
    this.pitch = Math.max(look.column, digits * DIGIT_WIDTH + 3);
    this.bottom = header + this.rows.length * look.row;
    this.height = this.bottom + (costs ? COST_ROW : 0);
  }

  get width() {
    return 2 * LEAD + this.columns * this.pitch;
  }

  /** Adds empty columns until the wires are `width` long. */
  stretch(width) {
    this.columns = Math.max(this.columns, Math.floor((width - 2 * LEAD) / this.pitch));
  }

  /** The middle of a gate's column. Half a position less is the gap before it. */
  x(position) {
    return LEAD + (position - this.first + 0.5) * this.pitch;
  }

  y(line) {
    return this.rowY(this.rowOf.get(line));
  }

  rowY(index) {
    return this.header + (index + 0.5) * this.look.row;
  }

  /** The inverse of `x`, with its fraction. */
  positionAt(x) {
    return this.first + (x - LEAD) / this.pitch - 0.5;
  }

  /** The nearest line, or undefined on a row of folded lines. */
  lineAt(y) {
    return this.rows[clamp(Math.floor((y - this.header) / this.look.row), 0, this.rows.length - 1)].line;
  }
}

/** A row for each line in use, and one for each run of two or more idle lines. */
function foldIdle(lines, used) {
  const rows = [];
  for (let line = 0; line < lines;) {
    let idle = 0;
    while (line + idle < lines && !used.has(line + idle)) idle++;
    rows.push(idle > 1 ? { idle } : { line });
    line += Math.max(1, idle);
  }
  return rows;
}

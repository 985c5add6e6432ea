// A run of selected gates, and what can be done with it.

import { count, figure } from "../viewer/dom.js";
import { describeGate, lineOf } from "../viewer/gates.js";
import { Refusal, carryGates, spliceGates } from "./gate_edits.js";

export class Selection {
  constructor(editor) {
    this.editor = editor;
    this.span = null; // The gates from `start` to before `stop`.
    this.clipboard = [];
  }

  has(position) {
    return this.span !== null && this.span.start <= position && position < this.span.stop;
  }

  select(span) {
    this.span = span && span.start < span.stop ? span : null;
    this.editor.say();
    this.editor.renderControls();
  }

  /** Selects one gate, or all from the selection up to it. */
  pick(position, extend) {
    const { start, stop } = (extend && this.span) || { start: position, stop: position + 1 };
    this.select({ start: Math.min(start, position), stop: Math.max(stop, position + 1) });
  }

  describe({ gates, lines }) {
    const { start, stop } = this.span;
    const subject =
      stop - start === 1
        ? `Gate ${figure(stop)} ${describeGate(gates[start], lines)}`
        : `${count(stop - start, "gate")} are selected`;
    return `${subject}. Drag to move, with Alt to copy. Shift-click a number to select more.`;
  }

  carry(gap, copy) {
    const [circuit, span] = carryGates(this.editor.circuit, this.span, gap, copy);
    if (!this.editor.edit(() => circuit)) return;
    this.select(span);
    this.editor.stage.reveal(span.start);
  }

  shift(by) {
    if (!this.span) return;
    const gap = by < 0 ? this.span.start - 1 : this.span.stop + 1;
    if (gap >= 0 && gap <= this.editor.circuit.gates.length) this.carry(gap, false);
  }

  duplicate() {
    if (this.span) this.carry(this.span.stop, true);
  }

  remove() {
    const { span } = this;
    if (span) this.editor.edit((circuit) => spliceGates(circuit, span.start, span.stop - span.start));
  }

  copy() {
    if (this.span) this.clipboard = this.editor.circuit.gates.slice(this.span.start, this.span.stop);
  }

  cut() {
    this.copy();
    this.remove();
  }

  /** After the selection, or else at the end. */
  paste() {
    const start = this.span?.stop ?? this.editor.circuit.gates.length;
    const pasted = this.editor.edit((circuit) => {
      if (this.clipboard.some((gate) => lineOf(gate.at(-1)) >= circuit.lines.length)) {
        throw new Refusal("The copied gates need more lines than this circuit has. Add lines first.");
      }
      return spliceGates(circuit, start, 0, ...this.clipboard);
    });
    if (!pasted || !this.clipboard.length) return;
    this.select({ start, stop: start + this.clipboard.length });
    this.editor.stage.reveal(start);
  }
}

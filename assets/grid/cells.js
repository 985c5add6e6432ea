// The value of every cell: what the page last sent, with the clicks that have not arrived there yet on top.

import { button } from "../viewer/dom.js";

const NEXT = { 0: "1", 1: "x", x: "0" };
const SPOKEN = { 0: "0", 1: "1", x: "don't care" };
const TYPED = { 0: "0", 1: "1", x: "x", d: "x", "-": "x" };
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export class Cells {
  constructor(onChange) {
    this.onChange = onChange;
    this.pending = [];
    this.stamp = 0;
  }

  take(data, send, reshaped) {
    this.data = data;
    this.send = send;
    this.pending = reshaped ? [] : this.pending.filter(([stamp]) => stamp > data.arrived);
  }

  value(output, minterm) {
    const click = this.pending.findLast((click) => click[1] === output && click[2] === minterm);
    return click ? click[3] : this.data.columns[output][minterm];
  }

  set(output, minterm, value) {
    // The clock keeps the stamps rising when the grid is taken off the page and comes back.
    this.stamp = Math.max(this.stamp + 1, this.data.arrived + 1, Date.now());
    this.pending = [...this.pending, [this.stamp, output, minterm, value]];
    this.onChange();
    this.send(this.pending);
  }
}

/** Rows of cell buttons with one tab stop between them. `locate(row, column)` gives [output, minterm]. */
export class CellButtons {
  constructor(cells, rows, columns, locate) {
    this.cells = cells;
    this.locate = locate;
    this.rows = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => this.cellButton(row, column)),
    );
    this.stop = this.rows[0][0];
    this.stop.tabIndex = 0;
  }

  cellButton(row, column) {
    const cycle = () => {
      const place = this.locate(row, column);
      this.cells.set(...place, NEXT[this.cells.value(...place)]);
    };
    const onfocus = ({ target }) => {
      this.stop.tabIndex = -1;
      this.stop = target;
      target.tabIndex = 0;
    };
    const onkeydown = (event) => this.pressed(event, row, column);
    return button("", cycle, { class: "cell", tabindex: -1, onfocus, onkeydown });
  }

  pressed(event, row, column) {
    const [arrow, typed] = [ARROWS[event.key], TYPED[event.key.toLowerCase()]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || typed)) return;
    event.preventDefault();
    if (arrow) this.rows[row + arrow[0]]?.[column + arrow[1]]?.focus();
    else this.cells.set(...this.locate(row, column), typed);
  }

  refresh() {
    this.rows.forEach((buttons, row) =>
      buttons.forEach((cell, column) => {
        const [output, minterm] = this.locate(row, column);
        const value = this.cells.value(output, minterm);
        const label = `${this.cells.data.outputs[output]} at minterm ${minterm}: ${SPOKEN[value]}`;
        if (cell.getAttribute("aria-label") === label) return;
        cell.setAttribute("aria-label", label);
        cell.dataset.value = value;
        cell.textContent = value === "x" ? "×" : value;
      }),
    );
  }
}

export const CELL_HINT = "Click a cell to go through 0, 1 and × (don't care), or use the arrow keys and type.";

export function binary(number, width) {
  return number.toString(2).padStart(width, "0");
}

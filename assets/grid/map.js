// The Karnaugh map of one output at a time, with an outline for each term of the result.

import { button, count, element, press, range } from "../viewer/dom.js";
import { nameLabel } from "../viewer/labels.js";
import { binary, CELL_HINT, CellButtons } from "./cells.js";
import { typeset } from "./formula.js";
import { CELL, insetsOf, outlinePath } from "./outlines.js";

const COLOURS = 8;
const RULE =
  "A cell is 1 where an odd number of terms cover it. In hatched cells they cancel. " +
  "Point at a term or a cell to follow it.";
const NO_TERMS = "Terms are outlined when the result has an expression, as with the ESOP and EPOEM methods.";
const gray = (position) => position ^ (position >> 1);

function shape(tag, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

export class KarnaughMap {
  constructor(cells) {
    const { inputs, outputs } = cells.data;
    this.cells = cells;
    this.output = 0;
    this.terms = [];
    const down = inputs.length >> 1;
    const across = inputs.length - down;
    this.minterms = range(0, 2 ** down).map((y) => range(0, 2 ** across).map((x) => (gray(y) << across) | gray(x)));
    this.buttons = new CellButtons(cells, 2 ** down, 2 ** across, (y, x) => [this.output, this.minterms[y][x]]);
    this.choosers = outputs.map((name, output) => button(nameLabel(name, cells.data), () => this.choose(output)));
    this.outlines = shape("svg", { class: "outlines", viewBox: `0 0 ${CELL << across} ${CELL << down}` });
    this.legend = element("div", { class: "legend" });
    this.account = element("p", { class: "hint account" });
    const chooser = element("div", { class: "chooser", role: "group", "aria-label": "Output" }, "Output");
    chooser.append(...this.choosers);
    const side = element("div", { class: "side" }, outputs.length > 1 && chooser, this.legend, this.account);
    side.append(element("p", { class: "hint" }, CELL_HINT));
    this.root = element("div", { class: "karnaugh" }, this.frame(down, across), side);
  }

  /** The cells, with the variables and their values in Gray code along two sides. */
  frame(down, across) {
    const { data } = this.cells;
    const names = (part, kind) => element("div", { class: kind }, ...part.map((name) => nameLabel(name, data)));
    const codes = (bits, kind) =>
      element("div", { class: kind }, ...range(0, 2 ** bits).map((at) => element("span", {}, binary(gray(at), bits))));
    this.eachCell((cell, minterm) => {
      cell.dataset.minterm = minterm;
      this.whileOn(cell, () => this.showCell(minterm));
    });
    return element(
      "div",
      { class: "map", role: "group", "aria-label": "Karnaugh map", style: `--across: ${2 ** across}` },
      names(data.inputs.slice(down), "top-names"),
      codes(across, "top-codes"),
      names(data.inputs.slice(0, down), "left-names"),
      codes(down, "left-codes"),
      element("div", { class: "squares" }, ...this.buttons.rows.flat(), this.outlines),
    );
  }

  eachCell(act) {
    this.buttons.rows.forEach((row, y) => row.forEach((cell, x) => act(cell, this.minterms[y][x])));
  }

  /** Pointing at a cell or a term, or tabbing to it, shows what it has to do with the others. */
  whileOn(node, show) {
    const point = (shown) => () => {
      this.shown = shown;
      this.showPointed();
    };
    for (const name of ["pointerenter", "focus"]) node.addEventListener(name, point(show));
    for (const name of ["pointerleave", "blur"]) node.addEventListener(name, point(null));
  }

  choose(output) {
    this.output = output;
    this.refresh();
  }

  refresh() {
    this.buttons.refresh();
    this.choosers.forEach((chooser, output) => press(chooser, output === this.output));
    const terms = this.cells.pending.length ? null : this.cells.data.terms[this.output];
    const drawn = JSON.stringify([this.output, terms]);
    if (drawn !== this.drawn) this.drawTerms(terms);
    this.drawn = drawn;
    this.showPointed();
  }

  drawTerms(terms) {
    const { data } = this.cells;
    const insets = insetsOf(terms ?? []);
    this.terms = (terms ?? []).map((term, at) => {
      const style = `--colour: var(--term-${at % COLOURS})`;
      const grid = this.minterms.map((row) => row.map((minterm) => term.cells[minterm] === "1"));
      const outline = shape("path", { class: "outline", d: outlinePath(grid, insets[at]), style });
      const label = { class: "term", style, tabindex: 0, role: "img", "aria-label": `Term ${term.text}` };
      const chip = element("span", label, typeset(term.formula, data));
      this.whileOn(chip, () => this.showTerm(at));
      return { cells: term.cells, style, outline, chip };
    });
    this.outlines.replaceChildren(...this.terms.map(({ outline }) => outline));
    const sum = this.terms.flatMap(({ chip }) => [element("span", {}, "⊕"), chip]).slice(1);
    const name = nameLabel(data.outputs[this.output], data);
    this.legend.replaceChildren(...(terms ? [name, element("span", {}, "="), ...(sum.length ? sum : ["0"])] : []));
    this.eachCell((cell, minterm) => {
      const times = this.covering(minterm).length;
      cell.classList.toggle("cancelled", times > 0 && times % 2 === 0);
    });
  }

  covering(minterm) {
    return this.terms.filter((term) => term.cells[minterm] === "1");
  }

  showPointed() {
    const absent = this.cells.data.terms[this.output] ? "" : NO_TERMS;
    this.single(this.terms, this.terms.length ? RULE : absent);
    this.eachCell((cell) => cell.removeAttribute("style"));
    if (this.terms.length) this.shown?.();
  }

  showCell(minterm) {
    const terms = this.covering(minterm);
    const odd = terms.length % 2;
    const reason = terms.length < 2 ? "" : odd ? ", an odd number" : ", which cancel";
    const covered = terms.length ? count(terms.length, "term") : "no term";
    const text = `Minterm ${minterm} is covered by ${covered}${reason}: the circuit gives ${odd}.`;
    this.single(terms, text);
  }

  showTerm(at) {
    const term = this.terms[at];
    if (!term) return;
    const minterms = range(0, term.cells.length).filter((minterm) => term.cells[minterm] === "1");
    this.single([term], `This term covers ${count(minterms.length, "cell")}.`);
    this.eachCell((cell, minterm) => minterms.includes(minterm) && cell.setAttribute("style", term.style));
  }

  /** Fade all terms but these. */
  single(terms, text) {
    for (const term of this.terms) {
      for (const node of [term.outline, term.chip]) node.classList.toggle("faded", !terms.includes(term));
    }
    this.account.textContent = text;
  }
}

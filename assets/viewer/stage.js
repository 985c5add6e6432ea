// A circuit on screen: the drawing between its names, with zoom, pages, folding and the simulator.

import { button, clamp, count, element, figure, iconButton, press } from "./dom.js";
import { markSymbols, pageShapes } from "./drawing.js";
import { describeGate, targetsOf } from "./gates.js";
import { Layout, pageSize } from "./layout.js";
import { renderNames } from "./names.js";
import { Overview } from "./overview.js";
import { Simulator } from "./simulator.js";

// Scales are pixels to a point. Left to itself, a drawing is never too small to read: it scrolls instead.
const [READABLE, ROOMY] = [1.3, 2];
const [SMALLEST, LARGEST, ZOOM_STEP] = [0.5, 5, 1.25];
const COMFORTABLE_HEIGHT = 320;
const NAMES_WIDTH = 60; // In points: a guess, for choosing the scale before the names are set.
const FOLD_FROM = 16; // Lines.

export class Stage {
  /** An editor passes `spare` columns, a `header`, and `onName(line, element)` for clicks on names. */
  constructor(look, { spare = 0, header = 0, onName = null, afterRender = () => {} } = {}) {
    Object.assign(this, { look, spare, header, onName, afterRender });
    this.circuit = null;
    this.highlight = new Set();
    this.costs = null; // From a gate's position to its cost, as text.
    this.wrongLine = null; // From start values to the line that they show to end wrong.
    this.page = 0;
    this.zoom = null;
    this.folded = !onName;
    this.showsCosts = false;
    this.simulator = new Simulator(this);
    this.overview = new Overview(this);
    this.build();
    this.resizing = new ResizeObserver(() => this.root.clientWidth !== this.room && this.render());
    this.resizing.observe(this.root);
  }

  build() {
    const { look } = this;
    this.paper = element("div", { class: "paper", onpointermove: (event) => this.explain(event) });
    this.paper.innerHTML = `<svg role="img">${markSymbols(look)}<g class="page"></g><g class="overlay"></g></svg>`;
    this.svg = this.paper.firstChild;
    [, this.shapes, this.overlay] = this.svg.children;
    this.starts = element("div", { class: "names starts" });
    this.ends = element("div", { class: "names ends" });
    const sheet = element("div", { class: "sheet" }, this.starts, this.paper, this.ends);
    this.scroller = element("div", { class: "scroller", tabindex: 0, onscroll: () => this.shade() }, sheet);
    this.foldToggle = button("Fold idle lines", () => this.change({ folded: !this.folded }));
    this.costToggle = button("Gate costs", () => this.change({ showsCosts: !this.showsCosts }));
    const view = element(
      "span",
      { class: "group view" },
      this.foldToggle,
      this.costToggle,
      iconButton("less", "Zoom out", () => this.zoomBy(1 / ZOOM_STEP)),
      iconButton("more", "Zoom in", () => this.zoomBy(ZOOM_STEP)),
    );
    const bar = element("div", { class: "bar" }, this.simulator.toggle, this.simulator.stepper, view);
    this.root = element("div", { class: "stage" }, this.overview.root, this.scroller, bar);
    for (const [name, value] of Object.entries(look.css)) this.root.style.setProperty(`--${name}`, value);
  }

  /** The pixels between the two columns of names. */
  get viewWidth() {
    return this.scroller.clientWidth - this.starts.offsetWidth - this.ends.offsetWidth;
  }

  close() {
    this.resizing.disconnect();
  }

  change(settings) {
    Object.assign(this, settings);
    this.render();
  }

  zoomBy(factor) {
    const middle = () => this.scroller.clientWidth / 2;
    const [before, centre] = [this.scale, this.scroller.scrollLeft + middle()];
    const atStart = this.scroller.scrollLeft === 0;
    this.change({ zoom: clamp(before * factor, SMALLEST, LARGEST) });
    if (!atStart) this.scroller.scrollLeft = (centre * this.scale) / before - middle();
  }

  turnTo(page) {
    this.change({ page });
    this.scroller.scrollLeft = 0;
  }

  /** Turns to a gate's page, and scrolls to it unless it is in view. */
  reveal(position) {
    this.change({ page: Math.floor(position / pageSize(this.circuit)) });
    const room = this.viewWidth;
    const [x, margin] = [this.layout.x(position) * this.scale, (this.layout.pitch * this.scale) / 2];
    const offset = x - this.scroller.scrollLeft;
    if (offset < margin || offset > room - margin) this.scroller.scrollLeft = x - room / 2;
  }

  revealLine(line) {
    if (!this.layout.rowOf.has(line)) return;
    const { scrollTop, clientHeight } = this.scroller;
    const [y, margin] = [this.layout.y(line) * this.scale, this.look.row * this.scale];
    if (y < scrollTop || y > scrollTop + clientHeight - margin)
      this.scroller.scrollTop = y - clientHeight / 2;
  }

  /** As `reveal`, and on many lines down to the gate's target as well. */
  revealTarget(position) {
    this.reveal(position);
    this.revealLine(targetsOf(this.circuit.gates[position] ?? [])[0]);
  }

  /** A pointer's place in the drawing, in points. */
  pointOf(event) {
    const box = this.svg.getBoundingClientRect();
    return { x: (event.clientX - box.left) / this.scale, y: (event.clientY - box.top) / this.scale };
  }

  explain(event) {
    const position = Math.round(this.layout.positionAt(this.pointOf(event).x));
    const { gates, lines } = this.circuit;
    if (this.onName || !this.layout.positions.includes(position)) return this.paper.removeAttribute("title");
    const cost = this.costs ? ` Cost ${this.costs(position)}.` : "";
    this.paper.title = `Gate ${figure(position + 1)} ${describeGate(gates[position], lines)}.${cost}`;
  }

  render() {
    if (!this.circuit) return;
    const { circuit, look, highlight, spare, header } = this;
    const costs = this.showsCosts ? this.costs : null;
    const canFold = circuit.lines.length >= FOLD_FROM;
    this.page = clamp(this.page, 0, Math.ceil(circuit.gates.length / pageSize(circuit)) - 1);
    const settings = { page: this.page, folded: this.folded && canFold, costs, spare, header };
    const layout = (this.layout = new Layout(circuit, look, settings));
    const run = this.simulator.on ? this.simulator.run(layout) : null;

    this.room = this.root.clientWidth;
    this.scale = this.zoom ?? this.readableScale();
    this.root.style.setProperty("--point", `${this.scale}px`);
    renderNames(this, run);
    if (spare) layout.stretch(this.viewWidth / this.scale);
    this.draw({ highlight, costs, run });

    this.foldToggle.hidden = !canFold || !layout.foldable;
    this.costToggle.hidden = !this.costs;
    press(this.foldToggle, this.folded);
    press(this.costToggle, this.showsCosts);
    this.simulator.render(run);
    this.overview.render();
    this.shade();
    this.afterRender();
  }

  draw(extras) {
    const { circuit, layout, scale, svg } = this;
    svg.setAttribute("viewBox", `0 0 ${layout.width} ${layout.height}`);
    svg.setAttribute("width", layout.width * scale);
    svg.setAttribute("height", layout.height * scale);
    svg.ariaLabel = `A circuit of ${count(circuit.gates.length, "gate")} on ${count(circuit.lines.length, "line")}`;
    this.shapes.innerHTML = pageShapes(circuit, layout, extras);
  }

  /** Shadows show where gates lie hidden under the names, as many systems hide the scroll bar. */
  shade() {
    const { scrollLeft, scrollWidth, clientWidth } = this.scroller;
    this.starts.classList.toggle("covers", scrollLeft > 1);
    this.ends.classList.toggle("covers", scrollLeft + clientWidth < scrollWidth - 1);
  }

  /** While editing, the number of gates has no say, so that nothing moves under the pointer. */
  readableScale() {
    const byHeight = COMFORTABLE_HEIGHT / (this.circuit.lines.length * this.look.row);
    const byWidth = this.spare ? ROOMY : this.room / (this.layout.width + NAMES_WIDTH);
    return clamp(Math.min(byHeight, byWidth), READABLE, ROOMY);
  }
}

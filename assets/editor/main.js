// The circuit editor. Edits show at once; revdesign.ui.editor answers each with costs and a proof.

import { element, figure, mount } from "../viewer/dom.js";
import { SWAP, targetsOf } from "../viewer/gates.js";
import { Stage } from "../viewer/stage.js";
import { Design } from "./design.js";
import { Feedback } from "./feedback.js";
import { Refusal, insertSwap } from "./gate_edits.js";
import { handleKey } from "./keys.js";
import { LineMenu } from "./line_menu.js";
import { numberShapes, overlayShapes } from "./overlay.js";
import { Pointer } from "./pointer.js";
import { Selection } from "./selection.js";
import { Toolbar } from "./toolbar.js";
import { DRAW } from "./tools.js";

const SPARE_COLUMNS = 3;
const RESEND_MS = 3000;
const HEADER = 11; // Points of room for the gates' numbers.

class Editor {
  constructor(look) {
    this.design = new Design();
    this.tool = DRAW;
    this.halfSwap = null; // The first of the two clicks that make a swap.
    this.gateCosts = new WeakMap();
    this.selection = new Selection(this);
    this.menu = new LineMenu(this);
    this.feedback = new Feedback(this);
    this.stage = new Stage(look, {
      spare: SPARE_COLUMNS,
      header: HEADER,
      onName: (line, anchor) => this.menu.open(line, anchor),
      afterRender: () => this.decorate(),
    });
    this.stage.costs = (position) => this.gateCosts.get(this.circuit.gates[position]) ?? "";
    this.stage.wrongLine = (start) => this.feedback.wrongLine(start);
    this.pointer = new Pointer(this);
    this.toolbar = new Toolbar(this, look);
    this.message = element("p", { class: "message", "aria-live": "polite" });
    this.stage.root.prepend(this.toolbar.root);
    this.stage.scroller.after(this.message);
    this.root = element("div", { class: "editor" }, this.stage.root, this.feedback.root, this.menu.root);
    this.onKey = (event) => handleKey(this, event);
    addEventListener("keydown", this.onKey);
    // A report is lost if it is sent while the connection is down.
    this.resending = setInterval(() => this.data.seen !== this.design.revision && this.report(), RESEND_MS);
    this.say();
  }

  get circuit() {
    return this.design.circuit;
  }

  /** An output of the chosen function that no line has yet. */
  get freeOutput() {
    return this.data.outputs.find((name) => !this.circuit.lines.some((line) => line.output === name));
  }

  update({ data, setStateValue }) {
    const isFirst = !this.data;
    [this.data, this.send] = [data, setStateValue];
    if (data.review?.revision === this.design.revision) {
      const costs = data.review.gate_costs.split(" ");
      this.circuit.gates.forEach((gate, position) => this.gateCosts.set(gate, costs[position]));
    }
    if (data.offer && data.offer.id !== this.design.offer) return this.take(data.offer);
    if (isFirst) return this.publish();
    this.feedback.render(data.review);
    if (this.stage.showsCosts || this.stage.simulator.on) this.stage.render();
  }

  close() {
    removeEventListener("keydown", this.onKey);
    clearInterval(this.resending);
    this.stage.close();
  }

  /** A circuit from the server. One that was worked out from an earlier revision must not undo later clicks. */
  take(offer) {
    this.design.offer = offer.id;
    if (offer.base === null || offer.base === this.design.revision) {
      this.design.accept(offer);
      this.forgetPlaces();
      this.say(offer.note, offer.circuit ? "note" : "refusal");
    } else if (!offer.follows) {
      this.say("The circuit was edited meanwhile, so the pass was left out. Run it again.", "refusal");
    }
    this.publish();
  }

  /** Makes one undoable edit, or says why not. Returns whether it was allowed. */
  edit(change) {
    if (!this.circuit) return false;
    try {
      const circuit = this.withinLimits(change(this.circuit));
      if (circuit.gates.length !== this.circuit.gates.length) this.pointer.letGo();
      const changed = this.design.commit(circuit);
      if (changed) [this.selection.span, this.halfSwap] = [null, null];
      this.say();
      if (changed) this.publish();
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.say(error.message, "refusal");
      return false;
    }
  }

  withinLimits(circuit) {
    for (const [things, most] of Object.entries(this.data.limits)) {
      if (circuit[things].length > most)
        throw new Refusal(`The editor holds at most ${figure(most)} ${things}.`);
    }
    return circuit;
  }

  use(tool, place) {
    if (place.line === undefined) return;
    if (tool.starts === SWAP && (place.gap || this.halfSwap)) return this.swapAt(place);
    const onTarget = !place.gap && targetsOf(this.circuit.gates[place.position]).includes(place.line);
    if (tool === DRAW && onTarget) return this.selection.pick(place.position, false);
    const gates = this.circuit.gates.length;
    this.edit((circuit) => tool.edit(circuit, place));
    if (this.circuit.gates.length <= gates) return;
    this.pointer.holdOn(place);
    this.stage.reveal(place.position);
  }

  swapAt(place) {
    const first = this.halfSwap;
    this.halfSwap = first ? null : place;
    if (!first) this.say("Now click the other line of the swap.", "note");
    else if (first.line === place.line) this.say("A swap needs two different lines.", "refusal");
    else this.edit((circuit) => insertSwap(circuit, first.position, first.line, place.line));
    this.renderOverlay();
  }

  choose(tool) {
    [this.tool, this.halfSwap] = [tool, null];
    this.selection.select(null);
  }

  undo() {
    this.travel(this.design.past, this.design.future);
  }

  redo() {
    this.travel(this.design.future, this.design.past);
  }

  travel(from, to) {
    this.design.travel(from, to);
    this.forgetPlaces();
    this.say();
    this.publish();
  }

  forgetPlaces() {
    this.selection.span = this.halfSwap = null;
    this.pointer.letGo();
    this.pointer.place = null;
    this.menu.close();
  }

  /** Without a text, the line under the drawing helps with the selection or the tool. */
  say(text = "", tone = "") {
    const help = this.selection.span ? this.selection.describe(this.circuit) : this.tool.hint;
    this.message.textContent = text || help;
    this.message.className = `message ${text ? tone : ""}`;
  }

  /** Shows the design, keeps it, and tells the server. */
  publish() {
    this.stage.change({ circuit: this.circuit });
    this.toolbar.render();
    this.feedback.render(this.data.review);
    if (!this.design.store())
      this.say("The browser cannot keep this design over a reload. Save it to a file.", "refusal");
    this.report();
  }

  report() {
    this.send("design", this.design.report);
  }

  renderControls() {
    this.toolbar.render();
    this.renderOverlay();
  }

  decorate() {
    this.stage.shapes.insertAdjacentHTML("beforeend", numberShapes(this.stage));
    this.renderOverlay();
  }

  renderOverlay() {
    if (this.circuit) this.stage.overlay.innerHTML = overlayShapes(this);
  }
}

export default (component) => mount(component, (data) => new Editor(data.look));

// One start value for each line, stepped through the gates.

import { button, clamp, element, figure, icon, iconButton, press } from "./dom.js";
import { applyGate, describeGate, targetsOf } from "./gates.js";

export class Simulator {
  constructor(stage) {
    this.stage = stage;
    this.on = false;
    this.step = Infinity; // How many gates have acted. The end stays the end while gates are added.
    this.flipped = new Set(); // The names of the lines that start otherwise than at 0 or their constant.
    this.toggle = button([icon("play"), "Simulate"], () => this.show(!this.on), {
      title: "Set the inputs and follow the values through the gates",
    });
    this.slider = element("input", {
      type: "range",
      min: 0,
      "aria-label": "Gates applied",
      oninput: () => this.goTo(this.slider.valueAsNumber),
    });
    this.account = element("span", { class: "account", "aria-live": "polite" });
    this.stepper = element(
      "span",
      { class: "group stepper" },
      iconButton("first", "To the start", () => this.goTo(0)),
      iconButton("back", "Step back", () => this.goTo(this.applied - 1)),
      this.slider,
      iconButton("on", "Step forward", () => this.goTo(this.applied + 1)),
      iconButton("last", "To the end", () => this.goTo(Infinity)),
      this.account,
    );
  }

  get applied() {
    return Math.min(this.step, this.stage.circuit.gates.length);
  }

  get start() {
    return this.stage.circuit.lines.map((line) => (line.constant ?? 0) ^ this.flipped.has(line.name));
  }

  show(on) {
    this.on = on;
    this.stage.render();
  }

  load(start) {
    const flipped = this.stage.circuit.lines.filter((line, index) => start[index] !== (line.constant ?? 0));
    this.flipped = new Set(flipped.map((line) => line.name));
    this.step = Infinity;
    this.show(true);
  }

  flip(name) {
    if (!this.flipped.delete(name)) this.flipped.add(name);
    this.stage.render();
  }

  goTo(step) {
    this.step = step >= this.stage.circuit.gates.length ? Infinity : Math.max(0, step);
    this.stage.revealTarget(clamp(step - 1, 0, this.stage.circuit.gates.length - 1));
  }

  /** What happens on one page: the values before it, where each line flips, and which gates fire. */
  run(layout) {
    const { gates, lines } = this.stage.circuit;
    const [values, step] = [this.start, this.applied];
    const run = { start: this.start, before: this.start, values, step, fired: false };
    run.flips = lines.map(() => []);
    run.states = new Map(layout.positions.map((position) => [position, "ahead"]));
    for (let position = 0; position < step; position++) {
      const earlier = targetsOf(gates[position]).map((line) => [line, values[line]]);
      run.fired = applyGate(gates[position], values);
      if (position + 1 === layout.first) run.before = [...values];
      if (!run.states.has(position)) continue;
      run.states.set(position, run.fired ? "fired" : "still");
      for (const [line, value] of earlier) if (values[line] !== value) run.flips[line].push(position);
    }
    return run;
  }

  render(run) {
    press(this.toggle, this.on);
    this.stepper.hidden = !run;
    if (!run) return;
    this.slider.max = this.stage.circuit.gates.length;
    this.slider.value = run.step;
    this.account.textContent = this.account.title = this.describe(run);
  }

  describe({ step, fired }) {
    const { gates, lines } = this.stage.circuit;
    if (step === gates.length) return "At the end. Click a value on the left to change it.";
    if (step === 0) return "At the start. Click a value on the left to change it.";
    const outcome = fired ? "fires" : "does not fire";
    return `Gate ${figure(step)} ${outcome}: it ${describeGate(gates[step - 1], lines)}.`;
  }
}

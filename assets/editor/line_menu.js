// The small form that opens at a line's name.

import { button, clamp, count, element } from "../viewer/dom.js";
import { changeLine, exchangeLines, insertLine, removeLine, unusedName } from "./line_edits.js";

const STARTS = { Input: null, "Constant 0": 0, "Constant 1": 1 };
const ENDS = ["Restored", "Output", "Garbage"];

export class LineMenu {
  constructor(editor) {
    this.editor = editor;
    this.index = 0;
    this.name = this.textField("Line name", "name");
    this.output = this.textField("Output name", "output");
    this.starts = Object.entries(STARTS).map(([label, constant]) =>
      button(label, () => this.change({ constant })),
    );
    this.ends = ENDS.map((label) => button(label, () => this.endAs(label)));
    this.up = button("Move up", () => this.move(-1));
    this.down = button("Move down", () => this.move(1));
    this.fault = element("p", { class: "fault", role: "alert" });
    const field = (label, content) => element("div", { class: "field" }, element("span", {}, label), content);
    const choice = (buttons) => element("span", { class: "choice" }, ...buttons);
    this.outputField = field("Output", this.output);
    const actions = [
      this.up,
      this.down,
      button("Insert below", () => this.insert()),
      button("Remove", () => this.remove(), { class: "danger" }),
    ];
    this.root = element(
      "div",
      { class: "menu", popover: "auto", role: "dialog", "aria-label": "Line" },
      field("Name", this.name),
      field("Starts as", choice(this.starts)),
      field("Ends as", choice(this.ends)),
      this.outputField,
      this.fault,
      element("div", { class: "actions" }, ...actions),
    );
  }

  /** What is typed counts on Enter, and on leaving the field. */
  textField(label, field) {
    const take = () => this.change({ [field]: input.value.trim() });
    const onkeydown = (event) => {
      if (event.key === "Escape") this.render();
      if (event.key === "Enter" && take()) this.close();
    };
    const input = element("input", { "aria-label": label, spellcheck: "false", onchange: take, onkeydown });
    return input;
  }

  open(index, anchor) {
    this.index = index;
    this.render();
    this.root.showPopover();
    const box = anchor.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = this.root;
    this.root.style.left = `${clamp(box.left, 8, innerWidth - offsetWidth - 8)}px`;
    this.root.style.top = `${clamp(box.bottom + 4, 8, innerHeight - offsetHeight - 8)}px`;
    const atEnd = anchor.closest(".ends") && !this.outputField.hidden;
    (atEnd ? this.output : this.name).select();
  }

  close() {
    if (this.root.matches(":popover-open")) this.root.hidePopover();
  }

  render() {
    const { lines } = this.editor.circuit;
    const line = lines[this.index];
    const end = line.garbage ? "Garbage" : line.output === null ? "Restored" : "Output";
    this.name.value = line.name;
    this.output.value = line.output ?? "";
    this.outputField.hidden = end !== "Output";
    for (const option of this.starts) option.ariaPressed = STARTS[option.textContent] === line.constant;
    for (const option of this.ends) option.ariaPressed = option.textContent === end;
    this.up.disabled = this.index === 0;
    this.down.disabled = this.index === lines.length - 1;
    this.fault.textContent = "";
  }

  /** Makes the edit and then shows the line `index`. A refusal is repeated here, where the user is looking. */
  edit(change, index = this.index) {
    const made = this.editor.edit(change);
    if (made) {
      this.index = Math.min(index, this.editor.circuit.lines.length - 1);
      this.render();
    } else {
      this.fault.textContent = this.editor.message.textContent;
    }
    return made;
  }

  change(changes) {
    return this.edit((circuit) => changeLine(circuit, this.index, changes));
  }

  endAs(end) {
    const { lines } = this.editor.circuit;
    const output =
      lines[this.index].output ??
      this.editor.freeOutput ??
      unusedName(
        "f",
        lines.map((line) => line.output),
      );
    this.change({ output: end === "Output" ? output : null, garbage: end === "Garbage" });
    if (end === "Output") this.output.select();
  }

  move(by) {
    this.edit((circuit) => exchangeLines(circuit, this.index, this.index + by), this.index + by);
  }

  insert() {
    if (this.edit((circuit) => insertLine(circuit, this.index + 1), this.index + 1)) this.name.select();
  }

  remove() {
    const { gates, lines } = this.editor.circuit;
    const { name } = lines[this.index];
    if (!this.edit((circuit) => removeLine(circuit, this.index))) return;
    const lost = gates.length - this.editor.circuit.gates.length;
    this.close();
    if (lost)
      this.editor.say(
        `Removed ${name}, and the ${count(lost, "gate")} on it. Undo brings them back.`,
        "note",
      );
  }
}

// The tools, the buttons for the selection, and undo and redo.

import { button, element, icon, iconButton, picture, press } from "../viewer/dom.js";
import { insertLine } from "./line_edits.js";
import { TOOLS } from "./tools.js";

/** A button's word, which a narrow window hides from the eye. */
const caption = (text) => element("span", { class: "caption" }, text);

export class Toolbar {
  constructor(editor, look) {
    const { selection } = editor;
    this.editor = editor;
    this.tools = TOOLS.map((tool, index) => this.toolButton(tool, index + 1, look));
    const addLine = () =>
      editor.edit((circuit) => insertLine(circuit, circuit.lines.length)) &&
      editor.stage.revealLine(editor.circuit.lines.length - 1);
    this.forSelection = [
      iconButton("back", "Move the selected gates left (Alt+←)", () => selection.shift(-1)),
      iconButton("on", "Move the selected gates right (Alt+→)", () => selection.shift(1)),
      iconButton("copy", "Duplicate the selected gates (Ctrl+D)", () => selection.duplicate()),
      iconButton("bin", "Delete the selected gates (Delete)", () => selection.remove()),
    ];
    this.undo = button([icon("undo"), caption("Undo")], () => editor.undo(), { title: "Ctrl+Z" });
    this.redo = button([icon("redo"), caption("Redo")], () => editor.redo(), { title: "Ctrl+Y" });
    const group = (...buttons) => element("span", { class: "group" }, ...buttons);
    // A button that disables itself would drop the focus, and the editor's keys with it.
    const onclick = (event) => event.detail && editor.stage.scroller.focus({ preventScroll: true });
    this.root = element(
      "div",
      { class: "toolbar", role: "toolbar", "aria-label": "Editing tools", onclick },
      group(...this.tools),
      group(button([icon("more"), "Line"], addLine, { "aria-label": "Add a line", title: "Add a line" })),
      group(...this.forSelection),
      group(this.undo, this.redo),
    );
  }

  /** A tool is chosen by a click, or dragged straight onto the circuit. */
  toolButton(tool, key, look) {
    const { editor } = this;
    const image = tool.icon ? icon(tool.icon) : picture(look.symbols[tool.adds], "-5.5 -5.5 11 11");
    const onpointerdown = () => {
      editor.choose(tool);
      editor.pointer.carriesTool = true;
      addEventListener("pointerup", () => (editor.pointer.carriesTool = false), { once: true });
    };
    return button([image, caption(tool.name)], () => editor.choose(tool), {
      title: `${tool.hint} (Key ${key})`,
      onpointerdown,
    });
  }

  render() {
    const { design, selection, tool } = this.editor;
    this.tools.forEach((toggle, index) => press(toggle, TOOLS[index] === tool));
    for (const action of this.forSelection) action.disabled = !selection.span;
    this.undo.disabled = !design.past.length;
    this.redo.disabled = !design.future.length;
  }
}

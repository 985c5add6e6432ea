// The keyboard. Undo and redo work anywhere on the page, and the other keys while the editor has the focus.

import { clamp } from "../viewer/dom.js";
import { TOOLS } from "./tools.js";

export function handleKey(editor, event) {
  const path = event.composedPath();
  const isTyping = path[0].matches?.(
    "textarea, select, [contenteditable], input:not([type=checkbox], [type=range])",
  );
  if (isTyping || !editor.circuit) return;
  const command = event.ctrlKey || event.metaKey ? "Ctrl+" : "";
  const chord = `${command}${event.altKey ? "Alt+" : ""}${event.shiftKey ? "Shift+" : ""}${event.key?.toLowerCase()}`;
  const action = {
    ...pageKeys(editor),
    ...(path.includes(editor.root) && editorKeys(editor)),
    ...(path[0] === editor.stage.scroller && cursorKeys(editor)),
  }[chord];
  if (!action) return;
  event.preventDefault();
  action();
}

function pageKeys(editor) {
  return {
    "Ctrl+z": () => editor.undo(),
    "Ctrl+y": () => editor.redo(),
    "Ctrl+Shift+z": () => editor.redo(),
  };
}

function editorKeys(editor) {
  const { selection } = editor;
  return {
    ...Object.fromEntries(TOOLS.map((tool, index) => [index + 1, () => editor.choose(tool)])),
    "Ctrl+a": () => selection.select({ start: 0, stop: editor.circuit.gates.length }),
    ...(selection.span && { "Ctrl+c": () => selection.copy(), "Ctrl+x": () => selection.cut() }),
    "Ctrl+v": () => selection.paste(),
    "Ctrl+d": () => selection.duplicate(),
    "Alt+arrowleft": () => selection.shift(-1),
    "Alt+arrowright": () => selection.shift(1),
    delete: () => selection.remove(),
    backspace: () => selection.remove(),
    escape: () => editor.choose(TOOLS[0]),
  };
}

function cursorKeys(editor) {
  const { place } = editor.pointer;
  const use = () => place?.line !== undefined && editor.use(editor.tool, place);
  return {
    arrowleft: () => moveCursor(editor, -1, 0),
    arrowright: () => moveCursor(editor, 1, 0),
    arrowup: () => moveCursor(editor, 0, -1),
    arrowdown: () => moveCursor(editor, 0, 1),
    enter: use,
    " ": use,
  };
}

function moveCursor({ circuit, pointer, stage }, across, down) {
  const { place } = pointer;
  const position = place ? clamp(place.position + across, 0, circuit.gates.length) : stage.layout.first;
  const line = place?.line === undefined ? 0 : clamp(place.line + down, 0, circuit.lines.length - 1);
  stage.reveal(position);
  stage.revealLine(line);
  pointer.rest({ position, line, gap: position === circuit.gates.length });
}

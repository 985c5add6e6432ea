// Clicks and drags on the drawing.

import { clamp } from "../viewer/dom.js";
import { markOn } from "../viewer/gates.js";
import { moveMark } from "./gate_edits.js";
import { ERASE } from "./tools.js";

const GAP_REACH = 0.16; // The share of a column, at either side, that counts as the gap between two gates.
const ANCHOR_REACH = 0.4;
const EDGE = 24; // A drag this many pixels from the names scrolls the drawing.

export class Pointer {
  constructor(editor) {
    this.editor = editor;
    this.place = null; // Under the pointer, or under the keyboard's cursor.
    this.pressed = null;
    this.drag = null; // Gates on their way to a `gap`, or a mark on its way to a `line`.
    this.anchor = null; // Where the latest gate was clicked into being, which may be beside where it landed.
    this.carriesTool = false;
    const { svg } = editor.stage;
    svg.onpointerdown = (event) => this.press(event);
    svg.onpointermove = (event) => this.move(event);
    svg.onpointerup = (event) => this.release(event);
    svg.onpointerleave = svg.onpointercancel = () => this.rest(null);
    svg.oncontextmenu = (event) => {
      event.preventDefault();
      this.pressed = this.drag = null; // On a Mac, Ctrl and the left button come here too.
      editor.use(ERASE, this.locate(event, ERASE));
    };
  }

  /** Above the first line a place has `header` and no line. */
  locate(event, tool = this.editor.tool) {
    const { stage } = this.editor;
    const { layout } = stage;
    const { x, y } = stage.pointOf(event);
    const exact = layout.positionAt(x);
    const header = y < layout.header;
    const place = { exact, header, line: header ? undefined : layout.lineAt(y) };
    if (Math.abs(exact - this.anchor?.exact) > ANCHOR_REACH) this.anchor = null;
    const nearest = this.anchor?.position ?? Math.round(exact);
    const between =
      !header && !this.anchor && tool.starts !== undefined && Math.abs(exact - nearest) > 0.5 - GAP_REACH;
    const nearestGap = clamp(Math.round(exact + 0.5), layout.first, layout.stop);
    const gap = between || nearest < layout.first || nearest >= layout.stop;
    return { ...place, gap, position: gap ? nearestGap : nearest, nearest, nearestGap };
  }

  /** Clicks straight above or below the one that made a gate belong to that gate. */
  holdOn({ exact, position }) {
    this.anchor = exact === undefined ? null : { exact, position };
    this.place = this.place && { ...this.place, position, gap: false };
  }

  /** For when the gates have changed under the pointer. */
  letGo() {
    this.pressed = this.drag = this.anchor = null;
  }

  rest(place) {
    [this.place, this.pressed, this.drag] = [place, null, null];
    this.editor.renderOverlay();
  }

  press(event) {
    if (event.button !== 0) return;
    this.pressed = this.locate(event);
    this.editor.stage.svg.setPointerCapture(event.pointerId);
  }

  canDrag({ header, gap, position, line }) {
    return !gap && (header || markOn(this.editor.circuit.gates[position], line) !== undefined);
  }

  move(event) {
    const { pressed } = this;
    const place = (this.place = this.locate(event));
    this.drag = null;
    if (pressed && this.canDrag(pressed)) {
      if (place.nearest !== pressed.position) this.drag = { gap: place.nearestGap };
      else if (!pressed.header && place.line !== undefined && place.line !== pressed.line)
        this.drag = { line: place.line };
      this.scrollAtEdge(event);
    }
    this.editor.renderOverlay();
  }

  scrollAtEdge(event) {
    const { starts, ends, scroller } = this.editor.stage;
    if (!this.drag) return;
    if (event.clientX < starts.getBoundingClientRect().right + EDGE) scroller.scrollLeft -= EDGE / 2;
    if (event.clientX > ends.getBoundingClientRect().left - EDGE) scroller.scrollLeft += EDGE / 2;
  }

  release(event) {
    const { editor, drag } = this;
    const from = this.pressed ?? (this.carriesTool ? this.locate(event) : null);
    [this.pressed, this.drag] = [null, null];
    if (!from || event.button !== 0) return;
    if (drag?.gap !== undefined) {
      if (!editor.selection.has(from.position)) editor.selection.pick(from.position, false);
      editor.selection.carry(drag.gap, event.altKey || event.ctrlKey);
    } else if (drag) {
      editor.edit((circuit) => moveMark(circuit, from.position, from.line, drag.line));
    } else if (from.gap && from.header) {
      editor.selection.select(null);
    } else if (!from.gap && (from.header || event.shiftKey)) {
      editor.selection.pick(from.position, event.shiftKey);
    } else {
      editor.use(editor.tool, from);
    }
    this.rest(this.locate(event));
  }
}

// The open design and its history. The browser owns it, so no edit waits for the server or gets lost on the
// way: the server is sent the whole of the latest state. The tab's storage carries it over a reload.

const STORAGE_KEY = "revdesign.design.1";
const MOST_STEPS = 500;
const STORED_MARKS = 50_000; // Of each history: storing it must not slow a click down.

export class Design {
  constructor() {
    this.circuit = null;
    this.before = null; // The circuit before the last edit, undo or redo: costs are shown against it.
    this.revision = 0;
    this.edited = false; // Until then, the design follows the result on the Synthesize page.
    this.checked = true; // Against the chosen function.
    this.compared = false;
    this.offer = null; // The last of the server's offers that has been dealt with.
    this.past = [];
    this.future = [];
    try {
      Object.assign(this, JSON.parse(sessionStorage.getItem(STORAGE_KEY)));
    } catch {
      // Storage is switched off, and the editor starts afresh.
    }
  }

  /** What revdesign.ui.editor.exchange reads. */
  get report() {
    const { circuit, before, revision, edited, checked, compared, offer } = this;
    return { circuit, before, revision, edited, checked, compared, offer };
  }

  show(circuit, before = this.circuit) {
    [this.circuit, this.before] = [circuit, before];
    this.revision++;
  }

  /** Returns whether that changed anything. */
  commit(circuit) {
    if (JSON.stringify(circuit) === JSON.stringify(this.circuit)) return false;
    if (this.circuit) this.past = [...this.past.slice(1 - MOST_STEPS), this.circuit];
    this.future = [];
    this.edited = true;
    this.show(circuit);
    return true;
  }

  /** One of the server's offers. Only a pass, which has a `base`, has a change of cost to show. */
  accept({ circuit, base, follows, checked }) {
    if (!circuit) return;
    if (!follows) this.commit(circuit);
    this.show(circuit, follows || base === null ? null : this.before);
    this.edited ||= !follows;
    this.checked = checked ?? this.checked;
  }

  /** One step of undo, from `past` to `future`, or of redo, the other way. */
  travel(from, to) {
    if (!from.length) return;
    to.push(this.circuit);
    this.show(from.pop());
  }

  /** Returns whether the browser had room for it. */
  store() {
    const stored = { ...this.report, past: latestSteps(this.past), future: latestSteps(this.future) };
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
      return true;
    } catch {
      return false;
    }
  }
}

function latestSteps(history) {
  let marks = 0;
  const size = ({ lines, gates }) => gates.reduce((sum, gate) => sum + gate.length, 15 * lines.length);
  return history.slice(history.findLastIndex((circuit) => (marks += size(circuit)) > STORED_MARKS) + 1);
}

// The server's word on the design: whether it is right, and what it costs.

import { button, element, icon } from "../viewer/dom.js";

export class Feedback {
  constructor(editor) {
    this.editor = editor;
    this.title = element("strong");
    this.detail = element("span");
    this.counterexample = button([icon("play"), "Simulate the counterexample"], () => this.simulate(), {
      class: "outlined",
    });
    this.verdict = element(
      "div",
      { class: "verdict", role: "status" },
      element("p", {}, this.title, " ", this.detail),
      this.counterexample,
    );
    this.measures = element("dl", { class: "measures" });
    this.boxes = {};
    const options = element(
      "div",
      { class: "options" },
      this.checkbox("checked", "Check against the function"),
      this.checkbox("compared", "Show on the Compare page"),
    );
    this.root = element(
      "div",
      { class: "feedback" },
      this.verdict,
      element("div", { class: "figures" }, this.measures, options),
    );
  }

  checkbox(field, label) {
    const onchange = () => {
      this.editor.design[field] = this.boxes[field].checked;
      this.editor.design.revision++;
      this.editor.publish();
    };
    this.boxes[field] = element("input", { type: "checkbox", onchange });
    return element("label", {}, this.boxes[field], label);
  }

  /** `review` is from revdesign.ui.editor.review. Until one comes for the latest edit, the last one fades. */
  render(review) {
    const { design } = this.editor;
    const isCurrent = review?.revision === design.revision;
    this.root.ariaBusy = !isCurrent;
    for (const [field, box] of Object.entries(this.boxes)) box.checked = design[field];
    this.counterexample.disabled = !isCurrent;
    this.root.hidden = !this.review && !isCurrent;
    if (!isCurrent) return;
    this.review = review;
    this.verdict.className = `verdict ${review.verdict.tone}`;
    this.title.textContent = review.verdict.title;
    this.detail.textContent = review.verdict.detail;
    this.counterexample.hidden = !review.verdict.start;
    this.measures.replaceChildren(...review.measures.map(measureCell));
  }

  simulate() {
    this.editor.stage.simulator.load(this.review.verdict.start);
  }

  /** The line that ends wrong, if these start values are the counterexample's. */
  wrongLine(start) {
    const verdict = this.review?.revision === this.editor.design.revision ? this.review.verdict : null;
    return verdict?.start && String(verdict.start) === String(start) ? verdict.line : null;
  }
}

function measureCell({ label, value, change }) {
  const difference = element(
    "small",
    { class: change.startsWith("+") ? "worse" : "better", title: "The change by the last edit" },
    change,
  );
  return element(
    "div",
    {},
    element("dt", {}, label),
    element("dd", { "aria-label": label }, element("span", {}, value), difference),
  );
}

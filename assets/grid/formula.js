// A term of revdesign.logic.formula, typeset with bars over its complemented variables.

import { element } from "../viewer/dom.js";
import { nameLabel } from "../viewer/labels.js";

export function typeset(formula, look) {
  if (formula.name) {
    return element("span", { class: formula.positive ? "literal" : "literal barred" }, nameLabel(formula.name, look));
  }
  if (formula.terms) return joined(formula.terms.map((term) => typeset(term, look)), " ⊕ ", "0");
  const bracketed = (factor) => factor.terms && formula.factors.length > 1;
  const factors = formula.factors.map((factor) =>
    bracketed(factor) ? element("span", {}, "(", typeset(factor, look), ")") : typeset(factor, look),
  );
  const hasWords = formula.factors.some(({ name }) => name?.length > 1 && !name.match(look.subscripted));
  return joined(factors, hasWords ? "·" : "", "1");
}

function joined(parts, sign, empty) {
  return element("span", {}, ...(parts.length ? parts.flatMap((part) => [sign, part]).slice(1) : [empty]));
}

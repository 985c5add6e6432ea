"""Read the outputs' equations off a small circuit, with a term for each gate that flips an output."""

from revdesign.circuit.model import Circuit
from revdesign.circuit.simulate import apply, start_signals
from revdesign.logic.algebra import all_patterns
from revdesign.logic.formula import ONE, And, Equation, Formula, Variable, Xor

MOST_INPUTS = 8
MOST_GATES = 60
_MOST_LITERALS = 60  # In one equation: a longer one explains nothing.


def equations_of(circuit: Circuit) -> tuple[Equation, ...]:
    """Nothing if the circuit is large or an equation would be long. The gates are Toffoli gates."""
    if len(circuit.input_lines) > MOST_INPUTS or len(circuit.gates) > MOST_GATES:
        return ()
    algebra = all_patterns(len(circuit.input_lines))
    tables = start_signals(circuit, algebra)
    known: dict[int, tuple[Formula, int]] = {algebra.false: (Xor(()), 0), algebra.true: (ONE, 0)}
    for line in circuit.input_lines:
        for plain in (True, False):
            known[tables[line] ^ algebra.true * (not plain)] = Variable(circuit.lines[line].name, plain), 1

    def learn(table: int, formula: Formula, size: int) -> None:
        if table not in known or size < known[table][1]:
            known[table] = formula, size

    for gate in circuit.gates:
        factors = [known[tables[line] ^ algebra.true * (not plain)] for line, plain in gate.controls]
        before = tables[gate.target]
        fires = apply(gate, algebra, tables)
        learn(fires, _product([formula for formula, _ in factors]), sum(size for _, size in factors))
        for flip in (algebra.false, algebra.true):
            (old, old_size), (term, term_size) = known[before ^ flip], known[fires]
            learn(tables[gate.target] ^ flip, _sum(old, term), old_size + term_size)
    found = [
        (line.output, *known[table]) for line, table in zip(circuit.lines, tables, strict=True) if line.output
    ]
    if any(size > _MOST_LITERALS for _, _, size in found):
        return ()
    return tuple(Equation(name, _sum(formula, Xor(()))) for name, formula, _ in found)


def _product(factors: list[Formula]) -> Formula:
    flat = [part for factor in factors for part in (factor.factors if isinstance(factor, And) else [factor])]
    flat = sorted(dict.fromkeys(flat), key=lambda factor: not isinstance(factor, Variable))
    return flat[0] if len(flat) == 1 else And(tuple(flat))


def _sum(first: Formula, second: Formula) -> Formula:
    terms: list[Formula] = []
    for formula in (first, second):
        for term in formula.terms if isinstance(formula, Xor) else [formula]:
            terms = [other for other in terms if other != term] if term in terms else [*terms, term]
    return terms[0] if len(terms) == 1 else Xor(tuple(terms))

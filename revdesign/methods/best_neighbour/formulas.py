"""Read the outputs' expressions off a cascade that restores its inputs, brackets and all."""

from collections.abc import Hashable, Iterable

from revdesign.circuit.gate import Gate
from revdesign.logic.formula import ONE, And, Equation, Formula, Variable, Xor
from revdesign.logic.function import Function

# An XOR of terms. Their keys are made of frozen sets, which remember their hash; deep formulas do not.
Terms = dict[Hashable, Formula]


def output_equations(function: Function, gates: Iterable[Gate]) -> tuple[Equation, ...]:
    """A gate adds its product to the terms on its target, and its mirror takes the product out again."""
    held: list[Terms] = [{Variable(name): Variable(name)} for name in function.inputs]
    held += [{} for _ in function.outputs]
    for gate in gates:
        factors = [held[line] if positive else _complement(held[line]) for line, positive in gate.controls]
        added = factors[0] if len(factors) == 1 else {tuple(map(frozenset, factors)): _product(factors)}
        for key, term in added.items():
            if held[gate.target].pop(key, None) is None:
                held[gate.target][key] = term
    sums = [Xor(tuple(terms.values())) for terms in held[len(function.inputs) :]]
    return tuple(map(Equation, function.outputs, sums))


def _complement(terms: Terms) -> Terms:
    """With the first variable complemented, or else with a 1 added."""
    match list(terms.items()):
        case [(_, Variable(name, positive)), *rest] if Variable(name, not positive) not in terms:
            return {Variable(name, not positive): Variable(name, not positive), **dict(rest)}
    flipped = dict(terms)
    if flipped.pop((), None) is None:
        flipped[()] = ONE
    return flipped


def _product(factors: Iterable[Terms]) -> And:
    sums = (tuple(terms.values()) for terms in factors)
    return And(tuple(terms[0] if len(terms) == 1 else Xor(terms) for terms in sums))

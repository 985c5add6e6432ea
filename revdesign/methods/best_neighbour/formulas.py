"""Read the outputs' expressions off a cascade that restores its inputs, brackets and all."""

from collections.abc import Iterable

from revdesign.circuit.gate import Gate
from revdesign.logic.formula import ONE, And, Equation, Formula, Variable, Xor
from revdesign.logic.function import Function


def output_equations(function: Function, gates: Iterable[Gate]) -> tuple[Equation, ...]:
    """Each line holds an XOR of terms. A gate adds its product to its target, and its mirror takes it out."""
    held: list[dict[Formula, None]] = [{Variable(name): None} for name in function.inputs]
    held += [{} for _ in function.outputs]
    for gate in gates:
        factors = [_factor(list(held[line]), positive) for line, positive in gate.controls]
        product = factors[0] if len(factors) == 1 else And(tuple(factors))
        target = held[gate.target]
        for term in product.terms if isinstance(product, Xor) else (product,):
            if term in target:
                del target[term]
            else:
                target[term] = None
    sums = held[len(function.inputs) :]
    return tuple(
        Equation(name, Xor(tuple(terms))) for name, terms in zip(function.outputs, sums, strict=True)
    )


def _factor(terms: list[Formula], positive: bool) -> Formula:
    match terms:
        case [Variable(name, plain), *rest]:
            first = Variable(name, plain == positive)
            return Xor((first, *rest)) if rest else first
    return Xor(tuple(terms) if positive else (*terms, ONE))

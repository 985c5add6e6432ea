"""Formulas that explain a result, as data: the pages typeset them and the command prints them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from revdesign.logic.cubes import Cube


@dataclass(frozen=True)
class Variable:
    name: str
    positive: bool = True


@dataclass(frozen=True)
class And:
    """With no factors, the constant 1."""

    factors: tuple["Formula", ...]


@dataclass(frozen=True)
class Xor:
    """With no terms, the constant 0."""

    terms: tuple["Formula", ...]


Formula = Variable | And | Xor
ONE = And(())


@dataclass(frozen=True)
class Equation:
    name: str
    formula: Formula

    def __str__(self) -> str:
        return f"{self.name} = {as_text(self.formula)}"


def of_cube(cube: Cube, names: Sequence[str]) -> And:
    return And(tuple(Variable(names[position], positive) for position, positive in cube.literals))


def of_esop(cubes: Iterable[Cube], inputs: Sequence[str], outputs: Sequence[str]) -> tuple[Equation, ...]:
    """One equation for each output."""
    terms = [(cube.outputs, of_cube(cube, inputs)) for cube in cubes]
    return tuple(
        Equation(name, Xor(tuple(term for members, term in terms if members >> output & 1)))
        for output, name in enumerate(outputs)
    )


def as_text(formula: Formula) -> str:
    """In textbook notation, such as `1 ⊕ a'b(c ⊕ d)`."""
    match formula:
        case Variable(name, positive):
            return name if positive else f"{name}'"
        case Xor(terms):
            return " ⊕ ".join(map(as_text, terms)) or "0"
        case And((factor,)):
            return as_text(factor)
        case And(factors):
            long_names = any(isinstance(factor, Variable) and len(factor.name) > 1 for factor in factors)
            texts = (f"({as_text(f)})" if isinstance(f, Xor) else as_text(f) for f in factors)
            return ("·" if long_names else "").join(texts) or "1"

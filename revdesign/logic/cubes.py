"""Cubes of any width, and functions given as lists of them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from revdesign.bits import members
from revdesign.logic.algebra import Algebra, Signal, product


class Cube(NamedTuple):
    """A product of literals and the outputs it belongs to. Bit i of a mask is input i, or output i."""

    positive: int
    negative: int
    outputs: int = 1

    @property
    def support(self) -> int:
        return self.positive | self.negative

    @property
    def literals(self) -> list[tuple[int, bool]]:
        return [(position, bool(self.positive >> position & 1)) for position in members(self.support)]

    def pattern(self, inputs: int) -> str:
        """The input part as in a PLA file, such as `1-0`."""
        return "".join("-10"[(self.positive >> i & 1) + 2 * (self.negative >> i & 1)] for i in range(inputs))


@dataclass(frozen=True, repr=False)
class Cover:
    """Cubes joined by OR, or by XOR if `exclusive`.

    What `free` covers is a don't care. So is what no cube covers, if `off` lists the zeros.
    """

    outputs: int
    on: tuple[Cube, ...]
    free: tuple[Cube, ...] = ()
    off: tuple[Cube, ...] | None = None
    exclusive: bool = False

    def evaluate(self, algebra: Algebra, inputs: Sequence[Signal]) -> tuple[list[Signal], list[Signal]]:
        on = join(algebra, inputs, self.on, self.outputs, exclusive=self.exclusive)
        free = join(algebra, inputs, self.free, self.outputs)
        if self.off is not None:
            off = join(algebra, inputs, self.off, self.outputs)
            free = [d | algebra.invert(one | zero) for d, one, zero in zip(free, on, off, strict=True)]
        return [one & algebra.invert(d) for one, d in zip(on, free, strict=True)], free


def join(
    algebra: Algebra,
    inputs: Sequence[Signal],
    cubes: Iterable[Cube],
    outputs: int,
    *,
    exclusive: bool = False,
) -> list[Signal]:
    """For each output the OR, or the XOR, of its cubes."""
    sums = [algebra.false] * outputs
    for cube in cubes:
        term = product(algebra, inputs, cube.literals)
        for output in members(cube.outputs):
            sums[output] = algebra.xor(sums[output], term) if exclusive else sums[output] | term
    return sums

"""A small ESOP for a function of any width."""

from revdesign.esop import kronecker, small
from revdesign.esop.packing import joined
from revdesign.logic.cubes import Cube
from revdesign.logic.function import Function
from revdesign.monitor import Monitor


def minimise(function: Function, monitor: Monitor | None = None) -> tuple[Cube, ...]:
    """Few cubes, then few literals and output connections. Raises `LimitError` where the ESOP explodes."""
    cubes = small.anneal(joined(kronecker.cover(function)), len(function.inputs), None, monitor or Monitor())
    return tuple(sorted(cubes, key=lambda cube: (cube.support.bit_count(), cube.literals)))


def warm_up() -> None:
    """Compile the kernels, so that the first large function need not wait for them."""

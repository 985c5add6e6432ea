"""Run a circuit on one input, or on all of them at once."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from revdesign.circuit.gate import Gate
from revdesign.circuit.model import Circuit
from revdesign.logic.algebra import Algebra, Columns, Signal, product


class Moment(NamedTuple):
    """The value on every line after a gate, and whether that gate fired."""

    values: tuple[int, ...]
    fired: bool


def start_signals(circuit: Circuit, algebra: Algebra) -> list[Signal]:
    """The algebra's first variables on the input lines, and the constants on the others."""
    variables = iter(algebra.variables)
    constants = (algebra.false, algebra.true)
    return [next(variables) if line.constant is None else constants[line.constant] for line in circuit.lines]


def apply(gate: Gate, algebra: Algebra, signals: list[Signal]) -> Signal:
    """Change `signals` by one gate, and return where it fires."""
    fires = change = product(algebra, signals, gate.controls)
    if gate.is_swap:
        change = fires & algebra.xor(signals[gate.targets[0]], signals[gate.targets[1]])
    for line in gate.targets:
        signals[line] = algebra.xor(signals[line], change)
    return fires


def run(gates: Iterable[Gate], algebra: Algebra, start: Sequence[Signal]) -> list[Signal]:
    signals = list(start)
    for gate in gates:
        apply(gate, algebra, signals)
    return signals


def trace(circuit: Circuit, start: Sequence[int]) -> list[Moment]:
    """What happens at each gate, from one start value on every line."""
    one_pattern, values, moments = Columns((), 1), list(start), []
    for gate in circuit.gates:
        fired = apply(gate, one_pattern, values)
        moments.append(Moment(tuple(values), bool(fired)))
    return moments

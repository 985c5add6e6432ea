"""Make any circuit cheaper on the lines that it has."""

from collections.abc import Iterator, Sequence

from revdesign.bits import members
from revdesign.circuit.costs import CostModel, cascade_cost
from revdesign.circuit.gate import Gate
from revdesign.circuit.model import Circuit
from revdesign.monitor import Monitor
from revdesign.passes.cancelling import cancel_twins, propagate_constants
from revdesign.passes.control_sharing import share_controls
from revdesign.passes.fan_out import fan_out
from revdesign.passes.polarity import positive_cascade
from revdesign.passes.prices import Prices
from revdesign.passes.templates import apply_templates

ROUNDS = 4


def optimize(
    circuit: Circuit,
    model: CostModel,
    *,
    use_constants: bool = False,
    positive: bool = False,
    monitor: Monitor | None = None,
) -> Circuit:
    """A circuit that costs no more and does the same to every line, for every start value.

    With `use_constants`, that holds only when the constant lines start as marked. With `positive`, the
    result has no negative controls, and costs no more than the circuit with NOT gates in their place.
    """
    watched = monitor or Monitor()
    prices = Prices(len(circuit.lines), model, positive=positive)

    def finished(gates: Sequence[Gate]) -> list[Gate]:
        if use_constants:
            gates = propagate_constants(circuit.lines, gates)
        if positive and _has_negative(gates):
            gates = positive_cascade(gates)[0]
        return list(gates)

    def rank(gates: Sequence[Gate]) -> tuple[int, int]:
        return cascade_cost(gates, len(circuit.lines), model), len(gates)

    given = positive_cascade(circuit.gates)[0] if positive and _has_negative(circuit.gates) else circuit.gates
    best = min(list(given), finished(given), key=rank)
    for done in range(ROUNDS):
        watched.report("Optimising", done / ROUNDS)
        cheapest = min(map(finished, _rewrites(best, prices, watched)), key=rank)
        if rank(cheapest) >= rank(best):
            break
        best = cheapest
        if watched.out_of_time():
            break
    return circuit.with_gates(best)


def _has_negative(gates: Sequence[Gate]) -> bool:
    return any(gate.negative for gate in gates)


def _rewrites(gates: Sequence[Gate], prices: Prices, monitor: Monitor) -> Iterator[list[Gate]]:
    """The cascade after each stage, from several starts: no one of them is best for all circuits."""
    starts = [cancel_twins(gates)]
    if (absorbed := cancel_twins(_absorb_nots(starts[0]))) != starts[0]:
        starts.append(absorbed)
    if len(fanned := fan_out(starts[-1], prices)) != len(starts[-1]) or set(fanned) != set(starts[-1]):
        starts.append(fanned)
    for start in starts:
        yield start
        reduced = apply_templates(start, prices, monitor)
        yield reduced
        yield share_controls(reduced, prices, monitor)


def _absorb_nots(gates: Sequence[Gate]) -> list[Gate]:
    """Move the NOT gates to the end, which turns round the controls that they pass."""
    result = []
    inverted = 0
    for gate in gates:
        if gate.size == 1:
            inverted ^= gate.target_mask
            continue
        if gate.is_swap:
            result += [Gate((line,)) for line in members(inverted & gate.target_mask)]
            inverted &= ~gate.target_mask
        turned = inverted & gate.control_mask
        result.append(Gate(gate.targets, gate.positive ^ turned, gate.negative ^ turned))
    return result + [Gate((line,)) for line in members(inverted)]

"""Truth tables, each held in one integer whose bit m is the value at minterm m."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from revdesign.logic.algebra import Algebra, Signal, all_patterns


@dataclass(frozen=True, repr=False)
class TruthTable:
    """For each output, where it is 1 and where it is a don't care. The two never overlap."""

    on: tuple[int, ...]
    free: tuple[int, ...]

    def evaluate(self, algebra: Algebra, inputs: Sequence[Signal]) -> tuple[list[Signal], list[Signal]]:
        if algebra is all_patterns(len(inputs)):
            return list(self.on), list(self.free)
        known: dict[tuple[int, int], Signal] = {}

        def expand(table: int, position: int) -> Signal:
            width = 1 << (len(inputs) - position)
            if table == 0 or table.bit_count() == width:
                return algebra.true if table else algebra.false
            if (table, position) not in known:
                low = expand(table & ((1 << width // 2) - 1), position + 1)
                high = expand(table >> width // 2, position + 1)
                known[table, position] = inputs[position] & high | algebra.invert(inputs[position]) & low
            return known[table, position]

        return [expand(table, 0) for table in self.on], [expand(table, 0) for table in self.free]


def to_array(table: int, inputs: int) -> np.ndarray:
    """The table as 2**inputs zeros and ones."""
    packed = np.frombuffer(table.to_bytes(max(1, 2**inputs // 8), "little"), dtype=np.uint8)
    return np.unpackbits(packed, bitorder="little")[: 2**inputs]


def from_array(values: np.ndarray) -> int:
    """The table that is 1 wherever `values` is not zero."""
    return int.from_bytes(np.packbits(values != 0, bitorder="little").tobytes(), "little")


def from_minterms(minterms: Iterable[int], inputs: int) -> int:
    values = np.zeros(2**inputs, dtype=bool)
    values[np.fromiter(minterms, dtype=np.int64)] = True
    return from_array(values)

"""Anneal an ESOP of any size with the compiled kernels, a sweep over its close pairs at a time."""

from collections.abc import Iterable, Sequence

import numpy as np

from revdesign.esop import exorlink, index
from revdesign.esop.dont_cares import DontCares
from revdesign.esop.packing import WORD_BITS, Packing, joined
from revdesign.kernels import random_state
from revdesign.logic.cubes import Cube
from revdesign.monitor import Monitor

GROUP = 256


class _Esop:
    """Packed cubes as the rows of an array."""

    def __init__(self, inputs: int, outputs: int, monitor: Monitor) -> None:
        self._packing = Packing(inputs)
        self._width = self._packing.input_words + -(-outputs // WORD_BITS)
        self._monitor, self._state = monitor, random_state(0)
        self.words = np.empty((0, self._width), np.int64)

    def load(self, cubes: Iterable[Cube]) -> None:
        packing = self._packing
        unused_inputs = (1 << packing.output_shift) - 1 ^ packing.input_mask
        codes = (packing.pack(cube) | unused_inputs for cube in cubes)
        data = b"".join(code.to_bytes(8 * self._width, "little") for code in codes)
        self.words = np.frombuffer(data, "<i8").reshape(-1, self._width).astype(np.int64)

    def cubes(self) -> list[Cube]:
        rows = self.words.astype("<i8")
        return [self._packing.unpack(int.from_bytes(row.tobytes(), "little")) for row in rows]

    def size(self) -> tuple[int, int]:
        inputs, outputs = np.hsplit(self.words.view(np.uint64), [self._packing.input_words])
        return len(inputs), int(np.bitwise_count(~inputs).sum() + np.bitwise_count(outputs).sum())

    def sweep(self, prices: np.ndarray) -> int:
        count, width = self.words.shape
        order, ends = np.arange(count), np.empty(count + 1, np.int64)
        groups = exorlink.group(self.words, order, ends, GROUP, self._state)
        room = count + count // 8 + 8
        rows = np.full((room + exorlink.SCRATCH_ROWS, index.WORDS + width), index.NONE, np.int64)
        rows[: room - 1, index.LINK] = np.arange(1, room)
        heads = np.full(3 * (2 << count.bit_length()) + 1, index.NONE, np.int64)
        heads[-1] = 0
        split = index.WORDS + self._packing.input_words
        index.fill(rows, heads, split, self.words[order])
        start = work = 0
        for stop in ends[:groups].tolist():
            self._monitor.check()
            work += exorlink.relink(rows, heads, split, start, stop, prices, self._state)
            start = stop
        self.words = rows[:room][rows[:room, index.BUCKET] != index.NONE, index.WORDS :].copy()
        return work


def anneal(
    cubes: Sequence[Cube], inputs: int, outputs: int, free: DontCares | None, monitor: Monitor
) -> list[Cube]:
    esop = _Esop(inputs, outputs, monitor)
    esop.load(cubes)
    best, work = (esop.size(), esop.words), 0
    for sweep in range(200):
        work += esop.sweep(np.array([64, 1, 1, 4 - sweep // 40, 16, 1, 64]))
        if free and sweep % 16 == 0:
            esop.load(joined(free.loosened(esop.cubes())))
        if esop.size() < best[0]:
            best = esop.size(), esop.words
        if work > 10_000_000:
            break
    esop.words = best[1]
    return esop.cubes()

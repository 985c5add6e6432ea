"""Kernels that rewrite two cubes at distance d as d others (exorlink), where neighbours then absorb them.

A rewriting is a walk from one cube to the other, a field at a time; each step leaves the XOR of its two ends.
Of the d! walks, the lightest is found as a shortest path over the sets of fields already changed.
"""

import numpy as np

from revdesign.esop.index import BUCKET, LINK, LOW_BITS, NONE, WORDS, add, distance, join, neighbour, remove
from revdesign.kernels import kernel, lowest_bit, popcount, random_below

FARTHEST = 4
SCRATCH_ROWS = FARTHEST
_WORD, _MASK, _WEIGHT, _FIELD, _ABSORBER = range(5)  # Rows of `walk`: by field, then by set of fields.
_TIE_BREAK = 16


@kernel
def _weight(rows: np.ndarray, split: int, row: int, prices: np.ndarray) -> int:
    weight = prices[0]
    for word in range(WORDS, split):
        weight += prices[1] * popcount(~rows[row, word])
    for word in range(split, rows.shape[1]):
        weight += prices[2] * popcount(rows[row, word])
    return weight


@kernel
def _find_fields(rows: np.ndarray, split: int, a: int, b: int, walk: np.ndarray) -> None:
    """Note the word and mask of each input in which a and b differ. The outputs come last, as `split`."""
    field = 0
    for word in range(WORDS, split):
        change = rows[a, word] ^ rows[b, word]
        change = (change | change >> 1) & LOW_BITS
        while change:
            walk[_WORD, field], walk[_MASK, field] = word, 3 << lowest_bit(change)
            change &= change - 1
            field += 1
    walk[_WORD, field], walk[_MASK, field] = split, -1


@kernel
def _step(
    rows: np.ndarray, split: int, a: int, b: int, walk: np.ndarray, done: int, field: int, row: int
) -> None:
    """Write to `row` the cube left by changing `field` after the fields in `done`."""
    for word in range(WORDS, rows.shape[1]):
        rows[row, word] = rows[a, word]
    todo = done | 1 << field
    while todo:
        other = lowest_bit(todo)
        todo &= todo - 1
        first = walk[_WORD, other]
        for word in range(first, rows.shape[1] if first == split else first + 1):
            change = rows[b, word] if other == field else rows[a, word] ^ rows[b, word]
            rows[row, word] ^= change & walk[_MASK, other]


@kernel
def _lightest_walk(
    rows: np.ndarray, heads: np.ndarray, split: int, a: int, b: int, fields: int,
    walk: np.ndarray, prices: np.ndarray, state: np.ndarray,
) -> int:  # fmt: skip
    """How much weight the best walk adds, counting each cube as joined with the neighbour that it finds."""
    scratch, whole = len(rows) - 1, (1 << fields) - 1
    for done in range(whole + 1):
        walk[_WEIGHT, done] = 1 << 40
    walk[_WEIGHT, 0], walk[_ABSORBER, 0] = 0, NONE
    for done in range(whole):
        if walk[_WEIGHT, done] >= 3 * prices[0] * _TIE_BREAK + (1 << 20):
            continue
        for field in range(fields):
            if done >> field & 1:
                continue
            _step(rows, split, a, b, walk, done, field, scratch)
            other = neighbour(rows, heads, split, scratch, a, b)
            if other == NONE or other == walk[_ABSORBER, done]:
                added = _weight(rows, split, scratch, prices)
            else:
                added = _weight(rows, split, scratch, prices) if join(rows, split, scratch, other) else 0
                added -= _weight(rows, split, other, prices)
            total = walk[_WEIGHT, done] + added * _TIE_BREAK + random_below(state, prices[4])
            after = done | 1 << field
            if total < walk[_WEIGHT, after]:
                walk[_WEIGHT, after], walk[_FIELD, after] = total, field
                walk[_ABSORBER, after] = walk[_ABSORBER, done] if other == NONE else other
    return (walk[_WEIGHT, whole] - fields * prices[4] // 2) // _TIE_BREAK


@kernel
def _has_room(rows: np.ndarray, heads: np.ndarray) -> bool:
    return heads[-1] != NONE and rows[heads[-1], LINK] != NONE


@kernel
def relink(
    rows: np.ndarray, heads: np.ndarray, split: int, start: int, stop: int,
    prices: np.ndarray, state: np.ndarray,
) -> int:  # fmt: skip
    """Try the close pairs among these rows, and return how many were tried."""
    walk = np.empty((5, 1 << FARTHEST), np.int64)
    tried = 0
    for a in range(start, stop):
        for b in range(a + 1, stop):
            if rows[a, BUCKET] == NONE:
                break
            fields = distance(rows, split, a, b, FARTHEST + 1)
            if fields > FARTHEST or rows[b, BUCKET] == NONE or not _has_room(rows, heads):
                continue
            if fields > 2 and random_below(state, prices[2 + fields]):
                continue
            tried += fields << fields - 1
            _find_fields(rows, split, a, b, walk)
            gain = _weight(rows, split, a, prices) + _weight(rows, split, b, prices)
            gain -= _lightest_walk(rows, heads, split, a, b, fields, walk, prices, state)
            if gain + prices[3] * lowest_bit(random_below(state, 1 << 30) | 1 << 30) < 0:
                continue
            done = (1 << fields) - 1
            for scratch in range(len(rows) - fields, len(rows)):
                field = walk[_FIELD, done]
                done ^= 1 << field
                _step(rows, split, a, b, walk, done, field, scratch)
            remove(rows, heads, b)
            remove(rows, heads, a)
            for scratch in range(len(rows) - fields, len(rows)):
                add(rows, heads, split, scratch)
    return tried


@kernel
def group(cubes: np.ndarray, order: np.ndarray, ends: np.ndarray, most: int, state: np.ndarray) -> int:
    """Arrange `order` into groups of similar cubes, note where each ends, and return their number.

    A group that is too large splits on a random bit in which two of its cubes differ. Close pairs mostly
    stay together, so comparing within groups finds them without comparing all pairs.
    """
    pending = np.empty(len(order) + 1, np.int64)
    pending[0], waiting, start, groups = len(order), 1, 0, 0
    while waiting:
        stop = pending[waiting - 1]
        if stop - start <= most:
            ends[groups] = start = stop
            groups, waiting = groups + 1, waiting - 1
            continue
        a, b = (
            order[start + random_below(state, stop - start)],
            order[start + random_below(state, stop - start)],
        )
        word = bit = seen = 0
        for column in range(cubes.shape[1]):
            change = cubes[a, column] ^ cubes[b, column]
            while change:
                seen += 1
                if random_below(state, seen) == 0:
                    word, bit = column, lowest_bit(change)
                change &= change - 1
        middle = start
        for at in range(start, stop):
            if cubes[order[at], word] >> bit & 1:
                order[at], order[middle] = order[middle], order[at]
                middle += 1
        if start < middle < stop:
            pending[waiting] = middle
            waiting += 1
    return groups

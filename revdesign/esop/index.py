"""Kernels for a store of packed cubes that finds a cube's neighbour without a search.

A cube has three parts: its even inputs, its odd inputs and its outputs. A neighbour differs in one field, so
it agrees in two parts. Each cube is therefore chained into three hash tables, one for each pair of parts.

`rows` holds a cube in each row: its three links, its three buckets, then its words, of which the first
`split` are inputs. `heads` holds the first row of each bucket, and last that of the list of vacant rows.
"""

import numpy as np

from revdesign.kernels import kernel, popcount

LINK, BUCKET, WORDS = 0, 3, 6  # Columns of `rows`.
NONE = -1
LOW_BITS = 0x5555555555555555
_EVEN_INPUTS = 0x3333333333333333
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


@kernel
def distance(rows: np.ndarray, split: int, a: int, b: int, enough: int) -> int:
    """The number of fields in which two rows differ, counted no further than `enough`."""
    fields = 0
    for word in range(WORDS, split):
        change = rows[a, word] ^ rows[b, word]
        fields += popcount((change | change >> 1) & LOW_BITS)
    if fields < enough:
        for word in range(split, rows.shape[1]):
            if rows[a, word] != rows[b, word]:
                return fields + 1
    return fields


@kernel
def _stirred(digest: np.uint64, word: int) -> np.uint64:
    digest = (digest ^ np.uint64(word)) * _MULTIPLIER
    return digest ^ digest >> np.uint64(32)


@kernel
def _set_buckets(rows: np.ndarray, heads: np.ndarray, split: int, row: int) -> None:
    even, odd, outputs = np.uint64(1), np.uint64(2), np.uint64(3)
    for word in range(WORDS, split):
        even = _stirred(even, rows[row, word] & _EVEN_INPUTS)
        odd = _stirred(odd, rows[row, word] & ~_EVEN_INPUTS)
    for word in range(split, rows.shape[1]):
        outputs = _stirred(outputs, rows[row, word])
    size = (len(heads) - 1) // 3  # A power of two.
    rows[row, BUCKET] = np.int64((even + odd) * _MULTIPLIER >> np.uint64(32)) & size - 1
    rows[row, BUCKET + 1] = size + (np.int64((even + outputs) * _MULTIPLIER >> np.uint64(32)) & size - 1)
    rows[row, BUCKET + 2] = 2 * size + (np.int64((odd + outputs) * _MULTIPLIER >> np.uint64(32)) & size - 1)


@kernel
def neighbour(rows: np.ndarray, heads: np.ndarray, split: int, row: int, a: int, b: int) -> int:
    """A stored cube at distance 0 or 1 from `row`, other than `a` and `b`."""
    _set_buckets(rows, heads, split, row)
    for table in range(3):
        other = heads[rows[row, BUCKET + table]]
        while other != NONE:
            if distance(rows, split, row, other, 2) < 2 and other != a and other != b:
                return other
            other = rows[other, LINK + table]
    return NONE


@kernel
def join(rows: np.ndarray, split: int, row: int, other: int) -> bool:
    """Make `row` the XOR of itself and a neighbour. False if nothing is left."""
    for word in range(WORDS, split):
        change = rows[row, word] ^ rows[other, word]
        if change:
            rows[row, word] ^= rows[other, word] & ((change | change >> 1) & LOW_BITS) * 3
            return True
    left = 0
    for word in range(split, rows.shape[1]):
        rows[row, word] ^= rows[other, word]
        left |= rows[row, word]
    return left != 0


@kernel
def remove(rows: np.ndarray, heads: np.ndarray, row: int) -> None:
    for table in range(3):
        bucket = rows[row, BUCKET + table]
        before = heads[bucket]
        if before == row:
            heads[bucket] = rows[row, LINK + table]
        else:
            while rows[before, LINK + table] != row:
                before = rows[before, LINK + table]
            rows[before, LINK + table] = rows[row, LINK + table]
    rows[row, BUCKET] = NONE
    rows[row, LINK] = heads[-1]
    heads[-1] = row


@kernel
def add(rows: np.ndarray, heads: np.ndarray, split: int, source: int) -> None:
    """Store the cube in the scratch row `source`, joined with every neighbour that it comes to have."""
    while True:
        other = neighbour(rows, heads, split, source, source, source)
        if other == NONE:
            break
        remove(rows, heads, other)
        if not join(rows, split, source, other):
            return
    row = heads[-1]
    heads[-1] = rows[row, LINK]
    for column in range(BUCKET, rows.shape[1]):
        rows[row, column] = rows[source, column]
    for table in range(3):
        rows[row, LINK + table] = heads[rows[row, BUCKET + table]]
        heads[rows[row, BUCKET + table]] = row


@kernel
def fill(rows: np.ndarray, heads: np.ndarray, split: int, cubes: np.ndarray) -> None:
    """Store `cubes` in order. The last row is scratch."""
    for cube in range(len(cubes)):
        for word in range(cubes.shape[1]):
            rows[-1, WORDS + word] = cubes[cube, word]
        add(rows, heads, split, len(rows) - 1)

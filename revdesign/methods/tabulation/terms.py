"""Section III: cover a column with essential terms, joined by XOR.

A term is written as in the paper, such as `0-1-`. A column is an array of signs with one axis for each
variable: +1 for a 1, −1 for a 0, and 0 for a don't care.
"""

from collections.abc import Iterator
from functools import cache
from itertools import product

import numpy as np

_TIES = 3  # Step 6 of Section IV.A: so many equally good first terms are followed up,
_TIE_VARIABLES = 4  # in columns of up to so many variables.
_MATRIX_VARIABLES = 5  # A larger matrix product would start threads, which costs more than it saves.
_PLACE = {"0": 0, "1": 1, "-": slice(None)}


def term_sets(signs: np.ndarray) -> Iterator[list[str]]:
    """Sets of essential terms, each of which gives the column when its terms are joined by XOR."""
    firsts = _essential_terms(signs, _TIES if signs.ndim <= _TIE_VARIABLES else 1)
    if not firsts:
        yield []
    for term in firsts:
        left, terms = signs.copy(), [term]
        left[cells(term)] *= -1
        while found := _essential_terms(left, 1):
            terms += found
            left[cells(found[0])] *= -1
        yield terms


def cells(term: str) -> tuple:
    """The index of the minterms that a term covers."""
    return (*(_PLACE[digit] for digit in term), ...)


def grouped_columns(signs: np.ndarray) -> list[list[str]]:
    """The paper's columns: column k has the terms with k dashes that cover no 0, by their number of 1s."""
    clear = (_sums(signs < 0) == 0) & (_sums(signs > 0) > 0)
    terms = sorted((_terms(signs.ndim)[at] for at in np.flatnonzero(clear)), key=lambda t: (t.count("1"), t))
    columns = ([term for term in terms if term.count("-") == dashes] for dashes in range(signs.ndim + 1))
    return [column for column in columns if column]


def _essential_terms(signs: np.ndarray, most: int) -> list[str]:
    """The terms that remove the most 1s, less the 0s that they add. Among equals, the largest."""
    merit = _sums(signs) + _preference(signs.ndim)
    best = int(merit.argmax())
    if merit[best] < 1:
        return []
    terms = _terms(signs.ndim)
    if most == 1:
        return [terms[best]]
    gains = merit.astype(int)
    alike = (at for at in np.argsort(-merit, kind="stable")[:most] if gains[at] == gains[best])
    return [terms[at] for at in alike if terms[at].count("-") == terms[best].count("-")]


def _sums(values: np.ndarray) -> np.ndarray:
    """The sum over each of the 3ⁿ terms. The numbers are small and whole, so floats hold them exactly."""
    last = min(values.ndim, _MATRIX_VARIABLES)
    sums = values.reshape(-1, 1, 2**last) @ _membership(last).T
    for _ in range(values.ndim - last):
        zero, one = sums[0::2], sums[1::2]
        sums = np.concatenate((zero, one, zero + one), axis=1)
    return sums.ravel()


@cache
def _membership(variables: int) -> np.ndarray:
    """For each term, which minterms it covers."""
    if not variables:
        return np.ones((1, 1), "f4")
    return np.kron(_membership(variables - 1), np.array([[1, 0], [0, 1], [1, 1]], "f4"))


@cache
def _terms(variables: int) -> list[str]:
    return ["".join(digits) for digits in product("01-", repeat=variables)]


@cache
def _preference(variables: int) -> np.ndarray:
    """A fraction for each term that breaks ties: more dashes first, then fewer negated variables."""
    return np.array([(16 * term.count("-") + term.count("1")) / 256 for term in _terms(variables)], "f4")

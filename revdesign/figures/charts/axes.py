"""Axes that place their own ticks, since a cost may be past the range of a float."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from revdesign.figures.numbers import Number, power_of_ten

_WIDEST_LINEAR = 60  # Past this ratio of largest to least, the least could not be seen.
_LARGEST_LINEAR = 10**5
_MOST_TICKS = 6


@dataclass(frozen=True)
class Axis:
    """It runs from `start` to `end`. On a logarithmic axis these, and all places, are exponents."""

    title: str
    start: float
    end: float
    ticks: tuple[tuple[float, str], ...]
    log: bool = False
    names: bool = False  # Whether the ticks name rows and measure nothing.

    def place(self, value: Number) -> float:
        """A logarithmic axis has no 0, which goes to its start."""
        if not self.log:
            return float(value)
        return _exponent(value) if value else self.start


def name_axis(names: Sequence[str]) -> Axis:
    """One row for each name, from the top down."""
    return Axis("", len(names) - 0.4, -0.6, tuple(enumerate(names)), names=True)


def bar_axis(title: str, values: Iterable[int]) -> Axis:
    """From 0, or from a power of ten where the values lie far apart."""
    positive = [value for value in values if value] or [1]
    if not needs_log(positive):
        return _linear(title, 0, max(positive))
    return _logarithmic(title, math.floor(_exponent(min(positive)) - 0.3), _exponent(max(positive)))


def point_axis(title: str, values: Sequence[Number], *, zero: bool = False, log: bool = False) -> Axis:
    """With a margin around the values, and around 0 too if `zero` and the axis is linear."""
    positive = [value for value in values if value] or [1]
    if log or needs_log(positive):
        low, high = _exponent(min(positive)), _exponent(max(positive))
        margin = max(0.08 * (high - low), 0.1)
        return _logarithmic(title, low - margin - 0.5 * (0 in values), high + margin)
    low, high = 0 if zero else float(min(values)), float(max(values))
    margin = max(0.08 * (high - low), 0.4)
    return _linear(title, low - margin * (not zero or 0 in values), high + margin * (1 + zero))


def needs_log(values: Sequence[Number]) -> bool:
    positive = [Decimal(value) for value in values if value] or [Decimal(1)]
    return max(positive) > _LARGEST_LINEAR or max(positive) > _WIDEST_LINEAR * min(positive)


def _exponent(value: Number) -> float:
    return float(Decimal(value).log10())


def _round_step(least: float) -> int:
    """The first of 1, 2, 5, 10, 20, … that is at least this."""
    power = 10 ** max(0, math.floor(math.log10(least)))
    return next(digit * power for digit in (1, 2, 5, 10) if digit * power >= least)


def _multiples(start: float, end: float, most: int) -> range:
    step = _round_step((end - start) / most)
    return range(math.ceil(start / step) * step, math.floor(end) + 1, step)


def _linear(title: str, start: float, end: float) -> Axis:
    most = 10 if end < 100 else _MOST_TICKS - 1
    return Axis(title, start, end, tuple((tick, f"{tick:,}") for tick in _multiples(start, end, most)))


def _logarithmic(title: str, start: float, end: float) -> Axis:
    if end - start > 4 or not -3 < start < end < 5:
        start = min(start, math.floor(end) - 1) if start > 0 else start  # So that two powers are in view.
        ticks = [
            (float(power), power_of_ten(power) if power else "1")
            for power in _multiples(start, end, _MOST_TICKS)
        ]
    else:
        ticks = next(
            found
            for digits in ((1, 1.2, 1.5, 2, 3, 4, 5, 6, 8), (1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,))
            if len(found := _ticks_at(digits, start, end)) <= _MOST_TICKS + 1
        )
    return Axis(f"{title}, log scale", start, end, tuple(ticks), log=True)


def _ticks_at(digits: Sequence[float], start: float, end: float) -> list[tuple[float, str]]:
    values = (
        digit * 10.0**power for power in range(math.floor(start), math.ceil(end) + 1) for digit in digits
    )
    return [(math.log10(value), f"{value:,g}") for value in values if start <= math.log10(value) <= end]

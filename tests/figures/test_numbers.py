from decimal import Decimal

import pytest

from revdesign.figures.numbers import geometric_mean, readable, readable_latex, saving


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0, "0"),
        (1234, "1,234"),
        (999_999_999, "999,999,999"),
        (2**200, "1.61×10⁶⁰"),
        (2**1100, "1.36×10³³¹"),
        (0.875, "0.875"),
        (Decimal("12.34"), "12.3"),
        (Decimal("0.00002"), "2.00×10⁻⁵"),
    ],
)
def test_numbers_of_any_size_stay_short(number, text):
    assert readable(number) == text


def test_latex_writes_the_exponent_without_unicode():
    assert readable_latex(2**200) == r"1.61$\times$10\textsuperscript{60}"


def test_the_geometric_mean_holds_past_the_range_of_a_float():
    assert round(geometric_mean([2, 8]), 9) == 4
    assert readable(geometric_mean([10**400, 10**600])) == "1.00×10⁵⁰⁰"
    assert geometric_mean([]) is None


@pytest.mark.parametrize(
    ("cheaper", "dearer", "text"),
    [(75, 100, "25 % less"), (999, 1000, "under 1 % less"), (2, 1000, "500 times less"), (0, 4, "4 less")],
)
def test_a_saving_is_never_rounded_to_nothing_or_everything(cheaper, dearer, text):
    assert saving(cheaper, dearer) == text

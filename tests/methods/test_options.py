import math

import pytest

from revdesign.circuit.costs import CostModel
from revdesign.circuit.model import Form
from revdesign.errors import InputError
from revdesign.methods.options import Effort, Options, Pairing


def test_choices_may_be_given_by_name_in_any_case():
    options = Options(cost=" T-Count", form="IN-PLACE", effort="deep", pairing="matching")
    assert options.cost is CostModel.T_COUNT
    assert options.form is Form.IN_PLACE
    assert options.effort is Effort.DEEP
    assert options.pairing is Pairing.MATCHING


@pytest.mark.parametrize(
    "given, message",
    [
        (
            {"cost": "cheap"},
            "'cheap' is no cost model. Choose from revlib, exponential, peres, gates, t-count",
        ),
        ({"form": "garbage"}, "Choose from oracle, clean, in-place"),
        ({"effort": 3}, "Choose from quick, normal, deep"),
        ({"pairing": ""}, "Choose from greedy, matching"),
        ({"extra_lines": -1}, "not -1"),
        ({"extra_lines": 1.5}, "whole number"),
        ({"seed": -1}, "seed"),
        ({"seconds": 0}, "more than 0 seconds"),
        ({"seconds": math.nan}, "more than 0 seconds"),
        ({"alpha": 1.1}, "between 0 and 1"),
        ({"alpha": math.nan}, "between 0 and 1"),
    ],
)
def test_a_bad_option_is_refused_with_what_is_allowed(given, message):
    with pytest.raises(InputError, match=message):
        Options(**given)

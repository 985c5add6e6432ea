import csv
import json

import pytest

from revdesign.benchmarking import TABLES, BenchResult
from revdesign.benchmarking.chart import ratio_chart
from revdesign.benchmarking.rows import Figure, Row
from revdesign.methods.options import Effort

TABLE = TABLES["bandyopadhyay"]


def row(function, best, *, proved=True):
    figures = {
        "phase1": Figure(500),
        "phase2": Figure(reason="Too many cubes."),
        "best": Figure(best, proved=proved),
    }
    return (TABLE.name, function), Row(TABLE.name, function, Effort.QUICK, "", figures)


# The lowest ESOP figures are 116 for f2 and 301 for mod5adder, whose in-place 151 does not count.
RESULT = BenchResult((TABLE,), dict([row("f2", 29), row("mod5adder", 301, proved=False)]))


def test_best_is_set_against_the_lowest_comparable_figure():
    mean, *sides = RESULT.standing(TABLE, TABLE.best)
    assert (round(float(mean), 9), sides) == (0.5, [1, 1, 0])


def test_the_table_marks_the_lowest_and_owns_up_to_what_is_missing_or_doubtful():
    text = RESULT.text("markdown")
    assert "| f2 | 4/4 | – | – | 246 | – | – | 116 | 210 | 162 | 500 | – | **29** | 0.250 |" in text
    for fact in (
        "effort quick",
        "mod5adder: tested",
        "cycle10_2 is a guess",
        "--functions",
        "Too many cubes",
        "2 of 39",
    ):
        assert fact in text


def test_programs_get_a_record_for_each_figure():
    records = list(csv.DictReader(RESULT.text("csv").splitlines()))
    assert [record["status"] for record in records[:3]] == ["ok", "Too many cubes.", "ok"]
    assert (records[2]["figure"], records[2]["published"], records[2]["ratio"]) == ("29", "116", "0.25")
    assert json.loads(RESULT.text("json"))["rows"][0]["figures"]["best"]["value"] == 29


def test_the_chart_shows_each_ratio_and_their_mean():
    ratios = [10**dot.x for dot in ratio_chart(RESULT, TABLE).dots if dot.legend.startswith("Best")]
    assert ratios == pytest.approx([0.25, 1, 0.5])

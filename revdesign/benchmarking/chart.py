"""A benchmark table as a chart: each of our figures over the published one."""

from revdesign.benchmarking.result import BenchResult
from revdesign.benchmarking.table import MINIMISER, PaperTable
from revdesign.figures.charts.chart import Chart
from revdesign.figures.charts.functions import Series, functions_chart
from revdesign.figures.colours import PUBLISHED, look_of


def ratio_chart(result: BenchResult, table: PaperTable) -> Chart:
    """Of the functions that have figures. A run with options of its own has a hollow marker."""
    methods = [run.method for run in table.runs]
    series = [
        Series(
            f"{run.title} / {table.reference_title(run)}",
            PUBLISHED if run.method == MINIMISER else look_of(run.method),
            result.ratios(table, run),
            result.standing(table, run).mean,
            hollow=methods.count(run.method) > 1 and bool(run.changes),
        )
        for run in table.runs
    ]
    return functions_chart(
        [row.function for row in result.rows_of(table) if row.figures],
        series,
        title=f"{table.title}: our figure over theirs",
        subtitle=f"{table.terms}, effort {result.efforts(table)}. Left of the line is cheaper.",
        axis="Ratio",
        par="Equal",
    )

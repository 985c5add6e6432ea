"""The Compare page: every method on the current function, or on several functions at once."""

from collections.abc import Sequence
from functools import partial
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from revdesign.benchmarking.beside import Listing, listings, published_bars
from revdesign.circuit.costs import measure
from revdesign.circuit.matching import verify
from revdesign.circuit.model import Circuit, Form
from revdesign.circuit.proof import Refutation
from revdesign.errors import NotApplicable
from revdesign.figures.charts.chart import Chart
from revdesign.figures.charts.comparison import bar_chart, front_chart
from revdesign.figures.charts.screen import pixel_height
from revdesign.figures.colours import EDITED, title_of
from revdesign.figures.ranking import ranked, verdict
from revdesign.figures.tables import comparison_notes, comparison_sheet, comparison_table, measures
from revdesign.logic.function import Function
from revdesign.methods.options import Options
from revdesign.methods.registry import METHODS
from revdesign.methods.solve import Attempt, Solution
from revdesign.monitor import Monitor
from revdesign.report import report_html
from revdesign.ui import batch_page, jobs, links, state
from revdesign.ui import compare_controls as controls
from revdesign.ui.compare_details import show_details
from revdesign.ui.compare_figures import file_stem, show_chart, show_notes, show_sheet
from revdesign.ui.shell import Workspace, open_page
from revdesign.ui.text import plain, shortened
from revdesign.ui.workers import Job

_SLOTS = "compare/"
_ONE, _SEVERAL = "This function", "Several functions"
_FIRST_WAIT_SECONDS = 0.3


def show() -> None:
    workspace = open_page("Compare")
    toolbar = st.container(horizontal=True, vertical_alignment="center", key="compare-toolbar")
    with toolbar:
        view, methods = _view_choice(), controls.method_choice()
    function = workspace.function if view == _ONE else None
    running = _start(function, methods, workspace.options) if function else {}
    controls.drop_unwanted(_SLOTS, set(map(_slot, running)))
    if view == _ONE:
        jobs.forget(batch_page.SLOTS)
    if not methods:
        st.info("Choose at least one method above.", icon=":material/checklist:")
    elif view == _SEVERAL:
        with toolbar:
            controls.same_form_switch(workspace.options, Form.CLEAN)
        batch_page.show_batch(methods, workspace.options)
    elif function:
        _compare(workspace, function, running, toolbar)


def _view_choice() -> str:
    st.session_state.setdefault(
        "compare-view", _SEVERAL if st.query_params.get("view") == "several" else _ONE
    )
    st.segmented_control(
        "Compare on", [_ONE, _SEVERAL], required=True, key="compare-view", label_visibility="collapsed"
    )
    view: str = st.session_state["compare-view"]
    if view == _ONE:
        st.query_params.pop("view", None)
    elif "view" not in st.query_params:
        st.query_params["view"] = "several"
    return view


def _slot(method: str) -> str:
    return f"{_SLOTS}{method}/"


def _start(function: Function, methods: Sequence[str], options: Options) -> dict[str, Job[Any]]:
    running: dict[str, Job[Any]] = {}
    if design := state.edited():
        work = partial(_edited_solution, design.circuit, function, options)
        running[EDITED] = jobs.run(_slot(EDITED), (design.circuit, function, options), work)
    return running | {method: jobs.synthesis(_slot(method), function, method, options) for method in methods}


def _edited_solution(
    circuit: Circuit, function: Function, options: Options, monitor: Monitor, _: Any
) -> Solution:
    match = verify(circuit, function, monitor)
    if isinstance(match.verdict, Refutation) or match.form is None:
        raise NotApplicable(f"It does not compute this function. {getattr(match.verdict, 'reason', '')}")
    costs = measure(match.circuit, options.cost)
    return Solution(function, options, EDITED, EDITED, match.circuit, match.form, match.verdict, costs, 0.0)


def _compare(workspace: Workspace, function: Function, running: dict[str, Job[Any]], toolbar: Any) -> None:
    echo = workspace.reading.echo if workspace.reading else ""
    st.caption(plain(shortened(" · ".join(echo.splitlines()), 300)))
    if not any(job.result for job in running.values()):
        jobs.wait(running.values(), _FIRST_WAIT_SECONDS)
    controls.watch(list(running.values()), key=_SLOTS)
    finished = all(job.done for job in running.values())
    attempts = controls.attempts_of(running)
    solutions, found = ranked(attempts), _listings(function)
    with toolbar:
        controls.same_form_switch(workspace.options, controls.common_form(function))
    if not solutions:
        if finished:
            st.warning(verdict(attempts)[0], icon=":material/warning:")
            _show_declined(attempts)
        return
    first, *caveats = verdict(attempts)
    st.markdown(" ".join([f"**{'' if finished else 'So far: '}{plain(first)}**", *map(plain, caveats)]))
    _show_charts(solutions, found)
    _show_table(attempts, function)
    more_charts = show_details(solutions, found)
    with toolbar:
        st.space("stretch")
        report = partial(_report, workspace, function, attempts, found, more_charts, _link(workspace))
        st.download_button(
            "Report",
            report,
            f"{file_stem(function.name, 'report')}.html",
            "text/html",
            help="One HTML page to keep or print: table, charts, circuits and references.",
            on_click="ignore",
            type="primary",
            icon=":material/description:",
            disabled=not finished,
        )


def _listings(function: Function) -> list[Listing]:
    known = st.session_state.get("compare-listings")
    if known is None or known[0] is not function:
        known = st.session_state["compare-listings"] = function, listings(function)
    return known[1]


def _show_charts(solutions: Sequence[Solution], found: Sequence[Listing]) -> None:
    first = solutions[0]
    headings, key = measures(first.costs.model), f"compare-measure-{first.costs.model}"
    objective = next(iter(headings))
    chosen = st.session_state.get(key, objective)
    published = published_bars(found, solutions) if chosen == objective else None

    def measure_choice() -> None:
        st.selectbox(
            "Measure",
            list(headings),
            format_func=headings.__getitem__,
            key=key,
            label_visibility="collapsed",
            width=250,
        )

    bars, front = bar_chart(solutions, chosen, published), front_chart(solutions)
    show = partial(show_chart, stem=first.function.name, height=max(pixel_height(bars), pixel_height(front)))
    left, right = st.columns(2, gap="medium")
    with left:
        show(bars, key="bars", heading=measure_choice)
    with right:
        show(front, key="front")


def _show_table(attempts: Sequence[Attempt], function: Function) -> None:
    csv = partial(comparison_table, attempts, "csv")
    show_sheet(comparison_sheet(attempts), key="comparison", stem=function.name, csv=csv)
    show_notes(comparison_notes(ranked(attempts)))
    _show_declined(attempts)


def _show_declined(attempts: Sequence[Attempt]) -> None:
    reasons = [
        f"**{plain(title_of(a.method))} has no circuit.** {plain(a.reason)}"
        for a in attempts
        if not a.solution
    ]
    if reasons:
        st.caption("  \n".join(reasons))


def _link(workspace: Workspace) -> str | None:
    methods = st.query_params.get("methods")
    return workspace.link and workspace.link + f"&{urlencode({'methods': methods}, safe=',')}" * bool(methods)


def _report(
    workspace: Workspace,
    function: Function,
    attempts: Sequence[Attempt],
    found: Sequence[Listing],
    more_charts: Sequence[Chart],
    link: str | None,
) -> str:
    methods = [attempt.method for attempt in attempts if attempt.method in METHODS]
    choices = links.Choices(workspace.source, workspace.method, workspace.options)
    return report_html(
        function,
        attempts,
        echo=workspace.reading.echo if workspace.reading else "",
        link=link,
        command=links.command(choices, compare=methods if len(methods) < len(METHODS) else ()),
        more_charts=more_charts,
        published=[(listing.sheet(ranked(attempts)), listing.table.citation) for listing in found],
    )

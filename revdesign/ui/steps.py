"""The steps that led to a circuit: a list to choose from, and one step's equations, tables and graph."""

from collections.abc import Sequence
from html import escape

import streamlit as st

from revdesign.figures.numbers import readable
from revdesign.methods.solve import Solution
from revdesign.methods.steps import Step, Table
from revdesign.ui.formulas import show_equations
from revdesign.ui.text import counted, plain, shortened

MOST_LISTED = 10  # More steps are chosen from a menu.
MOST_ROWS = 200
LONGEST_CELL = 240


def _key(steps: Sequence[Step]) -> str:
    """A choice lasts as long as the steps stay the same."""
    return f"step-{hash(tuple((step.title, step.gates) for step in steps))}"


def chosen_gates(solution: Solution) -> tuple[int, ...]:
    """The gates of the step that the user has chosen, which is known before the steps are drawn."""
    chosen = st.session_state.get(_key(solution.steps))
    return () if chosen is None else solution.steps[chosen].gates


def show_steps(solution: Solution) -> None:
    steps = solution.steps
    if not steps:
        st.caption("This circuit was found in one step.")
        return
    menu, detail = st.columns([1, 2.4], gap="medium")
    with menu, st.container(key="steps"):
        choose = st.radio if len(steps) <= MOST_LISTED else st.selectbox
        titles = [f"{number}. {step.title}" for number, step in enumerate(steps, 1)]
        shown = [plain(title) for title in titles] if choose is st.radio else titles
        chosen = choose(
            "Choose a step to see its gates",
            range(len(steps)),
            index=None,
            format_func=shown.__getitem__,
            key=_key(steps),
        )
    with detail, st.container(key="step", gap="xsmall"):
        _show_step(solution, chosen or 0)


def _show_step(solution: Solution, position: int) -> None:
    step = solution.steps[position]
    facts = " · ".join(
        filter(None, [counted(len(step.gates), "gate") * bool(step.gates), _cost(solution, position)])
    )
    st.markdown(f"**{plain(step.title.strip())}**" + (f" &ensp; :gray[{plain(facts)}]" if facts else ""))
    if step.text:
        st.markdown(plain(step.text))
    show_equations(step.equations)
    if step.graph:
        from revdesign.ui.steps_graph import show_graph

        show_graph(step.graph)
    if step.tables:
        st.html(f'<div class="step-tables">{"".join(map(table_html, step.tables))}</div>')


def _cost(solution: Solution, position: int) -> str:
    """The cost after the step, and what the step changed."""
    cost = solution.steps[position].cost
    if cost is None:
        return ""
    text = f"{solution.costs.model} cost {readable(cost)}"
    earlier = [step.cost for step in solution.steps[:position] if step.cost is not None]
    if not earlier or earlier[-1] == cost:
        return text
    return f"{text}, {'saves' if cost < earlier[-1] else 'adds'} {readable(abs(earlier[-1] - cost))}"


def table_html(table: Table) -> str:
    """Rows that the method chose are kept, however far down a long table they are."""
    marked = set(table.marked)
    kept = sorted(sorted(range(len(table.rows)), key=lambda row: row not in marked)[:MOST_ROWS])
    head = "".join(f"<th>{escape(column)}</th>" for column in table.columns)
    rows = "".join(
        ('<tr class="marked">' if row in marked else "<tr>") + "".join(map(_cell, table.rows[row])) + "</tr>"
        for row in kept
    )
    left_out = len(table.rows) - len(kept)
    title = escape(table.title) + (f" ({counted(left_out, 'more row')} not shown)" if left_out else "")
    body = f"<table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>"
    return f'<figure><figcaption>{title}</figcaption><div tabindex="0">{body}</div></figure>'


def _cell(value: str | int | float) -> str:
    if isinstance(value, str):
        is_pattern = len(value) > 1 and not value.strip("01-x ")
        return (
            '<td class="pattern">' if is_pattern else "<td>"
        ) + f"{escape(shortened(value, LONGEST_CELL))}</td>"
    return f"<td>{readable(value) if isinstance(value, int) else format(value, '.4g')}</td>"

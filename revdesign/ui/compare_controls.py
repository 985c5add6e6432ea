"""The choices that one function and several share: which methods, and whether all in one form."""

from collections.abc import Iterable, Sequence
from typing import Any

import streamlit as st

from revdesign.circuit.model import Form
from revdesign.figures.colours import title_of
from revdesign.logic.function import Function
from revdesign.methods.options import Options
from revdesign.methods.registry import METHODS
from revdesign.methods.solve import Attempt
from revdesign.ui import jobs, state
from revdesign.ui.text import plain
from revdesign.ui.workers import Job

_METHODS, _SAME_FORM = "compare-methods", "compare-same-form"


def linked_list(key: str, parameter: str, choices: Iterable[str], default: Sequence[str]) -> list[str]:
    """The value of a widget of many choices, which begins as the URL says and is kept there."""
    if key not in st.session_state:
        linked = st.query_params.get(parameter)
        named = default if linked is None else linked.split(",")
        st.session_state[key] = [name for name in dict.fromkeys(named) if name in choices]
    chosen: list[str] = st.session_state[key]
    if set(chosen) == set(default):
        st.query_params.pop(parameter, None)
    elif st.query_params.get(parameter) != ",".join(chosen):
        st.query_params[parameter] = ",".join(chosen)
    return chosen


def method_choice() -> list[str]:
    """In the registry's order, which has the slow ones last."""
    chosen = linked_list(_METHODS, "methods", METHODS, list(METHODS))
    label = "All methods" if len(chosen) == len(METHODS) else f"{len(chosen)} of {len(METHODS)} methods"
    with st.popover(label, icon=":material/checklist:", key="compare-method-menu"):
        st.pills(
            "Methods to compare",
            list(METHODS),
            selection_mode="multi",
            format_func=lambda name: plain(title_of(name)),
            key=_METHODS,
            persist_state="session",
            width=420,
        )
        with st.container(horizontal=True):
            for name, methods in (("All", list(METHODS)), ("None", [])):
                st.button(
                    name, type="tertiary", on_click=st.session_state.update, args=({_METHODS: methods},)
                )
    return [name for name in METHODS if name in chosen]


def common_form(function: Function) -> Form:
    """One that every method's circuit can be converted to, which the in-place form is not."""
    return Form.ORACLE if len(function.outputs) == 1 else Form.CLEAN


def same_form_switch(options: Options, form: Form) -> None:
    """It sets the sidebar's form to `form`, or back to each method's own."""
    st.session_state[_SAME_FORM] = options.form is not None
    st.toggle(
        "Same form for all",
        key=_SAME_FORM,
        on_change=lambda: state.choose(form=form if st.session_state[_SAME_FORM] else None),
        help=f"Converts every circuit to the {options.form or form} form, so that all costs are comparable. "
        f"{(options.form or form).promise} The sidebar's More options has the other forms.",
    )


def attempts_of(running: dict[str, Job[Any]]) -> list[Attempt]:
    """Of the methods that have a circuit so far, or have ended without one."""
    attempts = []
    for method, job in running.items():
        done, solution = job.done, job.result
        if solution or done:
            attempts.append(Attempt(method, solution, "" if solution else job.error or "Stopped."))
    return attempts


def watch(running: Sequence[Job[Any]], *, key: str) -> None:
    """Progress and Stop, and after a stop the way to start again. `key` is the start of the jobs' slots."""
    with st.container():
        jobs.watch(running, key=key)
        if all(job.done for job in running) and any(job.stopped for job in running):
            with st.container(horizontal=True, vertical_alignment="center"):
                st.caption("Stopped early: these are the circuits found so far.", width="content")
                st.button("Run again", key=f"again-{key}", on_click=jobs.forget, args=(key,))


def drop_unwanted(prefix: str, wanted: set[str]) -> None:
    """Stop the jobs of this page's last run that are no longer asked for."""
    key = f"slots-{prefix}"
    for slot in st.session_state.get(key, set()) - wanted:
        jobs.forget(slot)
    st.session_state[key] = wanted

"""The row of downloads under a circuit. A file is built only when its button is clicked."""


import streamlit as st

from revdesign import exports
from revdesign.circuit.model import Circuit, Form
from revdesign.logic.function import Function
from revdesign.methods.solve import Solution

IN_THE_ROW = {"svg": "SVG", "png": "PNG", "pdf": "PDF", "quantikz": "LaTeX", "qasm3": "QASM"}


def download_row(
    circuit: Circuit,
    *,
    key: str,
    solution: Solution | None = None,
    function: Function | None = None,
    form: Form | None = None,
) -> None:
    with st.container(horizontal=True, gap="xsmall", key=f"downloads-{key}", width="content"):
        for name, entry in exports.FORMATS.items():
            st.download_button(
                entry.label,
                lambda name=name: exports.export(
                    circuit, name, solution=solution, function=function, form=form
                ),
                f"circuit.{entry.extension}",
                entry.mime,
                key=f"{key}-{name}",
                on_click="ignore",
            )

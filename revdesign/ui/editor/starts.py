"""What a design can start from: empty lines, the synthesis result, a file, or another page's circuit."""

from pathlib import PurePath

import streamlit as st

from revdesign.circuit.model import Circuit, Line, standard_lines
from revdesign.errors import InputError, LimitError
from revdesign.formats import design
from revdesign.formats.design import Design
from revdesign.formats.minterms import as_text
from revdesign.formats.source import Source, read_circuit
from revdesign.formats.text import decode
from revdesign.logic.function import Function
from revdesign.ui import jobs, state
from revdesign.ui.editor.exchange import LIMITS, Offer, Report, offer, open_offer, require_editable
from revdesign.ui.shell import Workspace
from revdesign.ui.text import plain

_WANTS_RESULT, _REASON = "editor-wants-result", "editor-reason"
_BARE_LINES = (Line("a"), Line("b"), Line("f", 0, "f"))
_LINKED_INPUTS = 8  # Up to here a function goes into the URL as minterms, and so outlasts a reload.
_UNDO = "Undo brings back the design before."


def empty_circuit(function: Function | None) -> Circuit:
    """No gates, on the lines that the function needs."""
    fits = function and len(function.inputs) + len(function.outputs) <= LIMITS["lines"]
    return Circuit(standard_lines(function) if function and fits else _BARE_LINES)


def offer_empty(function: Function | None) -> None:
    st.session_state[_WANTS_RESULT] = False
    offer(Offer(empty_circuit(function)))


def ask_for_result() -> None:
    st.session_state[_WANTS_RESULT] = True


def offer_result(workspace: Workspace, report: Report) -> None:
    """The Synthesize page's circuit, if it was asked for or the design has had no edit yet."""
    asked = st.session_state.get(_WANTS_RESULT, False)
    if report.edited and not asked:
        jobs.forget("editor-synthesis")
        return
    circuit, reason, done = _result(workspace)
    if asked and done:
        st.session_state[_WANTS_RESULT] = False
        offer(
            Offer(
                circuit, reason or f"This is the synthesis result. {_UNDO}", checked=True if circuit else None
            )
        )
    elif not report.edited and not open_offer(report) and (circuit or done or not report.circuit):
        start = circuit or empty_circuit(workspace.function)
        if start != report.circuit or reason != st.session_state.get(_REASON, ""):
            st.session_state[_REASON] = reason
            offer(Offer(start, reason, base=report.revision, follows=True))


def _result(workspace: Workspace) -> tuple[Circuit | None, str, bool]:
    """The best circuit so far or the reason that there is none, and whether that is final."""
    reading = workspace.reading
    if reading is None:
        return None, "There is no function to synthesize.", True
    circuit, reason, done = reading.circuit, "", True
    if circuit is None:
        job = jobs.synthesis("editor-synthesis", reading.function, workspace.method, workspace.options)
        jobs.wait([job], 0.3)
        jobs.watch([job], key="editor-synthesis")
        done = job.done
        circuit, reason = job.result.circuit if job.result else None, job.error
    try:
        return circuit and require_editable(circuit), reason, done
    except LimitError as error:
        return None, str(error), done


def offer_sent_design() -> None:
    if sent := state.take_for_editor():
        try:
            offer(Offer(require_editable(sent.circuit), checked=True))
        except LimitError as error:
            offer(Offer(None, str(error)))


@st.dialog("Open a design or a circuit")
def open_dialog(function: Function | None) -> None:
    file = st.file_uploader("A design saved here (.json), or a circuit file such as .real or .tfc")
    if file is None:
        return
    try:
        opened = read_design(file.getvalue(), file.name)
    except InputError as error:
        st.error(plain(f"{error}\nThe open design stays as it is."), icon=":material/error:")
        return
    if opened.function and not same_function(opened.function, function):
        state.set_source(source_of(opened.function, file.name, file.getvalue()))
    checked = opened.function is not None or _could_compute(opened.circuit, function)
    st.session_state[_WANTS_RESULT] = False
    offer(Offer(opened.circuit, f"Opened {file.name}. {_UNDO}", checked=checked))
    st.rerun()


def read_design(data: bytes, name: str) -> Design:
    is_design = PurePath(name).suffix.lower() == ".json"
    opened = design.read(decode(data)) if is_design else Design(read_circuit(data, name))
    require_editable(opened.circuit)
    return opened


def same_function(first: Function, second: Function | None) -> bool:
    if second is None or (first.inputs, first.outputs) != (second.inputs, second.outputs):
        return False
    return first.table == second.table if first.fits_table and second.fits_table else first == second


def _could_compute(circuit: Circuit, function: Function | None) -> bool:
    sizes = len(circuit.input_lines), len(circuit.output_lines)
    return function is not None and sizes == (len(function.inputs), len(function.outputs))


def source_of(function: Function, file_name: str, file_data: bytes) -> Source:
    """The function as minterms if it is small, or else as the design file that holds it."""
    if len(function.inputs) <= _LINKED_INPUTS:
        return Source(minterms=as_text(function))
    return Source(file_name=file_name, file_data=file_data)

"""What a design can start from: empty lines, the synthesis result, a file, or another page's circuit."""

from pathlib import PurePath

import streamlit as st

from revdesign.circuit.model import Circuit, Line, standard_lines
from revdesign.errors import InputError, LimitError
from revdesign.formats.minterms import as_text
from revdesign.formats.source import Source, read_design
from revdesign.logic.function import Function
from revdesign.ui import jobs, state
from revdesign.ui.editor.exchange import LIMITS, Offer, Report, offer, open_offer, require_editable
from revdesign.ui.shell import Workspace
from revdesign.ui.text import plain

_WANTS_RESULT, _REASON, _SYNTHESIS = "editor-wants-result", "editor-reason", "editor-synthesis"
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
    jobs.forget(_SYNTHESIS)  # It may have been stopped.
    st.session_state[_WANTS_RESULT] = True


def offer_result(workspace: Workspace, report: Report) -> bool:
    """Offer the Synthesize page's circuit, if it was asked for or the design has had no edit yet.

    Returns whether the design only stands in for a result that is still to come.
    """
    asked = st.session_state.get(_WANTS_RESULT, False)
    if report.edited and not asked:
        jobs.forget(_SYNTHESIS)
        return False
    circuit, reason, done = _result(workspace)
    if asked and done:
        st.session_state[_WANTS_RESULT] = False
        note = f"This is the circuit from the Synthesize page. {_UNDO}"
        offer(Offer(circuit, note, checked=True) if circuit else Offer(None, reason))
    elif not report.edited and not open_offer(report):
        start = circuit or empty_circuit(workspace.function)
        if start != report.circuit or reason != st.session_state.get(_REASON, ""):
            st.session_state[_REASON] = reason
            offer(Offer(start, reason, base=report.revision, follows=True))
    return not (report.edited or circuit or done)


def _result(workspace: Workspace) -> tuple[Circuit | None, str, bool]:
    """The best circuit so far or the reason that there is none, and whether that is final."""
    reading = workspace.reading
    if reading is None:
        return None, "There is no function to synthesize.", True
    circuit, reason, done = reading.circuit, "", True
    if circuit is None:
        job = jobs.synthesis(_SYNTHESIS, reading.function, workspace.method, workspace.options)
        jobs.wait([job], 0.3)
        jobs.watch([job], key=_SYNTHESIS)
        done = job.done
        if job.result:
            circuit = job.result.circuit
        elif done:
            reason = job.error or "The synthesis was stopped before it had a circuit."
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
    data, notes = file.getvalue(), [f"Opened {file.name}."]
    try:
        opened = read_design(data, file.name, notes.append)
        require_editable(opened.circuit)
    except InputError as error:
        st.error(plain(f"{error}\nThe open design stays as it is."), icon=":material/error:")
        return
    # Only a design has a function of its own. Any other circuit is held against the chosen one, if it fits.
    is_design = PurePath(file.name).suffix.lower() == ".json"
    if is_design and opened.function and not _same_function(opened.function, function):
        state.set_source(source_of(opened.function, file.name, data))
    checked = opened.function is not None if is_design else _could_compute(opened.circuit, function)
    st.session_state[_WANTS_RESULT] = False
    offer(Offer(opened.circuit, " ".join([*notes, _UNDO]), checked=checked))
    st.rerun()


def _same_function(first: Function, second: Function | None) -> bool:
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

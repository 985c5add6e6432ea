"""Compare on several functions at once: examples and uploaded files, by method."""

from collections.abc import Hashable, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

import streamlit as st

from revdesign.figures.batch import Batch, BatchRow
from revdesign.figures.colours import title_of
from revdesign.formats.source import Source, read
from revdesign.logic.gallery import EXAMPLES
from revdesign.logic.names import fresh_names
from revdesign.methods.options import Options
from revdesign.ui import compare_controls as controls
from revdesign.ui import jobs
from revdesign.ui.compare_figures import show_chart, show_notes, show_sheet
from revdesign.ui.text import plain
from revdesign.ui.workers import Job

SLOTS = "batch/"
MOST_FUNCTIONS = 100
_FIRST_EXAMPLES = ("4mod5", "rd32", "4gt12", "rd53")
_EXAMPLES = "batch-examples"


class _Run(NamedTuple):
    """One function's jobs: reading it, then one for each method."""

    name: str
    reading: Job[Any]
    methods: dict[str, Job[Any]]

    @property
    def row(self) -> BatchRow:
        attempts = controls.attempts_of(self.methods)
        problem = self.reading.error
        if self.methods and len(attempts) == len(self.methods) and not any(a.solution for a in attempts):
            problem = attempts[-1].reason
        return BatchRow(self.name, attempts, problem)


def show_batch(methods: Sequence[str], options: Options) -> None:
    sources = _sources()
    if len(sources) > MOST_FUNCTIONS:
        st.error(f"{len(sources):,} functions are past the limit of {MOST_FUNCTIONS}. Remove some of them.")
        sources = []
    runs = _start(sources, methods, options)
    if not runs:
        st.caption("Pick some examples, or upload files.")
        return
    controls.watch([job for run in runs for job in (run.reading, *run.methods.values())], key=SLOTS)
    if any(run.reading.result and not run.methods for run in runs):
        st.rerun()  # A file was read just now, too late for its methods to be watched.
    batch = Batch([run.row for run in runs], options.cost)
    sheet = batch.sheet()
    st.markdown(f"**{plain(sheet.caption)}**")
    show_sheet(sheet, key="batch", csv=batch.csv)
    show_notes(batch.notes)
    _show_problems(batch)
    if batch.methods:
        show_chart(batch.chart(), key="functions")


def _sources() -> list[tuple[str, Hashable, Source]]:
    """Each function's name, something that tells it from all others, and its source."""
    controls.linked_list(_EXAMPLES, "examples", EXAMPLES, _FIRST_EXAMPLES)
    left, right = st.columns(2, gap="medium")
    examples = left.multiselect("Examples", list(EXAMPLES), key=_EXAMPLES, persist_state="session")
    files = right.file_uploader(
        "Files: PLA, BLIF, truth tables, circuits", accept_multiple_files=True, key="batch-files"
    )
    names = fresh_names((PurePath(file.name).stem or "file" for file in files), examples)
    return [
        *((name, name, Source(example=name)) for name in examples),
        *(
            (name, file.file_id, Source(file_name=file.name, file_data=file.getvalue()))
            for name, file in zip(names, files, strict=True)
        ),
    ]


def _start(
    sources: Sequence[tuple[str, Hashable, Source]], methods: Sequence[str], options: Options
) -> list[_Run]:
    def reader(identity: Hashable, source: Source) -> Job[Any]:
        return jobs.run(_slot(identity, "read"), identity, lambda monitor, publish: read(source).function)

    readings = [reader(identity, source) for _, identity, source in sources]
    jobs.wait(readings, 0.3)
    runs, slots = [], set()
    for (name, identity, _), reading in zip(sources, readings, strict=True):
        started: dict[str, Job[Any]] = {}
        if function := reading.result:
            started = {m: jobs.synthesis(_slot(identity, m), function, m, options) for m in methods}
        runs.append(_Run(name, reading, started))
        slots |= {_slot(identity, work) for work in ("read", *started)}
    controls.drop_unwanted(SLOTS, slots)
    return runs


def _slot(identity: Hashable, work: str) -> str:
    return f"{SLOTS}{identity}/{work}/"


def _show_problems(batch: Batch) -> None:
    for row in batch.rows:
        if row.problem:
            st.warning(f"**{plain(row.name)}**: {plain(row.problem)}", icon=":material/warning:")
    declined: dict[tuple[str, str], list[str]] = {}
    for row in batch.rows:
        for attempt in row.attempts:
            if not attempt.solution:
                declined.setdefault((attempt.method, attempt.reason), []).append(row.name)
    if declined:
        with st.expander("Why some methods have no circuit"):
            st.caption(
                "\n".join(
                    f"- **{plain(title_of(method))}** on {plain(', '.join(names))}: {plain(reason)}"
                    for (method, reason), names in sorted(declined.items())
                )
            )

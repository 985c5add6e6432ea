"""Run the papers' tables, row by row, here or on any executor."""

import os
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from revdesign.benchmarking.functions import files_in, is_built_in
from revdesign.benchmarking.result import BenchResult
from revdesign.benchmarking.rows import Row, RowJob, run_row
from revdesign.benchmarking.store import Rows, load_rows, save_row
from revdesign.benchmarking.table import PaperTable
from revdesign.benchmarking.tables import TABLES, table_named
from revdesign.errors import InputError, Stopped
from revdesign.formats.source import Source
from revdesign.methods.options import Effort, Options
from revdesign.monitor import Monitor

_POLL_SECONDS = 0.2


@dataclass(frozen=True)
class BenchProgress:
    done: int  # Rows, with those that were `resumed` from the store.
    total: int
    resumed: int
    label: str


def bench(
    tables: Iterable[str] | str = (),
    functions: str | os.PathLike[str] | None = None,
    executor: Executor | None = None,
    *,
    effort: Effort | str = Effort.NORMAL,
    store: str | os.PathLike[str] | None = None,
    only: Iterable[str] = (),
    on_progress: Callable[[BenchProgress], None] | None = None,
    monitor: Monitor | None = None,
) -> BenchResult:
    """Run the named tables, or all, on the built-in functions and those in the folder `functions`.

    `only` narrows the run to the functions named. Each finished row is added to the file `store`, and a row
    that it already holds from the same code, input and effort is not run again.
    """
    names = [tables] if isinstance(tables, str) else tables
    chosen = tuple({table.name: table for table in map(table_named, names)}.values() or TABLES.values())
    files = {} if functions is None else files_in(Path(functions))
    jobs, rows = _plan(chosen, files, Options(effort=effort).effort, set(only))  # type: ignore[arg-type]
    saved = {} if store is None else load_rows(Path(store))
    resumed = {key: saved[key] for key, job in jobs.items() if key in saved and _answers(saved[key], job)}
    waiting = [job for key, job in jobs.items() if key not in resumed]
    total = len(rows) + len(jobs)
    rows |= resumed
    report = on_progress or (lambda progress: None)
    report(BenchProgress(len(rows), total, len(resumed), "Starting"))
    with closing(_finished_rows(waiting, executor, monitor or Monitor())) as finished:
        for row in finished:
            rows[row.table, row.function] = row
            if store is not None:
                save_row(Path(store), row)
            report(BenchProgress(len(rows), total, len(resumed), f"{row.table}: {row.function}"))
    return BenchResult(chosen, rows)


def _plan(
    tables: Sequence[PaperTable], files: dict[str, Path], effort: Effort, only: set[str]
) -> tuple[dict[tuple[str, str], RowJob], Rows]:
    """The rows to run, and those whose file cannot even be opened."""
    if unknown := only.difference(*(table.rows for table in tables)):
        raise InputError(f"{min(unknown)!r} is in none of the tables {', '.join(t.name for t in tables)}.")
    jobs, unreadable = {}, {}
    for table in tables:
        for name in table.rows:
            if (only and name not in only) or not (name in files or is_built_in(name)):
                continue
            try:
                source = Source.of_path(files[name]) if name in files else Source(example=name)
                jobs[table.name, name] = RowJob(table.name, name, source, effort)
            except InputError as error:
                unreadable[table.name, name] = Row(table.name, name, effort, "", error=str(error))
    return jobs, unreadable


def _answers(row: Row, job: RowJob) -> bool:
    return (row.stamp, row.effort) == (job.stamp, job.effort) and row.complete


def _finished_rows(
    jobs: Sequence[RowJob], executor: Executor | None, monitor: Monitor
) -> Generator[Row, None, None]:
    if executor is None:
        yield from (_guarded(job, partial(run_row, job, monitor)) for job in jobs)
        return
    pending: dict[Future[Row], RowJob] = {executor.submit(run_row, job): job for job in jobs}
    try:
        while pending:
            monitor.check()
            for future in wait(pending, _POLL_SECONDS, FIRST_COMPLETED).done:
                yield _guarded(pending.pop(future), future.result)
    finally:
        for future in pending:
            future.cancel()


def _guarded(job: RowJob, run: Callable[[], Row]) -> Row:
    """A row that crashes, or takes its worker with it, must not cost the hours spent on the others."""
    try:
        return run()
    except Stopped:
        raise
    except Exception as error:
        return job.failed(f"The run failed ({type(error).__name__}: {error}). Run it again to resume.")

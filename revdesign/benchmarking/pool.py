"""Worker processes for a benchmark run, which end with it."""

import multiprocessing
import signal
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager

from revdesign.errors import InputError


@contextmanager
def process_pool(jobs: int) -> Iterator[Executor]:
    """On an error or Ctrl-C the workers are ended at once: a plain pool would finish its rows first."""
    if jobs < 1:
        raise InputError(f"The number of jobs must be 1 or more, not {jobs}.")
    others = set(multiprocessing.active_children())
    ignore_interrupts = signal.SIGINT, signal.SIG_IGN
    with ProcessPoolExecutor(
        jobs, multiprocessing.get_context("spawn"), signal.signal, ignore_interrupts
    ) as pool:
        try:
            yield pool
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise

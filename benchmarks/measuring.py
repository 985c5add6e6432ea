"""What the benchmarks share."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, TypeVar

import psutil

Value = TypeVar("Value")
COMMAND = [sys.executable, "-m", "revdesign"]


class Usage(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def timed(work: Callable[..., Value], *arguments: object) -> tuple[Value, float]:
    start = time.perf_counter()
    return work(*arguments), time.perf_counter() - start


def run(arguments: Sequence[object], folder: Path | None = None) -> Usage:
    """A whole process: its time, its peak memory as sampled 50 times a second, and what it printed."""
    start, peak = time.perf_counter(), 0
    command = list(map(str, arguments))
    with psutil.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as process:
        while True:
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, process.memory_info().rss)
            with suppress(subprocess.TimeoutExpired):
                output, errors = process.communicate(timeout=0.02)
                break
    if process.returncode:
        sys.exit(f"{' '.join(command)} failed: {errors}")
    return Usage(time.perf_counter() - start, peak / 1e6, output)

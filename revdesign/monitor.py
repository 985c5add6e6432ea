"""Progress, Stop and the time cap of one piece of work, shared between its thread and a front end."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass

from revdesign.errors import Stopped


@dataclass(frozen=True)
class Progress:
    stage: str
    done: float | None = None  # The finished share of the stage, from 0 to 1, where it is known.


class Monitor:
    """Long work calls `check` or `report` several times a second; any thread may call `stop`."""

    def __init__(self, on_progress: Callable[[Progress], None] | None = None) -> None:
        self.progress = Progress("Starting")
        self.cut_in = False
        self._on_progress = on_progress
        self._stop = threading.Event()
        self._parent: Monitor | None = None
        self._deadline: float | None = None

    def capped(self, seconds: float | None) -> "Monitor":
        """A monitor that reports to this one, stops with it, and is out of time after `seconds`."""
        child = Monitor(self._show)
        child._parent = self
        child._deadline = self._deadline if seconds is None else time.monotonic() + seconds
        return child

    def stop(self) -> None:
        self._stop.set()

    @property
    def stopped(self) -> bool:
        return self._stop.is_set() or (self._parent is not None and self._parent.stopped)

    def out_of_time(self) -> bool:
        """Whether work that improves a result should hand in what it has. A yes is noted in `cut_in`."""
        if self._deadline is not None and time.monotonic() > self._deadline:
            self.cut_in = True
        return self.cut_in

    def check(self) -> None:
        if self.stopped:
            raise Stopped("Stopped before there was a result.")

    def report(self, stage: str, done: float | None = None) -> None:
        """Say what is going on, and raise `Stopped` if the work is no longer wanted."""
        self.check()
        self._show(Progress(stage, done))

    def _show(self, progress: Progress) -> None:
        self.progress = progress
        if self._on_progress:
            self._on_progress(progress)

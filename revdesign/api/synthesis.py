"""A function in, proved circuits out."""

from collections.abc import Iterable
from dataclasses import fields
from typing import Any

from revdesign.api.functions import FunctionLike, reading_of
from revdesign.formats.source import Reading
from revdesign.methods.options import Options
from revdesign.methods.registry import DEFAULT_METHOD, METHODS, method_named
from revdesign.methods.solve import attempt, solve
from revdesign.methods.task import Task
from revdesign.monitor import Monitor
from revdesign.results import Comparison, Result


def synthesize(
    function: FunctionLike = None,
    *,
    method: str = DEFAULT_METHOD,
    monitor: Monitor | None = None,
    **keywords: Any,
) -> Result:
    """A proved circuit for the function, which is given as to `read_function`.

    The options are `cost`, `form`, `extra_lines`, `positive`, `effort`, `seconds` and `seed`, and for
    single methods `alpha`, `pairing` and `phase1_only`. Raises `NotApplicable` if the method declines.
    """
    task, reading = _task(function, monitor, keywords)
    return Result.of(solve(task, method), reading.echo, reading.notes)


def compare(
    function: FunctionLike = None,
    *,
    methods: str | Iterable[str] | None = None,
    monitor: Monitor | None = None,
    **keywords: Any,
) -> Comparison:
    """Every method, or the named ones, on one function. The other arguments are those of `synthesize`."""
    names = method_names(methods)
    task, reading = _task(function, monitor, keywords)
    return Comparison(tuple(attempt(task, name) for name in names), reading.echo, reading.notes)


def method_names(methods: str | Iterable[str] | None) -> list[str]:
    """All are checked before any of them runs."""
    given = methods.replace(",", " ").split() if isinstance(methods, str) else methods
    return list(dict.fromkeys(method_named(name).name for name in given or METHODS))


def _task(function: FunctionLike, monitor: Monitor | None, keywords: dict[str, Any]) -> tuple[Task, Reading]:
    names = {field.name for field in fields(Options)}
    options = Options(**{key: value for key, value in keywords.items() if key in names})
    reading = reading_of(function, {key: value for key, value in keywords.items() if key not in names})
    return Task(reading.function, options, monitor or Monitor()), reading

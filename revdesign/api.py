"""The Python API. The command is a thin layer over it. docs/api.md has examples."""

from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from os import PathLike
from pathlib import Path
from typing import Any

from revdesign.circuit import matching
from revdesign.circuit.costs import CostModel, measure
from revdesign.circuit.model import Circuit, Form, Line
from revdesign.circuit.proof import Proof, Refutation, check, check_equal
from revdesign.errors import InputError, InternalError
from revdesign.formats.source import Source, function_of, read, read_circuit
from revdesign.logic.function import Function
from revdesign.methods.options import Options
from revdesign.methods.registry import DEFAULT_METHOD, METHODS, method_named
from revdesign.methods.solve import attempt, solve
from revdesign.methods.task import Task
from revdesign.monitor import Monitor
from revdesign.results import Comparison, Result

FunctionLike = Function | str | PathLike[str] | None
CircuitLike = Result | Circuit | str | PathLike[str]
_SOURCE_KEYWORDS = ("minterms", "dont_cares", "inputs", "expr", "perm", "example", "variables", "table")


def read_function(function: FunctionLike = None, **source: Any) -> Function:
    """A function from a file, or from one of `minterms`, `expr`, `perm`, `table` and `example`.

    `dont_cares` and `inputs` go with `minterms`, and `variables` names the inputs in order.
    Each takes what the command's flag takes, or a list.
    """
    if unknown := sorted(source.keys() - _SOURCE_KEYWORDS):
        known = ", ".join((*_SOURCE_KEYWORDS, *(field.name for field in fields(Options))))
        raise TypeError(f"{unknown[0]!r} is no keyword here. Those of a function and a method are {known}.")
    given = {
        key: value if key == "inputs" else _as_text(value)
        for key, value in source.items()
        if value is not None
    }
    if isinstance(function, Function):
        if given:
            raise InputError(f"A Function is complete in itself. Leave out {', '.join(given)}.")
        return function
    return read(replace(Source() if function is None else Source.of_path(Path(function)), **given)).function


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
    return Result.of(solve(_task(function, monitor, keywords), method))


def compare(
    function: FunctionLike = None,
    *,
    methods: str | Iterable[str] | None = None,
    monitor: Monitor | None = None,
    **keywords: Any,
) -> Comparison:
    """Every method, or the named ones, on one function. The other arguments are those of `synthesize`."""
    names = method_names(methods)
    task = _task(function, monitor, keywords)
    return Comparison(tuple(attempt(task, name) for name in names))


def load(path: str | PathLike[str], *, cost: str = CostModel.REVLIB) -> Result:
    """The circuit in a .real, .tfc or JSON file, to draw, measure or save in another format."""
    return load_source(Source.of_path(Path(path)), cost)


def load_source(source: Source, cost: str, monitor: Monitor | None = None) -> Result:
    circuit = read_circuit(source.file_data or b"", source.file_name or "")
    return Result(circuit, measure(circuit, Options(cost=cost).cost))


def verify(
    circuit: CircuitLike,
    function: FunctionLike = None,
    *,
    form: str | None = None,
    monitor: Monitor | None = None,
    **source: Any,
) -> matching.Match:
    """Whether the circuit computes the function. The answer is true or false, and prints its reasons."""
    wanted = Options(form=form).form
    return matching.verify(_circuit(circuit), read_function(function, **source), monitor, form=wanted)


def optimize(
    circuit: CircuitLike,
    *,
    cost: str = CostModel.REVLIB,
    form: str | None = None,
    positive: bool = False,
    monitor: Monitor | None = None,
) -> Result:
    """A circuit that is proved to do the same to every line, for every start value.

    With `form="clean"` it may rely on the constants. It is never dearer, unless `positive` makes it so.
    """
    from revdesign.passes.optimize import optimize as optimized

    options, before = Options(cost=cost, form=form), _circuit(circuit)
    if options.form is Form.IN_PLACE:
        raise InputError("Optimising keeps a circuit's lines. Ask for the clean form, or for none.")
    clean = options.form is Form.CLEAN
    after = optimized(before, options.cost, use_constants=clean, positive=positive, monitor=monitor)
    verdict = _check_with_constants(before, after, monitor) if clean else check_equal(before, after, monitor)
    if isinstance(verdict, Refutation):
        raise InternalError(f"The optimiser built a wrong circuit. {verdict.reason} Please report this.")
    return Result(after, measure(after, options.cost), proof=verdict)


def method_names(methods: str | Iterable[str] | None) -> list[str]:
    """Checked before any of them runs."""
    if methods is None:
        return list(METHODS)
    given = methods.replace(",", " ").split() if isinstance(methods, str) else methods
    return list(dict.fromkeys(method_named(name).name for name in given or [""]))


def _task(function: FunctionLike, monitor: Monitor | None, keywords: dict[str, Any]) -> Task:
    names = {field.name for field in fields(Options)}
    options = Options(**{key: value for key, value in keywords.items() if key in names})
    source = {key: value for key, value in keywords.items() if key not in names}
    return Task(read_function(function, **source), options, monitor or Monitor())


def _as_text(value: object) -> str:
    return (
        ",".join(map(str, value))
        if isinstance(value, Iterable) and not isinstance(value, str)
        else str(value)
    )


def _circuit(circuit: CircuitLike) -> Circuit:
    if isinstance(circuit, Circuit):
        return circuit
    return circuit.circuit if isinstance(circuit, Result) else load(circuit).circuit


def _check_with_constants(before: Circuit, after: Circuit, monitor: Monitor | None) -> Proof | Refutation:
    """Whether every line but the garbage ends the same, when the constants are what they should be."""
    lines: Sequence[Line] = [
        line if line.garbage else replace(line, output=line.name) for line in before.lines
    ]
    wanted = function_of(Circuit(tuple(lines), before.gates))
    return check(Circuit(tuple(lines), after.gates), wanted, monitor=monitor)

"""The commands that take a circuit: verify, convert and optimize."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

import revdesign
from revdesign.circuit.costs import CostModel
from revdesign.cli.flags import (
    CircuitFile,
    CircuitFormat,
    Cost,
    OutputFile,
    Phase,
    Positive,
    Style,
    file_source,
    source_flags,
    style_flags,
    with_groups,
)
from revdesign.cli.output import FUNCTION_FORMATS, CircuitOutput, Destination
from revdesign.cli.streams import Exit, show, tell
from revdesign.cli.synthesis import read_aloud
from revdesign.cli.work import watched
from revdesign.errors import InputError

if TYPE_CHECKING:
    from revdesign.formats.source import Source
    from revdesign.results import Result


@with_groups(source=source_flags)
def verify(
    circuit: CircuitFile,
    source: "Source",
    form: Annotated[
        str | None, Option("--form", metavar="FORM", help="Require oracle, clean or in-place.")
    ] = None,
) -> int:
    """Prove that a circuit computes a function (exit 0), or give a counterexample (exit 1)."""
    loaded = _load(file_source(circuit))
    function = read_aloud(source)
    match = watched(lambda monitor: revdesign.verify(loaded, function, form=form, monitor=monitor))
    if match.reading:
        tell(match.reading)
    show(f"{match}\n")
    return Exit.DONE if match else Exit.WRONG


@with_groups(source=source_flags, style=style_flags)
def convert(
    source: "Source",
    *,
    format: Annotated[
        str | None,
        Option(
            metavar="F",
            help="For a circuit, any format of synth. For a function, or for what a circuit computes, pla or csv.",
        ),
    ] = None,
    output: OutputFile = None,
    phase: Phase = False,
    cost: Cost = CostModel.REVLIB.value,
    style: Style,
) -> None:
    """Write a circuit or a function in another format."""
    suffix = f".{format}" if format else (output or Path()).suffix
    if suffix.lower() in FUNCTION_FORMATS and not phase:
        _convert_function(source, Destination(output), FUNCTION_FORMATS[suffix.lower()])
    elif source.file_name is None:
        raise InputError(
            "Give a circuit file, or a function with --format pla or csv. To build a circuit, use synth."
        )
    else:
        CircuitOutput(output, format, phase, style).write(_load(source, cost))


def _convert_function(source: "Source", destination: Destination, format: str) -> None:
    from revdesign.formats import pla, table

    function = read_aloud(source)
    destination.write(watched(lambda _: (pla.write if format == "pla" else table.write)(function)))


@with_groups(style=style_flags)
def optimize(
    circuit: CircuitFile,
    *,
    cost: Cost = CostModel.REVLIB.value,
    form: Annotated[
        str | None,
        Option(
            "--form",
            metavar="clean",
            help="Rely on the constants. Otherwise the circuit stays the same for every start value.",
            rich_help_panel="Synthesis",
        ),
    ] = None,
    positive: Positive = False,
    format: CircuitFormat = None,
    output: OutputFile = None,
    phase: Phase = False,
    style: Style,
) -> None:
    """Make a circuit cheaper, and prove that it still does the same."""
    target = CircuitOutput(output, format, phase, style)
    before = _load(file_source(circuit), cost)
    after = watched(
        lambda monitor: revdesign.optimize(before, cost=cost, form=form, positive=positive, monitor=monitor)
    )
    old, new = before.costs, after.costs
    tell(
        f"Cost ({new.model}): {old.cost:,} before, {new.cost:,} after. Gates: {old.gates:,} before, {new.gates:,} after."
    )
    target.write(after)


def _load(source: "Source", cost: str = CostModel.REVLIB) -> "Result":
    from revdesign.api import load_source

    return watched(lambda monitor: load_source(source, cost, monitor))

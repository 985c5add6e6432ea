"""The commands that take a function: synth, compare and esop."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

from typer import Option

import revdesign
from revdesign.cli.flags import (
    CircuitFormat,
    OutputFile,
    Phase,
    Style,
    TableFormat,
    option_flags,
    source_flags,
    style_flags,
    with_groups,
)
from revdesign.cli.output import TABLE_FORMATS, CircuitOutput, Destination
from revdesign.cli.streams import tell
from revdesign.cli.work import watched
from revdesign.errors import NotApplicable
from revdesign.formats.qasm_program import require_one_output
from revdesign.methods.options import Options
from revdesign.methods.registry import DEFAULT_METHOD, METHODS, method_named

if TYPE_CHECKING:
    from revdesign.formats.source import Source
    from revdesign.logic.function import Function


@with_groups(source=source_flags, options=option_flags, style=style_flags)
def synth(
    source: "Source",
    *,
    method: Annotated[
        str, Option(metavar="NAME", help=f"{', '.join(METHODS)}.", rich_help_panel="Synthesis")
    ] = DEFAULT_METHOD,
    options: Options,
    format: CircuitFormat = None,
    output: OutputFile = None,
    phase: Phase = False,
    style: Style,
) -> None:
    """Build a proved circuit for a function."""
    target = CircuitOutput(output, format, phase, style)
    name = method_named(method).name
    function = read_aloud(source)
    _mention_unused(options, [name])
    if phase:
        require_one_output(len(function.outputs))
    try:
        result = watched(
            lambda monitor: revdesign.synthesize(function, method=name, monitor=monitor, **vars(options))
        )
    except NotApplicable as error:
        raise NotApplicable(f"{name} does not apply. {error}") from None
    target.write(result)


@with_groups(source=source_flags, options=option_flags)
def compare(
    source: "Source",
    *,
    methods: Annotated[
        str | None,
        Option(
            "--methods",
            "--method",
            metavar="a,b",
            help=f"Any of {', '.join(METHODS)}. Default: all.",
            rich_help_panel="Synthesis",
        ),
    ] = None,
    options: Options,
    format: TableFormat = None,
    output: OutputFile = None,
) -> None:
    """Run every method on a function, and tabulate the costs."""
    from revdesign.api import method_names

    destination = Destination(output)
    format = destination.choose(format, TABLE_FORMATS)
    names = method_names(methods)
    function = read_aloud(source)
    _mention_unused(options, names)
    comparison = watched(
        lambda monitor: revdesign.compare(function, methods=names, monitor=monitor, **vars(options))
    )
    destination.write(comparison.table(format), for_people=format == "table")


@with_groups(source=source_flags)
def esop(source: "Source", output: OutputFile = None) -> None:
    """Minimise a function as an exclusive sum of products, and write a PLA of .type esop."""
    from revdesign.esop.minimise import minimise
    from revdesign.formats import pla

    destination = Destination(output)
    function = read_aloud(source)
    cubes = watched(lambda monitor: minimise(function, monitor))
    destination.write(pla.write_esop(function, cubes))


def read_aloud(source: "Source") -> "Function":
    """Read the function, and say how it was read."""
    from revdesign.formats.source import read

    reading = watched(lambda _: read(source))
    tell(reading.echo)
    for note in reading.notes:
        tell(f"Note: {note}")
    return reading.function


def _mention_unused(options: Options, methods: Sequence[str]) -> None:
    for owner in METHODS.values():
        for field in owner.own_options:
            if getattr(options, field) != getattr(Options, field) and not {owner.name, "best"} & {*methods}:
                tell(f"Note: --{field.replace('_', '-')} has no effect here. Only {owner.name} reads it.")

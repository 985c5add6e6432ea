"""The groups of flags that several commands share. Each group is a function from its flags to one value."""

import functools
import inspect
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from revdesign import limits
from revdesign.circuit.costs import CostModel
from revdesign.figures.circuit_style import CircuitStyle, Width
from revdesign.methods.options import REQUESTABLE_FORMS, Effort, Options, Pairing

if TYPE_CHECKING:
    from revdesign.formats.source import Source

Command = Callable[..., Any]


def _flag(panel: str | None, help: str, metavar: str | None = None, *names: str) -> Any:
    return Option(*names, help=help, metavar=metavar, rich_help_panel=panel, show_default=False)


_input = functools.partial(_flag, "The function: FILE, or one of these")
_option = functools.partial(_flag, "Synthesis")
_own = functools.partial(_flag, "Single methods")
_figure = functools.partial(_flag, "Figures")

Cost = Annotated[str, _option(f"The cost model: {', '.join(CostModel)}. Default: revlib.", "MODEL")]
Positive = Annotated[bool, _option("Use no negative controls.", None, "--positive")]
OutputFile = Annotated[
    Path | None, _flag(None, "Write to this file, and not to standard output.", "FILE", "--output", "-o")
]
Phase = Annotated[
    bool, _flag(None, "Write the phase oracle of the one output (qasm2, qasm3).", None, "--phase")
]
CircuitFile = Annotated[
    str, Argument(metavar="CIRCUIT", help="A .real, .tfc or JSON file.", show_default=False)
]
Style = Callable[[CostModel], CircuitStyle]
CircuitFormat = Annotated[
    str | None,
    Option(
        metavar="F",
        help="text, real, tfc, qasm2, qasm3, quantikz, quirk, svg, png, pdf or json. Default: by the extension after -o, or text.",
        show_default=False,
    ),
]
TableFormat = Annotated[
    str | None, Option(metavar="F", help="table, csv, json, markdown or latex.", show_default=False)
]


def with_groups(**groups: Command) -> Callable[[Command], Command]:
    """Show typer each group's flags in place of the command's parameter of that name."""

    def decorate(command: Command) -> Command:
        members = {name: inspect.signature(group).parameters for name, group in groups.items()}

        @functools.wraps(command)
        def gathered(**given: Any) -> Any:
            for name, group in groups.items():
                given[name] = group(**{flag: given.pop(flag) for flag in members[name]})
            return command(**given)

        parameters = [
            flag.replace(kind=flag.KEYWORD_ONLY)
            for own in inspect.signature(command).parameters.values()
            for flag in members.get(own.name, {own.name: own}).values()
        ]
        gathered.__annotations__ = {flag.name: flag.annotation for flag in parameters}
        gathered.__dict__["__signature__"] = inspect.Signature(parameters)
        return gathered

    return decorate


def file_source(path: str) -> "Source":
    """`-` is standard input, whose format is told from its contents."""
    from revdesign.formats.source import Source

    if path == "-":
        return Source(file_name="stdin", file_data=sys.stdin.buffer.read(limits.FILE_BYTES + 1))
    return Source.of_path(Path(path))


def source_flags(
    file: Annotated[
        str | None,
        Argument(
            metavar="[FILE]",
            help="A PLA, BLIF, table, text or circuit file; - is standard input.",
            show_default=False,
        ),
    ] = None,
    minterms: Annotated[
        str | None, _input("Such as '5,6,7', '5-15' or 'f(a,b,c) = m(1,3) + d(2)'.", "TEXT")
    ] = None,
    dont_cares: Annotated[str | None, _input("Minterms at which the output does not matter.", "TEXT")] = None,
    inputs: Annotated[int | None, _input("The number of inputs. Default: the fewest that fit.", "N")] = None,
    expr: Annotated[str | None, _input("An expression, such as 'a & b ^ ~c'.", "TEXT")] = None,
    perm: Annotated[str | None, _input("A permutation, such as '0 1 3 2'.", "TEXT")] = None,
    example: Annotated[str | None, _input("A function from the gallery, such as full-adder.", "NAME")] = None,
    variables: Annotated[str | None, _input("The inputs' names, most significant first.", "a,b,c")] = None,
) -> "Source":
    from revdesign.formats.source import Source

    return replace(
        Source() if file is None else file_source(file),
        minterms=minterms,
        dont_cares=dont_cares,
        inputs=inputs,
        expr=expr,
        perm=perm,
        example=example,
        variables=variables,
    )


def option_flags(
    cost: Cost = CostModel.REVLIB.value,
    form: Annotated[
        str | None,
        _option(f"What the circuit must promise: {', '.join(REQUESTABLE_FORMS)}.", "FORM", "--form"),
    ] = None,
    extra_lines: Annotated[int, _option("Allow this many work lines, which start and end at 0.", "K")] = 0,
    positive: Positive = False,
    effort: Annotated[
        str, _option(f"How much to search: {', '.join(Effort)}. Default: quick.", "LEVEL")
    ] = Effort.QUICK.value,
    seconds: Annotated[
        float | None, _option("Stop searching after this long, and keep the best so far.", "S")
    ] = None,
    seed: Annotated[int, _option("The same seed gives the same circuit. Default: 0.", "N")] = 0,
    alpha: Annotated[
        float | None, _own("esop-ordered: Fazel's weight, 0 to 1. Default: the best of five.", "A")
    ] = None,
    pairing: Annotated[
        str, _own(f"best-neighbour: {' or '.join(Pairing)}. Default: greedy.", "RULE")
    ] = Pairing.GREEDY.value,
    phase1_only: Annotated[
        bool, _own("best-neighbour: stop after pairing the outputs.", None, "--phase1-only")
    ] = False,
) -> Options:
    return Options(**locals())


def style_flags(
    figure_width: Annotated[
        str, _figure(f"Wrap to a width: {', '.join(Width)}. Default: natural.", "WIDTH")
    ] = Width.NATURAL.value,
    black_and_white: Annotated[bool, _figure("Draw without colour.", None, "--black-and-white")] = False,
    gate_costs: Annotated[bool, _figure("Write each gate's cost under it.", None, "--gate-costs")] = False,
    first_gates: Annotated[int | None, _figure("Draw only this many gates.", "N")] = None,
) -> Style:
    """The style, once the cost model is known."""
    style = CircuitStyle(colour=not black_and_white, width=figure_width, first_gates=first_gates)
    return lambda model: replace(style, cost=model if gate_costs else None)

"""One module a command, with `configure(parser)` and `run(flags)`. Only the one asked for is imported."""

from collections.abc import Sequence
from importlib import import_module

from revdesign.cli.commands import app
from revdesign.cli.parser import Parser, suggestion
from revdesign.cli.streams import Exit

COMMANDS = {
    "synth": "Build a proved circuit for a function.",
    "compare": "Run every method on a function, and tabulate the costs.",
    "esop": "Minimise a function's exclusive sum of products, as a PLA.",
    "verify": "Prove that a circuit computes a function, or give a counterexample.",
    "convert": "Write a circuit or a function in another format.",
    "optimize": "Make a circuit cheaper, and prove that it still does the same.",
    "bench": "Run the papers' tables beside their published figures.",
}
_DESCRIPTION = (
    "Synthesize, prove and compare reversible circuits.\nWithout a command, start the app on this machine."
)


def run(arguments: Sequence[str]) -> int:
    if list(arguments[:1]) == ["help"]:
        arguments = [*arguments[1:2], "--help"]
    name = arguments[0] if arguments else ""
    if name in COMMANDS:
        command = import_module(f"{__name__}.{name}")
        parser, arguments = Parser(f"revdesign {name}", COMMANDS[name]), arguments[1:]
    else:
        command, parser = app, _main_parser()
        if name and not name.startswith("-"):
            parser.error(f"There is no command {name!r}.{suggestion(name, COMMANDS)}")
    command.configure(parser)
    return command.run(parser.parse(arguments)) or Exit.DONE


def _main_parser() -> Parser:
    listing = "".join(f"  {name:<10}{summary}\n" for name, summary in COMMANDS.items())
    return Parser(
        "revdesign",
        _DESCRIPTION,
        usage="revdesign [--port P] [--no-browser] [--version]\n       revdesign COMMAND [--help] ...",
        epilog=f"commands:\n{listing}\nexample:\n  revdesign synth --minterms 5-15",
    )

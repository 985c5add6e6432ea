"""The list of commands, and the bare one. Each imports the API when it runs, so that `--help` is quick."""

from collections.abc import Sequence
from typing import Annotated

import typer
from typer import Option

import revdesign
from revdesign.cli.bench import bench
from revdesign.cli.circuits import convert, optimize, verify
from revdesign.cli.streams import Exit, show
from revdesign.cli.synthesis import compare, esop, synth
from revdesign.errors import InputError

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Try: revdesign synth --minterms 5-15",
)
for command in (synth, compare, esop, verify, convert, optimize, bench):
    app.command()(command)


def run(arguments: Sequence[str] | None) -> int:
    try:
        code = app(arguments, prog_name="revdesign", standalone_mode=False)
    except typer.TyperException as error:
        context = getattr(error, "ctx", None)
        cure = f"See `{context.command_path if context else 'revdesign'} --help`."
        message = error.format_message()
        raise InputError(f"{message}{'' if message.endswith(('.', '?')) else '.'} {cure}") from None
    if code == Exit.INTERRUPTED:  # Typer has turned the exception into a code.
        raise KeyboardInterrupt
    return code or Exit.DONE


@app.callback(invoke_without_command=True)
def launch(
    context: typer.Context,
    port: Annotated[
        int | None, Option(metavar="P", min=1, max=65535, help="Default: the first free port from 8501.")
    ] = None,
    no_browser: Annotated[bool, Option("--no-browser", help="Do not open the app in a browser.")] = False,
    version: Annotated[bool, Option("--version", help="Print the version.")] = False,
) -> None:
    """Synthesize, prove and compare reversible circuits. Without a command, start the app on this machine."""
    if version:
        show(f"revdesign {revdesign.__version__}\n")
        raise typer.Exit
    if context.invoked_subcommand is None:
        from revdesign.ui.launcher import launch

        launch(port, not no_browser)

"""The bench command: the papers' tables, rerun."""

from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from revdesign.cli.flags import OutputFile, TableFormat
from revdesign.cli.output import TABLE_FORMATS, Destination
from revdesign.cli.streams import Exit, tell
from revdesign.cli.work import watched
from revdesign.methods.options import Effort
from revdesign.monitor import Monitor

if TYPE_CHECKING:
    from revdesign.benchmarking.result import BenchResult


def bench(
    tables: Annotated[
        list[str] | None,
        Argument(metavar="[TABLE]...", help="nguyen, bandyopadhyay, lu-wang, fazel or abc. Default: all."),
    ] = None,
    functions: Annotated[
        Path | None, Option(metavar="DIR", help="A folder with the papers' PLA and BLIF files.")
    ] = None,
    jobs: Annotated[int, Option(metavar="N", min=1, help="The number of processes.")] = 1,
    effort: Annotated[
        str, Option(metavar="LEVEL", help=f"For best: {', '.join(Effort)}.")
    ] = Effort.NORMAL.value,
    only: Annotated[
        str, Option(metavar="a,b", help="Only the rows of these functions.", show_default=False)
    ] = "",
    store: Annotated[
        Path | None, Option(metavar="FILE", help="Where finished rows are kept. Default: your cache folder.")
    ] = None,
    format: TableFormat = None,
    output: OutputFile = None,
) -> int:
    """Run the papers' tables beside their published figures. An interrupted run resumes."""
    from revdesign import benchmarking

    destination = Destination(output)
    format = destination.choose(format, TABLE_FORMATS)
    path = store or benchmarking.default_store()

    def work(monitor: Monitor) -> "BenchResult":
        with benchmarking.process_pool(jobs) if jobs > 1 else nullcontext() as executor:
            return benchmarking.bench(
                tables or (),
                functions,
                executor,
                effort=effort,
                store=path,
                only=only.replace(",", " ").split(),
                monitor=monitor,
            )

    result = watched(work)
    destination.write(result.text(format), for_people=format == "table")
    for failure in result.failures:
        tell(f"Failed: {failure}")
    return Exit.FAULT if result.failures else Exit.DONE

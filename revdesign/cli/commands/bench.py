"""revdesign bench: the papers' tables, rerun beside their published figures."""

from argparse import Namespace
from contextlib import nullcontext
from typing import TYPE_CHECKING

from revdesign.cli.output import TABLE_FORMATS, Output, add_output
from revdesign.cli.parser import Parser, whole_number
from revdesign.cli.streams import Exit, tell
from revdesign.cli.work import watched
from revdesign.methods.options import Effort
from revdesign.monitor import Monitor

if TYPE_CHECKING:
    from revdesign.benchmarking import BenchProgress, BenchResult


def configure(parser: Parser) -> None:
    parser.usage = "%(prog)s [TABLE...] [--functions DIR] [--jobs N] [--format F] [-o FILE]"
    parser.epilog = "Finished rows are kept, so a run that is interrupted resumes."
    add = parser.add_argument
    add(
        "tables", nargs="*", metavar="TABLE", help="nguyen, bandyopadhyay, lu-wang, fazel, abc (default: all)"
    )
    add("--functions", metavar="DIR", help="a folder with the papers' PLA and BLIF files")
    add("--jobs", type=whole_number, default=1, metavar="N", help="the number of processes (default: 1)")
    add("--effort", default=Effort.NORMAL, metavar="LEVEL", help=f"{', '.join(Effort)} (default: normal)")
    add("--only", default="", metavar="a,b", help="only the rows of these functions")
    add("--store", metavar="FILE", help="where finished rows are kept (default: in your cache folder)")
    add_output(parser, ", ".join(TABLE_FORMATS.values()))


def run(flags: Namespace) -> int:
    output = Output(flags)
    format = output.choose(flags.format, TABLE_FORMATS)
    result = watched(lambda monitor: _bench(flags, monitor))
    output.write(result.text(format), for_people=format == "table")
    for failure in result.failures:
        tell(f"Failed: {failure}")
    return Exit.FAULT if result.failures else Exit.DONE


def _bench(flags: Namespace, monitor: Monitor) -> "BenchResult":
    from revdesign.benchmarking import bench, default_store, process_pool

    store = flags.store or default_store()

    def report(progress: "BenchProgress") -> None:
        if progress.done > progress.resumed and progress.label != "Starting":
            tell(f"[{progress.done}/{progress.total}] {progress.label}")
        elif progress.resumed:
            tell(f"Resuming: {progress.resumed} of {progress.total} rows are already in {store}.")
        monitor.report("Running the tables", progress.done / max(progress.total, 1))

    with nullcontext() if flags.jobs == 1 else process_pool(flags.jobs) as executor:
        only = flags.only.replace(",", " ").split()
        choices = {"effort": flags.effort, "store": store, "only": only}
        return bench(flags.tables, flags.functions, executor, on_progress=report, monitor=monitor, **choices)

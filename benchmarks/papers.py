"""EPOEM and best-neighbour against their papers' tables, and the speed of EPOEM and of `optimize`.

    python -m benchmarks.papers [FOLDER] [--rows]

FOLDER holds the benchmark files that are not built in. Without it their rows are left out.
Times include the proof, but not the minimising of the ESOP.
"""

import argparse
import random
import resource
import statistics
from pathlib import Path
from typing import NamedTuple

from benchmarks.measuring import timed
from revdesign.benchmarking import TABLES
from revdesign.benchmarking.functions import files_in
from revdesign.benchmarking.table import PaperTable
from revdesign.circuit.costs import CostModel, circuit_cost
from revdesign.circuit.gate import toffoli
from revdesign.circuit.model import Circuit, Line
from revdesign.formats.source import Source, read
from revdesign.logic.function import Function
from revdesign.logic.gallery import EXAMPLES
from revdesign.methods.options import Options
from revdesign.methods.solve import solve
from revdesign.methods.task import Task
from revdesign.passes.optimize import optimize


class Row(NamedTuple):
    name: str
    inputs: int
    ours: int
    paper: int
    seconds: float


def tasks_of(table: PaperTable, files: dict[str, Path]) -> dict[str, Task]:
    sources = {name: Source(example=name) for name in table.rows if name in EXAMPLES}
    sources |= {name: Source.of_path(files[name]) for name in table.rows if name in files}
    return {name: Task(read(source).function, Options(cost=table.cost)) for name, source in sources.items()}


def against_paper(
    table: PaperTable, tasks: dict[str, Task], column: str, method: str, **changes: object
) -> list[Row]:
    rows = []
    for name, task in tasks.items():
        solution, seconds = timed(solve, task.with_options(**changes), method)
        rows.append(
            Row(name, len(task.function.inputs), solution.costs.cost, table.rows[name][column], seconds)
        )
    return rows


def report(title: str, rows: list[Row], every_row: bool) -> None:
    ratio = statistics.geometric_mean(row.ours / row.paper for row in rows)
    lower, equal = sum(row.ours < row.paper for row in rows), sum(row.ours == row.paper for row in rows)
    small = max((row for row in rows if row.inputs <= 8), key=lambda row: row.seconds)
    slowest = max(rows, key=lambda row: row.seconds)
    print(f"{title}: {ratio:.3f} of the paper; of {len(rows)} rows {lower} lower and {equal} equal")
    print(f"  slowest row of up to 8 inputs: {small.seconds:.2f} s ({small.name})")
    print(f"  slowest row: {slowest.seconds:.2f} s ({slowest.name})")
    for row in rows if every_row else ():
        print(f"    {row.name:16}{row.ours:7}{row.paper:7}{row.seconds:7.2f} s")


def random_functions() -> None:
    generator = random.Random(0)
    for inputs in (6, 8, 12):
        functions = [Function.from_tables(inputs, [generator.getrandbits(2**inputs)]) for _ in range(5)]
        seconds = max(timed(solve, Task(function), "epoem1-star")[1] for function in functions)
        print(f"epoem1-star, slowest of 5 random functions of {inputs} inputs: {seconds:.2f} s")


def optimising(tasks: dict[str, Task]) -> None:
    model, ratios = CostModel.REVLIB, []
    for task in tasks.values():
        direct = solve(task, "esop-mixed").circuit
        ratios.append(circuit_cost(optimize(direct, model), model) / circuit_cost(direct, model))
    print(
        f"optimize on {len(ratios)} esop-mixed circuits: {statistics.geometric_mean(ratios):.3f} of the cost"
    )
    generator = random.Random(0)
    for lines, gates in ((10, 100), (10, 5_000), (200, 20_000)):
        picks = [generator.sample(range(lines), generator.randint(1, 5)) for _ in range(gates)]
        cascade = tuple(toffoli(pick[0], pick[1:3], pick[3:]) for pick in picks)
        circuit = Circuit(tuple(Line(f"x{line}") for line in range(lines)), cascade)
        print(
            f"optimize on {gates:,} random gates on {lines} lines: {timed(optimize, circuit, model)[1]:.2f} s"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path, metavar="FOLDER")
    parser.add_argument("--rows", action="store_true", help="print each row: our cost, the paper's, the time")
    arguments = parser.parse_args()
    files = files_in(arguments.folder) if arguments.folder else {}

    table = TABLES["nguyen"]
    tasks = tasks_of(table, files)
    for method in ("epoem1-star", "epoem1"):
        report(method, against_paper(table, tasks, method, method), arguments.rows)
    random_functions()

    table = TABLES["bandyopadhyay"]
    tasks = tasks_of(table, files)
    for task in tasks.values():
        task.esop()
    for title, column, changes in (
        ("phase 1", "phase1", {"phase1_only": True}),
        ("phase 2", "phase2", {}),
        ("phase 2, matching", "phase2", {"pairing": "matching"}),
    ):
        rows = against_paper(table, tasks, column, "best-neighbour", **changes)
        report(f"best-neighbour {title}", rows, arguments.rows)
    optimising(tasks)
    print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main()

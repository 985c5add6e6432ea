"""The ESOP minimiser beside ABC's EXORCISM-4 on Fazel's table, and how it grows with the cubes.

    python -m benchmarks.minimiser FOLDER

FOLDER holds the MCNC files. ABC is Debian's `berkeley-abc`.
"""

import argparse
import random
import re
import statistics
import tempfile
from pathlib import Path
from typing import NamedTuple

from benchmarks.measuring import COMMAND, run, timed
from revdesign import read_function
from revdesign.benchmarking import TABLES
from revdesign.benchmarking.functions import files_in
from revdesign.esop.minimise import warm_up
from revdesign.methods.esop_ordered import ordered
from revdesign.methods.task import Task

TOO_SLOW_FOR_ABC = {"dalu"}


class Row(NamedTuple):
    cubes: int
    paper: int
    abc: int
    whole_seconds: float  # With the start of Python, reading and the proof.
    own_seconds: float
    abc_seconds: float
    ordering_seconds: float
    megabytes: float


def cubes_in(pla: str) -> int:
    return len(re.findall(r"^[-01]+ [01]+$", pla, re.MULTILINE))


def for_abc(path: Path, inputs: int, outputs: int) -> str:
    """ABC wants each cube of a PLA on one line."""
    text = path.read_text()
    if path.suffix != ".pla":
        return text
    lines = [line.split("#")[0].strip() for line in text.splitlines()]
    cells = re.sub(r"[\s|]", "", "".join(line for line in lines if not line.startswith(".")))
    rows = [cells[at : at + inputs + outputs] for at in range(0, len(cells), inputs + outputs)]
    header = [line for line in lines if line.split()[:1] in ([".i"], [".o"], [".type"])]
    return "\n".join([*header, *(f"{row[:inputs]} {row[inputs:]}" for row in rows), ".e\n"])


def measure(name: str, path: Path, scratch: Path) -> Row:
    whole = run([*COMMAND, "esop", path])
    task = Task(read_function(path))
    cubes, own_seconds = timed(task.esop)
    abc_cubes, abc_seconds = 0, 0.0
    if name not in TOO_SLOW_FOR_ABC:
        (scratch / path.name).write_text(for_abc(path, len(task.function.inputs), len(task.function.outputs)))
        script = f"read {path.name}; strash; &get -n; &exorcism -Q 2 out.esop"
        abc_seconds = run(["berkeley-abc", "-q", script], scratch).seconds
        abc_cubes = cubes_in((scratch / "out.esop").read_text())
    paper, ordering = TABLES["fazel"].rows[name]["cubes"], timed(ordered, task)[1]
    return Row(
        len(cubes), paper, abc_cubes, whole.seconds, own_seconds, abc_seconds, ordering, whole.megabytes
    )


def report(rows: list[Row]) -> None:
    both = [row for row in rows if row.abc]
    abc, whole, own = (
        sum(getattr(row, part) for row in both) for part in ("abc_seconds", "whole_seconds", "own_seconds")
    )
    print(f"Cubes over ABC's: {statistics.geometric_mean(row.cubes / row.abc for row in both):.3f}")
    print(f"Worst row over the paper's: {max(row.cubes / row.paper for row in rows):.3f}")
    print(f"Time over ABC's {abc:.0f} s: whole processes {whole / abc:.2f}, minimising alone {own / abc:.2f}")
    print(f"Slowest ordered cascade from given cubes: {max(row.ordering_seconds for row in rows):.2f} s")
    print(f"Peak memory: {max(row.megabytes for row in rows):.0f} MB")


def growth(scratch: Path) -> None:
    """Random cubes of 12 literals over 24 inputs, joined by XOR."""
    generator = random.Random(0)
    for count in (1_000, 10_000, 100_000):
        rows = ("".join(generator.sample("000000111111------------", 24)) + " 1\n" for _ in range(count))
        (scratch / "cubes.pla").write_text(f".i 24\n.o 1\n.type esop\n{''.join(rows)}.e\n")
        usage = run([*COMMAND, "esop", scratch / "cubes.pla"])
        print(f"{count:,} cubes: {usage.seconds:.1f} s, {usage.megabytes:.0f} MB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    files, rows = files_in(parser.parse_args().folder), []
    warm_up()
    print(f"{'':10}", *(f"{field[:8]:>8}" for field in Row._fields))
    with tempfile.TemporaryDirectory() as scratch:
        for name in TABLES["fazel"].rows:
            if name in files:
                rows.append(measure(name, files[name].resolve(), Path(scratch)))
                print(f"{name:10}", *(f"{figure:8.4g}" for figure in rows[-1]), flush=True)
        if not rows:
            parser.error("The folder holds no function of Fazel's table.")
        report(rows)
        growth(Path(scratch))


if __name__ == "__main__":
    main()

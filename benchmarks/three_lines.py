"""The in-place methods on all 40,320 permutations of three lines, with positive controls.

Run from the project's folder: python -m benchmarks.three_lines [--jobs N]
"""

import argparse
import os
from collections import Counter
from functools import partial
from itertools import permutations

from benchmarks.measuring import timed
from revdesign.benchmarking import process_pool
from revdesign.logic.function import Function
from revdesign.methods.options import Options
from revdesign.methods.solve import solve
from revdesign.methods.task import Task

KNOWN = [1, 12, 102, 625, 2780, 8921, 17049, 10253, 577]  # By gate count: Shende et al. 2003.


def gates(method: str, images: tuple[int, ...]) -> int:
    options = Options(cost="gates", positive=True)
    return solve(Task(Function.from_values(images, 3), options), method).costs.gates


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    with process_pool(parser.parse_args().jobs) as pool:
        for method in ("exact", "transformation", "tabulation"):
            counts, seconds = timed(
                Counter, pool.map(partial(gates, method), permutations(range(8)), chunksize=200)
            )
            spread = [counts[size] for size in range(max(counts) + 1)]
            mean = sum(size * count for size, count in counts.items()) / counts.total()
            verdict = ", the known optimum" * (spread == KNOWN)
            print(f"{method}: mean {mean:.3f} gates in {seconds:.0f} s; {spread}{verdict}", flush=True)


if __name__ == "__main__":
    main()

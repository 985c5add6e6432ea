"""The search in the oracle and clean forms, where the inputs end as they began."""

import random
from collections.abc import Iterator
from functools import partial

from revdesign.errors import LimitError
from revdesign.methods.search.budget import Budget
from revdesign.methods.search.crew import supervised
from revdesign.methods.search.detours import along_structure, through_in_place
from revdesign.methods.search.layouts import laid_out
from revdesign.methods.search.problem import Candidate, Problem
from revdesign.methods.search.repair import STAGE
from revdesign.methods.search.starts import Starts
from revdesign.methods.search.structure import MOST_LITERALS
from revdesign.methods.search.tournament import ROUNDS, Round, play, rank
from revdesign.methods.search.windows import TABLE_VARIABLES, polished
from revdesign.methods.task import Task

_HEATS = (0.45, 0.6, 0.8, 1.1)


def candidates(task: Task, problem: Problem) -> Iterator[Candidate]:
    """Circuits in a fixed order, not all of them improvements."""
    starts, field = _opening(task, problem)
    yield from field
    if starts and (other := along_structure(problem, starts.plain.terms.size // 10, task.monitor)):
        field.append(other)
        yield other
    size = starts.plain.terms.size if starts else len(field[0].gates)
    start, improve = partial(_from_scratch, starts), partial(_annealed, problem)
    with supervised(task.monitor) as monitor:
        for number, full in enumerate(ROUNDS[task.options.effort]):
            best = min(field, key=rank)
            if best.cost == 0 or monitor.out_of_time():
                return
            if number == 1 and (other := through_in_place(task, problem)):
                field.append(other)
                yield other
            plan = _scaled(full, problem.inputs, size)
            budget = Budget(plan.seconds, task.options.seed * 16 + number, monitor)
            for candidate in play(plan, field, start, improve, budget):
                best = min(best, candidate, key=rank)
                yield candidate
            field = [best]


def _opening(task: Task, problem: Problem) -> tuple[Starts | None, list[Candidate]]:
    try:
        starts = Starts(problem, task.esop())
    except LimitError:
        if first := along_structure(problem, 4 * MOST_LITERALS, task.monitor):
            return None, [first]
        raise
    return starts, [starts.plain.so_far]


def _scaled(plan: Round, inputs: int, size: int) -> Round:
    """Tiny functions need less work. Large ones get more, on fewer starts."""
    if inputs <= 8 and size <= 1500:
        return plan._replace(seconds=plan.seconds * min(1, (size / 16) ** 2))
    seconds = plan.seconds if inputs <= 8 else plan.seconds * min(3, max(1.3, (size / 500) ** 0.5))
    if inputs <= TABLE_VARIABLES and size <= 1500:
        return Round(seconds, plan.starts // 2, plan.heats - 1)
    return Round(seconds, max(2, plan.starts // 8), 1, opening=0.65)


def _from_scratch(starts: Starts | None, number: int, budget: Budget) -> Candidate | None:
    if starts is None:
        return None
    problem = starts.problem
    wide = problem.inputs > TABLE_VARIABLES
    if wide and number % 2 == 0:
        return laid_out(problem, starts.plain, budget)
    try:
        start = starts.start(number, budget.share(0.4, 1))
    except LimitError:
        return None
    if wide:
        return laid_out(problem, start, budget.share(0.6, 2))
    return _annealed(problem, laid_out(problem, start, budget.share(0.15, 2)), budget.share(0.45, 3))


def _annealed(problem: Problem, candidate: Candidate, budget: Budget) -> Candidate:
    gates = polished(problem, candidate.gates, random.Random(budget.seed).choice(_HEATS), budget)
    return min(candidate, problem.candidate(gates, *STAGE, candidate), key=rank)

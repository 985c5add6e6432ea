"""The search in the in-place form: build many starts, then give the cheapest of them ever more annealing."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial
from typing import NamedTuple

from revdesign.circuit.model import Form
from revdesign.methods.embedding import embed, holders_of, in_place_circuit
from revdesign.methods.exact import exact
from revdesign.methods.options import Effort
from revdesign.methods.search.budget import Budget
from revdesign.methods.search.in_place.goal import Goal, Trial
from revdesign.methods.search.in_place.splitting import split_prices
from revdesign.methods.search.in_place.transpositions import sorted_by_swaps
from revdesign.methods.steps import Step
from revdesign.methods.task import Draft, Task
from revdesign.methods.transformation import require_transformable, transformation
from revdesign.passes.optima import MOST_LINES


class Round(NamedTuple):
    """`seconds` of nominal work in all, cut into the same jobs whatever the number of cores."""

    seconds: float
    starts: int
    heats: int  # How many times the field is annealed and then cut to its better half.


_QUICK, _NORMAL, _DEEP = Round(1.2, 4, 2), Round(14, 16, 4), Round(90, 32, 5)
ROUNDS = {Effort.QUICK: [_QUICK], Effort.NORMAL: [_QUICK, _NORMAL], Effort.DEEP: [_QUICK, _NORMAL, _DEEP, _DEEP]}


def search_in_place(task: Task) -> Iterator[Draft]:
    """Ever cheaper circuits in the in-place form. A higher effort first repeats the lower one."""
    require_transformable(task.function)
    if task.function.fewest_lines <= MOST_LINES:
        yield exact(task.with_options(form=None))
        return
    record = None
    for trial in _trials(task, Goal(task.function, task.options.cost, task.options.positive)):
        if record is None or trial.rank < record:
            record = trial.rank
            circuit = in_place_circuit(task.function, trial.gates, trial.holders, trial.ones)
            yield Draft(circuit, Form.IN_PLACE, tuple(_steps(trial)))


def _trials(task: Task, goal: Goal) -> Iterator[Trial]:
    circuit = transformation(task).circuit
    text = "The transformation method gives a first circuit."
    field = [goal.trial(circuit.gates, holders_of(circuit, goal.function), "Transform the truth table", text)]
    yield field[0]
    if len(circuit.gates) > 3 * goal.lines and not task.monitor.out_of_time():
        embedding = embed(goal.function)
        gates = sorted_by_swaps(embedding, split_prices(goal.lines, goal.model), task.monitor)
        text = "Small gates gather pairs of states that must change places, and one gate swaps them all."
        field.append(goal.trial(gates, embedding.holders, "Sort the states by swaps", text))
        yield field[-1]
    monitor = task.monitor.capped(None)
    with ThreadPoolExecutor(os.cpu_count()) as executor:
        try:
            for number, plan in enumerate(ROUNDS[task.options.effort]):
                budget = Budget(plan.seconds, task.options.seed * 16 + number, monitor)
                for trial in _play(goal, plan, list(field), budget, executor):
                    field = [min(*field, trial, key=lambda each: each.rank)]
                    yield trial
            task.monitor.out_of_time()
        finally:
            monitor.stop()  # Jobs that are under way when the caller leaves end at once.


def _play(goal: Goal, plan: Round, field: list[Trial], budget: Budget, executor: Executor) -> Iterator[Trial]:
    """Every circuit of one round, in a fixed order."""
    from revdesign.methods.search.in_place.peeling import BLENDS, peeled
    from revdesign.methods.search.in_place.polishing import polished

    def run(stage: int, share: float, jobs: Sequence[Callable[[Budget], Trial | None]]) -> Iterator[Trial]:
        parts = [budget.share(share / len(jobs), 100 * stage + number) for number in range(len(jobs))]
        for number, trial in enumerate(executor.map(lambda job, part: job(part), jobs, parts)):
            budget.monitor.report("Searching", (stage + (number + 1) / len(jobs)) / (plan.heats + 1))
            if trial:
                field.append(trial)
                yield trial

    yield from run(0, 0.5, [partial(peeled, goal, BLENDS[number % len(BLENDS)]) for number in range(plan.starts)])
    for heat in range(plan.heats):
        size = max(2, plan.starts >> heat)
        leaders = sorted({trial.gates: trial for trial in field}.values(), key=lambda trial: trial.rank)[:size]
        if leaders[0].cost == 0 or budget.spent():
            return
        field.clear()
        jobs = [partial(polished, goal, leaders[number % len(leaders)]) for number in range(size)]
        yield from run(1 + heat, 0.5 / plan.heats, jobs)


def _steps(trial: Trial) -> Iterator[Step]:
    for before, stage in zip((None, *trial.stages), trial.stages, strict=False):
        saved = f" That saves {before.cost - stage.cost:,}." if before and before.cost > stage.cost else ""
        yield Step(stage.title, stage.text + saved, cost=stage.cost)

"""The stages of the in-place search, in order."""

from collections.abc import Iterator

from revdesign.methods.exact import exact
from revdesign.methods.task import Draft, Task
from revdesign.methods.transformation import require_transformable, transformation
from revdesign.passes.optima import MOST_LINES


def search_in_place(task: Task) -> Iterator[Draft]:
    """Ever cheaper circuits in the in-place form."""
    require_transformable(task.function)
    small = task.function.fewest_lines <= MOST_LINES
    yield exact(task.with_options(form=None)) if small else transformation(task)

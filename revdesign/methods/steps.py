"""What a method did, as data that the pages render. All text is plain, never markup."""

from dataclasses import dataclass

from revdesign.logic.formula import Equation


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str | int | float, ...], ...]
    marked: tuple[int, ...] = ()  # The rows that the method chose.


@dataclass(frozen=True)
class Edge:
    first: str
    second: str
    weight: int
    chosen: bool = False


@dataclass(frozen=True)
class Graph:
    title: str
    nodes: tuple[str, ...]
    edges: tuple[Edge, ...]


@dataclass(frozen=True)
class Step:
    title: str
    text: str = ""
    gates: tuple[int, ...] = ()  # Positions in the final circuit of the gates that this step made.
    equations: tuple[Equation, ...] = ()
    tables: tuple[Table, ...] = ()
    graph: Graph | None = None
    cost: int | None = None  # The whole circuit's cost after this step, under the chosen model.

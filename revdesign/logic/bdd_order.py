"""A function's BDD in a good variable order, found once however many methods and proofs ask for it."""

from collections import Counter
from collections.abc import Iterable
from weakref import WeakKeyDictionary

from revdesign.bits import members
from revdesign.logic.bdd import BddOverflow, Bdds
from revdesign.logic.bdd_diagram import Diagram, sifted
from revdesign.logic.cubes import Cover
from revdesign.logic.function import Function
from revdesign.logic.network import Network
from revdesign.monitor import Monitor

BUILDING_WORK = 12_000_000
SIFTING_WORK = 4_000_000

_known: WeakKeyDictionary[Function, Diagram | str] = WeakKeyDictionary()


def diagram_of(function: Function, monitor: Monitor) -> Diagram:
    """Its roots say where each output is 1, then where each is a don't care. Raises `BddOverflow`."""
    found = _known.get(function)
    if found is None:
        monitor.report("Building the BDD")
        try:
            bdds = Bdds(len(function.inputs), first_order(function), monitor, work=BUILDING_WORK)
            on, free = function.evaluate(bdds)
            found = sifted(bdds.diagram([*on, *free]), SIFTING_WORK, monitor)[0]
        except BddOverflow as error:
            found = str(error)
        _known[function] = found
    if isinstance(found, str):
        raise BddOverflow(found)
    return found


def first_order(function: Function) -> list[int]:
    """A guess from the structure, which keeps inputs that are used together close."""
    count, definition = len(function.inputs), function.definition
    if isinstance(definition, Cover):
        return by_use((cube.support for cube in definition.on), count)
    if isinstance(definition, Network):
        return _depth_first(definition, count)
    return list(range(count))


def by_use(supports: Iterable[int], count: int) -> list[int]:
    """The variables that most products use come first; equals come in the order of their first use."""
    uses: Counter[int] = Counter()
    for support, times in Counter(supports).items():
        uses.update(dict.fromkeys(members(support), times))
    return list(dict.fromkeys([*(variable for variable, _ in uses.most_common()), *range(count)]))


def _depth_first(network: Network, count: int) -> list[int]:
    """The inputs as a walk from the outputs meets them, deepest signal first (Malik et al. 1988)."""
    sources = [sorted({signal for term in node.products for signal, _ in term}) for node in network.nodes]
    depth = [0] * count
    for signals in sources:
        depth.append(1 + max((depth[signal] for signal in signals), default=0))

    def deepest_last(signals: Iterable[int]) -> list[int]:
        return sorted(signals, key=lambda signal: (depth[signal], -signal))

    met: dict[int, None] = {}
    stack = deepest_last(network.outputs)
    while stack:
        if (signal := stack.pop()) not in met:
            met[signal] = None
            if signal >= count:
                stack += deepest_last(sources[signal - count])
    return list(dict.fromkeys([*(signal for signal in met if signal < count), *range(count)]))

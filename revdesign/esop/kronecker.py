"""Pseudo-Kronecker covers (Drechsler 1999), from which minimising starts.

Split on the top variable, f is the XOR of any two of f0, f1 and f0 ⊕ f1, each times a literal or 1.
Every subfunction keeps the two that have the fewest cubes.
"""

from revdesign import limits
from revdesign.errors import LimitError
from revdesign.logic.bdd import Bdds
from revdesign.logic.cubes import Cube
from revdesign.logic.function import Function


def cover(function: Function) -> list[Cube]:
    bdds = Bdds(len(function.inputs))
    known: dict = {bdds.false: (0,), bdds.true: (1,)}

    def count(f) -> int:  # noqa: ANN001
        if f not in known:
            if len(known) > 500_000:
                raise LimitError("The ESOP is too large. Use the method bdd.")
            low, high = (~f.low, ~f.high) if f.negated else (f.low, f.high)
            both, bit = bdds.xor(low, high), 1 << int(f.var[1:])
            ways = [
                ((low, 0, 0), (both, bit, 0)),
                ((high, 0, 0), (both, 0, bit)),
                ((low, 0, bit), (high, bit, 0)),
            ]
            way = min(ways, key=lambda way: count(way[0][0]) + count(way[1][0]))
            known[f] = (count(way[0][0]) + count(way[1][0]), *way)
        return known[f][0]

    roots = function.evaluate(bdds)[0]
    bdds.manager.configure(reordering=False)
    limits.require(sum(map(count, roots)), limits.CUBES, "cubes", "Use the method bdd.")
    cubes, stack = [], [(root, Cube(0, 0, 1 << j)) for j, root in enumerate(roots)]
    while stack:
        f, cube = stack.pop()
        if f == bdds.true:
            cubes.append(cube)
        stack += [(g, Cube(cube.positive | p, cube.negative | n, cube.outputs)) for g, p, n in known[f][1:]]
    known.clear()
    return cubes

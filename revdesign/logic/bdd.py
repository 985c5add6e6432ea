"""Binary decision diagrams, as signals for functions too wide for a truth table."""

from collections.abc import Sequence

from revdesign.logic.algebra import Signal


class Bdds:
    def __init__(self, count: int) -> None:
        from dd import cudd

        self._names = [f"x{i}" for i in range(count)]
        self.manager = cudd.BDD()
        self.manager.declare(*self._names)
        self.false: Signal = self.manager.false
        self.true: Signal = self.manager.true
        self.variables: Sequence[Signal] = [self.manager.var(name) for name in self._names]

    def xor(self, a: Signal, b: Signal) -> Signal:
        return self.manager.apply("xor", a, b)

    def invert(self, a: Signal) -> Signal:
        return ~a

    def witness(self, a: Signal) -> tuple[int, ...]:
        values = self.manager.pick(a)
        return tuple(int(values.get(name, False)) for name in self._names)

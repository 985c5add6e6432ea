"""Hold any circuit against a function: match its lines, prove it, and find the strongest form it has."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from revdesign.circuit.model import Circuit, Form, Line
from revdesign.circuit.proof import Proof, Refutation, check
from revdesign.logic.function import Function
from revdesign.monitor import Monitor


@dataclass(frozen=True)
class Match:
    """With a proof, `circuit` is laid out as `form` asks. A refutation is of the circuit as it was given."""

    verdict: Proof | Refutation
    form: Form | None
    circuit: Circuit
    reading: str = ""  # How the lines were matched.
    counterexample: dict[str, int] | None = None  # A value for each input of the function.

    def __bool__(self) -> bool:
        return isinstance(self.verdict, Proof)

    def __str__(self) -> str:
        if isinstance(self.verdict, Proof):
            promise = self.form.promise if self.form else ""
            return f"The circuit computes the function in the {self.form} form: {self.verdict}.\n{promise}"
        sentences = [f"The circuit is wrong. {self.verdict.reason}"]
        if self.counterexample:
            bits = "".join(map(str, self.counterexample.values()))
            values = ", ".join(f"{name}={value}" for name, value in self.counterexample.items())
            sentences.append(f"Counterexample: minterm {int(bits, 2)} ({bits}), that is {values}.")
        for line, value in zip(self.circuit.lines, self.verdict.start or (), strict=False):
            if line.constant not in (None, value):
                sentences.append(f"Line {line.name!r} starts at {value}.")
        return "\n".join(sentences)


def verify(
    circuit: Circuit, function: Function, monitor: Monitor | None = None, *, form: Form | None = None
) -> Match:
    """Lines are matched by name if all names are found, or else by position.

    A line that is marked as restored must be. With `form`, only that form is tried.
    """
    inputs = _by_name(function.inputs, {circuit.lines[index].name: index for index in circuit.input_lines})
    outputs = _by_name(
        function.outputs, {circuit.lines[index].output: index for index in circuit.output_lines}
    )
    reading = f"Inputs are matched by {'name' if inputs else 'position'}, and outputs by "
    reading += "name." if outputs else "position."
    inputs = inputs or circuit.input_lines
    outputs = outputs or _outputs_by_position(circuit, len(function.outputs))
    if reason := _misfit(circuit, function, outputs):
        return Match(Refutation(reason), None, circuit)

    def attempt(wanted: Form) -> Match:
        order, candidate = _laid_out(circuit, function, wanted, inputs, outputs)
        verdict = check(candidate, function, wanted, monitor)
        if isinstance(verdict, Proof):
            return Match(verdict, wanted, candidate, reading)
        if verdict.start is None or verdict.line is None:
            return Match(verdict, None, circuit, reading)
        start = tuple(value for _, value in sorted(zip(order, verdict.start, strict=True)))
        values = {name: start[line] for name, line in zip(function.inputs, inputs, strict=True)}
        return Match(replace(verdict, start=start, line=order[verdict.line]), None, circuit, reading, values)

    if form is not None:
        return attempt(form)
    if oracle := attempt(Form.ORACLE):
        return oracle
    weakest = attempt(Form.GARBAGE)
    return weakest and (attempt(Form.CLEAN) or attempt(Form.IN_PLACE) or weakest)


def _by_name(names: Sequence[str], line_of: dict[str, int] | dict[str | None, int]) -> list[int]:
    return [line_of[name] for name in names] if all(name in line_of for name in names) else []


def _outputs_by_position(circuit: Circuit, count: int) -> list[int]:
    """A file may call every line an output. Those that start as constants are then the ones meant."""
    on_constants = [index for index in circuit.output_lines if circuit.lines[index].constant is not None]
    return on_constants if len(on_constants) == count else circuit.output_lines


def _misfit(circuit: Circuit, function: Function, outputs: Sequence[int]) -> str:
    for kind, lines, names in (
        ("input", circuit.input_lines, function.inputs),
        ("output", outputs, function.outputs),
    ):
        if len(lines) != len(names):
            return f"It has {len(lines)} {kind}{'s' * (len(lines) != 1)}, and the function has {len(names)}."
    return ""


def _laid_out(
    circuit: Circuit, function: Function, form: Form, inputs: Sequence[int], outputs: Sequence[int]
) -> tuple[list[int], Circuit]:
    """The lines in the order and with the marks that the form asks for, and where each came from."""
    everything = range(len(circuit.lines))
    if form.restores_inputs:
        order = list(dict.fromkeys([*inputs, *outputs, *everything]))
    else:
        next_input = iter(inputs)
        order = [next(next_input) if circuit.lines[index].constant is None else index for index in everything]
    label = dict(zip(outputs, function.outputs, strict=True))
    lines = []
    for index in order:
        line = circuit.lines[index]
        garbage = index not in label and not line.restored and not form.restores_inputs
        lines.append(Line(line.name, line.constant, label.get(index), garbage))
    if order == list(everything):
        return order, Circuit(tuple(lines), circuit.gates)
    place = {index: position for position, index in enumerate(order)}
    return order, Circuit(tuple(lines), tuple(gate.moved(place) for gate in circuit.gates))

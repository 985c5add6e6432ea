"""What Qiskit makes of a quantum export, and names that try to break out of one."""

import numpy as np
from qiskit import qasm2, qasm3
from qiskit.quantum_info import Operator

from revdesign.circuit.costs import CostModel, measure
from revdesign.circuit.gate import toffoli
from revdesign.circuit.model import Circuit, Line
from revdesign.exports import export
from revdesign.results import Result

ROUTES = ("qasm2", "qasm3", "qiskit")
HOSTILE_NAMES = (
    *(
        "a<0>",
        "b&c",
        "$x",
        "<script>",
        "=1+1",
        "_",
        "50%",
        "#1",
        "{",
        "}",
        "a^b~",
        "\\input{x}",
        "[1]",
        "x",
        "pi",
    ),
    *("q\nx q[0];", "r\rx q[0];", "^^5cend", "*/", '"', "é", "Σ₁", "入力", "\u2028", "\x1b[2J"),
)


def hostile_circuit():
    lines = [Line(name) for name in HOSTILE_NAMES]
    return Circuit((*lines, Line("y", 0, "</svg>\\end{document}")), (toffoli(len(lines), [0], [1]),))


def in_qiskit(circuit, route, **choices):
    if route == "qiskit":
        result = Result(circuit, measure(circuit, CostModel.REVLIB), form=choices.pop("form", None))
        return result.to_qiskit(**choices)
    return {"qasm2": qasm2, "qasm3": qasm3}[route].loads(export(circuit, route, **choices).decode())


def matrix(quantum_circuit):
    """Rows and columns count with the top line as the most significant bit, like minterms."""
    return Operator(quantum_circuit).reverse_qargs().data


def permutation_matrix(behaviour):
    ends = [int("".join(map(str, end)), 2) for end in behaviour]
    return np.eye(len(ends))[:, ends]

"""Gather the gates that can stand side by side on one target. Their products form an ESOP."""

from collections.abc import Iterable

from revdesign.bits import members
from revdesign.circuit.gate import Gate

GROUP_GATES = 2_000  # The passes compare every two gates of a group.


def target_groups(gates: Iterable[Gate]) -> list[list[Gate]]:
    """The same cascade, each gate moved back to the last group on its targets if nothing is in the way."""
    groups: list[list[Gate]] = []
    written: dict[int, int] = {}  # For each line, the last group that changes it.
    read: dict[int, int] = {}
    for gate in gates:
        controls = list(members(gate.control_mask))
        home = max(written.get(line, -1) for line in gate.targets)
        if (
            home < 0
            or groups[home][0].targets != gate.targets
            or len(groups[home]) == GROUP_GATES
            or any(read.get(line, -1) > home for line in gate.targets)
            or any(written.get(line, -1) > home for line in controls)
        ):
            home = len(groups)
            groups.append([])
        groups[home].append(gate)
        written.update(dict.fromkeys(gate.targets, home))
        for line in controls:
            if read.get(line, -1) < home:
                read[line] = home
    return groups

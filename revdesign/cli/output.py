"""Where a result goes, and in which format. Both are checked before the work starts."""

import shutil
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from revdesign.cli.streams import is_terminal, send, show, tell
from revdesign.cli.work import watched
from revdesign.errors import InputError
from revdesign.files import require_writable, write_file

if TYPE_CHECKING:
    from revdesign.circuit.costs import CostModel
    from revdesign.figures.circuit_style import CircuitStyle
    from revdesign.results import Result

TABLE_FORMATS = {".txt": "table", ".csv": "csv", ".json": "json", ".md": "markdown", ".tex": "latex"}
FUNCTION_FORMATS = {".pla": "pla", ".csv": "csv"}


class Destination:
    """A file, or standard output for `None` and `-`."""

    def __init__(self, path: Path | None) -> None:
        self.path = None if path == Path("-") else path
        if self.path:
            require_writable(self.path)

    def choose(self, format: str | None, by_extension: Mapping[str, str]) -> str:
        """The format that is named, or else that of the extension, or else the first."""
        names = list(by_extension.values())
        if format is not None and format.lower() not in names:
            raise InputError(f"{format!r} is no format for this command. Choose from {', '.join(names)}.")
        if format is None and self.path and self.path.suffix.lower() not in by_extension:
            raise InputError(
                f"The name {self.path.name!r} does not tell the format. "
                f"Give --format, or end it in one of {', '.join(by_extension)}."
            )
        return format.lower() if format else by_extension[self.path.suffix.lower()] if self.path else names[0]

    def write(self, content: str | bytes, *, for_people: bool = False) -> None:
        """Only what is for people follows the terminal's encoding. A file format is always UTF-8."""
        data = content.encode(errors="replace") if isinstance(content, str) else content
        if self.path:
            write_file(self.path, data)
            tell(f"Wrote {self.path}.")
        elif for_people or is_terminal(sys.stdout):
            show(data.decode())
        else:
            send(data)


class CircuitOutput:
    def __init__(
        self, path: Path | None, format: str | None, phase: bool, style: "Callable[[CostModel], CircuitStyle]"
    ) -> None:
        from revdesign import exports

        self._destination, self._phase, self._style = Destination(path), phase, style
        path = self._destination.path
        entry = (
            exports.format_of_path(path)
            if path and format is None
            else exports.format_named(format or "text")
        )
        self._format = entry.name
        if phase:
            exports.require_phase_format(entry.name)
        if entry.binary and not path and is_terminal(sys.stdout):
            raise InputError(
                f"A {entry.label} file cannot be shown in a terminal. Give -o circuit.{entry.extension}."
            )

    def render(self, result: "Result") -> bytes:
        columns = (
            shutil.get_terminal_size().columns
            if is_terminal(sys.stdout) and not self._destination.path
            else 100
        )
        style = self._style(result.costs.model)
        return result.as_bytes(self._format, phase=self._phase, style=style, columns=columns)

    def write(self, result: "Result") -> None:
        for note in result.notes:
            tell(f"Note: {note}")
        if result.proof and not result.proof.proved:
            tell(f"Warning: The circuit is {result.proof}.")
        data = watched(lambda monitor: monitor.report("Writing") or self.render(result))
        self._destination.write(data, for_people=self._format == "text")

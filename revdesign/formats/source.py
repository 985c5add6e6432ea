"""Where a function comes from, and reading it: the one way in for the app, the command and the API."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

from revdesign import limits
from revdesign.circuit.model import Circuit
from revdesign.errors import InputError
from revdesign.formats import blif, echo, minterms, permutation, pla, real, variables
from revdesign.formats.circuit_files import function_of
from revdesign.formats.text import decode, tidy, whole_number
from revdesign.logic import gallery
from revdesign.logic.function import Function

__all__ = ["Reading", "Source", "function_of", "read", "read_circuit"]

_FLAGS = ("minterms", "dont_cares", "inputs", "expr", "perm", "example", "table", "variables")
_KINDS = ("minterms", "expr", "perm", "example", "table", "file_data")


@dataclass(frozen=True, kw_only=True)
class Source:
    """One of `minterms`, `expr`, `perm`, `example`, `table` (pasted text) or a file, as the user gave it."""

    minterms: str | None = None
    dont_cares: str | None = None
    inputs: int | None = None
    expr: str | None = None
    perm: str | None = None
    example: str | None = None
    variables: str | None = None
    table: str | None = None
    file_name: str | None = None
    file_data: bytes | None = field(default=None, repr=False)

    @classmethod
    def of_path(cls, path: str | Path) -> "Source":
        try:
            with Path(path).open("rb") as file:
                data = file.read(limits.FILE_BYTES + 1)  # Enough to tell that it is too large.
        except (OSError, ValueError) as error:
            cause = "It is a folder" if Path(path).is_dir() else getattr(error, "strerror", None) or error
            raise InputError(f"Cannot read {path}: {cause}. Check the file's name and folder.") from None
        return cls(file_name=str(path), file_data=data)

    @classmethod
    def from_query(cls, query: Mapping[str, str]) -> "Source":
        """From the parameters of a URL. Those that do not describe a function are passed over."""
        given = {flag: query.get(flag.replace("_", "-"), query.get(flag)) for flag in _FLAGS}
        count = (given.pop("inputs") or "").strip()
        inputs = whole_number(count, "The number of inputs") if count else None
        return cls(inputs=inputs, file_data=None, **given)

    def query(self) -> dict[str, str] | None:
        """The parameters of a URL that leads to this source, or None for a file."""
        return None if self.file_data is not None else self._flags()

    def arguments(self) -> list[str]:
        """The same input on the command line."""
        flags = [word for flag, value in self._flags().items() for word in (f"--{flag}", value)]
        return flags if self.file_data is None else [self.file_name or "FILE", *flags]

    def _flags(self) -> dict[str, str]:
        values = {flag: getattr(self, flag) for flag in _FLAGS}
        return {
            flag.replace("_", "-"): str(value)
            for flag, value in values.items()
            if value is not None and (value != "" or flag in _KINDS)
        }


@dataclass(frozen=True)
class Reading:
    """`echo` says how the input was read, in a few lines; `notes` hold the doubts. Both are plain text."""

    function: Function
    echo: str
    notes: tuple[str, ...] = ()
    circuit: Circuit | None = None  # If the file was one.


def read(source: Source) -> Reading:
    notes: list[str] = []
    names = variables.parse(source.variables or "")
    circuit = None
    if source.minterms is not None:
        function = minterms.read(
            tidy(source.minterms),
            dont_cares=source.dont_cares or "",
            inputs=source.inputs,
            names=names,
            warn=notes.append,
        )
    elif source.perm is not None:
        function = permutation.read(source.perm, inputs=source.inputs, names=names, warn=notes.append)
    elif source.example is not None:
        function = gallery.example(source.example).build()
    elif source.file_data is not None:
        text, path = decode(source.file_data), PurePath(source.file_name or "")
        if path.suffix == ".blif":
            function = blif.read(text)
        elif path.suffix == ".real":
            circuit = real.read(text)
            function = function_of(circuit)
        else:
            function = pla.read(text, default_type="esop" if path.suffix == ".esop" else "fd")
        function = replace(function, name=path.stem)
    else:
        raise InputError("No function was given.")
    return Reading(
        function, echo.describe(function), tuple(n for n in notes if n != minterms.FEWEST_INPUTS), circuit
    )


def read_circuit(data: bytes, name: str) -> Circuit:
    return real.read(decode(data))

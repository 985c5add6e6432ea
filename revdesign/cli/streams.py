"""Standard output, standard error and the exit code, on any terminal and in any pipe."""

import codecs
import contextlib
import io
import os
import sys
import unicodedata
from collections.abc import Iterable
from enum import IntEnum

from revdesign.errors import InputError

_STAND_INS = {
    **dict(zip("⊕●○×─┼│…·−–—′’‘“”ᵏ", "+*ox-||~*---'''\"\"k", strict=True)),
    "Σ": "Sum ",
    "Π": "Product ",
    "¬": "~",
    "∧": "&",
    "∨": "|",
    "→": "->",
    "α": "alpha",
}
_FALLBACK = "revdesign-ascii"


class Exit(IntEnum):
    DONE = 0
    WRONG = 1
    BAD_INPUT = 2
    FAULT = 3
    INTERRUPTED = 130
    PIPE_CLOSED = 141


def prepare_streams() -> None:
    """Let a terminal that lacks a character show the nearest ASCII one."""
    codecs.register_error(_FALLBACK, _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_FALLBACK)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    if character == "⊕" and error.object[error.start - 1 : error.start] == " ":
        return "xor", error.start + 1  # In a formula, + would read as OR.
    if unicodedata.decomposition(character).startswith("<super>") and character not in _STAND_INS:
        before = unicodedata.decomposition(error.object[error.start - 1])
        return "^" * (not before.startswith("<super>")) + _ascii(character), error.start + 1
    return _STAND_INS.get(character) or _ascii(character), error.start + 1


def _ascii(character: str) -> str:
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def harmless(text: str) -> str:
    """Without the control characters by which a name in a file could steer the terminal."""
    return "".join("?" if unicodedata.category(c) == "Cc" and c not in "\n\t" else c for c in text)


def tell(message: str) -> None:
    """To standard error. The work goes on if nobody is listening."""
    if sys.stderr is not None:
        with contextlib.suppress(OSError):
            print(harmless(message), file=sys.stderr, flush=True)


def tell_notes(notes: Iterable[str]) -> None:
    for note in notes:
        tell(f"Note: {note}")


def show(text: str) -> None:
    """Text for people, in the terminal's encoding."""
    send(harmless(text).encode(getattr(sys.stdout, "encoding", None) or "utf-8", _FALLBACK))


def send(data: bytes) -> None:
    """A file's contents, byte for byte."""
    if sys.stdout is None:
        raise InputError("Standard output is closed. Give -o FILE.")
    try:
        rest = memoryview(data)
        while rest:  # An unbuffered stream may take only a part.
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes again at exit.
        if isinstance(error, BrokenPipeError):
            raise SystemExit(Exit.PIPE_CLOSED) from None
        raise InputError(f"Cannot write the result: {error.strerror}. Send it elsewhere.") from None


def is_terminal(stream: object) -> bool:
    return isinstance(stream, io.IOBase) and stream.isatty()

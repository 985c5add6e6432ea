"""An argument parser whose complaints are `InputError`s that name the cure."""

import argparse
import shlex
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from typing import Any, NoReturn

from revdesign.cli.streams import show
from revdesign.errors import InputError


class Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, description: str, **details: Any) -> None:
        formatter = argparse.RawDescriptionHelpFormatter
        super().__init__(
            prog, description=description, formatter_class=formatter, allow_abbrev=False, **details
        )

    def parse(self, arguments: Sequence[str]) -> argparse.Namespace:
        """Files and flags may come in any order."""
        parsed, left = self.parse_known_intermixed_args(list(self._with_joined_values(arguments)))
        if flags := [word.partition("=")[0] for word in left if word.startswith("-")]:
            self.error(f"There is no option {flags[0]}.{suggestion(flags[0], self._option_string_actions)}")
        if left:
            self.error(f"{left[0]!r} is one argument too many. Put text that has blanks in quotes.")
        parsed.command_line = f"{self.prog} {shlex.join(arguments)}"
        return parsed

    def error(self, message: str) -> NoReturn:
        sentence = message[0].upper() + message[1:] + "." * (message[-1] not in ".?")
        raise InputError(f"{sentence} See `{self.prog} --help`.")

    def print_help(self, file: object = None) -> None:
        show(self.format_help())

    def _with_joined_values(self, arguments: Sequence[str]) -> Iterator[str]:
        """argparse would take a value such as `-a&b` for an unknown option."""
        flags, words = self._option_string_actions, list(arguments)
        while words:
            word = words.pop(0)
            takes_value = word.startswith("--") and word in flags and flags[word].nargs != 0
            yield (
                f"{word}={words.pop(0)}" if takes_value and words and not words[0].startswith("--") else word
            )


def suggestion(word: str, choices: Iterable[str]) -> str:
    return "".join(f" Did you mean {close}?" for close in get_close_matches(word, list(choices), n=1))


def whole_number(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number") from None


def number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number such as 0.5") from None

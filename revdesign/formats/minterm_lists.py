"""The right-hand side of a minterm equation: lists of numbers after Σm, ΠM or d, in any textbook spelling."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from revdesign import limits
from revdesign.errors import LimitError
from revdesign.formats.equations import Equation
from revdesign.formats.text import Warn, shown

MINTERMS, MAXTERMS, DONT_CARES = "minterm", "maxterm", "don't care"

_PLAIN_SPELLING = str.maketrans(
    "₀₁₂₃₄₅₆₇₈₉０１２３４５６７８９‐‑‒–—−（）[]{}，、;；＋∑Ʃ∏ₘ𝑚𝑀𝑑’",
    "01234567890123456789------()()(),,,,+ΣΣΠmmMd'",
)
_SUM = r"(?:Σ|(?i:sigma|sum(?:\ of)?|sop)|[ES](?=\s*[md]?\s*\())"
_PRODUCT = r"(?:[Ππ]|(?i:product(?:\ of)?|prod|pos|pi))"
_FREE = r"(?:(?i:don'?t[ _-]?cares?|d\.c\.|dc|d)|[xXφΦϕø](?=\s*\())"
_TOKEN = re.compile(
    rf"""(?P<number>0[xX][0-9a-fA-F]+|0[bB][01]+|[0-9]+)
    |(?P<gap>[\s,]+|\\(?:left|right|cdot|[, ])|[+·⋅∙•*×&$\\_]|and\b|with\b|\.(?=\s*(?:$|[MΠdD])))
    |(?P<dots>\.\.\.?|…|l?dots)|(?P<to>-|to\b)|(?P<open>\()|(?P<close>\))
    |(?P<free>(?:(?:{_SUM}|{_PRODUCT})[\s_]*)?{_FREE}\s*[:=]?)
    |(?P<sum>(?:{_SUM}[\s_]*)?(?i:minterms?)|{_SUM}(?:[\s_]*[mM](?!ax))?|m(?!ax))
    |(?P<product>(?:{_PRODUCT}[\s_]*)?(?i:maxterms?)|{_PRODUCT}(?:[\s_]*[mM](?!in))?|M)
    |(?P<other>\w+|.)""",
    re.VERBOSE,
)
_ROLES = {"sum": MINTERMS, "product": MAXTERMS, "free": DONT_CARES}
_KEYWORDS = {"minterm": MINTERMS, "maxterm": MAXTERMS, "dontcare": DONT_CARES}
_CURE = "Write numbers such as 1, 3, 5-7, or Σm(1, 3) + d(2)."


class Span(NamedTuple):
    """The numbers `first`, `first + step`, … `last`, written at `offset` in the equation's body."""

    first: int
    last: int
    offset: int
    step: int = 1


@dataclass
class Lists:
    equation: Equation
    spans: dict[str, list[Span]] = field(default_factory=dict)  # For each role that the text uses.
    width: int = 0  # The number of digits, if the numbers are bit patterns.
    bare: bool = True  # Whether it is numbers alone.


def keyword_role(equation: Equation) -> str | None:
    """The role that a head such as `maxterms:` gives to its numbers."""
    if equation.quoted:
        return None
    return _KEYWORDS.get(re.sub(r"[\W_]|s$", "", (equation.name or "").lower()))


def parse(equation: Equation, warn: Warn, default: str = MINTERMS) -> Lists:
    tokens = list(_tokens(equation))
    lists = Lists(equation, width=_pattern_width([text for kind, text, _ in tokens if kind == "number"]))
    if lists.width:
        warn("Numbers with leading zeros were read as bit patterns. For decimal, leave those zeros out.")
    role, opened, before = default, [], ""
    for at, (kind, text, offset) in enumerate(tokens):
        if kind == "number":
            number = _value(lists, text, offset)
            spans = lists.spans.setdefault(role, [])
            if before in ("to", "dots"):
                spans[-1] = _extended(equation, spans, number, tokens[at - 1])
            else:
                spans.append(Span(number, number, offset))
        elif kind in ("to", "dots"):
            _check_range(equation, tokens, at)
        elif kind in _ROLES:
            role = default if default == DONT_CARES else _ROLES[kind]
            lists.spans.setdefault(role, [])
            lists.bare = False
            _note_mixed_spelling(text, warn)
        elif kind == "open":
            opened.append(offset)
        elif kind == "close" and opened:
            opened.pop()
        else:
            cause = "this ')' closes nothing" if kind == "close" else f"{shown(text)} is not a number"
            raise equation.fault(offset, f"{cause}. {_CURE}")
        before = kind
    if opened:
        raise equation.fault(opened[-1], "this bracket is never closed. Add the missing ')'.")
    if MINTERMS in lists.spans and MAXTERMS in lists.spans:
        raise equation.fault(0, "minterms (Σm) and maxterms (ΠM) are mixed. Give one of the two.")
    return lists


def _tokens(equation: Equation) -> Iterator[tuple[str, str, int]]:
    body = equation.body.translate(_PLAIN_SPELLING)
    for token in _TOKEN.finditer(body):
        kind, text, offset = token.lastgroup or "", token[0], token.start()
        if kind == "dots" and body[:offset].rstrip().endswith(","):
            text = ",…"  # As in 1, 3, …, 15, which goes on in the step that it began with.
        elif kind == "to" and body[max(0, offset - 9) : offset].rstrip().endswith(","):
            raise equation.fault(offset, "a minterm cannot be negative. Write a range as 5-7.")
        if kind != "gap":
            yield kind, text, offset


def _pattern_width(numbers: list[str]) -> int:
    """Equally long numbers of zeros and ones are bit patterns if a leading zero shows it."""
    width = len(numbers[0]) if numbers else 0
    alike = all(len(number) == width and not number.strip("01") for number in numbers)
    return width if alike and width > 1 and any(number[0] == "0" for number in numbers) else 0


def _value(lists: Lists, text: str, offset: int) -> int:
    base = {"0x": 16, "0b": 2}.get(text[:2].lower(), 2 if lists.width else 10)
    if len(text) > 100 or (number := int(text, base)) >> limits.TABLE_INPUTS:
        raise LimitError(
            f"{lists.equation.place(offset)}: {shown(text)} is past the limit of {limits.TABLE_INPUTS} inputs "
            f"for a truth table, whose last minterm is {2**limits.TABLE_INPUTS - 1:,}. "
            "Give a wider function as an expression, or as a PLA or BLIF file."
        )
    return number


def _check_range(equation: Equation, tokens: list[tuple[str, str, int]], at: int) -> None:
    kinds = [kind for kind, _, _ in tokens[max(0, at - 1) : at + 2]]
    chained = at > 1 and tokens[at - 2][0] in ("to", "dots")
    if len(kinds) < 3 or kinds[0] != "number" or kinds[2] != "number" or chained:
        raise equation.fault(
            tokens[at][2], "a range needs one number at each end, as in 5-7, and no minterm is negative."
        )


def _extended(equation: Equation, spans: list[Span], last: int, link: tuple[str, str, int]) -> Span:
    first, _, offset, _ = spans[-1]
    step = 1
    if link[1] == ",…" and len(spans) > 1:
        step = first - spans[-2].last
        if step < 1 or (last - first) % step:
            raise equation.fault(link[2], f"steps of {step} do not lead to {last}. Write a range as 5-7.")
    if last < first:
        raise equation.fault(offset, f"the range {first}-{last} runs backwards. Write {last}-{first}.")
    return Span(first, last, offset, step)


def _note_mixed_spelling(marker: str, warn: Warn) -> None:
    if marker == "M":
        warn("A capital M lists maxterms, where the output is 0. For minterms, write m.")
    elif marker[0] + marker[-1] == "ΣM":
        warn("ΣM was read as minterms. For maxterms, write ΠM.")
    elif marker[0] + marker[-1] in ("Πm", "πm") and len(marker) <= 3:
        warn("Πm was read as maxterms. For minterms, write Σm.")


def resembles(text: str) -> bool:
    """Whether the text is meant as minterms, even with a slip in it, and not as an expression."""
    text = text.translate(_PLAIN_SPELLING)
    if re.search(r"[ΣΠ]|\b[mM]\s*\(\s*[\d)]|(?<![\w\[<(])\d+\s*[-,\s]\s*\d", text):
        return True
    kinds = {token.lastgroup for token in _TOKEN.finditer(text)}
    return (
        "number" in kinds and "other" not in kinds and bool(kinds & {"sum", "product"} or "free" not in kinds)
    )

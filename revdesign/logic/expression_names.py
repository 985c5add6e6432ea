"""Decide whether a word such as `ab` is one variable or a product.

Declared variables decide it. Without them the notation does: whoever writes `&` or `|` uses whole names, and
in textbook notation a word is a product of letters unless it looks like the name of a signal.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import pairwise

from revdesign.logic.expression_tokens import ENDS_OPERAND, OVERBAR, ExpressionError, Token

_PROGRAMMING = ("&", "&&", "|", "||", "∧", "/\\", "and", "or", "nand", "nor", "\\land", "\\wedge", "?", "==")
_FACTOR = re.compile(r"(?:[A-Z][a-z]{2,}|[^\W\d_](?:_in|_out)?)(?:_?\d+|\[\d+\]|<\d+>)?")
_SIGNALS = re.compile(
    r"(?:[abc]?in|inp|[bc]?out|en|sel|set|rst|clk|clr|req|ack|sum|msb|lsb|op|on|off)_?\d*", re.I
)


class Names:
    """Splits the words of one text's expressions, and remembers what it decided."""

    def __init__(
        self, bodies: Sequence[Sequence[Token]], declared: Collection[str], outputs: Collection[str]
    ) -> None:
        self.declared, self.outputs = set(declared), set(outputs)
        self.products: dict[str, list[str]] = {}
        self.doubtful: dict[str, None] = {}  # Kept whole, though they could be products.
        starts = ("NAME", "QUOTED", "OPEN")
        side_by_side = any(
            a.kind in ENDS_OPERAND and b.kind in starts for x in bodies for a, b in pairwise(x)
        )
        tokens = [token for body in bodies for token in body]
        operators = any(
            t.kind == "CALL" or t.text.lower() in _PROGRAMMING for t in tokens if t.kind != "NAME"
        )
        self._textbook = side_by_side or not operators
        self._words = {token.text.replace(OVERBAR, "") for token in tokens if token.kind == "NAME"}

    def resolved(self, tokens: Sequence[Token]) -> Iterator[Token]:
        """The tokens with one NAME for each variable, and a PRIME for each bar over one."""
        for token in tokens:
            if token.kind == "QUOTED":
                if self.declared and token.text not in self.declared | self.outputs:
                    raise self._unknown(token)
                yield token._replace(kind="NAME")
            elif token.kind == "NAME":
                rest = token.text
                for name in self._factors(token._replace(text=rest.replace(OVERBAR, ""))):
                    written = rest[: len(name)] if OVERBAR not in rest else _with_bars(rest, len(name))
                    rest = rest[len(written) :]
                    yield token._replace(text=name)
                    yield from [Token("PRIME", "'", token.offset)] * (OVERBAR in written)
            else:
                yield token

    def _factors(self, token: Token) -> list[str]:
        word = token.text
        if word in self.declared or word in self.outputs:
            return [word]
        if word not in self.products and word not in self.doubtful:
            factors = self._declared_factors(token) if self.declared else self._likely_factors(word)
            if len(factors) > 1:
                self.products[word] = factors
        return self.products.get(word, [word])

    def _declared_factors(self, token: Token) -> list[str]:
        word, known = token.text, self.declared | self.outputs
        lengths = sorted({len(name) for name in known})
        ways: dict[int, list[list[str]]] = {0: [[]]}  # Up to two ways to spell each beginning of the word.
        for end in range(1, len(word) + 1 if len(word) <= 4096 else 0):
            ways[end] = [
                [*way, word[end - length : end]]
                for length in lengths
                if length <= end and word[end - length : end] in known
                for way in ways[end - length]
            ][:2]
        found = ways.get(len(word))
        if not found:
            raise self._unknown(token)
        if len(found) > 1:
            first, second = ("·".join(way)[:60] for way in found)
            raise ExpressionError(token.offset, f"this can be {first} or {second}. Put & between the names.")
        return found[0]

    def _unknown(self, token: Token) -> ExpressionError:
        alike = [name for name in sorted(self.declared) if name.lower() == token.text.lower()]
        cure = f"Did you mean {alike[0]!r}?" if alike else "Declare it too, or correct it."
        return ExpressionError(
            token.offset, f"{token.text[:40]!r} is not among the declared variables. {cure}"
        )

    def _likely_factors(self, word: str) -> list[str]:
        factors = _FACTOR.findall(word)
        if len(factors) < 2 or "".join(factors) != word:
            return [word]
        named = bool(_SIGNALS.fullmatch(word)) or self._looks_like_a_name(word, factors)
        if self._textbook and not named:
            return factors
        if self._textbook or not named:
            self.doubtful[word] = None
        return [word]

    def _looks_like_a_name(self, word: str, factors: list[str]) -> bool:
        letters = [ord(factor[0].lower()) for factor in factors]
        if len(factors) == 2 or any(len(factor) > 1 for factor in factors[:-1]) or len(set(letters)) == 1:
            return False
        if all(factor in self._words for factor in factors):
            return False
        spread = max(letters) - min(letters) > max(7, len(letters))
        return (spread or len(set(factors)) < len(factors)) and bool(
            re.search("[aeiou]", word[1:], re.I) or len(word) > 4
        )

    def explain(self, warn: Callable[[str], None]) -> None:
        """Say which reading was taken, and how to get the other."""
        if self.products:
            word, factors = next(iter(self.products.items()))
            cure = (
                "add it to the variables"
                if self.declared
                else f'declare the variables, or write "{word[:40]}"'
            )
            warn(f"{word[:40]} was read as the product {'·'.join(factors)[:80]}. For one variable, {cure}.")
        if self.doubtful:
            first, *others = list(self.doubtful)[:4]
            also = f" (as {'was' if len(others) == 1 else 'were'} {', '.join(others)[:80]})" if others else ""
            product = " & ".join(_FACTOR.findall(first[:12]))
            warn(
                f"{first[:40]} was read as one variable{also}. For a product, declare the variables, or write {product}."
            )


def _with_bars(text: str, letters: int) -> str:
    """The first `letters` characters of `text`, with the bars over them."""
    found = re.match(f"(?:[^{OVERBAR}]{OVERBAR}*){{{letters}}}", text)
    return found[0] if found else text


def natural_order(name: str) -> tuple[list[tuple[str, int]], str]:
    """The key that sorts alphabetically, but x2 before x10."""
    parts = re.findall(r"([^0-9]*)([0-9]{0,18})", name.casefold())
    return [(text, int(digits) if digits else -1) for text, digits in parts], name

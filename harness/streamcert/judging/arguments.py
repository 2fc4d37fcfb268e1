"""Compares a call's arguments by their meaning, whether they are finished or not, and however they are
spelled.
"""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import groupby

from partial_stream import Parser
from partial_stream.loading import load_json
from partial_stream.values import Json, same
from streamcert.judging.json_tokens import ESCAPED, TOKEN, open_escape

_PUNCTUATION = {("mark", mark) for mark in '{}[],:"'}
_CLOSERS = {("mark", mark) for mark in '}],:"'}

_Unit = tuple[str, object]


def _tokens(text: str) -> Iterator[tuple[_Unit, int]]:
    """Yields each token with its end offset. A string gives its opening, its UTF-16 units and its quote."""
    for is_word, matches in groupby(TOKEN.finditer(text), _is_part_of_a_word):
        if is_word:
            parts = list(matches)
            yield ("word", _number_or_word("".join(part[0] for part in parts))), parts[-1].end()
            continue
        for match in matches:
            if match["string"]:
                yield ("opening", ""), match.start() + 1
                yield from _units(text, match.start() + 1, match.end() - bool(match["quote"]))
                if match["quote"]:
                    yield ("mark", '"'), match.end()
            elif not match[0].isspace():
                yield ("mark", match[0]), match.end()


def _is_part_of_a_word(match: re.Match[str]) -> bool:
    """True for numbers and literals, and for the pieces of an invalid word such as `NaN`."""
    return bool(match["number"] or match["literal"]) or match[0].isalnum() or match[0] in "_.+"


def _units(text: str, start: int, end: int) -> Iterator[tuple[_Unit, int]]:
    for match in ESCAPED.finditer(text, start, end - len(open_escape(text[start:end])[1])):
        try:
            character = json.loads(f'"{match[0]}"') if len(match[0]) > 1 else match[0]
        except ValueError:  # An invalid escape stands for its own characters.
            character = match[0]
        data = character.encode("utf-16-be", "surrogatepass")
        for at in range(0, len(data), 2):
            yield ("high" if 0xD8 <= data[at] <= 0xDB else "unit", data[at : at + 2]), match.end()


def _number_or_word(word: str) -> object:
    with suppress(ValueError):
        if type(value := load_json(word)) in (int, float):
            return value
    return word


class Arguments:
    """`whole` says that the text is JSON, and only then is there a `value`."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.whole = False
        self.value: Json = None
        with suppress(ValueError):
            self.value, self.whole = load_json(text), True

    def means(self, other: "Arguments") -> bool:
        if self.whole or other.whole:
            return self.whole == other.whole and same(self.value, other.value)
        return self.text == other.text or self.tokens == other.tokens

    @property
    def is_cut(self) -> bool:
        """Whether it is not JSON, but more text could make it so."""
        return not self.whole and not any("error" in each for each in Parser(mode="BATCH").feed(self.text))

    @property
    def overruns(self) -> bool:
        """True if more text follows a complete object."""
        with suppress(ValueError, RecursionError):
            value, end = json.JSONDecoder().raw_decode(text := self.text.strip())
            return isinstance(value, dict) and end < len(text)
        return False

    @cached_property
    def tokens(self) -> list[_Unit]:
        """The tokens without the closing marks at the end, which a writer may delay until the next value."""
        tokens = [token for token, _ in _tokens(self.text)]
        while tokens and tokens[-1] in _CLOSERS:
            tokens.pop()
        return tokens

    def progress(self, length: int) -> float:
        """Returns how many tokens the first `length` characters hold, whatever their spelling.

        Finished arguments count as infinite.
        """
        if self.whole and length >= len(self.text.rstrip()):
            return float("inf")
        return bisect_right(self._ends, length)

    @cached_property
    def _ends(self) -> list[int]:
        # A high surrogate may wait for its other half.
        return [end for token, end in _tokens(self.text) if token not in _PUNCTUATION and token[0] != "high"]

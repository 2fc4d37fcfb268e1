"""A call's arguments by what they mean, whole or not, and however they are spelled."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from partial_stream import Parser
from partial_stream.loading import load_json
from partial_stream.values import Json, same

_TOKEN = re.compile(r'"(?P<string>(?:[^"\\]|\\.)*+)(?:(?P<quote>")|\\?\Z)|(?P<word>[\w.+-]+)|\S', re.DOTALL)
_CHARACTER = re.compile(r'\\u[0-9a-fA-F]{4}|\\["\\/bfnrt]|(?P<half>\\u[0-9a-fA-F]{0,3}\Z)|.', re.DOTALL)
_PUNCTUATION = {("mark", mark) for mark in '{}[],:"'}
_CLOSERS = {("mark", mark) for mark in '}],:"'}

Token = tuple[str, object]


def _tokens(text: str) -> Iterator[tuple[Token, int]]:
    """Each token with the offset of its end. A string is its opening, its UTF-16 units and its last quote."""
    for match in _TOKEN.finditer(text):
        if match["string"] is not None:
            yield ("opening", ""), match.start() + 1
            yield from _units(text, *match.span("string"))
            if match["quote"]:
                yield ("mark", '"'), match.end()
        elif match["word"]:
            yield ("word", _number_or_word(match["word"])), match.end()
        else:
            yield ("mark", match[0]), match.end()


def _units(text: str, start: int, end: int) -> Iterator[tuple[Token, int]]:
    for match in _CHARACTER.finditer(text, start, end):
        if not match["half"]:
            character = json.loads(f'"{match[0]}"') if len(match[0]) > 1 else match[0]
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
        """Whether more follows a whole object."""
        with suppress(ValueError, RecursionError):
            value, end = json.JSONDecoder().raw_decode(text := self.text.strip())
            return isinstance(value, dict) and end < len(text)
        return False

    @cached_property
    def tokens(self) -> list[Token]:
        """Less the closing marks at the end, which a writer of values may put off until the next one."""
        tokens = [token for token, _ in _tokens(self.text)]
        while tokens and tokens[-1] in _CLOSERS:
            tokens.pop()
        return tokens

    def progress(self, length: int) -> float:
        """How much the first `length` characters say. Spelling does not count, and all of it is infinite."""
        if self.whole and length >= len(self.text.rstrip()):
            return float("inf")
        return bisect_right(self._ends, length)

    @cached_property
    def _ends(self) -> list[int]:
        # A high surrogate may wait for its other half.
        return [end for token, end in _tokens(self.text) if token not in _PUNCTUATION and token[0] != "high"]

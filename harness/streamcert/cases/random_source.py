"""Random texts, JSON values and lines for `fuzz`.

They favour the values that programming languages often get wrong.
"""

import json
from collections.abc import Callable
from copy import copy
from random import Random
from typing import TypeVar

from partial_stream.values import Json

T = TypeVar("T")

KEYS = ("", " ", "a/b", "~", "~1", "~2", "0", "01", "-", "A", "a\n", "a.b", "%20", "é", "length", "toString")
_WORDS = ("a", "b", "ab", "Hi", " there", "0", "1")
_ODD_TEXT = (
    *'"\\/{}[],: \n\r\t\0\x0c\x1e\x7f\x85\xa0\u2028\ufeff\ufffdéÅ€😀',
    *(
        "e\u0301",
        "\r\n",
        "\n\n",
        "  ",
        "null",
        "NaN",
        "[DONE]",
        "data: ",
        "{}",
        "\\n",
        "\\u",
        "$&",
        "%s",
        "&amp;",
    ),
    *("<think>", "</think>", "```"),
)
_NUMBERS = (0, 1, -1, 2, 10, 0.5, 1.0, 0.1 + 0.2, 1e-7, 1e21, 2**31, 2**53 - 1)
FALSY: tuple[Json, ...] = (0, False, "", [], {})
_DAMAGE = (*"\"\\{}[],:x'", "\t", "")


class RandomSource:
    """The random decisions for one stream, and the extras that those decisions need."""

    def __init__(self, random: Random, without: frozenset[str], has_bytes: bool) -> None:
        self._random = random
        self.has_bytes = has_bytes
        # Half of all streams are ordinary, so that a fault which needs no extra is shown without one.
        self._barred = without if self.chance(0.5) else without | {"damaged", "quirks"}
        self._most = self.pick(1, 2, 2, 3, 3, 5)  # most streams are short, and so make good examples
        self.needs: set[str] = set()
        self.odd_keys: tuple[str, ...] = (*KEYS, "__proto__", "constructor")

    def leave_out(self, extra: str) -> None:
        self._barred |= {extra}

    def chance(self, odds: float) -> bool:
        return self._random.random() < odds

    def extra(self, odds: float, *names: str) -> bool:
        """Returns True with these odds, unless one of the extras is left out.

        It records that the stream needs them.
        """
        if self._barred.intersection(names) or not self.chance(odds):
            return False
        self.needs.update(names)
        return True

    def pick(self, *options: T) -> T:
        return self._random.choice(options)

    def below(self, limit: int) -> int:
        return self._random.randrange(limit)

    def count(self, least: int = 0) -> int:
        """Returns a small count, and sometimes one above nine."""
        is_many = self._most > 2 and self.chance(0.04)
        return (
            self._random.randint(10, 13) if is_many else self._random.randint(least, max(least, self._most))
        )

    def several(self, make: Callable[[], T], least: int = 0) -> list[T]:
        return [make() for _ in range(self.count(least))]

    def text(self) -> str:
        """Returns a random string that is not empty and has no surrogate."""
        return "".join(self._piece() for _ in range(self.pick(1, 1, 2, 3)))

    def _piece(self) -> str:
        if self.chance(0.1):
            return chr(self.pick(self.below(0x100), self.below(0xD800), 0xE000 + self.below(0x102000)))
        return self.pick(*self.pick(_WORDS, _ODD_TEXT))

    def key(self) -> str:
        return self.pick("a", "b", "ab") if self.chance(0.7) else self.pick(*self.odd_keys, self.text())

    def value(self, depth: int = 2) -> Json:
        if depth and self.chance(0.4):
            return self.array(depth) if self.chance(0.5) else self.object(depth)
        return self.pick(self.text(), self.pick(*_NUMBERS), copy(self.pick(None, True, *FALSY)))

    def array(self, depth: int = 2) -> list[Json]:
        return self.several(lambda: self.value(depth - 1))

    def object(self, depth: int = 2) -> dict[str, Json]:
        return dict(self.several(lambda: (self.key(), self.value(depth - 1))))

    def shuffled(self, members: dict[str, Json]) -> dict[str, Json]:
        return dict(self._random.sample(list(members.items()), len(members)))

    def spell(self, value: Json) -> str:
        """Returns the value as JSON on one line."""
        return json.dumps(
            value, ensure_ascii=self.chance(0.3), separators=self.pick((",", ":"), (",", ":"), None)
        )

    def fragments(self, text: str) -> list[str]:
        """The text in pieces, none of them empty."""
        starts = sorted({0, *self.several(lambda: self.below(len(text)))})
        return [text[start:stop] for start, stop in zip(starts, [*starts[1:], None], strict=True)]

    def json_lines(self, values: list[Json]) -> list[str]:
        """A chunk for each. A line may be broken, and the last may lack its line end or be cut short."""
        end, chunks = self.pick("\n", "\n", "\r\n"), []
        for value in values:
            line = self.spell(value)
            if (broken := self._broken(line)) and self.extra(0.1, "damaged"):
                line = broken
            chunks.append(line + end + self.pick(*[""] * 12, end, " \t" + end))
        if self.chance(0.2):
            line = chunks[-1].rstrip(" \t\r\n")
            chunks[-1] = self.pick(line, line, line[: self.below(len(line) + 1)])
        return chunks

    def _broken(self, line: str) -> str | None:
        """Returns the line made invalid, or None if it is still JSON.

        Valid damage could give an unspecified result, as a repeated key does.
        """
        at = 1 + self.below(len(line))
        line = self.pick(
            line[:at] + self.pick(*_DAMAGE) + line[at + self.below(2) :],
            line.replace("{", '{"n":' + self.pick("NaN", "-Infinity", "01", "True") + ",", 1),
        )
        try:
            json.loads(line, parse_constant=int)  # which raises for NaN and Infinity
        except ValueError:
            return line
        return None

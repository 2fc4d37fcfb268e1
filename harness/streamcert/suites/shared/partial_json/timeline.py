"""Maps each step of a run to the part of the text that has arrived by then."""

import re
from bisect import bisect_left
from codecs import utf_8_decode
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate

from partial_stream.surrogates import SURROGATE
from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import as_bytes, join
from streamcert.judging.json_tokens import open_escape
from streamcert.suites.shared.partial_json.outline import EXACT_INTEGERS, Outline, outline

_REST_OF_A_TOKEN = re.compile(r"[-+.\w]*")


class Timeline:
    def __init__(self, chunks: Sequence[Chunk], is_raw: bool = False) -> None:
        self._chunks = chunks
        self._whole = whole = join(chunks)
        self.text = whole if isinstance(whole, str) else _decodable(whole)
        self.is_utf8 = isinstance(whole, str) or len(self.text.encode()) == len(whole)
        self._is_raw = is_raw
        self.end = len(chunks)  # the last step

    @cached_property
    def outline(self) -> Outline:
        return outline(self.text, self._is_raw, self.is_utf8)

    @cached_property
    def _offsets(self) -> list[int]:
        """How much of the whole has come after each chunk, in its own units."""
        chunks = self._chunks if isinstance(self._whole, str) else map(as_bytes, self._chunks)
        return list(accumulate(map(len, chunks)))

    def position(self, step: int) -> int:
        """How many characters have arrived after a step. The end counts as one."""
        if step == self.end:
            return len(self.text) + 1
        offset = self._offsets[step]
        return offset if isinstance(self._whole, str) else len(_decodable(self._whole[:offset]))

    @cached_property
    def error_steps(self) -> range:
        """The steps at which INVALID_JSON is in time. Empty if the text is valid."""
        steps, overflows_at = self._steps_of_bad_character(), self.outline.overflows_at
        if overflows_at is None:
            return steps
        return range(bisect_left(range(self.end), overflows_at, key=self.position), steps.stop)  # LIM-2

    def _steps_of_bad_character(self) -> range:
        """Returns the steps at which an invalid character may be reported (ERR-2, ERR-3, ERR-10)."""
        bad_at = self.outline.bad_at
        if bad_at is None:
            return range(self.end, self.end + self.outline.cut_short)
        first = last = bad_at
        if isinstance(self._whole, bytes):
            first = len(self.text[: bad_at - 1].encode()) + 1
            lead = self._whole[first - 1]
            last = first + (0 if lead >= 0xF8 else (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0))
        return range(bisect_left(self._offsets, first), bisect_left(self._offsets, last) + 1)

    @cached_property
    def end_of_bad_token(self) -> int:
        """The step that ends the number, word or escape in which the text fails (READ-13, VAL-4)."""
        bad = (self.outline.bad_at or len(self.text) + 1) - 1
        rest = _REST_OF_A_TOKEN.match(self.text, min(bad, len(self.text)))
        assert rest
        is_in_escape = open_escape(self.text[:bad])[1].startswith("\\u")
        return bisect_left(range(self.end), bad + 4 if is_in_escape else rest.end() + 1, key=self.position)

    @cached_property
    def refining_steps(self) -> set[int]:
        """The steps at which a parser with exact decimals has a new view that, as a double, equals the last
        (JSON-3).
        """
        positions = (position for node in self.outline.nodes() for position in node.refinements())
        return {bisect_left(range(self.end), position, key=self.position) for position in positions}

    def with_zero(self, step: int) -> str | None:
        """If a step ends in a lone minus, this returns the text so far with a 0 after it (VIEW-3)."""
        position = self.position(step)
        if step == self.end or self.text[position - 1 : position] != "-":
            return None
        is_lone = any(node.type == "number" and node.start == position for node in self.outline.nodes())
        return self.text[:position] + "0" if is_lone else None

    def normalise(self, value: Json) -> Json:
        """Returns a value without the differences that the spec leaves to the host language."""
        if isinstance(value, dict):
            return {self.normalise(key): self.normalise(item) for key, item in value.items()}
        if isinstance(value, list):
            return [self.normalise(item) for item in value]
        if isinstance(value, str) and self.outline.has_lone_surrogate:  # JSON-6
            return SURROGATE.sub("\ufffd", value)
        # JavaScript writes a double below 1e21 as an integer, padded with zeros (JSON-3).
        if type(value) is int and EXACT_INTEGERS < abs(value) < 2**1023 and not self.outline.has_big_integer:
            return float(value)
        return value


def _decodable(data: bytes) -> str:
    """The whole characters before any ill-formed UTF-8."""
    try:
        return utf_8_decode(data, "strict", False)[0]
    except UnicodeDecodeError as error:
        return data[: error.start].decode()

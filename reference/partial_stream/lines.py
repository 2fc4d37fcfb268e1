"""Chunks to lines, for the formats that are made of lines: SSE and JSON lines.

Each character is scanned once and a line is joined once, so time is linear wherever the chunks are cut.
"""

import codecs
import json
import math
import re
from collections.abc import Iterator

from partial_stream.values import Chunk, Json

MAX_LINE = 16 * 1024 * 1024
# Room for the parser's 256 levels inside an envelope or a patch, and well short of Python's stack.
MAX_DEPTH = 300

SSE_LINE_END = re.compile(r"\r\n?|\n")
_SURROGATE = re.compile("[\ud800-\udfff]")


class LimitError(ValueError):
    """The input is past a stated limit, which the message names."""


class LineSplitter:
    """Cuts text or UTF-8 bytes into lines, without their ends.

    A line ends at LF, and with `cr_ends_line` also at CR or CRLF. One leading BOM is dropped, and bytes
    that are not UTF-8 become U+FFFD. A line of more than `max_line` characters raises LimitError, and
    so does every call after that.
    """

    def __init__(self, *, cr_ends_line: bool = False, max_line: int = MAX_LINE) -> None:
        self._cr_ends_line = cr_ends_line
        self._max_line = max_line
        self._undecoded = b""
        self._skip = "\ufeff"  # Dropped if it comes next: the BOM at first, later the LF of a cut CRLF.
        self._pieces: list[str] = []
        self._size = 0

    def feed(self, chunk: Chunk) -> Iterator[str]:
        """The lines that this chunk ends. Lazy, so those before a LimitError are not lost."""
        text = self._decode(chunk)
        if self._skip or "\n" in text or "\r" in text:
            *ended, text = self._split(text)
            for piece in ended:
                self._hold(piece)
                yield self._take()
        self._hold(text)

    def end(self) -> str:
        """What came after the last line end: "" if nothing did."""
        self._hold(self._give_up_sequence())
        return self._take()

    def _decode(self, chunk: Chunk) -> str:
        if isinstance(chunk, str):
            # Text cannot finish a UTF-8 sequence that earlier bytes began.
            return self._give_up_sequence() + chunk if self._undecoded and chunk else chunk
        data = self._undecoded + chunk
        text, used = codecs.utf_8_decode(data, "replace", False)
        self._undecoded = data[used:]
        return text

    def _give_up_sequence(self) -> str:
        data, self._undecoded = self._undecoded, b""
        return data.decode(errors="replace")

    def _split(self, text: str) -> list[str]:
        if text:
            skip = "\n" if self._cr_ends_line and text[-1] == "\r" else ""
            text, self._skip = text.removeprefix(self._skip), skip
        return SSE_LINE_END.split(text) if self._cr_ends_line else text.split("\n")

    def _hold(self, piece: str) -> None:
        self._size += len(piece)
        if self._size > self._max_line:
            raise LimitError(f"a line is longer than the limit of {self._max_line:,} characters")
        if piece:
            self._pieces.append(piece)

    def _take(self) -> str:
        line = "".join(self._pieces)
        self._pieces, self._size = [], 0
        return _pair_surrogates(line)  # Text from a UTF-16 host may have been cut inside a pair.


class JsonLines:
    """The lines of a JSON lines stream: blank ones are skipped, and the last needs no line end."""

    def __init__(self, max_line: int = MAX_LINE) -> None:
        self._splitter = LineSplitter(max_line=max_line)

    def feed(self, chunk: Chunk) -> Iterator[str]:
        return filter(_has_content, self._splitter.feed(chunk))

    def end(self) -> Iterator[str]:
        return filter(_has_content, [self._splitter.end()])


def _has_content(line: str) -> bool:
    return bool(line.strip(" \t\r"))


def concat(left: str, right: str) -> str:
    """Two strings as one, in which the halves of a surrogate pair that meet are one character."""
    if "\ud800" <= left[-1:] <= "\udbff":
        return left[:-1] + _pair_surrogates(left[-1] + right)
    return left + right


def _pair_surrogates(text: str) -> str:
    if text.isascii() or not _SURROGATE.search(text):
        return text
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


def load_line(line: str) -> Json:
    """The value of one RFC 8259 text. Raises ValueError, and nothing else, if it is none or past a limit."""
    try:
        value = _decode_json(line)
        if line.count("[") + line.count("{") <= MAX_DEPTH or depth(value) <= MAX_DEPTH:
            return value
    except RecursionError:
        pass
    raise LimitError(f"the JSON is nested deeper than the limit of {MAX_DEPTH} levels")


def depth(value: Json) -> int:
    """How many arrays and objects the most deeply nested part of a value is in, its own included."""
    levels, level = 0, [value]
    while containers := [part for part in level if isinstance(part, dict | list)]:
        levels += 1
        level = [
            child for part in containers for child in (part.values() if isinstance(part, dict) else part)
        ]
    return levels


def _finite(text: str) -> float:
    number = float(text)
    if not math.isfinite(number):
        raise ValueError(f"{text[:40]} is not a number within the range of a double")
    return number


_decode_json = json.JSONDecoder(parse_float=_finite, parse_constant=_finite).decode

"""Chunks to lines, for the formats that are made of lines: SSE and JSON lines.

Each character is scanned once and a line is joined once, so time is linear wherever the chunks are cut.
"""

import codecs
import re
from collections.abc import Iterator
from typing import Any

from partial_stream.surrogates import join_pairs
from partial_stream.values import Chunk

MAX_LINE = 16 * 1024 * 1024

SSE_LINE_END = re.compile(r"\r\n?|\n")
NO_LINES: Iterator[Any] = iter(())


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
        text = chunk if type(chunk) is str and not self._undecoded else self._decode(chunk)
        size = self._size + len(text)
        if self._skip or "\n" in text or "\r" in text or size > self._max_line:
            return self._lines(text)
        if text:  # Most small chunks end no line, and a generator would cost more than all the rest.
            self._size = size
            self._pieces.append(text)
        return NO_LINES

    def end(self) -> str:
        """What came after the last line end: "" if nothing did."""
        self._hold(self._give_up_sequence())
        return self._take()

    def _lines(self, text: str) -> Iterator[str]:
        *ended, rest = self._split(text)
        for line in ended:
            if self._size or len(line) > self._max_line:
                self._hold(line)
                yield self._take()
            else:
                yield line if line.isascii() else join_pairs(line)
        self._hold(rest)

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
        return SSE_LINE_END.split(text) if self._cr_ends_line and "\r" in text else text.split("\n")

    def _hold(self, piece: str) -> None:
        self._size += len(piece)
        if self._size > self._max_line:
            raise LimitError(f"a line is longer than the limit of {self._max_line:,} characters")
        if piece:
            self._pieces.append(piece)

    def _take(self) -> str:
        line = "".join(self._pieces)
        self._pieces, self._size = [], 0
        return join_pairs(line)  # Text from a UTF-16 host may have been cut inside a pair.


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

"""A file or stdin, read as it arrives."""

import io
import re
import select
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import TypeAlias

from partial_stream.events import Problem
from partial_stream.lines import MAX_LINE
from streamcert.common.errors import CannotRun
from streamcert.common.files import encoding_of

STDIN = "-"

# What a capture may hold besides a dialect, and the word that leaves it to detection.
ENVELOPES, EVENTS, AUTO = "envelopes", "events", "auto"
_BLOCK = 64 * 1024
BAD_BYTE = re.compile("[\udc80-\udcff]")  # as `surrogateescape` decodes one

Lines: TypeAlias = Iterator[tuple[int, str]]
"""Each with its line end, and the number of the line that it was or came from."""


class NotText(Exception):
    """The next line is not in the capture's encoding."""


class Capture:
    """A saved stream, from a file or stdin. It can be read only once, through `chunks` or `lines`."""

    def __init__(self, path: str) -> None:
        self.name = "stdin" if path == STDIN else path
        self.line = 1
        """The number of the last line given that is not blank, which is where its reader has got to."""
        self.form: str | None = None
        """How it was saved, if that was not as the stream on the wire."""
        self.is_picked = False
        """True if it is one of several streams in a row, so that it ends at its terminal event."""
        self.failure: str | None = None
        """The HTTP status and message that came in place of a stream."""
        try:
            self._file = open(0 if path == STDIN else path, "rb", closefd=path != STDIN)  # noqa: SIM115
            self._encoding = encoding_of(self._file.peek(4))
        except OSError as error:
            raise CannotRun(f"{self.name}: cannot read it: {error.strerror}") from None
        self._is_stdin = path == STDIN
        self._unread: Lines = enumerate(self._read_lines(), 1)
        self._ahead: deque[tuple[int, str]] = deque()

    def __enter__(self) -> "Capture":
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def chunks(self, size: int | None = None) -> Iterator[bytes | str]:
        """Yields chunks for the parser.

        Only a named file may be in UTF-16, because that is invalid on the wire.
        """
        if self._is_stdin or self._encoding == "utf-8-sig":
            yield from iter(partial(self._file.read1, size or _BLOCK), b"")
            return
        try:
            yield from iter(partial(self._as_text().read, size or _BLOCK), "")
        except UnicodeError:
            raise CannotRun(f"{self.name}: {self._not_text('it')}") from None

    def has_more(self, seconds: float) -> bool:
        """True if more input, or the end of the input, comes within this time."""
        return bool(select.select([self._file], [], [], max(seconds, 0))[0])

    def preview(self) -> Iterator[str]:
        """The next lines, as far as they are asked for. `lines` gives them again."""
        yield from [line for _, line in self._ahead]
        size = sum(len(line) for _, line in self._ahead)
        while size <= MAX_LINE and (numbered := next(self._unread, None)):
            self._ahead.append(numbered)
            size += len(numbered[1]) + 100  # so that blank lines count too
            yield numbered[1]

    def take(self) -> Lines:
        """All the lines that are left, which `put` must replace."""
        lines, self._ahead = chain(self._ahead, self._unread), deque()
        return lines

    def put(self, lines: Iterable[tuple[int, str]]) -> None:
        self._unread = iter(lines)

    def skip(self, is_skipped: Callable[[str], object]) -> None:
        """Passes over lines for as long as they are of this sort."""
        while any(self._ahead or self.preview()) and is_skipped(self._ahead[0][1]):
            self._ahead.popleft()

    def lines(self) -> Iterator[str]:
        """Each with its line end. Raises NotText."""
        while numbered := self._ahead.popleft() if self._ahead else next(self._unread, None):
            number, line = numbered
            if not line.isspace():
                self.line = number
            if not line.isascii() and (bad := BAD_BYTE.search(line)):
                is_utf8 = self._encoding == "utf-8-sig"
                raise NotText(self._not_text(f"byte {ord(bad[0]) - 0xDC00:#04x}" if is_utf8 else "the rest"))
            yield line

    def locate(self, problem: Problem) -> str:
        return f"{self.name}:{self.line}: {problem.clause}: {problem.message}"

    def _read_lines(self) -> Iterator[str]:
        try:
            # A longer line comes in pieces, and its reader refuses it.
            yield from iter(partial(self._as_text().readline, MAX_LINE + 2), "")
        except UnicodeError:
            yield "\udcff"

    def _as_text(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(self._file, self._encoding, "surrogateescape", newline="")

    def _not_text(self, what: str) -> str:
        return f"{what} is not {self._encoding.removesuffix('-sig').upper()}; save the stream as UTF-8"

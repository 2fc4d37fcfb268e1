"""A file or stdin, read as it arrives."""

import io
import re
import select
from collections import deque
from collections.abc import Iterator
from functools import partial

from partial_stream.events import Problem
from partial_stream.lines import MAX_LINE
from streamcert.common.errors import CannotRun
from streamcert.common.files import encoding_of

STDIN = "-"
_BLOCK = 64 * 1024
_BAD_BYTE = re.compile("[\udc80-\udcff]")  # as `surrogateescape` decodes one


class NotText(Exception):
    """The next line is not in the capture's encoding."""


class Capture:
    """Read it either by `chunks` or by `lines`, once."""

    def __init__(self, path: str) -> None:
        self.name = "stdin" if path == STDIN else path
        self.line = 1
        """The number of the last line given that is not blank, which is where its reader has got to."""
        try:
            self._file = open(0 if path == STDIN else path, "rb", closefd=path != STDIN)  # noqa: SIM115
            self._encoding = encoding_of(self._file.peek(4))
        except OSError as error:
            raise CannotRun(f"{self.name}: cannot read it: {error.strerror}") from None
        self._is_stdin = path == STDIN
        self._unread = self._read_lines()
        self._ahead: deque[str] = deque()

    def __enter__(self) -> "Capture":
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def chunks(self, size: int | None = None) -> Iterator[bytes | str]:
        """For the parser. Only a named file is taken to be saved in UTF-16: on the wire that is invalid."""
        if self._is_stdin or self._encoding == "utf-8-sig":
            yield from iter(partial(self._file.read1, size or _BLOCK), b"")
            return
        try:
            yield from iter(partial(self._as_text().read, size or _BLOCK), "")
        except UnicodeError:
            raise CannotRun(f"{self.name}: {self._not_text('it')}") from None

    def has_more(self, seconds: float) -> bool:
        """Does more input, or its end, come within this time?"""
        return bool(select.select([self._file], [], [], max(seconds, 0))[0])

    def preview(self) -> Iterator[str]:
        """The first lines, as far as they are asked for. `lines` gives them again."""
        yield from list(self._ahead)
        size = sum(map(len, self._ahead))
        while size <= MAX_LINE and (line := next(self._unread, None)) is not None:
            self._ahead.append(line)
            size += len(line) + 100  # so that blank lines count too
            yield line

    def lines(self) -> Iterator[str]:
        """Each with its line end. Raises NotText."""
        number = 0
        while line := self._ahead.popleft() if self._ahead else next(self._unread, ""):
            number += 1
            if not line.isspace():
                self.line = number
            if not line.isascii() and (bad := _BAD_BYTE.search(line)):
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

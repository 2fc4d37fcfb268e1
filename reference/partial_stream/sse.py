"""Server-sent events, as the WHATWG HTML standard reads them (spec/sse.md)."""

from collections.abc import Callable, Iterator
from typing import TypedDict

from partial_stream.lines import MAX_LINE, NO_LINES, SSE_LINE_END, LimitError, LineSplitter
from partial_stream.values import Chunk


class SseEvent(TypedDict):
    event: str
    data: str
    id: str


class SseDecoder:
    """Chunks in, events out.

    A line, or the data of one event, of more than `max_event` characters raises LimitError, and so does
    every call after that. `on_other_line` is given each line that is no comment and no known field, even
    a last one that has no line end.
    """

    def __init__(
        self, max_event: int = MAX_LINE, on_other_line: Callable[[str], object] | None = None
    ) -> None:
        self._lines = LineSplitter(cr_ends_line=True, max_line=max_event)
        self._max_event = max_event
        self._on_other_line = on_other_line
        self._type = ""
        self._data: list[str] = []
        self._size = 0
        self._last_id = ""
        self._cut_line = False

    @property
    def unfinished(self) -> bool:
        """After `end`: the stream stopped inside an event, or inside a line that is no comment."""
        return bool(self._data or self._type or self._cut_line)

    def feed(self, chunk: Chunk) -> list[SseEvent]:
        return list(self.events(chunk))

    def events(self, chunk: Chunk) -> Iterator[SseEvent]:
        """As `feed`, but lazy: events, calls of `on_other_line` and a LimitError come in stream order."""
        lines = self._lines.feed(chunk)
        return NO_LINES if lines is NO_LINES and self._size <= self._max_event else self._events(lines)

    def end(self) -> list[SseEvent]:
        """Always empty: only a blank line sends an event (SSE-11)."""
        self._check_size()
        line = self._lines.end()
        if line and not line.startswith(":"):
            self._cut_line = True
            self._read_field(line)
        return []

    def _events(self, lines: Iterator[str]) -> Iterator[SseEvent]:
        self._check_size()
        for line in lines:
            if line:
                self._read_field(line)
                continue
            kind, data = self._type, self._data
            self._type, self._data, self._size = "", [], 0
            if data:  # SSE-7
                yield {"event": kind or "message", "data": "\n".join(data), "id": self._last_id}

    def _read_field(self, line: str) -> None:
        name, _, value = line.partition(":")
        value = value.removeprefix(" ")
        if name == "data":
            self._size += len(value) + bool(self._data)
            self._check_size()
            self._data.append(value)
        elif name == "event":
            self._type = value
        elif name == "id":
            if "\0" not in value:
                self._last_id = value
        elif name not in ("", "retry") and self._on_other_line:
            self._on_other_line(line)

    def _check_size(self) -> None:
        if self._size > self._max_event:
            raise LimitError(f"an event's data is longer than the limit of {self._max_event:,} characters")


def encode_event(data: str, event: str | None = None, id: str | None = None) -> str:
    """One event with its blank line. SSE cannot carry a CR: every line end in `data` is read back as LF."""
    if SSE_LINE_END.search(f"{event}{id}") or "\0" in (id or ""):
        raise ValueError("an event's type and id cannot hold a line end, nor its id a NUL")
    if "\n" in data or "\r" in data:
        data = SSE_LINE_END.sub("\ndata: ", data)
    head = ("" if event is None else f"event: {event}\n") + ("" if id is None else f"id: {id}\n")
    return f"{head}data: {data}\n\n"

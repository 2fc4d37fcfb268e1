"""Reads items out of SSE or JSON lines, and judges the framing (spec/framing.md). It does no I/O."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from partial_stream.lines import LimitError
from partial_stream.sse import SseDecoder, SseEvent, encode_event
from partial_stream.values import Json
from streamcert.common.files import loads
from streamcert.judging import codes
from streamcert.judging.faults import Fault, FaultCode, brief, differences_of
from streamcert.judging.reply import UNENDED, Reply, Timing

SSE = "text/event-stream"
CLOSE = encode_event("[DONE]", "CLOSE")
JSON_LINES = ("application/json-lines", "application/jsonl", "application/x-ndjson")

_ENDS_IN_DONE = re.compile(r"data: ?\[DONE\](\r\n|\r|\n)?\Z")


class SseItem(NamedTuple):
    value: Json
    id: str  # the last SSE id so far


class Unframed(NamedTuple):
    items: list[Json]
    ids: list[str]  # the last SSE id at each item
    faults: tuple[Fault, ...] = ()  # the first of each code
    warnings: tuple[str, ...] = ()

    @property
    def fault(self) -> Fault | None:
        return self.faults[0] if self.faults else None

    def as_reply(self, timing: Timing) -> Reply:
        return Reply([self.items], timing, self.fault, warnings=self.warnings, other_faults=self.faults[1:])


def _one_of_each(faults: list[Fault]) -> tuple[Fault, ...]:
    by_code: dict[FaultCode, list[Fault]] = {}
    for fault in faults:
        by_code.setdefault(fault.code, []).append(fault)
    return tuple(first.with_further(differences_of(others)) for first, *others in by_code.values())


def looks_like_sse(body: bytes) -> bool:
    return body.removeprefix(b"\xef\xbb\xbf").lstrip().startswith((b"data", b"event", b"id", b"retry", b":"))


def read_json_lines(body: bytes) -> Unframed:
    """Reads JSON lines. A bad line affects only itself."""
    items: list[Json] = []
    faults = []
    for number, line in enumerate(body.removeprefix(b"\xef\xbb\xbf").split(b"\n"), 1):
        try:
            if line.strip():
                items.append(loads(line.decode()))
        except ValueError as error:
            shown = brief(line[:999].decode(errors="replace"))
            cause = f"writes a line {number} that is not UTF-8 JSON ({error}): {shown}"
            faults.append(Fault(codes.BAD_JSON_LINE, cause))
    return Unframed(items, [], _one_of_each(faults))


class SseFraming:
    """Reads the items of an SSE stream as its text arrives. A bad event affects only itself."""

    def __init__(self) -> None:
        self.lacks_last_blank_line = False  # READ-9 allows this after CLOSE.
        self._decoder = SseDecoder()
        self._tail = ""
        self._is_closed = self._has_wrong_close = False

    def feed(self, text: str) -> Iterator[SseItem | Fault]:
        """Raises LimitError."""
        self._tail = (self._tail + text)[-40:]
        for event in self._decoder.events(text):
            yield from self._read(event)

    def end(self) -> Iterator[SseItem | Fault]:
        if not self._is_closed and _ENDS_IN_DONE.search(self._tail):
            yield from self.feed("\n\n")
            self.lacks_last_blank_line = self._is_closed
        for event in self._decoder.end():
            yield from self._read(event)
        if self._is_closed:
            return
        if self._decoder.unfinished:
            yield Fault(codes.ENDS_INSIDE_EVENT, "ends inside an event, which a blank line must end")
        elif not self._has_wrong_close:
            yield Fault(codes.NO_CLOSE, "ends with no CLOSE event")

    def _read(self, event: SseEvent) -> Iterator[SseItem | Fault]:
        if self._is_closed:
            yield Fault(codes.EVENT_AFTER_CLOSE, "sends an event after CLOSE")
            return
        if fault := _misframed(event):
            self._has_wrong_close |= fault.code is codes.WRONG_CLOSE
            yield fault
        self._is_closed = event["event"] == "CLOSE"
        if self._is_closed:
            return
        try:
            yield SseItem(loads(event["data"]), event["id"])
        except ValueError as error:
            if not fault:
                cause = f"sends an event whose data is not one JSON value ({error}): {brief(event['data'])}"
                yield Fault(codes.EVENT_NOT_JSON, cause)


def read_sse(body: bytes) -> Unframed:
    framing = SseFraming()
    try:
        found = [*framing.feed(body.decode()), *framing.end()]
    except (LimitError, UnicodeDecodeError) as error:
        cause = f"sends a stream that cannot be read: {error}"
        return Unframed([], [], (Fault(codes.STREAM_UNREADABLE, cause),))
    items = [each for each in found if isinstance(each, SseItem)]
    faults = [each for each in found if isinstance(each, Fault)]
    # Lock files count all the events after CLOSE as one difference.
    after_close = [fault for fault in faults if fault.code is codes.EVENT_AFTER_CLOSE]
    faults = [fault for fault in faults if fault.code is not codes.EVENT_AFTER_CLOSE] + after_close[:1]
    warnings = (UNENDED,) if framing.lacks_last_blank_line else ()
    return Unframed(
        [each.value for each in items], [each.id for each in items], _one_of_each(faults), warnings
    )


def _misframed(event: SseEvent) -> Fault | None:
    name, data = event["event"], event["data"]
    if (name == "CLOSE") != (data == "[DONE]"):
        cause = f"sends the event {brief(name)} with the data {brief(data)}; the last is CLOSE, with [DONE]"
        return Fault(codes.WRONG_CLOSE, cause, value=name)
    if not data.strip():
        return Fault(codes.EVENT_EMPTY, "sends an event with empty data")
    if name not in ("CLOSE", "message"):
        cause = f"sends an event of type {brief(name)}, which `onmessage` never sees"
        return Fault(codes.EVENT_TYPE, cause, value=name)
    return None

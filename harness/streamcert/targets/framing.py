"""Reads items out of SSE or JSON lines, and judges the framing (spec/framing.md). It does no I/O."""

import re
from typing import NamedTuple

from partial_stream.lines import LimitError
from partial_stream.sse import SseDecoder, SseEvent, encode_event
from partial_stream.values import Json
from streamcert.common.files import loads
from streamcert.suites.codes import delivery as codes
from streamcert.suites.faults import Code, Fault, brief, differences_of
from streamcert.suites.reply import UNENDED, Reply, Timing

SSE = "text/event-stream"
CLOSE = encode_event("[DONE]", "CLOSE")
JSON_LINES = ("application/json-lines", "application/jsonl", "application/x-ndjson")
_ENDS_IN_DONE = re.compile(rb"data: ?\[DONE\](\r\n|\r|\n)?\Z")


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
    by_code: dict[Code, list[Fault]] = {}
    for fault in faults:
        by_code.setdefault(fault.code, []).append(fault)
    return tuple(first.with_further(differences_of(others)) for first, *others in by_code.values())


def looks_like_sse(body: bytes) -> bool:
    return body.removeprefix(b"\xef\xbb\xbf").lstrip().startswith((b"data", b"event", b"id", b"retry", b":"))


def read_json_lines(body: bytes) -> Unframed:
    """A bad line spoils only itself."""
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


def read_sse(body: bytes) -> Unframed:
    """A bad event spoils only itself."""
    decoder, warnings = SseDecoder(), tuple[str, ...]()
    try:
        events = decoder.feed(body.decode())
        if _ENDS_IN_DONE.search(body[-40:]):
            events, warnings = events + decoder.feed("\n\n"), (UNENDED,)
        events += decoder.end()
    except (LimitError, UnicodeDecodeError) as error:
        cause = f"sends a stream that cannot be read: {error}"
        return Unframed([], [], (Fault(codes.STREAM_UNREADABLE, cause),))
    items: list[Json] = []
    ids: list[str] = []
    faults: list[Fault] = []
    for number, event in enumerate(events, 1):
        misframed = _misframed(event, is_last=number == len(events))
        faults += [misframed] if misframed else []
        if event["event"] == "CLOSE":
            return Unframed(items, ids, _one_of_each(faults), warnings)
        try:
            items.append(loads(event["data"]))
            ids.append(event["id"])
        except ValueError as error:
            if not misframed:
                cause = f"sends an event whose data is not one JSON value ({error}): {brief(event['data'])}"
                faults.append(Fault(codes.EVENT_NOT_JSON, cause))
    if decoder.unfinished:
        faults.append(Fault(codes.ENDS_INSIDE_EVENT, "ends inside an event, which a blank line must end"))
    elif not any(fault.code is codes.WRONG_CLOSE for fault in faults):
        faults.append(Fault(codes.NO_CLOSE, "ends with no CLOSE event"))
    return Unframed(items, ids, _one_of_each(faults))


def _misframed(event: SseEvent, is_last: bool) -> Fault | None:
    name, data = event["event"], event["data"]
    if name == "CLOSE" and not is_last:
        return Fault(codes.EVENT_AFTER_CLOSE, "sends an event after CLOSE")
    if (name == "CLOSE") != (data == "[DONE]"):
        cause = f"sends the event {brief(name)} with the data {brief(data)}; the last is CLOSE, with [DONE]"
        return Fault(codes.WRONG_CLOSE, cause, value=name)
    if not data.strip():
        return Fault(codes.EVENT_EMPTY, "sends an event with empty data")
    if name not in ("CLOSE", "message"):
        cause = f"sends an event of type {brief(name)}, which `onmessage` never sees"
        return Fault(codes.EVENT_TYPE, cause, value=name)
    return None

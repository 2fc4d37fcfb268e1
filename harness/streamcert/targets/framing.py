"""Reads items out of SSE or JSON lines, and judges the framing (spec/framing.md). It does no I/O."""

import re
from typing import NamedTuple

from partial_stream.lines import LimitError
from partial_stream.sse import SseDecoder, SseEvent, encode_event
from partial_stream.values import Json
from streamcert.common.files import loads
from streamcert.suites.faults import Fault, brief
from streamcert.suites.reply import UNENDED

SSE = "text/event-stream"
CLOSE = encode_event("[DONE]", "CLOSE")
JSON_LINES = ("application/json-lines", "application/jsonl", "application/x-ndjson")
_ENDS_IN_DONE = re.compile(rb"data: ?\[DONE\](\r\n|\r|\n)?\Z")


class Unframed(NamedTuple):
    items: list[Json]
    ids: list[str]  # the last SSE id at each item
    fault: Fault | None = None
    warnings: tuple[str, ...] = ()


def looks_like_sse(body: bytes) -> bool:
    return body.removeprefix(b"\xef\xbb\xbf").lstrip().startswith((b"data", b"event", b"id", b"retry", b":"))


def read_json_lines(body: bytes) -> Unframed:
    """A bad line spoils only itself."""
    items: list[Json] = []
    fault = None
    for number, line in enumerate(body.removeprefix(b"\xef\xbb\xbf").split(b"\n"), 1):
        try:
            if line.strip():
                items.append(loads(line.decode()))
        except ValueError as error:
            shown = brief(line[:999].decode(errors="replace"))
            cause = f"writes a line {number} that is not UTF-8 JSON ({error}): {shown}"
            fault = fault or Fault("framing", "FRAME-5", cause)
    return Unframed(items, [], fault)


def read_sse(body: bytes) -> Unframed:
    """A bad event spoils only itself."""
    decoder, warnings = SseDecoder(), tuple[str, ...]()
    try:
        events = decoder.feed(body.decode())
        if _ENDS_IN_DONE.search(body[-40:]):
            events, warnings = events + decoder.feed("\n\n"), (UNENDED,)
        events += decoder.end()
    except (LimitError, UnicodeDecodeError) as error:
        return Unframed([], [], Fault("framing", "FRAME-2", f"sends a stream that cannot be read: {error}"))
    items: list[Json] = []
    ids: list[str] = []
    fault = None
    for number, event in enumerate(events, 1):
        fault = fault or _misframed(event, is_last=number == len(events))
        if event["event"] == "CLOSE":
            return Unframed(items, ids, fault, warnings)
        try:
            items.append(loads(event["data"]))
            ids.append(event["id"])
        except ValueError as error:
            cause = f"sends an event whose data is not one JSON value ({error}): {brief(event['data'])}"
            fault = fault or Fault("framing", "FRAME-2", cause)
    cause = (
        "ends inside an event, which a blank line must end"
        if decoder.unfinished
        else "ends with no CLOSE event"
    )
    return Unframed(items, ids, fault or Fault("framing", "FRAME-4", cause))


def _misframed(event: SseEvent, is_last: bool) -> Fault | None:
    name, data = event["event"], event["data"]
    if name == "CLOSE" and not is_last:
        return Fault("framing", "FRAME-4", "sends an event after CLOSE")
    if (name == "CLOSE") != (data == "[DONE]"):
        cause = f"sends the event {brief(name)} with the data {brief(data)}; the last is CLOSE, with [DONE]"
        return Fault("framing", "FRAME-4", cause)
    if not data.strip():
        return Fault("framing", "FRAME-3", "sends an event with empty data")
    if name not in ("CLOSE", "message"):
        return Fault(
            "framing", "FRAME-2", f"sends an event of type {brief(name)}, which `onmessage` never sees"
        )
    return None

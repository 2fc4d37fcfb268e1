"""Finds the stream in a saved capture of any usual form, and gives the lines that were on the wire."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from streamcert.common.errors import CannotRun
from streamcert.common.text import clipped
from streamcert.dialects import dialect_named
from streamcert.tools.captures.archives import RecordedResponse, read_archive
from streamcert.tools.captures.detection import first_kind, is_sse, kind_in
from streamcert.tools.captures.events import Events
from streamcert.tools.captures.reframing import json_texts, reframe
from streamcert.tools.captures.responses import failure_of, strip_headers
from streamcert.tools.captures.source import AUTO, ENVELOPES, EVENTS, Capture

_MOST_LISTED = 30
# What may follow a terminal and still belong to its stream.
_TRAILS = re.compile(r'\s*\Z|:|data: ?\[DONE\]|event: ?response\.failed|data: ?\{[^{]*"response\.failed"')


@contextmanager
def open_stream(path: str, source: str = AUTO, number: int | None = None) -> Iterator[Capture]:
    """Opens a capture and yields the stream inside it.

    `source` is the value of --from. `number` picks one of several streams in the file, counting from 1.
    """
    with Capture(path) as capture:
        if (exchanges := read_archive(capture)) is not None:
            _open_exchange(capture, exchanges, number)
            number = None
        strip_headers(capture)
        if not capture.failure:
            reframe(capture, source)
        capture.is_picked = bool(number)
        _skip_streams(capture, number or 1)
        yield capture


def final_messages(events: Events) -> Iterator[str]:
    """What the user must be told once the events have been read."""
    capture, complaint = events.capture, events.complaint
    if left_out := ", ".join(events.left_out):
        yield f"{capture.name}: left out: {left_out}"
    if complaint:
        yield complaint
    is_sse_dialect = events.source != EVENTS and dialect_named(events.source).is_sse
    if capture.is_picked or events.problem or capture.failure or not is_sse_dialect:
        return
    if later := [f"{number}  {words}" for number, words in enumerate(_later_streams(capture), 2)]:
        yield "\n".join(
            [f"{capture.name}: only the first stream was read; pick another with --stream N", *later]
        )


def _open_exchange(capture: Capture, exchanges: list[RecordedResponse], number: int | None) -> None:
    streams = [exchange for exchange in exchanges if _holds_a_stream(exchange)]
    if not streams:
        unsaved = any("event-stream" in exchange.media_type for exchange in exchanges)
        cause = "the body of its event stream was not saved" if unsaved else "none is a known stream"
        raise CannotRun(f"{capture.name}: it records HTTP responses ({len(exchanges):,}), but {cause}")
    if (number or len(streams)) > (len(streams) if number else 1):
        rows = [f"{n}  {exchange}" for n, exchange in enumerate(streams[:_MOST_LISTED], 1)]
        rows += ["…"] if len(streams) > _MOST_LISTED else []
        count = f"{len(streams):,} streams" if len(streams) > 1 else "one stream"
        raise CannotRun("\n".join([f"{capture.name}: it holds {count}; pick one with --stream N", *rows]))
    exchange = streams[(number or 1) - 1]
    capture.name += f" (stream {number or 1})"  # Lines are now those of its body.
    capture.take()
    capture.put(enumerate(_lines(exchange.body), 1))
    if exchange.status >= 400:
        capture.failure = failure_of(exchange.status, exchange.body)


def _lines(text: str) -> Iterator[str]:
    return (line[0] for line in re.finditer(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++", text))


def _holds_a_stream(exchange: RecordedResponse) -> bool:
    if exchange.status >= 400:
        return exchange.method.upper() == "POST"
    if is_sse(islice(_lines(exchange.body), 9)):
        return "event-stream" in exchange.media_type or bool(kind_in(_lines(exchange.body), sse=True))
    texts = islice(json_texts(enumerate(_lines(exchange.body))), 9)
    return bool(first_kind((("", text) for _, text in texts), sse=False))


def _pass_stream(capture: Capture) -> str | None:
    """Reads one of several streams that follow each other, and says where and what it is."""
    capture.skip(_TRAILS.match)
    if not is_sse(capture.preview()) or not (kind := kind_in(capture.preview(), sse=True)):
        return None
    if kind in (ENVELOPES, EVENTS):
        return None
    text, first = "", None
    for event in Events(capture, kind):
        first = first or capture.line
        if len(text) < 60 and event["type"] in ("DeltaText", "ToolCall"):
            text += str(event.get("text", f"{event.get('name')}(…) "))
    return f"near line {first}, {kind}: {clipped(text, 60)}".rstrip(": ")


def _later_streams(capture: Capture) -> Iterator[str]:
    for _ in range(_MOST_LISTED):
        if not (words := _pass_stream(capture)):
            return
        yield words


def _skip_streams(capture: Capture, number: int) -> None:
    """Skips the streams before the one with this number."""
    for _ in range(number - 1):
        is_passed = _pass_stream(capture)
        capture.skip(_TRAILS.match)
        if not (is_passed and next(capture.preview(), "")):
            raise CannotRun(f"{capture.name}: it has no stream {number}")

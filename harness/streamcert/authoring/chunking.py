"""Where a draft's chunks come from: the command line, or a captured stream."""

import os
from collections.abc import Iterable

from partial_stream.events import Event
from partial_stream.sse import SseDecoder
from partial_stream.values import Chunk
from streamcert.authoring.draft import TOO_LARGE
from streamcert.cases.chunks import text_if_whole
from streamcert.common.errors import CannotRun
from streamcert.common.files import MAX_FILE
from streamcert.dialects import DIALECTS, dialect_named
from streamcert.suites.base import InputKind, Suite
from streamcert.tools.captures.detection import kind_of
from streamcert.tools.captures.events import Events
from streamcert.tools.captures.parsing import Pick
from streamcert.tools.captures.source import AUTO, Capture, NotText
from streamcert.tools.captures.unwrapping import open_stream


def from_words(words: Iterable[str], is_hex: bool) -> list[Chunk]:
    try:
        return [bytes.fromhex(word) if is_hex else text_if_whole(os.fsencode(word)) for word in words]
    except ValueError as error:
        raise CannotRun(f"--hex: {error}") from None


def from_capture(path: str, source: str, suite: Suite, pick: Pick) -> tuple[list[Chunk], dict[str, str]]:
    """Returns the chunks, and the options that the capture implies."""
    if suite.input_kind in (InputKind.LINES, InputKind.SSE):
        with Capture(path) as capture:
            return [*_wire_cuts(capture, by_line=suite.input_kind is InputKind.LINES)], {}
    with open_stream(path, source) as capture:
        if not suite.dialect_option:
            return [*_json_cuts(Events(capture, source), pick)], {}
        kind = kind_of(capture, "--from") if source == AUTO else source
        by_line = kind in DIALECTS and not dialect_named(kind).is_sse
        return [*_wire_cuts(capture, by_line)], {suite.dialect_option: kind}


def _json_cuts(events: Events, pick: Pick) -> list[str]:
    """Returns the pieces of the text or of one call.

    By default it takes the first call, or the text if there is no call.
    """
    text, arguments = _pieces(events, pick)
    if events.problem and not (text or arguments):
        raise CannotRun(events.complaint)
    if arguments is None and pick.call is not None:
        raise CannotRun(f"{events.capture.name}: the stream has no tool call {pick.call}")
    if arguments is None and not text:
        lacking = "no text" if pick.text else "no text and no tool call"
        raise CannotRun(f"{events.capture.name}: the stream has {lacking}")
    return text if arguments is None else arguments


def _pieces(events: Iterable[Event], pick: Pick) -> tuple[list[str], list[str] | None]:
    text: list[str] = []
    arguments: list[str] = []
    call, size = None, 0
    for event in events:
        if event["type"] == "DeltaText":
            text.append(event["text"])
            size += len(event["text"])
        elif event["type"] == "ToolCall" and call is None and pick.takes(event):
            call = event["index"]
        elif event["type"] == "PartialJson" and event["index"] == call:
            arguments.append(event["partialJson"])
            size += len(event["partialJson"])
        if size > MAX_FILE:
            raise CannotRun(TOO_LARGE)
    return text, None if call is None else arguments


def _wire_cuts(capture: Capture, by_line: bool) -> list[str]:
    """A chunk for each wire event."""
    decoder, size = SseDecoder(), 0
    chunks: list[list[str]] = [[]]
    try:
        for line in capture.lines():
            if (size := size + len(line)) > MAX_FILE:
                raise CannotRun(TOO_LARGE)
            chunks[-1].append(line)
            if by_line or decoder.feed(line):
                chunks.append([])
    except NotText as error:
        raise CannotRun(f"{capture.name}:{capture.line}: {error}") from None
    return ["".join(lines) for lines in chunks if lines]

"""The items of a capture that is framed as spec/framing.md says: envelopes, or stream events."""

from collections.abc import Iterator

from partial_stream.events import Problem
from partial_stream.lines import JsonLines, LimitError
from partial_stream.loading import load_json
from partial_stream.sse import SseDecoder, SseEvent, encode_event
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.suites.faults import brief
from streamcert.targets.framing import CLOSE, read_sse
from streamcert.tools.captures.sniffing import is_sse
from streamcert.tools.captures.source import Capture, NotText


def read_items(capture: Capture) -> Iterator[Json | Problem]:
    """Each item, or what is wrong with the framing in its place."""
    read, clause = (_from_sse, "FRAME-2") if is_sse(capture.preview()) else (_from_lines, "FRAME-5")
    try:
        for text in read(capture):
            yield text if isinstance(text, Problem) else _load(text, clause)
    except NotText as error:
        yield Problem(clause, str(error))
    except LimitError as error:  # ours, and so no fault of the stream
        raise CannotRun(f"{capture.name}:{capture.line}: {error}") from None


def _load(text: str, clause: str) -> Json | Problem:
    try:
        return load_json(text)
    except LimitError:
        raise
    except ValueError as error:
        cause = "a CR alone ends no line" if "}\r{" in text else getattr(error, "msg", error)
        return Problem(clause, f"{brief(text.strip())} is not JSON: {cause}")


def _from_lines(capture: Capture) -> Iterator[str | Problem]:
    reader = JsonLines()
    for line in capture.lines():
        yield from reader.feed(line)
    yield from reader.end()


def _from_sse(capture: Capture) -> Iterator[str | Problem]:
    decoder, is_closed = SseDecoder(), False
    for line in capture.lines():
        for event in decoder.events(line):
            if is_closed:
                yield Problem("FRAME-4", "an event follows CLOSE")
            elif problem := _misframed(event):
                yield problem
            elif event["event"] != "CLOSE":
                yield event["data"]
            is_closed |= event["event"] == "CLOSE" or event["data"] == "[DONE]"
    decoder.end()
    if not is_closed:
        where = (
            "inside an event, which a blank line must end" if decoder.unfinished else "with no CLOSE event"
        )
        yield Problem("FRAME-4", f"the stream ends {where}")


def _misframed(event: SseEvent) -> Problem | None:
    """The event is judged as a stream of its own, so that none need be kept."""
    stream = encode_event(event["data"], event["event"]) + ("" if event["event"] == "CLOSE" else CLOSE)
    fault = read_sse(stream.encode()).fault
    return Problem(fault.clause, f"the stream {fault.message}") if fault else None

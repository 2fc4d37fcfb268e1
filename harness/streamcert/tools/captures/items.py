"""The items of a capture that is framed as spec/framing.md says: envelopes, or stream events."""

from collections.abc import Iterator
from itertools import chain

from partial_stream.events import Problem
from partial_stream.lines import JsonLines, LimitError
from partial_stream.loading import load_json
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.judging.faults import Fault, brief
from streamcert.judging.framing import SseFraming
from streamcert.tools.captures.detection import is_sse
from streamcert.tools.captures.source import Capture, NotText


def read_items(capture: Capture) -> Iterator[Json | Problem]:
    """Each item, or what is wrong with the framing in its place."""
    read, clause = (_from_sse, "FRAME-2") if is_sse(capture.preview()) else (_from_lines, "FRAME-5")
    try:
        yield from read(capture)
    except NotText as error:
        yield Problem(clause, str(error))
    except LimitError as error:  # This is our limit, so the stream is not to blame.
        raise CannotRun(f"{capture.name}:{capture.line}: {error}") from None


def _load(text: str) -> Json | Problem:
    try:
        return load_json(text)
    except LimitError:
        raise
    except ValueError as error:
        cause = "a CR alone ends no line" if "}\r{" in text else getattr(error, "msg", error)
        return Problem("FRAME-5", f"{brief(text.strip())} is not JSON: {cause}")


def _from_lines(capture: Capture) -> Iterator[Json | Problem]:
    reader = JsonLines()
    for line in capture.lines():
        yield from map(_load, reader.feed(line))
    yield from map(_load, reader.end())


def _from_sse(capture: Capture) -> Iterator[Json | Problem]:
    framing = SseFraming()
    for found in chain(chain.from_iterable(map(framing.feed, capture.lines())), framing.end()):
        yield (
            Problem(found.clause, f"the stream {found.message}") if isinstance(found, Fault) else found.value
        )

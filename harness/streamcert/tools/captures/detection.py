"""Works out what a capture is from its first lines."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from partial_stream.events import EVENT_TYPES
from partial_stream.lines import LimitError
from partial_stream.providers.fields import object_in
from partial_stream.sse import SseDecoder
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.dialects import DIALECTS, all_dialects
from streamcert.dialects.base import Evidence
from streamcert.judging.faults import brief
from streamcert.judging.framing import looks_like_sse
from streamcert.tools.captures.source import ENVELOPES, EVENTS, Capture


def is_sse(lines: Iterable[str]) -> bool:
    for line in lines:
        if line.lstrip().startswith("{"):
            return False
        if looks_like_sse(line[:99].encode(errors="replace")) or line.startswith("error:"):
            return True
    return False


def kind_of(capture: Capture, flag: str) -> str:
    """A dialect, `events` or `envelopes`. `flag` is how the user could say which."""
    if capture.failure:
        return DIALECTS[0]  # An HTTP error is the same in every dialect.
    sse = is_sse(capture.preview())
    if kind := kind_in(capture.preview(), sse):
        return kind
    start = next(filter(None, map(str.strip, capture.preview())), "")
    if not start:
        raise CannotRun(f"{capture.name}: it is empty; say what it should be with {flag}")
    hint = f"say what it should be with {flag}"
    if start.partition("(")[0].isidentifier() and start.endswith(")"):
        hint = "these are Python objects: print each as JSON, with model_dump_json()"
    raise CannotRun(
        f"{capture.name}: it begins {brief(start)}, and is not a known stream in SSE or JSON; {hint}"
    )


def kind_in(lines: Iterable[str], sse: bool) -> str | None:
    return first_kind(_messages(lines, sse), sse)


def first_kind(messages: Iterable[tuple[str, str]], sse: bool) -> str | None:
    """Returns the kind of the first message that shows it.

    Each message is an event's name and data; a JSON text has no name.
    """
    otherwise = None
    for name, data in messages:
        if name == "CLOSE" and data.strip() == "[DONE]":
            return ENVELOPES
        evidence, kind = _best_guess(name, object_in(data), sse)
        if evidence > Evidence.WEAK:
            return kind
        if evidence:
            otherwise = kind
    return otherwise


def _messages(lines: Iterable[str], sse: bool) -> Iterator[tuple[str, str]]:
    if not sse:
        yield from (("", line) for line in lines)
        return
    decoder = SseDecoder()
    with suppress(LimitError):
        for line in lines:
            if line.startswith("error:"):
                yield "error", ""
            yield from ((event["event"], event["data"]) for event in decoder.feed(line))
        yield from ((event["event"], event["data"]) for event in decoder.feed("\n\n"))


def _best_guess(name: str, fields: dict[str, Json], sse: bool) -> tuple[Evidence, str]:
    event_type = fields["type"] if isinstance(fields.get("type"), str) else name
    if fields.get("status") in ("PARTIAL", "COMPLETED", "ERROR"):
        return Evidence.CERTAIN, ENVELOPES
    if event_type in EVENT_TYPES:
        return Evidence.CERTAIN, EVENTS
    is_like_an_envelope = len(fields.keys() & {"index", "status", "data"}) > 1
    guesses = [(Evidence.MEMBERS, ENVELOPES)] if is_like_an_envelope else []
    guesses += [(each.recognise(event_type, fields, sse), each.name) for each in all_dialects().values()]
    return max(guesses, key=lambda guess: guess[0])

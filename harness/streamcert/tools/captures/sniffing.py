"""Works out what a capture is from its first lines."""

from collections.abc import Iterator
from contextlib import suppress

from partial_stream.events import EVENT_TYPES
from partial_stream.lines import LimitError
from partial_stream.loading import load_json
from partial_stream.providers import DIALECTS
from partial_stream.sse import SseDecoder
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.suites.faults import brief
from streamcert.targets.framing import looks_like_sse
from streamcert.tools.captures.source import Capture

_ALWAYS_SSE = tuple(dialect for dialect in DIALECTS if dialect != "chat")


def is_sse(capture: Capture) -> bool:
    for line in capture.preview():
        if line.lstrip().startswith("{"):
            return False
        if looks_like_sse(line[:99].encode(errors="replace")):
            return True
    return False


def kind_of(capture: Capture, flag: str) -> str:
    """A dialect, `events` or `envelopes`. `flag` is how the user could say which."""
    sse = is_sse(capture)
    for name, data in _messages(capture, sse):
        kind = _kind(name, data, sse)
        if kind in _ALWAYS_SSE and not sse:
            raise CannotRun(f"{capture.name}: these are {kind} events, but lack the `data:` lines of SSE")
        if kind:
            return kind
    start = next(filter(None, map(str.strip, capture.preview())), "")
    cause = (
        f"it begins {brief(start)}, and is no known stream in SSE or JSON lines" if start else "it is empty"
    )
    raise CannotRun(f"{capture.name}: {cause}; say what it should be with {flag}")


def _messages(capture: Capture, sse: bool) -> Iterator[tuple[str, str]]:
    """The name and data of each event, or each line with no name."""
    if not sse:
        yield from (("", line) for line in capture.preview())
        return
    decoder = SseDecoder()
    with suppress(LimitError):
        for line in capture.preview():
            yield from ((event["event"], event["data"]) for event in decoder.feed(line))
        yield from ((event["event"], event["data"]) for event in decoder.feed("\n\n"))


def _kind(name: str, data: str, sse: bool) -> str | None:
    if data.strip() == "[DONE]":
        return "envelopes" if name == "CLOSE" else "openai-chat"
    try:
        fields = load_json(data)
    except ValueError:
        return None
    if not isinstance(fields, dict):
        return None
    kind = fields["type"] if isinstance(fields.get("type"), str) else name
    if fields.get("status") in ("PARTIAL", "COMPLETED", "ERROR"):
        return "envelopes"
    return _by_type(kind) or _by_members(fields, sse) or _by_error(kind, fields, sse)


def _by_type(kind: str) -> str | None:
    if kind in EVENT_TYPES:
        return "events"
    if kind.startswith("response."):
        return "openai-responses"
    return "anthropic" if kind.startswith(("message_", "content_block_")) else None


def _by_members(fields: dict[str, Json], sse: bool) -> str | None:
    if "choices" in fields:
        return "openai-chat" if sse else "chat"
    if fields.keys() & {"candidates", "promptFeedback", "usageMetadata"}:
        return "gemini"
    if len(fields.keys() & {"index", "status", "data"}) > 1:
        return "envelopes"
    return (
        "chat" if not sse and fields.keys() & {"delta", "context", "sessionState", "session_state"} else None
    )


def _by_error(kind: str, fields: dict[str, Json], sse: bool) -> str | None:
    """A stream that fails at once says little of its dialect, and reads alike in several."""
    if not sse:
        return "chat" if fields.get("error") or fields.keys() >= {"code", "message"} else None
    if fields.get("type") == "error":
        return "anthropic" if "error" in fields and "sequence_number" not in fields else "openai-responses"
    return "openai-chat" if kind == "error" or fields.get("error") else None

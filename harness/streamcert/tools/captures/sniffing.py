"""Works out what a capture is from its first lines."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from partial_stream.events import EVENT_TYPES
from partial_stream.lines import LimitError
from partial_stream.providers.fields import ProviderError, object_in, raise_any_error
from partial_stream.sse import SseDecoder
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.suites.faults import brief
from streamcert.targets.framing import looks_like_sse
from streamcert.tools.captures.source import Capture

_CHAT = {"context", "sessionState", "session_state"}
_GEMINI = {"candidates", "promptFeedback", "usageMetadata", "prompt_feedback", "usage_metadata"}
_OF_OPENAI = ("finish_reason", "message", "text")  # Of a choice.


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
        return "openai-chat"  # It reads alike in all.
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
        f"{capture.name}: it begins {brief(start)}, and is no known stream in SSE or JSON; {hint}"
    )


def kind_in(lines: Iterable[str], sse: bool) -> str | None:
    return first_kind(_messages(lines, sse), sse)


def first_kind(messages: Iterable[tuple[str, str]], sse: bool) -> str | None:
    """By the first that tells, of the names and data of events, or of JSON texts with no name."""
    otherwise = None
    for name, data in messages:
        if name == "CLOSE" and data.strip() == "[DONE]":
            return "envelopes"
        fields = object_in(data)
        if kind := _kind(name, fields, sse):
            return kind
        if "choices" in fields:
            otherwise = "chat"  # Its older form, unless more shows that it is OpenAI's.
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


def _kind(name: str, fields: dict[str, Json], sse: bool) -> str | None:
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
        return "openai-chat" if sse else _by_choices(fields)
    if fields.keys() & _GEMINI:
        return "gemini"
    if len(fields.keys() & {"index", "status", "data"}) > 1:
        return "envelopes"
    if sse:
        return None
    if fields.get("type") == "message" and "content" in fields:
        return "anthropic"
    if fields.get("object") == "response":
        return "openai-responses"
    if isinstance(fields.get("done"), bool) and fields.keys() & {"message", "response"}:
        return "ollama"
    is_chat = fields.keys() & _CHAT or isinstance(fields.get("delta"), dict)
    return "chat" if is_chat and "type" not in fields else None


def _by_choices(fields: dict[str, Json]) -> str | None:
    """The older form of `chat` is OpenAI's chunk with a context."""
    choices = fields["choices"] if isinstance(fields["choices"], list) else []
    choice = choices[0] if choices and isinstance(choices[0], dict) else {}
    delta = choice["delta"] if isinstance(choice.get("delta"), dict) else {}
    if _CHAT & {*fields, *choice, *delta}:
        return "chat"
    is_openai = any(map(fields.get, ("id", "model", "usage"))) or any(map(choice.get, _OF_OPENAI))
    return "openai-chat" if is_openai or delta.keys() - {"role", "content"} else None


def _by_error(kind: str, fields: dict[str, Json], sse: bool) -> str | None:
    """A stream that fails at once says little of its dialect, and reads alike in several."""
    if fields.get("type") == "error":
        return "anthropic" if "error" in fields and "sequence_number" not in fields else "openai-responses"
    if not sse and (fields.get("error") or fields.keys() >= {"code", "message"}):
        return "chat"
    try:
        raise_any_error(fields)
    except ProviderError:
        return "openai-chat"
    return "openai-chat" if kind == "error" else None

"""Gives the SSE framing back to events that were saved as JSON, or as rows from a browser's tools."""

import re
from collections.abc import Iterator
from itertools import islice

from partial_stream.lines import MAX_LINE, SSE_LINE_END
from partial_stream.loading import load_json
from partial_stream.providers.brackets import Brackets
from partial_stream.providers.fields import Fields, object_in
from partial_stream.values import Json, compact
from streamcert.common.errors import CannotRun
from streamcert.tools.captures.events import AUTO
from streamcert.tools.captures.sniffing import first_kind, is_sse
from streamcert.tools.captures.source import BAD_BYTE, Capture, Lines

_DONE = "[DONE]"
_BETWEEN = re.compile(r"(?:[\s,\]\x1e]++|\[(?!DONE\]))*+")  # So the elements of an array stand alone.
_ROW = re.compile(r"(?:[^\t{:]*\t)*?(?:(?P<name>[\w.-]*)\t)?(?P<data>\{[^\t]*+|\[DONE\])(?:\t[^{}]*+)?\s*")
_TIME_OR_HEADING = re.compile(
    r"(?i)\s*+(?:[0-9:.]+ ?(?:[ap]m)?|(?:(?:id|type|event|data|time|size)\s*+)+)?\s*"
)
_REMARK = re.compile(r"```|#|//|\$ ")  # A Markdown fence, a comment, or the command that was typed.
_USERS_OWN = ("args", "response", "partMetadata")  # Of Gemini's members, those whose keys are data.


def reframe(capture: Capture, source: str) -> None:
    """`source` is what the user says that it is."""
    first = next((line for line in capture.preview() if not _is_aside(line)), "")
    if "\t" in first.strip() and _ROW.fullmatch(first):
        capture.put(_from_rows(capture.take()))
    elif source not in ("envelopes", "events") and (
        first.lstrip().startswith("[") or not is_sse(capture.preview())
    ):
        _reframe_json(capture, source)


def _is_aside(line: str) -> bool:
    return bool(_TIME_OR_HEADING.fullmatch(line) or _REMARK.match(line))


def _reframe_json(capture: Capture, source: str) -> None:
    def texts() -> Iterator[str]:
        return (text for _, text in json_texts(enumerate(capture.preview())) if text.startswith("{"))

    first = next(texts(), "")
    fields = object_in(first)
    is_whole = _as_a_stream(fields) is not None
    if source == "chat" and "choices" in fields and not is_whole:
        return  # Its older form is a chunk.
    kind = first_kind((("", text) for text in islice(texts(), None if source == AUTO else 1)), sse=False)
    is_a_line = first in next((line for line in capture.preview() if line.lstrip().startswith(first[:1])), "")
    if kind == "chat" and fields.get("error") and not (is_a_line and source in (AUTO, "chat")):
        kind = "openai-chat" if source in (AUTO, "chat") else source  # An error reads alike in all.
    elif kind is None and source == AUTO and first:
        return _refuse_bad_json(capture, first)
    elif kind in (None, "chat", "events", "envelopes"):
        return
    elif source not in (AUTO, "openai-chat" if kind == "ollama" else kind) and not fields.get("error"):
        raise CannotRun(
            f"{capture.name}: it holds the JSON of {kind}, not {source}; it needs no flag to say so"
        )
    capture.form = {"ollama": "Ollama's own lines"}.get(kind or "", "JSON with no SSE framing")
    if is_whole:
        capture.form = "a response that was not streamed"
    capture.put(_from_json(capture.take(), kind))


def _refuse_bad_json(capture: Capture, text: str) -> None:
    try:
        load_json(text)
    except ValueError as error:
        cause = "it is not UTF-8" if BAD_BYTE.search(text) else error
        raise CannotRun(f"{capture.name}: its first object is not JSON: {cause}") from None


def _event(number: int, data: str, name: str | None = None) -> Lines:
    """The text of `data` stays as it is, so that its reader finds whatever is wrong with it."""
    if name:
        yield number, f"event: {name}\n"
    yield from ((number, f"data: {line}\n") for line in SSE_LINE_END.split(data.rstrip()))
    yield number, "\n"


def _from_rows(lines: Lines) -> Lines:
    for number, line in lines:
        if row := _ROW.fullmatch(line):
            yield from _event(number, row["data"], row["name"])
        elif not _is_aside(line):
            yield from _event(number, line)


def json_texts(lines: Lines) -> Lines:
    """Each object of a sequence or an array, however it is laid out. Any other text is given by the line."""
    pieces: list[str] = []
    brackets, first, size = Brackets(), 0, 0
    for number, line in lines:
        start = len(line) if not pieces and _REMARK.match(line) else 0
        while pieces or (start := _after_gap(line, start)) < len(line):
            if not pieces:
                brackets, first, size = Brackets(), number, 0
            end = brackets.end_in(line, start) if pieces or line[start] == "{" else len(line)
            pieces.append(line[start:end])
            size += len(pieces[-1])
            if end is None and size <= MAX_LINE:
                break
            yield first, "".join(pieces)
            pieces, start = [], end or len(line)
    if pieces:
        yield first, "".join(pieces)


def _after_gap(line: str, start: int) -> int:
    gap = _BETWEEN.match(line, start)
    return gap.end() if gap else start


def _from_json(lines: Lines, kind: str | None) -> Lines:
    ollama, finished = _Ollama(), None
    for number, text in json_texts(lines):
        fields = {} if BAD_BYTE.search(text) else object_in(text)
        if finished and _begins_another(fields, finished):
            yield from _event(number, _DONE)
            finished = None
        if _has_finish_reason(fields):
            finished = fields
        events = _as_a_stream(fields)
        if kind == "ollama" and "done" in fields:
            events = ollama.chunks(fields)
        elif kind == "gemini" and fields:
            events = [_camel_case(fields)]
        for event in events or [text]:
            yield from _event(number, event if isinstance(event, str) else compact(event))


def _first_choice(chunk: Fields) -> Fields:
    choices = chunk.get("choices")
    return choices[0] if isinstance(choices, list) and choices and isinstance(choices[0], dict) else {}


def _has_finish_reason(chunk: Fields) -> bool:
    return bool(_first_choice(chunk).get("finish_reason"))


def _begins_another(chunk: Fields, finished: Fields) -> bool:
    """An SDK does not pass [DONE] on, so the chunks of two answers follow each other with nothing between."""
    delta = _first_choice(chunk).get("delta")
    return chunk.get("id") != finished.get("id") and isinstance(delta, dict) and bool(delta.get("role"))


def _as_a_stream(fields: Fields) -> list[Json] | None:
    """The events that say the same as a response that was not streamed, if it is one."""
    if fields.get("type") == "message":
        return [{"type": "message_start", "message": fields}, {"type": "message_stop"}]
    if fields.get("object") == "response":
        is_over = fields.get("status") not in ("queued", "in_progress")
        return [{"type": "response.completed" if is_over else "response.created", "response": fields}]
    choice = _first_choice(fields)
    return [fields, _DONE] if choice.get("message") and choice.get("delta") is None else None


def _camel_case(value: Json) -> Json:
    """Gemini's Python SDK prints its members in snake case."""
    if isinstance(value, list):
        return [_camel_case(item) for item in value]
    if not isinstance(value, dict):
        return value
    members = {}
    for key, item in value.items():
        name = re.sub("_([a-z])", lambda found: found[1].upper(), key)
        if item is not None or key == "nullValue":  # It prints those that are absent, too.
            members[name] = item if name in _USERS_OWN else _camel_case(item)
    return members


class _Ollama:
    """The lines of /api/chat and /api/generate, as the chunks of its OpenAI-compatible endpoint."""

    def __init__(self) -> None:
        self._has_calls = False

    def chunks(self, line: Fields) -> list[Json]:
        message = line["message"] if isinstance(line.get("message"), dict) else line
        text = message.get("content", line.get("response"))
        delta = {name: message.get(name) for name in ("tool_calls", "images")}
        choice: Fields = {"delta": delta | {"content": text, "reasoning": message.get("thinking")}}
        chunk = {"choices": [choice], "error": line.get("error")}
        self._has_calls |= bool(message.get("tool_calls"))
        if not line["done"]:
            return [chunk]
        reason = line.get("done_reason") or "stop"
        choice["finish_reason"] = "tool_calls" if reason == "stop" and self._has_calls else reason
        self._has_calls = False
        usage = {"prompt_tokens": line.get("prompt_eval_count"), "completion_tokens": line.get("eval_count")}
        return [chunk | {"usage": usage}, _DONE]

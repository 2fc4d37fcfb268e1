"""Restores the wire events from chunks that an SDK printed, and from Ollama's own lines."""

from collections.abc import Iterable, Iterator

from partial_stream.providers.fields import Fields
from partial_stream.values import Json
from streamcert.dialects.base import SavedEvent
from streamcert.dialects.wire import DONE


def is_whole_response(fields: Fields) -> bool:
    choice = first_choice(fields)
    return bool(choice.get("message")) and choice.get("delta") is None


def is_ollama(fields: Fields) -> bool:
    return isinstance(fields.get("done"), bool) and bool(fields.keys() & {"message", "response"})


def restored(saved: Iterable[SavedEvent]) -> Iterator[tuple[int, Json]]:
    ollama, finished = _Ollama(), None
    for line, text, fields in saved:
        if finished and _begins_another(fields, finished):
            yield line, DONE
            finished = None
        if first_choice(fields).get("finish_reason"):
            finished = fields
        if "done" in fields and "choices" not in fields:
            yield from ((line, event) for event in ollama.chunks(fields))
        else:
            yield from [(line, fields), (line, DONE)] if is_whole_response(fields) else [(line, text)]


def first_choice(chunk: Fields) -> Fields:
    choices = chunk.get("choices")
    return choices[0] if isinstance(choices, list) and choices and isinstance(choices[0], dict) else {}


def _begins_another(chunk: Fields, finished: Fields) -> bool:
    """True if a chunk begins a new answer.

    An SDK does not pass [DONE] on, so nothing else separates two answers.
    """
    delta = first_choice(chunk).get("delta")
    return chunk.get("id") != finished.get("id") and isinstance(delta, dict) and bool(delta.get("role"))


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
        return [chunk | {"usage": usage}, DONE]

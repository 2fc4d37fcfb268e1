"""Adds the members that a real provider always sends, and that a case leaves out for brevity.

A gateway may well be built on an SDK that insists on them. None of them changes what a stream decodes to.
"""

import re
from collections.abc import Callable
from contextlib import suppress

from partial_stream.providers.fields import BrokenStream, Fields, load_object, member, objects
from partial_stream.values import Chunk, compact

_DATA = re.compile(r"(?:^|(?<=[\r\n\ufeff]))(data: ?)(\{[^\r\n]*)(?=[\r\n])")


def dress(dialect: str, chunks: tuple[Chunk, ...]) -> tuple[Chunk, ...]:
    earlier: list[Fields] = []

    def dressed(line: re.Match[str]) -> str:
        with suppress(ValueError, BrokenStream):  # what is malformed is meant to be
            event = load_object(line[2])
            before = compact(event)
            _DRESSERS[dialect](event, earlier)
            earlier.append(event)
            if compact(event) != before:
                return line[1] + compact(event)
        return line[0]

    return tuple(_DATA.sub(dressed, c) if isinstance(c, str) and dialect in _DRESSERS else c for c in chunks)


def _fill(fields: Fields, **defaults: object) -> None:
    fields.update({name: value for name, value in defaults.items() if name not in fields})


def _total(usage: Fields, name: str, *parts: str) -> None:
    if counts := [usage[part] for part in parts if isinstance(usage.get(part), int)]:
        _fill(usage, **{name: sum(counts)})


def _openai_chat(event: Fields, earlier: list[Fields]) -> None:
    if event.get("error") or "message" in event:
        return
    _fill(event, id="c1", object="chat.completion.chunk", created=1, model="m", choices=[])
    _total(member(event, "usage", dict), "total_tokens", "prompt_tokens", "completion_tokens")
    for choice in objects(event, "choices"):
        _fill(choice, delta={}, finish_reason=None)
        if not earlier:
            _fill(member(choice, "delta", dict), role="assistant")


def _responses(event: Fields, earlier: list[Fields]) -> None:
    _fill(event, sequence_number=len(earlier))
    place = event.get("output_index")
    if item := member(event, "item", dict):
        _fill(item, id=f"item_{place}")
    elif added := [each for each in earlier if each.get("item") and each.get("output_index") == place]:
        _fill(event, item_id=added[0]["item"]["id"])
    if response := member(event, "response", dict):
        _fill(response, id="resp_1", object="response", created_at=1, model="m", output=[], tools=[])
        _fill(response, tool_choice="auto", parallel_tool_calls=True)
        _total(member(response, "usage", dict), "total_tokens", "input_tokens", "output_tokens")


def _anthropic(event: Fields, earlier: list[Fields]) -> None:
    if message := member(event, "message", dict):
        _fill(message, id="msg_1", type="message", role="assistant", model="m")
        _fill(message, stop_reason=None, stop_sequence=None)
    if event.get("type") == "message_delta":
        _fill(member(event, "delta", dict), stop_reason=None, stop_sequence=None)


def _gemini(event: Fields, earlier: list[Fields]) -> None:
    counts = ("promptTokenCount", "candidatesTokenCount", "thoughtsTokenCount")
    _total(member(event, "usageMetadata", dict), "totalTokenCount", *counts)


_DRESSERS: dict[str, Callable[[Fields, list[Fields]], None]] = {
    "openai-chat": _openai_chat,
    "openai-responses": _responses,
    "anthropic": _anthropic,
    "gemini": _gemini,
}

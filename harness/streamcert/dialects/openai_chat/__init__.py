"""OpenAI Chat Completions, which many other servers also speak."""

import json
from collections.abc import Iterable, Iterator
from types import MappingProxyType

from partial_stream.providers.fields import Fields, ProviderError, raise_any_error
from partial_stream.providers.openai_chat.decoder import OpenAiChatDecoder
from partial_stream.providers.openai_chat.encoder import OpenAiChatEncoder
from partial_stream.values import Chunk, Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.base import ANY_OBJECT, NOT_STREAMED, Dialect, Evidence, SavedEvent
from streamcert.dialects.filling import filled
from streamcert.dialects.openai_chat.filler import OpenAiChatFiller
from streamcert.dialects.openai_chat.generator import short_events
from streamcert.dialects.openai_chat.saved import first_choice, is_ollama, is_whole_response, restored
from streamcert.dialects.openai_chat.wire import OpenAiChatRules
from streamcert.dialects.random_answer import random_answer, with_damage


class OpenAiChat(Dialect):
    name = "openai-chat"
    decoder, encoder = OpenAiChatDecoder, OpenAiChatEncoder
    filler, wire_rules = OpenAiChatFiller, OpenAiChatRules
    clause_family = "OAI"
    clauses = MappingProxyType({"calls": "OAI-4", "usage": "OAI-7", "reason": "OAI-6"})
    has_optional_end = True
    path = "/chat/completions"

    def request(self, model: str, prompt: str, tools: list[Fields]) -> Json:
        return {
            **super().request(model, prompt, tools),
            "tools": [{"type": "function", "function": tool | {"parameters": ANY_OBJECT}} for tool in tools],
            "stream_options": {"include_usage": True},
        }

    def adapt(self, text: str, request: Fields) -> str:
        return _as_function_call(text) if "functions" in request and "tools" not in request else text

    def generate(self, random: RandomSource) -> tuple[Chunk, ...]:
        answer = random_answer(random, thinking_is_a_quirk=True, may_refuse=True)
        return with_damage(random, filled(self.filler(), list(short_events(random, answer))))

    def recognise(self, event_type: str, fields: Fields, is_sse: bool) -> Evidence:
        if is_sse and "choices" in fields:
            return Evidence.MEMBERS
        if not is_sse and (_is_a_full_chunk(fields) or is_ollama(fields)):
            return Evidence.MEMBERS
        try:
            raise_any_error(fields)
        except ProviderError:
            return Evidence.ANY_ERROR
        return Evidence.ANY_ERROR if event_type == "error" else Evidence.NONE

    def saved_form(self, fields: Fields) -> str | None:
        return (
            NOT_STREAMED if is_whole_response(fields) else "Ollama's own lines" if is_ollama(fields) else None
        )

    def restore(self, saved: Iterable[SavedEvent]) -> Iterator[tuple[int, Json]]:
        return restored(saved)


def _is_a_full_chunk(fields: Fields) -> bool:
    """True if it has more than the older form of the `chat` protocol, which copies a part of the chunk."""
    choice = first_choice(fields)
    delta = choice["delta"] if isinstance(choice.get("delta"), dict) else {}
    members = [
        *map(fields.get, ("id", "model", "usage")),
        *map(choice.get, ("finish_reason", "message", "text")),
    ]
    return "choices" in fields and (any(members) or bool(delta.keys() - {"role", "content"}))


def _as_function_call(piece: str) -> str:
    """Rewrites a chunk in the older form, which OpenAI uses if the request has `functions`."""
    lines = piece.split("\n")
    for number, line in enumerate(lines):
        if line.startswith("data: {"):
            event = json.loads(line.removeprefix("data: "))
            for choice in event["choices"]:
                for call in choice["delta"].pop("tool_calls", None) or ():
                    choice["delta"]["function_call"] = call["function"]
                if choice.get("finish_reason") == "tool_calls":
                    choice["finish_reason"] = "function_call"
            lines[number] = f"data: {json.dumps(event)}"
    return "\n".join(lines)


DIALECT = OpenAiChat()

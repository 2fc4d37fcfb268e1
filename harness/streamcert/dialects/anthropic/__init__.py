"""Anthropic Messages."""

from collections.abc import Iterable, Iterator
from types import MappingProxyType

from partial_stream.providers.anthropic import AnthropicDecoder, AnthropicEncoder
from partial_stream.providers.fields import Fields
from partial_stream.values import Chunk, Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.anthropic.filler import AnthropicFiller
from streamcert.dialects.anthropic.generator import short_events
from streamcert.dialects.anthropic.wire import AnthropicRules
from streamcert.dialects.base import ANY_OBJECT, NOT_STREAMED, Dialect, Evidence, SavedEvent
from streamcert.dialects.filling import filled
from streamcert.dialects.random_answer import random_answer, with_damage


class Anthropic(Dialect):
    name = "anthropic"
    decoder, encoder = AnthropicDecoder, AnthropicEncoder
    filler, wire_rules = AnthropicFiller, AnthropicRules
    clause_family = "ANTH"
    clauses = MappingProxyType({"calls": "ANTH-2", "usage": "ANTH-7", "reason": "ANTH-6"})
    closes_calls = holds_calls = runs_cut_calls = equates_no_arguments = True
    pause_reasons = ("pause_turn", "compaction")
    path = "/messages"

    def headers(self, key: str) -> dict[str, str]:
        return {"x-api-key": key, "anthropic-version": "2023-06-01"}

    def request(self, model: str, prompt: str, tools: list[Fields]) -> Json:
        return {
            **super().request(model, prompt, tools),
            "tools": [tool | {"input_schema": ANY_OBJECT} for tool in tools],
            "max_tokens": 1024,
        }

    def generate(self, random: RandomSource) -> tuple[Chunk, ...]:
        answer = random_answer(random)
        return with_damage(random, filled(self.filler(), list(short_events(random, answer))))

    def recognise(self, event_type: str, fields: Fields, is_sse: bool) -> Evidence:
        if event_type.startswith(("message_", "content_block_")):
            return Evidence.CERTAIN
        if not is_sse and self.saved_form(fields) and "content" in fields:
            return Evidence.MEMBERS
        return Evidence.OWN_ERROR if fields.get("type") == "error" else Evidence.NONE

    def saved_form(self, fields: Fields) -> str | None:
        return NOT_STREAMED if fields.get("type") == "message" else None

    def restore(self, saved: Iterable[SavedEvent]) -> Iterator[tuple[int, Json]]:
        for line, text, fields in saved:
            if self.saved_form(fields):
                yield line, {"type": "message_start", "message": fields}
                yield line, {"type": "message_stop"}
            else:
                yield line, text


DIALECT = Anthropic()

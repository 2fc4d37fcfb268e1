"""OpenAI Responses."""

from collections.abc import Iterable, Iterator
from types import MappingProxyType

from partial_stream.providers.fields import Fields
from partial_stream.providers.openai_responses.decoder import ResponsesDecoder
from partial_stream.providers.openai_responses.encoder import ResponsesEncoder
from partial_stream.values import Chunk, Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.base import ANY_OBJECT, NOT_STREAMED, Dialect, Evidence, SavedEvent
from streamcert.dialects.filling import filled
from streamcert.dialects.openai_responses.filler import ResponsesFiller
from streamcert.dialects.openai_responses.generator import short_events
from streamcert.dialects.openai_responses.wire import ResponsesRules
from streamcert.dialects.random_answer import random_answer, with_damage


class OpenAiResponses(Dialect):
    name = "openai-responses"
    decoder, encoder = ResponsesDecoder, ResponsesEncoder
    filler, wire_rules = ResponsesFiller, ResponsesRules
    clause_family = "RESP"
    clauses = MappingProxyType({"calls": "RESP-2", "usage": "RESP-6", "reason": "RESP-6"})
    closes_calls = True
    path = "/responses"

    def request(self, model: str, prompt: str, tools: list[Fields]) -> Json:
        return {
            "model": model,
            "stream": True,
            "input": [{"role": "user", "content": prompt}],
            "tools": [
                {"type": "function", "strict": False, **tool, "parameters": ANY_OBJECT} for tool in tools
            ],
        }

    def generate(self, random: RandomSource) -> tuple[Chunk, ...]:
        answer = random_answer(random, may_refuse=True)
        return with_damage(random, filled(self.filler(), list(short_events(random, answer))))

    def recognise(self, event_type: str, fields: Fields, is_sse: bool) -> Evidence:
        if event_type.startswith("response."):
            return Evidence.CERTAIN
        if not is_sse and self.saved_form(fields):
            return Evidence.MEMBERS
        is_error = fields.get("type") == "error" and ("error" not in fields or "sequence_number" in fields)
        return Evidence.OWN_ERROR if is_error else Evidence.NONE

    def saved_form(self, fields: Fields) -> str | None:
        return NOT_STREAMED if fields.get("object") == "response" else None

    def restore(self, saved: Iterable[SavedEvent]) -> Iterator[tuple[int, Json]]:
        for line, text, fields in saved:
            stage = "created" if fields.get("status") in ("queued", "in_progress") else "completed"
            yield line, {"type": f"response.{stage}", "response": fields} if self.saved_form(fields) else text


DIALECT = OpenAiResponses()

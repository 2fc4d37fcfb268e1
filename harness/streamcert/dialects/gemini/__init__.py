"""Google Gemini."""

import re
from collections.abc import Iterable, Iterator
from types import MappingProxyType

from partial_stream.providers.fields import Fields
from partial_stream.providers.gemini import GeminiDecoder, GeminiEncoder
from partial_stream.values import Chunk, Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.base import ANY_OBJECT, Dialect, Evidence, SavedEvent
from streamcert.dialects.filling import filled
from streamcert.dialects.gemini.filler import GeminiFiller
from streamcert.dialects.gemini.generator import short_events
from streamcert.dialects.gemini.wire import GeminiRules
from streamcert.dialects.random_answer import random_answer, with_damage

_MEMBERS = {"candidates", "promptFeedback", "usageMetadata", "prompt_feedback", "usage_metadata"}
_USERS_OWN = ("args", "response", "partMetadata")  # Of Gemini's members, those whose keys are data.


class Gemini(Dialect):
    name = "gemini"
    decoder, encoder = GeminiDecoder, GeminiEncoder
    filler, wire_rules = GeminiFiller, GeminiRules
    clause_family = "GEM"
    clauses = MappingProxyType({"calls": "GEM-2", "usage": "GEM-7", "reason": "GEM-6"})
    streams_arguments = False
    closes_calls = holds_calls = drops_cut_calls = has_optional_ids = True
    api_version, path = "/v1beta", "/models/{model}:streamGenerateContent"
    query = MappingProxyType({"alt": "sse"})

    def headers(self, key: str) -> dict[str, str]:
        return {"x-goog-api-key": key}

    def request(self, model: str, prompt: str, tools: list[Fields]) -> Json:
        return {
            "contents": [{"role": "user", "parts": [{"text": prompt}]}],
            "tools": [
                {"functionDeclarations": [tool | {"parametersJsonSchema": ANY_OBJECT} for tool in tools]}
            ],
        }

    def generate(self, random: RandomSource) -> tuple[Chunk, ...]:
        answer = random_answer(random, may_cut_off=False)
        return with_damage(random, filled(self.filler(), list(short_events(random, answer))))

    def recognise(self, event_type: str, fields: Fields, is_sse: bool) -> Evidence:
        return Evidence.MEMBERS if fields.keys() & _MEMBERS else Evidence.NONE

    def restore(self, saved: Iterable[SavedEvent]) -> Iterator[tuple[int, Json]]:
        return ((line, _camel_case(fields) if fields else text) for line, text, fields in saved)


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


DIALECT = Gemini()

"""Writes a random answer as this provider streams it, in the short form that the filler completes."""

from collections.abc import Iterator

from partial_stream.values import Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.random_answer import RandomAnswer


def short_events(random: RandomSource, answer: RandomAnswer) -> Iterator[Json]:
    events: list[Json] = []
    usage = {"promptTokenCount": answer.prompt_tokens, "candidatesTokenCount": answer.completion_tokens}
    for part in answer.parts:
        if part.kind == "call":
            call = {"name": part.name, "args": part.arguments} | (
                {"id": part.id} if answer.prompt_tokens % 2 else {}
            )
            if events and random.chance(0.5):
                events[-1]["parts"].append({"functionCall": call})
            else:
                events.append({"parts": [{"functionCall": call}]})
        elif part.kind == "thinking":
            events += [{"parts": [{"text": piece, "thought": True}]} for piece in part.pieces]
            usage["thoughtsTokenCount"] = random.pick(3, 100)
        else:
            events += [{"parts": [{"text": piece}]} for piece in part.pieces]
    if random.chance(0.5):
        events = [event | {"usageMetadata": {"promptTokenCount": answer.prompt_tokens}} for event in events]
    if answer.ending == "error":
        return iter([*events, {"error": {"message": answer.message}}])
    blocked = random.pick("SAFETY", "RECITATION", "BLOCKLIST", "PROHIBITED_CONTENT", "SPII")
    reason = {"normal": "STOP", "length": "MAX_TOKENS", "filter": blocked}[answer.ending]
    last = events.pop() if answer.ending != "filter" and random.chance(0.5) else {}
    return iter([*events, last | {"finishReason": reason, "usageMetadata": usage}])

"""Writes a random answer as this provider streams it, in the short form that the filler completes."""

from collections.abc import Iterator
from itertools import zip_longest

from partial_stream.values import Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.random_answer import AnswerPart, RandomAnswer


def short_events(random: RandomSource, answer: RandomAnswer) -> Iterator[Json]:
    members = {"text": "content", "thinking": "reasoning_content", "refusal": "refusal"}
    for part in answer.parts:
        if part.kind != "call":
            yield from ({"delta": {members[part.kind]: piece}} for piece in part.pieces)
    yield from ({"delta": {"tool_calls": entries}} for entries in _call_entries(random, answer.calls))
    if answer.ending == "error":
        yield {"error": {"message": answer.message}}
        return
    normal = "tool_calls" if answer.calls else "stop"
    yield {"finish_reason": {"normal": normal, "length": "length", "filter": "content_filter"}[answer.ending]}
    if random.chance(0.7):
        yield {
            "usage": {"prompt_tokens": answer.prompt_tokens, "completion_tokens": answer.completion_tokens}
        }
    yield "data: [DONE]\n\n"


def _call_entries(random: RandomSource, calls: list[AnswerPart]) -> list[list[Json]]:
    """The `tool_calls` of each delta: as OpenAI sends them, or with one quirk of a compatible server."""
    has_quirk = calls and "quirks" not in random.needs and random.extra(0.5, "quirks")
    quirk = random.pick("from one", "all zero", "interleaved", "in one delta") if has_quirk else None
    queues = []
    for number, call in enumerate(calls):
        index = {"from one": number + 1, "all zero": 0}.get(str(quirk), number)
        head = {"index": index, "id": call.id, "function": {"name": call.name}}
        queues.append([head, *({"index": index, "function": {"arguments": each}} for each in call.pieces)])
    turns = zip_longest(*queues) if quirk == "interleaved" else queues
    entries = [entry for turn in turns for entry in turn if entry]
    return [entries] if quirk == "in one delta" else [[entry] for entry in entries]

"""Writes a random answer as this provider streams it, in the short form that the filler completes."""

from collections.abc import Iterator

from partial_stream.values import Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.random_answer import RandomAnswer


def short_events(random: RandomSource, answer: RandomAnswer) -> Iterator[Json]:
    cached = {
        f"cache_{name}_input_tokens": random.pick(0, 7, 2000)
        for name in ("creation", "read")
        if random.chance(0.3)
    }
    yield {
        "type": "message_start",
        "message": {"usage": {"input_tokens": answer.prompt_tokens, **cached, "output_tokens": 1}},
    }
    for part in answer.parts:
        block: Json = {"type": part.kind}
        deltas: list[Json] = [{part.kind: piece} for piece in part.pieces]
        if part.kind == "call":
            block = {"type": "tool_use", "id": part.id, "name": part.name}
            deltas = [{"partial_json": piece} for piece in ["", *(part.pieces if part.arguments else ())]]
        elif part.kind == "thinking":
            deltas.append({"signature": "c2ln"})
        yield {"type": "content_block_start", "content_block": block}
        for delta in deltas:
            if random.chance(0.1):
                yield {"type": "ping"}
            yield {"type": "content_block_delta", "delta": delta}
        if part is not answer.parts[-1] or answer.ending != "error":
            yield {"type": "content_block_stop"}
    if answer.ending == "error":
        yield {"type": "error", "error": {"type": "overloaded_error", "message": answer.message}}
        return
    normal = "tool_use" if answer.calls else random.pick("end_turn", "end_turn", "stop_sequence")
    reason = {"normal": normal, "length": "max_tokens", "filter": "refusal"}[answer.ending]
    delta = {"stop_reason": reason, "stop_sequence": "END" if reason == "stop_sequence" else None}
    yield {"type": "message_delta", "delta": delta, "usage": {"output_tokens": answer.completion_tokens}}
    yield {"type": "message_stop"}

"""Writes a random answer as this provider streams it, in the short form that the filler completes."""

from collections.abc import Iterator

from partial_stream.values import Json
from streamcert.cases.random_source import RandomSource
from streamcert.dialects.random_answer import RandomAnswer


def short_events(random: RandomSource, answer: RandomAnswer) -> Iterator[Json]:
    yield {"type": "response.created"}
    for part in answer.parts:
        item, subject = {
            "text": ({"type": "message"}, "output_text"),
            "refusal": ({"type": "message"}, "refusal"),
            "thinking": ({"type": "reasoning"}, random.pick("reasoning_summary_text", "reasoning_text")),
            "call": (
                {"type": "function_call", "call_id": part.id, "name": part.name},
                "function_call_arguments",
            ),
        }[part.kind]
        yield {"type": "response.output_item.added", "item": item}
        yield from ({"type": f"response.{subject}.delta", "delta": piece} for piece in part.pieces)
        if part is not answer.parts[-1] or answer.ending == "normal":
            yield {"type": "response.output_item.done"}
        elif answer.ending != "error":
            yield {"type": "response.output_item.done", "item": {"status": "incomplete"}}
    details = {"cached_tokens": random.below(answer.prompt_tokens)}
    usage = {
        "input_tokens": answer.prompt_tokens,
        "input_tokens_details": details,
        "output_tokens": answer.completion_tokens,
    }
    if answer.ending == "normal":
        yield {"type": "response.completed", "response": {"usage": usage}}
    elif answer.ending == "error":
        error = {"code": "server_error", "message": answer.message}
        yield random.pick(
            {"type": "response.failed", "response": {"error": error}}, {"type": "error", **error}
        )
    else:
        why = {"reason": "max_output_tokens" if answer.ending == "length" else "content_filter"}
        yield {"type": "response.incomplete", "response": {"incomplete_details": why, "usage": usage}}

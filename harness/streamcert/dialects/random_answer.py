"""Makes up a model's answer for `fuzz`. Each dialect then writes it as its provider would."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from partial_stream.values import Chunk, Json
from streamcert.cases.random_source import KEYS, RandomSource

Ending = Literal["normal", "length", "filter", "error"]
_NAMES = ("find", "find", "get_time", "Write-File2", "f")
_MALFORMED = ('data: {"a":', "data: [1]", "data: null", "data: Bad Gateway", 'data: {"a":NaN}')  # EVENT-13
_IGNORED = (": keep-alive", "retry: 50", "id: 1", "data:", "")  # EVENT-14


class AnswerPart(NamedTuple):
    kind: Literal["text", "thinking", "refusal", "call"]
    pieces: list[str]  # of a call, its arguments
    id: str = ""
    name: str = ""
    arguments: Json = None


class RandomAnswer(NamedTuple):
    parts: list[AnswerPart]  # thinking, then text, then calls
    ending: Ending
    message: str  # of an error
    prompt_tokens: int  # tokens
    completion_tokens: int

    @property
    def calls(self) -> list[AnswerPart]:
        return [part for part in self.parts if part.kind == "call"]


def with_damage(random: RandomSource, chunks: tuple[Chunk, ...]) -> tuple[Chunk, ...]:
    """Usually returns the stream unchanged.

    Sometimes it cuts the stream short, or inserts a line if the stream has no quirk.
    """
    at = random.below(len(chunks))
    if "quirks" not in random.needs and random.extra(0.2, "damaged"):
        return (*chunks[:at], random.pick(*_MALFORMED, *_IGNORED) + "\n\n", *chunks[at:])
    return chunks[:at] if random.chance(0.1) else chunks


def random_answer(
    random: RandomSource,
    *,
    thinking_is_a_quirk: bool = False,
    may_refuse: bool = False,
    may_cut_off: bool = True,
) -> RandomAnswer:
    """Returns a random answer.

    `may_cut_off` says whether one that ends early may stop in the middle of a part.
    """
    random.odd_keys = KEYS  # JavaScript SDKs deliberately refuse keys that reach a prototype.

    def pieces() -> list[str]:
        return random.several(random.text, 1)

    ending: Ending = "normal" if random.chance(0.6) else random.pick("length", "length", "filter", "error")
    thinks = random.extra(0.3, "reasoning", *(["quirks"] if thinking_is_a_quirk else []))
    parts = [AnswerPart("thinking", pieces())] if thinks else []
    if may_refuse and ending == "normal" and random.extra(0.1, "reasoning"):
        parts.append(AnswerPart("refusal", pieces()))
    else:
        count = 0 if ending == "filter" or random.chance(0.3) else random.count(1)
        parts += [AnswerPart("text", pieces())] if not count or random.chance(0.5) else []
        parts += [_call(random, number) for number in range(count)]
    if ending in ("length", "error") and may_cut_off and len((last := parts[-1]).pieces) > 1:
        parts[-1] = last._replace(pieces=last.pieces[: 1 + random.below(len(last.pieces) - 1)])
    elif ending == "length" and parts[-1].kind == "call":
        ending = "normal"  # nothing was cut
    return RandomAnswer(
        parts, ending, "Failed: " + random.text(), random.pick(1, 9, 10, 4096), random.pick(1, 5, 12, 70000)
    )


def _call(random: RandomSource, number: int) -> AnswerPart:
    arguments = random.object()
    id = f"call_{random.pick(*'abz')}{number}"  # so that their order as text is not theirs
    return AnswerPart("call", random.fragments(random.spell(arguments)), id, random.pick(*_NAMES), arguments)


def as_events(answer: RandomAnswer) -> Iterator[Json]:
    """Yields the answer as stream events, for a dialect that has no generator of its own."""
    for part in answer.parts:
        if part.kind == "call":
            index = answer.calls.index(part)
            yield {"type": "ToolCall", "index": index, "id": part.id, "name": part.name}
            yield from ({"type": "PartialJson", "index": index, "partialJson": each} for each in part.pieces)
        else:
            event_type = "Thinking" if part.kind == "thinking" else "DeltaText"
            yield from ({"type": event_type, "text": each} for each in part.pieces)
    if answer.ending == "error":
        yield {"type": "Error", "message": answer.message}
        return
    normal = "tool_calls" if answer.calls else "stop"
    yield {
        "type": "Usage",
        "prompt_tokens": answer.prompt_tokens,
        "completion_tokens": answer.completion_tokens,
    }
    yield {
        "type": "Stop",
        "reason": {"length": "length", "filter": "content_filter"}.get(answer.ending, normal),
    }

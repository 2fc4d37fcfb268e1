"""Whole streams as each vendor sends them. An answer is made up, written in brief, and filled in."""

from collections.abc import Callable, Iterator, Mapping
from itertools import zip_longest
from typing import Literal, NamedTuple

from partial_stream.values import Chunk, Json
from streamcert.cases.case import Case
from streamcert.cases.filling import filled
from streamcert.fuzz.streams.chat import chat_lines
from streamcert.fuzz.streams.material import KEYS, Dice

Ending = Literal["normal", "length", "filter", "error"]
_NAMES = ("find", "find", "get_time", "Write-File2", "f")
_MALFORMED = ('data: {"a":', "data: [1]", "data: null", "data: Bad Gateway", 'data: {"a":NaN}')  # EVENT-13
_IGNORED = (": keep-alive", "retry: 50", "id: 1", "data:", "")  # EVENT-14


class Part(NamedTuple):
    kind: Literal["text", "thinking", "refusal", "call"]
    pieces: list[str]  # of a call, its arguments
    id: str = ""
    name: str = ""
    arguments: Json = None


class Answer(NamedTuple):
    parts: list[Part]  # thinking, then text, then calls
    ending: Ending
    message: str  # of an error
    read: int  # tokens
    written: int

    @property
    def calls(self) -> list[Part]:
        return [part for part in self.parts if part.kind == "call"]


def vendor_case(dice: Dice, suite: str, options: Mapping[str, Json]) -> Case:
    dialect = options.get("from") or options["dialect"]
    dice.odd_keys = KEYS  # SDKs in JavaScript refuse those that reach a prototype, on purpose
    if dialect == "chat":
        chunks = filled(dialect, chat_lines(dice))
    else:
        chunks = _spoiled(dice, filled(dialect, list(_WRITERS[dialect](dice, _answer(dice, dialect)))))
    return Case("fuzz", suite, chunks, options, needs=frozenset(dice.needs))


def _spoiled(dice: Dice, chunks: tuple[Chunk, ...]) -> tuple[Chunk, ...]:
    """Mostly as it is. It may stop short, or have one thing between its events, if it has no quirk."""
    at = dice.below(len(chunks))
    if "quirks" not in dice.needs and dice.extra(0.2, "damaged"):
        return (*chunks[:at], dice.pick(*_MALFORMED, *_IGNORED) + "\n\n", *chunks[at:])
    return chunks[:at] if dice.chance(0.1) else chunks


def _answer(dice: Dice, dialect: str) -> Answer:
    def pieces() -> list[str]:
        return dice.several(dice.text, 1)

    ending: Ending = "normal" if dice.chance(0.6) else dice.pick("length", "length", "filter", "error")
    # OpenAI's own Chat Completions never shows thinking.
    thinks = dice.extra(0.3, "reasoning", *["quirks"] * (dialect == "openai-chat"))
    parts = [Part("thinking", pieces())] * thinks
    if dialect.startswith("openai") and ending == "normal" and dice.extra(0.1, "reasoning"):
        parts.append(Part("refusal", pieces()))
    else:
        count = 0 if ending == "filter" or dice.chance(0.3) else dice.count(1)
        parts += [Part("text", pieces())] * (not count or dice.chance(0.5))
        parts += [_call(dice, number) for number in range(count)]
    if ending in ("length", "error") and dialect != "gemini" and len((last := parts[-1]).pieces) > 1:
        parts[-1] = last._replace(pieces=last.pieces[: 1 + dice.below(len(last.pieces) - 1)])
    elif ending == "length" and parts[-1].kind == "call":
        ending = "normal"  # nothing was cut
    return Answer(
        parts, ending, "Failed: " + dice.text(), dice.pick(1, 9, 10, 4096), dice.pick(1, 5, 12, 70000)
    )


def _call(dice: Dice, number: int) -> Part:
    arguments = dice.object()
    id = f"call_{dice.pick(*'abz')}{number}"  # so that their order as text is not theirs
    return Part("call", dice.fragments(dice.spell(arguments)), id, dice.pick(*_NAMES), arguments)


def _openai_chat(dice: Dice, answer: Answer) -> Iterator[Json]:
    members = {"text": "content", "thinking": "reasoning_content", "refusal": "refusal"}
    for part in answer.parts:
        if part.kind != "call":
            yield from ({"delta": {members[part.kind]: piece}} for piece in part.pieces)
    yield from ({"delta": {"tool_calls": entries}} for entries in _call_entries(dice, answer.calls))
    if answer.ending == "error":
        yield {"error": {"message": answer.message}}
        return
    normal = "tool_calls" if answer.calls else "stop"
    yield {"finish_reason": {"normal": normal, "length": "length", "filter": "content_filter"}[answer.ending]}
    if dice.chance(0.7):
        yield {"usage": {"prompt_tokens": answer.read, "completion_tokens": answer.written}}
    yield "data: [DONE]\n\n"


def _call_entries(dice: Dice, calls: list[Part]) -> list[list[Json]]:
    """The `tool_calls` of each delta: as OpenAI sends them, or with one quirk of a compatible server."""
    has_quirk = calls and "quirks" not in dice.needs and dice.extra(0.5, "quirks")
    quirk = dice.pick("from one", "all zero", "interleaved", "in one delta") if has_quirk else None
    queues = []
    for number, call in enumerate(calls):
        index = {"from one": number + 1, "all zero": 0}.get(str(quirk), number)
        head = {"index": index, "id": call.id, "function": {"name": call.name}}
        queues.append([head, *({"index": index, "function": {"arguments": each}} for each in call.pieces)])
    turns = zip_longest(*queues) if quirk == "interleaved" else queues
    entries = [entry for turn in turns for entry in turn if entry]
    return [entries] if quirk == "in one delta" else [[entry] for entry in entries]


def _openai_responses(dice: Dice, answer: Answer) -> Iterator[Json]:
    yield {"type": "response.created"}
    for part in answer.parts:
        item, subject = {
            "text": ({"type": "message"}, "output_text"),
            "refusal": ({"type": "message"}, "refusal"),
            "thinking": ({"type": "reasoning"}, dice.pick("reasoning_summary_text", "reasoning_text")),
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
    details = {"cached_tokens": dice.below(answer.read)}
    usage = {"input_tokens": answer.read, "input_tokens_details": details, "output_tokens": answer.written}
    if answer.ending == "normal":
        yield {"type": "response.completed", "response": {"usage": usage}}
    elif answer.ending == "error":
        error = {"code": "server_error", "message": answer.message}
        yield dice.pick({"type": "response.failed", "response": {"error": error}}, {"type": "error", **error})
    else:
        why = {"reason": "max_output_tokens" if answer.ending == "length" else "content_filter"}
        yield {"type": "response.incomplete", "response": {"incomplete_details": why, "usage": usage}}


def _anthropic(dice: Dice, answer: Answer) -> Iterator[Json]:
    cached = {
        f"cache_{name}_input_tokens": dice.pick(0, 7, 2000)
        for name in ("creation", "read")
        if dice.chance(0.3)
    }
    yield {
        "type": "message_start",
        "message": {"usage": {"input_tokens": answer.read, **cached, "output_tokens": 1}},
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
            if dice.chance(0.1):
                yield {"type": "ping"}
            yield {"type": "content_block_delta", "delta": delta}
        if part is not answer.parts[-1] or answer.ending != "error":
            yield {"type": "content_block_stop"}
    if answer.ending == "error":
        yield {"type": "error", "error": {"type": "overloaded_error", "message": answer.message}}
        return
    normal = "tool_use" if answer.calls else dice.pick("end_turn", "end_turn", "stop_sequence")
    reason = {"normal": normal, "length": "max_tokens", "filter": "refusal"}[answer.ending]
    delta = {"stop_reason": reason, "stop_sequence": "END" if reason == "stop_sequence" else None}
    yield {"type": "message_delta", "delta": delta, "usage": {"output_tokens": answer.written}}
    yield {"type": "message_stop"}


def _gemini(dice: Dice, answer: Answer) -> Iterator[Json]:
    events: list[Json] = []
    usage = {"promptTokenCount": answer.read, "candidatesTokenCount": answer.written}
    for part in answer.parts:
        if part.kind == "call":
            call = {"name": part.name, "args": part.arguments} | ({"id": part.id} if answer.read % 2 else {})
            if events and dice.chance(0.5):
                events[-1]["parts"].append({"functionCall": call})
            else:
                events.append({"parts": [{"functionCall": call}]})
        elif part.kind == "thinking":
            events += [{"parts": [{"text": piece, "thought": True}]} for piece in part.pieces]
            usage["thoughtsTokenCount"] = dice.pick(3, 100)
        else:
            events += [{"parts": [{"text": piece}]} for piece in part.pieces]
    if dice.chance(0.5):
        events = [event | {"usageMetadata": {"promptTokenCount": answer.read}} for event in events]
    if answer.ending == "error":
        return iter([*events, {"error": {"message": answer.message}}])
    blocked = dice.pick("SAFETY", "RECITATION", "BLOCKLIST", "PROHIBITED_CONTENT", "SPII")
    reason = {"normal": "STOP", "length": "MAX_TOKENS", "filter": blocked}[answer.ending]
    last = events.pop() if answer.ending != "filter" and dice.chance(0.5) else {}
    return iter([*events, last | {"finishReason": reason, "usageMetadata": usage}])


_WRITERS: dict[str, Callable[[Dice, Answer], Iterator[Json]]] = {
    "openai-chat": _openai_chat,
    "openai-responses": _openai_responses,
    "anthropic": _anthropic,
    "gemini": _gemini,
}

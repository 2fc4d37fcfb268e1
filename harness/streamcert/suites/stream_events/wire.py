"""Whether the target's official SDKs can read a stream (TRANS-6, TRANS-7, TRANS-12 to TRANS-17).

The reference's decoders accept much that the SDKs do not, so decoding an output is not enough.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import takewhile

from partial_stream.chat import read_line
from partial_stream.events import NORMAL, Problem
from partial_stream.lines import SSE_LINE_END, JsonLines, LimitError
from partial_stream.providers import decoder
from partial_stream.providers.fields import BrokenStream, Fields, count, load_object, member, objects
from partial_stream.sse import SseDecoder, SseEvent, encode_event
from partial_stream.values import Json, compact
from streamcert.suites.stream_events.answer import Answer, Call

_DONE = "[DONE]"
_MESSAGE_DELTAS = ("output_text.delta", "refusal.delta")


@dataclass
class _Stream:
    text: str
    events: list[tuple[str, Fields]]  # The name and data of each, up to the terminal and without [DONE].
    has_done: bool
    answer: Answer
    source: str | None


def check_wire(dialect: str, text: str, source: str | None = None) -> Problem | None:
    """The first thing in a whole stream that an SDK cannot read. `source` is the dialect it was made from."""
    reader = decoder(dialect)
    answer = Answer([reader.feed(text), reader.end()])
    if reader.problem:
        return Problem(
            "TRANS-12", f"the output is not a well-formed {dialect} stream: {reader.problem.message}"
        )
    if reader.ended_inside_event or (dialect == "chat" and not text.rstrip(" \t").endswith("\n")):
        return Problem("TRANS-12", "the output's last event is not finished")
    try:
        problems = _check_chat(text) if dialect == "chat" else _check_sse(dialect, text, answer, source)
        return next(problems, None)
    except (BrokenStream, LimitError) as error:  # In a place that the decoder does not read.
        return Problem("TRANS-12", f"the output is not a well-formed {dialect} stream: {error}")


def _check_chat(text: str) -> Iterator[Problem]:
    if any(read_line(line).error for line in list(JsonLines().feed(text))[:-1]):
        yield Problem("TRANS-12", "a line follows the error")


def _check_sse(dialect: str, text: str, answer: Answer, source: str | None) -> Iterator[Problem]:
    events = [event for event in SseDecoder().feed(text) if event["data"].strip()]
    read = _up_to_terminal(dialect, events)
    if not all(_may_follow_terminal(event, answer) for event in events[len(read) :]):
        yield Problem("TRANS-12", "an event follows the terminal")
    data = [(event["event"], load_object(event["data"])) for event in read if event["data"].strip() != _DONE]
    yield from _CHECKS[dialect](_Stream(text, data, len(data) < len(read), answer, source))


def _up_to_terminal(dialect: str, events: list[SseEvent]) -> list[SseEvent]:
    reader = decoder(dialect)
    read = []
    for event in takewhile(lambda _: not reader.over, events):
        reader.feed(encode_event(event["data"], event["event"]))
        read.append(event)
    return read


def _may_follow_terminal(event: SseEvent, answer: Answer) -> bool:
    if event["data"].strip() == _DONE:
        return True
    return answer.ending == "Error" and load_object(event["data"]).get("type") == "response.failed"


def _first(alternatives: list[Fields]) -> list[Fields]:
    return [alternative for alternative in alternatives if not alternative.get("index")]


def _check_openai_chat(stream: _Stream) -> Iterator[Problem]:
    chunks = [chunk for _, chunk in stream.events if not chunk.get("error")]
    choices = [choice for chunk in chunks for choice in _first(objects(chunk, "choices"))]
    deltas = [member(choice, "delta", dict) for choice in choices]
    entries = [entry for delta in deltas for entry in objects(delta, "tool_calls")]
    if any(chunk.get("choices") and chunk.get("object") != "chat.completion.chunk" for chunk in chunks):
        yield Problem("TRANS-13", 'a chunk lacks object: "chat.completion.chunk"')
    if any(choice.get("index") is None for choice in choices):
        yield Problem("TRANS-13", "a choice has no index")
    if any(isinstance(delta.get("content"), list) for delta in deltas):
        yield Problem("TRANS-13", "content is not a string")
    yield from _check_entries(entries)
    if stream.answer.ending == "Error":
        return
    if not any(delta.get("role") for delta in deltas):
        yield Problem("TRANS-13", "no delta has a role")
    if not any(choice.get("finish_reason") for choice in choices):
        yield Problem("TRANS-13", "there is no finish_reason")
    if not stream.has_done:
        yield Problem("TRANS-13", "there is no [DONE]")
    if any(stream.answer.usage) and not chunks[-1].get("usage"):
        yield Problem("TRANS-13", "the usage is not in the last chunk, where the SDK takes it from")
    with_arguments = {entry["index"] for entry in entries if member(entry, "function", dict).get("arguments")}
    if stream.answer.ending in NORMAL and any(entry["index"] not in with_arguments for entry in entries):
        yield Problem("TRANS-17", "a complete call has empty text for arguments, not {}")


def _check_entries(entries: list[Fields]) -> Iterator[Problem]:
    calls = 0
    for entry in entries:
        index, function = entry.get("index"), member(entry, "function", dict)
        if index is None or index > calls:
            yield Problem("TRANS-13", f"a call has the index {compact(index)}, but {calls} is next")
        elif index == calls:
            calls += 1
            if not (entry.get("id") and entry.get("type") == "function" and function.get("name")):
                yield Problem("TRANS-13", "the first entry of a call lacks its id, type or name")
        elif entry.get("id") or function.get("name"):
            yield Problem(
                "TRANS-13", "a later entry of a call has an id or name, which the SDK joins to the first"
            )
        if isinstance(function.get("arguments"), dict):
            yield Problem("TRANS-13", "arguments is not a string")


def _check_responses(stream: _Stream) -> Iterator[Problem]:
    events = [event for _, event in stream.events if not event.get("error") and event.get("type") != "error"]
    if not all(event.get("type") for event in events):
        yield Problem("TRANS-14", "an event has no type")
    if events and events[0]["type"] not in ("response.created", "response.failed"):
        yield Problem("TRANS-14", "the first event is not response.created")
    ids = {compact(member(event, "response", dict).get("id")) for event in events if "response" in event}
    if len(ids) > 1:
        yield Problem("TRANS-14", "the response's id changes")
    yield from _check_items(events, stream.answer.ending in NORMAL)
    if stream.answer.ending != "Error":
        yield from _check_final_output(events[-1], stream.answer)


def _check_items(events: list[Fields], ends_normally: bool) -> Iterator[Problem]:
    # By output_index: the type of each item, and those of its parts.
    items: dict[int | None, tuple[Json, list[Json]]] = {}
    done = set()
    for event in events:
        kind, place = event["type"].removeprefix("response."), count(event, "output_index")
        if kind == "output_item.added":
            item = member(event, "item", dict)
            if place != len(items):
                yield Problem("TRANS-14", f"an item has the output_index {place}, but {len(items)} is next")
            if item.get("type") == "function_call" and not item.get("call_id"):
                yield Problem("TRANS-14", "a call has no call_id")
            items[place] = item.get("type"), [part.get("type") for part in objects(item, "content")]
        elif kind == "output_item.done":
            done.add(place)
        elif kind in ("content_part.added", "function_call_arguments.delta", *_MESSAGE_DELTAS):
            if place not in items or (kind in _MESSAGE_DELTAS and items[place][0] != "message"):
                yield Problem("TRANS-14", f"{kind} is for an item that has not been added")
            parts = items[place][1]
            if kind == "content_part.added":
                parts.append(member(event, "part", dict).get("type"))
            elif kind in _MESSAGE_DELTAS and _part_at(parts, event) != kind.removesuffix(".delta"):
                yield Problem("TRANS-14", f"{kind} is for a content part that has not been added")
    if ends_normally and not done.issuperset(items):
        yield Problem("TRANS-14", "an item never gets its output_item.done")


def _part_at(parts: list[Json], event: Fields) -> Json:
    position = count(event, "content_index")
    return parts[position] if position is not None and position < len(parts) else None


def _check_final_output(terminal: Fields, streamed: Answer) -> Iterator[Problem]:
    """The SDK builds its result from the terminal alone."""
    output = objects(member(terminal, "response", dict), "output")
    calls = [item for item in output if item.get("type") == "function_call"]
    if streamed.ending in NORMAL and not all(call.get("arguments") for call in calls):
        yield Problem("TRANS-17", "a complete call has empty text for arguments, not {}")
    read = [item for item in output if item.get("type") in ("message", "function_call")]
    terminal = terminal | {"response": member(terminal, "response", dict) | {"output": read}}
    final = Answer([decoder("openai-responses").feed(encode_event(compact(terminal)))])
    if final.texts["DeltaText"].whole != streamed.texts["DeltaText"].whole:
        yield Problem("TRANS-14", "the terminal's response.output does not repeat the text")
    if len(final.calls) != len(streamed.calls) or not all(map(_is_same_call, final.calls, streamed.calls)):
        yield Problem("TRANS-14", "the terminal's response.output does not repeat the calls")


def _is_same_call(one: Call, other: Call) -> bool:
    return (one.id, one.name) == (other.id, other.name) and one.arguments.means(other.arguments)


def _check_anthropic(stream: _Stream) -> Iterator[Problem]:
    if any(name != event.get("type") for name, event in stream.events):
        yield Problem("TRANS-15", "an event lacks the event: line that names its type, so the SDK skips it")
    starts = [member(event, "message", dict) for name, event in stream.events if name == "message_start"]
    deltas = [event for name, event in stream.events if name == "message_delta"]
    if any(start.get("content") is None or start.get("usage") is None for start in starts):
        yield Problem("TRANS-15", "message_start lacks content or usage")
    if any(delta.get("usage") is None for delta in deltas):
        yield Problem("TRANS-15", "message_delta lacks usage")
    yield from _check_blocks(stream, first=sum(len(start["content"]) for start in starts))
    outcomes = starts + [member(delta, "delta", dict) for delta in deltas]
    if stream.answer.ending != "Error" and not any(outcome.get("stop_reason") for outcome in outcomes):
        yield Problem("TRANS-15", "there is no stop_reason")


def _check_blocks(stream: _Stream, first: int) -> Iterator[Problem]:
    following, is_open = first, False
    for name, event in stream.events:
        if name == "content_block_start":
            index, block = event.get("index"), member(event, "content_block", dict)
            if is_open:
                yield Problem("TRANS-6", f"block {compact(index)} starts while block {following - 1} is open")
            if index != following:
                yield Problem("TRANS-15", f"a block has the index {compact(index)}, but {following} is next")
            if block.get("type") == "tool_use" and not block.get("id"):
                yield Problem("TRANS-15", "a tool_use block has no id")
            following, is_open = following + 1, True
        elif name == "content_block_stop":
            is_open = False
    if is_open and stream.answer.ending in NORMAL:
        yield Problem("TRANS-15", f"block {following - 1} is never stopped")


def _check_gemini(stream: _Stream) -> Iterator[Problem]:
    lines = takewhile(lambda line: not line.startswith("{"), SSE_LINE_END.split(stream.text))
    for line in lines:
        if line and (not line.startswith("data: ") or line[6:].strip() == _DONE):
            yield Problem("TRANS-16", f"the SDK cannot read the line {line[:40]!r}")
    for _, event in stream.events:
        if event.get("error") and next(iter(event)) != "error":
            yield Problem("TRANS-16", "error is not the first member of its event, so the SDK misses it")
        for candidate in _first(objects(event, "candidates")):
            for part in objects(member(candidate, "content", dict), "parts"):
                call = member(part, "functionCall", dict)
                if isinstance(call.get("args"), str):
                    yield Problem("TRANS-7", "args is a string, which the SDK rejects")
                is_in_pieces = call.get("partialArgs") or call.get("willContinue")
                if is_in_pieces and stream.source not in (None, "gemini"):
                    yield Problem("TRANS-7", "a call comes in pieces, which the SDK does not assemble")


# Each is read only as far as its first problem, so a later test may rely on an earlier one.
_CHECKS: dict[str, Callable[[_Stream], Iterator[Problem]]] = {
    "openai-chat": _check_openai_chat,
    "openai-responses": _check_responses,
    "anthropic": _check_anthropic,
    "gemini": _check_gemini,
}

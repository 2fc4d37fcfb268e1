"""Anthropic Messages (ANTH-1 to ANTH-9, TRANS-6, TRANS-15)."""

import itertools
from collections import deque
from dataclasses import dataclass, field

from partial_stream.events import Marks, Reason, TextType
from partial_stream.providers.decoding import SseDialectDecoder
from partial_stream.providers.encoding import MODEL, Call, Encoder
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    count,
    counts,
    load_object,
    member,
    objects,
    present,
    raise_any_error,
    too_early,
)
from partial_stream.values import compact

_WORDS: dict[Reason, str] = {
    "stop": "end_turn",
    "tool_calls": "tool_use",
    "length": "max_tokens",
    "content_filter": "refusal",
}
_REASONS: dict[str, Reason] = {
    **{word: reason for reason, word in _WORDS.items()},
    "stop_sequence": "stop",
    "model_context_window_exceeded": "length",
}
_INPUT_COUNTS = ("input_tokens", "cache_creation_input_tokens", "cache_read_input_tokens")
_TEXT_BLOCKS: dict[str, TextType] = {"text": "DeltaText", "thinking": "Thinking"}
# For each type of block: the type of its deltas, and their field.
_DELTAS = {
    "text": ("text_delta", "text"),
    "thinking": ("thinking_delta", "thinking"),
    "tool_use": ("input_json_delta", "partial_json"),
}
_BLOCK_EVENTS = ("content_block_start", "content_block_delta", "content_block_stop")


@dataclass
class _OpenBlock:
    type: str
    number: int  # The wire may use an index again.
    call: int | None = None


class AnthropicDecoder(SseDialectDecoder):
    dialect = "anthropic"

    def __init__(self) -> None:
        super().__init__()
        self._started = False
        self._numbers = itertools.count()
        self._blocks: dict[int | None, _OpenBlock] = {}
        self._counts: dict[str, int] = {}

    def _read(self, name: str, data: str) -> None:
        event = load_object(data)
        kind = member(event, "type", str) or name
        raise_any_error(event)
        if kind == "message_start":
            self._start_message(member(event, "message", dict))
        elif not self._started and kind in (*_BLOCK_EVENTS, "message_delta", "message_stop"):
            raise BrokenStream(f"{kind} comes before message_start", "ANTH-9")
        elif kind in _BLOCK_EVENTS:
            self._read_block_event(kind, count(event, "index"), event)
        elif kind == "message_delta":
            self._read_outcome(member(event, "delta", dict), member(event, "usage", dict))
        elif kind == "message_stop":
            self._stop(self.reason)

    def _input_ended(self) -> None:
        raise too_early("message_stop")

    def _start_message(self, message: Fields) -> None:
        if self._started:
            raise BrokenStream("there is a second message_start", "ANTH-9")
        self._started = True
        self._read_outcome(message, member(message, "usage", dict))
        for block in objects(message, "content"):
            self._stop_block(self._start_block(block))

    def _read_outcome(self, fields: Fields, usage: Fields) -> None:
        self._set_reason(member(fields, "stop_reason", str), _REASONS)
        self.left_out.add(*present(fields, "container", "stop_details", "stop_sequence"))
        self._counts |= counts(usage, *_INPUT_COUNTS, "output_tokens")
        if self._counts:
            read = sum(self._counts.get(name, 0) for name in _INPUT_COUNTS)
            self._set_usage(read, self._counts.get("output_tokens", 0))

    def _read_block_event(self, kind: str, index: int | None, event: Fields) -> None:
        is_open = index in self._blocks
        if is_open == (kind == "content_block_start"):
            raise BrokenStream(
                f"{kind} is for block {index}, which is {'open' if is_open else 'not open'}", "ANTH-9"
            )
        if kind == "content_block_start":
            self._blocks[index] = self._start_block(member(event, "content_block", dict))
        elif kind == "content_block_delta":
            self._read_delta(self._blocks[index], member(event, "delta", dict))
        else:
            self._stop_block(self._blocks.pop(index))

    def _start_block(self, start: Fields) -> _OpenBlock:
        block = _OpenBlock(member(start, "type", str), next(self._numbers))
        if block.type == "text":
            self._text("DeltaText", member(start, "text", str), "", present(start, "citations"), block.number)
        elif block.type == "thinking":
            text, signature = member(start, "thinking", str), member(start, "signature", str)
            self._text("Thinking", text, signature, block=block.number)
        elif block.type == "redacted_thinking":
            self._text("Thinking", "", member(start, "data", str), {block.type: True}, block.number)
        elif block.type == "tool_use":
            block.call = self._start_call(start)
        else:
            self._text("DeltaText", "", native={"block": start}, block=block.number)
        return block

    def _start_call(self, start: Fields) -> int:
        whole, native = member(start, "input", dict), present(start, "toolset_name", "caller")
        if native.get("caller") == {"type": "direct"}:  # As every call is, unless it says otherwise.
            del native["caller"]
        call = self._begin_call(member(start, "id", str), member(start, "name", str), native=native)
        if whole:
            self._held[call] = compact(whole)  # ANTH-4
        return call

    def _read_delta(self, block: _OpenBlock, delta: Fields) -> None:
        kind = delta.get("type")
        if block.type not in (*_DELTAS, "redacted_thinking"):
            self._text("DeltaText", "", native={"delta": delta}, block=block.number)
        elif (block.type, kind) == ("thinking", "signature_delta"):
            self._text("Thinking", "", member(delta, "signature", str), block=block.number)
        elif (block.type, kind) == ("text", "citations_delta"):
            self._text("DeltaText", "", "", {"citations": [member(delta, "citation", dict)]}, block.number)
        elif block.type not in _DELTAS or kind != _DELTAS[block.type][0]:
            self.left_out.add(f"{kind} in a {block.type} block")
        elif block.call is not None:
            self._arguments(block.call, member(delta, "partial_json", str))
        else:
            self._text(_TEXT_BLOCKS[block.type], member(delta, block.type, str), block=block.number)

    def _stop_block(self, block: _OpenBlock) -> None:
        if block.call is not None:
            self._whole_arguments(block.call)


@dataclass
class _Block:
    start: Fields
    call: Call | None = None
    unwritten: list[Fields] = field(default_factory=list)  # Deltas.
    is_signed: bool = False


class AnthropicEncoder(Encoder):
    """Blocks wait in a queue, and only the first is open (TRANS-6)."""

    dialect = "anthropic"

    def __init__(self) -> None:
        super().__init__()
        self._queue: deque[_Block] = deque()
        self._call_blocks: list[_Block] = []
        self._index = 0  # That of the first block in the queue.

    def _event(self, name: str, **fields: object) -> None:
        self._send({"type": name} | fields, name)

    def _start(self) -> None:
        message = {
            **{"id": "msg_0", "type": "message", "role": "assistant", "model": MODEL, "content": []},
            **{"stop_reason": None, "stop_sequence": None, "usage": {"input_tokens": 0, "output_tokens": 0}},
        }
        self._event("message_start", message=message)

    def _text(self, kind: TextType, text: str, marks: Marks) -> None:
        native = marks.native
        if kind == "Refusal":
            self.left_out.add("the text of a refusal")
        elif native.get("redacted_thinking"):
            self._enqueue(_Block({"type": "redacted_thinking", "data": self._keep(marks.signature)}))
        elif "block" in native:
            self._keep(compact(native) if self._is_waiting() else "")
            self._enqueue(_Block(member(native, "block", dict)))
        elif "delta" not in native:
            self._write_text("thinking" if kind == "Thinking" else "text", text, marks)
        elif self._queue and self._queue[-1].start.get("type") not in tuple(_DELTAS):
            self._add_delta(self._queue[-1], member(native, "delta", dict))
        else:
            self.left_out.add("a delta of a block that another had interrupted")

    def _write_text(self, name: str, text: str, marks: Marks) -> None:
        last = self._queue[-1] if self._queue else None
        if (
            not last
            or last.start.get("type") != name
            or marks.native.get("begins")
            or (last.is_signed and text)
        ):
            last = _Block({"type": name, name: ""} | ({"signature": ""} if name == "thinking" else {}))
            self._enqueue(last)
        for citation in objects(marks.native, "citations"):
            self._add_delta(last, {"type": "citations_delta", "citation": citation})
        if text:
            self._add_delta(last, {"type": f"{name}_delta", name: text})
        if marks.signature:
            last.is_signed = True
            self._add_delta(last, {"type": "signature_delta", "signature": marks.signature})

    def _call(self, index: int, call: Call) -> None:
        start = {"type": "tool_use", "id": call.id, "name": call.name, "input": {}}
        self._call_blocks.append(_Block(start | present(call.marks.native, "toolset_name", "caller"), call))
        self._enqueue(self._call_blocks[index])

    def _arguments(self, index: int, text: str) -> None:
        self._add_delta(self._call_blocks[index], {"type": "input_json_delta", "partial_json": text})

    def _is_waiting(self) -> bool:
        """Whether the open block keeps those behind it waiting."""
        call = self._queue[0].call if self._queue else None
        return call is not None and call.value is None

    def _add_delta(self, block: _Block, delta: Fields) -> None:
        if block is not self._queue[0] and not block.call:  # A call's text has been counted.
            self._keep(compact(delta))
        block.unwritten.append(delta)
        self._advance()

    def _stop(self, reason: Reason) -> None:
        self._advance(force=True)
        # Stopping the block of a call that was cut before its first argument would give it `{}`.
        if self._queue and (self._queue[0].call is None or self._queue[0].call.pieces):
            self._stop_block()
        read, written = self._tokens()
        # The one word for `other` is pause_turn, which asks the client to go on. So it is never made up.
        word = _WORDS.get(self._reason_without_refusal(reason)) or self._word or "max_tokens"
        delta = {"stop_reason": word, "stop_sequence": None}
        self._event("message_delta", delta=delta, usage={"input_tokens": read, "output_tokens": written})
        self._event("message_stop")

    def _error(self, message: str) -> None:
        self._advance(force=True)
        self._event("error", error={"type": "api_error", "message": message})

    def _enqueue(self, block: _Block) -> None:
        self._queue.append(block)
        if len(self._queue) == 1:
            self._start_block()
        self._advance()

    def _advance(self, force: bool = False) -> None:
        """Writes what the open block has, and moves on to the next for as long as that is safe."""
        while self._queue:
            block = self._queue[0]
            if block.unwritten:
                self._write_delta(block)
            if len(self._queue) == 1 or (self._is_waiting() and not force):
                return
            self._stop_block()
            self._start_block()

    def _write_delta(self, block: _Block) -> None:
        for delta in block.unwritten:
            self._event("content_block_delta", index=self._index, delta=delta)
        block.unwritten.clear()

    def _start_block(self) -> None:
        self._event("content_block_start", index=self._index, content_block=self._queue[0].start)

    def _stop_block(self) -> None:
        if call := self._queue.popleft().call:
            call.closed = True
        self._event("content_block_stop", index=self._index)
        self._index += 1

"""Anthropic Messages (ANTH-1 to ANTH-9, TRANS-6, TRANS-15)."""

from collections import deque
from dataclasses import dataclass, field

from partial_stream.events import Reason, TextType
from partial_stream.providers.decoding import SseDialectDecoder
from partial_stream.providers.encoding import MODEL, Call, Encoder
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    ProviderError,
    count,
    counts,
    load_object,
    member,
    objects,
    too_early,
)
from partial_stream.values import compact

_WORDS: dict[Reason, str] = {
    "stop": "end_turn",
    "tool_calls": "tool_use",
    "length": "max_tokens",
    "content_filter": "refusal",
    "other": "pause_turn",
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
    type: str  # Empty if its deltas are ignored.
    call: int | None = None


class AnthropicDecoder(SseDialectDecoder):
    def __init__(self) -> None:
        super().__init__()
        self._started = False
        self._blocks: dict[int | None, _OpenBlock] = {}
        self._counts: dict[str, int] = {}

    def _read(self, name: str, data: str) -> None:
        event = load_object(data)
        kind = member(event, "type", str) or name
        if kind == "error":
            raise ProviderError(event.get("error") or event)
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
        if word := member(fields, "stop_reason", str):
            self.reason = _REASONS.get(word, "other")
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

    def _start_block(self, block: Fields) -> _OpenBlock:
        kind = member(block, "type", str)
        if kind in _TEXT_BLOCKS:
            self._text(_TEXT_BLOCKS[kind], member(block, kind, str))
            return _OpenBlock(kind)
        if kind != "tool_use":
            return _OpenBlock("")
        whole = member(block, "input", dict)
        call = self._begin_call(member(block, "id", str), member(block, "name", str))
        self._arguments(call, compact(whole) if whole else "")  # ANTH-4
        return _OpenBlock("" if whole else kind, call)

    def _read_delta(self, block: _OpenBlock, delta: Fields) -> None:
        if block.type and delta.get("type") == _DELTAS[block.type][0]:
            text = member(delta, _DELTAS[block.type][1], str)
            if block.call is None:
                self._text(_TEXT_BLOCKS[block.type], text)
            else:
                self._arguments(block.call, text)

    def _stop_block(self, block: _OpenBlock) -> None:
        if block.call is not None:
            self._whole_arguments(block.call)


@dataclass
class _Block:
    start: Fields
    call: Call | None = None
    unwritten: list[str] = field(default_factory=list)


class AnthropicEncoder(Encoder):
    """Blocks wait in a queue, and only the first is open (TRANS-6)."""

    def __init__(self) -> None:
        super().__init__()
        self._queue: deque[_Block] = deque()
        self._calls: list[tuple[_Block, Call]] = []
        self._index = 0  # That of the first block in the queue.

    def _event(self, name: str, **fields: object) -> None:
        self._send({"type": name} | fields, name)

    def _start(self) -> None:
        message = {
            **{"id": "msg_0", "type": "message", "role": "assistant", "model": MODEL, "content": []},
            **{"stop_reason": None, "stop_sequence": None, "usage": {"input_tokens": 0, "output_tokens": 0}},
        }
        self._event("message_start", message=message)

    def _text(self, kind: TextType, text: str) -> None:
        if kind == "Refusal":
            return
        start = {"type": "text", "text": ""}
        if kind == "Thinking":
            start = {"type": "thinking", "thinking": "", "signature": ""}
        if not self._queue or self._queue[-1].start != start:
            self._enqueue(_Block(start))
        self._queue[-1].unwritten.append(self._keep(text) if len(self._queue) > 1 else text)
        self._advance()

    def _call(self, index: int, id: str, name: str) -> None:
        call = Call(self._keep(id), self._keep(name))
        block = _Block({"type": "tool_use", "id": id, "name": name, "input": {}}, call)
        self._calls.append((block, call))
        self._enqueue(block)

    def _arguments(self, index: int, text: str) -> None:
        block, call = self._calls[index]
        call.add(self._keep(text))
        if not call.closed:
            block.unwritten.append(text)
            self._advance()

    def _stop(self, reason: Reason) -> None:
        self._advance(force=True)
        # Stopping the block of a call that was cut before its first argument would give it `{}`.
        if self._queue and (self._queue[0].call is None or self._queue[0].call.pieces):
            self._stop_block()
        read, written = self._tokens()
        delta = {"stop_reason": _WORDS[self._reason_without_refusal(reason)], "stop_sequence": None}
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
            if len(self._queue) == 1 or (block.call and block.call.value is None and not force):
                return
            self._stop_block()
            self._start_block()

    def _write_delta(self, block: _Block) -> None:
        kind, name = _DELTAS[block.start["type"]]
        delta = {"type": kind, name: "".join(block.unwritten)}
        self._event("content_block_delta", index=self._index, delta=delta)
        block.unwritten.clear()

    def _start_block(self) -> None:
        self._event("content_block_start", index=self._index, content_block=self._queue[0].start)

    def _stop_block(self) -> None:
        if call := self._queue.popleft().call:
            call.closed = True
        self._event("content_block_stop", index=self._index)
        self._index += 1

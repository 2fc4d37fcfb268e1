"""OpenAI Chat Completions, and the servers that imitate it (OAI-1 to OAI-8, TRANS-13)."""

from dataclasses import dataclass, field

from partial_stream.events import Reason, TextType
from partial_stream.providers.decoding import SseDialectDecoder
from partial_stream.providers.encoding import MODEL, Encoder
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    ProviderError,
    count,
    load_object,
    member,
    objects,
    raise_any_error,
    too_early,
)
from partial_stream.sse import encode_event
from partial_stream.values import compact

_REASONS: dict[str, Reason] = {
    "stop": "stop",
    "tool_calls": "tool_calls",
    "function_call": "tool_calls",
    "length": "length",
    "content_filter": "content_filter",
}
_TEXT_FIELDS = {"DeltaText": "content", "Thinking": "reasoning_content", "Refusal": "refusal"}


@dataclass
class _WireCall:
    id: str = ""
    name: str = ""
    index: int = -1  # Its index among the events, once it has a name.
    early: list[str] = field(default_factory=list)


class OpenAiChatDecoder(SseDialectDecoder):
    def __init__(self) -> None:
        super().__init__()
        self._calls: list[_WireCall] = []
        self._by_index: dict[int, _WireCall] = {}
        self._by_id: dict[str, _WireCall] = {}

    def _read(self, name: str, data: str) -> None:
        if data.strip() == "[DONE]":
            return self._done()
        chunk = load_object(data)
        self._read_usage(member(chunk, "usage", dict), "prompt_tokens", "completion_tokens")
        raise_any_error(chunk)
        if name == "error":
            raise ProviderError(chunk)
        for choice in objects(chunk, "choices"):
            if not count(choice, "index"):
                self._read_delta(member(choice, "delta", dict))
                self._read_finish(choice)

    def _input_ended(self) -> None:
        if self.reason is None:
            raise too_early("a finish_reason or [DONE]")
        self._done()

    def _done(self) -> None:
        if not all(call.name for call in self._calls):
            raise BrokenStream("a call never got a name", "OAI-5")
        self._stop(self.reason)

    def _read_finish(self, choice: Fields) -> None:
        word = member(choice, "finish_reason", str)
        if word == "error":
            raise ProviderError(choice.get("error") or "the provider finished with the reason error")
        if word:
            self.reason = _REASONS.get(word, "other")

    def _read_delta(self, delta: Fields) -> None:
        self._text("Thinking", member(delta, "reasoning_content", str) or member(delta, "reasoning", str))
        if isinstance(delta.get("content"), list):
            self._read_parts(objects(delta, "content"), "DeltaText")
        else:
            self._text("DeltaText", member(delta, "content", str))
        self._text("Refusal", member(delta, "refusal", str))
        for entry in objects(delta, "tool_calls"):
            self._read_entry(entry)
        if function := member(delta, "function_call", dict):
            self._read_entry({"function": function})

    def _read_parts(self, parts: list[Fields], kind: TextType) -> None:
        for part in parts:
            if part.get("type") == "text":
                self._text(kind, member(part, "text", str))
            elif part.get("type") == "thinking":
                self._read_parts(objects(part, "thinking"), "Thinking")

    def _read_entry(self, entry: Fields) -> None:
        function = member(entry, "function", dict)
        id, name = member(entry, "id", str), member(function, "name", str)
        value = function.get("arguments")
        text = compact(value) if isinstance(value, dict) else member(function, "arguments", str)
        call = self._call_of(count(entry, "index"), id, name)
        if call.name:
            if name not in ("", call.name):
                raise BrokenStream(f"the call {call.name!r} is renamed {name!r}", "OAI-5")
            return self._arguments(call.index, text)
        if id and not call.id:
            call.id, self._by_id[id] = id, call
        call.early.append(text)
        if name:
            call.name, call.index = name, self._begin_call(call.id, name)
            self._arguments(call.index, "".join(call.early))

    def _call_of(self, index: int | None, id: str, name: str) -> _WireCall:
        """OAI-4."""
        if index is None:
            call = self._by_id.get(id) or (self._calls[-1] if self._calls and not name else None)
        else:
            call = self._by_index.get(index)
            if call and (call.id or call.name) and name and id not in ("", call.id):
                call = None
        if call is None:
            call = _WireCall()
            self._calls.append(call)
            if index is not None:
                self._by_index[index] = call
        return call


class OpenAiChatEncoder(Encoder):
    def _chunk(self, **fields: object) -> None:
        self._send(
            {"id": "chatcmpl-0", "object": "chat.completion.chunk", "created": 0, "model": MODEL} | fields
        )

    def _delta(self, delta: Fields, finish: str | None = None) -> None:
        self._chunk(choices=[{"index": 0, "delta": delta, "finish_reason": finish}])

    def _start(self) -> None:
        self._delta({"role": "assistant"})

    def _text(self, kind: TextType, text: str) -> None:
        self._delta({_TEXT_FIELDS[kind]: text})

    def _call(self, index: int, id: str, name: str) -> None:
        function = {"name": name, "arguments": ""}
        self._delta({"tool_calls": [{"index": index, "id": id, "type": "function", "function": function}]})

    def _arguments(self, index: int, text: str) -> None:
        self._delta({"tool_calls": [{"index": index, "function": {"arguments": text}}]})

    def _stop(self, reason: Reason) -> None:
        # There is no word for `other`. Of those that there are, `length` says that the answer is unfinished.
        self._delta({}, "length" if reason == "other" else reason)
        self._write_usage()
        self._output.append(encode_event("[DONE]"))

    def _error(self, message: str) -> None:
        self._write_usage()
        self._send({"error": {"message": message, "type": "server_error", "param": None, "code": None}})

    def _write_usage(self) -> None:
        if self._usage:
            read, written = self._tokens()
            usage = {"prompt_tokens": read, "completion_tokens": written, "total_tokens": read + written}
            self._chunk(choices=[], usage=usage)

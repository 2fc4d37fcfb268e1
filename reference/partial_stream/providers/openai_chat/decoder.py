"""Reads OpenAI Chat Completions, and the servers that imitate it."""

from dataclasses import dataclass, field

from partial_stream.events import CallKind, Reason, TextType
from partial_stream.lines import LimitError
from partial_stream.providers.decoding import PLACEHOLDER, SseDialectDecoder
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    ProviderError,
    count,
    load_object,
    member,
    objects,
    present,
    raise_any_error,
    too_early,
    value_at,
)
from partial_stream.providers.openai_chat.words import KEPT_OF_CHUNK, KEPT_OF_DELTA
from partial_stream.providers.openai_usage import read_usage
from partial_stream.providers.transcript import Transcript
from partial_stream.values import Json, compact

_REASONS: dict[str, Reason] = {
    "stop": "stop",
    "tool_calls": "tool_calls",
    "function_call": "tool_calls",
    "length": "length",
    "content_filter": "content_filter",
}
_LONGEST_NAME = 4096


@dataclass
class _WireCall:
    id: str = ""
    name: str = ""
    kind: CallKind | None = None
    native: Fields = field(default_factory=dict)
    index: int = -1  # Its index among the events, once it has been given.
    early: list[str] = field(default_factory=list)


def _text_at(value: Json, *names: str) -> str:
    return found if isinstance(found := value_at(value, *names), str) else ""


def _thought_signature(fields: Fields) -> str:
    """Where Gemini puts it when it speaks this dialect."""
    return _text_at(fields, "extra_content", "google", "thought_signature")


class OpenAiChatDecoder(SseDialectDecoder):
    dialect = "openai-chat"

    def __init__(self) -> None:
        super().__init__()
        self._calls: list[_WireCall] = []
        self._by_index: dict[int, _WireCall] = {}
        self._by_id: dict[str, _WireCall] = {}
        self._waiting: _WireCall | None = None  # It has a name, but more of that, or its id, may come.
        self._has_choices: bool | None = None  # None before the first event.
        self._reasoning = Transcript()
        self._repeated = 0  # How much of that `reasoning_details` has said again.
        self._of_chunk: Fields = {}

    def _read(self, name: str, data: str) -> None:
        if data.strip() == "[DONE]":
            return self._done()
        chunk = load_object(data)
        choices = [choice for choice in objects(chunk, "choices") if not count(choice, "index")]
        self._has_choices = self._has_choices or chunk.get("choices") is not None
        for holder in (*choices, chunk.get("x_groq")):
            if isinstance(usage := value_at(holder, "usage"), dict):
                self._read_usage(usage)
        self._read_usage(member(chunk, "usage", dict))
        self._raise_any_error(chunk, choices)
        if not chunk.keys() & {"choices", "usage", "x_groq", "object", "type"} and chunk:
            self.left_out.add("an event that is no chunk")
        if len(choices) < len(chunk.get("choices") or ()):
            self.left_out.add("further choices")
        if (kept := present(chunk, *KEPT_OF_CHUNK)) and kept != self._of_chunk:
            self._of_chunk = kept
            self._text("DeltaText", "", native=kept)
        for choice in choices:
            self._read_choice(choice)

    def _read_usage(self, usage: Fields) -> None:
        if found := read_usage(usage, "prompt", "completion") or read_usage(usage, "input", "output"):
            self._set_usage(*found)

    def _raise_any_error(self, chunk: Fields, choices: list[Fields]) -> None:
        """OAI-8."""
        raise_any_error(chunk)
        for holder in (chunk.get("x_groq"), *choices, *(choice.get("delta") for choice in choices)):
            if error := value_at(holder, "error"):
                raise ProviderError(error)
        if value_at(chunk, "base_resp", "status_code"):
            raise ProviderError(chunk["base_resp"])

    def _input_ended(self) -> None:
        if self.reason is None:
            raise too_early("a finish_reason or [DONE]")
        self._done()

    def _done(self) -> None:
        if self._has_choices is False:
            raise BrokenStream("none of its events has choices, so none is a chunk", "OAI-6")
        if not all(call.name for call in self._calls):
            raise BrokenStream("a call never got a name", "OAI-5")
        self._stop(self.reason)

    def _read_choice(self, choice: Fields) -> None:
        """OAI-1, OAI-10."""
        if choice.get("delta") is not None:
            self._read_delta(member(choice, "delta", dict))
        elif choice.get("message") is None:
            self._text("DeltaText", member(choice, "text", str))
        elif self._last_text or self._calls:
            self.left_out.add("a whole message that follows other text or calls")
        else:
            self._read_delta(member(choice, "message", dict))
        if value_at(choice, "logprobs", "content"):
            self.left_out.add("logprobs")
        self._read_finish(choice)

    def _read_finish(self, choice: Fields) -> None:
        if word := member(choice, "finish_reason", str):
            self._set_reason(word, _REASONS)
            self._give_waiting_call()

    def _read_delta(self, delta: Fields) -> None:
        if present(delta, "content", "refusal", "reasoning", "reasoning_content", "reasoning_details"):
            self._give_waiting_call()  # So that it stays before the text.
        self._read_thinking(delta)
        if isinstance(delta.get("content"), list):
            self._read_parts(objects(delta, "content"), "DeltaText")
        else:
            self._text("DeltaText", member(delta, "content", str))
        self._text("Refusal", member(delta, "refusal", str))
        if audio := member(delta, "audio", dict):
            transcript = "" if delta.get("content") else member(audio, "transcript", str)
            self._text("DeltaText", transcript, native={"audio": audio})
        if kept := present(delta, *KEPT_OF_DELTA):
            self._text("DeltaText", "", _thought_signature(delta), kept)
        for entry in objects(delta, "tool_calls"):
            self._read_entry(entry)
        if function := member(delta, "function_call", dict):
            self._read_entry({"function": function}, self._waiting)

    def _read_thinking(self, delta: Fields) -> None:
        """OAI-2, OAI-9."""
        plain = member(delta, "reasoning_content", str) or member(delta, "reasoning", str)
        details = objects(delta, "reasoning_details")
        if not details:
            self._reasoning.add(plain)
            return self._text("Thinking", plain)
        for entry, text in zip(details, self._texts_of(details, plain), strict=True):
            signature = _text_at(entry, "signature") or _text_at(entry, "data")
            self._text("Thinking", text, signature, {"reasoning_details": [entry]})

    def _texts_of(self, details: list[Fields], plain: str) -> list[str]:
        """The thinking that goes with each entry."""
        texts = [_text_at(entry, "text") or _text_at(entry, "summary") for entry in details]
        if plain == "".join(texts):
            return texts
        if not plain:
            if (end := self._reasoning.end_of("".join(texts), self._repeated)) is None:
                return texts
            self._repeated = end
        return [plain, *[""] * (len(details) - 1)]

    def _read_parts(self, parts: list[Fields], kind: TextType) -> None:
        for part in parts:
            if part.get("type") == "text":
                self._text(kind, member(part, "text", str))
            elif part.get("type") == "thinking":
                self._read_parts(objects(part, "thinking"), "Thinking")
            else:
                self.left_out.add(f"a content part of the type {part.get('type')}")

    def _read_entry(self, entry: Fields, call: _WireCall | None = None) -> None:
        custom = member(entry, "custom", dict)
        function = custom or member(entry, "function", dict)
        id, name = member(entry, "id", str), member(function, "name", str)
        holder = "input" if custom else "arguments"
        text = (
            compact(function[holder])
            if isinstance(function.get(holder), dict)
            else member(function, holder, str)
        )
        call = call or self._call_of(count(entry, "index"), id, name)
        native = present(entry, "extra_content")
        if call.index >= 0:
            self._continue_call(call, id, name, native)
            return self._arguments(call.index, text)
        if id and not call.id:
            call.id, self._by_id[id] = id, call
        if call.name and len(call.name) + len(name) > _LONGEST_NAME and name not in ("", call.name):
            raise LimitError(f"a name in pieces is longer than the limit of {_LONGEST_NAME:,} characters")
        call.name += "" if name == call.name else name
        call.kind = "custom" if custom else call.kind
        call.native |= native
        call.early += [text] if text else []
        if call.name:
            if self._waiting is not call:
                self._give_waiting_call()
            self._waiting = call
            if not call.id and PLACEHOLDER.fullmatch("".join(call.early)):
                call.early = ["{}"]  # Its id may come with the real arguments.
            elif call.early:
                self._give_waiting_call()

    def _continue_call(self, call: _WireCall, id: str, name: str, native: Fields) -> None:
        if name not in ("", call.name):
            raise BrokenStream(f"the call {call.name!r} is renamed {name!r}", "OAI-5")
        if id and not call.id:
            self.left_out.add(f"the id {id}, which came after its call had begun")
        if native and native != call.native:
            call.native = native
            self._mark_call(call.index, _thought_signature(native), native)

    def _give_waiting_call(self) -> None:
        """OAI-5."""
        call, self._waiting = self._waiting, None
        if call:
            signature = _thought_signature(call.native)
            call.index = self._begin_call(call.id, call.name, signature, call.native, call.kind)
            self._arguments(call.index, "".join(call.early))

    def _release(self) -> None:
        self._give_waiting_call()
        super()._release()

    def _call_of(self, index: int | None, id: str, name: str) -> _WireCall:
        """OAI-4."""
        if index is None:
            goes_on = not name or (self._waiting and self._waiting.id and not id)
            call = self._by_id.get(id) or (self._calls[-1] if self._calls and goes_on else None)
        else:
            call = self._by_index.get(index)
            if call and name and id not in ("", call.id) and not self._may_take_an_id(call, name):
                call = None
        if call is None:
            call = _WireCall()
            self._calls.append(call)
            if index is not None:
                self._by_index[index] = call
        return call

    def _may_take_an_id(self, call: _WireCall, name: str) -> bool:
        return not call.id and (call.index < 0 or (name == call.name and not self._has_arguments[call.index]))

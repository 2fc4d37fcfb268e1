"""Gemini, on Google AI and on Vertex (GEM-1 to GEM-8, TRANS-7, TRANS-10, TRANS-16)."""

from partial_stream.events import NORMAL, Reason, TextType
from partial_stream.lines import MAX_LINE, LimitError
from partial_stream.providers.brackets import Brackets
from partial_stream.providers.decoding import SseDialectDecoder
from partial_stream.providers.encoding import MODEL, Call, Encoder
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    count,
    load_object,
    member,
    objects,
    raise_any_error,
    too_early,
)
from partial_stream.providers.partial_args import ArgumentsWriter
from partial_stream.values import compact

_FILTERED = ("SAFETY", "RECITATION", "PROHIBITED_CONTENT")
_REASONS: dict[str, Reason] = {
    "STOP": "stop",
    "MAX_TOKENS": "length",
    **dict.fromkeys(
        (*_FILTERED, *(f"IMAGE_{word}" for word in _FILTERED), "BLOCKLIST", "SPII"), "content_filter"
    ),
}
_WORDS = {
    "stop": "STOP",
    "tool_calls": "STOP",
    "length": "MAX_TOKENS",
    "content_filter": "SAFETY",
    "other": "OTHER",
}


class GeminiDecoder(SseDialectDecoder):
    def __init__(self) -> None:
        super().__init__(on_other_line=self._read_bare_line)
        self._open: int | None = None  # The call that may get more arguments.
        self._writer = ArgumentsWriter()
        self._bare: list[str] = []
        self._bare_size = 0
        self._bare_brackets = Brackets()

    def _read_bare_line(self, line: str) -> None:
        """GEM-8."""
        if not self._bare and not line.startswith("{"):
            return
        self._bare.append(line)
        self._bare_size += len(line)
        if self._bare_size > MAX_LINE:
            raise LimitError(f"bare JSON is longer than the limit of {MAX_LINE:,} characters")
        if self._bare_brackets.closes(line):
            raise_any_error(load_object("\n".join(self._bare)))
            raise BrokenStream("there is bare JSON, with no data: before it, that is not an error", "GEM-8")

    def _read(self, name: str, data: str) -> None:
        event = load_object(data)
        usage = member(event, "usageMetadata", dict)
        self._read_usage(usage, "promptTokenCount", "candidatesTokenCount", "thoughtsTokenCount")
        raise_any_error(event)
        if member(member(event, "promptFeedback", dict), "blockReason", str):
            self.reason = "content_filter"
        for candidate in objects(event, "candidates"):
            if not count(candidate, "index"):
                self._read_candidate(candidate)

    def _input_ended(self) -> None:
        if self._bare:
            raise too_early("its bare JSON is closed")
        if self.reason is None:
            raise too_early("a finishReason")
        self._stop(None if self.reason == "stop" else self.reason)

    def _read_candidate(self, candidate: Fields) -> None:
        for part in objects(member(candidate, "content", dict), "parts"):
            self._text(
                "Thinking" if member(part, "thought", bool) else "DeltaText", member(part, "text", str)
            )
            if part.get("functionCall") is not None:
                self._read_call(member(part, "functionCall", dict))
        if word := member(candidate, "finishReason", str):
            self.reason = _REASONS.get(word, "other")

    def _read_call(self, call: Fields) -> None:
        if name := member(call, "name", str):
            self._complete_call()
            self._open = self._begin_call(member(call, "id", str), name)
        is_fragment = isinstance(call.get("args"), str)
        args = call["args"] if is_fragment else member(call, "args", dict)
        entries = objects(call, "partialArgs")
        if args or entries:
            if self._open is None:
                raise BrokenStream("there are arguments, but no call is open", "GEM-2")
            if args:
                self._arguments(self._open, str(args) if is_fragment else compact(args))
            for entry in entries:
                self._arguments(self._open, self._writer.add(entry))
        if not member(call, "willContinue", bool) and not is_fragment:
            self._complete_call()

    def _complete_call(self) -> None:
        if self._open is not None:
            self._arguments(self._open, self._writer.close())
            self._whole_arguments(self._open)
            self._open, self._writer = None, ArgumentsWriter()


class GeminiEncoder(Encoder):
    def __init__(self) -> None:
        super().__init__()
        self._calls: list[Call] = []
        self._written = 0

    def _candidate(self, part: Fields, **fields: object) -> Fields:
        candidate = {"content": {"role": "model", "parts": [part]}, "index": 0} | fields
        return {"candidates": [candidate], "modelVersion": MODEL}

    def _text(self, kind: TextType, text: str) -> None:
        if kind != "Refusal":
            self._send(
                self._candidate({"text": text, "thought": True} if kind == "Thinking" else {"text": text})
            )

    def _call(self, index: int, id: str, name: str) -> None:
        self._calls.append(Call(self._keep(id), self._keep(name)))

    def _arguments(self, index: int, text: str) -> None:
        self._calls[index].add(self._keep(text))
        while self._written < len(self._calls) and self._calls[self._written].value is not None:
            self._write_call(self._calls[self._written])
            self._written += 1

    def _write_call(self, call: Call) -> None:
        call.closed = True
        self._send(self._candidate({"functionCall": {"id": call.id, "name": call.name, "args": call.value}}))

    def _write_waiting_calls(self) -> None:
        """TRANS-10."""
        for call in self._calls[self._written :]:
            if call.value is not None:
                self._write_call(call)

    def _stop(self, reason: Reason) -> None:
        self._write_waiting_calls()
        reason = self._reason_without_refusal(reason)
        lost_a_call = self._written < len(self._calls)
        word = "MALFORMED_FUNCTION_CALL" if lost_a_call and reason in NORMAL else _WORDS[reason]
        event = self._candidate({"text": ""}, finishReason=word)
        if self._usage:
            read, written = self._tokens()
            usage = {
                "promptTokenCount": read,
                "candidatesTokenCount": written,
                "totalTokenCount": read + written,
            }
            event["usageMetadata"] = usage
        self._send(event)

    def _error(self, message: str) -> None:
        self._write_waiting_calls()
        self._send({"error": {"code": 500, "message": message, "status": "INTERNAL"}})

"""Gemini, on Google AI and on Vertex (GEM-1 to GEM-9, TRANS-7, TRANS-10, TRANS-16)."""

from partial_stream.events import NORMAL, Marks, Reason, TextType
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
from partial_stream.providers.partial_args import ArgumentsWriter
from partial_stream.values import compact

_FILTERED = (
    *("SAFETY", "RECITATION", "PROHIBITED_CONTENT", "IMAGE_SAFETY", "IMAGE_RECITATION"),
    *("IMAGE_PROHIBITED_CONTENT", "BLOCKLIST", "SPII", "MODEL_ARMOR", "ESCALATION", "PUP_LIMITED_DISABLED"),
)
_REASONS: dict[str, Reason] = {
    "STOP": "stop",
    "MAX_TOKENS": "length",
    **dict.fromkeys(_FILTERED, "content_filter"),
}
_KEPT = (
    "citationMetadata",
    "groundingMetadata",
    "urlContextMetadata",
    "continuationToken",
)  # Of a candidate.
_READ = ("text", "thought", "thoughtSignature", "functionCall")  # Of a part.
_COUNTS = ("promptTokenCount", "toolUsePromptTokenCount", "candidatesTokenCount", "thoughtsTokenCount")
_WORDS = {
    "stop": "STOP",
    "tool_calls": "STOP",
    "length": "MAX_TOKENS",
    "content_filter": "SAFETY",
    "other": "OTHER",
}


class GeminiDecoder(SseDialectDecoder):
    dialect = "gemini"

    def __init__(self) -> None:
        super().__init__()
        self._open: int | None = None  # The call that may get more arguments.
        self._writer = ArgumentsWriter()

    def _read(self, name: str, data: str) -> None:
        event = load_object(data)
        self._read_usage(member(event, "usageMetadata", dict))
        raise_any_error(event)
        if member(member(event, "promptFeedback", dict), "blockReason", str):
            self.reason = "content_filter"
        for candidate in objects(event, "candidates"):
            if count(candidate, "index"):
                self.left_out.add("further candidates")
            else:
                self._read_candidate(candidate)

    def _read_usage(self, usage: Fields) -> None:
        """GEM-7."""
        if found := counts(usage, *_COUNTS):
            prompt, tools, answer, thoughts = (found.get(name, 0) for name in _COUNTS)
            is_inside = answer >= thoughts and usage.get("totalTokenCount") == prompt + tools + answer
            self._set_usage(prompt + tools, answer if is_inside else answer + thoughts)

    def _input_ended(self) -> None:
        if self.reason is None and not self._bare:
            raise too_early("a finishReason")
        self._stop(None if self.reason == "stop" else self.reason)

    def _read_candidate(self, candidate: Fields) -> None:
        for part in objects(member(candidate, "content", dict), "parts"):
            self._read_part(part)
        self._text("DeltaText", "", native=present(candidate, *_KEPT))
        self.left_out.add(*present(candidate, "logprobsResult", "finishMessage"))
        self._set_reason(member(candidate, "finishReason", str), _REASONS)

    def _read_part(self, part: Fields) -> None:
        kind: TextType = "Thinking" if member(part, "thought", bool) else "DeltaText"
        text, signature = member(part, "text", str), member(part, "thoughtSignature", str)
        rest = {name: value for name, value in part.items() if name not in _READ and value is not None}
        is_call = part.get("functionCall") is not None
        self._text(kind, text, "" if is_call else signature, {"part": rest} if rest else None)
        if is_call:
            self._read_call(member(part, "functionCall", dict), signature)

    def _read_call(self, call: Fields, signature: str) -> None:
        if name := member(call, "name", str):
            self._complete_call()
            self._open = self._begin_call(member(call, "id", str), name, signature)
        elif self._open is not None:
            self._mark_call(self._open, signature)
        else:
            self._text("DeltaText", "", signature)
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
    dialect = "gemini"

    def __init__(self) -> None:
        super().__init__()
        self._written = 0

    def _candidate(self, part: Fields, signature: str = "", **fields: object) -> Fields:
        parts = [part | {"thoughtSignature": signature} if signature else part]
        candidate = {"content": {"role": "model", "parts": parts}, "index": 0} | fields
        return {"candidates": [candidate], "modelVersion": MODEL}

    def _text(self, kind: TextType, text: str, marks: Marks) -> None:
        if kind == "Refusal":
            return self.left_out.add("the text of a refusal")
        rest = member(marks.native, "part", dict)
        part = ({"text": text} if text or not rest else {}) | (
            {"thought": True} if kind == "Thinking" else {}
        )
        self._send(self._candidate(rest | part, marks.signature, **present(marks.native, *_KEPT)))

    def _call(self, index: int, call: Call) -> None:
        """It waits for its arguments."""

    def _mark_call(self, index: int, marks: Marks) -> None:
        if self._calls[index].closed:
            self._text("DeltaText", "", marks)
        else:
            self._calls[index].marks = marks

    def _arguments(self, index: int, text: str) -> None:
        while self._written < len(self._calls) and self._calls[self._written].value is not None:
            self._send_call(self._calls[self._written])
            self._written += 1

    def _send_call(self, call: Call) -> None:
        call.closed = True
        part = {"functionCall": {"id": call.id, "name": call.name, "args": call.value}}
        self._send(self._candidate(part, call.marks.signature))

    def _write_waiting_calls(self) -> None:
        """TRANS-10."""
        for call in self._calls[self._written :]:
            if call.value is not None:
                self._send_call(call)
            else:
                self.left_out.add(f"the call {call.name} (its arguments are no whole JSON object)")

    def _reason_after_a_cut(self, reason: Reason) -> Reason:
        """The call is left out, and there is a word for that."""
        return reason

    def _stop(self, reason: Reason) -> None:
        self._write_waiting_calls()
        reason = self._reason_without_refusal(reason)
        word = self._word if reason == "other" and self._word else _WORDS[reason]
        if self._written < len(self._calls) and reason in NORMAL:
            word = "MALFORMED_FUNCTION_CALL"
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

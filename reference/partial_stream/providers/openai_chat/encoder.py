"""Writes OpenAI Chat Completions (TRANS-13)."""

from partial_stream.events import Marks, Reason, TextType
from partial_stream.providers.encoding import MODEL, Call, Encoder
from partial_stream.providers.fields import Fields, present
from partial_stream.providers.openai_chat.words import KEPT_OF_CHUNK, KEPT_OF_DELTA
from partial_stream.sse import encode_event

_TEXT_FIELDS = {"DeltaText": "content", "Thinking": "reasoning_content", "Refusal": "refusal"}


class OpenAiChatEncoder(Encoder):
    dialect = "openai-chat"

    def __init__(self) -> None:
        super().__init__()
        self._of_chunk: Fields = {}

    def _chunk(self, **fields: object) -> None:
        head = {"id": "chatcmpl-0", "object": "chat.completion.chunk", "created": 0, "model": MODEL}
        self._send(head | fields | self._of_chunk)

    def _delta(self, delta: Fields, finish: str | None = None) -> None:
        self._chunk(choices=[{"index": 0, "delta": delta, "finish_reason": finish}])

    def _start(self) -> None:
        self._delta({"role": "assistant"})

    def _text(self, kind: TextType, text: str, marks: Marks) -> None:
        self._of_chunk = present(marks.native, *KEPT_OF_CHUNK) or self._of_chunk
        kept = present(marks.native, "reasoning_details", "audio", *KEPT_OF_DELTA)
        self._delta({_TEXT_FIELDS[kind]: text} | kept if text and "audio" not in kept else kept)

    def _call(self, index: int, call: Call) -> None:
        if call.marks.kind:
            body = {"type": "custom", "custom": {"name": call.name, "input": ""}}
        else:
            body = {"type": "function", "function": {"name": call.name, "arguments": ""}}
        self._entry(index, {"id": call.id} | body | present(call.marks.native, "extra_content"))

    def _mark_call(self, index: int, marks: Marks) -> None:
        self._entry(index, {"function": {"arguments": ""}} | present(marks.native, "extra_content"))

    def _arguments(self, index: int, text: str) -> None:
        is_custom = self._calls[index].marks.kind
        self._entry(index, {"custom": {"input": text}} if is_custom else {"function": {"arguments": text}})

    def _entry(self, index: int, fields: Fields) -> None:
        self._delta({"tool_calls": [{"index": index} | fields]})

    def _stop(self, reason: Reason) -> None:
        # There is no word for `other`. Of those that there are, `length` says that the answer is unfinished.
        self._delta({}, (self._word or "length") if reason == "other" else reason)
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

"""The JSON lines chat protocol as a dialect (EVENT-16, EVENT-17, TRANS-11)."""

from collections.abc import Iterable

from partial_stream.chat import read_line
from partial_stream.events import NORMAL, Marks, Reason, TextType
from partial_stream.lines import JsonLines
from partial_stream.providers.decoding import Decoder, Unfinished
from partial_stream.providers.encoding import Call, Encoder
from partial_stream.providers.fields import BrokenStream, ProviderError, too_early
from partial_stream.values import Chunk, Json, compact


class ChatDecoder(Decoder):
    dialect = "chat"

    def __init__(self) -> None:
        super().__init__()
        self._lines = JsonLines()
        self._has_line = False

    def _feed(self, chunk: Chunk) -> None:
        self._read(self._lines.feed(chunk))

    def _end(self, unfinished: Unfinished) -> None:
        self._read(self._lines.end())
        if not self._has_line:
            raise too_early("its first line")
        self._stop("stop")

    def _read(self, lines: Iterable[str]) -> None:
        for update in map(read_line, lines):
            self._has_line = True
            if update.error:
                raise BrokenStream(update.error) if update.unreadable else ProviderError(update.error)
            if update.context:
                self._events.append({"type": "Context", "context": update.context})
            self._text("DeltaText", update.content)


class ChatEncoder(Encoder):
    dialect = "chat"

    def _line(self, fields: Json) -> None:
        self._output.append(compact(fields) + "\n")

    def _start(self) -> None:
        self._line({"delta": {"role": "assistant"}})

    def _text(self, kind: TextType, text: str, marks: Marks) -> None:
        if kind == "DeltaText":
            self._line({"delta": {"content": text}})
        else:
            self.left_out.add("thinking" if kind == "Thinking" else "a refusal")

    def _context(self, context: dict[str, Json]) -> None:
        self._line({"delta": {}, "context": context})

    def _call(self, index: int, call: Call) -> None:
        self.left_out.add(f"the call {call.name}")

    def _arguments(self, index: int, text: str) -> None:
        """The protocol has no calls."""

    def _stop(self, reason: Reason) -> None:
        """The protocol has no terminator."""
        if self._usage:
            self.left_out.add("token counts")
        if reason not in NORMAL:
            self.left_out.add(f"the stop reason {reason}")

    def _error(self, message: str) -> None:
        self._line({"error": {"code": "server_error", "message": message}})

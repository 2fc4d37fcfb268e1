"""What the encoders of all dialects share (spec/transcode.md)."""

from abc import ABC, abstractmethod
from contextlib import suppress

from partial_stream.events import NORMAL, Event, EventChecker, Reason, TextType, Usage
from partial_stream.lines import LimitError
from partial_stream.loading import load_json
from partial_stream.providers.brackets import Brackets
from partial_stream.sse import encode_event
from partial_stream.values import Json, compact

MAX_KEPT = 64 * 1024 * 1024
MODEL = "unknown"  # Stream events do not name a model, but the dialects must.


class Unwritable(Exception):
    """An event that the dialect can no longer carry."""


class Call:
    """A call whose arguments are watched for the moment when they are a whole JSON object."""

    def __init__(self, id: str, name: str) -> None:
        self.id = id
        self.name = name
        self.pieces: list[str] = []
        self.value: dict[str, Json] | None = None
        self.closed = False
        """Set by an encoder once it can write no more of this call."""
        self._brackets: Brackets | None = Brackets()

    def add(self, piece: str) -> None:
        if self._brackets is None and piece.strip(" \t\r\n"):
            if self.closed:
                raise Unwritable(f"the arguments of {self.name} go on after a whole JSON object")
            self.value = None
        self.pieces.append(piece)
        if self._brackets and self._brackets.closes(piece):
            self._brackets = None
            with suppress(ValueError):
                value = load_json("".join(self.pieces))
                self.value = value if isinstance(value, dict) else None


class Encoder(ABC):
    """Stream events in, text out. It never raises: events that are no valid sequence end in an error."""

    def __init__(self) -> None:
        self.failure: str | None = None
        """Why the output ends in an error that was not among the events."""
        self._checker = EventChecker()
        self._output: list[str] = []
        self._started = False
        self._over = False
        self._usage: Usage | None = None
        self._refused = False
        self._without_arguments: dict[int, None] = {}
        self._kept = 0

    def feed(self, event: Event) -> str:
        if self._over:
            return ""
        if not self._started:
            self._started = True
            self._start()
        try:
            if problem := self._checker.feed(event):
                raise Unwritable(problem.message)
            self._write(event)
        except (Unwritable, LimitError) as error:
            self.failure = str(error)
            self._write({"type": "Error", "message": self.failure})
        output, self._output = self._output, []
        return "".join(output)

    def end(self) -> str:
        """An error, unless there has been a terminal."""
        if self._over:
            return ""
        self.failure = "the events end without a terminal"
        return self.feed({"type": "Error", "message": self.failure})

    def _write(self, event: Event) -> None:
        if event["type"] == "ToolCall":
            self._without_arguments[int(event["index"])] = None
            self._call(int(event["index"]), event["id"], event["name"])
        elif event["type"] == "PartialJson":
            if event["partialJson"]:
                self._without_arguments.pop(event["index"], None)
                self._arguments(int(event["index"]), event["partialJson"])
        elif event["type"] == "Context":
            self._context(event["context"])
        elif event["type"] == "Usage":
            self._usage = event
        elif event["type"] == "Stop" or event["type"] == "Final":
            self._write_stop(event.get("reason") or "stop")
        elif event["type"] == "Error":
            self._over = True
            self._error(event["message"])
        elif event["text"]:
            self._refused |= event["type"] == "Refusal"
            self._text(event["type"], event["text"])

    def _write_stop(self, reason: Reason) -> None:
        if reason in NORMAL:
            for index in self._without_arguments:
                self._arguments(index, "{}")  # EVENT-8
        self._over = True
        self._stop(reason)

    def _send(self, data: Json, name: str | None = None) -> None:
        self._output.append(encode_event(compact(data), name))

    def _keep(self, text: str) -> str:
        """Counts text that stays in memory."""
        self._kept += len(text)
        if self._kept > MAX_KEPT:
            raise LimitError(f"the encoder would keep more than its limit of {MAX_KEPT:,} characters")
        return text

    def _tokens(self) -> tuple[int, int]:
        usage = self._usage
        return (int(usage["prompt_tokens"]), int(usage["completion_tokens"])) if usage else (0, 0)

    def _reason_without_refusal(self, reason: Reason) -> Reason:
        """TRANS-9."""
        return "content_filter" if self._refused and reason in NORMAL else reason

    def _start(self) -> None:  # noqa: B027
        """Writes what opens the stream, in a dialect that has such a thing."""

    def _context(self, context: dict[str, Json]) -> None:  # noqa: B027
        """Left out, in all dialects but one (TRANS-11)."""

    @abstractmethod
    def _text(self, kind: TextType, text: str) -> None: ...

    @abstractmethod
    def _call(self, index: int, id: str, name: str) -> None: ...

    @abstractmethod
    def _arguments(self, index: int, text: str) -> None: ...

    @abstractmethod
    def _stop(self, reason: Reason) -> None: ...

    @abstractmethod
    def _error(self, message: str) -> None: ...

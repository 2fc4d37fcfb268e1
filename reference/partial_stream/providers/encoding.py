"""What the encoders of all dialects share (spec/transcode.md)."""

from abc import ABC, abstractmethod
from contextlib import suppress
from typing import ClassVar

from partial_stream.events import NORMAL, Event, EventChecker, Marks, Reason, TextType, Usage, marks_of
from partial_stream.lines import LimitError
from partial_stream.loading import load_json
from partial_stream.providers.brackets import Brackets
from partial_stream.providers.fields import BrokenStream, member
from partial_stream.providers.losses import Losses
from partial_stream.sse import encode_event
from partial_stream.values import Json, compact

MAX_KEPT = 64 * 1024 * 1024
MODEL = "unknown"  # Stream events do not name a model, but the dialects must.


class Unwritable(Exception):
    """An event that the dialect can no longer carry."""


class Call:
    """A call whose arguments are watched for the moment when they are a whole JSON object."""

    def __init__(self, id: str, name: str, marks: Marks) -> None:
        self.id = id
        self.name = name
        self.marks = marks
        self.pieces: list[str] = []
        self.value: dict[str, Json] | None = None
        self.closed = False
        """Set by an encoder once it can write no more of this call."""
        self._brackets: Brackets | None = None if marks.kind else Brackets()

    @property
    def is_cut(self) -> bool:
        """Whether its arguments must be JSON, and are not."""
        if self.marks.kind or self.value is not None:
            return False
        with suppress(ValueError):
            load_json("".join(self.pieces))
            return False
        return True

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

    dialect: ClassVar[str]

    def __init__(self) -> None:
        self.failure: str | None = None
        """Why the output ends in an error that was not among the events."""
        self.left_out = Losses()
        """What the events had that the dialect cannot carry."""
        self._calls: list[Call] = []
        self._word = ""  # The dialect's own for the reason `other`, if the events came from it.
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
        except (Unwritable, LimitError, BrokenStream) as error:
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
            self._write_call(int(event["index"]), event["id"], event["name"], self._own_marks(event))
        elif event["type"] == "PartialJson":
            index, marks = int(event["index"]), self._own_marks(event)
            if marks.signature or marks.native:
                self._mark_call(index, marks)
            if event["partialJson"]:
                self._without_arguments.pop(index, None)
                self._write_arguments(index, event["partialJson"])
        elif event["type"] == "Context":
            self._context(event["context"])
        elif event["type"] == "Usage":
            self._usage = event
        elif event["type"] == "Stop" or event["type"] == "Final":
            self._word = member(self._own_marks(event).native, "reason", str)
            self._write_stop(event.get("reason") or "stop")
        elif event["type"] == "Error":
            self._over = True
            self._error(event["message"])
        elif any(marks := self._own_marks(event)) or event["text"]:
            self._refused |= event["type"] == "Refusal"
            self._text(event["type"], event["text"], marks)

    def _own_marks(self, event: Event) -> Marks:
        """TRANS-19, TRANS-20."""
        marks = marks_of(event)
        if not any(marks) or event.get("dialect") == self.dialect:
            return marks
        if marks.kind:
            raise Unwritable(
                f"only {event.get('dialect')} has a form for the {marks.kind} call {event.get('name')}"
            )
        self.left_out.add_marks(marks)
        return Marks("", {})

    def _write_call(self, index: int, id: str, name: str, marks: Marks) -> None:
        if not marks.kind:
            self._without_arguments[index] = None
        self._keep(compact(marks) if any(marks) else "")
        self._calls.append(Call(self._keep(id), self._keep(name), marks))
        self._call(index, self._calls[index])

    def _write_arguments(self, index: int, text: str) -> None:
        self._calls[index].add(self._keep(text))
        if not self._calls[index].closed:
            self._arguments(index, text)

    def _write_stop(self, reason: Reason) -> None:
        if reason in NORMAL:
            for index in self._without_arguments:
                self._write_arguments(index, "{}")  # EVENT-8
        if any(call.is_cut for call in self._calls) and reason in (*NORMAL, "other"):
            reason = self._reason_after_a_cut(reason)
        self._over = True
        self._stop(reason)

    def _reason_after_a_cut(self, reason: Reason) -> Reason:
        """TRANS-18."""
        return "length"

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

    def _context(self, context: dict[str, Json]) -> None:
        """Left out, in all dialects but one (TRANS-11)."""
        self.left_out.add("context")

    def _mark_call(self, index: int, marks: Marks) -> None:
        """For marks that come after the call has begun, which not every dialect can still write."""
        self.left_out.add_marks(marks)

    @abstractmethod
    def _text(self, kind: TextType, text: str, marks: Marks) -> None:
        """The text may be empty if there are marks."""

    @abstractmethod
    def _call(self, index: int, call: Call) -> None: ...

    @abstractmethod
    def _arguments(self, index: int, text: str) -> None: ...

    @abstractmethod
    def _stop(self, reason: Reason) -> None: ...

    @abstractmethod
    def _error(self, message: str) -> None: ...

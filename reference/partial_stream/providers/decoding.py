"""What the decoders of all dialects share (spec/events.md).

A dialect reads wire events and reports facts through the methods here, which keep the sequence valid:
calls count from 0, the one Usage comes just before the one terminal, and nothing follows that.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from typing import Literal, TypeAlias

from partial_stream.events import NORMAL, Event, Problem, Reason, TextType, Usage
from partial_stream.lines import LimitError
from partial_stream.providers.fields import BrokenStream, Fields, ProviderError, counts
from partial_stream.sse import SseDecoder
from partial_stream.values import Chunk

MAX_CALLS = 10_000

Unfinished: TypeAlias = Literal["read", "drop", "refuse"]


class Decoder(ABC):
    """Chunks in, stream events out. It never raises: whatever is wrong ends in one Error."""

    def __init__(self) -> None:
        self.problem: Problem | None = None
        """Why the stream is broken. None if it is well formed, even if it ends in the provider's error."""
        self.reason: Reason | None = None
        """The last stop reason on the wire, which an error may yet follow."""
        self.made_ids: set[str] = set()
        """The call ids that are not the wire's."""
        self.ended_inside_event = False
        self.over = False
        """Whether the terminal has been given."""
        self._events: list[Event] = []
        self._usage: Usage | None = None
        self._ids: set[str] = set()
        self._has_arguments: list[bool] = []

    def feed(self, chunk: Chunk) -> list[Event]:
        return self._step(lambda: self._feed(chunk))

    def end(self, unfinished: Unfinished = "read") -> list[Event]:
        """`unfinished` is which of the ways of EVENT-15 to take if the input ends inside an SSE event."""
        return self._step(lambda: self._end(unfinished))

    @abstractmethod
    def _feed(self, chunk: Chunk) -> None: ...

    @abstractmethod
    def _end(self, unfinished: Unfinished) -> None:
        """Must stop or raise."""

    def _step(self, read: Callable[[], None]) -> list[Event]:
        if self.over:
            return []
        try:
            read()
        except ProviderError as error:
            self._finish({"type": "Error", "message": str(error)})
        except (BrokenStream, LimitError) as error:
            clause = error.clause if isinstance(error, BrokenStream) else "EVENT-13"
            self.problem = Problem(clause, str(error))
            self._finish({"type": "Error", "message": f"the stream is broken: {error}"})
        events, self._events = self._events, []
        return events

    def _text(self, kind: TextType, text: str) -> None:
        if text:
            self._events.append({"type": kind, "text": text})

    def _begin_call(self, id: str, name: str) -> int:
        index = len(self._has_arguments)
        if not name:
            raise BrokenStream("a call has no name")
        if index == MAX_CALLS:
            raise LimitError(f"there are more calls than the limit of {MAX_CALLS:,}")
        id = id or self._make_id(index)
        self._ids.add(id)
        self._has_arguments.append(False)
        self._events.append({"type": "ToolCall", "index": index, "id": id, "name": name})
        return index

    def _make_id(self, number: int) -> str:
        """EVENT-7. Each step is past all indexes, so no two calls try the same id."""
        while f"call_{number}" in self._ids:
            number += MAX_CALLS
        self.made_ids.add(f"call_{number}")
        return f"call_{number}"

    def _arguments(self, index: int, text: str) -> None:
        if text:
            self._has_arguments[index] = True
            self._events.append({"type": "PartialJson", "index": index, "partialJson": text})

    def _whole_arguments(self, index: int, text: str = "{}") -> None:
        """Gives a call these arguments if it has had none. With the default, completes it (EVENT-8)."""
        if not self._has_arguments[index]:
            self._arguments(index, text)

    def _set_usage(self, prompt: int, completion: int) -> None:
        self._usage = {"type": "Usage", "prompt_tokens": prompt, "completion_tokens": completion}

    def _read_usage(self, usage: Fields, prompt: str, *completion: str) -> None:
        """Takes a snapshot of the counts, unless it has none of them."""
        if found := counts(usage, prompt, *completion):
            self._set_usage(found.pop(prompt, 0), sum(found.values()))

    def _stop(self, reason: Reason | None) -> None:
        """None is a normal end that does not say which."""
        reason = reason or ("tool_calls" if self._has_arguments else "stop")
        if reason in NORMAL:
            for index in range(len(self._has_arguments)):
                self._whole_arguments(index)
        self._finish({"type": "Stop", "reason": reason})

    def _finish(self, terminal: Event) -> None:
        self._events += [self._usage, terminal] if self._usage else [terminal]
        self.over = True


class SseDialectDecoder(Decoder):
    """The decoder of a dialect whose wire events are SSE events."""

    def __init__(self, on_other_line: Callable[[str], None] | None = None) -> None:
        super().__init__()
        self._sse = SseDecoder(on_other_line=on_other_line)

    @abstractmethod
    def _read(self, name: str, data: str) -> None:
        """Reads one wire event."""

    @abstractmethod
    def _input_ended(self) -> None:
        """Must stop or raise."""

    def _feed(self, chunk: Chunk) -> None:
        for event in self._sse.events(chunk):
            if event["data"].strip():
                self._read(event["event"], event["data"])
                if self.over:
                    return

    def _end(self, unfinished: Unfinished) -> None:
        self._sse.end()
        self.ended_inside_event = self._sse.unfinished
        if self.ended_inside_event and unfinished != "drop":
            is_read = unfinished == "read" and self._read_last()
            if not is_read:
                raise BrokenStream("it ends inside an event", "EVENT-12")
        if not self.over:
            self._input_ended()

    def _read_last(self) -> bool:
        """Reads the unfinished event, and says whether its data was whole."""
        for event in self._sse.feed("\n\n"):
            with suppress(BrokenStream):
                self._read(event["event"], event["data"])
                return True
        return False

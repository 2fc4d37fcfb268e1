"""What the decoders of all dialects share (spec/events.md).

A dialect reads wire events and reports facts through the methods here, which keep the sequence valid:
calls count from 0, the one Usage comes just before the one terminal, and nothing follows that.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from typing import ClassVar, Literal, TypeAlias, TypeVar

from partial_stream.events import NORMAL, CallKind, Event, Problem, Reason, TextType, Usage
from partial_stream.lines import MAX_LINE, LimitError
from partial_stream.providers.brackets import Brackets
from partial_stream.providers.fields import (
    BrokenStream,
    Fields,
    ProviderError,
    error_in,
    load_object,
    raise_any_error,
    too_early,
)
from partial_stream.providers.losses import Losses
from partial_stream.sse import SseDecoder
from partial_stream.values import Chunk, Json

MAX_CALLS = 10_000
PLACEHOLDER = re.compile(r"[ \t\r\n]*+(?:\{[ \t\r\n]*+\}|null)[ \t\r\n]*+(?=\{|null|\Z)")
"""What some servers send for no arguments, or before the real ones (EVENT-20)."""

Unfinished: TypeAlias = Literal["read", "drop", "refuse"]
_T = TypeVar("_T")


class Decoder(ABC):
    """Chunks in, stream events out. It never raises: whatever is wrong ends in one Error."""

    dialect: ClassVar[str]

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
        self.left_out = Losses()
        """What the wire had that no event carries."""
        self._events: list[Event] = []
        self._usage: Usage | None = None
        self._ids: set[str] = set()
        self._has_arguments: list[bool] = []
        self._held: dict[int, str] = {}  # A call's arguments, unless others come in their place.
        self._last_text: tuple[TextType, Hashable] | None = None  # Its type and block, until a call begins.
        self._word = ""  # The wire's own for the reason.

    def feed(self, chunk: Chunk) -> list[Event]:
        return self._step(self._feed, chunk)

    def end(self, unfinished: Unfinished = "read") -> list[Event]:
        """`unfinished` is which of the ways of EVENT-15 to take if the input ends inside an SSE event."""
        return self._step(self._end, unfinished)

    @abstractmethod
    def _feed(self, chunk: Chunk) -> None: ...

    @abstractmethod
    def _end(self, unfinished: Unfinished) -> None:
        """Must stop or raise."""

    def _step(self, read: Callable[[_T], None], given: _T) -> list[Event]:
        if self.over:
            return []
        try:
            read(given)
        except ProviderError as error:
            self._finish({"type": "Error", "message": str(error)})
        except (BrokenStream, LimitError) as error:
            clause = error.clause if isinstance(error, BrokenStream) else "EVENT-13"
            self.problem = Problem(clause, str(error))
            self._finish({"type": "Error", "message": f"the stream is broken: {error}"})
        events, self._events = self._events, []
        return events

    def _give(self, event: Json, signature: str = "", native: Fields | None = None) -> None:
        if signature:
            event["signature"] = signature
        if native:
            event["native"] = native
        if signature or native or "kind" in event:
            event["dialect"] = self.dialect
        self._events.append(event)

    def _text(
        self,
        kind: TextType,
        text: str,
        signature: str = "",
        native: Fields | None = None,
        block: Hashable = None,
    ) -> None:
        """`block` tells apart the texts that the wire keeps apart: a signature or a citation is for one."""
        if not (text or signature or native):
            return
        last, self._last_text = self._last_text, (kind, block)
        if last and last[0] == kind and last[1] != block:
            native = {**(native or {}), "begins": True}
        self._give({"type": kind, "text": text}, signature, native)

    def _begin_call(
        self,
        id: str,
        name: str,
        signature: str = "",
        native: Fields | None = None,
        kind: CallKind | None = None,
    ) -> int:
        index = len(self._has_arguments)
        if not name:
            raise BrokenStream("a call has no name")
        if index == MAX_CALLS:
            raise LimitError(f"there are more calls than the limit of {MAX_CALLS:,}")
        id = id or self._make_id(index)
        self._ids.add(id)
        self._has_arguments.append(kind == "custom")  # Free text has no placeholder, and may be empty.
        self._last_text = None
        event = {"type": "ToolCall", "index": index, "id": id, "name": name}
        self._give(event | {"kind": kind} if kind else event, signature, native)
        return index

    def _mark_call(self, index: int, signature: str, native: Fields | None = None) -> None:
        """For what comes after the call has begun."""
        if signature or native:
            self._give({"type": "PartialJson", "index": index, "partialJson": ""}, signature, native)

    def _make_id(self, number: int) -> str:
        """EVENT-7. Each step is past all indexes, so no two calls try the same id."""
        while f"call_{number}" in self._ids:
            number += MAX_CALLS
        self.made_ids.add(f"call_{number}")
        return f"call_{number}"

    def _arguments(self, index: int, text: str) -> None:
        if not self._has_arguments[index]:
            if index in self._held and not text.strip(" \t\r\n"):
                return
            text = self._past_placeholders(index, text)
        self._give_arguments(index, text)

    def _past_placeholders(self, index: int, text: str) -> str:
        """EVENT-20."""
        if self._held.get(index) == "{}":
            text = "{}" + text
        start = 0
        while match := PLACEHOLDER.match(text, start):
            start = match.end()
            self._held[index] = "{}"
        return text[start:]

    def _give_arguments(self, index: int, text: str) -> None:
        if text:
            self._has_arguments[index] = True
            self._held.pop(index, None)
            self._events.append({"type": "PartialJson", "index": index, "partialJson": text})

    def _whole_arguments(self, index: int) -> None:
        """Completes a call (EVENT-8)."""
        if not self._has_arguments[index]:
            self._give_arguments(index, self._held.get(index, "{}"))

    def _release(self) -> None:
        """Gives all that has waited for something that will not come now."""
        for index in sorted(self._held):
            self._whole_arguments(index)

    def _set_usage(self, prompt: int, completion: int) -> None:
        self._usage = {"type": "Usage", "prompt_tokens": prompt, "completion_tokens": completion}

    def _set_reason(self, word: str, reasons: Mapping[str, Reason]) -> None:
        if word.lower() == "error":
            raise ProviderError("the provider finished with the reason error")
        if word:
            self.reason, self._word = reasons.get(word, "other"), word

    def _stop(self, reason: Reason | None) -> None:
        """None is a normal end that does not say which."""
        self._release()
        reason = reason or ("tool_calls" if self._has_arguments else "stop")
        if reason in NORMAL:
            for index in range(len(self._has_arguments)):
                self._whole_arguments(index)
        native = {"reason": self._word} if reason == "other" and self._word else None
        self._finish({"type": "Stop", "reason": reason}, native)

    def _finish(self, terminal: Event, native: Fields | None = None) -> None:
        with suppress(LimitError):  # The limit on calls may be why it ends.
            self._release()
        if self._usage:
            self._events.append(self._usage)
        self._give(terminal, native=native)
        self.over = True


class SseDialectDecoder(Decoder):
    """The decoder of a dialect whose wire events are SSE events."""

    def __init__(self) -> None:
        super().__init__()
        self._sse = SseDecoder(on_other_line=self._read_bare_line)
        self._bare: list[str] = []
        self._bare_size = 0
        self._bare_brackets = Brackets()

    @abstractmethod
    def _read(self, name: str, data: str) -> None:
        """Reads one wire event."""

    @abstractmethod
    def _input_ended(self) -> None:
        """Must stop or raise."""

    def _read_bare_line(self, line: str) -> None:
        """An error in a line that SSE drops (EVENT-19, GEM-8)."""
        if not self._bare and line.startswith("error:"):
            raise error_in(line.removeprefix("error:"))
        if not self._bare and not line.startswith("{"):
            return self.left_out.add(*["lines that are no SSE field"] if line.strip() else [])
        self._bare.append(line)
        self._bare_size += len(line)
        if self._bare_size > MAX_LINE:
            raise LimitError(f"bare JSON is longer than the limit of {MAX_LINE:,} characters")
        if self._bare_brackets.closes(line):
            raise_any_error(load_object("\n".join(self._bare)))
            clause = "GEM-8" if self.dialect == "gemini" else "EVENT-19"
            raise BrokenStream("there is bare JSON, with no data: before it, that is not an error", clause)

    def _stop(self, reason: Reason | None) -> None:
        if self._bare:
            raise too_early("its bare JSON is closed")
        super()._stop(reason)

    def _finish(self, terminal: Event, native: Fields | None = None) -> None:
        super()._finish(terminal, native)
        self._sse = SseDecoder()  # The old one refers back to this, so both would wait for the collector.

    def _read_event(self, name: str, data: str) -> None:
        if name == "error":
            raise error_in(data)
        if data.strip():
            self._read(name, data)

    def _feed(self, chunk: Chunk) -> None:
        for event in self._sse.events(chunk):
            self._read_event(event["event"], event["data"])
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
                self._read_event(event["event"], event["data"])
                return bool(event["data"].strip())
        return False

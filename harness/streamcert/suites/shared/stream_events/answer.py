"""What a valid sequence of stream events says, and at which step it said each part."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Literal, TypeAlias

from partial_stream.chat import merge_context
from partial_stream.events import TEXT_TYPES, Event, Reason, marks_of
from partial_stream.surrogates import concat
from partial_stream.values import Json
from streamcert.judging.arguments import Arguments
from streamcert.suites.shared.stream_events.metadata import Metadata, metadata_in

_HIGH_SURROGATE = re.compile("[\ud800-\udbff]")

EventSteps: TypeAlias = list[list[Event]]  # Their shapes have been checked.
Ending: TypeAlias = Reason | Literal["Error"]

Progress = list[tuple[int, float]]
"""How much of something there was after each step that added to it."""


@dataclass
class StreamedText:
    pieces: list[tuple[int, str]] = field(default_factory=list)

    @cached_property
    def whole(self) -> str:
        return reduce(concat, (piece for _, piece in self.pieces), "")

    def progress(self) -> Progress:
        """Returns the length in characters after each step. A high surrogate may wait for its other half."""
        progress: Progress = []
        length = 0
        for step, piece in self.pieces:
            length += len(_HIGH_SURROGATE.sub("", piece))
            progress.append((step, length))
        return progress


@dataclass
class StreamedCall:
    step: int
    id: str
    name: str
    kind: str = ""  # Empty for a function.
    pieces: list[tuple[int, str]] = field(default_factory=list)

    @cached_property
    def arguments(self) -> Arguments:
        return Arguments("".join(piece for _, piece in self.pieces))

    def progress(self) -> Progress:
        progress: Progress = []
        length = 0
        for step, piece in self.pieces:
            length += len(piece)
            progress.append((step, self.arguments.progress(length)))
        return progress


class Answer:
    """The events of each step, gathered into texts, calls, context, usage and an ending."""

    def __init__(self, steps: Sequence[Sequence[Event]]) -> None:
        self.texts = {kind: StreamedText() for kind in TEXT_TYPES}
        self.calls: list[StreamedCall] = []
        self.contexts: list[tuple[int, dict[str, Json]]] = []  # Each is merged with those before it.
        self.usage = (0, 0)
        self.ending: Ending = "Error"
        """The reason of its Stop, or else the word Error."""
        self.message = ""
        self.metadata: list[Metadata] = []
        self.last_step = len(steps) - 1
        for step, events in enumerate(steps):
            for event in events:
                self._add(step, event)
                if any(marks_of(event)):
                    self.metadata += metadata_in(
                        event, step, sum(len(piece) for _, piece in self.texts["Thinking"].pieces)
                    )

    @property
    def context(self) -> dict[str, Json]:
        return self.contexts[-1][1] if self.contexts else {}

    @property
    def own_reason(self) -> Json:
        """The provider's own word for the stop reason, if the reason is `other`."""
        return next((entry.value for entry in self.metadata if entry.name == "reason"), None)

    def _add(self, step: int, event: Event) -> None:
        if event["type"] == "ToolCall":
            self.calls.append(StreamedCall(step, event["id"], event["name"], marks_of(event).kind))
        elif event["type"] == "PartialJson":
            if event["partialJson"]:
                self.calls[int(event["index"])].pieces.append((step, event["partialJson"]))
        elif event["type"] == "Context":
            self.contexts.append((step, merge_context(self.context, event["context"])))
        elif event["type"] == "Usage":
            self.usage = (event["prompt_tokens"], event["completion_tokens"])
        elif event["type"] == "Error":
            self.last_step, self.message = step, event["message"]
        elif event["type"] == "Stop" or event["type"] == "Final":
            self.last_step, self.ending = step, event.get("reason") or "stop"
        elif event["text"]:
            self.texts[event["type"]].pieces.append((step, event["text"]))

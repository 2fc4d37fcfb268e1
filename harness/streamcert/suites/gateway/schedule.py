"""Works out what a gateway must have sent after each chunk, and which part of its output belongs to that
chunk.
"""

import re
from bisect import bisect_left
from collections.abc import Hashable, Sequence
from itertools import accumulate
from typing import NamedTuple

from partial_stream.events import Event
from partial_stream.values import Chunk
from streamcert.suites.shared.stream_events.answer import Answer, Progress
from streamcert.suites.shared.stream_events.deadlines import after_cr
from streamcert.suites.shared.stream_events.decodings import decode
from streamcert.suites.transcode.judge import reference_transcoding

_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


class MissedDeadline(NamedTuple):
    """A wait for expected output that timed out."""

    step: int
    received: int  # characters of output by then


class Milestone(NamedTuple):
    """How much of a text, a call or a count must have arrived by a step."""

    step: int
    thing: Hashable
    amount: float

    @property
    def part(self) -> str:
        return self.thing if isinstance(self.thing, str) else "arguments"


def _growth(steps: Sequence[Sequence[Event]]) -> dict[Hashable, Progress]:
    """Returns the progress, step by step, of each text, each call, and the counts of calls and contexts."""
    answer = Answer(steps)
    growth: dict[Hashable, Progress] = {name: text.progress() for name, text in answer.texts.items()}
    growth["calls"] = [(call.step, count) for count, call in enumerate(answer.calls, 1)]
    growth["contexts"] = [(step, count) for count, (step, _) in enumerate(answer.contexts, 1)]
    return growth | {index: call.progress() for index, call in enumerate(answer.calls)}


class Schedule:
    def __init__(self, upstream: str, speaks: str, chunks: tuple[Chunk, ...]) -> None:
        reference = reference_transcoding(upstream, speaks, chunks)
        self._expected = expected = reference.at_deadlines(reference.steps)
        self._deadlines = after_cr(chunks)
        self._marks = [
            Milestone(step, thing, amount)
            for thing, progress in _growth(expected).items()
            for step, amount in progress
            if amount
        ]
        # A provider ends its response with its last event, so nothing from there on is waited for (GATE-3).
        last = max((step for step, chunk in enumerate(chunks) if chunk), default=0)
        terminal = Answer(reference.source.steps).last_step
        self.waits = {self._deadline(step) for step, _, _ in self._marks} & set(range(min(last, terminal)))

    def _deadline(self, step: int) -> int:
        return self._deadlines.get(step, step)

    def missing(self, events: Sequence[Event], step: int | None = None) -> frozenset[Milestone]:
        """Returns the milestones that these events have not reached.

        With `step`, it returns only those expected by then.
        """
        given = {thing: progress[-1][1] for thing, progress in _growth([events]).items() if progress}
        return frozenset(
            mark
            for mark in self._marks
            if given.get(mark.thing, 0) < mark.amount and (step is None or self._deadline(mark.step) <= step)
        )

    def place(self, dialect: str, output: str, miss: MissedDeadline | None) -> list[str]:
        """Splits the output into steps.

        Each part goes to the step at which it was expected, unless it came after a missed deadline.

        The clock thus decides only whether a deadline was missed, and the same gateway gets the same report
        every time.
        """
        lines = _LINE.findall(output)
        given = _growth(decode(dialect, lines).steps)
        ends = [0] * len(self._expected)  # for each step, the lines that it takes to give what is expected
        for step, thing, amount in self._marks:
            progress = given.get(thing, [])
            if (found := bisect_left(progress, amount, key=lambda point: point[1])) < len(progress):
                ends[step] = max(ends[step], progress[found][0] + 1)
        ends[Answer(self._expected).last_step] = len(lines)
        in_time = len(_LINE.findall(output, 0, miss.received)) if miss else 0
        if miss and not output.endswith(("\r", "\n"), 0, miss.received):
            in_time = max(in_time - 1, 0)  # the last line was not whole
        placed, start = [], 0
        for step, end in enumerate(accumulate(ends, max)):
            stop = min(end, in_time) if miss and step <= miss.step else end
            placed.append("".join(lines[start:stop]))
            start = stop
        return placed

"""Writes a capture's events in a dialect, or as they are."""

from collections.abc import Iterator

from partial_stream.events import Problem, marks_of
from partial_stream.values import compact
from streamcert.dialects import dialect_named
from streamcert.tools.captures.events import Events
from streamcert.tools.captures.source import EVENTS


def convert(events: Events, target: str) -> Iterator[str]:
    """The output, piece by piece.

    What the target cannot take becomes the `problem` of the events, and what it drops is added to `left_out`.
    """
    if target == EVENTS:
        yield from (compact(event) + "\n" for event in events)
        return
    writer = dialect_named(target).encoder()
    for event in events:
        yield writer.feed(event)
        if writer.failure:
            clause = "TRANS-20" if marks_of(event).kind else "TRANS-1"
            events.problem = Problem(clause, f"it cannot be written as {target}: {writer.failure}")
            break
    events.left_out.add(*writer.left_out)

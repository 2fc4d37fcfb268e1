"""A run's output as one list of items for each step, and conversions to and from that form."""

from collections.abc import Callable, Iterable
from itertools import zip_longest
from typing import Protocol

from partial_stream.changes import NOTHING
from partial_stream.values import Chunk, Json, same
from streamcert.judging.faults import Steps, brief


class Stream(Protocol):
    """The interface of the parser and of every decoder."""

    def feed(self, chunk: Chunk, /) -> list[Json]: ...

    def end(self) -> list[Json]: ...


def drive(stream: Stream, chunks: Iterable[Chunk]) -> Steps:
    feed = stream.feed
    steps = [feed(chunk) for chunk in chunks]  # faster than `map`, since Python calls Python inline
    steps.append(stream.end())
    return steps


def as_steps(items: Iterable[Json], chunks: int) -> Steps:
    """Turns a case's list of items with `after` into one list for each step."""
    steps: Steps = [[] for _ in range(chunks + 1)]
    for item in items:
        fields = dict(item)
        after = fields.pop("after")
        steps[chunks if after == "end" else int(after)].append(fields)
    return steps


def as_items(steps: Steps) -> list[Json]:
    """The reverse of `as_steps`."""
    names = [*range(len(steps) - 1), "end"]
    return [{"after": after, **item} for after, step in zip(names, steps, strict=True) for item in step]


def first_disagreement(
    expected: list[Json], given: list[Json], source: str, plain: Callable[[Json], Json] = lambda item: item
) -> tuple[int, str] | None:
    """Compares a case's items with those that `source` gives. `plain` drops what may differ."""
    for position, pair in enumerate(zip_longest(expected, given, fillvalue=NOTHING)):
        if NOTHING in pair or not same(*map(plain, pair)):
            return position, f"it expects {brief(pair[0], 200)}, but {source} gives {brief(pair[1], 200)}"
    return None

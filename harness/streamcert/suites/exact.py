"""The judge of the suites that leave no choices: each item, and the step it comes in, is settled.

A fault's clause is worked out from the input and the items, never taken from the case, so that one bug
gets one clause in whichever case it shows.
"""

from abc import abstractmethod
from dataclasses import dataclass, replace
from typing import TypeAlias

from partial_stream.lines import JsonLines
from partial_stream.values import Json, same
from streamcert.cases.case import Run
from streamcert.cases.chunks import join
from streamcert.suites.base import Suite
from streamcert.suites.faults import Fault, Steps, brief

Item: TypeAlias = dict[str, Json]

LONG_LINE = 60_000  # Go's bufio.Scanner, and Python's asyncio streams, give up at 64 KiB.


@dataclass(frozen=True)
class Mismatch:
    """Two lists of items that agree before `at`, and not there. One of them may end at `at`."""

    run: Run
    wanted: list[Item]
    given: list[Item]
    at: int
    step: int  # where it first shows

    @property
    def is_at_end(self) -> bool:
        return self.step == len(self.run.chunks)

    @property
    def want(self) -> Item | None:
        return self.wanted[self.at] if self.at < len(self.wanted) else None

    @property
    def got(self) -> Item | None:
        return self.given[self.at] if self.at < len(self.given) else None

    @property
    def line(self) -> str:
        """In JSON lines, the line that the item at `at` is for."""
        reader = JsonLines()
        lines = [*reader.feed(join(self.run.chunks)), *reader.end()]
        return lines[self.at] if self.at < len(lines) else ""

    def shows_last(self, name: str) -> bool:
        """Is a wrong field the right one of the last item, as when items share an object that changes?"""
        last = self.wanted[-1][name]
        return len(self.given) == len(self.wanted) and all(
            same(item[name], last) for item in self.given[self.at :]
        )


class ExactSuite(Suite):
    shape_clause: str
    timing_clause: str
    # A state that is sent twice does no harm. An event that is sent twice is one that never happened.
    items_are_states = True

    @abstractmethod
    def misshapen(self, item: Item) -> str | None:
        """What is wrong with an item's shape, if anything is."""

    @abstractmethod
    def plain(self, item: Item) -> Item:
        """The fields that are judged, in one spelling."""

    @abstractmethod
    def explain(self, mismatch: Mismatch) -> Fault:
        """The fault that a mismatch is, without its step."""

    def matches(self, want: Item, got: Item) -> bool:
        return same(want, got)

    def judge(self, run: Run, expected: Steps, actual: Steps) -> Fault | None:
        for step, item in _numbered(actual):
            wrong = self.misshapen(item) if isinstance(item, dict) else "is not an object"
            if wrong:
                cause = f"sends an item that {wrong}: {brief(item)}"
                return Fault("malformed", self.shape_clause, cause, step)
        wanted = [(step, self.plain(item)) for step, item in _numbered(expected)]
        given = [(step, self.plain(item)) for step, item in _numbered(actual)]
        minor = self._drop_repeats(wanted, given) if self.items_are_states else None

        agreed = 0
        for (due, want), (step, got) in zip(wanted, given, strict=False):
            if not self.matches(want, got):
                break
            if step < due:
                return Fault("early", self.timing_clause, "sends an item before the input has ended it", step)
            if step > due:
                minor = minor or Fault("late", self.timing_clause, "holds an item back for a later step", due)
            agreed += 1
        if agreed == len(wanted) == len(given):
            return minor
        step = min(items[agreed][0] for items in (wanted, given) if agreed < len(items))
        mismatch = Mismatch(run, [item for _, item in wanted], [item for _, item in given], agreed, step)
        return replace(self.explain(mismatch), step=step)

    def _drop_repeats(self, wanted: list[tuple[int, Item]], given: list[tuple[int, Item]]) -> Fault | None:
        """Take out of `given` the items too many that only say again what the one before said."""
        fault, surplus = None, len(given) - len(wanted)
        kept = given[:1]
        for step, got in given[1:]:
            is_due = any(due <= step and same(want, got) for due, want in wanted[len(kept) : len(kept) + 1])
            if surplus > 0 and not is_due and same(got, kept[-1][1]):
                surplus -= 1
                fault = fault or Fault(
                    "repeated", self.timing_clause, "sends an item again, for no line", step
                )
            else:
                kept.append((step, got))
        given[:] = kept
        return fault


def bad_error(item: Item) -> str | None:
    """What is wrong with an item's `error`, which is non-empty text, null or absent."""
    error = item.get("error")
    return None if error is None or (error and isinstance(error, str)) else "has an `error` that is no text"


def _numbered(steps: Steps) -> list[tuple[int, Json]]:
    return [(step, item) for step, items in enumerate(steps) for item in items]

"""The judge of the suites in which the spec fixes every item and the step at which it comes.

A fault's clause is worked out from the input and the items, never taken from the case, so that one bug
gets one clause in whichever case it shows.
"""

import sys
from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

from partial_stream.lines import JsonLines
from partial_stream.values import Chunk, Json, same
from streamcert.cases.case import Run
from streamcert.cases.chunks import join
from streamcert.judging.faults import (
    Fault,
    FaultCode,
    Kind,
    Steps,
    brief,
    differences_of,
    identical,
    unmatched,
)
from streamcert.judging.steps import as_items, first_disagreement
from streamcert.suites.base import Suite

Item: TypeAlias = dict[str, Json]

LONG_LINE = 60_000  # Go's bufio.Scanner, and Python's asyncio streams, give up at 64 KiB.


@dataclass(frozen=True)
class Mismatch:
    """The expected and actual items, which first differ at the position `at`.

    One of the lists may end there.
    """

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

    @cached_property
    def lines(self) -> list[str]:
        """Returns the input line that each item is for, if the input is JSON lines."""
        return json_lines(self.run.chunks)

    @property
    def line(self) -> str:
        return self.lines[self.at] if self.at < len(self.lines) else ""

    def shows_last(self, name: str) -> bool:
        """True if this field always has the last item's value, as happens when the items share one object
        that changes.
        """
        last = self.wanted[-1][name]
        return len(self.given) == len(self.wanted) and all(
            same(item[name], last) for item in self.given[self.at :]
        )


class ExactSuite(Suite):
    malformed_code: FaultCode
    early_code: FaultCode
    late_code: FaultCode
    # Set this if items are states, which are harmless when repeated. A repeated event is an invented one.
    repeated_code: FaultCode | None = None

    @property
    def items_are_states(self) -> bool:
        return self.repeated_code is not None

    @abstractmethod
    def shape_problem(self, item: Item) -> str | None:
        """Returns what is wrong with an item's shape, or None."""

    @abstractmethod
    def plain(self, item: Item) -> Item:
        """Returns the fields that are judged, in a normalised form."""

    @abstractmethod
    def explain(self, mismatch: Mismatch) -> Fault:
        """Returns the fault for a mismatch. The caller adds the step."""

    def differing(self, want: Item, got: Item) -> list[str]:
        return [name for name in want if name in got and not _alike(want[name], got[name])]

    def allows(self, mismatch: Mismatch) -> bool:
        """True if the item differs from the reference's in a way that the spec permits."""
        return False

    def deadline(self, run: Run, expected: int) -> int:
        """Returns the last step at which an item may come, given the step at which it is expected."""
        return expected

    def resume(self, mismatch: Mismatch) -> list[Item]:
        """Returns the items to expect after a wrong one.

        They differ from the original ones if they build on it.
        """
        return mismatch.wanted[mismatch.at + 1 :]

    def malformed_expectation(self, items: Json) -> tuple[int, str] | None:
        problems = enumerate(map(self.shape_problem, items))
        return next(((position, f"the item {problem}") for position, problem in problems if problem), None)

    def disagreement(self, run: Run) -> tuple[int, str] | None:
        expected, derived = as_items(self.expect(run)), as_items(self.derive(run))
        return first_disagreement(
            expected, derived, "the reference", lambda item: [item["after"], self.plain(item)]
        )

    def faults(self, run: Run, expected: Steps, actual: Steps) -> Iterator[Fault]:
        if identical(expected, actual):
            return
        readable: list[tuple[int, Item | None]] = []
        for step, item in _numbered(actual):
            wrong = self.shape_problem(item) if isinstance(item, dict) else "is not an object"
            if wrong:
                cause = f"sends an item that {wrong}: {brief(item)}"
                yield Fault(self.malformed_code, cause, step, value=_without_wording(item))
            readable.append((step, None if wrong else self.plain(item)))
        wanted = [(step, self.plain(item)) for step, item in _numbered(expected)]
        # The expected item replaces one that cannot be read, so that the other items can still be judged.
        given = [
            (step, wanted[at][1] if item is None else item)
            for at, (step, item) in enumerate(readable)
            if item is not None or at < len(wanted)
        ]
        if self.repeated_code and (repeat := _drop_repeats(self.repeated_code, wanted, given)):
            yield repeat
        yield from self._differences(run, wanted, given)

    def _differences(
        self, run: Run, wanted: list[tuple[int, Item]], given: list[tuple[int, Item]]
    ) -> list[Fault]:
        """Returns the differences. After each one, the two lists are aligned again."""
        at, lasting, faults = 0, set[str](), list[Fault]()
        while at < max(len(wanted), len(given)):
            has_both = at < min(len(wanted), len(given))
            wrong = set(self.differing(wanted[at][1], given[at][1])) if has_both else {"item"}
            if (
                has_both
                and given[at][0] < wanted[at][0]
                and len(given) > len(wanted)
                and not self.items_are_states
            ):
                wrong = wrong or {"item"}  # It is a surplus item that happens to equal the next one.
            if not wrong - lasting:
                expected, step = wanted[at][0], given[at][0]
                if wrong:
                    faults[-1] = faults[-1].with_further(_fields(given[at], wrong))
                elif step != expected and not expected < step <= self.deadline(run, expected):
                    faults.append(self._mistimed(expected, step))
                at, lasting = at + 1, wrong
                continue
            step = min(items[at][0] for items in (wanted, given) if at < len(items))
            mismatch = Mismatch(run, [item for _, item in wanted], [item for _, item in given], at, step)
            if has_both and self.allows(mismatch):
                steps = [step for step, _ in wanted[at:]]
                wanted[at:] = zip(steps, [given[at][1], *self.resume(mismatch)], strict=False)
                continue
            fault, surplus = self.explain(mismatch), len(given) - len(wanted)
            is_shifted = fault.kind == (Kind.INVENTED if surplus > 0 else Kind.LOST) and surplus != 0
            subject = "item" if is_shifted else min(wrong - lasting)
            is_final = fault.kind in (Kind.CORRUPTED, Kind.INVENTED, Kind.LOST, Kind.REJECTED)
            fault = replace(fault, step=step, subject=subject, is_final=is_final)
            if not has_both or fault.kind in (Kind.INDEX, Kind.MUTATED) or (surplus and not is_shifted):
                return [*faults, fault.with_further(unmatched(wanted[at:], given[at:]))]
            if surplus > 0:
                faults.append(replace(fault, value=given.pop(at)))
            elif surplus < 0:
                faults.append(replace(fault, value=wanted[at]))
                given.insert(at, wanted[at])
                lasting = set(wanted[at][1]) if self.items_are_states else set()
                at += 1
            else:
                faults.append(fault.with_further(_fields(given[at], wrong)))
                steps = [step for step, _ in wanted[at + 1 :]]
                wanted[at:] = [wanted[at], *zip(steps, self.resume(mismatch), strict=False)]
                at, lasting = at + 1, self.lasting(wrong)
        return faults

    def lasting(self, wrong: set[str]) -> set[str]:
        """Returns those of an item's wrong fields that the next item inherits."""
        return wrong

    def _mistimed(self, expected: int, step: int) -> Fault:
        if step < expected:
            cause = "sends an item before the input has ended it"
            return Fault(self.early_code, cause, step, subject="item", value=expected)
        return Fault(
            self.late_code, "holds an item back for a later step", expected, subject="item", value=step
        )


def _drop_repeats(
    code: FaultCode, wanted: list[tuple[int, Item]], given: list[tuple[int, Item]]
) -> Fault | None:
    """Removes from `given` the surplus items that only repeat the item before, and returns a fault for
    them.
    """
    repeats: list[Fault] = []
    surplus, kept = len(given) - len(wanted), given[:1]
    for step, got in given[1:]:
        is_due = any(
            expected <= step and same(want, got) for expected, want in wanted[len(kept) : len(kept) + 1]
        )
        if len(repeats) < surplus and not is_due and same(got, kept[-1][1]):
            repeats.append(Fault(code, "repeats an item, though no new line came", step, subject="item"))
        else:
            kept.append((step, got))
    given[:] = kept
    return repeats[0].with_further(differences_of(repeats[1:])) if repeats else None


def _fields(numbered: tuple[int, Item], names: set[str]) -> list[Json]:
    step, item = numbered
    return [(step, name, item.get(name)) for name in names]


def _without_wording(item: Json) -> Json:
    return {**item, "error": type(item.get("error")).__name__} if isinstance(item, dict) else item


def json_lines(chunks: Sequence[Chunk], ended: bool = True) -> list[str]:
    """The lines that are not blank. Unless `ended`, only those that have their line feed."""
    reader = JsonLines()
    return [*reader.feed(join(chunks)), *(reader.end() if ended else ())]


def bad_error(item: Item) -> str | None:
    """What is wrong with an item's `error`, which is non-empty text, null or absent."""
    error = item.get("error")
    return None if error is None or (error and isinstance(error, str)) else "has an `error` that is not text"


def _alike(want: Json, got: Json) -> bool:
    """Whether two values are equal, with numbers compared as doubles (PATCH-1, CHAT-3)."""
    return same(want, got) or same(_as_doubles(want), _as_doubles(got))


def _as_doubles(value: Json) -> Json:
    if isinstance(value, dict):
        return {key: _as_doubles(member) for key, member in value.items()}
    if isinstance(value, list):
        return list(map(_as_doubles, value))
    return float(value) if type(value) is int and abs(value) <= sys.float_info.max else value


def _numbered(steps: Steps) -> list[tuple[int, Json]]:
    return [(step, item) for step, items in enumerate(steps) for item in items]

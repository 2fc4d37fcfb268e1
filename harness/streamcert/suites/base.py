"""What the harness needs of a suite: its reference, and its judge. A suite does no I/O."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Protocol

from partial_stream.values import Chunk, Json
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import has_bytes
from streamcert.cases.cuts import MOST_CHUNKS, SAMPLED_CUTS
from streamcert.suites.faults import Fault, Steps, worst
from streamcert.suites.reply import Reply


class Stream(Protocol):
    """The shape of the parser and of every decoder."""

    def feed(self, chunk: Chunk, /) -> list[Json]: ...

    def end(self) -> list[Json]: ...


def drive(stream: Stream, chunks: Iterable[Chunk]) -> Steps:
    feed = stream.feed
    steps = [feed(chunk) for chunk in chunks]  # faster than `map`, since Python calls Python inline
    steps.append(stream.end())
    return steps


def as_steps(items: Iterable[Json], chunks: int) -> Steps:
    """From a case's list of items with `after`, to a list for each step."""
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


class Suite(ABC):
    name: str
    modes: tuple[str | None, ...] = (None,)
    # Does the spec settle an input that is cut short? If so, cases also run truncated.
    truncates = True
    # Does it settle every text at all? If so, an example is minimised by dropping characters, not just cuts.
    total = False
    most_chunks = MOST_CHUNKS
    sampled_cuts = SAMPLED_CUTS

    @property
    def cases_of(self) -> str:
        """The suite whose cases this one runs."""
        return self.name

    @abstractmethod
    def start(self, options: dict[str, Json]) -> Stream:
        """The reference, ready for one run. Raises ValueError for bad options."""

    @abstractmethod
    def faults(self, run: Run, expected: Steps, actual: Steps) -> Iterable[Fault]:
        """Every difference, where it first shows, but for those that only follow from another.

        `actual` has as many steps as `expected`, but its items may be any JSON values at all.
        """

    def applies(self, case: Case) -> bool:
        """Does the suite have anything to say of this input?"""
        return True

    def options(self, case: Case) -> dict[str, Json]:
        """What an implementation is sent, besides the mode and choices."""
        return dict(case.options)

    def clauses(self, case: Case) -> list[str]:
        """Those of a case's clauses that this suite puts to the test."""
        return list(case.clauses)

    def needs(self, case: Case) -> frozenset[str]:
        """The features and extras without which a case is skipped."""
        implied = {"bytes": has_bytes(case.chunks), "requested": case.asks}
        return case.needs.union(name for name, applies in implied.items() if applies)

    def dialects(self, options: Mapping[str, Json]) -> set[str]:
        """The dialects without which a case is skipped."""
        return {options[name] for name in ("dialect", "from", "to") if name in options}

    def derive(self, run: Run) -> Steps:
        """What the reference expects of a run, in the form in which cases write it."""
        return drive(self.start(run.options), run.chunks)

    def expect(self, run: Run) -> Steps:
        """What the case says, if it speaks of this very run, and otherwise what the reference does."""
        if run.is_written:
            return as_steps(run.case.expect[run.mode], len(run.chunks))
        return self.derive(run)

    def faults_untimed(self, run: Run, expected: Steps, reply: Reply) -> Iterable[Fault]:
        """Of items whose steps are unknown (PROTO-5): as if all came at the end, and none was late."""
        faults = self.faults(run, expected, [*([] for _ in run.chunks), reply.items])
        return [fault for fault in faults if fault.kind != "late"]

    def judge(self, run: Run, expected: Steps, actual: Steps) -> Fault | None:
        """The one fault that says most."""
        return worst(self.faults(run, expected, actual))

    def judge_untimed(self, run: Run, expected: Steps, reply: Reply) -> Fault | None:
        return worst(self.faults_untimed(run, expected, reply))

    def limits(self, expected: Steps, actual: Steps) -> set[str]:
        """The keys of `lock.LIMITS` that apply, because the items leave out an optional field."""
        return set()

    def warnings(self, run: Run, actual: Steps) -> list[str]:
        """The SHOULD clauses that a run departs from, though it passed."""
        return []

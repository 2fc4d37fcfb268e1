"""What the harness asks of a suite. A suite does no I/O. docs/development.md shows how to add one."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from enum import Enum, auto
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from partial_stream.values import Json
from streamcert.cases.case import AS_WRITTEN, Case, Mode, Run
from streamcert.cases.chunks import from_wire, has_bytes
from streamcert.cases.cuts import MOST_CHUNKS, SAMPLED_CUTS, Chunks, recuts
from streamcert.cases.random_source import RandomSource
from streamcert.cases.selection import Selection
from streamcert.judging.faults import Fault, Kind, Steps
from streamcert.judging.guarantees import is_complete_input, needs_the_end
from streamcert.judging.reply import Reply
from streamcert.judging.steps import Stream, as_items, as_steps, drive, first_disagreement
from streamcert.shrinking.reducer import Reducer
from streamcert.suites.hello import Detected, GrowthInput, Hello, Prober

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

Judge: TypeAlias = Callable[[Reply], list[Fault]]
Cuts: TypeAlias = list[tuple[str, Chunks]]  # other ways to cut an input, each with its name


class InputKind(Enum):
    """What a suite's input is. It decides how a capture becomes chunks, and how a report quotes them."""

    JSON_TEXT = auto()
    LINES = auto()
    SSE = auto()
    PROVIDER_STREAM = auto()


class Suite(ABC):
    """A subclass must set `name` and `general_clause`, and define `start` and `faults`."""

    name: str
    general_clause: str  # It covers every case, so a draft cites it until its author picks better ones.
    input_kind = InputKind.LINES
    modes: tuple[Mode | None, ...] = (None,)

    # The reference

    @abstractmethod
    def start(self, options: dict[str, Json]) -> Stream:
        """Returns the reference, ready for one run. Raises ValueError for bad options."""

    def derive(self, run: Run) -> Steps:
        """Returns what the reference gives for a run, in the form in which cases write it."""
        return drive(self.start(run.options), run.chunks)

    def expect(self, run: Run) -> Steps:
        """Returns what the case expects if the run is as written, and otherwise what the reference gives."""
        if run.is_written:
            return as_steps(run.case.expect[run.mode], len(run.chunks))
        return self.derive(run)

    # The judge

    @abstractmethod
    def faults(self, run: Run, expected: Steps, actual: Steps) -> Iterable[Fault]:
        """Returns each difference at the step where it first shows, except those that follow from another.

        `actual` has as many steps as `expected`, but its items may be any JSON values.
        """

    def faults_untimed(self, run: Run, expected: Steps, reply: Reply) -> Iterable[Fault]:
        """Judges items whose steps are unknown (PROTO-5), as if all came at the end and none was late."""
        faults = self.faults(run, expected, [*([] for _ in run.chunks), reply.items])
        return [fault for fault in faults if fault.kind != Kind.LATE]

    def faults_of_items(self, run: Run, expected: Steps, reply: Reply) -> Iterable[Fault]:
        if reply.timing != "steps":
            return self.faults_untimed(run, expected, reply)
        faults = list(self.faults(run, expected, reply.steps))
        if faults and run.cut == AS_WRITTEN and not any(self.faults(run, self.derive(run), reply.steps)):
            hint = "The reference does the same, so check the case with `streamcert cases lint`"
            return [replace(fault, message=f"{fault.message}. {hint}") for fault in faults]
        return faults

    def under_readings(self, run: Run, expected: Steps, reply: Reply, judge: Judge) -> list[Fault]:
        """Judges a reply, allowing for the readings that `detect` found."""
        return judge(reply)

    def without_delay(self, run: Run, expected: Steps, reply: Reply, judge: Judge) -> list[Fault]:
        """Judges a reply, counting a constant delay that `detect` found as one fault."""
        return judge(reply)

    def limits(self, expected: Steps, actual: Steps) -> set[str]:
        """Returns the keys of `lock.LIMITS` that apply because the items leave out an optional field."""
        return set()

    def warnings(self, run: Run, actual: Steps) -> list[str]:
        """Returns the SHOULD clauses that a passing run does not follow."""
        return []

    def tested_guarantees(self, run: Run, expected: Steps, reply: Reply) -> set[str]:
        """Returns the guarantees that a run with a readable reply could have broken."""
        names = {"prompt"} if reply.timing == "steps" else set()
        if not reply.has_end and expected[-1] and needs_the_end(run, expected):
            return names
        if not is_complete_input(expected):
            return names | {"strict"}
        return names | {"final"} if any(expected) else names

    def testable_guarantees(self, modes: Collection[str], features: Collection[str]) -> set[str]:
        """Returns the guarantees that any run in these modes could test. `verify` holds reports to them."""
        return {"survives", "well-formed", "final", "strict", "prompt"}

    def rejects(self, run: Run, reply: Reply) -> bool | None:
        """Says whether invalid input was rejected, in a suite that only scores this. Otherwise None."""
        return None

    # Cases and their runs

    dialect_option: str | None = None  # the option that names the dialect of the input
    most_chunks = MOST_CHUNKS
    sampled_cuts = SAMPLED_CUTS

    @property
    def cases_of(self) -> str:
        """The suite that this one's case files name."""
        return self.name

    @property
    def case_sources(self) -> tuple[str, ...]:
        """The suites whose cases `select` chooses from."""
        return (self.cases_of,)

    def read_chunks(self, options: Mapping[str, Json], written: Sequence[Json]) -> Chunks:
        """Returns the chunks of a case, given their form in its file. Raises BadChunk."""
        return from_wire(written)

    def malformed_expectation(self, items: Json) -> tuple[int, str] | None:
        """Returns the position and the problem of an expected item that the judge could not use."""
        return None

    def select(self, cases: Iterable[Case], selection: Selection) -> list[Case]:
        return [case for case in cases if case.suite == self.cases_of and selection.takes(case)]

    def plan(self, cases: Iterable[Case], selection: Selection, hello: Hello) -> Iterator[tuple[Case, Cuts]]:
        """Yields each selected case with its other cuts."""
        for case in self.select(cases, selection):
            cuts = (
                []
                if selection.quick
                else recuts(
                    case,
                    selection.seed,
                    with_bytes="bytes" in hello.features,
                    truncated=True,
                    most=self.most_chunks,
                    sampled=self.sampled_cuts,
                )
            )
            if hello.without:  # An input that stops inside a character needs the extra `damaged`.
                cuts = [
                    (name, chunks)
                    for name, chunks in cuts
                    if name != "truncated"
                    or hello.without.isdisjoint(self.needs(replace(case, chunks=chunks)))
                ]
            yield case, cuts

    def applies(self, case: Case) -> bool:
        """True if the spec settles the result for this input. Shrinking and `fuzz` try only such inputs."""
        return True

    def options(self, case: Case) -> dict[str, Json]:
        """Returns the options that an implementation is sent, besides the mode and the choices."""
        return dict(case.options)

    def clauses(self, case: Case) -> list[str]:
        """Returns those of a case's clauses that this suite tests."""
        return list(case.clauses)

    def needs(self, case: Case) -> frozenset[str]:
        """Returns the features and extras without which a case is skipped."""
        implied = {"bytes": has_bytes(case.chunks), "requested": case.asks}
        return case.needs.union(name for name, applies in implied.items() if applies)

    def dialects(self, options: Mapping[str, Json]) -> set[str]:
        """Returns the dialects without which a case is skipped."""
        return set()

    def skip_reason(self, case: Case, readings: Collection[str]) -> str | None:
        """Returns any other reason to skip a case."""
        return None

    # Probes

    has_readings = False
    detects_mode = False  # An implementation has one mode, which is detected unless --mode names it.
    generates_ids = False  # Two runs of one input may differ in the ids that an implementation makes up.

    def detect(self, prober: Prober, modes: tuple[Mode | None, ...], asked: Collection[str]) -> Detected:
        """Finds out which of `modes` the implementation has. `asked` has the modes given with --mode."""
        return Detected(modes)

    def ids_are_steps(self, prober: Prober) -> bool:
        """False if a probe shows that a server's SSE ids only count its events (PROTO-5)."""
        return True

    def growth_inputs(self, hello: Hello, is_quiet: Callable[[GrowthInput], bool]) -> list[GrowthInput]:
        """Returns the inputs that measure how time grows with length.

        `is_quiet` says whether the adapter can leave values out of its reply (PROTO-7).
        """
        return []

    # Shrinking and fuzzing

    @cached_property
    def reducer(self) -> Reducer:
        return Reducer()

    def generate(self, random: RandomSource, hello: Hello) -> Case | None:
        """Returns a random case with no expectations.

        If it returns None, `fuzz` only re-cuts the written cases.
        """
        return None

    def strategy(self, hello: Hello) -> "SearchStrategy[Case] | None":
        """Returns a Hypothesis strategy, if `fuzz` should use that in place of `generate`."""
        return None

    # Drafting and linting

    def drafted(self, item: Json) -> Json:
        """Returns an item of the reference as a draft writes it."""
        return item

    def written_items(self, run: Run, steps: Steps) -> list[Json]:
        """Returns items with `after`, with everything filled in that a case may leave out."""
        return as_items(steps)

    def disagreement(self, run: Run) -> tuple[int, str] | None:
        """Returns the position of the first expected item that the reference contradicts, and how."""
        expected, derived = (self.written_items(run, steps) for steps in (self.expect(run), self.derive(run)))
        return first_disagreement(expected, derived, "the reference")

    # Reports

    def displayed(self, steps: Steps) -> Steps:
        """Returns an implementation's steps as a report shows them beside the expected ones."""
        return steps

    def stands_for(self, expected: list[Json]) -> str | None:
        """Returns the words that a report shows in place of a step's expected items, if any."""
        return None

    def differing_items(self, expected: Steps, actual: Steps, subject: str) -> tuple[list[Json], list[Json]]:
        """Returns the expected and actual items to compare, in a suite where an item may come at any step."""
        return [], []

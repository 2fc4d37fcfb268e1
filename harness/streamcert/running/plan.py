"""From cases to runs: each case, in each mode, cut in each way."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import starmap

from partial_stream.options import DEFAULT_CHOICES
from streamcert.cases.case import AS_WRITTEN, EXTRAS, LENIENT, Case, Run
from streamcert.cases.chunks import join, to_wire
from streamcert.cases.cuts import Chunks, for_a_filter, recuts, share
from streamcert.cases.selection import Selection
from streamcert.common.text import short_digest
from streamcert.result.lock import Record
from streamcert.running.readings.skipping import unsettled_by
from streamcert.suites.base import Suite
from streamcert.suites.faults import canonical
from streamcert.targets.gateway.settings import GatewayHello
from streamcert.targets.protocol import Hello


@lru_cache(maxsize=1)  # it is asked for each mode in turn, and may read the whole text
def _needs(suite: Suite, case: Case) -> frozenset[str]:
    return suite.needs(case)


@dataclass(frozen=True)
class Profile:
    """What is known of an implementation in one suite, from its hello and from probes."""

    suite: Suite
    hello: Hello
    modes: tuple[str | None, ...]
    choices: Mapping[str, str] = field(default_factory=DEFAULT_CHOICES.copy)
    readings: Mapping[str, str] = field(default_factory=dict)  # each with its detail
    pool: Sequence[Case] = ()  # all that were loaded for it, selected or not

    def lacks(self, case: Case, mode: str | None) -> str | None:
        """Why a case is skipped in a mode, if it is."""
        if self.suite.name not in self.hello.suites:
            return f"suite {self.suite.name}"
        if mode not in self.modes:
            return f"mode {mode}"
        if features := _needs(self.suite, case).difference(self.hello.features, EXTRAS):
            return f"feature {min(features)}"
        dialects = self.hello.dialects
        if dialects is not None and (missing := self.suite.dialects(case.options).difference(dialects)):
            return f"dialect {min(missing)}"
        if self.readings and (reading := unsettled_by(self.readings, case)):
            return f"reading {reading}"
        return self.left_out(case)

    def left_out(self, case: Case) -> str | None:
        extras = _needs(self.suite, case) & self.hello.without
        return f"extra {min(extras)}" if extras else None

    def run(self, case: Case, mode: str | None, cut: str = AS_WRITTEN, chunks: Chunks | None = None) -> Run:
        options = self.suite.options(case)
        # Without the feature, a case that pins choices still runs, under the implementation's own.
        pinned = options.pop("choices", {})
        if "choices" not in self.hello.features:
            pinned = {}
        pinned = {name: value for name, value in pinned.items() if value != "blank"}  # CHOICE-2
        if pinned:
            options["choices"] = pinned
        if mode is not None:
            options["mode"] = mode
        own = self.choices
        if mode == "PROGRESSIVE" and "empty-by-mode" in self.readings:
            own = {**own, "empty": self.readings["empty-by-mode"]}
        return Run(
            self.suite.name,
            case,
            mode,
            options,
            case.chunks if chunks is None else chunks,
            cut,
            {**own, **pinned} if pinned else own,
            frozenset([*self.hello.choices, *pinned]),
            self.hello.features,
            self.readings,
        )


@dataclass(eq=False)
class Check:
    """One case in one mode: the unit that a baseline, a JUnit file and the pytest plugin name."""

    profile: Profile
    case: Case
    mode: str | None
    recuts: list[tuple[str, Chunks]]
    skip: str | None
    locked: Record | None = None  # what a lock file has of it

    def __len__(self) -> int:
        return 1 + len(self.recuts)

    @property
    def key(self) -> tuple[str, str, str | None]:
        return self.profile.suite.name, self.case.id, self.mode

    @cached_property
    def content(self) -> str:
        """A digest of what its runs rest on. It is the same if the case is only renamed or described anew."""
        suite, case = self.profile.suite, self.case
        expect = case.expect.get(self.mode) if suite.cases_of == suite.name else None
        return short_digest(canonical([suite.options(case), to_wire(case.chunks), expect]), 10)

    @property
    def is_tried(self) -> bool:
        """A lenient parser gets each invalid text once: it must not hang, and its strictness is scored."""
        return self.skip in (None, LENIENT)

    def as_written(self) -> Run:
        return self.profile.run(self.case, self.mode)

    def recut(self) -> Iterator[Run]:
        return starmap(self.as_written().cut_as, self.recuts)


def plan(
    profile: Profile, cases: Iterable[Case], selection: Selection, keeps_cuts: bool = True
) -> list[Check]:
    """The checks of one suite."""
    if isinstance(profile.hello, GatewayHello):
        return list(_for_a_gateway(profile, profile.hello, cases, selection))
    suite, checks = profile.suite, []
    # A plain parser that was found to have one mode has not skipped the other.
    modes = [
        mode
        for mode in suite.modes
        if (
            mode in selection.modes
            if selection.modes
            else mode in profile.modes or profile.hello.modes is not None
        )
    ]
    for case in suite_cases(suite, cases, selection):
        cuts = []
        if not selection.quick:
            with_bytes = "bytes" in profile.hello.features
            cuts = recuts(
                case,
                selection.seed,
                with_bytes=with_bytes,
                truncated=suite.truncates,
                most=suite.most_chunks,
                sampled=suite.sampled_cuts,
            )
            if profile.hello.without:  # to stop inside a character is to be damaged
                cuts = [
                    (name, chunks)
                    for name, chunks in cuts
                    if name != "truncated" or not profile.left_out(replace(case, chunks=chunks))
                ]
        for mode in modes:
            if case.options.get("mode", mode) == mode:
                # The turn does not depend on the selection, so a filtered run repeats a full one's runs.
                turn = 0 if "mode" in case.options else (*profile.modes, mode).index(mode)
                kept = share(cuts, turn) if keeps_cuts else for_a_filter(cuts, turn)
                checks.append(Check(profile, case, mode, kept, profile.lacks(case, mode)))
    return checks


def _for_a_gateway(
    profile: Profile, hello: GatewayHello, cases: Iterable[Case], selection: Selection
) -> Iterator[Check]:
    from streamcert.running import gateway_streams as streams

    for case in filter(selection.takes, streams.streams(hello, cases, are_bundled=not selection.places)):
        cuts = [] if selection.quick else streams.recuts(case, selection.seed)
        # These are all its cuts: minimising an example would take many more slow requests.
        skip = profile.left_out(case) or streams.unasked(hello, case)
        yield Check(profile, replace(case, recut=False), None, cuts, skip)


def suite_cases(suite: Suite, cases: Iterable[Case], selection: Selection) -> list[Case]:
    taken = [case for case in cases if case.suite == suite.cases_of and selection.takes(case)]
    if suite.cases_of == suite.name:
        return taken
    # A suite that borrows cases takes only their documents, and each of those once.
    documents: dict[object, Case] = {}
    for case in filter(suite.applies, taken):
        documents.setdefault(join(case.chunks), case)
    return list(documents.values())

"""From cases to runs: each case, in each mode, cut in each way."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import starmap

from streamcert.cases.case import AS_WRITTEN, EXTRAS, LENIENT, Case, Mode, Run
from streamcert.cases.chunks import to_wire
from streamcert.cases.cuts import Chunks, cuts_for_mode, for_a_filter
from streamcert.cases.selection import Selection
from streamcert.common.text import short_digest
from streamcert.judging.faults import canonical
from streamcert.result.lock import CheckKey, LockedCheck
from streamcert.suites.base import Suite
from streamcert.suites.hello import Detected, Hello, Prober


@lru_cache(maxsize=1)  # it is asked for each mode in turn, and may read the whole text
def _needs(suite: Suite, case: Case) -> frozenset[str]:
    return suite.needs(case)


@dataclass(frozen=True)
class Profile:
    """What is known of an implementation in one suite, from its hello and from probes."""

    suite: Suite
    hello: Hello
    detected: Detected
    pool: Sequence[Case] = ()  # all that were loaded for it, selected or not

    def lacks(self, case: Case, mode: Mode | None) -> str | None:
        """Why a case is skipped in a mode, if it is."""
        if self.suite.name not in self.hello.suites:
            return f"suite {self.suite.name}"
        if mode not in self.detected.modes:
            return f"mode {mode}"
        if features := _needs(self.suite, case).difference(self.hello.features, EXTRAS):
            return f"feature {min(features)}"
        dialects = self.hello.dialects
        if dialects is not None and (missing := self.suite.dialects(case.options).difference(dialects)):
            return f"dialect {min(missing)}"
        if extras := _needs(self.suite, case) & self.hello.without:
            return f"extra {min(extras)}"
        return self.suite.skip_reason(case, self.detected.readings)

    def run(self, case: Case, mode: Mode | None, cut: str = AS_WRITTEN, chunks: Chunks | None = None) -> Run:
        options = self.suite.options(case)
        # Without the feature, a case that sets choices still runs, under the implementation's own.
        pinned = options.pop("choices", {})
        if "choices" not in self.hello.features:
            pinned = {}
        pinned = {name: value for name, value in pinned.items() if value != "blank"}  # CHOICE-2
        if pinned:
            options["choices"] = pinned
        if mode is not None:
            options["mode"] = str(mode)
        own = self.detected.choices
        if mode == Mode.PROGRESSIVE and "empty-by-mode" in self.detected.readings:
            own = {**own, "empty": self.detected.readings["empty-by-mode"]}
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
            self.detected.readings,
            self.detected.is_late,
        )


@dataclass(eq=False)
class Check:
    """One case in one mode: the unit that a baseline, a JUnit file and the pytest plugin name."""

    profile: Profile
    case: Case
    mode: Mode | None
    recuts: list[tuple[str, Chunks]]
    skip: str | None
    locked: LockedCheck | None = None  # what a lock file has of it

    def __len__(self) -> int:
        return 1 + len(self.recuts)

    @property
    def key(self) -> CheckKey:
        return self.profile.suite.name, self.case.id, self.mode and str(self.mode)

    @cached_property
    def content(self) -> str:
        """A digest of its input, options and expectations.

        Renaming the case or changing its `why` does not affect it.
        """
        suite, case = self.profile.suite, self.case
        expect = case.expect.get(self.mode) if suite.cases_of == suite.name else None
        return short_digest(canonical([suite.options(case), to_wire(case.chunks), expect]), 10)

    @property
    def is_tried(self) -> bool:
        """True if it is run at all.

        A lenient parser gets each invalid text once, to score its strictness and to check for hangs.
        """
        return self.skip in (None, LENIENT)

    def as_written(self) -> Run:
        return self.profile.run(self.case, self.mode)

    def recut(self) -> Iterator[Run]:
        return starmap(self.as_written().cut_as, self.recuts)


def profile(prober: Prober, suite: Suite, asked_modes: Collection[str] = ()) -> Profile:
    hello = prober.hello
    modes = tuple(mode for mode in suite.modes if mode is None or hello.modes is None or mode in hello.modes)
    return Profile(
        suite,
        hello,
        suite.detect(prober, modes, asked_modes) if suite.name in hello.suites else Detected(modes),
    )


def plan(
    profile: Profile, cases: Iterable[Case], selection: Selection, keeps_cuts: bool = True
) -> list[Check]:
    """Returns the checks of one suite."""
    suite, own, checks = profile.suite, profile.detected.modes, []
    # If the mode of a plain parser was detected, its other mode does not count as skipped.
    usual = own if profile.hello.modes is None else suite.modes
    modes = [mode for mode in suite.modes if mode in (selection.modes or usual)]
    for case, cuts in suite.plan(cases, selection, profile.hello):
        for mode in modes:
            if case.options.get("mode", mode) == mode:
                # The turn does not depend on the selection, so a filtered run repeats a full one's runs.
                turn = 0 if "mode" in case.options else (*own, mode).index(mode)
                kept = cuts_for_mode(cuts, turn) if keeps_cuts else for_a_filter(cuts, turn)
                checks.append(Check(profile, case, mode, kept, profile.lacks(case, mode)))
    return checks

"""Finds the cause of each symptom. A cause is the simplest input that gives the same type of fault.

The known causes are tried first. One of them explains a symptom if removing its trigger from the input
removes the fault. If the fault stays, the rest of the input is searched for another cause.
"""

from dataclasses import dataclass

from streamcert.cases.case import Case, Run
from streamcert.findings.shrink import Shrinker, happens_again
from streamcert.judging.faults import Kind
from streamcert.judging.fingerprint import APART, FaultType, Fingerprint
from streamcert.result.report import Repeats
from streamcert.running.judging import RunResult
from streamcert.running.plan import Profile
from streamcert.shrinking.reducer import Reducer, case_trait, type_of
from streamcert.suites import suite_named

_MOST_IN_ONE_INPUT = 4
_LONG = 200  # characters


def _is_fixed(example: RunResult) -> bool:
    """True if the case is valid only as it is written.

    A long case has `recut: false` only to save time, so it may be shrunk.
    """
    return not example.run.case.recut and sum(map(len, example.run.chunks)) < _LONG


def fingerprint_of(example: RunResult) -> Fingerprint:
    run, fault = example.run, example.fault
    if (
        fault.kind == Kind.HANG
    ):  # Each further run would cost the timeout, so a hang is known only by its case.
        return Fingerprint(type_of(fault), frozenset({case_trait(run)}))
    return Fingerprint(type_of(fault), suite_named(run.suite).reducer.traits(run, fault))


@dataclass(eq=False)
class Cause:
    fingerprint: Fingerprint
    example: RunResult
    is_simplest: bool  # false if it may not be re-cut, or no budget was left
    profile: Profile
    finding: str = ""  # its id, once that is known
    title: str = ""  # once its example is confirmed
    repeats: Repeats | None = None  # None until its example has been run again
    is_suspect: bool = False  # its example has passed at least once
    earlier: Run | None = None  # the earlier run whose leaked state causes this

    @property
    def suite(self) -> str:
        return self.example.run.suite

    @property
    def reducer(self) -> Reducer:
        return self.profile.suite.reducer

    @property
    def is_unstable(self) -> bool:
        """True if its runs diverge by chance or from leaked state, and not because of their input."""
        return self.repeats in ("after-another-run", "no")


class Causes:
    def __init__(self, shrinker: Shrinker) -> None:
        self.shrinker = shrinker
        self._by_fault_type: dict[tuple[str, FaultType], list[Cause]] = {}
        self._by_symptom: dict[object, Cause] = {}
        self._has_suspects = False
        self.as_written: dict[Case, set[FaultType]] = {}  # what differs in each case, in suites without modes

    def of(self, profile: Profile, example: RunResult, fingerprint: Fingerprint | None = None) -> Cause:
        fingerprint = fingerprint or fingerprint_of(example)
        if (key := (example.run.suite, fingerprint, example.fault.start)) not in self._by_symptom:
            self._by_symptom[key] = self._search(profile, fingerprint, example)
        return self._by_symptom[key]

    def _known(self, suite: str, fingerprint: Fingerprint) -> Cause | None:
        """Returns a known cause that explains a fingerprint.

        A cause with a trigger is preferred to one with none.
        """
        causes = self._by_fault_type.get((suite, fingerprint.fault_type), ())
        fitting = [cause for cause in causes if cause.fingerprint.explains(fingerprint)]
        return min(
            fitting,
            key=lambda cause: suite_named(suite).reducer.has_no_trigger(cause.fingerprint),
            default=None,
        )

    def _search(self, profile: Profile, fingerprint: Fingerprint, example: RunResult) -> Cause:
        suite, original = example.run.suite, example
        reducer = suite_named(suite).reducer
        for _ in range(_MOST_IN_ONE_INPUT):
            cause = self._known(suite, fingerprint)
            if self.shrinker.is_exhausted or example.fault.kind == Kind.HANG or _is_fixed(example):
                return cause or self._add(Cause(fingerprint, example, False, profile))
            rest = cause and reducer.without_triggers(example.sample, cause.fingerprint.traits)
            if not (cause and (rest or reducer.has_no_trigger(cause.fingerprint))):
                if not self._repeats(original):  # Shrinking would only follow chance.
                    return Cause(fingerprint_of(original), original, False, profile, is_suspect=True)
                cause = self._simplest(profile, self.shrinker.shrink(profile, example))
                rest = reducer.without_triggers(example.sample, cause.fingerprint.traits)
            if reducer.has_no_trigger(cause.fingerprint):
                return self._unless_apart(profile, example, fingerprint, cause)
            if not (rest and (lasting := self.shrinker.attempt(profile, example, rest))):
                return cause
            example, fingerprint = lasting, fingerprint_of(lasting)
        assert cause
        return cause

    def _repeats(self, example: RunResult) -> bool:
        """True if the fault repeats.

        The run is skipped if this type of fault already has a cause and nothing has failed to repeat.
        """
        if (example.run.suite, type_of(example.fault)) in self._by_fault_type and not self._has_suspects:
            return True
        again = self.shrinker.judge(example.run)
        repeats = not again or happens_again(again, example)
        self._has_suspects |= not repeats
        return repeats

    def _unless_apart(
        self, profile: Profile, example: RunResult, fingerprint: Fingerprint, plain_cause: Cause
    ) -> Cause:
        """A cause with no trigger explains an input only if the input still fails once its own likely
        triggers are removed.
        """
        reducer = plain_cause.reducer
        rest = reducer.without_triggers(example.sample, reducer.likely_triggers(fingerprint))
        if not rest or self.shrinker.attempt(profile, example, rest) or self.shrinker.is_exhausted:
            return plain_cause
        simplest = self.shrinker.shrink(profile, example, keeps_context=True)
        fault_type, traits = found = fingerprint_of(simplest)
        return (
            self._simplest(profile, simplest, Fingerprint(fault_type, traits | {APART}))
            if reducer.likely_triggers(found)
            else plain_cause
        )

    def _simplest(
        self, profile: Profile, example: RunResult, fingerprint: Fingerprint | None = None
    ) -> Cause:
        fingerprint = fingerprint or fingerprint_of(example)
        known = self._known(example.run.suite, fingerprint)
        return known or self._add(Cause(fingerprint, example, not self.shrinker.is_exhausted, profile))

    def _add(self, cause: Cause) -> Cause:
        self._by_fault_type.setdefault((cause.suite, cause.fingerprint.fault_type), []).append(cause)
        return cause

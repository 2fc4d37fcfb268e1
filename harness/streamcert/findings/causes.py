"""Puts each symptom down to a cause: the simplest input that has the same sort of difference.

A symptom is first tried against the causes that are known. One explains it if taking its trigger out
of the input makes the difference go. If it stays, what is left is searched for another cause.
"""

from dataclasses import dataclass
from typing import NamedTuple

from streamcert.cases.case import Case, Run
from streamcert.findings.shrink import Shrinker, Sighting, happens_again
from streamcert.findings.triggers import triggers_of
from streamcert.findings.triggers.base import case_trait, sort_of
from streamcert.result.fingerprint import APART, Fingerprint, Sort
from streamcert.result.report import Repeats
from streamcert.running.plan import Profile

_MOST_IN_ONE_INPUT = 4
_LONG = 200  # characters


class Symptom(NamedTuple):
    """Faults that look alike, so that one of them may stand for all."""

    suite: str
    fingerprint: Fingerprint
    start: int | None
    is_locked: bool = False  # the lock file has its run
    entry: str | None = None  # the id under which the lock file has all its differences in that run


def _is_fixed(sighting: Sighting) -> bool:
    """A case may hold only as it is written. A long one is marked so merely to spare the time of its cuts."""
    return not sighting.run.case.recut and sum(map(len, sighting.run.chunks)) < _LONG


def symptom_of(sighting: Sighting) -> Symptom:
    run, fault = sighting.run, sighting.fault
    traits = triggers_of(run.suite).traits(run, fault)
    if fault.kind == "hang":  # too costly to look into
        traits = frozenset({case_trait(run)})
    return Symptom(run.suite, Fingerprint(sort_of(fault), traits), fault.start)


@dataclass(eq=False)
class Cause:
    fingerprint: Fingerprint
    example: Sighting
    is_simplest: bool  # false if it may not be cut anew, or no budget was left
    profile: Profile
    finding: str = ""  # its id, once that is known
    title: str = ""  # once its example is confirmed
    repeats: Repeats | None = None  # None until its example has been run again
    is_suspect: bool = False  # its example has passed at least once
    earlier: Run | None = None  # the run that leaves behind the state which it needs

    @property
    def suite(self) -> str:
        return self.example.run.suite


class Causes:
    def __init__(self, shrinker: Shrinker) -> None:
        self.shrinker = shrinker
        self._by_sort: dict[tuple[str, Sort], list[Cause]] = {}
        self._by_symptom: dict[object, Cause] = {}
        self._has_suspects = False
        self.as_written: dict[Case, set[Sort]] = {}  # what differs in each case, in suites without modes

    def of(self, profile: Profile, symptom: Symptom, sighting: Sighting) -> Cause:
        if (key := symptom[:3]) not in self._by_symptom:
            self._by_symptom[key] = self._search(profile, symptom.fingerprint, sighting)
        return self._by_symptom[key]

    def _known(self, suite: str, fingerprint: Fingerprint) -> Cause | None:
        """One with a trigger goes before one with none."""
        causes = self._by_sort.get((suite, fingerprint.sort), ())
        fitting = [cause for cause in causes if cause.fingerprint.explains(fingerprint)]
        return min(fitting, key=lambda cause: triggers_of(suite).is_bland(cause.fingerprint), default=None)

    def _search(self, profile: Profile, fingerprint: Fingerprint, sighting: Sighting) -> Cause:
        suite, original = sighting.run.suite, sighting
        triggers = triggers_of(suite)
        for _ in range(_MOST_IN_ONE_INPUT):
            cause = self._known(suite, fingerprint)
            if self.shrinker.is_spent or sighting.fault.kind == "hang" or _is_fixed(sighting):
                return cause or self._add(Cause(fingerprint, sighting, False, profile))
            rest = cause and triggers.defused(sighting.sample, cause.fingerprint.traits)
            if not (cause and (rest or triggers.is_bland(cause.fingerprint))):
                if not self._repeats(original):  # Shrinking would only follow chance.
                    return Cause(symptom_of(original).fingerprint, original, False, profile, is_suspect=True)
                cause = self._simplest(profile, self.shrinker.shrink(profile, sighting))
                rest = triggers.defused(sighting.sample, cause.fingerprint.traits)
            if triggers.is_bland(cause.fingerprint):
                return self._unless_apart(profile, sighting, fingerprint, cause)
            if not (rest and (lasting := self.shrinker.attempt(profile, sighting, rest))):
                return cause
            sighting, fingerprint = lasting, symptom_of(lasting).fingerprint
        assert cause
        return cause

    def _repeats(self, sighting: Sighting) -> bool:
        """Runs it again, unless its sort of difference has a cause and everything has repeated so far."""
        if (sighting.run.suite, sort_of(sighting.fault)) in self._by_sort and not self._has_suspects:
            return True
        again = self.shrinker.judge(sighting.run)
        repeats = not again or happens_again(again, sighting)
        self._has_suspects |= not repeats
        return repeats

    def _unless_apart(
        self, profile: Profile, sighting: Sighting, fingerprint: Fingerprint, bland: Cause
    ) -> Cause:
        """A cause with no trigger explains an input only if that still differs with its own taken out."""
        triggers = triggers_of(bland.suite)
        rest = triggers.defused(sighting.sample, triggers.oddities(fingerprint))
        if not rest or self.shrinker.attempt(profile, sighting, rest) or self.shrinker.is_spent:
            return bland
        simplest = self.shrinker.shrink(profile, sighting, keeps_surroundings=True)
        sort, traits = found = symptom_of(simplest).fingerprint
        return (
            self._simplest(profile, simplest, Fingerprint(sort, traits | {APART}))
            if triggers.oddities(found)
            else bland
        )

    def _simplest(
        self, profile: Profile, sighting: Sighting, fingerprint: Fingerprint | None = None
    ) -> Cause:
        fingerprint = fingerprint or symptom_of(sighting).fingerprint
        known = self._known(sighting.run.suite, fingerprint)
        return known or self._add(Cause(fingerprint, sighting, not self.shrinker.is_spent, profile))

    def _add(self, cause: Cause) -> Cause:
        self._by_sort.setdefault((cause.suite, cause.fingerprint.sort), []).append(cause)
        return cause

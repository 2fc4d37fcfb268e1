"""Puts each symptom down to a cause: the simplest input that has the same sort of difference.

A symptom is first tried against the causes that are known. One explains it if taking its trigger out
of the input makes the difference go. If it stays, what is left is searched for another cause.
"""

from dataclasses import dataclass
from typing import NamedTuple

from streamcert.findings.shrink import Shrinker, Sighting
from streamcert.findings.triggers import triggers_of
from streamcert.findings.triggers.base import case_trait, sort_of
from streamcert.result.fingerprint import Fingerprint, Sort
from streamcert.running.plan import Profile

_MOST_IN_ONE_INPUT = 4
_LONG = 200  # characters


class Symptom(NamedTuple):
    """Faults that look alike, so that one of them may stand for all."""

    suite: str
    fingerprint: Fingerprint
    start: int | None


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

    @property
    def suite(self) -> str:
        return self.example.run.suite


class Causes:
    def __init__(self, shrinker: Shrinker) -> None:
        self.shrinker = shrinker
        self._by_sort: dict[tuple[str, Sort], list[Cause]] = {}
        self._by_symptom: dict[Symptom, Cause] = {}

    def of(self, profile: Profile, symptom: Symptom, sighting: Sighting) -> Cause:
        if symptom not in self._by_symptom:
            self._by_symptom[symptom] = self._search(profile, symptom.fingerprint, sighting)
        return self._by_symptom[symptom]

    def known(self, suite: str, fingerprint: Fingerprint) -> Cause | None:
        causes = self._by_sort.get((suite, fingerprint.sort), ())
        return next((cause for cause in causes if cause.fingerprint.explains(fingerprint)), None)

    def _search(self, profile: Profile, fingerprint: Fingerprint, sighting: Sighting) -> Cause:
        suite = sighting.run.suite
        triggers = triggers_of(suite)
        for _ in range(_MOST_IN_ONE_INPUT):
            cause = self.known(suite, fingerprint)
            if self.shrinker.is_spent or sighting.fault.kind == "hang" or _is_fixed(sighting):
                return cause or self._add(Cause(fingerprint, sighting, is_simplest=False))
            if cause and triggers.is_proof(cause.fingerprint):
                return cause
            rest = cause and triggers.defused(sighting.sample, cause.fingerprint)
            if not rest:
                simplest = self.shrinker.shrink(profile, sighting)
                found = symptom_of(simplest).fingerprint
                cause = self.known(suite, found) or self._add(
                    Cause(found, simplest, not self.shrinker.is_spent)
                )
                rest = triggers.defused(sighting.sample, cause.fingerprint)
            assert cause
            if not (rest and (lasting := self.shrinker.attempt(profile, sighting, rest))):
                return cause
            sighting, fingerprint = lasting, symptom_of(lasting).fingerprint
        assert cause
        return cause

    def _add(self, cause: Cause) -> Cause:
        self._by_sort.setdefault((cause.suite, cause.fingerprint.sort), []).append(cause)
        return cause

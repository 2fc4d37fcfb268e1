"""Makes the input of a fault as simple as it can be, in a bounded number of extra runs."""

import time
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from partial_stream.values import compact
from streamcert.cases.case import Run
from streamcert.common.errors import GaveUp
from streamcert.findings.triggers import triggers_of
from streamcert.findings.triggers.base import sort_of
from streamcert.findings.triggers.sample import Sample
from streamcert.result.fingerprint import Sort
from streamcert.running.plan import Profile
from streamcert.running.session import Session, Verdict
from streamcert.suites.faults import Fault

MINIMISED = "minimised"
# Budgets count runs, so that the same implementation gets the same report. The clock is a last resort.
_RUNS = 30_000
_RUNS_FOR_ONE = 400
_RUNS_OF_A_FILTER = 300
_SECONDS = 40.0
_RESTART_COSTS = 20  # in runs
_CHARACTERS_A_RUN = 2000


class Sighting(NamedTuple):
    """One fault, in its run."""

    verdict: Verdict
    fault: Fault

    @property
    def run(self) -> Run:
        return self.verdict.run

    @property
    def sample(self) -> Sample:
        options = {name: value for name, value in self.run.options.items() if name != "mode"}
        return Sample(self.run.chunks, options, self.run.mode)


class Shrinker:
    def __init__(self, session: Session, seconds: float = _SECONDS) -> None:
        self._session, self._seconds = session, seconds
        self._left = 0 if session.borrows else _RUNS if session.keeps_cuts else _RUNS_OF_A_FILTER
        self._verdicts: dict[object, Verdict | None] = {}

    @property
    def is_spent(self) -> bool:
        return self._left <= 0 or self._seconds <= 0

    def stop(self) -> None:
        self._left = 0

    def attempt(self, profile: Profile, like: Sighting, sample: Sample) -> Sighting | None:
        """The fault of the same sort that another input has, if it is a fair input and has one."""
        verdict = self._verdict(profile, like.run, sample)
        return _of_sort(verdict, sort_of(like.fault), like.run) if verdict else None

    def shrink(self, profile: Profile, best: Sighting, keeps_surroundings: bool = False) -> Sighting:
        """Goes through the passes until none of them gets any further."""
        passes, floor = triggers_of(best.run.suite).passes(keeps_surroundings), self._left - _RUNS_FOR_ONE
        sample, seen, is_simpler = best.sample, {_key(best.sample)}, True
        while is_simpler:
            is_simpler = False
            for simpler in passes:
                tried = 0
                candidates = iter(simpler(sample, best.fault))
                while (candidate := next(candidates, None)) is not None:
                    if self._left <= floor or self.is_spent:
                        return best
                    first, *witnesses = candidate if isinstance(candidate, tuple) else (candidate,)
                    found = None if _key(first) in seen else self.attempt(profile, best, first)
                    if found and all(self.attempt(profile, best, each) for each in witnesses):
                        best, sample, is_simpler = found, first, True
                        seen.add(_key(first))
                        # What failed before is not tried again until the next round.
                        candidates = islice(simpler(sample, best.fault), tried if tried > 8 else 0, None)
                        tried = tried if tried > 8 else 0
                    else:
                        tried += 1
        return best

    def _verdict(self, profile: Profile, like: Run, sample: Sample) -> Verdict | None:
        key = (like.suite, like.case.needs, *_key(sample))
        if key not in self._verdicts:
            if self.is_spent:
                return None
            case = replace(like.case, chunks=sample.chunks, options=sample.options, expect={})
            may_lack = (None, profile.lacks(like.case, like.mode))
            is_fair = profile.suite.applies(case) and profile.lacks(case, sample.mode) in may_lack
            self._verdicts[key] = self._judge(profile.run(case, sample.mode, MINIMISED)) if is_fair else None
        is_long = sum(map(len, sample.chunks)) > _CHARACTERS_A_RUN  # and so unlikely to come up again
        return self._verdicts.pop(key) if is_long else self._verdicts[key]

    def _judge(self, run: Run) -> Verdict | None:
        started = time.monotonic()
        try:
            verdict = self._session.judge(run)
        except GaveUp:
            self.stop()
            return None
        self._seconds -= time.monotonic() - started
        size = sum(map(len, run.chunks)) + 10 * len(run.chunks)
        self._left -= _RESTART_COSTS if verdict.reply.broken else 1 + size // _CHARACTERS_A_RUN
        return verdict if verdict.faults else None


def _key(sample: Sample) -> tuple[object, ...]:
    return sample.chunks, compact(sample.options) if sample.options else "", sample.mode


def _of_sort(verdict: Verdict, sort: Sort, like: Run) -> Sighting | None:
    for fault in verdict.faults:
        if sort_of(fault) == sort:
            # It may have been made first for another case.
            run = replace(
                verdict.run,
                case=replace(
                    like.case, chunks=verdict.run.chunks, options=verdict.run.case.options, expect={}
                ),
            )
            return Sighting(replace(verdict, run=run), fault)
    return None

"""Makes the input of a fault as simple as it can be, in a bounded number of extra runs."""

import time
from dataclasses import replace
from itertools import chain, islice
from typing import NamedTuple

from partial_stream.values import compact
from streamcert.cases.case import Run
from streamcert.common.errors import GaveUp
from streamcert.findings.triggers import triggers_of
from streamcert.findings.triggers.base import sort_of
from streamcert.findings.triggers.sample import Sample
from streamcert.running.plan import Profile
from streamcert.running.session import Session, Verdict
from streamcert.suites.faults import Fault
from streamcert.suites.reply import Reply

MINIMISED = "minimised"
# Budgets count runs, so that the same implementation gets the same report on any machine.
_RUNS = 30_000
_RUNS_FOR_ONE = 400
_RUNS_OF_A_FILTER = 300
_MOST_SIMPLER = 150
_RESTART_COSTS = 20  # in runs
_HANG_COSTS = 5000
_CHARACTERS_A_RUN = 2000
SECONDS = 120.0  # a last resort, for searches that no verdict depends on


class Sighting(NamedTuple):
    """One fault, in its run."""

    verdict: Verdict
    fault: Fault

    @property
    def run(self) -> Run:
        return self.verdict.run

    @property
    def sample(self) -> Sample:
        return sample_of(self.run)


class Shrinker:
    def __init__(self, session: Session, seconds: float = SECONDS) -> None:
        self.session, self._seconds = session, seconds
        self._left = 0 if session.borrows else _RUNS if session.keeps_cuts else _RUNS_OF_A_FILTER
        self._verdicts: dict[object, Verdict | None] = {}
        self.has_hung = False
        self.is_stopped = False  # no more runs may be made at all

    @property
    def is_spent(self) -> bool:
        return self._left <= 0 or self.is_out_of_time or self.is_stopped

    @property
    def is_out_of_time(self) -> bool:
        return self._seconds <= 0

    def spend(self) -> None:
        """Ends the searches. Examples are still confirmed."""
        self._left = 0

    def stop(self) -> None:
        self.is_stopped = True

    def attempt(self, profile: Profile, like: Sighting, sample: Sample) -> Sighting | None:
        """The same fault in another input, if that is a fair input and has it."""
        verdict = self.verdict(profile, like.run, sample)
        return same_fault(verdict, like) if verdict else None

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

    def verdict(self, profile: Profile, like: Run, sample: Sample, is_free: bool = False) -> Verdict | None:
        """None if the input is not fair, or no budget is left. A free run needs none."""
        key = (like.suite, like.case.needs, *_key(sample))
        if key not in self._verdicts:
            if self.is_stopped or (self.is_spent and not is_free):
                return None
            run = fair_run(profile, like, sample)
            self._verdicts[key] = self.judge(run) if run else None
        is_long = sum(map(len, sample.chunks)) > _CHARACTERS_A_RUN  # and so unlikely to come up again
        return self._verdicts.pop(key) if is_long else self._verdicts[key]

    def fails_for_its_length(self, profile: Profile, example: Sighting) -> bool:
        """True if plain input goes wrong at this length too. Nothing else is then a sure trigger."""
        pair = triggers_of(example.run.suite).of_its_length(example.sample)
        long, short = (
            (self.verdict(profile, example.run, each, True) for each in pair) if pair else (None, None)
        )
        return bool(long and short and set(map(sort_of, long.faults)) - set(map(sort_of, short.faults)))

    def judge(self, run: Run) -> Verdict | None:
        """Makes a run, and counts it against the budget. None if the implementation is gone."""
        started, lost = time.monotonic(), self.session.seconds_lost
        try:
            verdict = self.session.judge(run)
        except GaveUp:
            self.stop()
            return None
        self._seconds -= time.monotonic() - started
        self._left -= 1 + (sum(map(len, run.chunks)) + 10 * len(run.chunks)) // _CHARACTERS_A_RUN
        if verdict.reply.broken:
            is_a_hang = any(each.kind == "hang" for each in verdict.faults)
            self._left -= _HANG_COSTS if is_a_hang else _RESTART_COSTS
            self.has_hung |= is_a_hang
        self.session.seconds_lost = lost  # Only planned runs count towards giving up.
        return verdict if verdict.faults else Verdict(run, Reply(), [], [])


def simpler_inputs(sighting: Sighting) -> list[Sample]:
    """The first few that are one step simpler."""
    sample, passes = sighting.sample, triggers_of(sighting.run.suite).passes(False)
    candidates = islice(chain.from_iterable(each(sample, sighting.fault) for each in passes), _MOST_SIMPLER)
    return [candidate[0] if isinstance(candidate, tuple) else candidate for candidate in candidates]


def fair_run(profile: Profile, like: Run, sample: Sample) -> Run | None:
    """None if the spec does not settle the input, or the implementation lacks what it needs."""
    case = replace(like.case, chunks=sample.chunks, options=sample.options, expect={})
    may_lack = (None, profile.lacks(like.case, like.mode))
    is_fair = profile.suite.applies(case) and profile.lacks(case, sample.mode) in may_lack
    return profile.run(case, sample.mode, MINIMISED) if is_fair else None


def sample_of(run: Run) -> Sample:
    return Sample(
        run.chunks, {name: value for name, value in run.options.items() if name != "mode"}, run.mode
    )


def _key(sample: Sample) -> tuple[object, ...]:
    return sample.chunks, compact(sample.options) if sample.options else "", sample.mode


def same_fault(verdict: Verdict, like: Sighting) -> Sighting | None:
    for fault in verdict.faults:
        if sort_of(fault) == sort_of(like.fault):
            if verdict.run.case is like.run.case:
                return Sighting(verdict, fault)
            # The run may have been made first for another case.
            case = replace(
                like.run.case, chunks=verdict.run.chunks, options=verdict.run.case.options, expect={}
            )
            return Sighting(replace(verdict, run=replace(verdict.run, case=case)), fault)
    return None


def happens_again(verdict: Verdict, like: Sighting) -> bool:
    """True if the same run has the same fault at the same place, as far as the transport can tell that.

    Code that fails at random nearly always fails somewhere in a long input, but seldom twice in one place.
    """
    then, now = like.verdict.reply, verdict.reply
    if then.timing != "steps" or then.delivery:
        return bool(same_fault(verdict, like))
    if then.before_throw and now.before_throw and len(then.before_throw.items) != len(now.before_throw.items):
        return False
    wanted = sort_of(like.fault), like.fault.step, like.fault.place
    return any((sort_of(each), each.step, each.place) == wanted for each in verdict.faults)

"""Makes the input of a fault as simple as it can be, in a bounded number of extra runs."""

import time
from dataclasses import replace
from itertools import chain, islice

from partial_stream.values import compact
from streamcert.cases.case import Run
from streamcert.common.errors import GaveUp
from streamcert.judging.faults import Kind
from streamcert.judging.reply import Reply
from streamcert.running.judging import RunResult
from streamcert.running.plan import Profile
from streamcert.running.session import Session
from streamcert.shrinking.reducer import type_of
from streamcert.shrinking.sample import Sample
from streamcert.suites import suite_named

MINIMISED = "minimised"
_RUNS_FOR_ONE = 400
_RUNS_OF_A_FILTER = 300
_MOST_SIMPLER = 150
_RESTART_COSTS = 20  # in runs
_HANG_COSTS = 5000
_CHARACTERS_A_RUN = 2000
SECONDS = 120.0  # a last resort, for searches that no verdict depends on


class Shrinker:
    def __init__(self, session: Session, seconds: float = SECONDS) -> None:
        self.session, self._seconds = session, seconds
        budget = session.transport.search_budget
        self._left = budget if session.keeps_cuts else min(budget, _RUNS_OF_A_FILTER)
        self._results: dict[object, RunResult | None] = {}
        self.has_hung = False
        self.is_stopped = False  # no more runs may be made at all

    @property
    def is_exhausted(self) -> bool:
        return self._left <= 0 or self.is_out_of_time or self.is_stopped

    @property
    def is_out_of_time(self) -> bool:
        return self._seconds <= 0

    def exhaust(self) -> None:
        """Ends the searches. Examples are still confirmed."""
        self._left = 0

    def stop(self) -> None:
        self.is_stopped = True

    def attempt(self, profile: Profile, like: RunResult, sample: Sample) -> RunResult | None:
        """Runs another input, and returns the result if it has the same type of fault."""
        result = self.result_for(profile, like.run, sample)
        return same_fault(result, like) if result else None

    def shrink(self, profile: Profile, best: RunResult, keeps_context: bool = False) -> RunResult:
        """Applies the reducer's passes until none of them makes the example simpler."""
        passes, floor = suite_named(best.run.suite).reducer.passes(keeps_context), self._left - _RUNS_FOR_ONE
        sample, seen, is_simpler = best.sample, {_key(best.sample)}, True
        while is_simpler:
            is_simpler = False
            for simpler in passes:
                tried = 0
                candidates = iter(simpler(sample, best.fault))
                while (candidate := next(candidates, None)) is not None:
                    if self._left <= floor or self.is_exhausted:
                        return best
                    first, *controls = candidate if isinstance(candidate, tuple) else (candidate,)
                    found = None if _key(first) in seen else self.attempt(profile, best, first)
                    if found and all(self.attempt(profile, best, each) for each in controls):
                        best, sample, is_simpler = found, first, True
                        seen.add(_key(first))
                        # What failed before is not tried again until the next round.
                        candidates = islice(simpler(sample, best.fault), tried if tried > 8 else 0, None)
                        tried = tried if tried > 8 else 0
                    else:
                        tried += 1
        return best

    def result_for(
        self, profile: Profile, like: Run, sample: Sample, is_free: bool = False
    ) -> RunResult | None:
        """Runs a sample.

        Returns None if the sample cannot be judged or the budget is used up. A free run needs no budget.
        """
        key = (like.suite, like.case.needs, *_key(sample))
        if key not in self._results:
            if self.is_stopped or (self.is_exhausted and not is_free):
                return None
            run = fair_run(profile, like, sample)
            self._results[key] = self.judge(run) if run else None
        is_long = sum(map(len, sample.chunks)) > _CHARACTERS_A_RUN  # and so unlikely to come up again
        return self._results.pop(key) if is_long else self._results[key]

    def fails_for_its_length(self, profile: Profile, example: RunResult) -> bool:
        """True if a plain input of the same length fails too.

        No other trait is then certain to be a trigger.
        """
        pair = suite_named(example.run.suite).reducer.of_its_length(example.sample)
        long, short = (
            (self.result_for(profile, example.run, each, True) for each in pair) if pair else (None, None)
        )
        return bool(long and short and set(map(type_of, long.faults)) - set(map(type_of, short.faults)))

    def judge(self, run: Run) -> RunResult | None:
        """Makes a run, and counts it against the budget. None if the implementation is gone."""
        started, lost = time.monotonic(), self.session.seconds_lost
        try:
            result = self.session.judge(run)
        except GaveUp:
            self.stop()
            return None
        self._seconds -= time.monotonic() - started
        self._left -= 1 + (sum(map(len, run.chunks)) + 10 * len(run.chunks)) // _CHARACTERS_A_RUN
        if result.reply.broken:
            is_a_hang = any(each.kind == Kind.HANG for each in result.faults)
            self._left -= _HANG_COSTS if is_a_hang else _RESTART_COSTS
            self.has_hung |= is_a_hang
        self.session.seconds_lost = lost  # Only planned runs count towards giving up.
        return result if result.faults else RunResult(run, Reply(), [], [])


def simpler_inputs(example: RunResult) -> list[Sample]:
    """Returns the first few inputs that are one step simpler than this example."""
    sample, passes = example.sample, suite_named(example.run.suite).reducer.passes(False)
    candidates = islice(chain.from_iterable(each(sample, example.fault) for each in passes), _MOST_SIMPLER)
    return [candidate[0] if isinstance(candidate, tuple) else candidate for candidate in candidates]


def fair_run(profile: Profile, like: Run, sample: Sample) -> Run | None:
    """Returns the run for a sample, or None if the spec does not settle it or the implementation lacks a
    feature for it.
    """
    case = replace(like.case, chunks=sample.chunks, options=sample.options, expect={})
    may_lack = (None, profile.lacks(like.case, like.mode))
    is_fair = profile.suite.applies(case) and profile.lacks(case, sample.mode) in may_lack
    return profile.run(case, sample.mode, MINIMISED) if is_fair else None


def _key(sample: Sample) -> tuple[object, ...]:
    return sample.chunks, compact(sample.options) if sample.options else "", sample.mode


def same_fault(result: RunResult, like: RunResult) -> RunResult | None:
    for fault in result.faults:
        if type_of(fault) == type_of(like.fault):
            if result.run.case is like.run.case:
                return result.example_of(fault)
            # The run may have been made first for another case.
            case = replace(
                like.run.case, chunks=result.run.chunks, options=result.run.case.options, expect={}
            )
            return replace(result, run=replace(result.run, case=case), focus=fault)
    return None


def happens_again(result: RunResult, like: RunResult) -> bool:
    """True if the same run has the same fault at the same place, as far as the transport can tell that.

    Code that fails at random nearly always fails somewhere in a long input, but seldom twice in one place.
    """
    then, now = like.reply, result.reply
    if then.timing != "steps" or then.delivery:
        return bool(same_fault(result, like))
    if then.partial and now.partial and len(then.partial.items) != len(now.partial.items):
        return False
    wanted = type_of(like.fault), like.fault.step, like.fault.place
    return any((type_of(each), each.step, each.place) == wanted for each in result.faults)

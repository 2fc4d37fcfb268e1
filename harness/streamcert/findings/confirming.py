"""Runs an example again in a fresh process, so that no input is blamed for leaked state or for chance."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice

from streamcert.cases.case import Run
from streamcert.cases.selection import EarlierRun
from streamcert.findings.causes import Cause
from streamcert.findings.shrink import Shrinker, fair_run, happens_again, same_fault, simpler_inputs
from streamcert.judging.faults import Kind
from streamcert.running.judging import RunResult
from streamcert.running.plan import Check
from streamcert.shrinking.reducer import type_of

# How often an example must fail in a row: where a run is cheap, and where it costs a process or a request.
_REPEATS, _COSTLY_REPEATS = 20, 3
# How often an example must fail in a row, each time in a fresh process.
_FRESH_REPEATS = 8  # to prove a leak, or when other runs have failed at random
_REPEATS_OF_A_SUSPECT = 40  # when this example has passed at least once
_MOST_FRESH_PASSES = 10  # After this many, no more examples of that type of fault are trusted.
_MOST_SORTS, _MOST_OF_A_SORT = 4, 3  # of suspects that are looked into
_MOST_EARLIER_RUNS, _MOST_FALSE_LEADS = 1500, 3
_MOST_SIMPLER_RUNS = 30  # each takes a process


class Confirmer:
    def __init__(self, shrinker: Shrinker, checks: Sequence[Check], after: EarlierRun | None = None) -> None:
        self._shrinker, self._session = shrinker, shrinker.session
        self._checks, self._after = checks, after
        self._fresh_passes: Counter[object] = Counter()
        self._seen_once: list[Cause] = []  # confirmed in just one fresh process
        self._leaks: dict[str, Cause] = {}  # by suite

    def confirm(self, cause: Cause, original: RunResult) -> None:
        """Sets `repeats` to "alone" if the example fails by itself, and otherwise marks the cause as suspect.

        The example was shrunk from `original`.
        """
        for example in [cause.example, original] if original.run is not cause.example.run else [original]:
            if self._fails_alone(example):
                cause.is_simplest &= example is cause.example
                cause.example, cause.repeats = example, "alone"
                self._seen_once.append(cause)
                return
        cause.is_suspect = not self._shrinker.is_stopped

    def explain(self, suspects: Iterable[Cause]) -> None:
        """Sets `repeats` for each suspect.

        If leaked state is found in a suite, it is taken to explain that suite's other suspects.
        """
        by_fault_type: dict[object, list[Cause]] = defaultdict(list)
        for cause in sorted(suspects, key=lambda cause: cause.example.run.size):
            by_fault_type[cause.suite, cause.fingerprint.fault_type].append(cause)
        for alike in sorted(by_fault_type.values(), key=len, reverse=True)[:_MOST_SORTS]:
            for cause in alike[:_MOST_OF_A_SORT]:
                if cause.example.fault.kind != Kind.HANG and self._always_fails(
                    cause.example, _REPEATS_OF_A_SUSPECT
                ):
                    cause.repeats, cause.is_suspect = "alone", False
                elif cause.suite not in self._leaks and (
                    earlier := self._leaking_run(cause, cause is alike[0])
                ):
                    cause.earlier, self._leaks[cause.suite] = self._simplest(cause, earlier), cause
                    # The report shows what these two runs give, and not what all the earlier ones led to.
                    cause.example = self._after_runs(cause.example, [cause.earlier]) or cause.example
        for cause in chain.from_iterable(by_fault_type.values()):
            if not cause.repeats and not self._shrinker.is_stopped:
                cause.repeats = "after-another-run" if cause.suite in self._leaks else "no"

    def recheck(self) -> bool:
        """Runs the confirmed examples again, since other runs fail at random. True if one now passes."""
        causes, self._seen_once = self._seen_once, []
        for cause in causes:
            is_sure = cause.example.fault.kind == Kind.HANG or self._always_fails(
                cause.example, _FRESH_REPEATS
            )
            if not (is_sure or self._shrinker.is_stopped):
                cause.repeats, cause.is_suspect = None, True
        return any(cause.is_suspect for cause in causes)

    def _fails(self, example: RunResult, earlier: Run | None = None, is_fresh: bool = False) -> bool:
        if self._shrinker.is_stopped:
            return False
        if is_fresh:
            self._session.restart()
        if earlier:
            self._shrinker.judge(earlier)
        result = self._shrinker.judge(example.run)
        return bool(result and happens_again(result, example))

    def _after_runs(
        self, example: RunResult, earlier: Sequence[Run], is_fresh: bool = True
    ) -> RunResult | None:
        """Makes the earlier runs and then the example's.

        Returns the result if it has the same type of fault at any place.
        """
        if is_fresh:
            self._session.restart()
        results = [
            not self._shrinker.is_stopped and self._shrinker.judge(run) for run in [*earlier, example.run]
        ]
        return same_fault(results[-1], example) if results[-1] else None

    def _fails_alone(self, example: RunResult) -> bool:
        """True if the example always fails.

        Repeats in the current process rule out chance, and a fresh process then rules out leaked state.
        """
        fault_type, reply = (example.run.suite, type_of(example.fault)), example.reply
        is_costly = (
            reply.broken
            or not self._session.transport.can_be_timed
            or sum(map(len, example.run.chunks)) > 20_000
        )
        repeats = 0 if example.fault.kind == Kind.HANG else _COSTLY_REPEATS if is_costly else _REPEATS
        if self._fresh_passes[fault_type] >= _MOST_FRESH_PASSES or not all(
            self._fails(example) for _ in range(repeats)
        ):
            return False
        fails = self._fails(example, is_fresh=True)
        self._fresh_passes[fault_type] += not fails
        return fails

    def _always_fails(self, example: RunResult, times: int, earlier: Run | None = None) -> bool:
        return all(self._fails(example, earlier, is_fresh=True) for _ in range(times))

    def _leaking_run(self, cause: Cause, searches: bool) -> Run | None:
        """Returns an earlier run after which the example always fails, though it never fails by itself."""
        example, false_leads = cause.example, 0
        if example.fault.kind == Kind.HANG:  # each try would cost the timeout
            return None
        self._session.restart()
        for earlier in islice(self._candidates(cause), _MOST_EARLIER_RUNS if searches else 3):
            if self._after_runs(example, [earlier], is_fresh=False):
                if self._causes_the_leak(example, earlier):
                    return earlier
                false_leads += 1
                self._session.restart()
            if false_leads == _MOST_FALSE_LEADS or self._shrinker.is_exhausted:
                break
        found = self._by_halving(cause) if searches and self._session.transport.restarts else None
        return found if found and self._causes_the_leak(example, found) else None

    def _causes_the_leak(self, example: RunResult, earlier: Run) -> bool:
        after = self._after_runs(example, [earlier])
        if not after or not self._always_fails(after, _FRESH_REPEATS, earlier):
            return False
        return not any(self._after_runs(example, []) for _ in range(_COSTLY_REPEATS))

    def _by_halving(self, cause: Cause) -> Run | None:
        """Finds by bisection a run that sets state permanently, such as a cache.

        The example must then run last.
        """
        example = cause.example
        others = (run for run in self._candidates(cause) if run.case.id != example.run.case.id)
        runs = list(islice(others, _MOST_EARLIER_RUNS))
        if self._shrinker.is_exhausted or not self._after_runs(example, runs):
            return None
        while len(runs) > 1:
            first, rest = runs[: len(runs) // 2], runs[len(runs) // 2 :]
            runs = first if self._after_runs(example, first) else rest
        return runs[0] if runs else None

    def _candidates(self, cause: Cause) -> Iterator[Run]:
        """Yields the runs that may leak state: the previous run, the example itself, and then the shortest
        cases.
        """
        run, previous = cause.example.run, cause.example.previous
        yield from [self._after.like(run)] if self._after else []
        yield from [previous, run] if previous else [run]
        checks = [each for each in self._checks if each.profile is cause.profile and each.is_tried]
        checks.sort(key=lambda check: (check.mode != run.mode, sum(map(len, check.case.chunks))))
        yield from (check.as_written() for check in checks)
        yield from chain.from_iterable(check.recut() for check in checks if not check.skip)

    def _simplest(self, cause: Cause, earlier: Run) -> Run:
        """Shrinks the earlier run for as long as the example still fails after it."""
        example, seen = cause.example, list[object]()
        fault, is_simpler = replace(example.fault, step=None, start=None), earlier.suite == cause.suite
        while is_simpler:
            is_simpler = False
            for sample in simpler_inputs(replace(example, run=earlier, focus=fault)):
                run = fair_run(cause.profile, earlier, sample)
                if run and run.size <= earlier.size and sample not in seen and len(seen) < _MOST_SIMPLER_RUNS:
                    seen.append(sample)
                    if self._after_runs(example, [run]):
                        earlier, is_simpler = run, True
                        break
        return earlier

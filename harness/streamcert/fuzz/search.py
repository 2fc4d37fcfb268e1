"""Runs generated cases until the time is up. The driver then finds the bugs behind those that diverged."""

import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import count

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir

from streamcert.cases.case import GENERATED, Case, Mode
from streamcert.cases.cuts import cuts_for_mode, recuts
from streamcert.certify import Driver
from streamcert.findings.causes import fingerprint_of
from streamcert.findings.certificate import Certificate
from streamcert.fuzz.sources import stream_cases
from streamcert.running.execute import check_health
from streamcert.running.judging import RunResult
from streamcert.running.plan import Check, Profile, profile

_SEARCHING = 0.8  # of the time
_LEAST_SHRINKING = 5.0  # seconds
_SETTINGS = settings(
    max_examples=1000,
    database=None,
    deadline=None,
    derandomize=False,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)


class _TimeUp(BaseException):
    """Ends the search when its time is up.

    It is not an Exception, which Hypothesis would take for a failure.
    """


def shrinking_time(seconds: float) -> float:
    """Returns the part of the whole time that is kept for shrinking."""
    return max(seconds * (1 - _SEARCHING), _LEAST_SHRINKING)


class Search:
    def __init__(self, driver: Driver, progress: Callable[[float], object] = lambda part: None) -> None:
        self.runs = 0
        self._driver, self._progress = driver, progress
        self._session, self._selection = driver.session, driver.selection
        self._sizes: dict[object, tuple[int, ...]] = {}  # of the shortest run with each symptom

    def run(self, seconds: float) -> Certificate:
        self._driver.drive(lambda: self._search(seconds * _SEARCHING))
        return self._driver.certificate

    def _search(self, seconds: float) -> None:
        started, session = time.monotonic(), self._session
        session.check_step_ids()
        suites = [suite for suite in self._driver.suites() if suite.name in session.hello.suites]
        sources = [
            each for suite in suites for each in self._sources(profile(session, suite, self._selection.modes))
        ]
        if not sources:
            return

        def attempt(drawn: tuple[Profile, Case, bool]) -> None:
            self._try(*drawn)
            elapsed = time.monotonic() - started
            self._progress(elapsed / seconds)
            if elapsed > seconds:
                raise _TimeUp

        with tempfile.TemporaryDirectory() as scratch, suppress(_TimeUp):
            set_hypothesis_home_dir(scratch)  # Otherwise Hypothesis leaves a folder in the user's.
            try:
                for batch in count():
                    test = given(st.sampled_from(sources).flatmap(lambda source: source))(
                        lambda drawn: attempt(drawn)
                    )
                    seed(f"{self._selection.seed}:{batch}")(_SETTINGS(test))()
            finally:
                set_hypothesis_home_dir(None)

    def _modes(self, where: Profile) -> list[Mode | None]:
        return [mode for mode in where.detected.modes if mode in (self._selection.modes or [mode])]

    def _sources(self, where: Profile) -> list[st.SearchStrategy[tuple[Profile, Case, bool]]]:
        """Each gives a profile, a case, and whether to cut that case in the usual ways too."""
        if not self._modes(where):
            return []
        if (strategy := where.suite.strategy(where.hello)) is not None:
            # A draw from Hypothesis costs as much as dozens of runs, so each case is used for many.
            return [strategy.map(lambda case: (where, case, self._session.keeps_cuts))]
        # A stream is run only once, so streams are drawn more often to get a fair share of the time.
        streams = stream_cases(where)
        return [] if streams is None else [streams.map(lambda case: (where, case, False))] * 4

    def _try(self, where: Profile, case: Case, is_recut: bool) -> None:
        if not where.suite.applies(case):
            return
        case, with_bytes = replace(case, options=where.suite.options(case)), "bytes" in where.hello.features
        cuts = recuts(case, self._selection.seed, with_bytes=with_bytes, truncated=False) if is_recut else []
        runs = [
            where.run(case, mode, cut, chunks)
            for turn, mode in enumerate(self._modes(where))
            for cut, chunks in [(GENERATED, case.chunks), *cuts_for_mode(cuts, turn)]
        ]
        for result in self._session.judge_all(runs):
            self.runs += 1
            if result.faults:
                self._keep(where, result)
                check_health(self._session)
                if result.reply.broken:
                    return

    def _keep(self, where: Profile, result: RunResult) -> None:
        run = result.run
        symptoms = [(run.suite, fingerprint_of(each), each.fault.start) for each in result.examples()]
        if shorter := [each for each in symptoms if each not in self._sizes or run.size < self._sizes[each]]:
            self._sizes.update(dict.fromkeys(shorter, run.size))
            self._driver.certificate.tally.add(Check(where, run.case, run.mode, [], None), result)

"""Runs generated cases until the time is up, and finds the bugs behind what diverged."""

import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir

from streamcert.cases.case import GENERATED, Case
from streamcert.cases.cuts import recuts, share
from streamcert.cases.selection import Selection
from streamcert.common.errors import GaveUp
from streamcert.findings.bugs import Bug, find_bugs
from streamcert.findings.causes import Causes, Symptom, symptom_of
from streamcert.findings.confirming import Confirmer
from streamcert.findings.shrink import Shrinker, Sighting
from streamcert.findings.tally import Tally
from streamcert.fuzz.strategies import json_cases, recuttable, stream_cases
from streamcert.running.detect import check_step_ids, profile
from streamcert.running.execute import check_health
from streamcert.running.plan import Check, Profile
from streamcert.running.session import Session, Verdict
from streamcert.suites.envelopes import needs_limits

_SEARCHING = 0.8  # of the time; the rest is for shrinking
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
    """Not an Exception, which Hypothesis would take for a failure."""


@dataclass
class Search:
    session: Session
    selection: Selection
    progress: Callable[[float], object] = lambda part: None
    runs: int = 0
    stopped_early: bool = False
    tally: Tally = field(default_factory=Tally)  # of the shortest runs with each symptom
    bugs: list[Bug] = field(default_factory=list)
    _sizes: dict[Symptom, tuple[int, ...]] = field(default_factory=dict)

    def run(self, seconds: float) -> None:
        """What was found is kept, however it stops."""
        started = time.monotonic()
        causes = Causes(Shrinker(self.session, max(seconds * (1 - _SEARCHING), _LEAST_SHRINKING)))
        try:
            with suppress(_TimeUp):
                self._search(started, seconds * _SEARCHING)
            self.bugs = find_bugs(self.tally, causes, Confirmer(causes.shrinker, list(self.tally.checked)))
        except (KeyboardInterrupt, GaveUp):
            self.stopped_early = True
            causes.shrinker.stop()
            self.bugs = find_bugs(self.tally, causes)

    def _search(self, started: float, seconds: float) -> None:
        check_step_ids(self.session)
        names = [name for name in self.session.hello.suites if name in (self.selection.suites or [name])]
        profiles = [profile(self.session, name, self.selection.modes) for name in names]
        sources = [source for where in profiles for source in self._sources(where)]
        if not sources:
            return

        def attempt(drawn: tuple[Profile, Case]) -> None:
            self._try(*drawn)
            elapsed = time.monotonic() - started
            self.progress(elapsed / seconds)
            if elapsed > seconds:
                raise _TimeUp

        with tempfile.TemporaryDirectory() as scratch:
            set_hypothesis_home_dir(scratch)  # or it leaves a folder in the user's
            try:
                for batch in count():
                    test = given(st.sampled_from(sources).flatmap(lambda source: source))(
                        lambda drawn: attempt(drawn)
                    )
                    seed(f"{self.selection.seed}:{batch}")(_SETTINGS(test))()
            finally:
                set_hypothesis_home_dir(None)

    def _modes(self, where: Profile) -> list[str | None]:
        return [mode for mode in where.modes if mode in (self.selection.modes or [mode])]

    def _sources(self, where: Profile) -> list[st.SearchStrategy[tuple[Profile, Case]]]:
        if not self._modes(where):
            return []
        if where.suite.cases_of == "envelopes":
            return [json_cases(where.hello.features).map(lambda case: (where, case))]
        # A stream is run once, and a document dozens of times, so more of these share the time evenly.
        return [stream_cases(where, recuttable(where)).map(lambda case: (where, case))] * 4

    def _try(self, where: Profile, case: Case) -> None:
        if not where.suite.applies(case) or (case.suite == "envelopes" and needs_limits(case)):
            return
        if where.suite.cases_of != where.suite.name:
            case = replace(case, options=where.suite.options(case))
        # Generating a document costs as much as dozens of runs, so each is also cut in the usual ways.
        is_recut = self.session.keeps_cuts and case.suite == "envelopes"
        with_bytes = "bytes" in where.hello.features
        cuts = recuts(case, self.selection.seed, with_bytes=with_bytes, truncated=False) if is_recut else []
        runs = [
            where.run(case, mode, cut, chunks)
            for turn, mode in enumerate(self._modes(where))
            for cut, chunks in [
                (GENERATED, case.chunks),
                *share(cuts, turn),
            ]
        ]
        for verdict in self.session.judge_all(runs):
            self.runs += 1
            if verdict.faults:
                self._keep(where, verdict)
                check_health(self.session)
                if verdict.reply.broken:
                    return

    def _keep(self, where: Profile, verdict: Verdict) -> None:
        run = verdict.run
        symptoms = [symptom_of(Sighting(verdict, fault)) for fault in verdict.faults]
        if news := [each for each in symptoms if each not in self._sizes or run.size < self._sizes[each]]:
            self._sizes.update(dict.fromkeys(news, run.size))
            self.tally.add(Check(where, run.case, run.mode, [], None), verdict)

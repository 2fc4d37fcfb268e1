"""The driver that `run`, `fuzz` and the pytest plugin share. It probes, runs cases, and finds bugs."""

import time
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from math import inf
from typing import Any, Self, TypeAlias

from streamcert.cases.selection import Selection
from streamcert.common.errors import GaveUp
from streamcert.findings.baseline_match import BaselineMatch
from streamcert.findings.causes import Causes
from streamcert.findings.certificate import Certificate, Requirement
from streamcert.findings.confirming import Confirmer
from streamcert.findings.finding import Reproduction
from streamcert.findings.shrink import SECONDS, Shrinker
from streamcert.findings.updating import update
from streamcert.result.baseline import Baseline
from streamcert.result.report import Result
from streamcert.running.execute import execute
from streamcert.running.parallel import run_in_parallel
from streamcert.running.plan import Check, plan, profile
from streamcert.running.session import Session
from streamcert.suites import SUITES
from streamcert.suites.base import Suite
from streamcert.suites.loading import load_cases
from streamcert.targets.reproduction import reproduction
from streamcert.targets.target import Target

INTERRUPTED = "it was interrupted"


@dataclass(frozen=True)
class Policy:
    """What makes a run fail, and what follows."""

    required: Requirement = field(default_factory=Requirement)
    fail_fast: bool = False
    baseline: Baseline | None = None
    update_baseline: bool = False  # in memory, and only after a finished run


OnProgress: TypeAlias = Callable[[int, int], object]  # It is told the runs that are done, and their total.


class Driver:
    def __init__(
        self,
        session: Session,
        arguments: list[str],
        selection: Selection,
        policy: Policy = Policy(),
        reproduction: Reproduction = lambda *_: None,
        search_seconds: float = SECONDS,
    ) -> None:
        """Takes an open session, and in `arguments` the command-line flags that name its implementation."""
        self.session, self.selection, self._policy = session, selection, policy
        # Under a baseline, the verdict may depend on a search, so the clock must not end one.
        self._shrinker = Shrinker(session, inf if policy.baseline else search_seconds)
        self.certificate = Certificate(
            session, arguments, selection, policy.required, Causes(self._shrinker), reproduction
        )

    @classmethod
    def of_target(cls, target: Target, session: Session, selection: Selection, **settings: Any) -> Self:
        code = partial(reproduction, target, session.hello)
        return cls(session, target.arguments(), selection, reproduction=code, **settings)

    def suites(self) -> list[Suite]:
        """Returns the selected suites, or else those that the implementation has."""
        names = self.selection.suites or self.session.hello.suites
        return [self.session.suite(name) for name in SUITES if name in names]

    def plan(self) -> list[Check]:
        """Loads the cases, probes the implementation, and lays out the runs."""
        session, selection, suites, checks = self.session, self.selection, self.suites(), []
        sources = [name for suite in suites for name in suite.case_sources]
        cases = load_cases(selection.places, sources) if suites else []
        session.check_step_ids()
        for suite in suites:
            pool = [case for case in cases if case.suite in suite.case_sources]
            if any(map(selection.takes, pool)):
                found = replace(profile(session, suite, selection.modes), pool=pool)
                checks += plan(found, pool, selection, session.keeps_cuts)
        return checks

    def certify(
        self, checks: Sequence[Check] | None = None, progress: OnProgress = lambda *_: None
    ) -> Result:
        """Runs these checks, or else all that it plans."""
        started = time.monotonic()
        self.drive(lambda: self._run(self.plan() if checks is None else checks, progress))
        return self.certificate.result(time.monotonic() - started)

    def drive(self, make_runs: Callable[[], None]) -> None:
        """Calls `make_runs` to fill the tally, and finds the bugs in it. Ctrl-C keeps what is finished."""
        certificate, tally, shrinker = self.certificate, self.certificate.tally, self._shrinker
        try:
            try:
                make_runs()
            except GaveUp as reason:
                certificate.unfinished = str(reason)
                # A server may be gone by now, but a process can be started again to confirm the examples.
                shrinker.exhaust() if self.session.transport.restarts else shrinker.stop()
            known = None if certificate.unfinished else certificate.known
            certificate.is_updating = bool(known and self._policy.update_baseline and tally.checked)
            certificate.confirmer = certificate.confirmer or Confirmer(shrinker, list(tally.checked))
            certificate.find_bugs()
            if known:
                certificate.stale = known.stale_bugs(self.session, tally, certificate.bugs)
        except (GaveUp, KeyboardInterrupt) as reason:
            certificate.unfinished, certificate.is_updating = str(reason) or INTERRUPTED, False
            shrinker.stop()
            certificate.find_bugs()
        if certificate.known and certificate.is_updating:
            found = tally, certificate.bugs, certificate.stale
            certificate.recorded = update(certificate.known, *found, self._policy.required.binds)
            certificate.stale = []

    def _run(self, checks: Sequence[Check], progress: OnProgress) -> None:
        certificate, tally, policy = self.certificate, self.certificate.tally, self._policy
        earlier = self.selection.after
        certificate.checks = checks
        certificate.known = (
            BaselineMatch(policy.baseline, checks, self.selection) if policy.baseline else None
        )
        certificate.confirmer = Confirmer(self._shrinker, checks, earlier)
        total = sum(check.is_tried if check.skip else len(check) for check in checks)
        if not (policy.fail_fast or earlier) and run_in_parallel(
            self.session, checks, tally, lambda done: progress(done, total)
        ):
            tally.checked = {check: tally.checked[check] for check in checks if check in tally.checked}
            return
        with closing(execute(self.session, checks, policy.fail_fast, earlier)) as results:
            for done, (check, result) in enumerate(results, 1):
                tally.add(check, result)
                if policy.fail_fast and result.faults and certificate.fails(check):
                    certificate.unfinished = "--fail-fast stopped it at the first divergence"
                    return
                progress(done, total)

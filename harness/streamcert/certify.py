"""The main job: from an implementation and a selection of cases, to a result."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from math import inf

from streamcert.cases.selection import Selection
from streamcert.common.errors import GaveUp
from streamcert.findings.causes import Causes
from streamcert.findings.certificate import Certificate, Requirement
from streamcert.findings.confirming import Confirmer
from streamcert.findings.finding import Reproduction
from streamcert.findings.known import Known
from streamcert.findings.sharing import share
from streamcert.findings.shrink import SECONDS, Shrinker
from streamcert.findings.updating import update
from streamcert.result.baseline import Baseline
from streamcert.result.report import Result
from streamcert.running.detect import check_step_ids, profile
from streamcert.running.execute import execute
from streamcert.running.plan import Check, plan
from streamcert.running.session import Session
from streamcert.suites import SUITES, suite_named
from streamcert.suites.loading import load_cases

INTERRUPTED = "it was interrupted"


@dataclass(frozen=True)
class Policy:
    """What makes a run fail, and what follows."""

    required: Requirement = field(default_factory=Requirement)
    fail_fast: bool = False
    baseline: Baseline | None = None
    update_baseline: bool = False  # in memory, and only after a finished run


def plan_checks(session: Session, selection: Selection) -> list[Check]:
    """Load the cases, probe the implementation, and lay out the runs."""
    names = [name for name in SUITES if name in (selection.suites or session.hello.suites)]
    cases = load_cases(selection.places, [*names, *session.borrows]) if names else []
    check_step_ids(session)
    checks = []
    for name in names:
        sources = (suite_named(name).cases_of, *session.borrows)
        pool = [case for case in cases if case.suite in sources]
        if any(map(selection.takes, pool)):
            found = replace(profile(session, name, selection.modes), pool=pool)
            checks += plan(found, pool, selection, session.keeps_cuts)
    return checks


def certify(
    session: Session,
    arguments: list[str],
    selection: Selection = Selection(),  # noqa: B008 (it is frozen)
    policy: Policy = Policy(),
    progress: Callable[[int, int], object] = lambda done, total: None,
    reproduction: Reproduction = lambda *_: None,
) -> Result:
    """`arguments` are the flags that name the implementation. Ctrl-C gives a result marked unfinished."""
    # Under a baseline, a verdict may depend on a search, so the clock must not end one.
    started, causes = time.monotonic(), Causes(Shrinker(session, inf if policy.baseline else SECONDS))
    certificate = Certificate(session, arguments, selection, policy.required, causes, reproduction)
    try:
        try:
            certificate.checks = checks = plan_checks(session, selection)
            certificate.known = Known(policy.baseline, checks, selection) if policy.baseline else None
            certificate.confirmer = Confirmer(causes.shrinker, checks, selection.after)
            certificate.unfinished = _run(certificate, policy.fail_fast, progress)
        except GaveUp as reason:
            certificate.unfinished = str(reason)
            # A server that was given up may be gone, but a process can be started again to confirm examples.
            causes.shrinker.spend() if session.restarts else causes.shrinker.stop()
        known = None if certificate.unfinished else certificate.known
        certificate.is_updating = bool(known and policy.update_baseline and certificate.tally.checked)
        certificate.find_bugs()
        if known:
            certificate.stale = known.stale_bugs(session, certificate.tally, certificate.bugs)
    except (GaveUp, KeyboardInterrupt) as reason:
        certificate.unfinished, certificate.is_updating = str(reason) or INTERRUPTED, False
        causes.shrinker.stop()
        certificate.find_bugs()
    if certificate.known and certificate.is_updating:
        found = certificate.tally, certificate.bugs, certificate.stale
        certificate.recorded, certificate.stale = update(certificate.known, *found, policy.required.binds), []
    return certificate.result(time.monotonic() - started)


def _run(certificate: Certificate, fail_fast: bool, progress: Callable[[int, int], object]) -> str | None:
    """Returns why it stopped at a divergence, if it did."""
    checks, tally = certificate.checks, certificate.tally
    total = sum(check.is_tried if check.skip else len(check) for check in checks)
    earlier = certificate.selection.after
    if not (fail_fast or earlier) and share(
        certificate.session, checks, tally, lambda done: progress(done, total)
    ):
        return None
    verdicts = execute(certificate.session, checks, fail_fast, earlier)
    try:
        for done, (check, verdict) in enumerate(verdicts, 1):
            tally.add(check, verdict)
            if fail_fast and verdict.faults and certificate.fails(check):
                return "--fail-fast stopped it at the first divergence"
            progress(done, total)
    finally:
        verdicts.close()
    return None

"""The main job: from an implementation and a selection of cases, to a result."""

import time
from collections.abc import Callable
from dataclasses import dataclass

from streamcert.cases.selection import Selection
from streamcert.common.errors import GaveUp
from streamcert.findings.certificate import Certificate
from streamcert.findings.shrink import shrink
from streamcert.findings.tally import Tally
from streamcert.result.baseline import Baseline
from streamcert.result.report import Level, Result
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

    level: Level = "conformant"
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
        if any(case.suite in sources and selection.takes(case) for case in cases):
            checks += plan(profile(session, name, selection.modes), cases, selection, session.keeps_cuts)
    return checks


def certify(
    session: Session,
    arguments: list[str],
    selection: Selection = Selection(),  # noqa: B008 (it is frozen)
    policy: Policy = Policy(),
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> Result:
    """`arguments` are the flags that name the implementation. Ctrl-C gives a result marked unfinished."""
    started, tally = time.monotonic(), Tally()
    certificate = Certificate(session.hello, arguments, selection, policy.level, policy.baseline, tally)
    try:
        certificate.checks = checks = plan_checks(session, selection)
        certificate.unfinished = _run(session, checks, policy, certificate, progress)
        for finding, (check, verdict) in tally.examples.items():
            tally.examples[finding] = (check, shrink(session, check.profile, verdict))
    except GaveUp as reason:
        certificate.unfinished = str(reason)
    except KeyboardInterrupt:
        certificate.unfinished = INTERRUPTED
    if policy.baseline and policy.update_baseline and not certificate.unfinished and tally.done:
        policy.baseline.update(certificate.ran(), tally.found(selection.seed), certificate.binds)
    return certificate.result(time.monotonic() - started)


def _run(
    session: Session,
    checks: list[Check],
    policy: Policy,
    certificate: Certificate,
    progress: Callable[[int, int], object],
) -> str | None:
    """Returns why it stopped at a divergence, if it did."""
    total = sum(check.is_tried if check.skip else len(check) for check in checks)
    verdicts = execute(session, checks)
    try:
        for done, (check, verdict) in enumerate(verdicts, 1):
            diverged = certificate.tally.add(check, verdict)
            if diverged and policy.fail_fast and not certificate.tolerance(diverged.key):
                return "--fail-fast stopped it at the first divergence"
            progress(done, total)
    finally:
        verdicts.close()
    return None

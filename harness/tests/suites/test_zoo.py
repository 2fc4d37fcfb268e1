"""Every faulty specimen is caught under the right kind, and no correct one is accused."""

from dataclasses import replace
from functools import cache
from random import Random

import pytest

from streamcert.cases.selection import Selection
from streamcert.running.detect import profile
from streamcert.running.plan import Profile, plan
from streamcert.running.session import Session
from streamcert.suites import suite_named
from streamcert.suites.loading import load_cases
from streamcert.targets.transports.direct import Direct
from zoo import CORRECT, FAULTY

# For each correct specimen: how many checks, and how many of the re-cuts of each.
CHECKS, RECUTS = 80, 2


@cache
def cases(suite):
    return load_cases((), [suite])


@cache
def planned(suite, hello, modes):
    """Shortest first, since a fault mostly shows in a short case too."""
    checks = plan(Profile(suite_named(suite), hello, modes), cases(suite), Selection())
    checks = [check for check in checks if not check.skip]
    return sorted(checks, key=lambda check: (modes.index(check.mode), sum(map(len, check.case.chunks))))


def prepare(specimen):
    session = Session(lambda: Direct(specimen.adapter))
    found = profile(session, specimen.suite)
    alike = replace(session.hello, name="", choices=frozenset())  # specimens share their plans
    return session, found, planned(specimen.suite, alike, found.modes)


def as_written(found, checks):
    return (found.run(check.case, check.mode) for check in checks)


def recut(found, checks):
    return (found.run(check.case, check.mode, *cut) for check in checks for cut in check.recuts)


@pytest.mark.parametrize("specimen", FAULTY, ids=lambda specimen: specimen.name)
def test_a_faulty_specimen_is_caught(specimen):
    session, found, checks = prepare(specimen)
    seen = set()
    for runs in (as_written, recut):
        for verdict in session.judge_all(runs(found, checks)):
            seen.add(verdict.fault and verdict.fault.kind)
            if specimen.kind in seen:
                return
    pytest.fail(f"no divergence is {specimen.kind}; there were {seen - {None} or 'none'}")


@pytest.mark.parametrize("specimen", CORRECT, ids=lambda specimen: specimen.name)
def test_a_correct_specimen_is_not_accused(specimen):
    session, found, checks = prepare(specimen)
    random = Random(specimen.name)
    assert checks
    for check in random.sample(checks, min(CHECKS, len(checks))):
        cuts = random.sample(check.recuts, min(RECUTS, len(check.recuts)))
        for verdict in session.judge_all(found.run(check.case, check.mode, *cut) for cut in [(), *cuts]):
            assert not verdict.fault, (verdict.run.case.id, verdict.run.mode, verdict.run.chunks)

"""Every faulty specimen is caught under the right kind, and no correct one is accused."""

from random import Random

import pytest

from planning import as_written, prepare, recut
from zoo import CORRECT, FAULTY

# For each correct specimen: how many checks, and how many of the re-cuts of each.
CHECKS, RECUTS = 80, 2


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

"""Every faulty specimen is caught under the right kind and clause, and no correct one is accused."""

from collections import defaultdict
from random import Random

import pytest

from planning import as_written, prepare, recut
from zoo import CORRECT, FAULTY
from zoo.clauses import CLAUSES, XFAIL_REASONS

# For each correct specimen: how many checks, and how many of the re-cuts of each.
CHECKS, RECUTS = 80, 2


class WrongClause(AssertionError):
    """The kind is right and the clause is not. An xfail excuses no other failure."""


def marked(specimen):
    if reason := XFAIL_REASONS.get(specimen.name):
        return pytest.param(specimen, marks=pytest.mark.xfail(reason=reason, raises=WrongClause, strict=True))
    return specimen


def faults_of(specimen):
    session, found, checks = prepare(specimen)
    for runs in (as_written, recut):
        yield from (verdict.fault for verdict in session.judge_all(runs(found, checks)) if verdict.faults)


def test_the_table_of_clauses_names_exactly_the_faulty_specimens():
    names = sorted(specimen.name for specimen in FAULTY)
    assert sorted(name for name, _ in CLAUSES) == names
    assert XFAIL_REASONS.keys() <= set(names)


@pytest.mark.parametrize("specimen", [marked(each) for each in FAULTY], ids=lambda specimen: specimen.name)
def test_a_faulty_specimen_is_caught(specimen):
    clause = dict(CLAUSES)[specimen.name]
    seen = defaultdict(set)
    for fault in faults_of(specimen):
        if (fault.kind, fault.clause) == (specimen.kind, clause):
            return
        seen[fault.kind].add(fault.clause)
        if fault.kind == specimen.kind and specimen.name in XFAIL_REASONS:
            break  # A search that is known to fail would go through every cut of every case.
    if specimen.kind not in seen:
        pytest.fail(f"no divergence is {specimen.kind}; there were {set(seen) or 'none'}")
    raise WrongClause(f"the {specimen.kind} divergences cite {sorted(seen[specimen.kind])}, not {clause}")


@pytest.mark.parametrize("specimen", CORRECT, ids=lambda specimen: specimen.name)
def test_a_correct_specimen_is_not_accused(specimen):
    session, found, checks = prepare(specimen)
    random = Random(specimen.name)
    assert checks
    for check in random.sample(checks, min(CHECKS, len(checks))):
        cuts = random.sample(check.recuts, min(RECUTS, len(check.recuts)))
        for verdict in session.judge_all(found.run(check.case, check.mode, *cut) for cut in [(), *cuts]):
            assert not verdict.faults, (verdict.run.case.id, verdict.run.mode, verdict.run.chunks)

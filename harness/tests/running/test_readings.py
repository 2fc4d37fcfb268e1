"""Each reading of the original text is found, is no fault, and is one under --exact."""

from random import Random

import pytest

from planning import as_written, prepare
from streamcert.running.plan import profile
from streamcert.suites import suite_named
from zoo import CORRECT, READERS

SAMPLED = 250  # checks of each, beside the cases that are written for the readings


def sampled(specimen, found, checks):
    random = Random(specimen.name)
    chosen = [check for check in checks if check.case.topic == "readings"] + random.sample(checks, SAMPLED)
    for check in chosen:
        if not found.lacks(check.case, check.mode):
            for cut in [(), *random.sample(check.recuts, min(1, len(check.recuts)))]:
                yield found.run(check.case, check.mode, *cut)


@pytest.mark.parametrize(("specimen", "reading"), READERS, ids=[each.name for each, _ in READERS])
def test_a_reading_is_found_and_allowed_unless_exact(specimen, reading):
    session, found, checks = prepare(specimen)
    assert reading in found.detected.readings
    for verdict in session.judge_all(sampled(specimen, found, checks)):
        assert not verdict.faults, (verdict.run.case.id, verdict.run.mode, verdict.run.chunks)

    session.is_exact = True
    exact = profile(session, suite_named("envelopes"))
    written_for_it = [check for check in checks if check.case.topic == "readings"]
    verdicts = session.judge_all(as_written(exact, written_for_it))
    assert not exact.detected.readings
    assert any(fault.kind == specimen.kind for verdict in verdicts for fault in verdict.faults)


@pytest.mark.parametrize(
    "specimen", [each for each in CORRECT if each.suite == "envelopes"], ids=lambda each: each.name
)
def test_no_reading_is_found_where_none_is_taken(specimen):
    assert prepare(specimen)[1].detected.readings == {}

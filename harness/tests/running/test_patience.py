"""Slow is not hung, and a true hang still ends in bounded time. The clock is the test's own."""

from types import SimpleNamespace

import pytest

from streamcert.cases.selection import Selection
from streamcert.certify import Driver
from streamcert.judging.codes import NO_ANSWER
from streamcert.judging.faults import Fault
from streamcert.judging.reply import Reply
from streamcert.running import session as sessions
from streamcert.targets.adapter import REFERENCE
from streamcert.targets.transports.direct import Direct


@pytest.fixture
def run(monkeypatch):
    clock = SimpleNamespace(now=0.0, monotonic=lambda: clock.now)
    monkeypatch.setattr(sessions, "time", clock)

    def run(seconds_for):
        class Slow(Direct):
            def send(self, request):
                self.needs = seconds_for(request.run.case.id)
                super().send(request)

            def receive(self, timeout):
                clock.now += min(self.needs, timeout)
                hang = Reply(fault=Fault(NO_ANSWER, "gives no answer"), broken=True)
                return hang if self.needs > timeout else super().receive(timeout)

        selection = Selection(("values",), ("REALTIME",), ("strings/",), quick=True)
        return Driver(sessions.Session(lambda: Slow(REFERENCE)), [], selection).certify(), clock.now

    return run


def test_one_that_answers_in_the_end_passes_with_a_warning(run):
    result, _ = run(lambda case: 20 * (case == "strings/long"))
    [note] = result["notes"]
    assert (result["verdict"]["level"], "strings/long took 20.0 s" in note, "--timeout" in note) == (
        "conformant",
        True,
        True,
    )


def test_one_hang_does_not_end_the_run_or_cost_a_slow_case_its_patience(run):
    result, _ = run(lambda case: {"strings/empty": 1e9, "strings/long": 20}.get(case, 0))
    assert [(each["kind"], each["case"]) for each in result["divergences"]] == [("hang", "strings/empty")]
    assert not result["verdict"]["unfinished"]


@pytest.mark.parametrize("probes", [0, 1e9])
def test_one_that_always_hangs_is_given_up_in_bounded_time(run, probes):
    result, seconds = run(lambda case: probes if case == "probe" else 1e9)
    assert (bool(result["verdict"]["unfinished"]), len(result["findings"]), seconds < 100) == (True, 1, True)

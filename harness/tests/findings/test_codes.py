"""Ids, baselines and verdicts rest on fault codes, and never on a message."""

import shlex
from itertools import count

import pytest

from certifying import SPECIMENS, certified
from golden import SEVERAL, implementation, outcome
from streamcert.cases.selection import Selection
from streamcert.certify import Driver
from streamcert.common.clauses import clauses
from streamcert.judging.faults import CODES, Fault, declare
from streamcert.judging.reply import Reply
from streamcert.result.baseline import lock_path
from streamcert.running.session import Session
from streamcert.targets.transports.direct import Direct


def test_every_code_cites_a_clause_of_the_spec():
    assert {code.clause for code in CODES.values()} <= clauses().keys()


def test_no_name_can_be_declared_twice():
    with pytest.raises(ValueError, match="declared twice"):
        declare("lost", "throws", "PROTO-3")


@pytest.mark.parametrize("suite", SEVERAL)
def test_rewording_every_message_changes_no_id_baseline_or_verdict(suite, tmp_path, monkeypatch):
    def stored(name):
        path, keywords = tmp_path / name, SEVERAL[suite][1]
        result = certified(implementation(suite), *keywords, quick=True, baseline=path, update=True)
        return result, (outcome(result), result["verdict"], path.read_text(), lock_path(path).read_text())

    _, usual = stored("usual.yaml")
    numbers, finish = count(), Fault.__post_init__

    def reword(fault):
        finish(fault)
        object.__setattr__(fault, "message", f"message {next(numbers)}")

    monkeypatch.setattr(Fault, "__post_init__", reword)
    result, reworded = stored("reworded.yaml")
    assert {each["example"]["message"].split()[0] for each in result["findings"]} == {"message"}
    assert reworded == usual


@pytest.mark.parametrize(
    "name", [*SEVERAL, "providers/RoutesArgumentsByItemId", "providers/StopsAfterAnError"]
)
def test_a_finding_keeps_its_id_under_its_own_rerun_command(name):
    specimen, keywords = (
        (implementation(name), SEVERAL[name][1]) if name in SEVERAL else (SPECIMENS[name], ())
    )
    findings = certified(specimen, *keywords, quick=True)["findings"]
    assert findings
    for finding in findings:
        words = shlex.split(finding["rerun"])[2:]
        flags = dict(zip(words[::2], words[1::2], strict=True))
        again = certified(specimen, flags["-k"], modes=(flags["--mode"],) if "--mode" in flags else ())
        assert finding["id"] in outcome(again)["ids"]


def test_the_runs_that_settle_an_id_stop_at_the_first_hang():
    """They go through cases that were not selected, and each hang costs the whole timeout."""
    hangs = count()

    class HangsOnGemini(Direct):
        def receive(self, timeout):
            if self._message["options"]["dialect"] != "gemini":
                return super().receive(timeout)
            next(hangs)
            return Reply(fault=Fault(CODES["no-answer"], "gives no answer"), broken=True)

    with Session(lambda: HangsOnGemini(SPECIMENS["providers/TrimsText"].adapter)) as session:
        result = Driver(
            session, [], Selection(keywords=("providers/anthropic/*text*",), quick=True)
        ).certify()
    assert (len(result["findings"]), next(hangs)) == (1, 1)

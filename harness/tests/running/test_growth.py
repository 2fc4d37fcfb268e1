"""The clock here counts the work that an implementation does, so nothing is timed."""

from itertools import accumulate

import pytest

from command_line import python, run
from streamcert.running import growth
from streamcert.running.session import Session
from streamcert.targets.transports.direct import Direct


class Clock:
    now = 0.0

    def monotonic(self):
        return self.now

    perf_counter = monotonic


def measured(monkeypatch, work, quiet=True, seconds=10):
    clock = Clock()
    monkeypatch.setattr(growth, "time", clock)

    def answer(message):
        if message["op"] == "hello":
            return {"name": "counted", "suites": ["values"]}
        clock.now += 0.02 + work(
            [len(chunk) for chunk in message["chunks"]]
        )  # a slow round trip, and the work
        step = [] if quiet and message.get("quiet") else [{"value": 0}]
        return {"id": message["id"], "steps": [step] * (len(message["chunks"]) + 1)}

    with Session(lambda: Direct(answer)) as session:
        return {each["shape"]: each for each in growth.measure(session, seconds)}, clock.now


def test_an_incremental_parser_is_linear(monkeypatch):
    shapes, _ = measured(monkeypatch, lambda sizes: sum(sizes) * 1e-6)
    assert [(name, each["word"], each["exponent"]) for name, each in shapes.items()] == [
        ("records", "linear", 1.0),
        ("a long string", "linear", 1.0),
    ]
    assert shapes["records"]["points"][-1][1] == pytest.approx(4, rel=0.01)


def test_one_that_starts_again_is_quadratic_and_is_stopped_in_time(monkeypatch):
    shapes, seconds = measured(monkeypatch, lambda sizes: sum(accumulate(sizes)) * 1e-8)
    assert {each["word"] for each in shapes.values()} == {"quadratic"}
    assert seconds < 10


def test_an_adapter_that_cannot_be_quiet_gets_a_document_whose_value_stays_small(monkeypatch):
    shapes, _ = measured(monkeypatch, lambda sizes: sum(sizes) * 1e-5, quiet=False)
    assert list(shapes) == ["records under one key"]


def test_a_target_that_cannot_be_measured_keeps_its_result(tmp_path):
    ran = run(
        "--pipe", python("filter.py", "REALTIME"), "--bench", "--quick", "-k", "two-files", cwd=tmp_path
    )
    assert "growth was not measured" in ran.err
    assert ran.report["summary"]["passed"] > 0

"""Extras run unless the hello or a flag leaves them out, and the certificate says which were."""

import json
from pathlib import Path

import pytest

from in_process import invoke
from streamcert.cases.case import EXTRAS, Case
from streamcert.cases.selection import Selection
from streamcert.certify import Driver
from streamcert.pytest_plugin import conformance_tests
from streamcert.reports import badge, wording
from streamcert.running.session import Session
from streamcert.suites import suite_named
from streamcert.targets.adapter import REFERENCE, Adapter
from streamcert.targets.transports.direct import Direct

CASES = """
suite: sse
cases:
  - {id: plain, why: w, clauses: [SSE-1], chunks: [": a"], expect: []}
  - {id: odd, why: w, clauses: [SSE-1], needs: [quirks, damaged], chunks: [": b"], expect: []}
"""


@pytest.fixture
def cases(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "cases.yaml").write_text(CASES)
    return tmp_path / "cases.yaml"


def report(*words):
    invoke("run", "--quick", "--json", "report.json", *words)
    return json.loads(Path("report.json").read_text())


@pytest.mark.parametrize("extra", EXTRAS)
def test_the_flag_skips_the_cases_of_that_extra_and_no_others(cases, extra):
    result = report("--reference", "--cases", cases, "--without", extra)
    assert result["skipped"] == ({f"extra {extra}": 1} if extra in ("quirks", "damaged") else {})
    assert result["covers"]["without"] == [extra]
    assert result["implementation"]["arguments"] == ["--reference", "--without", extra]


def test_the_configuration_and_the_pytest_plugin_leave_extras_out(cases):
    cases.with_name("streamcert.toml").write_text('reference = true\nwithout = ["damaged"]')
    assert report("--cases", cases)["skipped"] == {"extra damaged": 1}
    [mark] = conformance_tests(reference=True, cases=[cases], without=["quirks"]).pytestmark
    assert [param.values[0].skip for param in mark.args[1]] == [None, "extra quirks"]
    with pytest.raises(TypeError, match="is not one of 'append'"):
        conformance_tests(reference=True, without=["quirk"])


def test_a_hello_leaves_out_append_and_still_certifies():
    adapter = Adapter({"name": "rfc", "suites": ["patch"], "without": ["append"]}, REFERENCE.start)
    with Session(lambda: Direct(adapter)) as session:
        result = Driver(session, [], Selection()).certify()
    skips = {check["case"]: check.get("skip") for check in result["checks"]}
    assert skips["patch/pointers/escapes-in-from-and-append"] == "extra append"
    assert result["verdict"]["certified"]
    assert "without append" in wording.coverage(result)
    assert "without append" in badge.render(result)


@pytest.mark.parametrize(
    ("chunks", "needs"),
    [
        (('[]\n[{"op":"app', 'end","path":"","value":"a"}]'), {"append"}),
        (('[{"op":"\\u0061ppend"}]',), {"append"}),
        (('[{"op":"add","path":"/append","value":{"op":"append"}}]\n[1]\n{',), set()),
    ],
)
def test_a_patch_case_needs_append_if_an_operation_is_one(chunks, needs):
    assert suite_named("patch").needs(Case("c", "patch", chunks)) == needs

"""`streamcert verify`, on real reports and on edits of them."""

import json
import tempfile
from functools import cache
from pathlib import Path

import pytest

import report_samples as samples
from command_line import CHECKOUT, SUBJECTS
from in_process import invoke, saved
from report_samples import sample
from streamcert.result.report import every_divergence
from streamcert.verify import verify
from toy_gateway import serving

TRIMS = ("--function", f"{SUBJECTS / 'importables.py'}:trims", "-k", "strings/*space*", "-k", "zero")
WHOLE = ("--reference", "--suite", "sse", "--quick")


@cache
def _text(*flags):
    with tempfile.TemporaryDirectory() as folder:
        invoke("run", *flags, "--json", path := Path(folder, "report.json"))
        return path.read_text(encoding="utf-8")


def report(*flags):
    return json.loads(_text(*flags))


def format_1():
    return json.loads((CHECKOUT / "harness/tests/stored/report-1.json").read_text(encoding="utf-8"))


def recount(result):
    """As a careful forger would, after taking checks out."""
    checks = result["checks"]
    result["summary"] = {name: sum(check[name] for check in checks) for name in result["summary"]}
    reasons = {check["skip"] for check in checks if "skip" in check}
    result["skipped"] = {
        r: sum(check["skipped"] for check in checks if check.get("skip") == r) for r in reasons
    }


def keep_ten(result):
    del result["checks"][10:]
    recount(result)


def drop_what_fails(result):
    result["checks"] = [check for check in result["checks"] if not check["failed"]]
    result.update(findings=[], divergences=[])
    result["verdict"].update(passed=True, level="conformant")
    result["verdict"]["guarantees"]["prompt"] = True
    recount(result)


def tolerate(reason):
    def edit(result):
        moved = [{**each, "tolerated": reason} for each in result["divergences"]]
        result.update(tolerated=moved, divergences=[])
        for check in result["checks"]:
            check.update(passed=check["passed"] + check["failed"], failed=0)
        for finding in result["findings"]:
            finding["fails"] = False
        result["verdict"]["passed"] = True
        recount(result)

    return edit


def unfilter(result):
    result["selection"] = {name: [] for name in result["selection"]}
    result["verdict"].update(caveats=[], certified=True)


def soften(result):
    result["findings"][0]["guarantees"] = ["prompt"]
    result["verdict"].update(level="sound")
    result["verdict"]["guarantees"].update(final=True, truthful=True, steady=True, prompt=False)


def setting(path, value):
    def edit(result):
        *parents, last = (int(word) if word.isdigit() else word for word in path.split("."))
        for name in parents:
            result = result[name]
        assert result[last] != value
        result[last] = value

    return edit


@pytest.mark.parametrize(
    "make",
    [
        lambda: report(*WHOLE),
        lambda: report(*TRIMS),
        lambda: report(*TRIMS, "--level", "sound"),
        lambda: report(*TRIMS, "--require", "final", "--require", "strict"),
        lambda: report(*TRIMS, "--fail-fast"),
        lambda: report("--reference", "--quick", "-k", "examples/", "--mode", "BATCH"),
        samples.empty,
        format_1,
    ],
)
def test_an_honest_report_passes_whatever_its_verdict(make):
    assert verify(make()).faults == []


def test_a_gateways_report_is_held_to_the_streams_that_it_is_played():
    with serving() as toy:
        result = report(*toy.flags, "--quick", "-k", "transcode/text/")
    assert verify(result) == ([], None)
    result["checks"].pop()
    recount(result)
    assert "It has no check for" in verify(result).faults[0]


@pytest.mark.parametrize("make", [lambda: sample("corrupt hostile crash"), samples.baselined, samples.stale])
def test_other_cases_are_checked_only_if_they_are_named(make, tmp_path):
    result, cases = make(), saved(tmp_path, samples.CASES, "cases.yaml")
    faults, unchecked = verify(result)
    assert (faults, "--cases" in unchecked) == ([], True)
    assert verify(result, [cases]) == ([], None)
    cases.write_text(samples.CASES.replace("A string grows.", "Another."))
    assert "Its digest is not that of the 3 cases" in verify(result, [cases]).faults[0]


def test_another_releases_cases_are_said_to_be_unchecked(tmp_path):
    result = {**report(*WHOLE), "suite_version": "0.0.1", "cases_digest": "sha256:0"}
    ran = invoke("verify", saved(tmp_path, json.dumps(result)))
    assert ran.exit_code == 0
    assert all(
        words in " ".join(ran.output.split())
        for words in ("Not checked", "another release", "not a signature")
    )


@pytest.mark.parametrize(
    ("flags", "edit", "words"),
    [
        (TRIMS, lambda r: r.update(verdict=report(*WHOLE)["verdict"]), "verdict.passed is true"),
        (TRIMS, setting("verdict.level", "conformant"), "verdict.level is conformant"),
        (TRIMS, setting("verdict.certified", True), "verdict.certified is true"),
        (TRIMS, setting("verdict.guarantees.prompt", True), "`prompt` is true, but a finding breaks it"),
        (TRIMS, setting("verdict.guarantees.final", False), "`final` is false, but no finding"),
        (TRIMS, setting("verdict.guarantees.strict", True), "nothing that was run tests it"),
        (TRIMS, lambda r: r["verdict"].pop("guarantees"), "lacks verdict.guarantees"),
        (TRIMS, setting("verdict.caveats", []), "lacks `filtered`"),
        (TRIMS, setting("verdict.unfinished", "why"), "lacks `unfinished`"),
        (TRIMS, setting("summary.failed", 0), "summary.failed is 0"),
        (TRIMS, setting("skipped", {"no reason": 1}), "The reasons in `skipped`"),
        (TRIMS, setting("findings", []), "a finding that is not listed"),
        (TRIMS, setting("findings.0.fails", False), "has `fails` false"),
        (TRIMS, setting("findings.0.cases", 99), "miscounts its cases"),
        (TRIMS, setting("divergences", []), "no divergence accounts for"),
        (TRIMS, setting("divergences.0.case", "other"), "A divergence is in no check: other"),
        (TRIMS, lambda r: r["checks"].append(r["checks"][0]), "listed twice"),
        (TRIMS, setting("covers.suites.values.modes", ["REALTIME", "PROGRESSIVE"]), "values PROGRESSIVE"),
        (TRIMS, drop_what_fails, "It has no check for"),
        (TRIMS, tolerate("level"), "what was required forbids it"),
        (TRIMS, tolerate("baseline"), "lacks `baselined`"),
        (TRIMS, unfilter, "Its digest is not that of"),
        (WHOLE, unfilter, "lacks `quick`"),
        (WHOLE, lambda r: r["checks"].pop(), "summary.passed"),
        (WHOLE, keep_ten, "It has no check for"),
        (WHOLE, lambda r: (keep_ten(r), r.update(suite_version="0.0.1")), "It has no check for"),
        (WHOLE, lambda r: (r["checks"].clear(), recount(r)), "It has no checks"),
        (WHOLE, setting("checks.0.case", "other"), "does not name the case of other"),
        (WHOLE, setting("cases_digest", "sha256:0"), "Its digest is not that of"),
        (WHOLE, lambda r: r["covers"]["suites"].update(patch={"modes": [], "choices": {}}), "ran: patch"),
    ],
)
def test_an_edit_is_caught(flags, edit, words):
    edit(result := report(*flags))
    assert words in "\n".join(verify(result).faults)


def test_a_fault_cannot_be_passed_off_as_lateness():
    soften(result := sample("corrupt"))
    assert "breaks a guarantee that it does not name" in "\n".join(verify(result).faults)
    for each in every_divergence(result):
        each["kind"] = "late"
    assert "breaks a guarantee that it does not name" in "\n".join(verify(result).faults)


def test_a_feature_cannot_be_added_and_format_1_is_checked_too():
    result = format_1()
    result["covers"]["features"] = ["bytes"]
    result["verdict"]["level"] = "conformant"
    level, feature = verify(result).faults
    assert "make it sound" in level and "claims the feature bytes" in feature


def test_an_edited_report_gets_no_badge_and_no_row(tmp_path):
    keep_ten(result := report(*WHOLE))
    file, out = saved(tmp_path, json.dumps(result)), tmp_path / "out"
    ran = invoke("verify", file)
    assert (ran.exit_code, ran.output.split()[0]) == (1, "INCONSISTENT")
    for words in (["report", file, "--badge", out], ["matrix", file, "--markdown", out]):
        ran = invoke(*words)
        assert (ran.exit_code, out.exists(), "It has no check for" in ran.stderr) == (2, False, True)

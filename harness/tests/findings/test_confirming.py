"""An example is blamed only if it fails in a fresh process, and its command and snippet show the fault."""

import shlex
import shutil
import subprocess
import sys

import pytest

from case_samples import whole_texts
from command_line import SUBJECTS, run

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")


def module(name):
    return ["--module", f"{SUBJECTS / 'unreliable.py'}:{name}"]


def again(finding, folder):
    return run(*shlex.split(finding["rerun"])[2:], cwd=folder)


def printed(finding, folder):
    command = [sys.executable, "-c", finding["reproduction"]]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True).stdout


def test_leaked_state_is_named_with_the_earlier_input(tmp_path):
    cases = whole_texts(tmp_path, a='[{"k":[null,2]},3]', b="[7]", c="[8,9]")
    ran = run(*module("SharesAnOffset"), *cases, "--quick", cwd=tmp_path)
    [finding] = ran.report["findings"]
    assert (ran.status, finding["repeats"], "state leaks" in finding["title"]) == (
        1,
        "after-another-run",
        True,
    )
    assert "".join(finding["after"]["chunks"]) in ("null", "[null", "[null]")
    assert [each["id"] for each in again(finding, tmp_path).report["findings"]] == [finding["id"]]
    earlier, later = printed(finding, tmp_path).split("the run that goes wrong")
    assert ("'index': 0" in earlier, "'index': 0" in later, "'index': 1" in later) == (True, False, True)


def test_state_that_the_first_run_sets_for_good_is_traced_to_that_run(tmp_path):
    cases = whole_texts(tmp_path, a='["cached1"]', b="[7]", c="[8]", d='["cached2"]')
    [finding] = run(*module("CachesByLength"), *cases, "--quick", cwd=tmp_path).report["findings"]
    assert (finding["repeats"], "cached" in "".join(finding["after"]["chunks"])) == (
        "after-another-run",
        True,
    )


@pytest.mark.parametrize("name", ["FailsNowAndThen", "FailsMostly"])
def test_failures_at_random_are_one_finding_that_blames_no_input(tmp_path, name):
    cases = whole_texts(tmp_path, a='["lottery"]', b='[{"lottery":1}]', c='[["lottery"],2]')
    ran = run(*module(name), *cases, cwd=tmp_path)
    [finding] = ran.report["findings"]
    assert (ran.status, finding["repeats"], finding["runs"]) == (1, "no", ran.report["summary"]["failed"])
    assert f"It diverged in {finding['runs']} runs" in ran.out
    assert ("reproduction" in finding, "-k" in shlex.split(finding["rerun"]), "   input " in ran.out) == (
        False,
    ) * 3


def test_throws_from_two_places_are_two_findings_whatever_they_say(tmp_path, monkeypatch):
    words = [
        *module("ThrowsInTwoPlaces"),
        *whole_texts(tmp_path, a="[true]", b="[false]"),
        "--baseline",
        "k.yaml",
    ]
    findings = run(*words, "--update-baseline", cwd=tmp_path).report["findings"]
    assert [each["repeats"] for each in findings] == ["alone", "alone"]
    monkeypatch.setenv("WORDING", "other words")
    ran = run(*words, cwd=tmp_path)
    assert (ran.status, {each["id"] for each in ran.report["findings"]}) == (
        0,
        {each["id"] for each in findings},
    )


@needs_node
def test_two_statements_on_one_line_of_javascript_are_two_places(tmp_path):
    cases = whole_texts(tmp_path, a="[true]", b="[false]")
    ran = run("--module", f"{SUBJECTS / 'leftovers.mjs'}:ThrowsTwiceOnALine", *cases, "--quick", cwd=tmp_path)
    assert [each["kind"] for each in ran.report["findings"]] == ["crash", "crash"]


def test_output_cannot_get_worse_behind_a_known_throw(tmp_path, monkeypatch):
    words = [*module("ThrowsAtTheEnd"), *whole_texts(tmp_path, a="[true]"), "--quick", "--baseline", "k.yaml"]
    assert run(*words, "--update-baseline", cwd=tmp_path).report["findings"]
    for worse, status in (("", 0), ("spoilt", 1), ("withheld", 1)):
        monkeypatch.setenv("WORSE", worse)
        assert run(*words, cwd=tmp_path).status == status


def test_a_known_throw_is_still_known_after_a_refactoring(tmp_path):
    source = (SUBJECTS / "unreliable.py").read_text()
    words = [
        "--module",
        "mine:ThrowsInTwoPlaces",
        *whole_texts(tmp_path, a=f"[true{',1' * 40}]"),
        "--baseline",
        "k.yaml",
    ]
    (tmp_path / "mine.py").write_text(source)
    assert run(*words, "--update-baseline", cwd=tmp_path).report["findings"]
    (tmp_path / "mine.py").write_text(
        source.replace("raise LookupError(", "fail(") + "def fail(text): raise LookupError(text)"
    )
    assert run(*words, "--seed", 5, cwd=tmp_path).status == 0


def test_the_snippet_for_a_changed_envelope_shows_the_change(tmp_path):
    target = f"{SUBJECTS / 'importables.py'}:ReusesItsEnvelope"
    ran = run("--module", target, "-k", "two-files", "--mode", "REALTIME", "--quick", cwd=tmp_path)
    [finding] = [each for each in ran.report["findings"] if each["kind"] == "mutated"]
    given, now = printed(finding, tmp_path).split("the same items, as they are now:\n")
    assert now.splitlines()[0] not in given.splitlines()[0]


@needs_node
@pytest.mark.parametrize(
    ("name", "crashes"),
    [
        ("Rejects", True),
        ("ThrowsFromATimer", True),
        ("ThrowsFromAnUnreferencedTimer", True),
        ("ThrowsAtTheThirdTick", True),
        ("DoesNotAwaitAFile", True),
        ("MissesItsDeadline", True),
        ("MeetsItsDeadline", False),
        ("CancelsItsTimer", False),
        ("HandlesItsRejection", False),
    ],
)
def test_what_javascript_throws_later_is_a_crash_of_the_run_that_caused_it(tmp_path, name, crashes):
    cases = whole_texts(tmp_path, a="[{}]", b='[{"a":true}]', c='[{"a":2}]')
    ran = run("--module", f"{SUBJECTS / 'leftovers.mjs'}:{name}", *cases, "--quick", cwd=tmp_path)
    found = [(each["case"], each["kind"]) for each in ran.report["divergences"]]
    assert (found, ran.report["verdict"]["guarantees"]["survives"]) == (
        [("texts/b", "crash")] if crashes else [],
        not crashes,
    )

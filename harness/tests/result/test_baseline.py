import shutil

import pytest
import yaml

from case_samples import CASES
from command_line import SUBJECTS, run
from streamcert.common.errors import CannotRun
from streamcert.result.baseline import load_baseline

WRITTEN = {"suite": "values", "case": "spaces/written", "mode": "REALTIME", "kind": "late"}
RECUT = {**WRITTEN, "case": "spaces/recut", "seed": 0}


@pytest.fixture
def check(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)

    def checked(function, *words):
        target = f"{SUBJECTS / 'importables.py'}:{function}"
        return run(
            "--function", target, "--cases", "cases.yaml", "--baseline", "known.yaml", *words, cwd=tmp_path
        )

    checked.path = tmp_path / "known.yaml"
    checked.entries = lambda: yaml.safe_load(checked.path.read_text()).get("divergences", [])
    checked.findings = lambda: yaml.safe_load(checked.path.read_text())["findings"]
    checked.write = lambda *entries: checked.path.write_text(
        yaml.safe_dump({"format": 1, "divergences": entries})
    )
    return checked


def test_known_divergences_pass_and_certify_nothing(check):
    assert check("trims", "--update-baseline").status == 0
    assert [each["example"]["chunks"] for each in check.findings()] == [['[" ']]
    ran = check("trims")
    assert (ran.status, ran.report["divergences"], len(ran.report["tolerated"])) == (0, [], 2)
    assert "baselined" in ran.report["verdict"]["caveats"]


def test_a_new_divergence_fails_and_is_the_one_shown(check):
    check.write(RECUT)
    ran = check("trims")
    assert (ran.status, [each["case"] for each in ran.report["divergences"]]) == (1, ["spaces/written"])
    assert ran.report["findings"][0]["example"]["case"] == "spaces/written"


def test_one_that_no_longer_happens_fails_until_the_update(check):
    check.write(RECUT, WRITTEN)
    ran = check("view")
    assert (ran.status, len(ran.report["stale"])) == (1, 2)
    assert "--update-baseline" in ran.out
    assert (check("view", "--update-baseline").status, check.entries()) == (0, [])


@pytest.mark.parametrize("words", [["-k", "written"], ["--quick"], ["--seed", "1"]])
def test_a_run_neither_judges_nor_drops_what_it_did_not_run(check, words):
    check.write(RECUT, WRITTEN)
    assert [entry["case"] for entry in check("view", *words).report["stale"]] == ["spaces/written"]
    check("view", "--update-baseline", *words)
    assert check.entries() == [RECUT]


def test_an_update_keeps_reasons(check):
    reason = 'It trims: "no" #1\nand é'
    check.write({**WRITTEN, "reason": reason})
    check("trims", "--update-baseline")
    check("trims", "--update-baseline")
    assert ([each["reason"] for each in check.findings()], check.entries()) == ([reason], [])


def test_a_migration_keeps_every_reason(check):
    gone = {**WRITTEN, "case": "no/such-case", "reason": "Third."}
    check.write({**WRITTEN, "reason": "First."}, {**RECUT, "reason": "Second."}, gone)
    assert "unknown cases: no/such-case" in check("trims", "--update-baseline").out
    [finding] = check.findings()
    assert (set(finding["reason"].split("; ")), check.entries()) == ({"First.", "Second."}, [gone])
    assert check("trims").status == 0


def test_the_level_sound_tolerates_lateness_without_a_baseline_entry(check):
    ran = check("trims", "--level", "sound", "--update-baseline")
    assert (ran.status, ran.report["verdict"]["level"], check.findings()) == (0, "sound", [])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("format: 3\nfindings: []", "known.yaml:1: a baseline in format 3; upgrade"),
        (
            "format: 2\nfindings:\n  - {id: a, example: {suite: sse, case: a}, fingerprints: [what]}",
            "known.yaml:3: not a baseline: at /findings/0/fingerprints/0",
        ),
        (
            "format: 1\ndivergences:\n  - {case: a, kind: slow}",
            "known.yaml:3: not a baseline: at /divergences/0/kind",
        ),
        ("format: 1\ndivergences:\n" + "  - {case: a, kind: late}\n" * 2, "known.yaml:4: a is listed twice"),
        ("- a", "known.yaml:1: not a baseline"),
    ],
)
def test_a_bad_baseline_names_the_line(tmp_path, text, cause):
    (tmp_path / "known.yaml").write_text(text)
    with pytest.raises(CannotRun, match=cause):
        load_baseline(tmp_path / "known.yaml")


def test_an_update_leaves_a_baseline_that_it_cannot_read(check):
    shutil.copy(check.path.with_name("cases.yaml"), check.path)
    assert (check("trims", "--update-baseline").status, check.path.read_text()) == (2, CASES)


def test_a_missing_baseline_says_how_to_make_it(check):
    ran = check("trims")
    assert (ran.status, "--update-baseline" in ran.err) == (2, True)


def test_a_file_that_cannot_be_written_costs_no_other(check):
    ran = check("trims", "--update-baseline", "--junit", "cases.yaml/junit.xml", "--html", "page.html")
    assert (ran.status, "cases.yaml/junit.xml: cannot write it" in ran.err) == (2, True)
    assert (len(check.findings()), ran.report["verdict"]["passed"]) == (1, True)
    assert check.path.with_name("page.html").exists()
    assert "PASSED" in ran.out


def test_a_report_may_not_overwrite_the_baseline(check):
    check.write(WRITTEN)
    ran = check("trims", "--html", "./known.yaml")
    assert (ran.status, check.entries()) == (2, [WRITTEN])
    assert "--html would overwrite the file of --baseline" in ran.err


def test_a_case_that_the_reference_does_not_meet_either_is_doubted(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES.replace("[{a: x y}]", "[{a: x}]"))
    ran = run("--reference", "--cases", "cases.yaml", cwd=tmp_path)
    assert (ran.status, "The reference does the same" in " ".join(ran.out.split())) == (1, True)

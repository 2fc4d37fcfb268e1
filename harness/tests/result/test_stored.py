"""What users stored in an earlier format still opens whole. The files in stored/ are never edited."""

import json
from pathlib import Path

import pytest

from certifying import SPECIMENS, certified, having
from command_line import run, streamcert
from golden import SEVERAL, implementation
from in_process import invoke
from streamcert.judging.fingerprint import packed
from streamcert.reports import html, junit, markdown
from streamcert.reports.changes import changes, is_exact
from streamcert.result.baseline import Format1Entry, Format1Key, load_baseline
from streamcert.result.report import load_result
from streamcert.suites.loading import read_case_file

STORED = Path(__file__).parents[1] / "stored"


def test_a_case_file_in_format_1(tmp_path):
    held, cut = read_case_file(STORED / "cases-1.yaml")
    assert held.options == {
        "entity": "point",
        "path": "/points",
        "schema": {"type": "object"},
        "choices": {"numbers": "hold"},
    }
    assert (cut.chunks, cut.needs, cut.recut) == (('{"a":"b ', b"\xc3", b"\xa9"), {"bytes"}, False)
    assert [item.get("data") for item in cut.expect["REALTIME"]] == [{"a": "b "}, {"a": "b é"}, None]
    ran = run("--reference", "--cases", STORED / "cases-1.yaml", cwd=tmp_path)
    assert (ran.status, {check["case"] for check in ran.report["checks"]}) == (0, {held.id, cut.id})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_baseline_in_format_1_however_it_was_saved(tmp_path, encoding):
    path = tmp_path / "known.yml"
    text = (STORED / "baseline-1.yaml").read_text(encoding="utf-8").replace("ONE-BY-ONE", "one_by_one")
    path.write_text(text, encoding=encoding, newline="\r\n")
    assert load_baseline(path).entries == {
        Format1Key("envelopes", "numbers/zero", "ONE-BY-ONE", "lost"): Format1Entry(
            None, "Falsy entities, née skipped."
        ),
        Format1Key("sse", "sse/lines/cr", None, "late"): Format1Entry(7, None),
    }


def test_a_baseline_in_format_2_still_knows_its_bugs_by_id_and_by_fingerprint():
    path = STORED / "baseline-2.yaml"
    baseline = load_baseline(path)
    assert list(baseline.entries.values()) == [Format1Entry(7, "Not yet migrated.")]
    result = certified(
        having("values", "ShowsHalfAPair", "DropsProto"), "unicode/*pair*", "keys/*proto*", baseline=path
    )
    assert result["verdict"]["passed"]
    assert {each["id"]: (each["fingerprints"], each.get("reason")) for each in result["findings"]} == {
        bug.id: (packed(bug.fingerprints), bug.reason) for bug in baseline.bugs
    }


def test_a_report_in_format_1(tmp_path):
    path = STORED / "report-1.json"
    assert load_result(path) == json.loads(path.read_text(encoding="utf-8"))
    for words in (["report"], *(["report", flag, "-"] for flag in ("--html", "--markdown", "--junit"))):
        ran = streamcert(*words, path, cwd=tmp_path)
        assert (ran.status, "space-in-a-string" in ran.out) == (0, True), words
    assert streamcert("diff", path, path, cwd=tmp_path).status == 0
    assert "quadratic" in streamcert("matrix", path, cwd=tmp_path).out


def test_a_report_in_format_2():
    path = STORED / "report-2.json"
    assert load_result(path) == json.loads(path.read_text(encoding="utf-8"))
    for render in (html.render, markdown.render, junit.render):
        text = render(load_result(path))
        assert "4a2839" in text and "from closer import loads" in text and "Trimmed on purpose" in text
    assert "a number with a decimal point comes out wrong" in invoke("report", path).output
    assert "| **no** | yes |" in invoke("matrix", path).output
    assert [invoke(*words).exit_code for words in (["verify", path], ["diff", path, path])] == [0, 0]


@pytest.mark.parametrize("suite", SEVERAL)
def test_a_lock_in_format_1_still_has_just_the_differences_of_its_runs(suite):
    path = STORED / "locks-1" / f"{suite}.yaml"
    result = certified(implementation(suite), *SEVERAL[suite][1], quick=True, baseline=path)
    assert (result["verdict"]["passed"], result["summary"]["known"] > 0) == (True, True)
    assert load_baseline(path).lock and not [note for note in result["notes"] if "fewer differences" in note]


@pytest.mark.parametrize("name", ["report-2-transcode.json", "report-2-with-lock.json"])
def test_a_report_in_format_2_shows_no_change_beside_a_new_one(name):
    """The first is from before fault codes, so its ids and fingerprints are spelt in another way."""
    stored = load_result(STORED / name)
    result = certified(implementation("transcode"), *stored["selection"]["keywords"], quick=True)
    assert [each.kind for each in changes(stored, result)] == ["unchanged"] * 2
    assert is_exact(stored) == ("lock" in stored)


def test_a_fingerprint_that_only_an_earlier_release_gave_is_no_fix():
    result = certified(SPECIMENS["values/TrimsTheEndOfThePrefix"], "strings/*space*", quick=True)
    [finding] = result["findings"]
    earlier = finding | {"fingerprints": [*finding["fingerprints"], "late characters: bom(U+FEFF) string"]}
    old = {name: value for name, value in result.items() if name != "lock"}
    old |= {"suite_version": "0.2.0", "findings": [earlier]}
    assert [each.kind for each in changes(old, result)] == ["unchanged"]

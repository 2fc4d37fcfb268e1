"""`streamcert cases` and `streamcert explain`, and the bundled cases and clauses as they see them."""

import json
import re
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest

from command_line import CHECKOUT
from in_process import EXAMPLES, invoke, saved
from partial_stream import MODES
from streamcert.common.clauses import clauses
from streamcert.suites.loading import read_case_file

MINE, WEATHER = EXAMPLES / "my-cases.yaml", EXAMPLES / "weather.sse"


def test_the_bundled_cases_lint_clean():
    result = invoke("cases", "lint")
    assert result.exit_code == 0, result.output
    assert re.fullmatch(r"No problems in \d,\d{3} cases, in \d+ files.\n", result.stdout)


def test_every_must_clause_has_a_case():
    result = invoke("cases", "coverage")
    assert result.exit_code == 0, result.stdout.splitlines()[-1]


def test_coverage_counts_cases_and_fails_on_a_gap():
    result = invoke("cases", "coverage", MINE)
    assert re.search(r"^VIEW-2 +MUST +1$", result.stdout, re.MULTILINE)
    missing = re.findall(r"[A-Z]+-\d+", result.stdout.splitlines()[-1])
    assert (result.exit_code, "VIEW-1" in missing, "VIEW-2" in missing) == (1, True, False)
    assert "CHOICE-3" not in missing


def test_clause_ids_are_unique_and_each_clause_has_a_level():
    pages = sorted((CHECKOUT / "spec").glob("*.md"))
    written = [
        name for page in pages for name in re.findall(r"\*\*([A-Z]+-\d+)\*\*", page.read_text("utf-8"))
    ]
    assert written == list(clauses())
    assert [
        name for name, each in clauses().items() if not re.search(r"\b(MUST|SHOULD|MAY)\b", each.text)
    ] == []


FAULTY = """\
suite: envelopes
cases:
  - id: a
    clauses: [VIEW-99]
    chunks: ['1']
    recut: no
    expect: {BATCH: []}
  - id: a
    why: w
    clauses: [VIEW-2]
    chunks: ['[1,', '2]']
    expect:
      one_by_one:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 3}
      BATCH: []
  - id: b
    why: w
    clauses: [VIEW-2]
    options: {delta: none}
    chunks: ['[1,', '2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: true}
  - {id: c, why: w, clauses: [IN-1], options: {path: x}, chunks: [], expect: {BATCH: []}}
  - {id: d, why: w, clauses: [IN-1], chunks: [], expect: {BATCH: [{after: 0, index: 0, status: PARTIAL, data: 1}]}}
  - {id: e, why: w, clauses: [IN-1], options: {mode: realtime}, chunks: ['[]'], expect: {BATCH: []}}
  - id: f
    why: w
    clauses: [DELTA-1]
    options: {delta: patch}
    chunks: ['{}']
    expect:
      REALTIME: [{after: 0, index: 0, status: COMPLETED, data: {}, delta: [{op: add, path: '', value: 1}]}]
"""  # noqa: E501
FOUND = [
    "1.yaml:3: at /cases/0: 'why' is a required",
    "1.yaml:4: a: the spec has no clause VIEW-99",
    "1.yaml:6: at /cases/0/recut",
    "1.yaml:8: the id a is already used",
    "1.yaml:15: a: in ONE-BY-ONE it expects",
    "1.yaml:16: a: in BATCH it expects nothing",
    "1.yaml:17: b: a duplicate: a, at",
    "1.yaml:24: b: in REALTIME it expects",
    "1.yaml:25: bad options",
    "1.yaml:26: `after: 0` names no chunk",
    "1.yaml:27: e: BATCH never runs",
    "1.yaml:34: f: in REALTIME its delta gives 1",
    "2.yml:2: duplicate key",
    "13 problems in 7 cases, in 2 files.",
]


def test_lint_reports_every_problem_with_its_line(tmp_path):
    saved(tmp_path, FAULTY, "1.yaml")
    saved(tmp_path, "suite: sse\nsuite: sse\n", "2.yml")
    result = invoke("cases", "lint", tmp_path)
    lines = [line.removeprefix(f"{tmp_path}/") for line in result.stdout.splitlines()]
    assert [line[: len(start)] for line, start in zip(lines, FOUND, strict=True)] == FOUND
    assert result.exit_code == 1


SAY = '{"delta":{"content":"ab"}}\n'
STOP = {"after": "end", "type": "Stop"}


def said(text, after=0):
    return {"after": after, "type": "DeltaText", "text": text}


@pytest.mark.parametrize(
    ("suite", "expect", "cause"),
    [
        ("providers", [said("a"), said("b"), STOP], "No problems"),
        ("providers", [said("a"), STOP], "by this case, the reference"),
        ("providers", [said("ab", "end"), STOP], "beside the reference, this case"),
        ("transcode", [said("ab", "end"), STOP], "beside the reference, this case"),
        ("transcode", [said("ax"), STOP], "by this case, the reference"),
        ("providers", [said("ab")], "(EVENT-2)"),
        ("providers", [{"after": 0, "type": "ToolCall"}, STOP], "(EVENT-1)"),
        ("chat", [{"after": 0, "content": "ab"}], "No problems"),
        ("chat", [{"after": "end", "content": "ab"}], "but the reference gives"),
        ("sse", [{"after": 0}], "has no string as its `data`"),
    ],
)
def test_lint_holds_the_other_suites_to_the_reference(tmp_path, suite, expect, cause):
    options = {"providers": {"dialect": "chat"}, "transcode": {"from": "chat", "to": "chat"}}.get(suite, {})
    case = {"id": "a", "why": "w", "clauses": ["IN-1"], "options": options, "chunks": [SAY], "expect": expect}
    result = invoke("cases", "lint", saved(tmp_path, json.dumps({"suite": suite, "cases": [case]})))
    assert cause in result.stdout
    assert result.exit_code == (cause != "No problems")


def drafted(tmp_path, *words):
    path = tmp_path / "new.yaml"
    assert invoke("cases", "new", "--out", path, *words).exit_code == 0
    marked, summary = invoke("cases", "lint", path).stdout.splitlines()
    assert ("still marked for review" in marked, summary) == (True, "1 problem in 1 case, in 1 file.")
    return read_case_file(path)[0]


def test_a_draft_has_all_modes_a_mark_and_a_schema_that_is_there(tmp_path):
    case = drafted(tmp_path, '["n', 'o"]', "--id", "x/y", "--clause", "view-2", "--entity", "e")
    assert (case.id, case.clauses, tuple(case.expect)) == ("x/y", ("VIEW-2",), MODES)
    assert case.expect["REALTIME"][0] == {
        "after": 0,
        "index": 0,
        "status": "PARTIAL",
        "data": "n",
        "entity": "e",
    }
    text = case.file.read_text()
    schema = urlparse(text.partition("\n")[0].removeprefix("# yaml-language-server: $schema="))
    assert (schema.scheme, "# REVIEW" in text) == ("file", True)
    assert json.loads(Path(url2pathname(schema.path)).read_bytes())["title"] == "Case file"


@pytest.mark.parametrize(
    ("words", "chunks"),
    [
        (["--hex", "22c3", "a922"], (b'"\xc3', b'\xa9"')),
        (["--capture", WEATHER], ('{"city":"Zü', 'rich"}')),
        (["--capture", WEATHER, "--from", "openai-chat", "--call", "1"], ('{"city":"Os', 'lo"}')),
        (["--capture", WEATHER, "--text"], ("Let me look.",)),
        (["--suite", "patch", "--option", "document=[1]", "[]\n"], ("[]\n",)),
    ],
)
def test_a_draft_has_the_cuts_that_it_was_given(tmp_path, words, chunks):
    assert drafted(tmp_path, *words).chunks == chunks


@pytest.mark.parametrize("words", [["sse"], ["providers"], ["transcode", "--option", "to=anthropic"]])
def test_a_draft_of_a_whole_capture_has_a_chunk_for_each_event(tmp_path, words):
    chunks = drafted(tmp_path, "--capture", WEATHER, "--suite", *words).chunks
    assert (len(chunks), "".join(chunks)) == (9, WEATHER.read_text("utf-8"))


def test_a_draft_replaces_no_file(tmp_path):
    path = saved(tmp_path, "mine")
    assert (invoke("cases", "new", "1", "-o", path).exit_code, path.read_text()) == (2, "mine")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["cases", "new"], "give either chunks or --capture"),
        (["cases", "new", "--hex", "f"], "--hex"),
        (["cases", "new", "1", "--clause", "NO-1"], "no clause NO-1"),
        (["cases", "new", "--capture", WEATHER, "--call", "2"], "no tool call 2"),
        (["cases", "new", "--suite", "transcode", "--capture", WEATHER], "bad options"),
        (["cases", "new", "--suite", "sse", "--mode", "batch", "x"], "has no modes"),
        (["cases", "show", "escape-cut", MINE], "did you mean:\n  mine/escape-cut-after-backslash"),
        (["cases", "list", "-k", "absent", MINE], "no case matches"),
        (["cases", "export", "--suite", "sse", MINE], "no case matches"),
        (["explain", "VIEW-99"], "goes from VIEW-1 to"),
        (["explain", "what"], "its families are"),
    ],
)
def test_what_cannot_be_done_is_refused_with_its_cause(words, cause):
    result = invoke(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_list_and_show(tmp_path):
    name, why = invoke("cases", "list", "-k", "VIEW-2", MINE).stdout.split("  ")
    assert why == "A backslash at the end of a chunk shows nothing yet.\n"
    shown = invoke("cases", "show", name, MINE, "--mode", "batch").stdout
    assert shown.startswith(f"# {MINE}:3\n")
    (case,) = read_case_file(saved(tmp_path, shown))
    assert case.expect["BATCH"][0]["data"] == [{"a": "é\n"}]


def test_an_export_spells_out_every_mode_and_feature(tmp_path):
    text = MINE.read_text("utf-8").replace("{entity: note}", "{entity: note, choices: {pending: null}}")
    (case,) = json.loads(invoke("cases", "export", saved(tmp_path, text)).stdout)["cases"]
    assert (tuple(case["expect"]), case["needs"]) == (MODES, ["choices", "entity"])
    whole = {"index": 0, "status": "COMPLETED", "data": {"a": "é\n"}, "entity": "note"}
    assert case["expect"]["ONE-BY-ONE"] == [{"after": 1, **whole}]  # written, as data_json with no label
    assert case["expect"]["ALL-TOGETHER"] == [{"after": "end", **whole}]  # derived


def test_the_whole_export_is_plain_json(tmp_path):
    assert invoke("cases", "export", "-o", tmp_path / "all.json").exit_code == 0
    cases = json.loads((tmp_path / "all.json").read_text("ascii"), parse_constant=pytest.fail)["cases"]
    assert (
        len({case["id"] for case in cases}) == len(cases) == len(invoke("cases", "list").stdout.splitlines())
    )


def test_explain_prints_a_clause_or_a_family():
    printed = " ".join(invoke("explain", "view-2", "lim").stdout.split())
    clause = clauses()["VIEW-2"]
    assert printed.startswith(f"VIEW-2 (spec/views.md) {clause.text} Why: {clause.why}")
    assert "LIM-4 (spec/input.md)" in printed

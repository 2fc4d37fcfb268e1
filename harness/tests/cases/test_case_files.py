"""Reading and writing YAML, JSON and case files."""

import os
import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from in_process import EXAMPLES, saved
from streamcert.cases.case import Case
from streamcert.cases.writing import as_json, as_yaml, digest
from streamcert.common.errors import CannotRun
from streamcert.common.files import MAX_FILE, read_json, write_text
from streamcert.common.yamlfile import read_yaml
from streamcert.judging.faults import identical
from streamcert.suites.loading import load_cases, read_case_file

MINE = (EXAMPLES / "my-cases.yaml").read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *((word, word) for word in ["no", "On", "y", "2024-01-01", "1:30", "1_000", "0b1", "<<", "=", "1e"]),
        ("[~, null, NULL, True, false]", [None, None, None, True, False]),
        ("[010, 0o10, 0x1F, +1, 1e3, .5, -0.0]", [10, 8, 31, 1, 1000.0, 0.5, -0.0]),
        ("['1', !!str 1, \"null\"]", ["1", "1", "null"]),
        ("{1: a, null: b, <<: c}", {"1": "a", "null": "b", "<<": "c"}),
        ('["\\ud83d\\ude80", "\\ud83d"]', ["🚀", "\ud83d"]),
        ("[&a {b: 1}, *a]", [{"b": 1}, {"b": 1}]),
    ],
)
def test_scalars_are_those_of_yaml_1_2(tmp_path, text, value):
    assert identical(read_yaml(saved(tmp_path, text)).value, value)


LAUGHS = "a0: &a0 [lol]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
TOWER = "a0: &a0 1\n" + "".join(f"a{n + 1}: &a{n + 1} {'[' * 200}*a{n}{']' * 200}\n" for n in range(9))
REFUSED = {
    "3: duplicate key 'a'": "a: 1\nb: 2\n'a': 3",
    "2: the tag tag:yaml.org,2002:python/object/apply:os.mkdir": "\na: !!python/object/apply:os.mkdir [ran]",
    "1: the tag !include": "a: !include other.yaml",
    "8: aliases expand the file past the limit": LAUGHS,
    "3: nesting is deeper than the limit": TOWER,
    "1: nesting is deeper than the limit": "[" * 301 + "]" * 301,
    "1: the alias *a names no finished anchor": "&a [*a]",
    "1: .inf is not a number": "a: .inf",
    "1: 1e999 is not a number": "a: 1e999",
    "2: a second YAML document": "a: 1\n---\nb: 2",
    "1: a key must be text": "{[a]: 1}",
    "2: U+0001 is not allowed unescaped": "a: é\nb: \x01",
    "2: byte 0xe9 is not UTF-8": b"a: 1\nb: \xe9",
    "2: not YAML: the line is indented with a tab": "a:\n\tb: 1",
    "1: not YAML: remove the Markdown fence": "```yaml\na: 1\n```",
    "2: not YAML: this line or the one before has a no-break space": "a:\xa01\nb: 2",
    "2: not YAML: found unexpected end": "a: 1\nb: 'x",
    " the file is larger than the limit of 8 MiB": "#" * (MAX_FILE + 1),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_bad_yaml_is_refused_with_its_line_and_runs_nothing(tmp_path, monkeypatch, cause):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(CannotRun, match=re.escape(f"capture:{cause}")):
        read_yaml(saved(tmp_path, REFUSED[cause]))
    assert os.listdir() == ["capture"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"a":1,\n}', "not JSON: a comma may not come before a closing bracket"),
        ('{"a":1, // b\n}', "1:9: not JSON: JSON has no comments"),
        ("```json\n{}", "1:1: not JSON: remove the Markdown fence"),
        (" ", "not JSON: the file is empty"),
        ("[1", "1:3: not JSON: Expecting"),
        ("[NaN]", "not JSON: NaN"),
    ],
)
def test_bad_json_is_refused_with_its_cause(tmp_path, text, cause):
    with pytest.raises(CannotRun, match=re.escape(cause)):
        read_json(saved(tmp_path, text))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_cases_load_the_same_however_they_were_saved(tmp_path, encoding):
    text = MINE.replace("\n", "\r\n").replace("REALTIME", "realtime").replace("ONE-BY-ONE", "One_by_one")
    saved(tmp_path, text.encode(encoding), "MINE.YML")
    assert digest(load_cases([tmp_path])) == digest(load_cases([EXAMPLES / "my-cases.yaml"]))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (MINE, "", "1: the file is empty"),
        (MINE, "- a", "1: the file holds no mapping"),
        (MINE, "suite: sse\ncases: 1", "2: at /cases: 1 is not of type 'array'"),
        ("suite: envelopes", "suite: values", "1: values has no case files"),
        ("clauses:", "clause:", "3: at /cases/0: 'clauses' is a required"),
        ("ONE-BY-ONE", "realtime", "8: a mode is listed twice"),
        ("ONE-BY-ONE", "one by one", "8: at /cases/0/expect: 'one by one' is not one of"),
        ("status: PARTIAL", "status: DONE", "10: at /cases/0/expect/REALTIME/0/status"),
        (
            "status: PARTIAL",
            "status: ERROR, error: {code: INVALID_JSON}",
            "10: at /cases/0/expect/REALTIME/0/data",
        ),
        ("after: 0", "after: end", "9: `after: 1` is out of order"),
        ("data_json: '{", "data_json: '", "12: data_json is not JSON"),
        ("'n\"}'", "{hex: f}", "7: at /cases/0/chunks/1"),
    ],
)
def test_a_bad_case_file_is_refused_with_its_line(tmp_path, old, new, cause):
    with pytest.raises(CannotRun, match=re.escape(f"capture:{cause}")):
        read_case_file(saved(tmp_path, MINE.replace(old, new)))


def test_padding_lengthens_the_chunks_and_items_up_to_a_limit(tmp_path):
    text = """{suite: sse, cases: [{id: a, why: a…, clauses: [SSE-6], padding: 3,
      chunks: ["data: é…\\n\\n"], expect: [{after: 0, data: é…}]}]}"""
    (case,) = read_case_file(saved(tmp_path, text))
    assert (case.why, case.chunks, case.expect[None][0]["data"]) == ("a…", ("data: éxxx\n\n",), "éxxx")
    with pytest.raises(CannotRun, match="capture:1: it pads the case past the limit of 8 MiB"):
        read_case_file(saved(tmp_path, text.replace("3,", f"{MAX_FILE},")))


def test_a_schema_in_a_case_reaches_no_other_file(tmp_path):
    other = saved(tmp_path, "{}", "other.json").as_uri()
    with pytest.raises(CannotRun, match="capture:6: bad options"):
        read_case_file(saved(tmp_path, MINE.replace("entity: note", f"schema: {{$ref: '{other}'}}")))


ODD_TEXT = (
    st.text()
    | st.text(" \t\r\n'\"\\#:,-?&*!|>%@`[]{}\0\x7f\x85\xa0\u2028\ufeff\uffff\ud800é🚀a1.")
    | st.sampled_from(["no", "null", "True", "1e3", "0o7", "e5", "~", "---", "<<", "1_0", ".nan"])
)
ODD_VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | ODD_TEXT,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(ODD_TEXT, inner, max_size=3),
    max_leaves=6,
)


@given(st.lists(ODD_TEXT | st.binary(max_size=3), max_size=4), ODD_VALUES, ODD_TEXT.filter(bool))
@example(["a " * 200, b"\x12\xe4", b"\x10"], {"k" * 2000: 1e22, "é " * 900: 10**400}, "why")
def test_a_case_reads_back_as_it_was_written(tmp_path_factory, chunks, data, why):
    expect = {"BATCH": [{"after": "end", "index": 0, "status": "COMPLETED", "data": data}], "REALTIME": []}
    case = Case("a/b", "envelopes", tuple(chunks), {"entity": why}, expect, why, ("IN-1",), recut=False)
    path = saved(tmp_path_factory.getbasetemp(), as_yaml([case]), "round-trip.yaml")
    assert identical(as_json(read_case_file(path)[0]), as_json(case))


def test_a_write_that_fails_leaves_the_old_file(tmp_path, monkeypatch):
    def refuse(*_):
        raise OSError(28, "No space left on device")

    path = saved(tmp_path, "old")
    monkeypatch.setattr(os, "replace", refuse)
    with pytest.raises(CannotRun, match="cannot write it: No space"):
        write_text(path, "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]

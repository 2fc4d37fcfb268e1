"""Code answers for each option and mode that it names. Only what it lacks or refuses is left out."""

import shutil

import pytest

from command_line import SUBJECTS
from partial_stream.options import MODES
from streamcert.cases.selection import Selection
from streamcert.certify import Driver
from streamcert.running.session import open_session
from streamcert.targets.code import ModuleTarget

TOPICS = {"entity": "labels/", "path": "paths/", "schema": "schemas/", "delta": "deltas/"}


def result_of(name, keyword, mode="ONE-BY-ONE", file="unreliable.py"):
    with open_session(ModuleTarget(f"{SUBJECTS / file}:{name}", modes=(mode,))) as session:
        return Driver(session, [], Selection(("envelopes",), (mode,), (keyword,), quick=True)).certify()


@pytest.mark.parametrize("how", ["ignores", "throws"])
@pytest.mark.parametrize("option", TOPICS)
def test_an_option_that_it_names_and_mishandles_is_a_finding(monkeypatch, option, how):
    monkeypatch.setenv("OPTION", option)
    monkeypatch.setenv("HOW", how)
    result = result_of("BreaksAnOption", TOPICS[option])
    assert option in result["covers"]["features"] and result["findings"]
    assert all(option in each["options"] for each in result["divergences"])
    assert all((each["kind"] == "crash") == (how == "throws") for each in result["findings"])


@pytest.mark.parametrize("option", TOPICS)
def test_an_option_that_it_refuses_is_left_out_with_a_note(monkeypatch, option):
    monkeypatch.setenv("OPTION", option)
    monkeypatch.setenv("HOW", "refuses")
    result = result_of("BreaksAnOption", "two-files")
    assert TOPICS.keys() - result["covers"]["features"] == {option}
    assert any(f"{option} is not supported" in note for note in result["notes"])


@pytest.mark.parametrize("option", ["path", "schema"])
def test_to_call_a_valid_value_invalid_is_no_refusal(monkeypatch, option):
    monkeypatch.setenv("OPTION", option)
    monkeypatch.setenv("HOW", "calls it invalid")
    assert [each["kind"] for each in result_of("BreaksAnOption", TOPICS[option])["findings"]] == ["crash"]


@pytest.mark.parametrize(("how", "error"), [("throws", "AttributeError"), ("converts", "ValueError")])
def test_a_mode_that_it_names_and_throws_in_is_a_finding(monkeypatch, how, error):
    monkeypatch.setenv("HOW", how)
    [finding] = result_of("BreaksAMode", "two-files", "BATCH")["findings"]
    assert (finding["title"], finding["example"]["mode"]) == (
        f"it throws {error} when the mode is BATCH",
        "BATCH",
    )


@pytest.mark.parametrize("how", ["refuses", "asserts"])
def test_a_mode_that_it_refuses_is_left_out_with_a_note(monkeypatch, how):
    monkeypatch.setenv("HOW", how)
    with open_session(ModuleTarget(f"{SUBJECTS / 'unreliable.py'}:BreaksAMode")) as session:
        assert session.hello.modes == MODES[:-1]
        assert any("BATCH" in note and "no batches yet" in note for note in session.hello.notes)


@pytest.mark.parametrize(("name", "holds"), [("Wrapper", True), ("HasNoEnd", None)])
def test_cut_off_text_tests_strictness_only_where_there_is_an_end(name, holds):
    assert result_of(name, "truncated/")["verdict"]["guarantees"]["strict"] is holds


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
def test_javascript_names_an_option_by_reading_it_from_a_parameter_of_any_name():
    result = result_of("HasProps", "labels/", file="leftovers.mjs")
    assert (result["covers"]["features"], result["findings"][0]["kind"]) == (["entity"], "crash")


def test_an_end_that_always_throws_is_a_finding():
    [finding] = result_of("HasABrokenEnd", "two-files")["findings"]
    assert finding["title"] == "it throws AttributeError"

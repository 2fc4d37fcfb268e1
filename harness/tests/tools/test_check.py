"""`streamcert check`: it names each problem, and accuses no legal stream."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from event_streams import call, encode, fragment, recordings, sse, stop
from in_process import invoke, saved
from partial_stream import MODES, Parser
from partial_stream.options import CHOICES
from partial_stream.providers import DIALECTS
from streamcert.judging.steps import drive
from streamcert.suites.loading import load_cases
from streamcert.tools.captures.envelopes import EnvelopeChecker

CLOSE = "event: CLOSE\ndata: [DONE]\n\n"


def part(data, index=0, **more):
    return {"index": index, "status": "PARTIAL", "data": data, **more}


def done(data, index=0, **more):
    return {**part(data, index, **more), "status": "COMPLETED"}


def error(index=0, code="INVALID_JSON", **more):
    return {**part(None, index, **more), "status": "ERROR", "error": {"code": code, "message": "no"}}


def add(value, path=""):
    return [{"op": "add", "path": path, "value": value}]


def problems(path, *flags):
    result = invoke("check", *flags, path)
    found = re.findall(r"^.*capture:(\d+): ([A-Z]+-\d+): ", result.stdout, re.MULTILINE)
    assert result.exit_code == bool(found), result.output
    return " ".join(f"{line}:{clause}" for line, clause in found)


STREAMS = {
    "a duplicate key": ([part({"a": "long"}), part({"a": "s"}), done({"a": 1})], ""),
    "1 is not true": ([part({"a": 1}), part({"a": True}), done({"a": True})], ""),
    "an empty view": ([part({}), done({})], ""),
    "a deferred error": ([error(3)], ""),
    "a batch that fails its schema": ([error(3, "INVALID_SCHEMA")], ""),
    "entities after a bad one": ([part(1), error(0, "INVALID_SCHEMA"), done(2, 1), error(2)], ""),
    "two labels": ([part(1, entity="a"), done(2, entity="b"), done(1, entity="a")], ""),
    "null for what is absent": ([part(None, delta=add(1), error=None), done(1, delta=[], entity=None)], ""),
    "shape": ([part(1), {"index": 0, "status": "DONE", "data": 1}, done(2, 1)], "2:ENV-1"),
    "no data": ([{"index": 0, "status": "COMPLETED"}], "1:ENV-1"),
    "an error with data": ([error() | {"data": 1}], "1:ERR-1"),
    "from 1": ([done(1, 1), done(2, 2)], "1:ENV-2"),
    "a gap": ([done(1), done(2, 2), done(3, 3)], "2:ENV-2"),
    "left open": ([part(1), done(2, 1)], "2:ENV-3"),
    "after COMPLETED": ([done(1), part(1), done(1), done(2, 1)], "2:ENV-3 3:ENV-3"),
    "after an error": ([error(), done(1)], "2:ERR-4"),
    "an error's index": ([done(1), error(0)], "2:ERR-4"),
    "more after a late schema error": ([error(1, "INVALID_SCHEMA"), done(1, 2)], "2:ERR-7"),
    "a repeat": ([part({"a": 1, "b": 2}), part({"b": 2, "a": 1.0}), done({"a": 1, "b": 2})], "2:MODE-3"),
    "never finished": ([done(1), part(2, 1)], "2:ERR-3"),
    "a key taken back": ([part({"a": 1}), done({"b": 1})], "2:VIEW-10"),
    "text taken back": ([part(["ab"]), done(["a"])], "2:VIEW-10"),
    "a lost label": ([part(1, entity="a"), error()], "2:ENV-5"),
    "no first root": ([done({"a": 1}, delta=add(1, "/a"))], "1:DELTA-2"),
    "no second root": ([done(1, delta=add(1)), done(1, 1, delta=[])], "2:DELTA-2"),
    "a delta that fails": ([part({}, delta=add({})), done({}, delta=add(1, "/a/b"))], "2:DELTA-1"),
    "a delta that differs": ([part(None, delta=add([1])), done([1, 2], delta=add(3, "/-"))], "2:DELTA-1"),
    "a missing delta": ([part(1, delta=add(1)), done(1)], "2:DELTA-1"),
    "a line that is not JSON": ('{"index":0,"status":"PARTIAL","data":1}\r\n\r\n{"index":NaN}', "3:FRAME-5"),
    "SSE, oddly spelled": (
        ': hi\rx\rid:0\rdata:{"index":0,\rdata:"status":"COMPLETED","data":1}\r\r' + CLOSE,
        "",
    ),
    "only CLOSE": (CLOSE, ""),
    "no CLOSE": (sse(done(1)), "1:FRAME-4"),
    "no blank line after CLOSE, which READ-9 allows": (sse(done(1)) + CLOSE[:-1], ""),
    "a CLOSE that is cut short": (sse(done(1)) + CLOSE[:-4], "4:FRAME-4"),
    "an unnamed CLOSE": (sse(done(1), "[DONE]"), "3:FRAME-4"),
    "after CLOSE": (sse(done(1)) + CLOSE + CLOSE, "7:FRAME-4"),
    "empty data": (sse(done(1), "", done(1, 2)) + CLOSE, "3:FRAME-3 5:ENV-2"),
    "a named event": ("event: item\n" + sse(done(1)) + CLOSE, "2:FRAME-2"),
    "not UTF-8": (sse(part(1)).encode() + b'data: "\xe9"\n\n', "3:FRAME-2"),
    "a log": ([*call(0, "{"), {"type": "Error", "message": "no"}], ""),
    "a log in SSE": (sse(*call(0), stop("stop")) + CLOSE, ""),
    "a bad log": (
        [fragment(0, "{"), {"type": "DeltaText"}, *call(1)],
        "1:EVENT-4 2:EVENT-1 3:EVENT-4 3:EVENT-2",
    ),
    "a provider's error": (sse({"type": "error", "error": {"message": "no"}}), ""),
    "a provider cut short": (sse({"candidates": []}), "1:EVENT-12"),
    "a provider's wrong type": (sse({"choices": []}, {"choices": 1}), "3:EVENT-13"),
    "a provider out of order": (
        sse({"type": "ping"}, {"type": "content_block_stop", "index": 0}),
        "3:ANTH-9",
    ),
    "two answers": (sse({"choices": []}, "[DONE]") * 2, "5:TRANS-12"),
}


@pytest.mark.parametrize("name", STREAMS)
def test_each_problem_has_its_line_and_clause(tmp_path, name):
    content, expected = STREAMS[name]
    assert problems(saved(tmp_path, content)) == expected


@pytest.mark.parametrize("dialect", DIALECTS)
def test_it_tells_the_dialect(tmp_path, dialect):
    path = saved(tmp_path, encode(dialect, [*call(0, "{}"), stop("tool_calls")]))
    assert f"WELL FORMED {path}: {dialect}, " in invoke("check", "--strict", path).stdout


def test_recorded_streams_are_well_formed():
    for dialect, path in recordings():
        assert invoke("check", path).stdout.startswith(f"WELL FORMED {path}: {dialect}, ")


def test_only_strict_asks_what_the_sdks_need(tmp_path):
    path = saved(tmp_path, sse({"choices": [{"delta": {"content": "a"}}]}, "[DONE]"))
    strict = invoke("check", "--strict", path)
    assert (invoke("check", path).exit_code, strict.exit_code) == (0, 1)
    assert "TRANS-13" in strict.stdout


def test_the_flag_says_what_it_is(tmp_path):
    empty = saved(tmp_path, "")
    assert (problems(empty, "--as", "envelopes"), problems(empty, "--as", "gemini")) == ("", "1:EVENT-12")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "it is empty"),
        ("hello\n", 'it begins "hello"'),
        ("Chunk(id='a', choices=[])\n", "print each as JSON"),
        (
            '{"index":0,"status":"PARTIAL","data":1}\n' + "[" * 400 + "]" * 400,
            "capture:2: the JSON is nested",
        ),
    ],
)
def test_what_it_cannot_judge_it_does_not_accuse(tmp_path, content, cause):
    result = invoke("check", saved(tmp_path, content))
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def accusations(chunks, options):
    checker = EnvelopeChecker()
    envelopes = [envelope for step in drive(Parser(**options), chunks) for envelope in step]
    return [problem for envelope in envelopes for problem in checker.feed(envelope)] + list(checker.end())


def test_the_reference_is_not_accused_on_any_case():
    for number, case in enumerate(load_cases(suites=["envelopes"])):
        options = {"mode": next(iter(case.expect)), "delta": ("none", "patch", "only")[number % 3]}
        assert not accusations(case.chunks, {**options, **case.options}), case.id


_PIECES = [
    '{"a":',
    '[{"a":',
    '"a":',
    '"b":',
    '"x',
    '"',
    ",",
    "}",
    "]",
    "[",
    "1",
    "-",
    ".5",
    "tr",
    "ue",
    "null",
]


@given(
    st.sampled_from(['{"a":', "[", "[[", '[{"a":[1],"a":']),
    st.lists(st.sampled_from(_PIECES), max_size=10),
    st.sampled_from(MODES),
    st.fixed_dictionaries({name: st.sampled_from(values) for name, values in CHOICES.items()}),
    st.sampled_from([None, {"properties": {"a": {"type": "string"}}}]),
)
def test_the_reference_is_not_accused_under_any_choices(start, pieces, mode, choices, schema):
    assert not accusations([*start, *pieces], {"mode": mode, "choices": choices, "schema": schema})

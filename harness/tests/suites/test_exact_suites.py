"""The judges of the patch, sse and chat suites, on replies that the zoo does not give."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from streamcert.cases.case import Case, Run
from streamcert.common.clauses import clauses
from streamcert.judging.faults import worst
from streamcert.judging.reply import Reply
from streamcert.suites import suite_named

ADD = '[{"op":"add","path":"/-","value":1}]\n'
BIG = ADD.replace("1", str(2**53 + 1))
PROTO = ADD.replace("1", '{"__proto__":1}')
SAY = '{"delta":{"content":"a"}}\n'


def run_of(suite, chunks):
    options = {"document": []} if suite == "patch" else {}
    return Run(suite, Case("test", suite, tuple(chunks), options), None, options, tuple(chunks))


def verdict(suite, chunks, actual):
    run, judge = run_of(suite, chunks), suite_named(suite)
    fault = worst(judge.faults(run, judge.expect(run), actual))
    return fault and (fault.kind, fault.clause, fault.step)


@pytest.mark.parametrize(
    ("suite", "chunks", "actual", "expected"),
    [
        ("sse", ["data: a\n", "\n"], [[{"data": "a"}], [], []], ("early", "SSE-12", 0)),
        ("sse", ["data: a\n\n"], [[{"data": "a"}] * 2, []], ("invented", "SSE-7", 0)),
        ("sse", ["data: 1\n\n"], [[{"data": 1}], []], ("malformed", "SSE-13", 0)),
        ("sse", ["data: a\n\n"], [[], ["a"]], ("malformed", "SSE-13", 1)),
        ("sse", ["data: a\n\ndata: b\n\n"], [[{"data": "b"}], []], ("lost", "SSE-7", 0)),
        # A fault that breaks soundness is told before an earlier one that does not.
        (
            "sse",
            ["data: a\n\n", "data: b\n\n"],
            [[], [{"data": "a"}, {"data": "c"}], []],
            ("corrupted", "SSE-6", 1),
        ),
        # A null id says that the event has none of its own.
        ("sse", ["id: 1\n\ndata: a\n\n"], [[{"data": "a", "id": None}], []], None),
        ("sse", ["id: 1\n\ndata: a\n\n"], [[{"data": "a", "id": ""}], []], ("corrupted", "SSE-9", 0)),
        ("sse", ["id: 1\ndata: a\n\n"], [[{"data": "a", "id": None}], []], ("corrupted", "SSE-9", 0)),
        ("sse", ["id\n\n", "data\n\n"], [[{"data": ""}], [{"data": ""}], []], ("invented", "SSE-7", 0)),
        # Only for the LF of a CRLF may an event wait, and only for the next character.
        ("sse", ["data: a\r\n\r", "", "\n"], [[], [], [{"data": "a"}], []], None),
        ("sse", ["data: a\r\n\r", "\n"], [[], [], [{"data": "a"}]], ("late", "SSE-12", 0)),
        ("sse", ["data: a\n\r", "\n"], [[], [{"data": "a"}], []], None),
        ("sse", ["data: a\r\r", ":"], [[], [{"data": "a"}], []], ("late", "SSE-12", 0)),
        ("patch", [ADD], [[{"value": [1.0], "error": None}], []], None),
        ("patch", [BIG], [[{"value": [2**53]}], []], None),
        ("patch", [BIG], [[{"value": [2**53 + 2]}], []], ("corrupted", "PATCH-7", 0)),
        # After a refusal that PATCH-19 allows, the rest is judged from the document as it was.
        ("patch", [PROTO, ADD], [[{"value": [], "error": "no"}], [{"value": [1]}], []], None),
        (
            "patch",
            [PROTO, ADD],
            [[{"value": [], "error": "no"}], [{"value": []}], []],
            ("corrupted", "PATCH-7", 1),
        ),
        ("patch", [PROTO], [[{"value": [{}], "error": "no"}], []], ("rejected", "PATCH-7", 0)),
        ("patch", [PROTO], [[{"value": [{}]}], []], ("corrupted", "PATCH-7", 0)),
        ("patch", [ADD], [[{"value": [True]}], []], ("corrupted", "PATCH-7", 0)),
        ("patch", ["[1]\n"], [[{"value": [], "error": "in other words"}], []], None),
        ("patch", ["[1]\n"], [[{"value": [], "error": ""}], []], ("malformed", "PATCH-17", 0)),
        ("patch", ["[1]\n"], [[{"error": "no"}], []], ("malformed", "PATCH-17", 0)),
        ("patch", ["[1]\n"], [[{"value": []}], []], ("accepted", "PATCH-3", 0)),
        ("patch", ["[1]\n", ADD], [[{"value": [], "error": "no"}], [], []], ("lost", "PATCH-2", 1)),
        ("chat", [SAY], [[{"content": "a", "role": ""}], []], None),
        ("chat", [SAY], [[{"content": ["a"]}], []], ("malformed", "CHAT-3", 0)),
        # The repeat is not taken for the next line's item, come early.
        ("chat", [SAY, "{}\n"], [[{"content": "a"}] * 2, [{"content": "a"}], []], ("repeated", "CHAT-2", 0)),
        ("chat", [SAY, SAY], [[{"content": "a"}], [{"content": "a"}], []], ("corrupted", "CHAT-4", 1)),
        (
            "chat",
            [SAY, '{"error":"x"}\n'],
            [[{"content": "a"}], [{"error": "x"}], []],
            ("lost", "CHAT-12", 1),
        ),
    ],
)
def test_verdicts(suite, chunks, actual, expected):
    assert verdict(suite, chunks, actual) == expected


def test_without_steps_lateness_is_not_judged_and_repeats_still_are():
    run, suite = run_of("chat", [SAY, "\n"]), suite_named("chat")
    once, twice = (Reply([[{"content": "a"}] * count], "order") for count in (1, 2))
    assert worst(suite.faults_untimed(run, suite.expect(run), once)) is None
    assert worst(suite.faults_untimed(run, suite.expect(run), twice)).kind == "repeated"


def test_a_refusal_to_guard_prototypes_is_a_warning():
    run, suite = run_of("patch", [PROTO]), suite_named("patch")
    assert suite.warnings(run, [[{"value": [], "error": "no"}], []]) == ["PATCH-19"]
    assert suite.warnings(run, suite.expect(run)) == []


@pytest.mark.parametrize(
    ("suite", "text", "extras"),
    [
        ("patch", ADD + '[{"op":"test","path":"","value":"append"}]\n[{"op"', ""),
        ("patch", '[{"op":"append","path":"","value":1}]', "append"),
        ("patch", '[{"op":"copy","from":"/0","path":""}]\n{}\n', "damaged root"),
        ("sse", ":\r\nretry: 50\r\nid:\r\n\r\ndata:\r", ""),
        *(("sse", text, "damaged") for text in ["data: a\r\r", "data: a\r\n\n", "data\n", "\ufeffdata:\n"]),
        ("sse", "\ufeff\ufeffdata:\n", "bytes damaged"),
        ("chat", '{"error":"a"}\n{"del', ""),
        ("chat", '{"delta":1}\n', "damaged"),
    ],
)
def test_an_input_implies_its_extras(suite, text, extras):
    assert sorted(suite_named(suite).needs(run_of(suite, [text]).case)) == extras.split()


PIECES = {
    "sse": ["data: a\n\n", "data", "id: 1\n", "event: a\r", "\n", "x\n", b"\xff"],
    "patch": [
        ADD,
        "[]\n",
        "{\n",
        '[{"op":"move","from":"/0","path":"/~"}]\n',
        '[{"op":"append","path":"","value":1}]',
    ],
    "chat": [SAY, "{}\n", "1\n", '{"error":"a"}\n', '{"choices":[{"context":{"a":1}}]}\n', "\n", b"\xff"],
}
FIELDS = {
    "sse": ["data", "event", "id"],
    "patch": ["value", "error"],
    "chat": ["content", "context", "error"],
}


@pytest.mark.parametrize("name", PIECES)
@given(data=st.data())
def test_any_reply_gets_a_verdict_with_a_real_clause(name, data):
    suite = suite_named(name)
    run = run_of(name, data.draw(st.lists(st.sampled_from(PIECES[name]), max_size=4)))
    expected = suite.expect(run)
    # A member that the spec does not name is ignored. It also keeps the judge from its shortcut for equal
    # output.
    assert not list(suite.faults(run, expected, [[item | {"note": 1} for item in step] for step in expected]))

    right = st.sampled_from([item for step in expected for item in step] or [{}])
    changes = st.dictionaries(st.sampled_from(FIELDS[name]), st.sampled_from([None, "", "b", {}]), max_size=1)
    wrong = st.lists(st.builds(lambda item, change: item | change, right, changes), max_size=2)
    fault = worst(suite.faults(run, expected, [data.draw(st.just(step) | wrong) for step in expected]))
    assert fault is None or (fault.clause in clauses() and 0 <= fault.step <= len(run.chunks))


@pytest.mark.parametrize("name", PIECES)
def test_an_unknown_option_is_refused(name):
    with pytest.raises(ValueError, match="option"):
        suite_named(name).start({"doc": 1})


def test_an_early_sse_event_that_equals_the_next_one_is_surplus():
    run = run_of("sse", ["data: a\n", "\n"])
    suite, event = suite_named("sse"), {"data": "a"}
    faults = suite.faults(run, suite.expect(run), [[event], [{"data": "b"}], []])
    assert next(iter(faults)).code.name == "sse-surplus-event"

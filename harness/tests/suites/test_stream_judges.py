"""The judges of the providers and transcode suites, on inputs too odd to be cases."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from event_streams import VALUES, answers, call, encode, fragment, recordings, sse, stop
from partial_stream.providers import DIALECTS, Transcoder
from streamcert.cases.case import Case, Run
from streamcert.dialects.wire_checker import check_wire
from streamcert.judging.arguments import Arguments
from streamcert.judging.faults import worst
from streamcert.suites import suite_named
from streamcert.suites.shared.stream_events.answer import Answer
from streamcert.suites.shared.stream_events.compare import Allowances, compare
from streamcert.suites.shared.stream_events.deadlines import latest
from streamcert.suites.transcode.judge import judge_transcoding

STOP = stop("tool_calls")
USAGE = {"type": "Usage", "prompt_tokens": 3, "completion_tokens": 2}


def text(piece):
    return {"type": "DeltaText", "text": piece}


def context(**members):
    return {"type": "Context", "context": members}


def judge(suite, options, chunks, actual, written=None):
    run = Run(
        suite, Case("a", suite, chunks, expect={None: written} if written else {}), None, options, chunks
    )
    return worst(suite_named(suite).faults(run, suite_named(suite).expect(run), actual))


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ('{"a":1,"b":"é"}', '{ "b": "\\u00e9", "a": 1.0 }', True),
        ('{"a":"😀', '{"a": "\\ud83d\\ude00"', True),
        ('{"a":[1', '{"a": [1.0],', True),
        ('{"a":"x\\u00', '{"a":"x', True),
        ('{"a":1}', '{"a":true}', False),
        ('{"a":1', '{"a":1}', False),
        ('{"a":"x ', '{"a":"x', False),
        ('{"a":"}', '{"a":"', False),
        ('{"a":[1', '{"a":1', False),
        ('{"a":1', '{"a":true', False),
    ],
)
def test_arguments_compare_by_meaning(one, other, alike):
    assert Arguments(one).means(Arguments(other)) == Arguments(other).means(Arguments(one)) == alike


@pytest.mark.parametrize(
    ("expected", "actual", "verdict"),
    [
        ([[text("😀")], [STOP]], [[text("\ud83d"), text("\ude00")], [STOP]], None),
        ([[text("a\ud83d")], [text("\ude00"), STOP]], [[text("a")], [text("😀"), STOP]], None),
        ([[text("ab")], [STOP]], [[text("a")], [text("b"), STOP]], ("late", 0)),
        ([[text("a")], [text("b"), STOP]], [[text("a")], [text("c"), STOP]], ("corrupted", 1)),
        ([[], [text("a"), STOP]], [[text("a"), STOP], []], None),
        ([[STOP], []], [[], [STOP]], ("late", 0)),
        (
            [call(0, '{"a":"x"'), [fragment(0, "}"), STOP]],
            [call(0, '{"a": "x'), [fragment(0, '"}'), STOP]],
            None,
        ),
        (
            [call(0, '{"a":"x'), [fragment(0, '"}'), STOP]],
            [call(0, '{"a":"'), [fragment(0, 'x"}'), STOP]],
            ("late", 0),
        ),
        ([call(0, "{}"), [STOP]], [call(0, "{"), [fragment(0, "}"), STOP]], ("late", 0)),
        ([call(0, '{"a":1}'), [STOP]], [call(0, '{"a":1}{"a":1}'), [STOP]], ("corrupted", 0)),
        ([[context(a=1)], [context(b=2), STOP]], [[], [context(a=1, b=2), STOP]], ("late", 0)),
        ([[context(a=1), STOP]], [[context(a=True), STOP]], ("corrupted", 0)),
        ([[STOP]], [[USAGE, STOP]], ("invented", 0)),
        ([[STOP]], [[USAGE | {"prompt_tokens": 0, "completion_tokens": 0}, STOP]], None),
        ([[*call(0, "{}"), stop("stop")]], [[*call(0, "{}"), STOP]], None),
        ([[*call(0, "{}"), STOP]], [[*call(0, "{}"), stop("stop")]], ("status", 0)),
        ([[stop("stop")]], [[STOP]], ("status", 0)),
        (
            [[*call(0), *call(1), STOP]],
            [[call(1)[0] | {"index": 0}, call(0)[0] | {"index": 1}, STOP]],
            ("index", 0),
        ),
    ],
)
def test_timed_streams_compare_by_meaning(expected, actual, verdict):
    found = compare(Answer(expected), Answer(actual), Allowances())
    assert (found and (found.kind, found.step)) == verdict


def test_without_timing_nothing_is_late():
    assert (
        compare(Answer([[text("a"), STOP], []]), Answer([[], [text("a"), STOP]]), Allowances(deadlines=None))
        is None
    )


def test_a_decoder_may_wait_after_a_cr_but_no_longer():
    chunks = ('data: {"choices":[{"delta":{"content":"a"}}]}\r\n\r', "", "\n", "data: [DONE]\r\n\r\n")
    answers = ([*([text("a")] * (n == at) for n in range(4)), [stop("stop")]] for at in range(4))
    verdicts = [judge("providers", {"dialect": "openai-chat"}, chunks, answer) for answer in answers]
    assert [fault and fault.kind for fault in verdicts] == [None, None, None, "late"]


@pytest.mark.parametrize(
    ("steps", "due"),
    [
        ([[text("a"), USAGE, STOP], [], []], [[text("a")], [], [USAGE, STOP]]),
        ([call(0), [text("a")], [fragment(0, "{")], [STOP]], [[], [text("a")], call(0, "{"), [STOP]]),
        ([call(0), call(1), [], [STOP], []], [[], call(0), [], [], [*call(1), STOP]]),
        ([call(0), [fragment(0, "{}")], [STOP], []], [[], call(0, "{}"), [], [STOP]]),
        ([call(0), [fragment(0, "{}"), STOP], []], [[], [], [*call(0, "{}"), STOP]]),
        ([call(0, "["), [fragment(0, "{}"), STOP], []], [call(0, "["), [fragment(0, "{}")], [STOP]]),
    ],
)
def test_what_may_wait_and_for_how_long(steps, due):
    assert latest(steps, steps) == due


def test_done_may_be_insisted_on_unless_a_case_is_about_its_absence():
    chunks, options = (
        (sse({"choices": [{"delta": {}, "finish_reason": "stop"}]}),),
        {"dialect": "openai-chat"},
    )
    refused = [[], [{"type": "Error", "message": "x"}]]
    assert judge("providers", options, chunks, refused) is None
    assert judge("providers", options, chunks, refused, [stop("stop") | {"after": "end"}]).kind == "rejected"


def test_an_event_that_lacks_only_its_last_lf_may_be_dropped():
    chunks = ('data: {"candidates":[{"finishReason":"STOP"}]}\r\n\r', "")
    for ending in (stop("stop"), {"type": "Error", "message": "x"}):
        assert judge("providers", {"dialect": "gemini"}, chunks, [[], [], [ending]]) is None


def test_arguments_that_wait_for_a_call_that_is_cut_off_may_be_left_out_but_no_others():
    block = {"type": "tool_use", "id": "a", "name": "f"}
    begun, error = {"type": "ToolCall", "index": 0, "id": "a", "name": "f"}, {"type": "Error", "message": "x"}

    def verdict(*events):
        chunks = (sse({"type": "message_start", "message": {}}) + "".join(map(sse, events)),)
        fault = judge("providers", {"dialect": "anthropic"}, chunks, [[begun], [error]])
        return fault and (fault.kind, fault.subject)

    whole = {"type": "content_block_start", "index": 0, "content_block": block | {"input": {"q": 1}}}
    empty = whole | {"content_block": block | {"input": {}}}
    delta = {"type": "input_json_delta", "partial_json": '{"q"'}
    assert verdict(whole) is None
    assert verdict(whole, {"type": "content_block_stop", "index": 0}) == ("lost", "arguments")
    assert verdict(empty, {"type": "content_block_delta", "index": 0, "delta": delta}) == (
        "lost",
        "arguments",
    )


def test_a_missed_early_end_is_not_also_blamed_for_the_event_that_was_dropped():
    chunks = (encode("anthropic", [USAGE, stop("stop")])[:-1],)
    assert judge("providers", {"dialect": "anthropic"}, chunks, [[], [stop("stop")]]).kind == "accepted"


def test_a_bare_error_without_a_line_end_is_no_unfinished_event_to_drop():
    chunks = (sse({"candidates": [{"finishReason": "STOP"}]}) + '{"error":{"message":"x"}}',)
    assert judge("providers", {"dialect": "gemini"}, chunks, [[], [stop("stop")]]).kind == "status"


@pytest.mark.parametrize("target", ["openai-responses", "anthropic", "gemini"])
def test_arguments_that_overrun_may_be_written_or_refused(target):
    events = [*call(0, '{"a":1}'), *call(1, "{}"), fragment(0, "{}"), STOP]
    chunks = (encode("openai-chat", events).replace('"length"', '"tool_calls"'),)
    for written in (events, [*call(0, '{"a":1}{}'), *call(1, "{}"), STOP]):
        assert judge_transcoding("openai-chat", target, chunks, [encode(target, written), ""]) == []
    repaired = encode(target, [*call(0, '{"a":1}'), *call(1, "{}"), STOP])
    assert judge_transcoding("openai-chat", target, chunks, [repaired, ""])[0].kind in ("status", "invented")


@given(st.sampled_from(["providers", "transcode"]), st.lists(VALUES, min_size=1, max_size=2))
def test_any_items_get_a_verdict(suite, items):
    options = {"dialect": "chat", "from": "chat", "to": "gemini"}
    assert judge(suite, options, ("{}\n",), [items, []]).kind in ("malformed", "protocol")


@pytest.mark.parametrize("dialect", DIALECTS)
def test_a_case_binds_a_transcoder_to_its_own_dialect(dialect):
    chunks = (encode(dialect, [text("a"), stop("stop")]),)
    passed_on, options = [[{"text": chunks[0]}], []], {"from": dialect, "to": dialect}
    right, wrong = ([text(piece) | {"after": 0}, stop("stop") | {"after": "end"}] for piece in "ab")
    assert judge("transcode", options, chunks, passed_on, right) is None
    assert judge("transcode", options, chunks, passed_on, wrong).kind == "corrupted"


def test_a_pass_through_may_keep_what_the_reference_cannot():
    chunks = (encode("openai-chat", [stop("length")]).replace('"length"', '"eos"'),)
    options, written = {"from": "openai-chat", "to": "openai-chat"}, [stop("length") | {"after": 0}]
    assert judge("transcode", options, chunks, [[{"text": chunks[0]}], []], written) is None


def test_a_case_binds_a_decoder_where_the_input_has_other_readings():
    chunks = (sse({"choices": [{"delta": {"content": "a"}, "finish_reason": "stop"}]}) + "data: [DONE]",)
    decoded, options = [[text("a")], [stop("stop")]], {"dialect": "openai-chat"}
    right, wrong = ([text(piece) | {"after": 0}, stop("stop") | {"after": "end"}] for piece in "ab")
    assert judge("providers", options, chunks, decoded, right) is None
    assert (
        judge("providers", options, chunks, [[text("a")], [{"type": "Error", "message": "x"}]], right) is None
    )
    assert judge("providers", options, chunks, decoded, wrong).kind == "corrupted"


def test_a_wrong_meaning_is_reported_before_what_an_sdk_cannot_read():
    chunks = (encode("anthropic", [*call(0, '{"q":1}'), STOP]),)
    emptied = encode("openai-chat", [*call(0, "{}"), STOP]).replace('"{}"', '""')
    fault, *_ = judge_transcoding("anthropic", "openai-chat", chunks, [emptied, ""])
    assert (fault.kind, fault.clause) == ("lost", "TRANS-1")


def test_a_hidden_error_is_one_fault_though_it_leaves_a_call_without_arguments():
    chunks = (encode("anthropic", call(0)),)
    output = encode("openai-chat", [*call(0), STOP]).replace('"{}"', '""')
    assert [
        fault.clause for fault in judge_transcoding("anthropic", "openai-chat", chunks, [output, ""])
    ] == ["TRANS-4"]


@pytest.mark.parametrize(
    ("arguments", "clauses"), [('{"a":1', ["TRANS-18"]), ('{"a":1}}', ["TRANS-18"]), ('{"a":NaN}', [])]
)
def test_only_arguments_that_the_sdk_would_shorten_forbid_a_normal_end(arguments, clauses):
    events = [*call(0, arguments), STOP]
    chunks = (encode("openai-chat", events).replace("length", "tool_calls"),)
    output = encode("anthropic", events).replace("max_tokens", "tool_use")
    assert [
        fault.clause for fault in judge_transcoding("openai-chat", "anthropic", chunks, [output, ""])
    ] == clauses


def test_a_signature_may_ride_on_its_calls_id():
    begin, arguments = call(0, '{"q":1}')
    chunks = (encode("gemini", [begin | {"signature": "c2ln", "dialect": "gemini"}, arguments, STOP]),)
    for id, kinds in [("id0~c2ln", []), ("id0~x", ["corrupted"]), ("c2ln", ["corrupted"])]:
        output = encode("openai-chat", [begin | {"id": id}, arguments, STOP])
        assert [
            fault.kind for fault in judge_transcoding("gemini", "openai-chat", chunks, [output, ""])
        ] == kinds


@pytest.mark.parametrize(
    ("word", "arguments", "kinds"),
    [
        ("new_word", '{"q":1}', []),
        ("tool_use", '{"q":1', []),
        ("pause_turn", '{"q":1}', ["rejected"]),
        ("max_tokens", '{"q":1', ["rejected"]),
    ],
)
def test_an_error_may_stand_for_an_unknown_reason_or_a_cut_call(word, arguments, kinds):
    chunks = (encode("anthropic", [*call(0, arguments), stop("length")]).replace("max_tokens", word),)
    output = encode("openai-chat", [*call(0, arguments), {"type": "Error", "message": "Aborted."}])
    assert [
        fault.kind for fault in judge_transcoding("anthropic", "openai-chat", chunks, [output, ""])
    ] == kinds


def test_a_response_may_fail_before_it_is_created():
    failed = {"type": "response.failed", "response": {"error": {"message": "Too busy."}}}
    assert check_wire("openai-responses", sse(failed)) is None


@pytest.mark.parametrize("dialect", ["anthropic", "openai-responses"])
def test_broken_json_in_an_error_is_a_fault_unless_it_may_have_been_passed_on(dialect):
    output = encode(dialect, [{"type": "Error", "message": "MESSAGE"}]).replace("MESSAGE", 'Bad "x"', 1)
    assert check_wire(dialect, output, "gemini") == ("TRANS-12", "the data of the error is broken JSON")
    assert check_wire(dialect, output, dialect) is check_wire(dialect, output) is None


def test_only_messages_count_as_the_final_text_of_a_response():
    reasoning = '{"type":"reasoning","content":[{"type":"output_text","text":"Hm."}]},'
    output = encode("openai-responses", [text("4"), STOP])
    assert check_wire("openai-responses", output.replace('"output":[{', f'"output":[{reasoning}{{')) is None


@given(st.sampled_from(DIALECTS), answers(), st.booleans())
def test_the_reference_writes_what_the_sdks_need(dialect, events, fails):
    assert check_wire(dialect, encode(dialect, events[:-2] if fails else events), "chat") is None


def test_the_recordings_from_the_providers_themselves_pass_the_wire_check():
    own = [
        (dialect, path)
        for dialect, path in recordings()
        if dialect in ("anthropic", "gemini") or path.name.startswith(("openai-", "azure-"))
    ]
    assert len(own) == 29
    assert {
        path.name: found for dialect, path in own if (found := check_wire(dialect, path.read_text("utf-8")))
    } == {}


@pytest.mark.parametrize("target", DIALECTS)
def test_the_transcoded_recordings_pass_the_wire_check(target):
    for source, path in recordings():
        transcoder = Transcoder(source, target)
        assert check_wire(target, transcoder.feed(path.read_bytes()) + transcoder.end(), source) is None, path


EVENTS = [text("Hi"), *call(0, "{", "}"), USAGE, STOP]


@pytest.mark.parametrize(
    ("dialect", "old", "new", "clause", "words"),
    [
        ("openai-chat", "[DONE]\n\n", "[DONE]\n", "TRANS-12", "not finished"),
        ("openai-chat", "[DONE]\n\n", "[DONE]\n\ndata: {}\n\n", "TRANS-12", "follows the terminal"),
        ("openai-chat", '"Hi"', "7", "TRANS-12", "content is not a string"),
        ("openai-chat", "completion.chunk", "completion", "TRANS-13", "lacks object"),
        ("openai-chat", '"index":0,"delta"', '"delta"', "TRANS-13", "choice has no index"),
        ("openai-chat", '"Hi"', "[]", "TRANS-13", "content is not"),
        ("openai-chat", '"tool_calls":[{"index":0', '"tool_calls":[{"index":1', "TRANS-13", "0 is next"),
        ("openai-chat", '"type":"function",', "", "TRANS-13", "first entry"),
        ("openai-chat", '0,"function"', '0,"id":"id0","function"', "TRANS-13", "later entry"),
        ("openai-chat", '"arguments":"{"', '"arguments":{}', "TRANS-13", "arguments is not"),
        ("openai-chat", '"role":"assistant"', "", "TRANS-13", "role"),
        ("openai-chat", ':"tool_calls"', ":null", "TRANS-13", "finish_reason"),
        ("openai-chat", "data: [DONE]\n\n", "", "TRANS-13", "[DONE]"),
        (
            "openai-chat",
            "data: [DONE]",
            sse({"object": "chat.completion.chunk", "choices": []}) + "data: [DONE]",
            "TRANS-13",
            "last chunk",
        ),
        ("openai-responses", '"type":"response.in_progress",', "", "TRANS-14", "no type"),
        ("openai-responses", "response.created", "response.queued", "TRANS-14", "first event"),
        (
            "openai-responses",
            '1,"response":{"id":"resp_0"',
            '1,"response":{"id":"r"',
            "TRANS-14",
            "id changes",
        ),
        ("openai-responses", '"output_index":1', '"output_index":2', "TRANS-14", "1 is next"),
        ("openai-responses", '"call_id":"id0",', "", "TRANS-14", "call_id"),
        ("openai-responses", "output_item.added", "x", "TRANS-12", "no call"),
        ("openai-responses", '"item_0","output_index":0', '"item_0"', "TRANS-14", "item that has not"),
        ("openai-responses", "content_part.added", "x", "TRANS-14", "part that has not"),
        ("openai-responses", '"type":"output_text"', '"type":"refusal"', "TRANS-14", "part that has not"),
        ("openai-responses", "output_item.done", "x", "TRANS-14", "never gets"),
        ("openai-responses", '"delta":"Hi"', '"delta":"Ho"', "TRANS-14", "repeat the text"),
        ("openai-responses", '"arguments":"{}"', '"arguments":"[]"', "TRANS-12", "disagree"),
        ("openai-responses", '"delta":"}"', '"delta":""', "TRANS-14", "repeat the calls"),
        ("openai-responses", '"delta":"Hi"', '"delta":"H"', "TRANS-14", "repeat the text"),
        ("openai-responses", '"arguments":"{}"', '"arguments":""', "TRANS-17", "empty text"),
        ("anthropic", "event: message_stop\n", "", "TRANS-15", "event: line"),
        ("anthropic", '"content":[],', "", "TRANS-15", "message_start lacks"),
        ("anthropic", '},"usage"', '},"x"', "TRANS-15", "message_delta lacks"),
        ("anthropic", '"stop_reason":"tool_use",', "", "TRANS-15", "stop_reason"),
        ("anthropic", '"index":1', '"index":0', "TRANS-15", "1 is next"),
        ("anthropic", '"id":"id0",', "", "TRANS-15", "no id"),
        ("anthropic", "content_block_stop", "ping", "TRANS-6", "while block 0 is open"),
        (
            "anthropic",
            'content_block_stop\ndata: {"type":"content_block_stop","index":1',
            'ping\ndata: {"type":"ping"',
            "TRANS-15",
            "never stopped",
        ),
        ("gemini", "data: ", "data:", "TRANS-16", "cannot read"),
        ("gemini", "data: ", "event: message\ndata: ", "TRANS-16", "cannot read"),
        ("gemini", '"usageMetadata"', '"error"', "TRANS-16", "first member"),
        ("gemini", '"args":{}', '"args":"{}"', "TRANS-7", "a string"),
        ("gemini", '"args":{}', '"willContinue":true', "TRANS-7", "in pieces"),
        ("chat", '"Hi"}}\n', '"Hi"}}', "TRANS-12", "not finished"),
        ("chat", '{"delta":{"role"', '{"error":"x","delta":{"role"', "TRANS-12", "follows the error"),
    ],
)
def test_each_thing_that_an_sdk_needs_is_checked(dialect, old, new, clause, words):
    problem = check_wire(dialect, encode(dialect, EVENTS).replace(old, new), "chat")
    assert problem.clause == clause
    assert words in problem.message

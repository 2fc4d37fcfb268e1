"""Nothing on the wire is lost in silence: it is given, kept within its dialect, or named."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from event_streams import VALUES, answers, calls_of, decode, encode, recordings, sse, text_of, usage_of
from partial_stream.events import marks_of
from partial_stream.providers import DIALECTS, Transcoder, decoder

SSE_DIALECTS = [dialect for dialect in DIALECTS if dialect != "chat"]


def chat(*deltas, **members):
    chunks = [{"choices": [{"delta": delta}], **members} for delta in deltas]
    return sse(*chunks, {"choices": [{"finish_reason": "stop"}]}, "[DONE]")


def entry(**members):
    return {"tool_calls": [{"index": 0, **members}]}


def anthropic(*blocks):
    return sse({"type": "message_start", "message": {"content": blocks}}, {"type": "message_stop"})


def gemini(*parts, **members):
    return sse({"candidates": [{"content": {"parts": parts}, "finishReason": "STOP", **members}]})


def responses(*events, output=()):
    terminal = {"type": "response.completed", "response": {"output": output}}
    return sse(*({"type": f"response.{kind}", **members} for kind, members in events), terminal)


def message(*texts, **members):
    return {
        "type": "message",
        "content": [{"type": "output_text", "text": text} for text in texts],
        **members,
    }


def said(text, item=0, part=0):
    return "output_text.delta", {"output_index": item, "content_index": part, "delta": text}


def done(item, place=0):
    return "output_item.done", {"output_index": place, "item": item}


def transcode(source, target, wire):
    """The output, and the names of what was left out."""
    transcoder = Transcoder(source, target)
    output = transcoder.feed(wire) + transcoder.end()
    return output, [*transcoder.decoder.left_out, *transcoder.encoder.left_out]


SIGNED = {"google": {"thought_signature": "KEPT"}}
FIND = {"type": "function_call", "call_id": "c", "name": "find", "arguments": '{"q":1}'}
NATIVE = {
    "extra_content": ("openai-chat", chat(entry(id="c", function={"name": "f"}, extra_content=SIGNED))),
    "reasoning signatures": (
        "openai-chat",
        chat(entry(id="c", function={"name": "f", "arguments": '{"a":1}'}), entry(extra_content=SIGNED)),
    ),
    "audio": ("openai-chat", chat({"audio": {"transcript": "Hi", "data": "KEPT"}})),
    "annotations": ("openai-chat", chat({"content": "Hi", "annotations": [{"url": "KEPT"}]})),
    "citations": ("openai-chat", chat({"content": "Hi"}, citations=["KEPT"])),
    "server_tool_use": ("anthropic", anthropic({"type": "server_tool_use", "name": "KEPT"})),
    "toolset_name": ("anthropic", anthropic({"type": "tool_use", "name": "f", "toolset_name": "KEPT"})),
    "inlineData": ("gemini", gemini({"inlineData": {"data": "KEPT"}})),
    "groundingMetadata": ("gemini", gemini({"text": "Hi"}, groundingMetadata={"webSearchQueries": ["KEPT"]})),
    "the stop reason KEPT": ("gemini", gemini(finishReason="KEPT")),
    "compaction": ("openai-responses", responses(done({"type": "compaction", "encrypted_content": "KEPT"}))),
    "phase": ("openai-responses", responses(said("Hi"), done(message("Hi", phase="KEPT")))),
    "namespace": (
        "openai-responses",
        responses(("output_item.added", {"item": FIND}), done(FIND | {"namespace": "KEPT"})),
    ),
}


@pytest.mark.parametrize("name", NATIVE)
def test_what_one_dialect_has_is_kept_in_it_and_named_in_the_others(name):
    source, wire = NATIVE[name]
    for target in DIALECTS:
        output, left_out = transcode(source, target, wire)
        assert ("KEPT" in output, name in left_out) == (target == source, target != source), target
        assert text_of(decode(target, output)) == text_of(decode(source, wire))


def test_the_recordings_keep_their_signatures():
    def signatures(events):
        return [(event["type"], event["signature"]) for event in events if "signature" in event]

    signed = set()
    for dialect, path in recordings():
        wanted = signatures(decode(dialect, path.read_bytes()))
        assert signatures(decode(dialect, transcode(dialect, dialect, path.read_bytes())[0])) == wanted, path
        signed |= {dialect} if wanted else set()
    assert signed >= {"anthropic", "gemini", "openai-responses"}


def test_encrypted_content_that_only_the_terminal_has_stays_with_its_item():
    thought = {"type": "reasoning", "id": "rs_1", "summary": [{"type": "summary_text", "text": "Hm."}]}
    wire = responses(
        done(thought), said("Hi", 1), output=[thought | {"encrypted_content": "c2ln"}, message("Hi")]
    )
    terminal = json.loads(transcode("openai-responses", "openai-responses", wire)[0].rpartition("data: ")[2])
    first, _ = terminal["response"]["output"]
    assert first == thought | {"encrypted_content": "c2ln"}


CALLS = {
    "openai-chat": chat(
        entry(id="c", type="custom", custom={"name": "calc"}), entry(custom={"input": "{} 4"})
    ),
    "openai-responses": responses(
        done({"type": "tool_search_call", "call_id": "c", "execution": "client", "arguments": {}})
    ),
}


@pytest.mark.parametrize("source", CALLS)
@pytest.mark.parametrize("target", DIALECTS)
def test_a_call_that_is_no_function_is_kept_or_is_an_error(source, target):
    back = decode(target, transcode(source, target, CALLS[source])[0])
    assert back == decode(source, CALLS[source]) if source == target else back[-1]["type"] == "Error"
    assert (len(calls_of(back)), any(marks_of(back[0]))) == (source == target,) * 2


@pytest.mark.parametrize(
    "item",
    [
        {"type": "tool_search_call", "execution": "server"},
        {"type": "tool_search_output", "execution": "client"},
        {"type": "shell_call", "call_id": "c", "environment": {"type": "container_reference"}},
    ],
)
def test_what_the_server_runs_is_no_call(item):
    events = decode("openai-responses", responses(done(item), output=[item]))
    assert [event.get("native", event.get("reason")) for event in events] == [{"item": item}, "stop"]


@pytest.mark.parametrize("dialect", SSE_DIALECTS)
@pytest.mark.parametrize(
    "error",
    [
        "error: Busy\n\n",
        "event: error\ndata: Busy\n\n",
        '{\n  "error": {"message": "Busy"}\n}\n',
        sse({"throttlingException": {"message": "Busy"}}),
        sse({"errors": [{"message": "Busy"}]}),
        sse({"code": 503, "message": "Busy"}),
        sse({"error_code": 1, "error_msg": "Busy"}),
        sse({"type": "error", "message": "Busy"}),
        sse({"error": {"error": {"message": "Busy"}}}),
    ],
)
def test_an_error_of_any_shape_before_a_normal_end_is_the_providers(dialect, error):
    head, _, last = encode(dialect, [{"type": "DeltaText", "text": "a"}, {"type": "Stop"}])[:-2].rpartition(
        "\n\n"
    )
    reader = decoder(dialect)
    events = reader.feed(f"{head}\n\n{error}{last}\n\n") + reader.end()
    assert (events[-1], reader.problem) == ({"type": "Error", "message": "Busy"}, None)


@pytest.mark.parametrize(
    ("events", "output", "text"),
    [
        ([said("A"), said("B")], [message("A", "B")], "AB"),
        ([said("A"), said("B", part=1), done(message("AB"))], [], "AB"),
        ([said("A"), said("B", item=1)], [message("AB")], "AB"),
        ([said("A"), done(message("AB", "C"))], [message("AB", "C")], "ABC"),
        ([said("A", item=3)], [message("A"), message("A")], "AA"),
        ([said("A\ud83d"), said("\ude00")], [message("A😀B")], "A\ud83d\ude00B"),
        ([said("A"), ("output_text.done", {"text": "AB"}), said("B")], [], "AB"),
        ([said("AB")], [message("A")], "AB"),
    ],
)
def test_a_repeat_gives_only_what_is_new(events, output, text):
    assert text_of(decode("openai-responses", responses(*events, output=output))) == text


def test_a_repeat_that_disagrees_is_named_and_in_arguments_is_an_error():
    wire = responses(said("A"), output=[message("B")])
    assert "disagrees" in transcode("openai-responses", "gemini", wire)[1][0]
    delta = "function_call_arguments.delta", {"delta": '{"q":2}'}
    wire = responses(("output_item.added", {"item": FIND}), delta, done(FIND))
    assert "disagree" in decode("openai-responses", wire)[-1]["message"]


def test_a_call_whose_ids_all_change_is_still_one_call():
    wire = responses(done(FIND | {"id": "a"}), output=[FIND | {"id": "b", "call_id": "d"}])
    assert calls_of(decode("openai-responses", wire)) == [("c", "find", {"q": 1})]


@pytest.mark.parametrize("stages", [["added", "done"], ["done"], ["done", "done"]])
def test_items_that_share_an_index_stay_apart(stages):
    output = [message("A", id="m1"), FIND, FIND | {"call_id": "d"}, message("B", id="m2")]
    wire = responses(
        *((f"output_item.{stage}", {"item": item}) for item in output for stage in stages), output=output
    )
    events = decode("openai-responses", wire)
    assert (text_of(events), calls_of(events)) == ("AB", [(id, "find", {"q": 1}) for id in "cd"])


def test_an_incomplete_call_in_a_completed_response_is_not_ready_to_run():
    events = decode("openai-responses", responses(done(FIND | {"arguments": "", "status": "incomplete"})))
    assert (calls_of(events), events[-1]["reason"]) == ([("c", "find", None)], "length")


@pytest.mark.parametrize(
    ("choice", "text"),
    [
        ({"text": "Hi"}, "HiHi"),
        ({"message": {"content": "Hi"}}, "Hi"),
        ({"delta": {"audio": {"transcript": "Hi"}}}, "HiHi"),
    ],
)
def test_text_that_is_not_in_a_deltas_content(choice, text):
    assert text_of(decode("openai-chat", sse({"choices": [choice]}, {"choices": [choice]}, "[DONE]"))) == text


def test_details_that_repeat_the_reasoning_later_give_it_once():
    details = [{"reasoning_details": [{"text": text}]} for text in ("AB", "C")]
    assert (
        text_of(decode("openai-chat", chat({"reasoning": "A"}, {"reasoning": "B"}, *details)), "Thinking")
        == "ABC"
    )


@pytest.mark.parametrize(
    "entries",
    [
        [{"id": "c", "function": {"name": "fi"}}, {"function": {"name": "nd", "arguments": "null"}}],
        [{"index": 0, "function": {"name": "find", "arguments": "{}"}}, {"index": 0, "id": "c"}],
        [{"id": "c", "function": {"name": "find", "arguments": text}} for text in ("null", " ", "null")],
    ],
)
def test_a_call_that_comes_in_odd_pieces(entries):
    wire = chat(*({"tool_calls": [each]} for each in entries))
    assert calls_of(decode("openai-chat", wire)) == [("c", "find", {})]


def test_null_in_a_delta_and_again_when_done_is_no_arguments():
    item = FIND | {"arguments": "null"}
    events = (
        ("output_item.added", {"item": item}),
        ("function_call_arguments.delta", {"delta": "null"}),
        done(item),
    )
    assert calls_of(decode("openai-responses", responses(*events, output=[item]))) == [("c", "find", {})]


def test_what_is_skipped_on_the_wire_is_named():
    wire = "<h1>Oops</h1>\n\n" + sse({"progress": 1}) + chat({"content": "Hi"})
    assert transcode("openai-chat", "gemini", wire)[1] == [
        "lines that are no SSE field",
        "an event that is no chunk",
    ]


def test_an_id_that_comes_too_late_is_named():
    wire = chat(
        entry(function={"name": "f", "arguments": "{"}), entry(id="late", function={"arguments": "}"})
    )
    assert transcode("openai-chat", "gemini", wire)[1] == ["the id late, which came after its call had begun"]


def test_responses_count_thinking_as_the_total_says():
    for total, written in [(14, 5), (18, 9)]:
        usage = {"input_tokens": 9, "output_tokens": 5, "total_tokens": total}
        usage["output_tokens_details"] = {"reasoning_tokens": 4}
        wire = sse({"type": "response.completed", "response": {"usage": usage}})
        assert usage_of(decode("openai-responses", wire)) == (9, written)


NAMES = [
    "block",
    "delta",
    "item",
    "part",
    "id",
    "phase",
    "reason",
    "begins",
    "citations",
    "annotations",
    "audio",
]


@settings(max_examples=40)
@given(st.sampled_from(DIALECTS), answers(), st.data())
def test_no_optional_field_makes_an_encoder_throw(dialect, events, data):
    marks = st.fixed_dictionaries(
        {"dialect": st.just(dialect)},
        optional={
            "signature": st.just("c2ln") | VALUES,
            "kind": st.sampled_from(["custom", "built-in", 1]),
            "native": st.dictionaries(st.sampled_from(NAMES), VALUES, max_size=2) | VALUES,
        },
    )
    assert encode(dialect, [event | data.draw(marks) for event in events]).endswith("\n")

"""Events in brief become whole ones, and nothing else in a case file is touched."""

import json

import pytest

from partial_stream.sse import SseDecoder
from streamcert.common.errors import CannotRun
from streamcert.dialects import dialect_named
from streamcert.dialects.filling import filled
from streamcert.suites.loading import read_case_file

CASE = """suite: {suite}
cases:
  - id: mine
    why: w
    clauses: [EVENT-1]
    options: {options}
    expect: [{expect}]
    chunks:
      - {chunk}
"""


def events(dialect, *chunks):
    return [
        json.loads(event["data"])
        for event in SseDecoder().feed("".join(filled(dialect_named(dialect).filler(), chunks)))
    ]


def test_text_and_bytes_are_sent_as_written():
    text = 'data: {"choices":[{"delta":{"content":"a"}}]}\n\n'
    assert filled(dialect_named("openai-chat").filler(), [text, {"hex": "c3"}]) == (text, b"\xc3")
    assert filled(dialect_named("openai-chat").filler(), [{"delta": {}}, text, [text, text]])[1:] == (
        text,
        text * 2,
    )


def test_the_role_comes_first_unless_the_event_is_alone():
    def deltas(*chunks):
        return [event["choices"][0]["delta"] for event in events("openai-chat", *chunks)]

    text = {"delta": {"content": "a"}}
    assert deltas(text, text) == [{"role": "assistant", "content": ""}, *[{"content": "a"}] * 2]
    assert deltas(text | {"$alone": True}) == [{"role": "assistant", "content": "a"}]


def test_a_response_repeats_what_its_deltas_said():
    stream = events(
        "openai-responses",
        {"type": "response.created"},
        {"type": "response.output_item.added", "item": {"type": "message", "id": "mine"}},
        [{"type": "response.output_text.delta", "delta": text} for text in "ab"],
        {"type": "response.output_item.done"},
        {"type": "response.completed"},
    )
    assert [event["type"].removeprefix("response.") for event in stream] == [
        *("created", "in_progress", "output_item.added", "content_part.added"),
        *("output_text.delta", "output_text.delta", "output_text.done", "content_part.done"),
        *("output_item.done", "completed"),
    ]
    assert [event["sequence_number"] for event in stream] == list(range(10))
    assert {event["item_id"] for event in stream[3:8]} == {"mine"}
    assert (stream[3]["part"]["text"], stream[6]["text"]) == ("", "ab")
    assert stream[-1]["response"]["output"] == [stream[-2]["item"]]
    assert stream[-2]["item"]["content"] == [stream[7]["part"]]


def test_an_event_may_lose_a_member_and_have_a_frame_of_its_own():
    event = {
        "type": "message_stop",
        "note": "$type",
        "$omit": ["type"],
        "$frame": "event:$type\rdata:$data\r\r",
    }
    assert filled(dialect_named("anthropic").filler(), [event]) == (
        'event:message_stop\rdata:{"note":"$type"}\r\r',
    )


@pytest.mark.parametrize("wrong", [None, True, 1.5, "a", [[]], {"a": []}])
def test_members_of_the_wrong_type_stay_so(wrong):
    briefs = {
        "openai-chat": [{}],
        "gemini": [{}],
        "anthropic": [
            {"type": f"{kind}_{stage}"}
            for kind in ("message", "content_block")
            for stage in ("start", "delta")
        ],
        "openai-responses": [
            {"type": f"response.{name}"}
            for name in ("created", "output_item.added", "output_text.delta", "output_item.done", "completed")
        ],
    }
    names = (
        "choices usage error candidates message content_block index response item output_index content_index"
    )
    for dialect, stream in briefs.items():
        for name in names.split():
            whole = events(dialect, *(event | {name: wrong} for event in stream))
            assert isinstance(wrong, dict) or whole[-1][name] == wrong


@pytest.mark.parametrize(
    ("suite", "chunk", "words"),
    [
        ("providers", "{delta: {}, $omit: [choices.1.index]}", r"cases.yaml:9.*no member choices.1.index"),
        ("providers", "{delta: {}, $frame: data}", r"cases.yaml:9.*\$data"),
        ("providers", "[[a]]", "cases.yaml:9.*not of type"),
        ("sse", "{delta: {}}", "cases.yaml:9.*hex"),
    ],
)
def test_a_bad_event_is_named_with_its_line(tmp_path, suite, chunk, words):
    is_provider = suite == "providers"
    options = "{dialect: openai-chat}" if is_provider else "{}"
    expect = "{after: end, type: Error, message: m}" * is_provider
    (tmp_path / "cases.yaml").write_text(
        CASE.format(suite=suite, options=options, expect=expect, chunk=chunk)
    )
    with pytest.raises(CannotRun, match=words):
        read_case_file(tmp_path / "cases.yaml")


def test_an_event_that_an_alias_repeats_is_written_alike_each_time():
    event = {"delta": {"content": "a"}, "$alone": True, "$frame": "data:$data\r\r"}
    [chunk] = filled(dialect_named("openai-chat").filler(), [[event, event]])
    assert (chunk.count("data:{"), chunk.count("\r\r"), chunk.count('"content":"a"')) == (2, 2, 2)

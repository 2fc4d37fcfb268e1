import pytest
from hypothesis import given
from hypothesis import strategies as st

from line_formats import assert_cuts_change_nothing, items, spec_example, streams_of
from partial_stream.lines import LimitError
from partial_stream.sse import SseDecoder, encode_event


def test_the_example_in_the_spec():
    stream, expected = spec_example("sse.md")
    assert items(SseDecoder(), [stream]) == expected


@given(
    streams_of(
        "data: é", "data", "event:x", "id: 1", ":", " ", "\0", "\ufeff", b"\xe2", "\r", "\n", "\n\n", "\r\n"
    )
)
def test_cuts_change_nothing(data):
    assert_cuts_change_nothing(SseDecoder, data + b"\ndata:\n\n")


one_line = st.text(st.sampled_from("a :é\u2028"), min_size=1)


@given(st.text(st.sampled_from("a :\n\u2028\ufeff")), one_line, one_line)
def test_an_encoded_event_decodes_to_itself(data, event, id):
    assert SseDecoder().feed(encode_event(data, event, id)) == [{"event": event, "data": data, "id": id}]


def test_no_value_can_forge_a_field():
    assert encode_event("a\revent: x") == "data: a\ndata: event: x\n\n"
    for fields in ({"event": "a\ndata: x"}, {"id": "1\r"}, {"id": "\0"}):
        with pytest.raises(ValueError, match="cannot hold"):
            encode_event("a", **fields)


def test_other_lines_come_in_stream_order_even_an_unended_one():
    seen = []
    decoder = SseDecoder(on_other_line=seen.append)
    for event in decoder.events('data: a\n\n: note\nretry: 5\n{\n  "error": 1\n}'):
        seen.append(event["data"])
    decoder.end()
    assert seen == ["a", "{", '  "error": 1', "}"]


@pytest.mark.parametrize(
    ("tail", "unfinished"),
    [
        ("", False),
        (": no", False),
        ("retry: 5\n", False),
        ("da", True),
        ("data:\n", True),
        ("event: x\n", True),
    ],
)
def test_it_tells_whether_the_stream_stopped_inside_an_event(tail, unfinished):
    decoder = SseDecoder()
    items(decoder, ["data: a\n\n", tail])
    assert decoder.unfinished is unfinished


@pytest.mark.parametrize("stream", ["data: 12345", "data\n" * 12, ":" * 11])
def test_the_limit_is_named_and_final(stream):
    decoder = SseDecoder(max_event=10)
    for chunk in (stream, "\n\n"):
        with pytest.raises(LimitError, match="limit of 10 characters"):
            decoder.feed(chunk)


def test_the_limit_is_for_one_event():
    assert len(SseDecoder(max_event=10).feed(("data\n" * 11 + "\n") * 50)) == 50

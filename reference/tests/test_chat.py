import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from line_formats import assert_cuts_change_nothing, items, spec_example, streams_of
from partial_stream.chat import ChatComposer, read_line


def test_the_example_in_the_spec():
    stream, expected = spec_example("chat.md")
    assert items(ChatComposer(), [stream]) == expected


@given(
    streams_of('{"delta":{"content":"é"}}\n', '{"context":{"a":1}}\r\n', '{"error":"x"}', "{}", "\n", b"\xff")
)
def test_cuts_change_nothing(data):
    assert_cuts_change_nothing(ChatComposer, data)


names = st.sampled_from(
    ["delta", "content", "role", "context", "choices", "index", "error", "code", "message", "sessionState"]
)
values = st.recursive(
    st.sampled_from([None, False, 0, "", "a"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(names, inner, max_size=3),
)


@given(st.lists(st.dictionaries(names, values, max_size=3), min_size=1, max_size=3))
def test_lines_of_any_shape_give_states_up_to_one_last_error(lines):
    states = items(ChatComposer(), [json.dumps(line) + "\n" for line in lines])
    assert not any("error" in state for state in states[:-1])
    assert len(states) == len(lines) or states[-1]["error"]
    assert all(isinstance(state["content"], str) and isinstance(state["context"], dict) for state in states)


@pytest.mark.parametrize(
    ("line", "error"),
    [
        ('{"error":"Busy."}', "Busy."),
        ('{"error":{"code":"x","message":"Busy."}}', "Busy."),
        ('{"code":"x","message":"Busy."}', "Busy."),
        ('{"error":{"code":429}}', 'the server sent the error {"code":429}'),
        ('{"error":""}', 'the server sent the error ""'),
        ('{"delta":{"role":1}}', "a line of the chat stream cannot be read: its role is not a string"),
    ],
)
def test_an_error_says_what_went_wrong(line, error):
    assert read_line(line).error == error


def test_a_line_past_the_limit_is_an_error_after_the_lines_before_it():
    first, last = items(ChatComposer(max_line=30), ['{"delta":{"content":"a"}}\n' + " " * 31, "\n{}\n"])
    assert last == first | {"error": "a line is longer than the limit of 30 characters"}

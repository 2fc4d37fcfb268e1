import csv
import json
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpora import corpus
from event_streams import (
    TEXT,
    VALUES,
    answers,
    arguments_of,
    calls_of,
    decode,
    encode,
    recordings,
    sse,
    text_of,
    usage_of,
)
from partial_stream.events import check_events
from partial_stream.lines import MAX_LINE
from partial_stream.providers import DIALECTS, Transcoder, decoder
from partial_stream.providers.decoding import MAX_CALLS

DIALECT = st.sampled_from(DIALECTS)
FINISHES = {
    "length": ("length", "max_tokens", "incomplete"),
    "tool_calls": ("tool_calls", "tool_use"),
    "stop": ("stop", "end_turn"),
}


def expected_ending(expected, notes):
    if notes.startswith("ERROR"):
        return "Error"
    if notes.startswith("BLOCKED"):
        return "content_filter"
    named = [reason for reason, words in FINISHES.items() if expected["finish"] in words]
    return named[0] if named else "tool_calls" if expected["tool_calls"] else "stop"


def problem_of(dialect, text):
    reader = decoder(dialect)
    events = reader.feed(text) + reader.end()
    assert events[-1]["type"] == "Error"
    return reader.problem


@pytest.mark.parametrize("size", [1, 7, 1000, 10**6])
def test_the_recordings_decode_to_their_expected_files(size):
    with (corpus("provider-streams") / "SOURCES.tsv").open(encoding="utf-8") as file:
        notes = {row["file"]: row["notes"] for row in csv.DictReader(file, delimiter="\t")}
    for dialect, path in recordings():
        data, expected = path.read_bytes(), json.loads(path.with_suffix(".expected.json").read_bytes())
        reader = decoder(dialect)
        events = [
            e for at in range(0, len(data), size) for e in reader.feed(data[at : at + size])
        ] + reader.end()
        assert (check_events(events), reader.problem) == (None, None), path
        assert text_of(events) == expected["text"], path
        assert [{"name": name, "arguments": value} for _, name, value in calls_of(events)] == expected[
            "tool_calls"
        ]
        assert events[-1].get("reason", "Error") == expected_ending(
            expected, notes[f"{dialect}/{path.name}"]
        ), path


@pytest.mark.parametrize(
    ("name", "usage"),
    [
        ("openai-chat/azure-filter-preamble", (15, 78)),
        ("anthropic/max-tokens-mid-tool", (450, 124)),
        ("gemini/vertex-no-args-then-partial", (249, 58 + 183)),
        ("openai-responses/copilot-rotating-ids", (19, 105)),
    ],
)
def test_usage_of_recordings(name, usage):
    data = (corpus("provider-streams") / f"{name}.sse").read_bytes()
    assert usage_of(decode(name.split("/")[0], data)) == usage


def test_the_example_in_the_spec():
    page = (Path(__file__).parents[2] / "spec/providers.md").read_text("utf-8")
    wire, events = re.findall(r"```\w+\n(.*?)```", page, re.DOTALL)
    assert decode("openai-chat", wire) == [json.loads(line) for line in events.splitlines()]


@given(DIALECT, answers(), st.data())
def test_damaged_input_gives_a_valid_sequence_however_it_is_cut(dialect, events, data):
    wire = encode(dialect, events).encode()
    start = data.draw(st.integers(0, len(wire)))
    end = data.draw(st.integers(start, len(wire)))
    wire = wire[:start] + data.draw(st.binary(max_size=2)) + wire[end:]
    cut = data.draw(st.integers(0, len(wire)))
    decoded = decode(dialect, wire)
    assert check_events(decoded) is None
    assert decode(dialect, wire[:cut], b"", wire[cut:]) == decoded


def wrong_types(value):
    """The value with each of its parts in turn replaced by each type of value."""
    yield from (None, True, -1, 0.5, "x", [], [1], {}, {"x": []})
    if isinstance(value, dict):
        yield from (value | {key: other} for key in value for other in wrong_types(value[key]))
    elif isinstance(value, list) and value:
        yield from ([other, *value[1:]] for other in wrong_types(value[0]))


def test_no_member_of_any_type_makes_a_transcoder_throw():
    shapes = set()
    for dialect, path in recordings():
        lines = [line for line in path.read_text("utf-8").splitlines() if line.startswith("data: {")]
        context = []
        for line in lines:
            event = json.loads(line[6:])
            shape = (dialect, event.get("type"), *sorted(set(re.findall(r'"(\w+)": ?[\[{]', line))))
            if shape not in shapes and len(line) < 900:
                shapes.add(shape)
                for other in wrong_types(event):
                    transcoder = Transcoder(dialect, DIALECTS[len(shapes) % len(DIALECTS)])
                    transcoder.feed(sse(*context, json.dumps(other)))
                    transcoder.end()
                    assert transcoder.encoder.failure is None
            if re.search('_start"|item.added"|"name"', line):
                context.append(event)
    assert len(shapes) > 40


@pytest.mark.parametrize("dialect", ["openai-responses", "anthropic", "gemini"])
def test_a_stream_cut_anywhere_before_its_last_event_is_whole_is_broken(dialect):
    wire = encode(dialect, [{"type": "DeltaText", "text": "é"}, {"type": "Stop"}]).rstrip("\n")
    assert {problem_of(dialect, wire[:cut]).clause for cut in range(len(wire))} == {"EVENT-12"}
    assert decode(dialect, wire)[-1] == {"type": "Stop", "reason": "stop"}


@pytest.mark.parametrize("dialect", DIALECTS)
def test_a_providers_own_error_is_told_from_a_broken_stream(dialect):
    wire = encode(dialect, [{"type": "Error", "message": "Overloaded"}])
    assert decode(dialect, wire)[-1] == {"type": "Error", "message": "Overloaded"}
    assert problem_of(dialect, wire) is None
    assert problem_of(dialect, "data: {oops\n\n").clause == "EVENT-13"
    assert problem_of(dialect, "").clause == "EVENT-12"


def gemini_call(*entries):
    parts = [{"functionCall": {"name": "f", "partialArgs": list(entries)}}]
    return sse({"candidates": [{"content": {"parts": parts}, "finishReason": "STOP"}]})


def leaves(value, path="$"):
    if isinstance(value, dict | list):
        for key, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(child, f"{path}[{json.dumps(key)}]")
    elif isinstance(value, str):
        yield {"jsonPath": path, "stringValue": value[:2], "willContinue": True}
        yield {"jsonPath": path, "stringValue": value[2:]}
    else:
        name = "nullValue" if value is None else "boolValue" if isinstance(value, bool) else "numberValue"
        yield {"jsonPath": path, name: value}


def without_empty_containers(value):
    if isinstance(value, dict):
        return {key: without_empty_containers(child) for key, child in value.items()} or 0
    return ([without_empty_containers(child) for child in value] or 0) if isinstance(value, list) else value


@given(st.dictionaries(TEXT, VALUES, min_size=1, max_size=3).map(without_empty_containers))
def test_partial_args_rebuild_any_value(value):
    assert arguments_of(decode("gemini", gemini_call(*leaves(value))), 0) == json.dumps(
        value, ensure_ascii=False, separators=(",", ":")
    )


@pytest.mark.parametrize(
    "paths",
    [
        *(["$"], ["a"], ["$.a["], ["$['\\q']"], ["$[0]"], ["$.a[1]"], ["$.a", "$.a"], ["$.a", "$.a.b"]),
        *(["$.a.b", "$.a"], ["$.a.b", "$.c", "$.a.d"], ["$.a[0]", "$.a.b"], ["$.a.b", "$.a[1]"]),
    ],
)
def test_partial_args_that_cannot_be_written_are_malformed(paths):
    wire = gemini_call(*({"jsonPath": path, "numberValue": 1} for path in paths))
    assert problem_of("gemini", wire).clause == "GEM-5"


def test_quoted_steps_of_a_path():
    wire = gemini_call({"jsonPath": """$['it\\'s "a.b"'][0]""", "boolValue": False})
    assert calls_of(decode("gemini", wire)) == [("call_0", "f", {'it\'s "a.b"': [False]})]


def test_a_made_up_id_is_not_one_that_the_wire_has_used():
    entries = [
        {"index": 0, "id": "call_1", "function": {"name": "f"}},
        {"index": 1, "function": {"name": "g"}},
    ]
    events = decode("openai-chat", sse({"choices": [{"delta": {"tool_calls": entries}}]}, "[DONE]"))
    assert len({id for id, _, _ in calls_of(events)}) == 2


LIMITS = {
    "line": lambda: "data: " + "x" * MAX_LINE,
    "nesting": lambda: sse('{"a":' * 5000),
    "path": lambda: gemini_call({"jsonPath": "$" + ".a" * 301, "numberValue": 1}),
    "bare": lambda: "{\n" + ("x" * (MAX_LINE // 2) + "\n") * 2,
    "calls": lambda: sse(
        {"candidates": [{"content": {"parts": [{"functionCall": {"name": "f"}}] * (MAX_CALLS + 1)}}]}
    ),
}


@pytest.mark.parametrize("limit", LIMITS)
def test_a_limit_is_named(limit):
    assert re.search(r"limit of \d", problem_of("gemini", LIMITS[limit]()).message)


def test_an_unknown_dialect_is_refused_with_the_known_ones():
    with pytest.raises(ValueError, match=r"anthropic.*not 'claude'"):
        decoder("claude")


def test_a_chat_server_that_quotes_our_complaint_is_not_broken():
    broken, quoting = decoder("chat"), decoder("chat")
    broken.feed("not JSON\n")
    error = {"type": "Error", "message": broken.problem.message}
    assert quoting.feed(json.dumps({"error": error["message"]}) + "\n") == [error]
    assert quoting.problem is None

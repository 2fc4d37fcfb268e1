"""The strict check passes no stream on which the official SDK throws or loses text.

Whole streams are damaged in one place at a time. What the check still passes is given to the SDK.
"""

import json
import os
import warnings
from random import Random

import pytest

from event_streams import call, calls_of, decode, encode, stop, text_of
from official_sdks import SDKS
from partial_stream.sse import SseDecoder, encode_event
from streamcert.dialects.wire_checker import check_wire

SAMPLE = None if os.environ.get("STREAMCERT_EVERY_MUTANT") else 150
OTHER_VALUES = [None, "", "x", 0, 7, -1, 0.5, True, [], [1], {}, {"x": 1}]


def answer(dialect):
    return [
        {"type": "Thinking", "text": "Hm.", "signature": "c2ln", "dialect": dialect},
        *({"type": "DeltaText", "text": text} for text in ("One ", "two")),
        *call(0, '{"a":', "1}"),
        *call(1, "{}"),
        {"type": "Usage", "prompt_tokens": 3, "completion_tokens": 2},
        stop("tool_calls"),
    ]


def changed(value):
    """The value with one of its parts left out or replaced."""
    if isinstance(value, dict):
        for key in value:
            yield {name: each for name, each in value.items() if name != key}
            yield from (value | {key: other} for other in (*OTHER_VALUES, *changed(value[key])))
    elif isinstance(value, list):
        for at, item in enumerate(value):
            yield value[:at] + value[at + 1 :]
            yield from ([*value[:at], other, *value[at + 1 :]] for other in (None, *changed(item)))


def mutants(wire):
    """What was done, and the stream that it gives."""
    events = SseDecoder().feed(wire)
    names = [None if event["event"] == "message" else event["event"] for event in events]
    texts = [encode_event(event["data"], name) for event, name in zip(events, names, strict=True)]
    for at, (text, name) in enumerate(zip(texts, names, strict=True)):
        data = events[at]["data"]
        others = ["", text * 2, encode_event(data, None if name else "x"), text[:-1]]
        others += [
            line + text for line in (": hi\n\n", "data:\n\n", "data: {}\n\n", "event: ping\n\n", "id: 1\n\n")
        ]
        if data != "[DONE]":
            others += [encode_event(json.dumps(other), name) for other in changed(json.loads(data))]
        for other in others:
            yield f"event {at} as {other}", "".join([*texts[:at], other, *texts[at + 1 :]])
        yield f"event {at} later", "".join([*texts[:at], *texts[at + 1 : at + 2], text, *texts[at + 2 :]])
    yield "a byte order mark", "\ufeff" + wire


def harm(dialect, wire):
    """What the SDK does wrong with a stream that ends normally."""
    events = decode(dialect, wire)
    if events[-1].get("reason") not in ("stop", "tool_calls"):
        return None
    expected = [(name, arguments or {}) for _, name, arguments in calls_of(events)]
    try:
        with warnings.catch_warnings(action="ignore"):
            text, calls, _ = SDKS[dialect][0](wire)
    except Exception as error:
        return repr(error)[:200]
    found = text, [(name, arguments or {}) for _, name, arguments in calls]
    return None if found == (text_of(events), expected) else f"it reads {found}"


@pytest.mark.parametrize("dialect", SDKS)
def test_the_sdk_reads_whatever_passes(dialect):
    damaged = list(mutants(encode(dialect, answer(dialect))))
    damaged = Random(dialect).sample(damaged, SAMPLE) if SAMPLE else damaged
    passed = [(what, wire) for what, wire in damaged if not check_wire(dialect, wire)]
    assert 0.05 < len(passed) / len(damaged) < 0.95
    assert {what: found for what, wire in passed if (found := harm(dialect, wire))} == {}

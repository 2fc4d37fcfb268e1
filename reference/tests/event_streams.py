"""What the tests of the dialects share: ways to run them, what events mean, and valid sequences of events."""

import json
from pathlib import Path

from hypothesis import strategies as st

from corpora import corpus
from partial_stream.events import REASONS
from partial_stream.providers import decoder, encoder


def decode(dialect, *chunks):
    reader = decoder(dialect)
    return [event for chunk in chunks for event in reader.feed(chunk)] + reader.end()


def encode(dialect, events):
    writer = encoder(dialect)
    return "".join(map(writer.feed, events)) + writer.end()


def sse(*events):
    return "".join(f"data: {event if isinstance(event, str) else json.dumps(event)}\n\n" for event in events)


def recordings():
    """Each recorded stream, with its dialect."""
    paths = sorted(Path(corpus("provider-streams")).glob("*/*.sse"))
    assert len(paths) == 40
    return [(path.parent.name, path) for path in paths]


def text_of(events, kind="DeltaText"):
    return "".join(event["text"] for event in events if event["type"] == kind)


def arguments_of(events, index):
    return "".join(e["partialJson"] for e in events if e["type"] == "PartialJson" and e["index"] == index)


def calls_of(events):
    """The id, name and arguments of each call; None for arguments that are not whole JSON."""
    return [
        (event["id"], event["name"], value_of(arguments_of(events, event["index"])))
        for event in events
        if event["type"] == "ToolCall"
    ]


def value_of(text):
    try:
        return json.loads(text)
    except ValueError:
        return None


def usage_of(events):
    found = [(e["prompt_tokens"], e["completion_tokens"]) for e in events if e["type"] == "Usage"]
    return found[0] if found else (0, 0)


def call(index, *fragments):
    begin = {"type": "ToolCall", "index": index, "id": f"id{index}", "name": f"tool{index}"}
    return [begin, *(fragment(index, text) for text in fragments)]


def fragment(index, text):
    return {"type": "PartialJson", "index": index, "partialJson": text}


def stop(reason):
    return {"type": "Stop", "reason": reason}


TEXT = st.text('a "\\{}[]\n\r\u2028é😀', max_size=6)
_SCALARS = st.none() | st.booleans() | st.integers(-9, 2**40) | st.sampled_from([0.5, -1e-7]) | TEXT
VALUES = st.recursive(
    _SCALARS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXT, inner, max_size=3),
    max_leaves=5,
)


@st.composite
def answers(draw):
    """Text, thinking and calls with whole arguments, all interleaved, then a Usage and a Stop."""
    events, unsent = [], []
    for _ in range(draw(st.integers(0, 8))):
        action = draw(st.sampled_from(["DeltaText", "Thinking", "call", "arguments", "arguments"]))
        if action == "call":
            events += call(len(unsent))
            value = draw(st.dictionaries(TEXT, VALUES, max_size=2))
            unsent.append(json.dumps(value, ensure_ascii=draw(st.booleans())))
        elif action != "arguments":
            events.append({"type": action, "text": draw(TEXT)})
        elif unsent:
            index, cut = draw(st.integers(0, len(unsent) - 1)), draw(st.integers(0, 12))
            events.append(fragment(index, unsent[index][:cut]))
            unsent[index] = unsent[index][cut:]
    events += [fragment(index, rest) for index, rest in enumerate(unsent)]
    events.append({"type": "Usage", "prompt_tokens": draw(st.integers(0, 99)), "completion_tokens": 7})
    reason = draw(st.sampled_from([reason for reason in REASONS if reason not in ("tool_calls", "other")]))
    return [*events, stop("tool_calls" if unsent and reason == "stop" else reason)]

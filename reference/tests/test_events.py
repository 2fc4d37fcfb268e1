import json
from pathlib import Path

import jsonschema
import pytest

from event_streams import call, fragment, stop
from partial_stream.events import EventChecker, check_events

SCHEMA = json.loads((Path(__file__).parents[2] / "spec/schemas/stream-event.json").read_text("utf-8"))
USAGE = {"type": "Usage", "prompt_tokens": 3, "completion_tokens": 2}


@pytest.mark.parametrize(
    ("event", "valid"),
    [
        ({"type": "DeltaText", "text": "", "extra": 1}, True),
        ({"type": "Stop"}, True),
        ({"type": "Final", "reason": "length", "message": {"text": "x"}}, True),
        ({"type": "Context", "context": {}}, True),
        (USAGE | {"prompt_tokens": 3.0}, True),
        (call(0)[0], True),
        (call(0)[0] | {"id": ""}, False),
        (call(0)[0] | {"index": False}, False),
        (fragment(0, {}), False),
        (USAGE | {"prompt_tokens": -1}, False),
        (USAGE | {"completion_tokens": 1.5}, False),
        ({"type": "Thinking"}, False),
        ({"type": "Context", "context": []}, False),
        ({"type": "Stop", "reason": "end_turn"}, False),
        ({"type": "Error", "message": ""}, False),
        ({"type": "Text", "text": "x"}, False),
        ({"type": []}, False),
        ("Stop", False),
    ],
)
def test_the_checker_and_the_schema_agree_on_shape(event, valid):
    problem = EventChecker().feed(event)
    assert (problem and problem.clause) == (None if valid else "EVENT-1")
    assert jsonschema.Draft202012Validator(SCHEMA).is_valid(event) == valid


@pytest.mark.parametrize(
    ("events", "position", "clause"),
    [
        ([], 0, "EVENT-2"),
        ([USAGE], 1, "EVENT-2"),
        ([stop("stop"), stop("stop")], 1, "EVENT-2"),
        ([stop("stop"), USAGE], 1, "EVENT-2"),
        ([USAGE, USAGE, stop("stop")], 1, "EVENT-3"),
        (call(1), 0, "EVENT-4"),
        (call(0) + call(0), 1, "EVENT-4"),
        ([*call(0), fragment(1, "{}")], 1, "EVENT-4"),
    ],
)
def test_the_first_problem_is_found(events, position, clause):
    found, problem = check_events(events)
    assert (found, problem.clause) == (position, clause)


def test_interleaved_calls_are_in_order():
    assert check_events([*call(0, "{"), USAGE, *call(1, "{}"), fragment(0, "}"), stop("tool_calls")]) is None

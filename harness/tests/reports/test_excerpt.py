"""Which part of a long input a report shows, and what it sets side by side."""

import json

import pytest

from streamcert.reports.comparison import at_divergence
from streamcert.reports.excerpt import input_text

PADDING = ",".join(f'"k{number}":{number}' for number in range(200))
STOP = {"type": "Stop", "reason": "stop"}


def divergence(suite, chunks, step, expected, actual, **more):
    return {
        "suite": suite,
        "kind": "lost",
        "chunks": chunks,
        "step": step,
        "expected": expected,
        "actual": actual,
        **more,
    }


@pytest.mark.parametrize("knows_start", [True, False])
@pytest.mark.parametrize("size", [7, 100_000])
def test_the_value_at_fault_is_shown_though_it_is_judged_at_the_end(knows_start, size):
    text = f'{{{PADDING},"odd":"right here",{PADDING.replace("k", "m")}}}'
    chunks, value = [text[at : at + size] for at in range(0, len(text), size)], json.loads(text)
    steps = [[[] for _ in chunks] + [[{"value": each}]] for each in (value, {**value, "odd": "right"})]
    start = {"start": text.index('"right')} if knows_start else {}
    shown = input_text(divergence("values", chunks, len(chunks), *steps, **start))
    assert '"odd":"right here"' in shown.replace("‖", "")
    assert (shown[0], shown[-1], len(shown) < 300) == ("…", "…", True)


def test_a_long_value_shows_its_start_and_where_it_had_got_to():
    chunks = [f'{{{PADDING},"long":"' + "a" * 1000, "b\\", 'n"}']
    shown = input_text(divergence("values", chunks, 1, [], [], start=chunks[0].index('"aa')))
    assert '"long":"aaa' in shown and "aa‖b\\" in shown and len(shown) < 300


def wire(**fields):
    return f"data: {json.dumps({'id': 'chatcmpl-1', 'model': 'm' * 60, **fields})}\n\n"


def test_a_lost_usage_shows_its_wire_event_and_itself():
    usage = {"type": "Usage", "prompt_tokens": 11, "completion_tokens": 22}
    chunks = [wire(text="a"), wire(usage={"in": 11, "out": 22}), wire(text="b"), "data: [DONE]\n\n"]
    lost = divergence(
        "providers", chunks, 4, [[], [], [], [usage, STOP], []], [[], [], [], [], [STOP]], about="usage"
    )
    assert input_text(lost) == f"…{chunks[1].strip()}…"
    expected, actual, _ = at_divergence(lost)
    assert (json.loads(expected), actual) == (usage, "(nothing)")


def test_a_text_is_compared_whole_however_it_was_cut():
    def texts(*pieces):
        return [[{"type": "DeltaText", "text": piece}] for piece in pieces]

    compared = at_divergence(divergence("providers", ["", ""], 1, texts("a", "b", "c"), texts("ab", "", "X")))
    assert compared[:2] == ('{"type":"DeltaText","text":"abc"}', '{"type":"DeltaText","text":"abX"}')


def test_the_wording_of_two_errors_is_no_difference():
    due, sent = {"error": "ours", "value": {}}, {"error": "theirs", "value": {"a": 1}}
    compared = at_divergence(divergence("patch", ["[]"], 0, [[due]], [[sent]]))
    assert compared.actual[compared.differs_at :] == '"a":1}}'

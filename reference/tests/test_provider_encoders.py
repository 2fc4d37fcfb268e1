import pytest
from hypothesis import given
from hypothesis import strategies as st

from event_streams import (
    VALUES,
    answers,
    arguments_of,
    call,
    calls_of,
    decode,
    encode,
    fragment,
    recordings,
    stop,
    text_of,
    usage_of,
)
from partial_stream.events import check_events
from partial_stream.providers import DIALECTS, Transcoder, decoder, encoder, encoding

PROVIDERS = [dialect for dialect in DIALECTS if dialect != "chat"]


def through(dialect, events):
    return decode(dialect, encode(dialect, events))


def steps(dialect, events):
    """What each event's own output decodes to."""
    writer, reader = encoder(dialect), decoder(dialect)
    return [reader.feed(writer.feed(event)) for event in events]


@pytest.mark.parametrize("dialect", PROVIDERS)
@given(answers())
def test_encoding_then_decoding_keeps_the_meaning(dialect, events):
    back = through(dialect, events)
    assert check_events(back) is None
    for meaning in (text_of, lambda some: text_of(some, "Thinking"), calls_of, usage_of):
        assert meaning(back) == meaning(events)
    assert back[-1] == events[-1]


@pytest.mark.parametrize("target", DIALECTS)
def test_every_recording_transcodes(target):
    for source, path in recordings():
        transcoder, events = Transcoder(source, target), decode(source, path.read_bytes())
        back = decode(target, transcoder.feed(path.read_bytes()), transcoder.end())
        assert (text_of(back), back[-1]["type"]) == (text_of(events), events[-1]["type"]), path
        kept = [c for c in calls_of(events) if target != "chat" and (target != "gemini" or c[2] is not None)]
        assert calls_of(back) == kept, path
        if target != "chat" and back[-1]["type"] == "Stop":
            assert usage_of(back) == usage_of(events), path


def test_chat_keeps_text_and_context_alone():
    kept = [{"type": "Context", "context": {"a": [1]}}, {"type": "DeltaText", "text": "x"}]
    events = [*kept, {"type": "Thinking", "text": "y"}, *call(0, "{}"), stop("length")]
    assert through("chat", events) == [*kept, stop("stop")]


def test_anthropic_holds_a_later_call_only_until_the_open_one_is_whole():
    events = [
        *call(0, '{"a":"}'),
        *call(1, '{"b"'),
        fragment(0, '\\"'),
        fragment(0, '"}'),
        fragment(1, ":1}"),
    ]
    assert steps("anthropic", events) == [
        *([event] for event in events[:2]),
        *([], []),
        [events[4]],
        [events[5], *events[2:4]],
        [events[6]],
    ]


def test_gemini_writes_calls_in_order_as_soon_as_they_are_whole():
    text = {"type": "DeltaText", "text": "x"}
    events = [*call(0, "{"), *call(1, "{}"), text, fragment(0, "}")]
    assert steps("gemini", events) == [[], [], [], [], [text], call(0, "{}") + call(1, "{}")]


@pytest.mark.parametrize("arguments", ['{"a":', "[1]", "{oops}", "{}{}"])
def test_gemini_leaves_out_a_call_that_it_cannot_carry_and_says_so(arguments):
    back = through("gemini", [*call(0, arguments), *call(1, "{}"), stop("tool_calls")])
    assert (calls_of(back), back[-1]["native"]) == (
        [("id1", "tool1", {})],
        {"reason": "MALFORMED_FUNCTION_CALL"},
    )


@pytest.mark.parametrize("dialect", ["openai-chat", "openai-responses", "anthropic"])
@pytest.mark.parametrize("arguments", ["", '{"a": "b'])
def test_unfinished_arguments_are_not_repaired(dialect, arguments):
    back = through(dialect, [*call(0, arguments), stop("length")])
    assert (len(calls_of(back)), arguments_of(back, 0), back[-1]) == (1, arguments, stop("length"))


@pytest.mark.parametrize("dialect", PROVIDERS)
def test_a_normal_stop_completes_a_call_without_arguments(dialect):
    back = through(dialect, [*call(0), *call(1), {"type": "Final", "reason": "tool_calls"}])
    assert calls_of(back) == [("id0", "tool0", {}), ("id1", "tool1", {})]


@pytest.mark.parametrize("dialect", PROVIDERS[1:])
@pytest.mark.parametrize(("more", "ending"), [(" \n", "Stop"), ("{}", "Error")])
def test_arguments_after_a_call_was_closed(dialect, more, ending):
    back = through(dialect, [*call(0, "{}"), *call(1, "{}"), fragment(0, more), stop("tool_calls")])
    assert (arguments_of(back, 0), back[-1]["type"]) == ("{}", ending)


@pytest.mark.parametrize(
    ("dialect", "refusal", "reason"),
    [(name, "No.", "stop") for name in PROVIDERS[:2]]
    + [(name, "", "content_filter") for name in PROVIDERS[2:]],
)
def test_a_refusal_never_passes_for_text(dialect, refusal, reason):
    back = through(dialect, [{"type": "Refusal", "text": "No."}, stop("stop")])
    assert (text_of(back), text_of(back, "Refusal"), back[-1]) == ("", refusal, stop(reason))


@given(st.sampled_from(DIALECTS), answers(), VALUES, st.integers(0, 9))
def test_events_that_are_no_valid_sequence_end_in_a_well_formed_error(dialect, events, junk, position):
    reader = decoder(dialect)
    back = reader.feed(encode(dialect, [*events[:-1][:position], junk, events[-1]])) + reader.end()
    assert (back[-1]["type"], reader.problem) == ("Error", None)


@pytest.mark.parametrize("dialect", DIALECTS)
def test_events_without_a_terminal_end_in_an_error(dialect):
    assert through(dialect, [])[-1] == {"type": "Error", "message": "the events end without a terminal"}


@pytest.mark.parametrize("dialect", PROVIDERS[1:])
def test_the_limit_on_what_is_kept_is_named(dialect, monkeypatch):
    monkeypatch.setattr(encoding, "MAX_KEPT", 20)
    back = through(dialect, [*call(0, '{"a":"', "x" * 20), stop("length")])
    assert "limit of 20 characters" in back[-1]["message"]

"""A provider or transcode case is a stream that its vendor sends, or says by an extra that it is not."""

import json
import re
from functools import cache

import pytest

from partial_stream.sse import SseDecoder
from streamcert.cases.chunks import joined_bytes
from streamcert.dialects.wire_checker import check_wire
from streamcert.suites.loading import load_cases
from streamcert.suites.shared.stream_events.answer import Answer
from streamcert.suites.shared.stream_events.decodings import decode

VENDORS = ["openai-chat", "openai-responses", "anthropic", "gemini"]
SIGNED = re.compile(r'"(signature|thoughtSignature|encrypted_content)":"[^"]|"redacted_thinking"')
ON_REQUEST = re.compile(r'"(partialArgs|willContinue|server_tool_use|web_search_call|mcp_call)"')


@cache
def streams():
    """Each case, with its dialect, its text, and the reference's reading."""
    found = []
    for case in load_cases((), ["providers", "transcode"]):
        dialect = case.options.get("from") or case.options["dialect"]
        text = joined_bytes(case.chunks).decode(errors="replace")
        found.append((case, dialect, text, decode(dialect, [text])))
    return found


def as_the_vendor_sends(dialect):
    found = [each for each in streams() if each[1] == dialect and not each[0].needs & {"quirks", "damaged"}]
    assert len(found) >= 20
    return found


def validator(dialect):
    """For the JSON text of an event."""
    adapter = pytest.importorskip("pydantic").TypeAdapter
    if dialect == "gemini":
        kind = pytest.importorskip("google.genai.types").GenerateContentResponse
    elif dialect == "anthropic":
        types = pytest.importorskip("anthropic.types")
        kind = types.RawMessageStreamEvent | types.ErrorResponse
    elif dialect == "openai-chat":
        kind = pytest.importorskip("openai.types.chat").ChatCompletionChunk
    else:
        kind = pytest.importorskip("openai.types.responses").ResponseStreamEvent
    return adapter(kind).validate_json


def has_a_type(dialect, data):
    """The SDKs have none for a ping, or for an error of Chat Completions or Gemini."""
    if dialect == "openai-chat" and data == "[DONE]":
        return False
    event = json.loads(data)
    is_error = dialect in ("openai-chat", "gemini") and list(event) == ["error"]
    return not is_error and event != {"type": "ping"}


@pytest.mark.parametrize("dialect", VENDORS)
def test_each_event_is_of_the_official_sdks_type(dialect):
    validate, wrong = validator(dialect), {}
    for case, _, text, _ in as_the_vendor_sends(dialect):
        for event in SseDecoder().feed(text):
            try:
                if has_a_type(dialect, event["data"]):
                    validate(event["data"], strict=True)
            except ValueError as error:
                wrong[case.id] = f"{event['data']}: {str(error)[:300]}"
    assert not wrong


@pytest.mark.parametrize("dialect", [*VENDORS, "chat"])
def test_each_stream_passes_the_strict_check_or_merely_stops_short(dialect):
    wrong = {}
    for case, _, text, reading in as_the_vendor_sends(dialect):
        problem = reading.decoder.problem or check_wire(dialect, text)
        if problem and problem.clause != "EVENT-12":
            wrong[case.id] = problem.message
    assert not wrong


def test_a_case_names_the_extras_that_its_stream_shows():
    wrong = {}
    for case, _, text, reading in streams():
        texts, problem = Answer(reading.steps).texts, reading.decoder.problem
        shown = {
            "damaged": problem and problem.clause != "EVENT-12",
            "reasoning": texts["Thinking"].pieces or texts["Refusal"].pieces or SIGNED.search(text),
            "asks": not case.asks and ON_REQUEST.search(text),
        }
        if missing := {name for name, applies in shown.items() if applies} - case.needs:
            wrong[case.id] = missing
    assert not wrong

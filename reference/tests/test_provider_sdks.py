"""The providers' official SDKs read what the encoders write. Nothing leaves the process."""

import json

import pytest

from event_streams import call, calls_of, decode, encode, fragment, recordings, stop, text_of, usage_of

anthropic = pytest.importorskip("anthropic")
genai = pytest.importorskip("google.genai")
httpx2 = pytest.importorskip("httpx2")
openai = pytest.importorskip("openai")

BASE_URL = "http://127.0.0.1:1"
MESSAGES = [{"role": "user", "content": "?"}]
INTERLEAVED = [
    {"type": "Thinking", "text": "Hm."},
    {"type": "DeltaText", "text": "One\u2028é😀"},
    *call(0, '{"a": [1, '),
    *call(1, '{"b": "'),
    {"type": "DeltaText", "text": " more"},
    fragment(1, '\\"}", "c": null}'),
    *call(2, "{}"),
    fragment(0, "true]}"),
    {"type": "Usage", "prompt_tokens": 11, "completion_tokens": 5},
    stop("tool_calls"),
]


def serving(wire):
    def respond(request):
        return httpx2.Response(200, headers={"content-type": "text/event-stream"}, content=wire.encode())

    return httpx2.Client(transport=httpx2.MockTransport(respond), trust_env=False)


def client(sdk, wire):
    return sdk(api_key="none", base_url=BASE_URL, http_client=serving(wire), max_retries=0)


def read_openai_chat(wire):
    with client(openai.OpenAI, wire).chat.completions.stream(model="m", messages=MESSAGES) as stream:
        final = stream.get_final_completion()
    message, usage = final.choices[0].message, final.usage
    calls = [(c.id, c.function.name, json.loads(c.function.arguments)) for c in message.tool_calls or []]
    return message.content or "", calls, (usage.prompt_tokens, usage.completion_tokens) if usage else (0, 0)


def read_openai_responses(wire):
    with client(openai.OpenAI, wire).responses.stream(model="m", input="?") as stream:
        text = "".join(event.delta for event in stream if event.type == "response.output_text.delta")
        final = stream.get_final_response()
    assert final.output_text == text
    calls = [(c.call_id, c.name, json.loads(c.arguments)) for c in final.output if c.type == "function_call"]
    return text, calls, (final.usage.input_tokens, final.usage.output_tokens) if final.usage else (0, 0)


def read_anthropic(wire):
    with client(anthropic.Anthropic, wire).messages.stream(
        model="m", max_tokens=9, messages=MESSAGES
    ) as stream:
        final = stream.get_final_message()
    text = "".join(block.text for block in final.content if block.type == "text")
    calls = [(block.id, block.name, block.input) for block in final.content if block.type == "tool_use"]
    return text, calls, (final.usage.input_tokens, final.usage.output_tokens)


def read_gemini(wire):
    options = genai.types.HttpOptions(base_url=BASE_URL, httpx_client=serving(wire))
    with genai.Client(api_key="none", vertexai=False, http_options=options) as sdk:
        chunks = list(sdk.models.generate_content_stream(model="m", contents="?"))
    parts = [part for chunk in chunks for part in chunk.candidates[0].content.parts]
    text = "".join(part.text or "" for part in parts if not part.thought)
    calls = [(c.id, c.name, c.args) for part in parts if (c := part.function_call)]
    usage = chunks[-1].usage_metadata
    return text, calls, (usage.prompt_token_count, usage.candidates_token_count) if usage else (0, 0)


SDKS = {
    "openai-chat": (read_openai_chat, openai.APIError),
    "openai-responses": (read_openai_responses, openai.APIError),
    "anthropic": (read_anthropic, anthropic.APIError),
    "gemini": (read_gemini, genai.errors.APIError),
}


def assert_rebuilt(dialect, events):
    assert SDKS[dialect][0](encode(dialect, events)) == (text_of(events), calls_of(events), usage_of(events))


@pytest.mark.parametrize("dialect", SDKS)
def test_the_sdk_rebuilds_interleaved_calls(dialect):
    assert_rebuilt(dialect, INTERLEAVED)


@pytest.mark.parametrize("dialect", SDKS)
def test_the_sdk_rebuilds_the_recordings_that_end_in_calls(dialect):
    streams = [decode(source, path.read_bytes()) for source, path in recordings()]
    with_calls = [events for events in streams if events[-1] == stop("tool_calls")]
    assert len(with_calls) >= 15
    for events in with_calls:
        assert_rebuilt(dialect, events)


@pytest.mark.parametrize("dialect", SDKS)
def test_the_sdk_raises_an_error_in_mid_stream(dialect):
    read, error = SDKS[dialect]
    with pytest.raises(error, match="Overloaded"):
        read(encode(dialect, [*INTERLEAVED[:5], {"type": "Error", "message": "Overloaded"}]))

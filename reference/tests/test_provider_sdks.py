"""The providers' official SDKs read what the encoders write. Nothing leaves the process."""

import json

import pytest

from event_streams import call, calls_of, decode, encode, fragment, recordings, sse, stop, text_of, usage_of
from official_sdks import BASE_URL, MESSAGES, SDKS, anthropic, client, gemini_client, httpx2, openai
from partial_stream.providers import Transcoder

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


def transcode(source, target, wire):
    transcoder = Transcoder(source, target)
    return transcoder.feed(wire) + transcoder.end()


def chat_call(arguments, reason="tool_calls"):
    entry = {"index": 0, "id": "c", "function": {"name": "trim", "arguments": arguments}}
    return sse({"choices": [{"delta": {"tool_calls": [entry]}, "finish_reason": reason}]}, "[DONE]")


def responses_call(arguments):
    item = {"type": "function_call", "call_id": "c", "name": "trim", "arguments": arguments}
    return sse({"type": "response.completed", "response": {"output": [item]}})


def gemini_parts(*parts, reason="STOP"):
    return sse({"candidates": [{"content": {"parts": parts}, "finishReason": reason}]})


def anthropic_call(arguments, reason="tool_use"):
    wire = encode("anthropic", [*call(0, arguments), stop("length")])
    return wire.replace("tool0", "trim").replace("max_tokens", reason)


def run_tools(target, wire):
    """What the SDK's own tool runner calls `trim` with, and the body of each request that it makes."""
    ran, requests = [], []

    def trim(keep: int) -> str:
        """Deletes all but the newest."""
        ran.append(keep)
        return "done"

    def respond(request):
        requests.append(json.loads(request.content))
        body = (
            wire if len(requests) == 1 else encode(target, [{"type": "DeltaText", "text": "."}, stop("stop")])
        )
        return httpx2.Response(200, headers={"content-type": "text/event-stream"}, content=body.encode())

    http = httpx2.Client(transport=httpx2.MockTransport(respond), trust_env=False)
    if target == "anthropic":
        sdk = anthropic.Anthropic(api_key="none", base_url=BASE_URL, http_client=http, max_retries=0)
        sdk.beta.messages.tool_runner(
            model="m", max_tokens=9, messages=MESSAGES, tools=[anthropic.beta_tool(trim)], stream=True
        ).until_done()
    else:
        with gemini_client(http) as sdk:
            list(sdk.chats.create(model="m", config={"tools": [trim]}).send_message_stream("?"))
    return ran, requests


OPEN_CALL = {"name": "trim", "partialArgs": [{"jsonPath": "$.keep", "numberValue": 1}], "willContinue": True}
ENDINGS = {
    "a whole call": ("openai-chat", chat_call('{"keep":100}'), [100]),
    "a placeholder": ("openai-chat", chat_call('{}{"keep":100}'), [100]),
    "cut in openai-chat": ("openai-chat", chat_call('{"keep":1'), []),
    "cut, with no reason": ("openai-chat", chat_call('{"keep":1', None), []),
    "cut in openai-responses": ("openai-responses", responses_call('{"keep":1'), []),
    "cut in anthropic": ("anthropic", anthropic_call('{"keep":1'), []),
    "cut, and paused": ("anthropic", anthropic_call('{"keep":1', "pause_turn"), []),
    "cut in gemini": ("gemini", gemini_parts({"functionCall": OPEN_CALL}), []),
    "an unknown reason": ("gemini", gemini_parts({"text": "a"}, reason="MALFORMED_FUNCTION_CALL"), []),
    "another dialect's pause": ("openai-chat", sse({"choices": [{"finish_reason": "pause_turn"}]}), []),
}


@pytest.mark.parametrize("target", ["anthropic", "gemini"])
@pytest.mark.parametrize("name", ENDINGS)
def test_a_tool_runner_runs_only_a_whole_call_and_otherwise_asks_no_more(name, target):
    source, wire, expected = ENDINGS[name]
    ran, requests = run_tools(target, transcode(source, target, wire))
    assert (ran, len(requests)) == (expected, 1 + len(expected))


def test_the_tool_runner_would_have_run_the_cut_call():
    assert run_tools("anthropic", anthropic_call('{"keep":1'))[0] == [1]


def test_the_openai_sdk_takes_a_cut_call_for_an_unfinished_answer():
    tool = {"type": "function", "function": {"name": "trim", "strict": True}}
    chat = client(openai.OpenAI, transcode("anthropic", "openai-chat", anthropic_call('{"keep":1'))).chat
    with (
        pytest.raises(openai.LengthFinishReasonError),
        chat.completions.stream(model="m", messages=MESSAGES, tools=[tool]) as stream,
    ):
        stream.until_done()
    with pytest.raises(RuntimeError, match=r"response\.completed"):
        SDKS["openai-responses"][0](transcode("openai-chat", "openai-responses", chat_call('{"keep":1')))


def test_the_sdks_get_each_signature_and_citation_in_its_place():
    blocks = [
        {"type": "thinking", "thinking": "Hm.", "signature": "b25l"},
        {"type": "thinking", "thinking": "", "signature": "dHdv"},
        {"type": "redacted_thinking", "data": "dGhyZWU="},
        {"type": "text", "text": "Plain, "},
        {"type": "text", "text": "cited", "citations": [{"type": "char_location", "cited_text": "c"}]},
        {"type": "text", "text": ", plain."},
        {"type": "tool_use", "id": "c", "name": "trim", "input": {"keep": 100}},
    ]
    wire = sse({"type": "message_start", "message": {"content": blocks}}, {"type": "message_stop"})
    messages = client(anthropic.Anthropic, transcode("anthropic", "anthropic", wire)).messages
    with messages.stream(model="m", max_tokens=9, messages=MESSAGES) as stream:
        assert [block.to_dict(exclude_none=True) for block in stream.get_final_message().content] == blocks

    part = {"functionCall": {"id": "c", "name": "trim", "args": {"keep": 100}}, "thoughtSignature": "b25l"}
    contents = run_tools("gemini", transcode("gemini", "gemini", gemini_parts(part)))[1][1]["contents"]
    assert part in [each for content in contents for each in content["parts"]]

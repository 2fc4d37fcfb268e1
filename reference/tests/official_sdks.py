"""The providers' official SDKs, each reading a stream from memory. Without them, importing this skips."""

import ssl

import pytest

from event_streams import value_of

anthropic = pytest.importorskip("anthropic")
genai = pytest.importorskip("google.genai")
httpx2 = pytest.importorskip("httpx2")
openai = pytest.importorskip("openai")

BASE_URL = "http://127.0.0.1:1"
MESSAGES = [{"role": "user", "content": "?"}]


def serving(wire):
    def respond(request):
        return httpx2.Response(200, headers={"content-type": "text/event-stream"}, content=wire.encode())

    return httpx2.Client(transport=httpx2.MockTransport(respond), trust_env=False)


def client(sdk, wire):
    return sdk(api_key="none", base_url=BASE_URL, http_client=serving(wire), max_retries=0)


def counts(usage, *names):
    return tuple(getattr(usage, name, 0) for name in names)


def read_openai_chat(wire):
    with client(openai.OpenAI, wire).chat.completions.stream(model="m", messages=MESSAGES) as stream:
        final = stream.get_final_completion()
    message, usage = final.choices[0].message, final.usage
    calls = [(c.id, c.function.name, value_of(c.function.arguments)) for c in message.tool_calls or []]
    return message.content or "", calls, counts(usage, "prompt_tokens", "completion_tokens")


def read_openai_responses(wire):
    with client(openai.OpenAI, wire).responses.stream(model="m", input="?") as stream:
        text = "".join(event.delta for event in stream if event.type == "response.output_text.delta")
        final = stream.get_final_response()
    assert final.output_text == text
    calls = [(c.call_id, c.name, value_of(c.arguments)) for c in final.output if c.type == "function_call"]
    return text, calls, counts(final.usage, "input_tokens", "output_tokens")


def read_anthropic(wire):
    with client(anthropic.Anthropic, wire).messages.stream(
        model="m", max_tokens=9, messages=MESSAGES
    ) as stream:
        final = stream.get_final_message()
    text = "".join(block.text for block in final.content if block.type == "text")
    calls = [(block.id, block.name, block.input) for block in final.content if block.type == "tool_use"]
    return text, calls, (final.usage.input_tokens, final.usage.output_tokens)


def gemini_client(http):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)  # Or it loads every certificate, each time.
    tls = {"client_args": {"verify": context}, "async_client_args": {"verify": context, "ssl": context}}
    options = genai.types.HttpOptions(base_url=BASE_URL, httpx_client=http, **tls)
    return genai.Client(api_key="none", vertexai=False, http_options=options)


def read_gemini(wire):
    with gemini_client(serving(wire)) as sdk:
        chunks = list(sdk.models.generate_content_stream(model="m", contents="?"))
    contents = [each.content for chunk in chunks for each in chunk.candidates or [] if not each.index]
    parts = [part for content in contents if content for part in content.parts or []]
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

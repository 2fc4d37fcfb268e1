"""The openai SDK, through its streaming helpers: their events while it reads, and then their result."""

from collections.abc import Iterator
from functools import cache
from types import ModuleType
from typing import Any

from provider_events import BASE_URL, QUESTION, Calls, Event, http_client, pull, text, usage
from stdio_loop import Chunks, Options, Step, serve

CHAT_TEXTS = {"content.delta": "DeltaText", "refusal.delta": "Refusal"}
RESPONSE_TEXTS = {
    "response.output_text.delta": "DeltaText",
    "response.refusal.delta": "Refusal",
    "response.reasoning_text.delta": "Thinking",
    "response.reasoning_summary_text.delta": "Thinking",
}
INCOMPLETE = {"max_output_tokens": "length", "content_filter": "content_filter"}


@cache
def client(openai: ModuleType) -> Any:
    return openai.OpenAI(api_key="none", base_url=BASE_URL, http_client=http_client(), max_retries=0)


def chat(openai: ModuleType) -> Iterator[Event]:
    calls = Calls()
    with client(openai).chat.completions.stream(model="m", messages=QUESTION) as stream:
        for event in stream:
            if event.type in CHAT_TEXTS:
                yield text(CHAT_TEXTS[event.type], event.delta)
            elif event.type == "tool_calls.function.arguments.delta":
                if event.index not in calls:
                    call = stream.current_completion_snapshot.choices[0].message.tool_calls[event.index]
                    yield calls.begin(event.index, call.id, event.name)
                yield calls.arguments(event.index, event.arguments_delta)
        try:
            final = stream.get_final_completion()
        except (openai.LengthFinishReasonError, openai.ContentFilterFinishReasonError):
            final = stream.current_completion_snapshot  # these two name a reason, and not a broken stream
    if final.usage:
        yield usage(final.usage.prompt_tokens, final.usage.completion_tokens)
    yield calls.stop(final.choices[0].finish_reason)


def responses(openai: ModuleType) -> Iterator[Event]:
    calls, final = Calls(), None
    with client(openai).responses.stream(model="m", input="?") as stream:
        for event in stream:
            if event.type in RESPONSE_TEXTS:
                yield text(RESPONSE_TEXTS[event.type], event.delta)
            elif event.type == "response.output_item.added" and event.item.type == "function_call":
                yield calls.begin(event.output_index, event.item.call_id, event.item.name)
            elif event.type == "response.function_call_arguments.delta":
                yield calls.arguments(event.output_index, event.delta)
            elif event.type == "response.incomplete":  # only this event has such a response
                final = event.response
        final = final or stream.get_final_response()
    if final.usage:
        yield usage(final.usage.input_tokens, final.usage.output_tokens)
    cause = final.incomplete_details and final.incomplete_details.reason
    yield calls.stop(INCOMPLETE.get(cause, "other") if final.status == "incomplete" else None)


def run(openai: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    read = chat if options["dialect"] == "openai-chat" else responses
    return pull(lambda: read(openai), chunks)


serve(
    "openai",
    "openai",
    run,
    suite="providers",
    features=["bytes"],
    dialects=["openai-chat", "openai-responses"],
    without=["quirks", "damaged"],
)

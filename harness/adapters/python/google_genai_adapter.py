"""The google-genai SDK, through `generate_content_stream`. It leaves `partialArgs` for its caller to join."""

import json
from collections.abc import Iterator
from functools import cache
from types import ModuleType
from typing import Any

from provider_events import BASE_URL, Calls, Event, http_client, pull, text, usage
from stdio_loop import Chunks, Options, Step, serve

FILTERED = ("SAFETY", "RECITATION", "PROHIBITED_CONTENT")
REASONS = {
    "STOP": None,
    "MAX_TOKENS": "length",
    **dict.fromkeys([*FILTERED, *(f"IMAGE_{word}" for word in FILTERED)], "content_filter"),
    **dict.fromkeys(["BLOCKLIST", "SPII", "MODEL_ARMOR"], "content_filter"),
}


@cache
def client(genai: ModuleType) -> Any:
    options = genai.types.HttpOptions(base_url=BASE_URL, httpx_client=http_client())
    return genai.Client(api_key="none", vertexai=False, http_options=options)


def read(genai: ModuleType) -> Iterator[Event]:
    calls, reason, counts = Calls(), None, None
    for response in client(genai).models.generate_content_stream(model="m", contents="?"):
        for part in response.parts or ():
            if part.text:
                yield text("Thinking" if part.thought else "DeltaText", part.text)
            if call := part.function_call:
                yield calls.begin(key := len(calls), call.id, call.name)
                yield calls.arguments(key, json.dumps(call.args or {}))
        if response.candidates and (word := response.candidates[0].finish_reason):
            reason = REASONS.get(word.value, "other")
        if response.prompt_feedback and response.prompt_feedback.block_reason:
            reason = "content_filter"
        if response.usage_metadata and response.usage_metadata.total_token_count is not None:
            counts = response.usage_metadata
    if counts:
        prompt = (counts.prompt_token_count or 0) + (counts.tool_use_prompt_token_count or 0)
        yield usage(prompt, (counts.candidates_token_count or 0) + (counts.thoughts_token_count or 0))
    yield calls.stop(reason)


def run(genai: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return pull(lambda: read(genai), chunks)


serve(
    "google-genai",
    "google.genai",
    run,
    suite="providers",
    features=["bytes"],
    dialects=["gemini"],
    without=["quirks", "damaged", "requested"],
)

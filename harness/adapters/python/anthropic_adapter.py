"""The anthropic SDK, through `messages.stream`: its events while it reads, and then its final message."""

import json
from collections.abc import Iterator
from functools import cache
from types import ModuleType
from typing import Any

from provider_events import BASE_URL, QUESTION, Calls, Event, http_client, pull, text, usage
from stdio_loop import Chunks, Options, Step, serve

REASONS = {
    "end_turn": "stop",
    "stop_sequence": "stop",
    "tool_use": "tool_calls",
    "max_tokens": "length",
    "model_context_window_exceeded": "length",
    "refusal": "content_filter",
    None: None,
}


@cache
def client(anthropic: ModuleType) -> Any:
    return anthropic.Anthropic(api_key="none", base_url=BASE_URL, http_client=http_client(), max_retries=0)


class Blocks:
    """A call's arguments are its fragments or, if it has none, the `input` of its block."""

    def __init__(self) -> None:
        self.calls = Calls()
        self._with_arguments: set[int] = set()

    def start(self, index: int, block: Any) -> Iterator[Event]:
        if block.type == "tool_use":
            yield self.calls.begin(index, block.id, block.name)
            if block.input:
                yield from self.stop(index, block)
        elif block.type == "text":
            yield text("DeltaText", block.text)

    def fragment(self, index: int, piece: str) -> Iterator[Event]:
        if piece and index in self.calls:
            self._with_arguments.add(index)
            yield self.calls.arguments(index, piece)

    def stop(self, index: int, block: Any) -> Iterator[Event]:
        if block.type == "tool_use" and index not in self._with_arguments:
            yield from self.fragment(index, json.dumps(block.input))


def read(anthropic: ModuleType) -> Iterator[Event]:
    blocks = Blocks()
    with client(anthropic).messages.stream(model="m", max_tokens=99, messages=QUESTION) as stream:
        for event in stream:
            match event.type:
                case "text":
                    yield text("DeltaText", event.text)
                case "thinking":
                    yield text("Thinking", event.thinking)
                case "message_start":
                    for index, block in enumerate(event.message.content):
                        yield from blocks.start(index, block)
                        yield from blocks.stop(index, block)
                case "content_block_start":
                    yield from blocks.start(event.index, event.content_block)
                case "content_block_delta" if event.delta.type == "input_json_delta":
                    yield from blocks.fragment(event.index, event.delta.partial_json)
                case "content_block_stop":
                    yield from blocks.stop(event.index, event.content_block)
        final = stream.get_final_message()
    counts = final.usage
    cached = (counts.cache_creation_input_tokens or 0) + (counts.cache_read_input_tokens or 0)
    yield usage(counts.input_tokens + cached, counts.output_tokens)
    yield blocks.calls.stop(REASONS.get(final.stop_reason, "other"))


def run(anthropic: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    return pull(lambda: read(anthropic), chunks)


serve(
    "anthropic",
    "anthropic",
    run,
    suite="providers",
    features=["bytes"],
    dialects=["anthropic"],
    without=["quirks", "damaged"],
)

"""What the adapters for SSE decoders share."""

from collections.abc import Callable, Iterable, Iterator
from types import ModuleType
from typing import Any

from stdio_loop import Chunks, Options, Step, as_bytes


def pull_events(read: Callable[[Iterator[bytes]], Iterable[Any]], chunks: Chunks) -> list[Step]:
    """`read` turns a body into events. Each belongs to the last chunk that the library had asked for."""
    steps: list[Step] = []

    def body() -> Iterator[bytes]:
        for chunk in as_bytes(chunks):
            steps.append([])
            yield chunk
        steps.append([])

    for event in read(body()):
        steps[-1].append({"event": event.event, "data": event.data, "id": event.id})
    return steps


def run_sdk_decoder(streaming: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    """The decoder of the openai or anthropic SDK, called as the SDK's own `Stream` calls it."""
    return pull_events(streaming.SSEDecoder().iter_bytes, chunks)

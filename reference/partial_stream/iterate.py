"""Thin helpers that run a parser over a stream of chunks."""

from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator
from typing import Any

from partial_stream.envelope import Envelope
from partial_stream.parser import Parser
from partial_stream.values import Chunk


def parse(chunks: Iterable[Chunk], **options: Any) -> Iterator[Envelope]:
    """Yield each envelope as soon as its chunk has come. The options are those of `Parser`."""
    parser = Parser(**options)
    for chunk in chunks:
        yield from parser.feed(chunk)
    yield from parser.end()


async def aparse(chunks: AsyncIterable[Chunk], **options: Any) -> AsyncIterator[Envelope]:
    """As `parse`, for chunks that are awaited."""
    parser = Parser(**options)
    async for chunk in chunks:
        for envelope in parser.feed(chunk):
            yield envelope
    for envelope in parser.end():
        yield envelope

"""Converts chunks to and from their form in the protocol and in files, and joins them."""

from collections.abc import Iterable, Sequence
from typing import cast

from partial_stream.values import Chunk, Json


def _are_text(chunks: Sequence[Json]) -> bool:
    """True if no chunk is bytes.

    Joining them is much faster than testing each, and this runs for every run.
    """
    try:
        "".join(chunks)
    except TypeError:
        return False
    return True


def to_wire(chunks: Iterable[Chunk]) -> list[Json]:
    if _are_text(chunks := list(chunks)):
        return chunks
    return [chunk if isinstance(chunk, str) else {"hex": chunk.hex()} for chunk in chunks]


def from_wire(chunks: Iterable[Json]) -> tuple[Chunk, ...]:
    if _are_text(chunks := tuple(chunks)):
        return chunks
    return tuple([chunk if isinstance(chunk, str) else bytes.fromhex(chunk["hex"]) for chunk in chunks])


def has_bytes(chunks: Iterable[Chunk]) -> bool:
    return bytes in map(type, chunks)


def as_bytes(chunk: Chunk) -> bytes:
    return chunk.encode("utf-8", "surrogatepass") if isinstance(chunk, str) else chunk


def text_if_whole(data: bytes) -> Chunk:
    """Returns text if the bytes are valid UTF-8, because text is easier to read in a report or a file."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data


def joined_bytes(chunks: Iterable[Chunk]) -> bytes:
    return b"".join(map(as_bytes, chunks))


def join(chunks: Sequence[Chunk]) -> Chunk:
    """The whole input: bytes if any chunk is, and otherwise text."""
    return "".join(cast(Sequence[str], chunks)) if _are_text(chunks) else joined_bytes(chunks)


class BadChunk(ValueError):
    """A chunk in a case file cannot be read. `chunk` is its position."""

    def __init__(self, chunk: int, cause: str) -> None:
        super().__init__(cause)
        self.chunk = chunk

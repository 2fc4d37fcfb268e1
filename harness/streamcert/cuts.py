"""Other ways to cut a case's input. The same seed gives the same cuts."""

from collections.abc import Iterator, Sequence
from random import Random

from partial_stream.values import Chunk
from streamcert.cases import Case
from streamcert.chunks import as_bytes, join

Chunks = tuple[Chunk, ...]

EVERY_CUT_UP_TO = 40  # a longer input gets a sample of its two-way cuts
SAMPLED_CUTS = 10
TRUNCATIONS = 2  # besides the one that drops only the last character
MOST_CHUNKS = 4000  # a longer input is cut into this many pieces, not into characters


def recuts(case: Case, seed: int, *, with_bytes: bool, truncated: bool) -> list[tuple[str, Chunks]]:
    """Each different chunking other than the written one, with a name for reports."""
    if not case.recut:
        return []
    found: dict[Chunks, str] = {case.chunks: ""}
    for name, chunks in _recuts(case, Random(f"{seed}:{case.id}"), with_bytes, truncated):
        found.setdefault(chunks, name)
    return [(name, chunks) for chunks, name in found.items() if name]


def _recuts(case: Case, random: Random, with_bytes: bool, truncated: bool) -> Iterator[tuple[str, Chunks]]:
    whole = join(case.chunks)
    yield "whole", (whole,)
    if isinstance(whole, str):
        yield "by character", _pieces(whole)
    if with_bytes:
        yield "by byte", _pieces(as_bytes(whole))
    yield "with empty chunks", (whole[:0], *(part for chunk in case.chunks for part in (chunk, chunk[:0])))

    inside = range(1, len(whole))
    for at in inside if len(whole) <= EVERY_CUT_UP_TO else _sample(random, inside, SAMPLED_CUTS):
        yield "in two", (whole[:at], whole[at:])
    if truncated and inside:
        for at in [*_sample(random, inside, TRUNCATIONS), inside[-1]]:
            yield "truncated", _truncate(case.chunks if isinstance(whole, str) else (whole,), at)
    if with_bytes and isinstance(whole, str):
        data = as_bytes(whole)
        continuations = [at for at, byte in enumerate(data) if 0x80 <= byte < 0xC0]
        for at in _sample(random, continuations, SAMPLED_CUTS):
            yield "inside a character", (data[:at], data[at:])


def _pieces(whole: Chunk) -> Chunks:
    size = len(whole) // MOST_CHUNKS + 1
    return tuple(whole[at : at + size] for at in range(0, len(whole), size))


def _sample(random: Random, places: Sequence[int], most: int) -> list[int]:
    return sorted(random.sample(places, min(most, len(places))))


def _truncate(chunks: Chunks, length: int) -> Chunks:
    kept = []
    for chunk in chunks:
        if length > 0:
            kept.append(chunk[:length])
        length -= len(chunk)
    return tuple(kept)

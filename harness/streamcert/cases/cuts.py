"""Other ways to cut a case's input. The same seed gives the same cuts."""

from collections.abc import Iterator, Sequence
from random import Random

from partial_stream.values import Chunk
from streamcert.cases.case import Case
from streamcert.cases.chunks import as_bytes, join

Chunks = tuple[Chunk, ...]

EVERY_CUT_UP_TO = 40  # a longer input gets a sample of its two-way cuts
SAMPLED_CUTS = 10
TRUNCATIONS = 2  # besides the one that drops only the last character
SHORT = 200  # in a longer input that is all ASCII, a byte at a time would only repeat a character at a time
MOST_CHUNKS = 4000  # a longer input is cut into this many pieces, not into characters
_MOST_ECHOED = (
    10_000_000  # The limit is on pieces times length, because each view may repeat all the text so far.
)
_AT_EACH_END = 15
_IN_EVERY_MODE = ("whole", "by character")


def recuts(
    case: Case,
    seed: int,
    *,
    with_bytes: bool,
    truncated: bool,
    most: int = MOST_CHUNKS,
    sampled: int = SAMPLED_CUTS,
) -> list[tuple[str, Chunks]]:
    """Returns each way to cut the case other than the written one, with a name for reports."""
    if not case.recut:
        return []
    found: dict[Chunks, str] = {case.chunks: ""}
    for name, chunks in _recuts(case, Random(f"{seed}:{case.id}"), with_bytes, truncated, most, sampled):
        found.setdefault(chunks, name)
    return [(name, chunks) for chunks, name in found.items() if name]


def cuts_for_mode(cuts: list[tuple[str, Chunks]], turn: int) -> list[tuple[str, Chunks]]:
    """Returns the cuts for one mode. The first mode gets all of them, and the other four share them out.

    Bugs at a cut are mostly in code that the modes share, so running every cut in every mode would find few
    more.
    """
    if not turn:
        return cuts
    return [
        (name, chunks)
        for number, (name, chunks) in enumerate(cuts)
        if (name in _IN_EVERY_MODE and len(chunks) <= SHORT) or (number + len(cuts)) % 4 == turn - 1
    ]


def for_a_filter(cuts: list[tuple[str, Chunks]], turn: int) -> list[tuple[str, Chunks]]:
    """Returns the few cuts that are worth trying on a filter, which needs a process for each run and makes
    its own cuts.
    """
    by_name = {} if turn else dict(cuts)
    finest = "by byte" if "by byte" in by_name else "by character"
    return [(name, by_name[name]) for name in (finest, "truncated") if name in by_name]


def _recuts(
    case: Case, random: Random, with_bytes: bool, truncated: bool, most: int, sampled: int
) -> Iterator[tuple[str, Chunks]]:
    whole = join(case.chunks)
    yield "whole", (whole,)
    if isinstance(whole, str):
        yield "by character", _pieces(whole, most)
    if with_bytes and not (isinstance(whole, str) and whole.isascii() and len(whole) > SHORT):
        yield "by byte", _pieces(as_bytes(whole), most)
    yield (
        "with empty chunks",
        (whole[:0], *(part for chunk in _few(case.chunks) for part in (chunk, chunk[:0]))),
    )

    inside = range(1, len(whole))
    for at in inside if len(whole) <= EVERY_CUT_UP_TO else _sample(random, inside, sampled):
        yield "in two", (whole[:at], whole[at:])
    if truncated and inside:
        for at in [*_sample(random, inside, TRUNCATIONS), inside[-1]]:
            yield "truncated", _few(_truncate(case.chunks if isinstance(whole, str) else (whole,), at))
    if with_bytes and isinstance(whole, str) and not whole.isascii():
        data = as_bytes(whole)
        continuations = [at for at, byte in enumerate(data) if 0x80 <= byte < 0xC0]
        for at in _sample(random, continuations, sampled):
            yield "inside a character", (data[:at], data[at:])


def _few(chunks: Chunks) -> Chunks:
    """Joins the middle of a long stream into one chunk. The run as written already tests those steps."""
    if len(chunks) <= 2 * _AT_EACH_END + 1:
        return chunks
    return (*chunks[:_AT_EACH_END], join(chunks[_AT_EACH_END:-_AT_EACH_END]), *chunks[-_AT_EACH_END:])


def _pieces(whole: Chunk, most: int) -> Chunks:
    size = max(len(whole) // most, len(whole) ** 2 // _MOST_ECHOED) + 1
    if size == 1 and isinstance(whole, str):
        return tuple(whole)
    return tuple([whole[at : at + size] for at in range(0, len(whole), size)])


def _sample(random: Random, places: Sequence[int], most: int) -> list[int]:
    return sorted(random.sample(places, min(most, len(places))))


def _truncate(chunks: Chunks, length: int) -> Chunks:
    kept = []
    for chunk in chunks:
        if length > 0:
            kept.append(chunk[:length])
        length -= len(chunk)
    return tuple(kept)

"""How the stream that a gateway receives is cut."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from random import Random

from streamcert.cases.case import Case
from streamcert.cases.chunks import as_bytes, text_if_whole
from streamcert.cases.cuts import Chunks

_MOST_CUT_CHARACTERS = 8


def gateway_cuts(case: Case, seed: int) -> list[tuple[str, Chunks]]:
    """Returns a few ways to cut a case, each with many cuts, because a request is much slower than a function
    call.
    """
    pieces = tuple(map(as_bytes, case.chunks))
    whole, found = b"".join(pieces), {pieces: ""}
    for name, cuts in _cuts(pieces, Random(f"{seed}:{case.id}")) if case.recut and whole else ():
        found.setdefault(tuple(whole[start:stop] for start, stop in pairwise(sorted({0, *cuts}))), name)
    return [(name, tuple(map(text_if_whole, chunks))) for chunks, name in found.items() if name and chunks]


def _cuts(pieces: tuple[bytes, ...], random: Random) -> Iterator[tuple[str, list[int]]]:
    """The offsets at which chunks end."""
    whole = b"".join(pieces)
    ends = sorted(set(accumulate(map(len, pieces))) - {0})
    yield "whole", [len(whole)]
    yield "inside each event", [*(random.randrange(*span) for span in pairwise([0, *ends])), len(whole)]
    yield "inside each line end", [*(end - 1 for end in ends), len(whole)]
    inside = [at for at, byte in enumerate(whole) if 0x80 <= byte < 0xC0]
    yield "inside a character", ends + random.sample(inside, min(len(inside), _MOST_CUT_CHARACTERS))
    stop = random.randrange(len(whole))
    yield "truncated", [*(end for end in ends if end < stop), stop]

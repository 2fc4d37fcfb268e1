"""Which streams a gateway is played, and how each is cut.

Any case whose input is in the upstream's dialect will do, whatever it was written to test.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate, pairwise
from random import Random

from streamcert.cases.case import Case
from streamcert.cases.chunks import as_bytes, text_if_whole
from streamcert.cases.cuts import Chunks
from streamcert.targets.gateway.settings import GatewayHello

_MOST_CUT_CHARACTERS = 8


def streams(hello: GatewayHello, cases: Iterable[Case], are_bundled: bool) -> list[Case]:
    """The cases, made over for this gateway. Of bundled ones with the same input, it gets one."""
    gateway, found = hello.gateway, dict[object, Case]()
    for case in cases:
        if case.options.get("from", case.options.get("dialect")) != gateway.upstream:
            continue
        if are_bundled and case.suite == "providers" and "damaged" in case.needs:
            continue  # a gateway is not asked to notice all that a decoder can
        key = case.chunks if are_bundled else case
        if key not in found or case.options == gateway.options:
            found[key] = replace(case, options=gateway.options, expect={})
    return list(found.values())


def unasked(hello: GatewayHello, case: Case) -> str | None:
    """Why the case is skipped, if a real provider would never send it to this gateway."""
    return "not asked of the provider" if case.asks and f'"{case.asks}"' not in hello.request else None


def recuts(case: Case, seed: int) -> list[tuple[str, Chunks]]:
    """A request is slow beside a function call, so there are few of these, and each has many cuts."""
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

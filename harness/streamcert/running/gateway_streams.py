"""Which streams a gateway is played, and how each is cut.

Any case whose input is in the upstream's dialect will do, whatever it was written to test.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate, pairwise
from random import Random

from streamcert.cases.case import Case
from streamcert.cases.chunks import as_bytes, joined_bytes, text_if_whole
from streamcert.cases.cuts import Chunks
from streamcert.suites.stream_events.readings import read
from streamcert.suites.stream_events.wire import check_wire
from streamcert.targets.gateway.dressing import dress
from streamcert.targets.gateway.settings import GatewayHello

_MOST_CUT_CHARACTERS = 8
_TRIPS_AN_SDK = re.compile(r"\A\ufeff|^data: *$", re.MULTILINE)  # a BOM, and an event with blank data
# What a provider sends only on request, and the word in a request that asks for it.
_ON_REQUEST = {
    r'"(partialArgs|willContinue)"|"functionCall": ?\{\}': '"streamFunctionCallArguments"',
    r'"function_call": ?\{': '"functions"',
    r'"choices":.*\{"index": ?[1-9], ?"delta"': '"n"',
    r'"candidates":.*"index": ?[1-9]': '"candidateCount"',
    r'"(server_tool_use|web_search_call)"': '"web_search',
    r'"message_start".*"content": ?\[\{': '"code_execution',
}


def streams(hello: GatewayHello, cases: Iterable[Case], are_bundled: bool) -> list[Case]:
    """The cases, made over for this gateway. Of bundled ones with the same input, it gets one."""
    gateway, found = hello.gateway, dict[object, Case]()
    for case in cases:
        if case.options.get("from", case.options.get("dialect")) != gateway.upstream:
            continue
        chunks = dress(gateway.upstream, case.chunks)
        if are_bundled and case.suite == "providers" and not _is_realistic(gateway.upstream, chunks):
            continue
        key = chunks if are_bundled else case
        if key not in found or case.options == gateway.options:
            found[key] = replace(case, chunks=chunks, options=gateway.options, expect={})
    return list(found.values())


def _text(chunks: Chunks) -> str:
    return joined_bytes(chunks).decode(errors="replace")


def _is_realistic(dialect: str, chunks: Chunks) -> bool:
    """Many `providers` cases try a decoder's tolerance. A gateway gets what an SDK reads, or an early end."""
    if not all(isinstance(chunk, str) and chunk[-1:] in "\r\n" for chunk in chunks):
        return False  # it could not be dressed
    if _TRIPS_AN_SDK.search(_text(chunks)):
        return False
    problem = read(dialect, chunks).decoder.problem
    return problem.clause == "EVENT-12" if problem else not check_wire(dialect, _text(chunks))


def unasked(hello: GatewayHello, case: Case) -> str | None:
    """Why the case is skipped, if a real provider would never send it to this gateway."""
    text = _text(case.chunks)
    if any(re.search(sign, text) and word not in hello.request for sign, word in _ON_REQUEST.items()):
        return "not asked of the provider"
    return None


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

"""Makes a divergence's example smaller, in a bounded number of extra runs."""

import time
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from streamcert.cases.case import Case, oddness
from streamcert.cases.chunks import join
from streamcert.cases.cuts import Chunks
from streamcert.common.errors import GaveUp
from streamcert.running.plan import Profile
from streamcert.running.session import Session, Verdict

MINIMISED = "minimised"
_RUNS = 250
_SECONDS = 5.0
_MOST_BY_BRACKETS = 12
_RESTART_COSTS = 20  # in runs


def shrink(
    session: Session, profile: Profile, verdict: Verdict, runs: int = _RUNS, seconds: float = _SECONDS
) -> Verdict:
    """The smallest run found that has a fault of the same kind, under the same clause."""
    assert verdict.fault
    wanted, mode = (verdict.fault.kind, verdict.fault.clause), verdict.run.mode
    if verdict.fault.kind == "hang" or not verdict.run.case.recut:
        return verdict
    best = replace(verdict.run.case, chunks=verdict.run.chunks, expect={})
    may_lack, tried = (None, profile.lacks(best, mode)), set()
    deadline = time.monotonic() + seconds
    budget = runs if session.keeps_cuts else runs // 10
    candidates = _smaller(best, profile.suite.total)
    while budget > 0 and time.monotonic() < deadline and (case := next(candidates, None)):
        key = (case.chunks, tuple(case.options))
        if key in tried or oddness(case.chunks) > oddness(verdict.run.chunks):
            continue
        if not profile.suite.applies(case) or profile.lacks(case, mode) not in may_lack:
            continue
        tried.add(key)
        try:
            trial = session.judge(profile.run(case, mode, MINIMISED))
        except GaveUp:
            break
        if trial.fault and trial.fault.kind == "hang":
            break
        budget -= _RESTART_COSTS if trial.reply.broken else 1
        if trial.fault and (trial.fault.kind, trial.fault.clause) == wanted:
            verdict, candidates = trial, _smaller(case, profile.suite.total)
    return verdict


def _smaller(case: Case, total: bool) -> Iterator[Case]:
    """Bold changes first."""
    for chunks in _fewer_cuts(case.chunks):
        yield replace(case, chunks=chunks)
    if not total:
        return
    for name in case.options:
        yield replace(case, options={key: value for key, value in case.options.items() if key != name})
    for chunks in _less_text(case.chunks):
        yield replace(case, chunks=chunks)


def _fewer_cuts(chunks: Chunks) -> Iterator[Chunks]:
    size = len(chunks)
    while size > 1:
        for start in range(0, len(chunks) - 1, size - 1):
            yield (*chunks[:start], join(chunks[start : start + size]), *chunks[start + size :])
        size = (size + 1) // 2


def _less_text(chunks: Chunks) -> Iterator[Chunks]:
    length = sum(map(len, chunks))
    yield from islice(_by_brackets(chunks), _MOST_BY_BRACKETS)
    halves = [length >> shift for shift in range(1, length.bit_length()) if length >> shift > 8]
    for size in [*halves, *range(min(8, length - 1), 0, -1)]:
        for start in range(length - size, -1, -size if size > 8 else -1):
            yield _without(chunks, start, start + size)


def _by_brackets(chunks: Chunks) -> Iterator[Chunks]:
    """A bracket cannot go without its partner: so keep only one bracketed part, or close all at a comma."""
    whole = join(chunks)
    text = whole if isinstance(whole, str) else whole.decode("latin-1")
    starts: list[int] = []
    for at, char in enumerate(text):
        if char in "[{":
            starts.append(at)
            if at:
                yield _without(chunks, 0, at)
        elif char in "]}" and starts:
            if (start := starts.pop()) or at + 1 < len(text):
                yield _without(_without(chunks, at + 1, len(text)), 0, start)
        elif char == "," and starts:
            closers = "".join("]" if text[start] == "[" else "}" for start in reversed(starts))
            if len(closers) < len(text) - at:
                *kept, last = _without(chunks, at, len(text))
                yield (*kept, join((last, closers)))


def _without(chunks: Chunks, start: int, stop: int) -> Chunks:
    kept, offset = [], 0
    for chunk in chunks:
        rest = join((chunk[: max(start - offset, 0)], chunk[max(stop - offset, 0) :]))
        if rest or not chunk:
            kept.append(rest)
        offset += len(chunk)
    return tuple(kept)

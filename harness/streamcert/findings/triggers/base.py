"""What the search for causes needs to know of a kind of input."""

import hashlib
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import TypeAlias

from partial_stream.values import Json
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import has_bytes, join, joined_bytes, text_if_whole
from streamcert.cases.cuts import Chunks
from streamcert.result.fingerprint import Fingerprint, Sort, name_of, trait
from streamcert.suites.faults import Fault

Edit: TypeAlias = tuple[int, int, str]  # the characters from, to, and what takes their place

_GIST = re.compile(r"[A-Za-z_` ]*")


@dataclass(frozen=True)
class Sample:
    """An input that is being made simpler. Its text has a byte that is no character as a lone surrogate."""

    chunks: Chunks
    options: dict[str, Json]  # as a case has them
    mode: str | None

    @cached_property
    def text(self) -> str:
        whole = join(self.chunks)
        return whole if isinstance(whole, str) else whole.decode(errors="surrogateescape")

    def edited(self, *edits: Edit) -> "Sample":
        """Each cut stays where it was in what is left."""
        whole, is_bytes = join(self.chunks), has_bytes(self.chunks)
        cuts = list(accumulate(len(join((whole[:0], chunk))) for chunk in self.chunks[:-1]))
        for start, stop, text in sorted(edits, reverse=True):
            new = _encoded(text) if is_bytes else text
            if is_bytes:
                start, stop = len(_encoded(self.text[:start])), len(_encoded(self.text[:stop]))
            whole = join((whole[:start], new, whole[stop:]))
            cuts = [_moved(cut, start, stop, len(new)) for cut in cuts]
        pieces = [whole[start:stop] for start, stop in pairwise([0, *cuts, len(whole)])]
        kept = tuple(piece for piece, old in zip(pieces, self.chunks, strict=False) if piece or not old)
        return replace(self, chunks=kept)

    def without(self, start: int, stop: int | None = None) -> "Sample":
        return self.edited((start, len(self.text) if stop is None else stop, ""))


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def _moved(cut: int, start: int, stop: int, length: int) -> int:
    if cut <= start:
        return cut
    if cut >= stop:
        return cut + length - (stop - start)
    return start + min(cut - start, max(length - 1, min(length, 1)))


# A simpler input. Where it might bring on another bug, it comes with a second, which must fail too.
Candidate: TypeAlias = Sample | tuple[Sample, Sample]
Pass: TypeAlias = Callable[[Sample, Fault], Iterable[Candidate]]


class Triggers(ABC):
    # Traits that say where a trigger stands. Causes that differ only in these are shown as one.
    surroundings: frozenset[str] = frozenset()
    # Traits so particular that the causes which need one are shown as one, whatever else they need.
    dominant: tuple[str, ...] = ()

    @abstractmethod
    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        """Of the input up to the fault. A simpler input has fewer."""

    @abstractmethod
    def passes(self, keeps_surroundings: bool) -> Sequence[Pass]:
        """Each yields inputs that are simpler in one respect, the boldest first."""

    @abstractmethod
    def key(self, fingerprint: Fingerprint) -> str:
        """Equal for the causes that are taken to be one bug."""

    @abstractmethod
    def title(self, run: Run, fault: Fault, traits: frozenset[str]) -> str:
        """The bug in plain words, from its simplest input."""

    def keys(self, causes: Sequence[tuple[Fingerprint, Run]]) -> list[str]:
        """The keys of all of a suite's causes, where the others tell something of each."""
        return [self.key(fingerprint) for fingerprint, _ in causes]

    def effect(self, sort: Sort) -> str:
        """Equal for sorts of difference that one bug is likely to have by turns."""
        return ""

    def absorbs(self, plain: Fingerprint, other: Fingerprint) -> bool:
        """Does a cause that needs no trigger take in another, which has one?"""
        return False

    def likeness(self, fingerprint: Fingerprint) -> object:
        """Equal for the causes of one bug that are too much alike to be shown side by side."""
        return fingerprint.sort.kind, *self.names(fingerprint.traits)

    def clause(self, fault: Fault, cases: Collection[Case]) -> str:
        """The one to cite for a bug that shows in these cases."""
        return fault.clause

    def is_bland(self, cause: Fingerprint) -> bool:
        """Has it no trigger that could be taken out of an input?"""
        return False

    def oddities(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Those of an input's traits that are likely triggers, and can be taken out."""
        return frozenset()

    def defused(self, sample: Sample, traits: frozenset[str]) -> Sample | None:
        """The input without the triggers among these traits, if it has any that can be taken out."""
        return None

    def triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        return frozenset(each for each in fingerprint.traits if name_of(each) not in self.surroundings)

    def dominating(self, traits: Iterable[str]) -> str | None:
        names = set(map(name_of, traits))
        return next(filter(names.__contains__, self.dominant), None)

    def names(self, traits: Iterable[str]) -> list[str]:
        """Those of the traits that are not surroundings."""
        return sorted(set(map(name_of, traits)) - self.surroundings)


def sort_of(fault: Fault) -> Sort:
    """A fault with no topic is told by how its message begins."""
    topic = fault.topic
    if fault.origin:
        topic = fault.origin.partition(" ")[0].strip(":")
    elif not topic and (gist := _GIST.match(fault.message)):
        topic = " ".join(gist[0].split()[:8]) or fault.clause
    return Sort(fault.kind, topic, fault.is_final)


def case_trait(run: Run) -> str:
    """For an input that is not made simpler, and so is known only by its case."""
    return trait("case", hashlib.sha256(run.case.id.encode()).hexdigest()[:6])


def shown_part(run: Run, fault: Fault) -> Sample:
    chunks = run.chunks if fault.step is None else run.chunks[: fault.step + 1]
    return Sample(chunks, run.options, run.mode)


def cut_traits(chunks: Chunks) -> set[str]:
    found = {"bytes"} if has_bytes(chunks) else set()
    if len(chunks) > 1:
        found.add("cut")
    if not all(chunks):
        found.add("empty-chunk")
    if any(isinstance(chunk, bytes) and chunk and 0x80 <= chunk[0] < 0xC0 for chunk in chunks[1:]):
        found.add("cut-character")
    return found


def length_traits(length: int) -> set[str]:
    return {f"long({size})" for size in (1000, 4000, 30_000) if length > size}


def spans(count: int) -> Iterator[tuple[int, int]]:
    """Ranges of a list: all of it, then its halves, and so on down to single items. The last come first."""
    size = count
    while size:
        yield from ((max(stop - size, 0), stop) for stop in range(count, 0, -size))
        size = size // 2 if size < 4 else (size + 1) // 2


def earlier_end(sample: Sample, fault: Fault) -> Iterator[Sample]:
    if fault.step is not None and fault.step + 1 < len(sample.chunks):
        yield replace(sample, chunks=sample.chunks[: fault.step + 1])


def fewer_cuts(sample: Sample, fault: Fault) -> Iterator[Sample]:
    chunks = sample.chunks
    if len(chunks) > 2:
        yield replace(sample, chunks=(join(chunks),))
        yield replace(sample, chunks=(join(chunks[:-1]), chunks[-1]))
    for start, stop in spans(max(len(chunks) - 1, 0)):
        yield replace(sample, chunks=(*chunks[:start], join(chunks[start : stop + 1]), *chunks[stop + 1 :]))
    if has_bytes(chunks):
        texts = tuple(text_if_whole(joined_bytes([chunk])) for chunk in chunks)
        if not has_bytes(texts):
            yield replace(sample, chunks=texts)


def fewer_options(sample: Sample, fault: Fault) -> Iterator[Sample]:
    for name in sample.options:
        yield replace(sample, options={key: value for key, value in sample.options.items() if key != name})

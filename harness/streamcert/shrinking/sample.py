"""An input that is being made simpler, and the changes that suit any kind of input."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import TypeAlias

from partial_stream.values import Json
from streamcert.cases.case import Mode, Run
from streamcert.cases.chunks import has_bytes, join, joined_bytes, text_if_whole
from streamcert.cases.cuts import Chunks
from streamcert.judging.faults import Fault

Edit: TypeAlias = tuple[int, int, str]  # the characters from, to, and what takes their place


@dataclass(frozen=True)
class Sample:
    """An input that is being made simpler.

    In its `text`, a byte that is not a whole character is a lone surrogate.
    """

    chunks: Chunks
    options: dict[str, Json]  # as a case has them
    mode: Mode | None

    @cached_property
    def text(self) -> str:
        whole = join(self.chunks)
        return whole if isinstance(whole, str) else whole.decode(errors="surrogateescape")

    def edited(self, *edits: Edit) -> "Sample":
        """Returns the input with these edits. Each cut keeps its place in the remaining text."""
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


# A simpler input. If it might trigger a different bug, it comes with a second input that must fail too.
Candidate: TypeAlias = Sample | tuple[Sample, Sample]
Pass: TypeAlias = Callable[[Sample, Fault], Iterable[Candidate]]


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


def sample_of(run: Run) -> Sample:
    return Sample(
        run.chunks, {name: value for name, value in run.options.items() if name != "mode"}, run.mode
    )

"""The correct decodings of one input. Most inputs have only one, which is the reference's."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate
from typing import TypeVar

from partial_stream.events import NORMAL
from partial_stream.lines import MAX_LINE
from partial_stream.providers import Decoder
from partial_stream.providers.decoding import Unfinished
from partial_stream.values import Chunk
from streamcert.cases.chunks import join, joined_bytes
from streamcert.dialects import dialect_named
from streamcert.judging.faults import Fault, Kind
from streamcert.suites.shared.stream_events.answer import Answer, EventSteps

STREAMS_KEPT = 64  # the cases of a batch are all run as written, and then all re-cut
_LINE = r"[^\r\n]*+[\r\n]|.+"  # a CRLF makes two, since it may be cut

_T = TypeVar("_T")


@dataclass(frozen=True)
class Decoding:
    steps: EventSteps
    decoder: Decoder  # It has ended, and says what it noticed about the stream.


def decode(dialect: str, chunks: Iterable[Chunk], unfinished: Unfinished = "read") -> Decoding:
    reader = dialect_named(dialect).decoder()
    steps: EventSteps = [reader.feed(chunk) if chunk else [] for chunk in chunks]
    return Decoding([*steps, reader.end(unfinished)], reader)


@lru_cache(maxsize=4)  # a run's expectations are derived and then judged, and both need this
def reference_decoding(dialect: str, chunks: tuple[Chunk, ...]) -> Decoding:
    """Returns what `decode` would, but decodes a stream only once for all its cuts.

    Callers must not change the result.
    """
    whole, sizes = join(chunks), list(map(len, chunks))
    # Offsets mean nothing where text and bytes are mixed, and a limit may be passed inside a line.
    if sum(sizes) != len(whole) or len(whole) > MAX_LINE:
        return decode(dialect, chunks)
    ends, decoding = _decode_by_line(dialect, whole)
    *by_line, at_end = decoding.steps
    return Decoding([*regrouped(zip(ends, by_line, strict=True), sizes), at_end], decoding.decoder)


@lru_cache(maxsize=STREAMS_KEPT)
def _decode_by_line(dialect: str, whole: Chunk) -> tuple[list[int], Decoding]:
    """Decodes line by line, because only the end of a line or of the input can produce an event."""
    lines = re.findall(_LINE if isinstance(whole, str) else _LINE.encode(), whole)  # type: ignore[arg-type]
    return list(accumulate(map(len, lines))), decode(dialect, lines)


def regrouped(placed: Iterable[tuple[int, list[_T]]], sizes: Iterable[int]) -> list[list[_T]]:
    """Groups items by chunk.

    Each list of items comes with the input offset that produces it, and `sizes` are those of the chunks.
    """
    ends = list(accumulate(sizes))
    steps: list[list[_T]] = [[] for _ in ends]
    for offset, items in placed:
        if items:
            steps[bisect_left(ends, offset)] += items
    return steps


def decodings(dialect: str, chunks: tuple[Chunk, ...], is_written: bool = False) -> Iterator[Decoding]:
    """Yields each correct decoding, the reference's first.

    `is_written` means that a case has exactly this input.
    """
    first = reference_decoding(dialect, chunks)
    yield from _with_completed_calls(first)
    if first.decoder.ended_inside_event:  # EVENT-15
        yield from _with_completed_calls(decode(dialect, chunks, "drop"))
        yield from _with_completed_calls(decode(dialect, chunks, "refuse"))
    elif joined_bytes(chunks).endswith(b"\r\n\r"):  # inside its last CRLF, so the event may yet be unfinished
        last = max(step for step, chunk in enumerate(chunks) if chunk)
        yield from decodings(dialect, (*chunks[:last], chunks[last][:-1], *chunks[last + 1 :]), is_written)
    elif (
        dialect_named(dialect).has_optional_end
        and first.steps[-1]
        and not first.decoder.problem
        and not is_written
    ):
        # Only the end marker is missing. Accepting that is a quirk, which a stream that we cut short must not
        # require.
        cut = decode(dialect, (*chunks, "d"), "refuse")
        yield from _with_completed_calls(replace(cut, steps=[*cut.steps[:-2], cut.steps[-1]]))


def _with_completed_calls(decoding: Decoding) -> Iterator[Decoding]:
    """Yields the decoding, and a variant whose calls are completed at a normal stop reason.

    A decoder may do that, not knowing that an error will follow.
    """
    yield decoding
    answer = Answer(decoding.steps)
    if answer.ending == "Error" and decoding.decoder.reason in NORMAL:
        empty = [index for index, call in enumerate(answer.calls) if not call.pieces]
        steps = [list(step) for step in decoding.steps]
        steps[answer.last_step][-1:-1] = [
            {"type": "PartialJson", "index": n, "partialJson": "{}"} for n in empty
        ]
        yield replace(decoding, steps=steps)


def made_up_ids(steps: EventSteps, reader: Decoder) -> frozenset[int]:
    """The indexes of the calls in these steps whose ids that decoder made up."""
    calls = (event for step in steps for event in step if event["type"] == "ToolCall")
    return frozenset(call["index"] for call in calls if call["id"] in reader.made_ids)


def least_severe(alternatives: Iterable[list[Fault]]) -> list[Fault]:
    """Takes an output's faults under each decoding, and returns the least serious list.

    The first wins a tie.
    """
    found = []
    for faults in alternatives:
        if not faults:
            return []
        found.append(faults)
    return min(found, key=_severity)


def _severity(faults: list[Fault]) -> tuple[int, ...]:
    """Faults of the kind ACCEPTED count least: dropping an unfinished event and then missing the early end
    loses nothing.
    """
    unsound = [fault for fault in faults if not fault.is_sound]
    return sum(fault.kind != Kind.ACCEPTED for fault in unsound), len(unsound), len(faults)

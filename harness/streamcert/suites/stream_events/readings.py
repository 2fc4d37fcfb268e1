"""The ways in which a correct decoder may read one input. Most inputs have only the reference's."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from partial_stream.events import NORMAL
from partial_stream.providers import Decoder, decoder
from partial_stream.providers.decoding import Unfinished
from partial_stream.values import Chunk
from streamcert.cases.chunks import joined_bytes
from streamcert.suites.faults import Fault, Steps
from streamcert.suites.stream_events.answer import Answer


@dataclass(frozen=True)
class Reading:
    steps: Steps
    decoder: Decoder  # After its end, for what it can tell of the stream.


def read(dialect: str, chunks: Iterable[Chunk], unfinished: Unfinished = "read") -> Reading:
    reader = decoder(dialect)
    steps: Steps = [reader.feed(chunk) if chunk else [] for chunk in chunks]
    return Reading([*steps, reader.end(unfinished)], reader)


# A run's expectations are derived and then judged, and both need this. Nobody changes what it returns.
reference_reading: Callable[[str, tuple[Chunk, ...]], Reading] = lru_cache(maxsize=4)(read)


def readings(dialect: str, chunks: tuple[Chunk, ...], is_written: bool = False) -> Iterator[Reading]:
    """The reference's first. `is_written` says that a case speaks of this very input."""
    first = reference_reading(dialect, chunks)
    yield from _with_completed_calls(first)
    if first.decoder.ended_inside_event:  # EVENT-15
        yield from _with_completed_calls(read(dialect, chunks, "drop"))
        yield from _with_completed_calls(read(dialect, chunks, "refuse"))
    elif joined_bytes(chunks).endswith(b"\r\n\r"):  # inside its last CRLF, so the event may yet be unfinished
        last = max(step for step, chunk in enumerate(chunks) if chunk)
        yield from readings(dialect, (*chunks[:last], chunks[last][:-1], *chunks[last + 1 :]), is_written)
    elif dialect == "openai-chat" and first.steps[-1] and not first.decoder.problem and not is_written:
        # It lacks only [DONE]. That is a quirk, which a stream that the harness has cut short must not need.
        cut = read(dialect, (*chunks, "d"), "refuse")
        yield from _with_completed_calls(replace(cut, steps=[*cut.steps[:-2], cut.steps[-1]]))


def _with_completed_calls(reading: Reading) -> Iterator[Reading]:
    """A decoder may complete calls at a normal stop reason, not knowing that an error will follow."""
    yield reading
    answer = Answer(reading.steps)
    if answer.ending == "Error" and reading.decoder.reason in NORMAL:
        empty = [index for index, call in enumerate(answer.calls) if not call.pieces]
        steps = [list(step) for step in reading.steps]
        steps[answer.last_step][-1:-1] = [
            {"type": "PartialJson", "index": n, "partialJson": "{}"} for n in empty
        ]
        yield replace(reading, steps=steps)


def made_up_ids(steps: Steps, reader: Decoder) -> frozenset[int]:
    """The indexes of the calls in these steps whose ids that decoder made up."""
    calls = (event for step in steps for event in step if event["type"] == "ToolCall")
    return frozenset(call["index"] for call in calls if call["id"] in reader.made_ids)


def mildest(verdicts: Iterable[list[Fault]]) -> list[Fault]:
    """The faults of one output, from those under each reading: the first, unless another is milder."""
    found = []
    for faults in verdicts:
        if not faults:
            return []
        found.append(faults)
    return min(found, key=_gravity)


def _gravity(faults: list[Fault]) -> tuple[int, ...]:
    """To drop an unfinished event and then miss the early end is one fault, and loses nothing."""
    unsound = [fault for fault in faults if not fault.is_sound]
    return sum(fault.kind != "accepted" for fault in unsound), len(unsound), len(faults)

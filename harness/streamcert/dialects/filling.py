"""Expands the short form of wire events in a case into the stream that the vendor sends (docs/cases.md).

Only what a case leaves out is filled in, and never so as to change what the stream decodes to.
"""

from collections.abc import Iterator, Sequence

from partial_stream.providers.fields import Fields
from partial_stream.values import Chunk, Json, compact
from streamcert.cases.chunks import BadChunk, from_wire
from streamcert.dialects.filler import Filler, copied


def filled(filler: Filler, chunks: Sequence[Json]) -> tuple[Chunk, ...]:
    """Returns the chunks as they are sent.

    Text and bytes are unchanged, a mapping is one event in short form, and a list is several events in one
    chunk.
    """
    if all(map(_is_verbatim, chunks)):
        return from_wire(chunks)
    found: list[Chunk] = []
    for number, chunk in enumerate(chunks):
        try:
            found += from_wire([chunk if _is_verbatim(chunk) else "".join(_texts(filler, chunk))])
        except ValueError as error:
            raise BadChunk(number, str(error)) from None
    return tuple(found)


def _is_verbatim(chunk: Json) -> bool:
    return isinstance(chunk, str) or (isinstance(chunk, dict) and "hex" in chunk)


def _texts(filler: Filler, chunk: Json) -> Iterator[str]:
    for brief in copied(chunk if isinstance(chunk, list) else [chunk]):
        if isinstance(brief, str):
            yield brief
            continue
        frame, omitted = brief.pop("$frame", filler.frame), brief.pop("$omit", ())
        for event, is_implied in filler.events(brief, is_alone=brief.pop("$alone", False)):
            name = str(event.get("type"))
            for path in () if is_implied else omitted:
                _omit(event, path)
            head, _, tail = frame.replace("$type", name).partition("$data")
            yield head + compact(event) + tail


def _omit(event: Fields, path: str) -> None:
    *steps, last = path.split(".")
    holder: Json = event
    try:
        for step in steps:
            holder = holder[int(step) if isinstance(holder, list) else step]
        del holder[last]
    except (LookupError, TypeError, ValueError):
        raise ValueError(f"$omit: the event has no member {path}") from None

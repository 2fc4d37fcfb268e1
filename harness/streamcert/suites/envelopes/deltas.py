"""The deltas that a case writes, beside an envelope's data or in its place."""

from collections.abc import Iterable, Iterator

from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, same
from streamcert.judging.faults import brief


def replay(envelopes: Iterable[Json]) -> Iterator[tuple[Json, str | None]]:
    """Yields each envelope with its data filled in, and any problem with its delta.

    Any delta that gives the data is right.
    """
    copies: dict[int, Json] = {}
    for envelope in envelopes:
        patched, problem = copies.get(envelope["index"]), None
        if "delta" in envelope:
            patched, problem = _apply(envelope, patched)
        data = copies[envelope["index"]] = envelope.get("data", patched)
        yield {**envelope, "data": data}, problem


def _apply(envelope: Json, before: Json) -> tuple[Json, str | None]:
    try:
        patched = apply_patch(before, envelope["delta"])
    except PatchError as error:
        # No implementation sends this as data, so a run fails too, and shows why.
        return f"(the case's delta cannot be applied: {error})", f"its delta cannot be applied: {error}"
    is_right = same(patched, envelope.get("data", patched))
    return patched, None if is_right else f"its delta gives {brief(patched)}, not its data"

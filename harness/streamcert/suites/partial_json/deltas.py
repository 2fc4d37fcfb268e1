"""The deltas that a case writes, beside an envelope's data or in its place."""

from collections.abc import Iterable, Iterator

from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, same
from streamcert.faults import brief


def replay(envelopes: Iterable[Json]) -> Iterator[tuple[Json, str | None]]:
    """Each envelope with its data, and what is wrong with its delta: any will do that gives the data."""
    copies: dict[int, Json] = {}
    for envelope in envelopes:
        index, problem = envelope["index"], None
        try:
            patched = apply_patch(copies.get(index), envelope.get("delta", []))
        except PatchError as error:
            patched = f"(the case's delta cannot be applied: {error})"  # which no implementation sends
            problem = f"its delta cannot be applied: {error}"
        data = copies[index] = envelope.get("data", patched)
        if "delta" in envelope and not problem and not same(patched, data):
            problem = f"its delta gives {brief(patched)}, not its data"
        yield {**envelope, "data": data}, problem

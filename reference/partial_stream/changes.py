"""The changes between one view and the next: as a delta, and in reverse."""

from typing import TypeAlias

from partial_stream.values import Json

NOTHING: Json = object()  # no value, since None is one
GROWN: Json = object()

Place: TypeAlias = tuple[str | int, ...]
# A container's place, a slot in it, and the slot's old and new value. The old one may be NOTHING, or GROWN if
# the new one is a string's next piece. Places begin with 0: the entity stands in a list, to have a slot too.
Change: TypeAlias = tuple[Place, str | int, Json, Json]


def as_delta(changes: list[Change]) -> list[dict[str, Json]]:
    """JSON Patch+ operations (DELTA-1, DELTA-2, DELTA-4)."""
    return [
        {
            "op": "append" if old is GROWN else "add" if old is NOTHING else "replace",
            "path": pointer((*place, slot)[1:]),
            "value": new,
        }
        for place, slot, old, new in changes
    ]


def pointer(place: Place) -> str:
    return "".join(["/" + str(token).replace("~", "~0").replace("/", "~1") for token in place])


def undo(view: Json, changes: list[Change]) -> Json:
    """The view as it was before the changes. `view` is left as it is."""
    root: Json = [view]
    copies = set()
    for place, slot, old, new in reversed(changes):
        container = root
        for token in place:
            if id(inner := container[token]) not in copies:
                inner = container[token] = inner.copy()
                copies.add(id(inner))
            container = inner
        if old is NOTHING:
            del container[slot]
        else:
            container[slot] = container[slot][: -len(new)] if old is GROWN else old
    return root[0] if root else NOTHING

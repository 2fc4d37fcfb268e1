"""The changes between one view and the next: as a delta, and whether they come to nothing."""

from typing import TypeAlias

from partial_stream.entities import tokens
from partial_stream.values import Json, same

NOTHING: Json = object()  # no value, since None is one
GROWN: Json = object()

Place: TypeAlias = tuple[str | int, ...]
# A container, its JSON Pointer, a slot in it, and the slot's old and new value. The old one may be NOTHING,
# or GROWN if the new one is a string's next piece. The entity itself stands in a list whose pointer is None.
Change: TypeAlias = tuple[Json, str | None, str | int, Json, Json]


def as_delta(changes: list[Change]) -> list[dict[str, Json]]:
    """JSON Patch+ operations (DELTA-1, DELTA-2, DELTA-4)."""
    delta = []
    for _, path, slot, old, new in changes:  # a comprehension would cost a call for each envelope
        op = "append" if old is GROWN else "add" if old is NOTHING else "replace"
        delta.append({"op": op, "path": inside(path, slot), "value": new})
    return delta


def inside(path: str | None, slot: str | int) -> str:
    """The pointer to a slot of the container at `path`."""
    if path is None:
        return ""
    if type(slot) is str and ("~" in slot or "/" in slot):
        slot = slot.replace("~", "~0").replace("/", "~1")
    return f"{path}/{slot}"


def pointer(place: Place) -> str:
    return "".join([inside("", token) for token in place])


def cancel_out(changes: list[Change]) -> bool:
    """Do the changes of one chunk leave the view as it was? Only duplicate keys can make them.

    They go outwards, as containers close, so the last one's container holds them all. Only the members of it
    that they touch are looked at, since it may be wide.
    """
    outermost, start = changes[-1][:2]
    if start is None or isinstance(outermost, list):
        return False
    after, places = {}, {}
    for _, path, slot, old, new in changes:
        if path not in places:
            places[path] = tokens((path or "")[len(start) :])
        key = [*places[path], slot][0]
        after[key] = outermost[key] if places[path] or old is GROWN else new
    before, copies = after.copy(), set()
    for _, path, slot, old, new in reversed(changes):
        container: Json = before
        for token in places[path]:
            at = int(token) if isinstance(container, list) else token
            if id(container[at]) not in copies:
                container[at] = container[at].copy()
                copies.add(id(container[at]))
            container = container[at]
        if old is NOTHING:
            del container[slot]
        else:
            container[slot] = container[slot][: -len(new)] if old is GROWN else old
    return same(before, after)

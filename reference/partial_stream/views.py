"""Entities as they are built, and their views (spec/views.md).

Invariants:

- An open container holds finished values only, and a finished value never changes. A view is therefore a
  shallow copy of each open container, and shares all the rest (ENV-6).
- The *slot* is where the next value goes: under `_key` in an object, at the end of an array, or the root.
  The *tip* is what the view shows in the innermost slot.
- The reader has been sent the outermost `_known` open containers. `changes` lists what has happened in
  those since, so no two views are compared to learn whether to send one (MODE-3), or what its delta is.
"""

from bisect import bisect_left
from collections.abc import Mapping
from typing import TYPE_CHECKING

from partial_stream.changes import GROWN, NOTHING, Change, cancel_out, inside
from partial_stream.entities import Locator
from partial_stream.scanner import LITERALS, MAX_DIGITS, InvalidJson, number
from partial_stream.values import Json, same

if TYPE_CHECKING:
    from partial_stream.schema import Schema

# What the first letter of a literal shows, under each choice.
_UNFINISHED_LITERALS: dict[str, dict[str, Json]] = {
    "first-letter": {"t": True, "f": False, "n": None},
    "zero": {"t": False, "f": False, "n": None},
    "hold": {},
}
_PLACEHOLDERS = {"null": None, "blank": ""}  # what a pending key shows, whatever the schema


class View:
    """The scanner's sink."""

    def __init__(
        self, locator: Locator, mode: str, choices: Mapping[str, str], schema: "Schema | None"
    ) -> None:
        self.finished: list[tuple[Json, list[Change]]] = []  # entities, each with its last changes
        self.changes: list[Change] = []
        self.is_stale = False  # may `changes` lack something that is unfinished?
        self.depth = 0  # how many of the entity's containers are open

        self._locator = locator
        self._schema = schema
        self._choices = choices
        self._realtime = mode == "REALTIME"  # no other mode has a tip (VIEW-7)
        self._skips_empty = choices["empty"] == "skip"
        self._shows_numbers = choices["numbers"] == "prefix"
        self._literals = _UNFINISHED_LITERALS[choices["literals"]]
        self._holds_containers = mode == "PROGRESSIVE" and choices["containers"] == "hold"  # VIEW-6
        self._has_placeholders = self._realtime and (
            choices["pending"] in _PLACEHOLDERS or (choices["pending"] == "zero" and schema is not None)
        )

        self._container: Json = []  # the innermost open one; at the root, a list that stays empty
        self._key: str | None = None
        self._outer: list[tuple[Json, str | None]] = []  # the same pair, for each level further out
        self._pieces: list[str] = []  # of the unfinished string
        self._tip = NOTHING

        self._known = 0
        self._known_path: str | None = None  # the pointer to the innermost container that the reader has
        self._shown = NOTHING  # the unfinished value that the reader has in that container's slot
        self._growing: str | int | None = None  # that slot, if it holds the start of the unfinished string
        self._has_duplicate = False  # has this chunk brought a duplicate key into a container that is known?

    @property
    def in_entity(self) -> bool:
        return bool(self.depth or self._pieces)

    def open(self, container: Json) -> None:
        if self.depth or self._locator.enter(isinstance(container, list)):
            self._outer.append((self._container, self._key))
            self._container, self._key, self._tip = container, None, NOTHING
            self.depth += 1
            self.is_stale = True

    def close(self) -> None:
        if not self.depth:
            self._locator.leave()
            return
        value = self._container
        self._container, self._key = container, key = self._outer.pop()
        self.depth = depth = self.depth - 1
        if self._known <= depth:
            self.finish(value)
        elif depth:  # the reader has all of it, so there is only this to do
            self._known, self._key, self._shown = depth, None, NOTHING
            self._known_path = (self._known_path or "").rpartition("/")[0]
            if key is None:
                container.append(value)
            else:
                container[key] = value
        else:
            self._known, self._known_path, self._shown = 0, None, value
            self.finish(value)

    def name(self, key: str) -> None:
        if not self.depth:
            self._locator.name(key)
            return
        self._key = key
        if key in self._container and self.depth == self._known:  # JSON-5
            self._has_duplicate = self.is_stale = True
        elif self._has_placeholders:
            self.is_stale = True

    def finish(self, value: Json) -> None:
        if not self.depth and not self._locator.finish():
            return
        if self.depth == self._known:
            if value is not self._shown:
                self._show(self._container, self._key, value)
            self._shown = NOTHING
        self._tip = NOTHING
        if self._key is not None:
            self._container[self._key] = value
            self._key = None
        elif self.depth:
            self._container.append(value)
        else:
            self.finished.append((value, self.changes))
            self.changes, self._has_duplicate = [], False

    def finish_string(self, rest: str) -> None:
        value = rest
        if self._pieces:
            value, self._pieces = "".join(self._pieces) + rest, []
            if self._growing is not None:
                if rest:
                    self.changes.append((self._container, self._known_path, self._growing, GROWN, rest))
                self._growing, self._shown = None, value
        self.finish(value)

    def grow(self, piece: str) -> None:
        if self._growing is None:
            if self.depth or self._locator.at_entity():
                self._pieces.append(piece)
                self.is_stale = True
        elif piece:
            self._pieces.append(piece)
            self.changes.append((self._container, self._known_path, self._growing, GROWN, piece))

    def guess(self, text: str) -> None:
        if not self._realtime or not (self.depth or self._locator.at_entity()):
            return
        self.is_stale = True
        if text[0] in LITERALS:  # VIEW-4
            self._tip = self._literals.get(text[0], self._tip)
        elif self._shows_numbers and text != "-" and len(text) <= 2 * MAX_DIGITS:  # VIEW-3, LIM-2
            try:
                self._tip = number(text.rstrip(".eE+-"))
            except InvalidJson:  # an exponent may yet bring it back within the limits
                self._tip = _last_within_limits(text)

    def refresh(self) -> None:
        """After a chunk that left the view stale, add what is unfinished to `changes`."""
        if self._growing is None:
            if self._pieces and self._realtime:  # VIEW-2
                self._tip = "".join(self._pieces)
            elif self._has_placeholders and self._tip is NOTHING:
                self._tip = self._placeholder()
            if self.depth > self._known:
                self._reveal()
            elif self._tip is not NOTHING and (
                self._known or self._tip != "" or not self._skips_empty
            ):  # VIEW-8
                self._show(self._container, self._key, self._tip)
            if self._pieces and self._shown is self._tip is not NOTHING:
                self._growing = len(self._container) if self._key is None else self._key
        if self._has_duplicate and len(self.changes) > 1 and cancel_out(self.changes):
            self.changes.clear()
        self._has_duplicate = False
        self.is_stale = self.depth > self._known

    def snapshot(self, depth: int = 0) -> Json:
        """The view of the entity, or of the open container that lies `depth` levels inside it."""
        if self._growing is None:
            value = self._tip
        else:
            value = "".join(self._pieces)
            self._pieces = [value]
        container, key, level = self._container, self._key, self.depth
        if self._holds_containers and level > 1:
            (container, key), level = self._outer[1], 1
        while level > depth:
            copy = container.copy()
            if value is NOTHING:
                pass
            elif key is None:
                copy.append(value)
            else:
                copy[key] = value
            value, level = copy, level - 1
            container, key = self._outer[level]
        return value

    def _reveal(self) -> None:
        """Show the containers that have opened since the reader was last told (VIEW-6)."""
        depth = 1 if self._holds_containers else self.depth
        known = self._known
        if depth == known:
            return
        view = self.snapshot(known)
        if not known and not view and self._skips_empty:  # VIEW-8
            return
        container, key = self._outer[known]
        self._show(container, key, view)
        path = self._known_path
        for container, key in self._outer[known:depth]:
            path = inside(path, len(container) if key is None else key)
        self._known, self._known_path, self._shown = depth, path, self._tip

    def _show(self, container: Json, key: str | None, value: Json) -> None:
        """Put a value in the slot of the innermost container that the reader has."""
        old, self._shown = self._shown, value
        if old is NOTHING and key is not None and key in container:  # JSON-5
            old = container[key]
        if old is NOTHING or old != value or not same(old, value):
            slot = len(container) if key is None else key
            self.changes.append((container, self._known_path, slot, old, value))

    def _placeholder(self) -> Json:
        """What the slot shows if it is a pending key's (VIEW-5). An earlier value stays (JSON-5)."""
        if self._key is None or self._key in self._container:
            return NOTHING
        if self._schema is None or self._choices["pending"] != "zero":
            return _PLACEHOLDERS[self._choices["pending"]]
        levels = [*self._outer[1:], (self._container, self._key)]
        return self._schema.zero([len(container) if key is None else key for container, key in levels])


def _last_within_limits(text: str) -> int | float:
    """The value of the longest prefix that has one, of a number that is past the limits (VIEW-11)."""

    def value(length: int) -> int | float | None:
        try:
            return number(text[:length].rstrip(".eE+-"))
        except InvalidJson:
            return None

    # The first two characters have a value, and from the first prefix without one none has.
    too_long = bisect_left(range(len(text)), True, lo=2, key=lambda length: value(length) is None)
    return value(too_long - 1) or 0

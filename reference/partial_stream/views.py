"""Entities as they are built, and their views (spec/views.md).

Invariants:

- An open container holds finished values only, and a finished value never changes. A view is therefore a
  shallow copy of each open container, and shares all the rest (ENV-6).
- The *slot* is where the next value goes: under `_key` in an object, at the end of an array, or the root.
  The *tip* is what the view shows in the innermost slot.
- The reader has been sent the outermost `_known` open containers. `changes` lists what has happened in
  those since, so no two views are compared to learn whether to send one (MODE-3), or what its delta is.
"""

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

from partial_stream.changes import GROWN, NOTHING, Change, Place, undo
from partial_stream.entities import Locator
from partial_stream.scanner import LITERALS, InvalidJson, number
from partial_stream.values import Json, same

if TYPE_CHECKING:
    from partial_stream.schema import Schema


class View:
    """The scanner's sink."""

    def __init__(
        self, locator: Locator, mode: str, choices: Mapping[str, str], schema: "Schema | None"
    ) -> None:
        self.finished: list[tuple[Json, list[Change]]] = []  # entities, each with its last changes
        self.changes: list[Change] = []

        self._locator = locator
        self._schema = schema
        self._choices = choices
        self._realtime = mode == "REALTIME"  # no other mode has a tip (VIEW-7)
        self._holds_containers = mode == "PROGRESSIVE" and choices["containers"] == "hold"  # VIEW-6
        self._has_placeholders = self._realtime and (
            choices["pending"] == "null" or (choices["pending"] == "zero" and schema is not None)
        )

        self._container: Json = None  # the innermost open one; None at the root
        self._key: str | None = None
        self._outer: list[tuple[Json, str | None]] = []  # the same pair, for each level further out
        self._pieces: list[str] = []  # of the unfinished string
        self._tip = NOTHING

        self._known = 0
        self._known_place: Place = ()  # of the innermost container that the reader has
        self._shown = NOTHING  # the unfinished value that the reader has in that container's slot
        self._growing: Place | None = None  # where the reader has the start of the unfinished string
        self._replaced = False  # has a duplicate key replaced a value in this chunk?

    @property
    def in_entity(self) -> bool:
        return bool(self._outer or self._pieces)

    def open(self, container: Json) -> None:
        if self._outer or self._locator.enter(isinstance(container, list)):
            self._outer.append((self._container, self._key))
            self._container, self._key, self._tip = container, None, NOTHING

    def close(self) -> None:
        if not self._outer:
            self._locator.leave()
            return
        value = self._container
        self._container, self._key = self._outer.pop()
        if self._known > len(self._outer):
            self._known, self._known_place, self._shown = self._known - 1, self._known_place[:-1], value
        self.finish(value)

    def name(self, key: str) -> None:
        if not self._outer:
            self._locator.name(key)
            return
        self._key = key
        if self._has_placeholders and key not in self._container:  # JSON-5
            self._tip = self._placeholder()

    def finish(self, value: Json) -> None:
        depth = len(self._outer)
        if not depth and not self._locator.finish():
            return
        if depth == self._known:
            if value is not self._shown:
                self._show(self._container, self._key, value)
            self._shown = NOTHING
        self._tip = NOTHING
        if self._key is not None:
            self._container[self._key] = value
            self._key = None
        elif depth:
            self._container.append(value)
        else:
            self.finished.append((value, self.changes))
            self.changes, self._replaced = [], False

    def finish_string(self, rest: str) -> None:
        if self._pieces:
            self.grow(rest)
            rest, self._pieces = "".join(self._pieces), []
            if self._growing is not None:
                self._growing, self._shown = None, rest
        self.finish(rest)

    def grow(self, piece: str) -> None:
        if self._growing is not None:
            if piece:
                self._pieces.append(piece)
                self.changes.append((self._growing, GROWN, piece))
        elif self._outer or self._locator.at_entity():
            self._pieces.append(piece)

    def guess(self, text: str) -> None:
        if not self._realtime or not (self._outer or self._locator.at_entity()):
            return
        if text[0] in LITERALS:  # VIEW-4
            if self._choices["literals"] == "zero" and text[0] == "t":
                self._tip = False
            elif self._choices["literals"] != "hold":
                self._tip = LITERALS[text[0]][1]
        elif self._choices["numbers"] == "prefix" and text != "-":  # VIEW-3
            with suppress(InvalidJson):  # an exponent may yet bring it back within the limits
                self._tip = number(text.rstrip(".eE+-"))

    def refresh(self) -> bool:
        """After a chunk, complete `changes`. Returns whether the view differs from the last one sent."""
        if self._growing is None:
            if self._pieces and self._realtime:  # VIEW-2
                self._tip = "".join(self._pieces)
            if len(self._outer) > self._known:
                self._reveal()
            elif self._tip is not NOTHING and (self._known or not self._skips(self._tip)):
                self._show(self._container, self._key, self._tip)
            if self._pieces and self._shown is self._tip is not NOTHING:
                self._growing = self._slot(self._container, self._key)
        if self._replaced:
            # Only a duplicate key can undo what the same chunk did.
            self._replaced = False
            view = self.snapshot()
            if same(view, undo(view, self.changes)):
                self.changes.clear()
        return bool(self.changes)

    def snapshot(self, depth: int = 0) -> Json:
        """The view of the entity, or of the open container that lies `depth` levels inside it."""
        if self._growing is not None:
            self._tip = "".join(self._pieces)
            self._pieces = [self._tip]
        value, container, key, level = self._tip, self._container, self._key, len(self._outer)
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
        depth = 1 if self._holds_containers else len(self._outer)
        if depth == self._known:
            return
        view = self.snapshot(self._known)
        if not self._known and self._skips(view):
            return
        self._show(*self._outer[self._known], view)
        for container, key in self._outer[self._known : depth]:
            self._known_place = self._slot(container, key)
        self._known, self._shown = depth, self._tip

    def _show(self, container: Json, key: str | None, value: Json) -> None:
        """Put a value in the slot of the innermost container that the reader has."""
        old, self._shown = self._shown, value
        if old is NOTHING and key is not None and key in container:  # JSON-5
            old, self._replaced = container[key], True
        if old is NOTHING or not same(old, value):
            self.changes.append((self._slot(container, key), old, value))

    def _slot(self, container: Json, key: str | None) -> Place:
        return () if container is None else (*self._known_place, len(container) if key is None else key)

    def _skips(self, view: Json) -> bool:
        """VIEW-8."""
        return view in ({}, [], "") and self._choices["empty"] == "skip"

    def _placeholder(self) -> Json:
        """What a pending key shows (VIEW-5)."""
        if self._schema is None or self._choices["pending"] == "null":
            return None
        levels = [*self._outer[1:], (self._container, self._key)]
        return self._schema.zero([len(container) if key is None else key for container, key in levels])

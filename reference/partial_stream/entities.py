"""Which values of the document are entities (ENT-1, ENT-2)."""

import re

from partial_stream.errors import OptionError

_POINTER = re.compile(r"(/([^/~]|~[01])*)*")


def tokens(path: str) -> list[str]:
    """The parts of a JSON Pointer."""
    if path == "":
        return []
    if not isinstance(path, str) or not _POINTER.fullmatch(path):
        raise OptionError(f'path must be a JSON Pointer, such as "" or "/colors", not {path!r}')
    return [token.replace("~1", "/").replace("~0", "~") for token in path.split("/")[1:]]


class Locator:
    """Follows the document outside its entities, and keeps nothing of it but its place."""

    def __init__(self, path: str) -> None:
        self.found = False  # has a value been met at the path?
        self._target = tokens(path)
        self._place: list[str | int] = []
        self._among_entities = False

    def at_entity(self) -> bool:
        """Is the value that stands here an entity?"""
        if self._among_entities:
            return True
        if self.found or len(self._place) != len(self._target):
            return False
        return not self._target or list(map(str, self._place)) == self._target

    def enter(self, is_array: bool) -> bool:
        """An array or object opens. Returns whether it is an entity."""
        if self._among_entities:
            return True
        if self.at_entity():
            if not is_array:
                return True
            self.found = self._among_entities = True
        self._place.append(0 if is_array else "")
        return False

    def leave(self) -> None:
        """An array or object that is no entity closes."""
        self._among_entities = False
        self._place.pop()
        self._advance()

    def name(self, key: str) -> None:
        self._place[-1] = key

    def finish(self) -> bool:
        """A value that was not entered is finished. Returns whether it was an entity."""
        is_entity = self.at_entity()
        self.found |= is_entity
        self._advance()
        return is_entity

    def _advance(self) -> None:
        if self._place and isinstance(self._place[-1], int):
            self._place[-1] += 1

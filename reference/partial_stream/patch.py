"""JSON Patch+: RFC 6902 and `append` (spec/patch.md).

Each change is made in place, on copies of the containers along its path. The rest is shared
with the old document, so a patch costs what it touches, and one that fails has changed nothing.

No library reads the pointers or applies the operations, since such libraries are what this module judges.
"""

import re
from collections.abc import Iterable
from copy import deepcopy
from typing import NotRequired, TypeAlias, TypedDict

from partial_stream.changes import pointer
from partial_stream.entities import tokens
from partial_stream.errors import OptionError
from partial_stream.lines import MAX_LINE, JsonLines
from partial_stream.loading import MAX_DEPTH, depth, load_json
from partial_stream.surrogates import concat
from partial_stream.values import Chunk, Json, compact, same

# A `copy` of the root doubles the document, so a short patch could otherwise fill any memory.
MAX_COPIED = 4 * 1024 * 1024

_Path: TypeAlias = tuple[str, ...]  # the tokens of a JSON Pointer
_INDEX = re.compile("0|[1-9][0-9]*")

# The member that each operation needs beside `op` and `path`.
_NEEDS = {
    "add": "value",
    "remove": "path",
    "replace": "value",
    "move": "from",
    "copy": "from",
    "test": "value",
    "append": "value",
}


class PatchError(ValueError):
    """The patch is malformed, does not fit the document, or is past a limit."""


def apply_patch(document: Json, patch: Json) -> Json:
    """The patched document, or PatchError. Neither argument changes.

    The result shares its untouched parts with `document`, and nothing with `patch`.
    """
    if not isinstance(patch, list):
        raise PatchError("a patch must be an array of operations")
    draft = _Draft(document)
    for number, operation in enumerate(patch):
        try:
            draft.apply(operation)
        except PatchError as error:
            raise PatchError(f"operation {number}: {error!s:.200}") from None
        except (RecursionError, ValueError) as error:
            raise PatchError(
                f"operation {number}: a value or index is out of range ({error!s:.200})"
            ) from None
    return draft.root


def value_at(document: Json, path: Iterable[str]) -> Json:
    """The value that the tokens of a JSON Pointer lead to, or PatchError."""
    for token in path:
        document = document[_key(document, token)]
    return document


class _Draft:
    """A document while one patch is applied to it."""

    def __init__(self, root: Json) -> None:
        self.root = root
        self._owned: dict[int, Json] = {}  # Our copies, by id; held so that no id is used again.
        self._copied = 0

    def apply(self, operation: Json) -> None:
        op, path = check_operation(operation), _path(operation["path"])
        if op == "test":
            if not same(value_at(self.root, path), operation["value"]):
                raise PatchError(f"the value at {pointer(path)!r} is not the one tested for")
        elif op == "append":
            self._append(path, operation["value"])
        elif op == "remove":
            self._remove(path)
        elif op in ("move", "copy"):
            self._carry(op, _path(operation["from"]), path)
        else:
            self._change(op, path, operation["value"])

    def _remove(self, path: _Path) -> None:
        value_at(self.root, path)
        self._change("remove", path, None)

    def _append(self, path: _Path, value: Json) -> None:
        target = value_at(self.root, path)
        if isinstance(target, list):
            self._change("add", (*path, "-"), value)
        elif isinstance(target, str) and isinstance(value, str):
            self._change("replace", path, concat(target, value))
        else:
            raise PatchError(
                f"append at {pointer(path)!r} needs an array, or a string and a string to add to it"
            )

    def _carry(self, op: str, source: _Path, path: _Path) -> None:
        value = value_at(self.root, source)
        if op == "move" and path[: len(source)] == source:
            if path == source:
                return
            raise PatchError(f"cannot move {pointer(source)!r} into itself")
        self._copied += len(compact(value))
        if self._copied > MAX_COPIED:
            raise PatchError(f"the patch moves and copies more than the limit of {MAX_COPIED:,} characters")
        if op == "move":
            self._remove(source)
        self._change("add", path, value)

    def _change(self, op: str, path: _Path, value: Json) -> None:
        if len(path) + depth(value) > MAX_DEPTH:
            raise PatchError(f"the result would be nested deeper than the limit of {MAX_DEPTH} levels")
        if not path:
            if op == "remove":
                raise PatchError("the whole document cannot be removed")
            self.root = deepcopy(value)
            return
        parent = self.root = self._own(self.root)
        for part in path[:-1]:
            key = _key(parent, part)
            parent[key] = self._own(parent[key])
            parent = parent[key]
        if op == "add":
            _add(parent, path[-1], deepcopy(value))
        elif op == "replace":
            parent[_key(parent, path[-1])] = deepcopy(value)
        else:
            del parent[_key(parent, path[-1])]

    def _own(self, value: Json) -> Json:
        if isinstance(value, dict | list) and id(value) not in self._owned:
            value = value.copy()
            self._owned[id(value)] = value
        return value


def check_operation(operation: Json) -> str:
    """The name of a well-formed operation (PATCH-3), or PatchError."""
    op = operation.get("op") if isinstance(operation, dict) else None
    if not isinstance(op, str) or op not in _NEEDS:
        raise PatchError(f"it must be an object whose op is one of {', '.join(_NEEDS)}")
    for member in ("path", _NEEDS[op]):
        if member not in operation:
            raise PatchError(f"{op} needs a {member!r} member")
        if member != "value" and not isinstance(operation[member], str):
            raise PatchError(f"its {member!r} must be a JSON Pointer, as a string")
    return op


def _path(text: str) -> _Path:
    """PATCH-4."""
    try:
        return tuple(tokens(text))
    except OptionError:
        raise PatchError(f"{text!r} is not a JSON Pointer") from None


def _index(part: str) -> int:
    """PATCH-5."""
    if not _INDEX.fullmatch(part):
        raise PatchError(f"{part!r} is not an index of an array")
    return int(part)


def _key(parent: Json, part: str) -> str | int:
    """The key or index of a child that exists."""
    if isinstance(parent, dict) and part in parent:
        return part
    if isinstance(parent, list) and part != "-":
        index = _index(part)
        if index < len(parent):
            return index
    raise PatchError(f"there is no member or element {part!r}")


def _add(parent: Json, part: str, value: Json) -> None:
    if isinstance(parent, dict):
        parent[part] = value
        return
    if not isinstance(parent, list):
        raise PatchError(f"{part!r} cannot be added to a value that is no object or array")
    index = len(parent) if part == "-" else _index(part)
    if index > len(parent):
        raise PatchError(f"the index {index} is past the end of the array")
    parent.insert(index, value)


class PatchItem(TypedDict):
    error: NotRequired[str]
    value: Json


class PatchStream:
    """JSON lines in, a patch on each; out, the document after each. Raises only past `max_line`."""

    def __init__(self, document: Json = None, max_line: int = MAX_LINE) -> None:
        self._document = document
        self._lines = JsonLines(max_line)

    def feed(self, chunk: Chunk) -> list[PatchItem]:
        return self._apply(self._lines.feed(chunk))

    def end(self) -> list[PatchItem]:
        return self._apply(self._lines.end())

    def _apply(self, lines: Iterable[str]) -> list[PatchItem]:
        items: list[PatchItem] = []
        for line in lines:
            try:
                self._document = apply_patch(self._document, load_json(line))
                items.append({"value": self._document})
            except ValueError as error:
                items.append({"error": str(error), "value": self._document})
        return items

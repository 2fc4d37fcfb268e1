"""Gemini's `partialArgs`, which are values at paths, written as JSON text as they come (GEM-4, GEM-5)."""

import json
import re

from partial_stream.lines import LimitError
from partial_stream.loading import MAX_DEPTH
from partial_stream.providers.fields import BrokenStream, Fields, member
from partial_stream.values import compact

Step = str | int

_STEP = re.compile(
    r"""\.(?P<name>[^.\[]+)"""
    r"""|\[\s*+(?:(?P<index>[0-9]{1,18})|'(?P<single>(?:[^'\\]|\\.)*+)'|"(?P<double>(?:[^"\\]|\\.)*+)")\s*+\]"""
)
_ESCAPE_OR_QUOTE = re.compile(r'\\.|"')
_TO_JSON = {"\\'": "'", '"': '\\"'}


def parse_path(path: str) -> list[Step]:
    steps: list[Step] = []
    position = 1
    try:
        while match := _STEP.match(path, position):
            steps.append(_read_step(match))
            position = match.end()
    except ValueError:  # A bad escape.
        steps = []
    if not path.startswith("$") or not steps or position < len(path):
        raise BrokenStream(f"the jsonPath {path[:60]!r} cannot be read", "GEM-5")
    if len(steps) > MAX_DEPTH:
        raise LimitError(f"a jsonPath is deeper than the limit of {MAX_DEPTH} levels")
    return steps


def _read_step(match: re.Match[str]) -> Step:
    if match["name"]:
        return match["name"]
    if match["index"]:
        return int(match["index"])
    quoted = match["single"] or match["double"] or ""
    return str(json.loads('"' + _ESCAPE_OR_QUOTE.sub(lambda m: _TO_JSON.get(m[0], m[0]), quoted) + '"'))


def _scalar(entry: Fields) -> str | None:
    """The JSON text of an entry's value, if that is not a string."""
    if entry.get("numberValue") is not None:
        if type(entry["numberValue"]) not in (int, float):
            raise BrokenStream("numberValue is not a number")
        return compact(entry["numberValue"])
    if entry.get("boolValue") is not None:
        return compact(member(entry, "boolValue", bool))
    return "null" if "nullValue" in entry and entry.get("stringValue") is None else None


def _out_of_order() -> BrokenStream:
    return BrokenStream("partialArgs are not in document order", "GEM-5")


class ArgumentsWriter:
    """The text of one call's arguments. Every container on the path to the latest value is still open."""

    def __init__(self) -> None:
        self._path: list[Step] = []
        self._seen: list[set[Step]] = []  # The keys or indexes so far of each open container.
        self._in_string = False

    def add(self, entry: Fields) -> str:
        text, scalar = member(entry, "jsonPath", str), _scalar(entry)
        if text.endswith(("[]", "{}")) and scalar is None and entry.get("stringValue") is None:
            return "" if text == "${}" else self._end_container(parse_path(text[:-2]), text[-2:])
        path = parse_path(text)
        if scalar is not None:
            return self._move_to(path) + scalar
        if self._in_string and path == self._path:
            opening = ""
        elif entry.get("stringValue") is not None:
            opening = self._move_to(path) + '"'
        else:
            return ""
        self._in_string = member(entry, "willContinue", bool)
        return opening + compact(member(entry, "stringValue", str))[1 : -1 if self._in_string else None]

    def close(self) -> str:
        return self._close_to(0)

    def _end_container(self, path: list[Step], empty: str) -> str:
        """GEM-9. One that has children is closed by the move to the next value."""
        if self._path[: len(path)] != path or self._path == path:
            return self._move_to(path) + empty
        if isinstance(self._path[len(path)], int) != (empty == "[]"):
            raise _out_of_order()
        return ""

    def _close_to(self, depth: int) -> str:
        closers = ["]" if isinstance(step, int) else "}" for step in reversed(self._path[depth:])]
        quote, self._in_string = '"' * self._in_string, False
        del self._seen[depth:]
        return quote + "".join(closers)

    def _move_to(self, path: list[Step]) -> str:
        """The text between the latest value and the one at this path."""
        fork = self._fork(path)
        text = self._close_to(fork + 1) if self._path else ""
        self._path = path
        return text + "".join(self._enter(depth) for depth in range(fork, len(path)))

    def _fork(self, path: list[Step]) -> int:
        """The depth of the container in which a path parts from the latest. The root is an object."""
        if not self._path and isinstance(path[0], str):
            return 0
        for depth, (old, new) in enumerate(zip(self._path, path, strict=False)):
            if type(old) is not type(new):
                break
            if old != new:
                return depth
        raise _out_of_order()

    def _enter(self, depth: int) -> str:
        step = self._path[depth]
        if depth == len(self._seen):
            self._seen.append(set())
        seen = self._seen[depth]
        if step in seen or (isinstance(step, int) and step != len(seen)):
            raise _out_of_order()
        before = "," if seen else "[" if isinstance(step, int) else "{"
        seen.add(step)
        return before if isinstance(step, int) else f"{before}{compact(step)}:"

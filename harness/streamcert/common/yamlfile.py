"""YAML as JSON data: the 1.2 core schema, with line numbers and limits, and no way to run code.

PyYAML's own loaders follow YAML 1.1, where `no` is false, and let a duplicate key pass. So only its parser
is used, and the values are built here.
"""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import count, takewhile
from pathlib import Path
from typing import Any

import yaml

from partial_stream.changes import Place
from partial_stream.surrogates import join_pairs
from partial_stream.values import Json
from streamcert.common.errors import CannotRun
from streamcert.common.files import MAX_FILE, read_text

MAX_NESTING = 300
MAX_EXPANDED = 2 * MAX_FILE  # characters, once aliases are expanded
_LOCATED = 6  # lines are kept for places this deep

_WORDS = {
    **dict.fromkeys(["", "~", "null", "Null", "NULL"]),
    **dict.fromkeys(["true", "True", "TRUE"], True),
    **dict.fromkeys(["false", "False", "FALSE"], False),
}
_NUMBER = re.compile(
    r"(?P<decimal>[-+]?[0-9]+)|(?P<based>0o[0-7]+|0x[0-9a-fA-F]+)"
    r"|(?P<float>[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?)|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)"
)


@dataclass
class YamlFile:
    path: Path
    value: Json = None
    lines: dict[Place, int] = field(default_factory=dict)
    text: str = ""

    def line(self, place: Iterable[str | int]) -> int:
        """Returns the line of a place, or else the line of its nearest parent whose line is known."""
        place = tuple(place)
        return next((self.lines[place[:n]] for n in range(len(place), -1, -1) if place[:n] in self.lines), 1)

    def alias(self, parent: Place, key: str, other: str) -> None:
        """Makes another spelling of a key point to the same lines as the key and its items."""
        self.lines[(*parent, other)] = self.line((*parent, key))
        for number in takewhile(lambda number: (*parent, key, number) in self.lines, count()):
            self.lines[(*parent, other, number)] = self.lines[(*parent, key, number)]

    def error(self, place: Iterable[str | int], cause: str) -> CannotRun:
        return CannotRun(f"{self.path}:{self.line(place)}: {cause}")


def read_yaml(path: Path) -> YamlFile:
    text = read_text(path)
    try:
        try:
            return _Builder(path, text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)).file()
        except yaml.scanner.ScannerError as error:
            if "Unicode character escape" not in str(error):
                raise
            # The fast parser refuses "\ud83d\ude80", which is how JSON writes an emoji.
            return _Builder(path, text, yaml.SafeLoader).file()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cause = _usual_mistake(text, line) or f"{error.problem} {error.context or ''}".rstrip()
        raise CannotRun(f"{path}:{line}: not YAML: {cause}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, text.find(chr(int(error.character)))) + 1
        cause = (
            f"U+{error.character:04X} is not allowed unescaped in YAML; "
            "write it as an escape in double quotes"
        )
        raise CannotRun(f"{path}:{line}: {cause}") from None
    except (ValueError, OverflowError) as error:  # an escape past U+10FFFF
        raise CannotRun(f"{path}: not YAML: {error}") from None


def _usual_mistake(text: str, line: int) -> str | None:
    """Returns a usual cause of an error in this line, if there is one that PyYAML's message would not
    reveal.
    """
    *before, last = re.split(r"\r\n?|\n", text)[:line]
    if last.startswith("```"):
        return "remove the Markdown fence"
    if re.match(r" *\t", last):
        return "the line is indented with a tab; use spaces"
    if any(re.search(r"(^ *|:)\xa0", each) for each in (*before[-1:], last)):
        return "this line or the one before has a no-break space (U+00A0) in place of a space"
    return None


class _Builder:
    def __init__(self, path: Path, text: str, loader: Any) -> None:
        self._file = YamlFile(path, text=text)
        self._next: Callable[[], Any] = loader(text).get_event
        self._anchors: dict[str, tuple[Json, int, int]] = {}  # value, size, height
        self._size = self._deepest = 0

    def file(self) -> YamlFile:
        for event in iter(self._next, None):
            if isinstance(event, yaml.DocumentStartEvent):
                if self._file.lines:
                    raise self._error(event, "a second YAML document begins; a file holds one")
                self._file.value = self._value(self._next(), ())
        return self._file

    def _value(self, event: Any, place: Place) -> Json:
        if len(place) <= _LOCATED and place not in self._file.lines:
            self._file.lines[place] = _line(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(event, f"the alias *{event.anchor} names no finished anchor")
            value, size, height = self._anchors[event.anchor]
            self._count(event, size, len(place) + height)
            return value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._error(event, f"the tag {event.tag} is not allowed; the file holds plain data")
        if event.anchor is None:
            return self._plain(event, place)
        size, deepest, self._deepest = self._size, self._deepest, 0
        value = self._plain(event, place)
        self._anchors[event.anchor] = (value, self._size - size, self._deepest - len(place))
        self._deepest = max(deepest, self._deepest)
        return value

    def _plain(self, event: Any, place: Place) -> Json:
        if isinstance(event, yaml.ScalarEvent):
            self._count(event, len(event.value) + 1, len(place))
            return join_pairs(event.value) if event.style or event.tag else self._scalar(event)
        self._count(event, 1, len(place) + 1)
        if isinstance(event, yaml.SequenceStartEvent):
            items: list[Json] = []
            while not isinstance(item := self._next(), yaml.SequenceEndEvent):
                items.append(self._value(item, (*place, len(items))))
            return items
        members: dict[str, Json] = {}
        while not isinstance(key := self._next(), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(key, "a key must be text; quote it if it holds brackets")
            name = join_pairs(key.value)
            if name in members:
                raise self._error(key, f"duplicate key {name!r}")
            inner = (*place, name)
            if len(place) < _LOCATED:
                self._file.lines[inner] = _line(key)
            self._count(key, len(name), len(place))
            members[name] = self._value(self._next(), inner)
        return members

    def _scalar(self, event: Any) -> Json:
        text = event.value
        if text in _WORDS:
            return _WORDS[text]
        if not (found := _NUMBER.fullmatch(text)):
            return text
        if found["float"] and math.isfinite(float(text)):
            return float(text)
        if (found["decimal"] and len(text) <= 4100) or (found["based"] and len(text) <= 100):
            return int(text, 10 if found["decimal"] else 0)
        raise self._error(event, f"{text[:20]} is not a number that JSON can hold; quote it if it is text")

    def _count(self, event: Any, size: int, depth: int) -> None:
        self._size += size
        if self._size > MAX_EXPANDED:
            raise self._error(event, f"aliases expand the file past the limit of {MAX_EXPANDED >> 20} MiB")
        if depth > self._deepest:
            self._deepest = depth
            if depth > MAX_NESTING:
                raise self._error(event, f"nesting is deeper than the limit of {MAX_NESTING}")

    def _error(self, event: Any, cause: str) -> CannotRun:
        return CannotRun(f"{self._file.path}:{_line(event)}: {cause}")


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def flow(value: Json) -> str:
    """A value on one line of YAML, which reads back as the same value under YAML 1.1 and 1.2 alike."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_key(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, str) and not re.fullmatch(r"[A-Za-z][\w/-]*", value, re.ASCII):
        style = "'" if value.isprintable() else '"'
        quoted = yaml.safe_dump(value, default_style=style, allow_unicode=style == "'", width=math.inf)
        return quoted.rstrip("\n")
    return yaml.safe_dump([value], default_flow_style=True, width=math.inf)[1:-2]


def _key(name: str) -> str:
    """Returns a mapping key as YAML.

    A long key needs a `?`, or YAML looks only 1,024 characters ahead for its colon.
    """
    text = flow(name)
    return text if len(text) <= 200 else f"? {text} "

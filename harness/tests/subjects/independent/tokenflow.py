"""Usable snapshots of a JSON document that is still being written, typically by an LLM.

A top-level array yields one entity per element; any other document is a single entity.
"""

import io
import json
import math
import re
from collections.abc import Callable, Generator, Iterable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, TypeAlias

Validator: TypeAlias = Callable[[Any], object]  # rejects by raising ValueError or returning False
SSE_CLOSE = "event: CLOSE\ndata: [DONE]\n\n"

_Step: TypeAlias = Generator[None, None, Any]
_MAX_DEPTH = 100
_MISSING: Any = object()  # None is taken: it stands for JSON null
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")
_LITERALS = {"t": ("true", True), "f": ("false", False), "n": ("null", None)}
_ESCAPES = dict(zip('"\\/bfnrt', '"\\/\b\f\n\r\t', strict=True))


class Mode(StrEnum):
    REALTIME = "REALTIME"  # values are shown while they grow
    PROGRESSIVE = "PROGRESSIVE"  # an entity's members are shown once they are final
    ONE_BY_ONE = "ONE-BY-ONE"  # one event whenever an entity ends
    ALL_TOGETHER = "ALL-TOGETHER"  # one event per entity, held until close()
    BATCH = "BATCH"  # a single event listing the entities, at close()


class Status(StrEnum):
    PARTIAL = "PARTIAL"
    COMPLETED = "COMPLETED"
    ERROR = "ERROR"


class ErrorCode(StrEnum):
    INVALID_JSON = "INVALID_JSON"
    INVALID_SCHEMA = "INVALID_SCHEMA"


@dataclass(frozen=True, slots=True)
class ErrorInfo:
    code: ErrorCode
    message: str


@dataclass(frozen=True, slots=True)
class Event:
    """One update. `delta` is what `data` gained since the last event for the same entity."""

    status: Status
    data: Any = None
    delta: Any = None
    index: int | None = None
    entity: str | None = None
    error: ErrorInfo | None = None

    def to_dict(self) -> dict[str, Any]:
        optional = {"index": self.index, "delta": self.delta, "entity": self.entity}
        result: dict[str, Any] = {"status": self.status.value}
        if self.error:
            result["error"] = {"code": self.error.code.value, "message": self.error.message}
        else:
            result["data"] = self.data
        return result | {name: value for name, value in optional.items() if value is not None}

    def to_sse(self) -> str:
        return f"data: {json.dumps(self.to_dict(), separators=(',', ':'))}\n\n"


class _BadJSON(Exception):
    pass


@dataclass(slots=True)
class _Frame:
    """A value under construction. Containers hold finished children only."""

    value: Any = _MISSING
    key: str = ""  # objects: the member being read
    preview: Callable[[], Any] | None = None  # strings and numbers: computes the value so far


class _Reader:
    """Recursive descent that suspends after consuming each character. An empty `char` means EOF."""

    def __init__(self, on_entity: Callable[[Any], None]) -> None:
        self.is_array = False
        self._on_entity = on_entity
        self._char = ""
        self._stack: list[_Frame] = []
        self._steps = self._document()

    def push(self, char: str) -> None:
        self._char = char
        next(self._steps, None)

    def snapshot(self, include_unfinished: bool) -> Any:
        """The entity being read, or _MISSING. Finished children are shared, not copied."""
        frames = self._stack[1:] if self.is_array else self._stack
        if not include_unfinished:
            value = frames[0].value if frames else None
            return value.copy() if value and isinstance(value, dict | list) else _MISSING
        child = _MISSING
        for frame in reversed(frames):
            value = frame.preview() if frame.preview else frame.value
            if isinstance(value, dict):
                value = value | ({} if child is _MISSING else {frame.key: child})
            elif isinstance(value, list):
                value = value + ([] if child is _MISSING else [child])
            child = value
        return child

    def _require(self, ok: object, expected: str) -> None:
        if not ok:
            raise _BadJSON(f"expected {expected}, got {repr(self._char) if self._char else 'end of input'}")

    def _spaces(self) -> _Step:
        while self._char in (" ", "\t", "\r", "\n"):
            yield

    def _document(self) -> _Step:
        yield from self._spaces()
        self.is_array = self._char == "["
        yield from self._value()
        yield from self._spaces()
        self._require(not self._char, "end of input")

    def _value(self) -> _Step:
        if len(self._stack) >= _MAX_DEPTH:
            raise _BadJSON(f"more than {_MAX_DEPTH} levels of nesting")
        first, frame = self._char, _Frame()
        self._stack.append(frame)
        if first in ("{", "["):
            yield from self._container(frame)
        elif first == '"':
            frame.value = yield from self._string(frame)
        elif first in _LITERALS:
            word, frame.value = _LITERALS[first]
            for letter in word[1:]:
                yield
                self._require(self._char == letter, repr(word))
        else:
            self._require(first and first in "-0123456789", "a value")
            frame.value = yield from self._number(frame)
            self._finish()
            return  # a number ends on someone else's character, so leave that unconsumed
        self._finish()
        yield

    def _finish(self) -> None:
        value = self._stack.pop().value
        if len(self._stack) == (1 if self.is_array else 0):
            self._on_entity(value)
        elif self._stack:
            parent = self._stack[-1]
            if isinstance(parent.value, dict):
                parent.value[parent.key] = value
            else:
                parent.value.append(value)

    def _container(self, frame: _Frame) -> _Step:
        frame.value, closer = ({}, "}") if self._char == "{" else ([], "]")
        yield
        yield from self._spaces()
        if self._char == closer:
            return
        while True:
            if closer == "}":
                self._require(self._char == '"', "a key")
                frame.key = yield from self._string(_Frame())
                if frame.key in frame.value:
                    raise _BadJSON(f"duplicate key {frame.key!r}")
                yield
                yield from self._spaces()
                self._require(self._char == ":", "':'")
                yield
                yield from self._spaces()
            yield from self._value()
            yield from self._spaces()
            if self._char == closer:
                return
            self._require(self._char == ",", f"',' or {closer!r}")
            yield
            yield from self._spaces()

    def _string(self, frame: _Frame) -> _Step:
        text = io.StringIO()
        high = ""  # first half of a surrogate pair, hidden until we see what follows
        frame.preview = text.getvalue
        while True:
            yield
            char = self._char
            if char == '"':
                return text.getvalue() + high
            self._require(char >= " ", "string content")
            if char == "\\":
                char = yield from self._escape()
            if high and "\udc00" <= char <= "\udfff":
                char, high = (high + char).encode("utf-16", "surrogatepass").decode("utf-16"), ""
            is_high = "\ud800" <= char <= "\udbff"
            text.write(high if is_high else high + char)
            high = char if is_high else ""

    def _escape(self) -> _Step:
        yield
        if self._char != "u":
            self._require(self._char in _ESCAPES, "an escape character")
            return _ESCAPES[self._char]
        digits = ""
        for _ in range(4):
            yield
            self._require(self._char and self._char in "0123456789abcdefABCDEF", "a hex digit")
            digits += self._char
        return chr(int(digits, 16))

    def _number(self, frame: _Frame) -> _Step:
        text, frame.value = "", 0
        while self._char and self._char in "+-.eE0123456789":
            text += self._char
            if match := _NUMBER.fullmatch(text):
                if math.isinf(float(text)):
                    raise _BadJSON("number out of range")
                frame.value = float(text) if any(match.groups()) else int(text)
            elif not _NUMBER.fullmatch(text + "0"):
                raise _BadJSON(f"malformed number {text!r}")
            yield
        self._require(_NUMBER.fullmatch(text), "a digit")
        # Without a delimiter we can't tell "12" from a cut-off "123", unless it is the whole document.
        self._require(self._char in tuple(",]} \t\r\n") or len(self._stack) == 1, "a delimiter")
        return frame.value


def _diff(old: Any, new: Any) -> Any:
    """What `new` adds to `old`, or _MISSING. Array changes are keyed by position."""
    if old == new:
        return _MISSING
    if isinstance(old, str):
        return new[len(old) :]
    if isinstance(old, list):
        old, new = ({str(i): item for i, item in enumerate(items)} for items in (old, new))
    if isinstance(old, dict):
        changes = {key: _diff(old.get(key, _MISSING), value) for key, value in new.items()}
        return {key: change for key, change in changes.items() if change is not _MISSING}
    return new


class Parser:
    """Push parser for one document: feed() each chunk, then close(). Bad input yields ERROR events."""

    def __init__(
        self,
        mode: Mode | str = Mode.REALTIME,
        *,
        entity: str | None = None,
        validate: Validator | None = None,
    ) -> None:
        self.mode = Mode(mode)
        self.failed = False  # set by a syntax error, after which input is ignored
        self._entity, self._validate = entity, validate
        self._reader = _Reader(self._complete)
        self._pending: list[Event] = []
        self._shown: Any = _MISSING
        self._count = self._offset = 0
        self._closed = False
        self._holding = self.mode in (Mode.BATCH, Mode.ALL_TOGETHER)

    def feed(self, chunk: str) -> list[Event]:
        """Consume more text and return the events it causes."""
        if self._closed:
            raise ValueError("feed() called after close()")
        if not isinstance(chunk, str):
            raise TypeError(f"chunk must be str, not {type(chunk).__name__}")
        self._consume(chunk)
        if not self.failed and self.mode in (Mode.REALTIME, Mode.PROGRESSIVE):
            data = self._reader.snapshot(include_unfinished=self.mode is Mode.REALTIME)
            if data is not _MISSING and data != self._shown:
                self._emit(Status.PARTIAL, data)
                self._shown = data
        return [] if self._holding and not self.failed else self._drain()

    def close(self) -> list[Event]:
        """Signal the end of input and return the remaining events. Safe to call twice."""
        if self._closed:
            return []
        self._closed = True
        self._consume([""])
        events = self._drain()
        if self.mode is not Mode.BATCH or self.failed:
            return events
        items = [event.data for event in events if not event.error]
        batch = Event(Status.COMPLETED, items, deepcopy(items), entity=self._entity)
        return [event for event in events if event.error] or [batch]

    @property
    def _index(self) -> int | None:
        return self._count if self._reader.is_array else None

    def _consume(self, chars: Iterable[str]) -> None:
        if self.failed:
            return
        try:
            for char in chars:
                self._reader.push(char)
                self._offset += 1
        except _BadJSON as exc:
            self.failed = True
            if self._holding:
                self._pending.clear()
            in_entity = self._reader.snapshot(include_unfinished=True) is not _MISSING
            message = f"{exc} at offset {self._offset}"
            self._error(ErrorCode.INVALID_JSON, message, self._index if in_entity else None)
        except BaseException:  # e.g. a bug in the validator; the reader cannot resume
            self.failed = True
            self._pending.clear()
            raise

    def _complete(self, data: Any) -> None:
        try:
            if self._validate is not None and self._validate(deepcopy(data)) is False:
                raise ValueError("rejected by validator")
        except ValueError as exc:
            self._error(ErrorCode.INVALID_SCHEMA, str(exc), self._index)
        else:
            self._emit(Status.COMPLETED, data)
        self._count += 1
        self._shown = _MISSING

    def _emit(self, status: Status, data: Any) -> None:
        delta = _diff(self._shown, data)
        delta = None if delta is _MISSING else deepcopy(delta)
        self._pending.append(Event(status, deepcopy(data), delta, self._index, self._entity))

    def _error(self, code: ErrorCode, message: str, index: int | None) -> None:
        error = ErrorInfo(code, message)
        self._pending.append(Event(Status.ERROR, index=index, entity=self._entity, error=error))

    def _drain(self) -> list[Event]:
        events, self._pending = self._pending, []
        return events


def stream(
    chunks: Iterable[str],
    mode: Mode | str = Mode.REALTIME,
    *,
    entity: str | None = None,
    validate: Validator | None = None,
) -> Iterator[Event]:
    """Run a Parser over `chunks`, stopping early on a syntax error."""
    parser = Parser(mode, entity=entity, validate=validate)
    for chunk in chunks:
        yield from parser.feed(chunk)
        if parser.failed:
            return
    yield from parser.close()


def sse(events: Iterable[Event]) -> Iterator[str]:
    """Format events as server-sent events, ending with the closing frame."""
    yield from (event.to_sse() for event in events)
    yield SSE_CLOSE

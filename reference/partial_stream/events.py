"""Stream events, which every dialect decodes to and encodes from (spec/events.md)."""

from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NamedTuple, NotRequired, TypeAlias, TypedDict, get_args

from partial_stream.values import Json

Reason: TypeAlias = Literal["stop", "tool_calls", "length", "content_filter", "other"]
TextType: TypeAlias = Literal["DeltaText", "Thinking", "Refusal"]
CallKind: TypeAlias = Literal["custom", "built-in"]

CALL_KINDS: tuple[CallKind, ...] = get_args(CallKind)
REASONS: tuple[Reason, ...] = get_args(Reason)
NORMAL: tuple[Reason, ...] = ("stop", "tool_calls")
TEXT_TYPES: tuple[TextType, ...] = get_args(TextType)
TERMINALS = ("Stop", "Final", "Error")


class Marked(TypedDict, total=False):
    """What any event may have beside its own fields. A reader that does not know them ignores them."""

    signature: str
    native: dict[str, Json]
    dialect: str  # The only one that can write the other two.


class Text(Marked):
    type: TextType
    text: str


class ToolCall(Marked):
    type: Literal["ToolCall"]
    index: int
    id: str
    name: str
    kind: NotRequired[CallKind]  # Absent for a function.


class PartialJson(Marked):
    type: Literal["PartialJson"]
    index: int
    partialJson: str


class Context(TypedDict):
    type: Literal["Context"]
    context: dict[str, Json]


class Usage(TypedDict):
    type: Literal["Usage"]
    prompt_tokens: int
    completion_tokens: int


class Stop(Marked):
    type: Literal["Stop"]
    reason: NotRequired[Reason]


class Final(TypedDict):
    type: Literal["Final"]
    reason: NotRequired[Reason]
    message: NotRequired[Json]


class Error(TypedDict):
    type: Literal["Error"]
    message: str


Event: TypeAlias = Text | ToolCall | PartialJson | Context | Usage | Stop | Final | Error


class Marks(NamedTuple):
    """The optional fields of an event, each empty if it is absent."""

    signature: str
    native: dict[str, Json]
    kind: str = ""


def marks_of(event: Mapping[str, Json]) -> Marks:
    """One of the wrong type is somebody else's field of the same name, and so is ignored (EVENT-1)."""
    signature, native, kind = event.get("signature"), event.get("native"), event.get("kind")
    return Marks(
        signature if isinstance(signature, str) else "",
        native if isinstance(native, dict) else {},
        str(kind) if kind in CALL_KINDS and event["type"] == "ToolCall" else "",
    )


class Problem(NamedTuple):
    """A clause that a stream breaks, and how."""

    clause: str
    message: str


def is_count(value: Json) -> bool:
    """Whether it is a whole number from 0 that fits in 63 bits. As everywhere, 1.0 is 1."""
    return type(value) in (int, float) and 0 <= value < 2**63 and value == int(value)


_Rule: TypeAlias = tuple[str, Callable[[Json], bool]]
_TEXT: _Rule = ("text", lambda value: isinstance(value, str))
_WORD: _Rule = ("non-empty text", lambda value: isinstance(value, str) and value != "")
_COUNT: _Rule = ("a whole number from 0", is_count)
_REASON: _Rule = ("one of " + ", ".join(REASONS), lambda value: value is None or value in REASONS)
_FIELDS: dict[str, dict[str, _Rule]] = {
    "DeltaText": {"text": _TEXT},
    "Thinking": {"text": _TEXT},
    "Refusal": {"text": _TEXT},
    "ToolCall": {"index": _COUNT, "id": _WORD, "name": _WORD},
    "PartialJson": {"index": _COUNT, "partialJson": _TEXT},
    "Context": {"context": ("an object", lambda value: isinstance(value, dict))},
    "Usage": {"prompt_tokens": _COUNT, "completion_tokens": _COUNT},
    "Stop": {"reason": _REASON},
    "Final": {"reason": _REASON},
    "Error": {"message": _WORD},
}
EVENT_TYPES = tuple(_FIELDS)


class EventChecker:
    """Holds any JSON values, one at a time, to the clauses on a sequence of events."""

    def __init__(self) -> None:
        self._calls = 0
        self._has_usage = False
        self._terminal: str | None = None

    def feed(self, event: Json) -> Problem | None:
        return _check_shape(event) or self._check_order(event)

    def end(self) -> Problem | None:
        return None if self._terminal else Problem("EVENT-2", "the events end without Stop, Final or Error")

    def _check_order(self, event: Json) -> Problem | None:
        kind = event["type"]
        if self._terminal:
            return Problem("EVENT-2", f"{kind} comes after the terminal, {self._terminal}")
        if kind in TERMINALS:
            self._terminal = kind
        elif kind == "Usage":
            if self._has_usage:
                return Problem("EVENT-3", "there is a second Usage")
            self._has_usage = True
        elif kind == "ToolCall":
            if event["index"] != self._calls:
                return Problem("EVENT-4", f"a ToolCall has index {event['index']}, but {self._calls} is next")
            self._calls += 1
        elif kind == "PartialJson" and event["index"] >= self._calls:
            return Problem("EVENT-4", f"PartialJson for call {event['index']} comes before its ToolCall")
        return None


def _check_shape(event: Json) -> Problem | None:
    kind = event.get("type") if isinstance(event, dict) else None
    if not isinstance(kind, str) or kind not in _FIELDS:
        return Problem("EVENT-1", "an event must be an object whose type is one of " + ", ".join(_FIELDS))
    for name, (wanted, holds) in _FIELDS[kind].items():
        if not holds(event.get(name)):
            return Problem("EVENT-1", f"the {name} of {kind} must be {wanted}")
    return None


def check_events(events: Iterable[Json]) -> tuple[int, Problem] | None:
    """The first problem in a whole sequence, with its position from 0; that of the end is the length."""
    checker, position = EventChecker(), 0
    for event in events:
        if problem := checker.feed(event):
            return position, problem
        position += 1
    problem = checker.end()
    return (position, problem) if problem else None

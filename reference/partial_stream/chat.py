"""The JSON lines chat protocol (spec/chat.md): what each line says, and the state that lines compose."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NotRequired, TypedDict

from partial_stream.lines import MAX_LINE, JsonLines, LimitError
from partial_stream.loading import load_json
from partial_stream.surrogates import concat
from partial_stream.values import Chunk, Json, compact, same

_TYPE_NAMES: dict[type, str] = {str: "a string", dict: "an object", list: "an array"}


class ChatState(TypedDict):
    role: str | None
    content: str
    context: dict[str, Json]
    sessionState: Json
    error: NotRequired[str]


@dataclass
class ChatUpdate:
    """What one line says, in whichever form it came. One with an `error` says nothing else."""

    role: str | None = None
    content: str = ""
    context: dict[str, Json] = field(default_factory=dict)
    session_state: Json = None
    error: str | None = None
    unreadable: bool = False  # The error is ours, not the server's.


def merge_context(context: dict[str, Json], more: dict[str, Json]) -> dict[str, Json]:
    """CHAT-6. Neither argument changes."""
    return context | more if more else context


def read_line(line: str) -> ChatUpdate:
    """What a line that is not blank says. A line that cannot be read gives an `error` too (CHAT-11)."""
    try:
        fields = load_json(line)
        if not isinstance(fields, dict):
            raise ValueError("it is not a JSON object")
        update = ChatUpdate()
        for part in _parts(fields):
            if error := _server_error(part):
                return ChatUpdate(error=error)
            _read_part(part, update)
        return update
    except ValueError as error:
        return ChatUpdate(error=f"a line of the chat stream cannot be read: {error}", unreadable=True)


def _parts(fields: dict[str, Json]) -> Iterator[dict[str, Json]]:
    """The line, and then its choice if it is in the older form (CHAT-9)."""
    yield fields
    choices = _typed(fields, "choices", list)
    if not all(isinstance(choice, dict) for choice in choices):
        raise ValueError("a choice is not an object")
    yield from [each for each in choices if each.get("index") is None or same(each["index"], 0)][:1]


def _server_error(fields: dict[str, Json]) -> str | None:
    """The message of an error in any of its three shapes (CHAT-10)."""
    error = fields.get("error")
    if error is None:
        present = {name for name in ("code", "message", "delta", "choices") if fields.get(name) is not None}
        if present != {"code", "message"}:
            return None
        error = fields
    message = error.get("message") if isinstance(error, dict) else error
    return message if message and isinstance(message, str) else f"the server sent the error {compact(error)}"


def _read_part(part: dict[str, Json], update: ChatUpdate) -> None:
    delta = _typed(part, "delta", dict)
    update.role = _typed(delta, "role", str) or update.role
    update.content += _typed(delta, "content", str)
    for holder in (part, delta):
        update.context = merge_context(update.context, _typed(holder, "context", dict))
    for name in ("session_state", "sessionState"):
        if part.get(name) is not None:
            update.session_state = part[name]


def _typed(fields: dict[str, Json], name: str, kind: type) -> Json:
    """A field of a known type; the empty value of that type if it is null or absent (CHAT-8)."""
    value = fields.get(name)
    if value is None:
        return kind()
    if not isinstance(value, kind):
        raise ValueError(f"its {name} is not {_TYPE_NAMES[kind]}")
    return value


class ChatReader:
    """Chunks in, an update for each line out, up to and including the first error. It never raises."""

    def __init__(self, max_line: int = MAX_LINE) -> None:
        self._lines = JsonLines(max_line)
        self._failed = False

    def feed(self, chunk: Chunk) -> list[ChatUpdate]:
        updates: list[ChatUpdate] = []
        if self._failed:
            return updates
        try:
            for line in self._lines.feed(chunk):
                updates.append(read_line(line))
                if updates[-1].error:
                    break
        except LimitError as error:
            updates.append(ChatUpdate(error=str(error), unreadable=True))
        self._failed = bool(updates and updates[-1].error)
        return updates

    def end(self) -> list[ChatUpdate]:
        return self.feed("\n")  # The last line needs no line end (CHAT-2).


class ChatComposer:
    """Chunks in, the state after each line out. It never raises."""

    def __init__(self, max_line: int = MAX_LINE) -> None:
        self._reader = ChatReader(max_line)
        self._state: ChatState = {"role": None, "content": "", "context": {}, "sessionState": None}

    def feed(self, chunk: Chunk) -> list[ChatState]:
        return [self._compose(update) for update in self._reader.feed(chunk)]

    def end(self) -> list[ChatState]:
        return [self._compose(update) for update in self._reader.end()]

    def _compose(self, update: ChatUpdate) -> ChatState:
        old = self._state
        self._state = {
            "role": update.role or old["role"],
            "content": concat(old["content"], update.content),
            "context": merge_context(old["context"], update.context),
            "sessionState": old["sessionState"] if update.session_state is None else update.session_state,
        }
        if update.error:
            self._state["error"] = update.error
        return self._state

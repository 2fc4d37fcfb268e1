"""What the rules of all dialects share."""

from partial_stream.events import Event, Problem
from partial_stream.providers.decoding import PLACEHOLDER
from partial_stream.providers.fields import Fields
from partial_stream.values import Json

DONE = "[DONE]"
_NAMES = {str: "a string", int: "a whole number", dict: "an object", list: "an array", bool: "true or false"}


class Unreadable(Exception):
    def __init__(self, clause: str, message: str) -> None:
        self.problem = Problem(clause, message)


class Rules:
    """Each method raises Unreadable, so a later rule may rely on an earlier one."""

    clause = "TRANS-12"

    def __init__(self, source: str | None) -> None:
        self.source = source
        """The dialect that a transcoder made the stream from. It is not blamed for what the model wrote."""
        self.has_usage = False
        self.has_error = False  # In a form that a client will notice.

    def need(self, holds: object, otherwise: str, clause: str | None = None) -> None:
        if not holds:
            raise Unreadable(clause or self.clause, otherwise)

    def needs(self, what: str, fields: Fields, /, **types: type) -> None:
        """These members must be there, with these types."""
        for name, kind in types.items():
            self.need(fields.get(name) is not None, f"{what} lacks {name}")
            self.need(type(fields[name]) is kind, f"the {name} of {what} is not {_NAMES[kind]}")

    def allows(self, what: str, fields: Fields, /, **types: type) -> None:
        """These members must have these types, if they are there."""
        self.needs(
            what, fields, **{name: kind for name, kind in types.items() if fields.get(name) is not None}
        )

    def decoded(self, event: Event) -> None:
        """What the reference makes of the wire event that comes next."""
        if event["type"] == "Usage":
            self.has_usage = bool(event["prompt_tokens"] or event["completion_tokens"])

    def line(self, line: str) -> None:
        """Each line up to the terminal."""

    def event(self, name: str, fields: Fields) -> None:
        """Each event that holds no error."""

    def error(self, name: str, data: str) -> None:
        """The event that does."""

    def done(self, data: str) -> None:
        """The event [DONE]."""

    def end(self, ending: str) -> None:
        """`ending` is the reason of the Stop, or the word Error."""

    def need_a_clear_error(self) -> None:
        self.need(self.has_error, "the error is in a form that the SDK takes for a normal end", "TRANS-4")


class OpenAiRules(Rules):
    """That SDK takes every event for JSON, even one that has no data and that SSE would not send."""

    def __init__(self, source: str | None) -> None:
        super().__init__(source)
        self._is_sent = self._has_data = self._has_id = False

    def line(self, line: str) -> None:
        name, _, value = line.partition(":")
        if name == "data":
            self._is_sent, self._has_data = True, self._has_data or bool(value.strip())
        elif name == "id":
            self._has_id = bool(value.strip())  # It lasts, and then each blank line sends an event.
        elif name in ("event", "retry"):
            self._is_sent |= bool(value.strip())
        elif not line:
            is_read = self._has_data or not (self._is_sent or self._has_id)
            self.need(is_read, "an event has no data, on which the SDK raises", "TRANS-12")
            self._is_sent = self._has_data = False


def check_whole_arguments(text: Json) -> None:
    """TRANS-17."""
    if not text:
        raise Unreadable("TRANS-17", "a complete call has empty text for arguments, not {}")
    if text.strip() == "null":
        raise Unreadable("TRANS-17", "a complete call has null for arguments, not {}")
    if (found := PLACEHOLDER.match(text)) and found.end() < len(text):
        raise Unreadable(
            "TRANS-17", "a placeholder comes before a call's arguments, and the SDK joins the two"
        )

"""What the rules of all dialects share."""

from dataclasses import dataclass

from partial_stream.events import Event
from partial_stream.providers.decoding import PLACEHOLDER
from partial_stream.providers.fields import Fields
from partial_stream.values import Json
from streamcert.dialects import codes
from streamcert.judging.faults import FaultCode

DONE = "[DONE]"
_NAMES = {str: "a string", int: "a whole number", dict: "an object", list: "an array", bool: "true or false"}


@dataclass
class BrokenRule:
    """A rule that a stream breaks."""

    code: FaultCode
    message: str  # about the first time
    member: str = ""  # where the rule is for any member
    count: int = 1


class Unreadable(Exception):
    """The later rules cannot be applied, since they rely on one that is broken."""


class WireRules:
    member_missing = member_type = codes.ILL_FORMED

    def __init__(self, is_translated: bool, is_transcoded: bool) -> None:
        self.is_translated = is_translated  # A transcoder made the stream from another dialect.
        self.is_transcoded = (
            is_transcoded  # A transcoder made it, and is not blamed for what the model wrote.
        )
        self.has_usage = False
        self.has_error = False  # In a form that a client will notice.
        self.broken_rules: dict[tuple[FaultCode, str], BrokenRule] = {}

    def check(self, holds: object, code: FaultCode, otherwise: str, member: str = "") -> None:
        """Records a broken rule, if no later rule relies on it."""
        if not holds:
            self.broken_rules.setdefault((code, member), BrokenRule(code, otherwise, member, 0)).count += 1

    def need(self, holds: object, code: FaultCode, otherwise: str, member: str = "") -> None:
        """Records a broken rule that later rules rely on, and raises Unreadable."""
        if not holds:
            self.check(holds, code, otherwise, member)
            raise Unreadable

    def needs(self, what: str, fields: Fields, /, **types: type) -> None:
        """Checks that these members are present and have these types."""
        for name, kind in types.items():
            self.need(fields.get(name) is not None, self.member_missing, f"{what} lacks {name}", name)
            cause = f"the {name} of {what} is not {_NAMES[kind]}"
            self.need(type(fields[name]) is kind, self.member_type, cause, name)

    def allows(self, what: str, fields: Fields, /, **types: type) -> None:
        """Checks that those of these members that are present have these types."""
        self.needs(
            what, fields, **{name: kind for name, kind in types.items() if fields.get(name) is not None}
        )

    def decoded(self, event: Event) -> None:
        """Receives each stream event that the reference decodes from the next wire event."""
        if event["type"] == "Usage":
            self.has_usage = bool(event["prompt_tokens"] or event["completion_tokens"])

    def line(self, line: str) -> None:
        """Checks a line. It is called for each line up to the terminal event."""

    def event(self, name: str, fields: Fields) -> None:
        """Checks an event that holds no error."""

    def error(self, name: str, data: str) -> None:
        """Checks the event that holds an error."""

    def done(self, data: str) -> None:
        """Checks the event [DONE]."""

    def end(self, ending: str) -> None:
        """Checks the end of the stream. `ending` is the reason of the Stop event, or the word Error."""

    def need_a_clear_error(self) -> None:
        cause = "the error is in a form that the SDK takes for a normal end"
        self.check(self.has_error, codes.ERROR_UNNOTICED, cause)

    def check_whole_arguments(self, text: Json) -> None:
        """Checks the arguments of a complete call (TRANS-17)."""
        self.check(text, codes.EMPTY_ARGUMENTS, "a complete call has empty text for arguments, not {}")
        if text:
            cause = "a complete call has null for arguments, not {}"
            self.check(text.strip() != "null", codes.NULL_ARGUMENTS, cause)
            found = text.strip() != "null" and PLACEHOLDER.match(text)
            cause = "a placeholder comes before a call's arguments, and the SDK joins the two"
            self.check(not found or found.end() == len(text), codes.PLACEHOLDER_JOINED, cause)


class OpenAiRules(WireRules):
    """The openai SDK parses every event as JSON, even an event with no data, which SSE says to drop."""

    def __init__(self, is_translated: bool, is_transcoded: bool) -> None:
        super().__init__(is_translated, is_transcoded)
        self._is_sent = self._has_data = self._has_id = False

    def line(self, line: str) -> None:
        name, _, value = line.partition(":")
        if name == "data":
            self._is_sent, self._has_data = True, self._has_data or bool(value.strip())
        elif name == "id":
            self._has_id = bool(value.strip())  # The SDK keeps an id, so each later blank line is an event.
        elif name in ("event", "retry"):
            self._is_sent |= bool(value.strip())
        elif not line:
            is_read = self._has_data or not (self._is_sent or self._has_id)
            self.check(is_read, codes.EVENT_WITHOUT_DATA, "an event has no data, on which the SDK raises")
            self._is_sent = self._has_data = False

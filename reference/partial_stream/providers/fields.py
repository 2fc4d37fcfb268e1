"""Reads the members of a wire event by type, and raises what is wrong with the stream (EVENT-13)."""

from typing import TypeAlias, TypeVar

from partial_stream.events import is_count
from partial_stream.lines import LimitError
from partial_stream.loading import load_json
from partial_stream.values import Json, compact

Fields: TypeAlias = dict[str, Json]
_T = TypeVar("_T", str, bool, Fields, list[Json])
_TYPE_NAMES = {str: "a string", bool: "true or false", dict: "an object", list: "an array"}
_MESSAGES = ("message", "detail", "msg", "error_msg", "error_message", "status_msg")
_CONTENT = ("type", "choices", "candidates")  # An event with one of these is more than a bare message.


class BrokenStream(Exception):
    """The input is not a well-formed stream of its dialect."""

    def __init__(self, message: str, clause: str = "EVENT-13") -> None:
        super().__init__(message)
        self.clause = clause


class ProviderError(Exception):
    """The provider's own error, in a well-formed stream."""

    def __init__(self, error: Json) -> None:
        super().__init__(_message(error) or f"the provider sent the error {compact(error)}")


def _message(error: Json) -> str:
    if isinstance(error, dict):
        return next(filter(None, (_message(error.get(name)) for name in (*_MESSAGES, "error", "errors"))), "")
    if isinstance(error, list) and error:
        return _message(error[0])
    return error if isinstance(error, str) else ""


def member(fields: Fields, name: str, kind: type[_T]) -> _T:
    """A member of a known type; the empty value of that type if it is null or absent."""
    value = fields.get(name)
    if value is None:
        return kind()
    if not isinstance(value, kind):
        raise BrokenStream(f"{name} is not {_TYPE_NAMES[kind]}")
    return value


def objects(fields: Fields, name: str) -> list[Fields]:
    values = member(fields, name, list)
    if not all(isinstance(value, dict) for value in values):
        raise BrokenStream(f"{name} is not an array of objects")
    return values


def count(fields: Fields, name: str) -> int | None:
    value = fields.get(name)
    if value is not None and not is_count(value):
        raise BrokenStream(f"{name} is not a whole number from 0")
    return None if value is None else int(value)


def counts(fields: Fields, *names: str) -> dict[str, int]:
    """Those of the named counts that are present."""
    return {name: value for name in names if (value := count(fields, name)) is not None}


def load_object(text: str) -> Fields:
    try:
        value = load_json(text)
    except LimitError:
        raise
    except ValueError as error:
        is_several = "Extra data" in str(error) and "}\n" in text
        cause = "it is several events, with no blank line between them" if is_several else error
        raise BrokenStream(f"the data {text[:60]!r} is not JSON: {cause}") from None
    if not isinstance(value, dict):
        raise BrokenStream(f"the data {text[:60]!r} is not a JSON object")
    return value


def object_in(text: str) -> Fields:
    """Empty if it is not the JSON of an object."""
    try:
        return load_object(text)
    except (BrokenStream, LimitError):
        return {}


def value_at(value: Json, *names: str) -> Json:
    """A member of a member, whose types are not held against the stream. None if there is none."""
    for name in names:
        value = value.get(name) if isinstance(value, dict) else None
    return value


def present(fields: Fields, *names: str) -> Fields:
    """Those of the named members that are not empty."""
    return {name: fields[name] for name in names if fields.get(name)}


def raise_any_error(event: Fields) -> None:
    """EVENT-19: the shapes that an error takes, whatever the dialect."""
    if event.get("error") or event.get("errors") or "error" in (event.get("type"), event.get("object")):
        raise ProviderError(event.get("error") or event)
    if all(event.get(name) is None for name in _CONTENT):
        for name, value in event.items():
            if name.endswith("Exception"):
                raise ProviderError(value)
            is_status = name in ("status", "code") and is_count(value) and value >= 400
            if is_status or (name in _MESSAGES and value and not isinstance(value, dict)):
                raise ProviderError(event)


def error_in(text: str) -> ProviderError:
    """Of text that is known to tell of an error, and may or may not be JSON."""
    try:
        return ProviderError(load_json(text))
    except ValueError:
        return ProviderError(text.strip())


def too_early(missing: str) -> BrokenStream:
    return BrokenStream(f"it ends before {missing}", "EVENT-12")

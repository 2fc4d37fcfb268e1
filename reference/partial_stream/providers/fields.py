"""Reads the members of a wire event by type, and raises what is wrong with the stream (EVENT-13)."""

from typing import TypeAlias, TypeVar

from partial_stream.events import is_count
from partial_stream.lines import LimitError
from partial_stream.loading import load_json
from partial_stream.values import Json, compact

Fields: TypeAlias = dict[str, Json]
_T = TypeVar("_T", str, bool, Fields, list[Json])
_TYPE_NAMES = {str: "a string", bool: "true or false", dict: "an object", list: "an array"}


class BrokenStream(Exception):
    """The input is not a well-formed stream of its dialect."""

    def __init__(self, message: str, clause: str = "EVENT-13") -> None:
        super().__init__(message)
        self.clause = clause


class ProviderError(Exception):
    """The provider's own error, in a well-formed stream."""

    def __init__(self, error: Json) -> None:
        message = error.get("message") if isinstance(error, dict) else error
        has_message = message and isinstance(message, str)
        super().__init__(message if has_message else f"the provider sent the error {compact(error)}")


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
        raise BrokenStream(f"the data {text[:60]!r} is not JSON: {error}") from None
    if not isinstance(value, dict):
        raise BrokenStream(f"the data {text[:60]!r} is not a JSON object")
    return value


def raise_any_error(fields: Fields) -> None:
    if fields.get("error") not in (None, "", False):
        raise ProviderError(fields["error"])


def too_early(missing: str) -> BrokenStream:
    return BrokenStream(f"it ends before {missing}", "EVENT-12")

"""Validation with the JSON Schemas in spec/schemas."""

import json
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple, cast

from partial_stream.changes import Place, pointer
from partial_stream.values import Json
from streamcert.common.resources import ROOT


class Violation(NamedTuple):
    place: Place
    cause: str
    missing: str | None = None  # the name of the required member, if that is what is wrong

    def __str__(self) -> str:
        return f"at {pointer(self.place)}: {self.cause}" if self.place else self.cause


_NAMES: dict[str, Sequence[str]] = {}


def define_names(format: str, names: Sequence[str]) -> None:
    """Lists the values that a string with this `format` may have, such as the names of the suites."""
    _NAMES[format] = names


def violations(name: str, value: Json) -> list[Violation]:
    """Returns the ways in which a value fails a schema, such as `envelope.json` or
    `protocol.json#/$defs/hello`.
    """
    from jsonschema.exceptions import best_match

    found: list[Violation] = []
    for error in _validator(name).iter_errors(value):
        best, missing = best_match([error]), None
        place = tuple(best.absolute_path)
        if best.validator == "required":  # jsonschema gives one error for each missing member, in order.
            absent = [each for each in cast(list[str], best.validator_value) if each not in best.instance]
            named = {each.missing for each in found if each.place == place}
            missing = next((each for each in absent if each not in named), absent[0])
        # The message begins with the whole value, which may be huge, and ends with the cause.
        cause = best.message if len(best.message) <= 200 else f"{best.message[:60]} … {best.message[-120:]}"
        if best.validator == "format":
            cause = f"{best.instance!r:.60} is not one of {list(_NAMES[str(best.validator_value)])}"
        found.append(Violation(place, cause, missing))
    return found


def violation(name: str, value: Json) -> Violation | None:
    return next(iter(violations(name, value)), None)


@cache
def _validator(name: str) -> Any:
    # Imported here, since it takes longer to load than some commands take to run.
    from jsonschema import Draft202012Validator, FormatChecker
    from referencing import Registry, Resource

    files = (ROOT / "spec" / "schemas").glob("*.json")
    resources = [(file.name, Resource.from_contents(json.loads(file.read_bytes()))) for file in files]
    formats = FormatChecker(())
    for format, names in _NAMES.items():
        formats.checks(format)(names.__contains__)
    registry = Registry().with_resources(resources)
    return Draft202012Validator({"$ref": name}, registry=registry, format_checker=formats)

"""Validation with the JSON Schemas in spec/schemas."""

import json
from functools import cache
from typing import Any, NamedTuple

from partial_stream.changes import Place, pointer
from partial_stream.values import Json
from streamcert.common.resources import ROOT


class Violation(NamedTuple):
    place: Place
    cause: str

    def __str__(self) -> str:
        return f"at {pointer(self.place)}: {self.cause}" if self.place else self.cause


def violations(name: str, value: Json) -> list[Violation]:
    """How a value fails a schema, such as `envelope.json` or `protocol.json#/$defs/hello`."""
    from jsonschema.exceptions import best_match

    found = []
    for error in _validator(name).iter_errors(value):
        best = best_match([error])
        # The message begins with the whole value, which may be huge, and ends with the cause.
        cause = best.message if len(best.message) <= 200 else f"{best.message[:60]} … {best.message[-120:]}"
        found.append(Violation(tuple(best.absolute_path), cause))
    return found


def violation(name: str, value: Json) -> Violation | None:
    return next(iter(violations(name, value)), None)


@cache
def _validator(name: str) -> Any:
    # Imported here, since it takes longer to load than some commands take to run.
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    files = (ROOT / "spec" / "schemas").glob("*.json")
    resources = [(file.name, Resource.from_contents(json.loads(file.read_bytes()))) for file in files]
    return Draft202012Validator({"$ref": name}, registry=Registry().with_resources(resources))

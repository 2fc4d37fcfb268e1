"""An entity's JSON Schema: validation (ERR-6, ERR-9) and zero values (VIEW-5).

Imported only when a schema is given, since jsonschema is slow to load.
"""

import json
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from jsonschema import Draft202012Validator, SchemaError
from jsonschema.exceptions import best_match
from referencing import Registry
from referencing.exceptions import Unresolvable
from referencing.jsonschema import DRAFT202012

from partial_stream.changes import NOTHING, pointer
from partial_stream.options import OptionError
from partial_stream.values import Json

_ZEROS: dict[str, Any] = {
    "string": str,
    "number": int,
    "integer": int,
    "boolean": bool,
    "array": list,
    "object": dict,
    "null": type(None),
}


class Schema:
    def __init__(self, schema: Json) -> None:
        _check(schema)
        resource = DRAFT202012.create_resource(schema)
        nowhere: Registry[Json] = Registry()  # the default registry would fetch
        self._root = (schema, nowhere.resolver_with_root(resource))
        self._validator = Draft202012Validator(schema, registry=nowhere)
        _check_references(*self._root, seen=set())

    def failure(self, entity: Json) -> str | None:
        """Why the entity fails the schema, if it does."""
        try:
            error = best_match(self._validator.iter_errors(entity))
        except (RecursionError, OverflowError, Unresolvable, re.error) as cause:
            return f"the entity cannot be checked against the schema: {cause}"[:300]
        if error is None:
            return None
        return f"at {pointer(tuple(error.absolute_path)) or 'the root'}: {error.message}"[:300]

    def zero(self, place: Sequence[str | int]) -> Json:
        """A pending key's zero value, or NOTHING unless the schema gives its place exactly one type."""
        schemas = list(_with_references(*self._root))
        for token in place:
            schemas = [
                found
                for schema, resolver in schemas
                for found in _with_references(_inner(schema, token), resolver)
            ]
        types: Json = next((schema["type"] for schema, _ in schemas if "type" in schema), [])
        if isinstance(types, str):
            return _ZEROS[types]()
        return _ZEROS[types[0]]() if len(types) == 1 else NOTHING


def load_schema(schema: Json) -> Schema:
    """Checking a schema costs far more than most streams do, so each is checked once."""
    try:
        return _load(json.dumps(schema, allow_nan=False))
    except OptionError:
        raise
    except (TypeError, ValueError, RecursionError, OverflowError) as error:
        raise OptionError(f"schema cannot be read: {error}") from None


@lru_cache(maxsize=256)
def _load(text: str) -> Schema:
    return Schema(json.loads(text))


def _check(schema: Json) -> None:
    try:
        Draft202012Validator.check_schema(schema)
    except SchemaError as error:
        raise OptionError(f"schema is not a JSON Schema at {error.json_path}: {error.message}") from None


def _check_references(schema: Json, resolver: Any, seen: set[int]) -> None:
    """A `$ref` may point anywhere in the document, even where no schema was looked for."""
    if not isinstance(schema, dict) or id(schema) in seen:
        return
    seen.add(id(schema))
    resource = DRAFT202012.create_resource(schema)
    resolver = resolver.in_subresource(resource)
    for inner in resource.subresources():
        _check_references(inner.contents, resolver, seen)
    for reference in filter(None, map(schema.get, ("$ref", "$dynamicRef"))):
        try:
            resolved = resolver.lookup(reference)
        except Unresolvable:
            raise OptionError(
                f"schema's $ref {reference!r} is not in the schema, and is never fetched"
            ) from None
        if id(resolved.contents) not in seen:
            _check(resolved.contents)
            _check_references(resolved.contents, resolved.resolver, seen)


def _inner(schema: dict[str, Json], token: str | int) -> Json:
    if isinstance(token, str):
        return schema.get("properties", {}).get(token)
    return schema.get("items") if token >= len(schema.get("prefixItems", ())) else None


def _with_references(schema: Json, resolver: Any) -> Iterator[tuple[dict[str, Json], Any]]:
    """A schema, then the one that it refers to, and so on."""
    seen = set()
    while isinstance(schema, dict) and id(schema) not in seen:
        seen.add(id(schema))
        resolver = resolver.in_subresource(DRAFT202012.create_resource(schema))
        yield schema, resolver
        if "$ref" not in schema:
            return
        resolved = resolver.lookup(schema["$ref"])
        schema, resolver = resolved.contents, resolved.resolver

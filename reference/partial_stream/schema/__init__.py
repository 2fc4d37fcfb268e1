"""An entity's JSON Schema: validation (ERR-6, ERR-9) and zero values (VIEW-5).

Imported only when a schema is given, since jsonschema is slow to load.
"""

import json
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from jsonschema import Draft202012Validator, FormatChecker, SchemaError
from referencing import Registry
from referencing.exceptions import Unresolvable
from referencing.jsonschema import DRAFT202012

from partial_stream.changes import NOTHING, pointer
from partial_stream.errors import OptionError
from partial_stream.schema.validation import Prepared, TooCostly, Validator, first_error, size, spelling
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
        """The schema becomes its own: it is changed and kept."""
        _check(schema)
        nowhere: Registry[Json] = Registry()  # the default registry would fetch
        self._root = schema
        self._prepared = Prepared(size(schema))
        self._prepare(schema, nowhere.resolver_with_root(DRAFT202012.create_resource(schema)))
        self._validator = Validator(schema, registry=nowhere)

    def failure(self, entity: Json) -> str | None:
        """Why the entity fails the schema, if it does."""
        try:
            error = first_error(self._validator, self._prepared, entity)
        except (RecursionError, OverflowError, Unresolvable, TooCostly) as cause:
            return f"the entity cannot be checked against the schema: {cause}"[:300]
        return error and f"at {pointer(tuple(error[1]))[:100] or 'the root'}: {error[0]}"

    def zero(self, place: Sequence[str | int]) -> Json:
        """A pending key's zero value, or NOTHING unless the schema gives its place exactly one type."""
        schemas = self._with_references([self._root])
        for token in place:
            if not (schemas := self._with_references([_inner(schema, token) for schema in schemas])):
                return NOTHING
        types: Json = next((schema["type"] for schema in schemas if "type" in schema), [])
        if isinstance(types, str):
            return _ZEROS[types]()
        return _ZEROS[types[0]]() if len(types) == 1 else NOTHING

    def _with_references(self, schemas: list[Json]) -> list[dict[str, Json]]:
        """Each schema, then the one that it refers to, and so on; none twice."""
        found = {}
        for schema in schemas:
            while isinstance(schema, dict) and id(schema) not in found:
                found[id(schema)] = schema
                schema = self._prepared.targets[id(schema)].contents if "$ref" in schema else None
        return list(found.values())

    def _prepare(self, root: Json, root_resolver: Any) -> None:
        """Visit every schema. A `$ref` may point anywhere in the document, even where none was looked for."""
        seen: set[int] = set()
        found = list(_subschemas(root, root_resolver, seen))
        for schema, resolver in found:
            self._prepare_keywords(schema)
            for name in filter(schema.__contains__, ("$dynamicRef", "$ref")):
                try:
                    target = resolver.lookup(schema[name])
                except (Unresolvable, ValueError, TypeError):
                    raise OptionError(
                        f"schema's $ref {schema[name]!r} is not in the schema, and is never fetched"
                    ) from None
                if name == "$ref":
                    self._prepared.targets[id(schema)] = target
                if id(target.contents) not in seen:
                    _check(target.contents)
                    found += _subschemas(target.contents, target.resolver, seen)

    def _prepare_keywords(self, schema: dict[str, Json]) -> None:
        prepared = self._prepared
        prepared.is_dynamic |= "$dynamicRef" in schema
        if "enum" in schema:
            prepared.enums[id(schema["enum"])] = set(map(spelling, schema["enum"]))
        for pattern in [*schema.get("patternProperties", ()), schema.get("pattern")]:
            if pattern is None or pattern in prepared.searches:
                continue
            from partial_stream.schema.patterns import compile_pattern  # most schemas have none

            try:
                prepared.searches[pattern] = compile_pattern(pattern)
            except (ValueError, OverflowError) as error:
                raise OptionError(f"schema's pattern {pattern[:200]!r} cannot be run: {error}") from None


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
        Draft202012Validator.check_schema(schema, FormatChecker(()))  # by default it has `re` judge patterns
    except SchemaError as error:
        raise OptionError(f"schema is not a JSON Schema at {error.json_path}: {error.message}") from None


def _subschemas(schema: Json, resolver: Any, seen: set[int]) -> Iterator[tuple[dict[str, Json], Any]]:
    """A schema and all that are inside it, each with its resolver."""
    if isinstance(schema, dict) and id(schema) not in seen:
        seen.add(id(schema))
        schema.pop("$schema", None)  # it would have jsonschema change to a validator of its own
        yield schema, resolver
        for inner in DRAFT202012.subresources_of(schema):
            yield from _subschemas(inner, resolver.in_subresource(DRAFT202012.create_resource(inner)), seen)


def _inner(schema: dict[str, Json], token: str | int) -> Json:
    if isinstance(token, str):
        return schema.get("properties", {}).get(token)
    return schema.get("items") if token >= len(schema.get("prefixItems", ())) else None

"""How each language spells the parts of a call."""

import json
import re
from collections.abc import Mapping

from partial_stream.values import Json
from streamcert.cases.chunks import text_if_whole

_JAVASCRIPT_NAME = re.compile(r"npm:.*|.*\.[cm]?[jt]s(:[^/]*)?", re.S)


class Expression(str):
    """Source code, which is written into a call as it is, and not as a string literal."""

    def __repr__(self) -> str:
        return str.__str__(self)


class Python:
    has_keywords = True
    sources: tuple[str, ...] = ("sync", "async")
    ignore = Expression("lambda *_: show()")
    loads = "json.loads(result)"
    assign = "setattr(parser, {name!r}, {value})"
    # Schemas that accept anything, for code that requires one: a JSON Schema, a predicate and a model.
    any_schemas: tuple[Json, ...] = (
        {},
        Expression("lambda *_: True"),
        Expression("__import__('pydantic').RootModel[object]"),
    )
    # Schemas of other kinds than JSON Schema. The sample of the probes fits only the first of each pair.
    other_schemas: tuple[tuple[Json, Json], ...] = (
        (Expression("lambda *_: True"), Expression("lambda *_: False")),
        (Expression("lambda value, *_: value"), Expression("lambda *_: int('')")),
        (
            Expression("__import__('pydantic').RootModel[object]"),
            Expression("__import__('pydantic').RootModel[int]"),
        ),
        (Expression("{'b': str}"), Expression("{'b': int}")),
        (Expression("dict"), Expression("int")),
    )

    def literal(self, value: Json) -> str:
        return repr(value)

    def record(self, fields: Mapping[str, Json]) -> Expression:
        return Expression(repr(dict(fields)))

    def construct(self, callee: str) -> str:
        return callee

    def tagging(self, number: int) -> Expression:
        return Expression(f"lambda item=None, *_: show({{'callback': {number}, 'item': item}})")

    def members(self, name: str) -> list[str]:
        """The ways to take a member of a result."""
        return [f"result[{name!r}]", *([f"result.{name}"] if name.isidentifier() else [])]


class JavaScript(Python):
    has_keywords = False
    sources = ("async", "stream", "sync")
    ignore = Expression("() => {}")
    loads = "JSON.parse(result)"
    assign = "parser.{name} = {value}"
    any_schemas = (
        Expression(
            "Object.assign(() => true, { parse: (x) => x, safeParse: (data) => ({ success: true, data }) })"
        ),
        {},
    )
    other_schemas = (
        (
            any_schemas[0],
            Expression(
                "Object.assign(() => false, "
                "{ parse: () => JSON.parse(''), safeParse: () => ({ success: false, error: Error('no') }) })"
            ),
        ),
        (Expression("(value) => value"), Expression("() => JSON.parse('')")),
        (
            Expression("() => undefined"),
            Expression("() => 'no'"),
        ),  # it returns the complaint, if there is one
    )

    def literal(self, value: Json) -> str:
        if isinstance(value, Expression):
            return value
        if isinstance(value, bytes) and isinstance(text := text_if_whole(value), str):
            return f"new TextEncoder().encode({self.literal(text)})"
        if isinstance(value, bytes):
            return f"Uint8Array.of({', '.join(f'0x{byte:02x}' for byte in value)})"
        text = json.dumps(value, ensure_ascii=False)
        text = text if text.isprintable() else json.dumps(value)
        # In a literal, this key would set the prototype.
        return f"JSON.parse({json.dumps(text)})" if '"__proto__":' in text else text

    def record(self, fields: Mapping[str, Json]) -> Expression:
        members = [
            f"{k if k.isidentifier() else json.dumps(k)}: {self.literal(v)}" for k, v in fields.items()
        ]
        return Expression(f"{{ {', '.join(members)} }}" if members else "{}")

    def construct(self, callee: str) -> str:
        return f"new {callee}"

    def tagging(self, number: int) -> Expression:
        return Expression(f"(item) => show({{ callback: {number}, item }})")

    def members(self, name: str) -> list[str]:
        return [f"result.{name}" if name.isidentifier() else f"result[{json.dumps(name)}]"]


Language = Python
PYTHON, JAVASCRIPT = Python(), JavaScript()


def language_of(name: str) -> Language:
    return JAVASCRIPT if _JAVASCRIPT_NAME.fullmatch(name) else PYTHON

"""jsonschema's validator, at a cost that keeps in proportion to the entity and the schema.

The keywords here replace those that would run Python's `re`, overflow, or take quadratic or exponential time.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice
from typing import TYPE_CHECKING, Any

from jsonschema import Draft202012Validator, ValidationError, validators
from jsonschema.exceptions import best_match
from referencing.jsonschema import DRAFT202012

from partial_stream.values import Json

if TYPE_CHECKING:
    from partial_stream.schema.patterns import Search

STEPS_A_PAIR = 10  # keywords applied, for each value of the entity and each of the schema
MATCH_SECONDS = 0.25  # for all the patterns of one entity, and then more for each text and each character
_SECONDS_A_TEXT, _SECONDS_A_CHARACTER = 1e-4, 2e-6

Errors = Iterable[ValidationError]
Keyword = Callable[[Any, Json, Json, Json], Errors]  # of a validator, its value, the instance and the schema


class TooCostly(Exception):
    """Checking an entity passes a limit."""


@dataclass
class Prepared:
    """What is worked out once for a schema."""

    size: int
    searches: "dict[str, Search]" = field(default_factory=dict)
    enums: dict[int, set[str]] = field(default_factory=dict)  # by the id of the list
    targets: dict[int, Any] = field(default_factory=dict)  # of each `$ref`, by the id of its schema
    is_dynamic: bool = False  # with a `$dynamicRef`, a result depends on the way that led to it


@dataclass
class _Check:
    """The checking of one entity."""

    prepared: Prepared
    entity: Json
    steps: int = 0
    most_steps: int = 0
    seconds: float = MATCH_SECONDS
    referred: dict[tuple[int, int], tuple[str, list[str | int]] | None] = field(default_factory=dict)

    def step(self) -> None:
        self.steps += 1
        if self.steps > 1000:  # few entities get so far, and need to be measured
            self.most_steps = self.most_steps or STEPS_A_PAIR * size(self.entity) * self.prepared.size
            if self.steps > self.most_steps:
                raise TooCostly(f"it takes more than the limit of {self.steps - 1:,} steps")

    def matches(self, pattern: str, text: str) -> bool:
        self.seconds += _SECONDS_A_TEXT + _SECONDS_A_CHARACTER * len(text)
        started = time.thread_time()
        try:
            return bool(self.prepared.searches[pattern](text, self.seconds))
        except (TimeoutError, MemoryError):
            raise TooCostly(f"the pattern {pattern!r} backtracks past its limit of time") from None
        finally:
            self.seconds -= time.thread_time() - started


_CHECK: ContextVar[_Check] = ContextVar("check")  # jsonschema passes nothing of ours to a keyword


def first_error(validator: Any, prepared: Prepared, entity: Json) -> tuple[str, list[str | int]] | None:
    """A message and its place. Raises TooCostly."""
    token = _CHECK.set(_Check(prepared, entity))
    try:
        return _described(next(validator.iter_errors(entity), None))
    finally:
        _CHECK.reset(token)


def size(value: Json) -> int:
    """How many values it has, at every depth."""
    values = [value]
    for each in values:
        if isinstance(each, dict | list):
            values += each.values() if isinstance(each, dict) else each
    return len(values)


def spelling(value: Json) -> str:
    """Text that is equal just where the values are equal as JSON."""
    if isinstance(value, dict):
        return f"{{{','.join([f'{key!r}:{spelling(value[key])}' for key in sorted(value)])}}}"
    if isinstance(value, list):
        return f"[{','.join(map(spelling, value))}]"
    return repr(int(value) if isinstance(value, float) and value.is_integer() else value)


def _described(error: ValidationError | None) -> tuple[str, list[str | int]] | None:
    if error is None:
        return None
    best: Any = best_match([error])
    # A message begins with the whole instance, and ends with what is wrong with it.
    message = best.message if len(best.message) <= 200 else f"{best.message[:90]} … {best.message[-100:]}"
    return message, list(best.absolute_path)


def _reference(validator: Any, reference: str, instance: Json, schema: Json) -> Errors:
    """Each value meets each target once, or a union of recursive schemas would double at each level."""
    check = _CHECK.get()
    is_dynamic = check.prepared.is_dynamic
    resolved = validator._resolver.lookup(reference) if is_dynamic else check.prepared.targets[id(schema)]
    key = (id(resolved.contents), id(instance))
    if key not in check.referred or is_dynamic:
        errors = validator.descend(instance, resolved.contents, resolver=resolved.resolver)
        check.referred[key] = _described(next(errors, None))
    if found := check.referred[key]:
        yield ValidationError(found[0], path=found[1])


def _enum(validator: Any, allowed: list[Json], instance: Json, schema: Json) -> Errors:
    if spelling(instance) not in _CHECK.get().prepared.enums[id(allowed)]:
        yield ValidationError(f"{instance!r} is not one of {allowed[:10]!r}{' …' * (len(allowed) > 10)}")


def _unique_items(validator: Any, is_asked: bool, instance: Json, schema: Json) -> Errors:
    if is_asked and isinstance(instance, list) and len(set(map(spelling, instance))) < len(instance):
        yield ValidationError(f"{instance!r} has non-unique elements")


def _multiple_of(validator: Any, factor: float, instance: Json, schema: Json) -> Errors:
    """In decimal: as doubles, 19.99 is no multiple of 0.01, and a long integer overflows."""
    if type(instance) in (int, float) and Fraction(repr(instance)) % Fraction(repr(factor)):
        yield ValidationError(f"{instance!r} is not a multiple of {factor}")


def _pattern(validator: Any, pattern: str, instance: Json, schema: Json) -> Errors:
    if isinstance(instance, str) and not _CHECK.get().matches(pattern, instance):
        yield ValidationError(f"{instance!r} does not match {pattern!r}")


def _pattern_properties(validator: Any, by_pattern: Json, instance: Json, schema: Json) -> Errors:
    for key in instance if isinstance(instance, dict) else ():
        for pattern, inner in by_pattern.items():
            if _CHECK.get().matches(pattern, key):
                yield from validator.descend(instance[key], inner, path=key)


def _additional_properties(validator: Any, inner: Json, instance: Json, schema: Json) -> Errors:
    if not isinstance(instance, dict):
        return ()
    return _apply(validator, inner, instance, (key for key in instance if not _is_named(key, schema)))


def _unevaluated_properties(validator: Any, inner: Json, instance: Json, schema: Json) -> Errors:
    if not isinstance(instance, dict):
        return ()
    left = list(instance)
    for each, _ in _in_place(validator, instance, schema, set()):
        if "additionalProperties" in each or ("unevaluatedProperties" in each and each is not schema):
            return ()
        left = [key for key in left if not _is_named(key, each)]
    return _apply(validator, inner, instance, left)


def _unevaluated_items(validator: Any, inner: Json, instance: Json, schema: Json) -> Errors:
    if not isinstance(instance, list):
        return ()
    left = list(range(len(instance)))
    for each, its_validator in _in_place(validator, instance, schema, set()):
        if "items" in each or ("unevaluatedItems" in each and each is not schema):
            return ()
        left = [at for at in left if at >= len(each.get("prefixItems", ()))]
        if "contains" in each:
            left = [at for at in left if not _passes(its_validator, instance[at], each["contains"])]
    return _apply(validator, inner, instance, left)


def _is_named(key: str, schema: Json) -> bool:
    patterns = schema.get("patternProperties", ())
    return key in schema.get("properties", ()) or any(_CHECK.get().matches(each, key) for each in patterns)


def _apply(validator: Any, schema: Json, container: Json, slots: Iterable[str | int]) -> Errors:
    for slot in slots:
        if schema is False:
            yield ValidationError(
                f"the {'key' if isinstance(slot, str) else 'index'} {slot!r} is not allowed"
            )
        else:
            yield from validator.descend(container[slot], schema, path=slot)


def _passes(validator: Any, instance: Json, schema: Json) -> bool:
    return next(validator.descend(instance, schema), None) is None


def _in_place(validator: Any, instance: Json, schema: Json, seen: set[int]) -> Iterator[tuple[Json, Any]]:
    """A schema, and each in it that applies to the same instance and must hold or does, with validators."""
    if not isinstance(schema, dict) or id(schema) in seen:
        return
    seen.add(id(schema))
    yield schema, validator
    inner = [*schema.get("allOf", ())]
    inner += [each for key, each in schema.get("dependentSchemas", {}).items() if _has(instance, key)]
    for each in [*schema.get("anyOf", ()), *schema.get("oneOf", ())]:
        inner += [each] if _passes(validator, instance, each) else []
    if "if" in schema:
        holds = _passes(validator, instance, schema["if"])
        inner += [schema["if"], schema.get("then", True)] if holds else [schema.get("else", True)]
    resolver = validator._resolver
    scoped = [(each, resolver.in_subresource(DRAFT202012.create_resource(each))) for each in inner]
    targets = [resolver.lookup(schema[name]) for name in ("$ref", "$dynamicRef") if name in schema]
    for each, its_resolver in scoped + [(target.contents, target.resolver) for target in targets]:
        yield from _in_place(validator.evolve(_resolver=its_resolver), instance, each, seen)


def _has(instance: Json, key: str) -> bool:
    return isinstance(instance, dict) and key in instance


def _counted(keyword: Keyword) -> Keyword:
    def counted(validator: Any, value: Json, instance: Json, schema: Json) -> Errors:
        _CHECK.get().step()
        return islice(keyword(validator, value, instance, schema), 1)  # `anyOf` keeps all that it is given

    return counted


_KEYWORDS: dict[str, Any] = {
    **Draft202012Validator.VALIDATORS,
    "$ref": _reference,
    "enum": _enum,
    "uniqueItems": _unique_items,
    "multipleOf": _multiple_of,
    "pattern": _pattern,
    "patternProperties": _pattern_properties,
    "additionalProperties": _additional_properties,
    "unevaluatedProperties": _unevaluated_properties,
    "unevaluatedItems": _unevaluated_items,
}
Validator: Any = validators.extend(  # type: ignore[no-untyped-call]
    Draft202012Validator, {name: _counted(keyword) for name, keyword in _KEYWORDS.items()}
)

"""The values that a parser's options may have."""

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, NamedTuple

from partial_stream.errors import OptionError as OptionError
from partial_stream.values import Json

if TYPE_CHECKING:
    from partial_stream.schema import Schema

MODES = ("REALTIME", "PROGRESSIVE", "ONE-BY-ONE", "ALL-TOGETHER", "BATCH")
VIEW_MODES = ("REALTIME", "PROGRESSIVE")
DEFERRED_MODES = ("ALL-TOGETHER", "BATCH")

# The default comes first.
CHOICES = {
    "numbers": ("prefix", "hold"),
    "literals": ("first-letter", "zero", "hold"),
    "pending": ("zero", "omit", "blank", "null"),
    "containers": ("open", "hold"),
    "empty": ("skip", "emit"),
}
DEFAULT_CHOICES = {name: values[0] for name, values in CHOICES.items()}


class Options(NamedTuple):
    mode: str
    entity: str | None
    path: str
    schema: "Schema | None"
    delta: str
    input: str
    choices: Mapping[str, str]  # all of them


def read_options(
    mode: str = "REALTIME",
    entity: str | None = None,
    path: str = "",
    schema: Json = None,
    delta: str = "none",
    input: str = "json",
    choices: Mapping[str, str] | None = None,
) -> Options:
    """Raises OptionError for a bad one. `path` is checked later, where it is taken apart."""
    if mode not in MODES or delta != "none" or input != "json":  # a parser may be made for each of many texts
        check_option("mode", mode, MODES)
        check_option("delta", delta, ("none", "patch", "only"))
        check_option("input", input, ("json", "text"))
    if entity is not None and not isinstance(entity, str):
        raise OptionError(f"entity must be a string, not {entity!r}")
    if schema is not None:
        from partial_stream.schema import load_schema  # slow to load

        schema = load_schema(schema)
    return Options(mode, entity, path, schema, delta, input, with_defaults(choices))


def check_option(name: str, value: object, allowed: Collection[str]) -> None:
    if not isinstance(value, str) or value not in allowed:
        raise OptionError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")


def with_defaults(choices: Mapping[str, str] | None) -> Mapping[str, str]:
    if not choices or choices == DEFAULT_CHOICES:
        return DEFAULT_CHOICES
    if not isinstance(choices, (dict, Mapping)):
        raise OptionError(f"choices must be a mapping, not {choices!r}")
    for name, value in choices.items():
        if value not in CHOICES.get(name, ()):
            check_option("a choice", name, CHOICES)
            check_option(f"the choice {name}", value, CHOICES[name])
    return {**DEFAULT_CHOICES, **choices}

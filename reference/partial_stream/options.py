"""The values that a parser's options may have."""

from collections.abc import Collection, Mapping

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


class OptionError(ValueError):
    """An option has a value that the specification does not allow."""


def check_option(name: str, value: object, allowed: Collection[str]) -> None:
    if not isinstance(value, str) or value not in allowed:
        raise OptionError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")


def with_defaults(choices: Mapping[str, str] | None) -> Mapping[str, str]:
    if not choices or choices == DEFAULT_CHOICES:
        return DEFAULT_CHOICES
    if not isinstance(choices, Mapping):
        raise OptionError(f"choices must be a mapping, not {choices!r}")
    for name, value in choices.items():
        check_option("a choice", name, CHOICES)
        check_option(f"the choice {name}", value, CHOICES[name])
    return {**DEFAULT_CHOICES, **choices}

"""The flags that describe a target. The command line, the configuration file and pytest all read these."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from itertools import starmap
from pathlib import Path
from typing import Any, ClassVar

import click

from partial_stream.options import MODES, with_defaults
from streamcert.cases.case import EXTRAS, FEATURES, mode_name
from streamcert.dialects import DIALECTS

_HEADER = re.compile(r"([\w!#$%&'*+.^`|~-]+):[ \t]*([ -~]*)", re.ASCII)


class Group(Enum):
    """The headings of `--help`, in order."""

    TARGET = "What to test (name one)"
    SELECTION = "Which cases"
    VERDICT = "What passes"
    REPORTS = "Reports"
    CODE = "For --function and --module"
    SERVERS = "For --url and --gateway"
    CLAIMS = "What it supports"
    OTHER = "Other options"


class Seconds(click.FloatRange):
    def __init__(self) -> None:
        super().__init__(0, 86400, min_open=True)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if math.isnan(seconds := super().convert(value, param, ctx)):  # NaN passes every comparison.
            self.fail("nan is not a number of seconds", param, ctx)
        return seconds


@dataclass(frozen=True)
class Flag:
    """A flag with one value. A flag with no `metavar` is a switch."""

    name: str  # on the command line and in the configuration file
    field: str  # of the target's record, and the keyword in pytest
    metavar: str
    help: str
    group: Group
    type: "click.ParamType[Any]" = click.STRING
    is_secret: bool = False  # It is left out of reports.

    is_repeated: ClassVar[bool] = False

    def read(self, value: Any) -> Any:
        """Returns the typed value, given text or a value from TOML or Python. Raises ValueError."""
        if not isinstance(value, str | int | float | Path) or "\0" in str(value):
            raise ValueError("it must be text, a number, or true or false")
        if self.metavar and isinstance(value, bool):
            raise ValueError(f"it takes {self.metavar}, not true or false")
        try:
            return (self.type if self.metavar else click.BOOL).convert(str(value), None, None)
        except click.BadParameter as error:
            raise ValueError(error.message) from None

    def words(self, value: Any) -> list[str]:
        """Returns the words that give this value on the command line."""
        if not self.metavar:
            return [f"--{self.name}"]
        return [f"--{self.name}", f"{value:g}" if isinstance(value, float) else str(value)]


class ListFlag(Flag):
    is_repeated = True

    def read(self, value: Any) -> Any:
        return tuple(dict.fromkeys(map(super().read, several(value))))

    def words(self, value: Any) -> list[str]:
        return [word for each in value for word in (f"--{self.name}", each)]


class MappingFlag(Flag):
    """Its value is a mapping, or texts of the form KEY=VALUE."""

    is_repeated = True

    def read(self, value: Any) -> Any:
        if not isinstance(value, Mapping):
            value = dict(pair for text in map(super().read, several(value)) for pair in self.split(text))
        return dict(starmap(self.checked, value.items()))

    def split(self, text: str) -> Iterable[tuple[str, Any]]:
        return [text.partition("=")[::2]]

    def checked(self, key: str, value: Any) -> tuple[str, Any]:
        return key, value

    def words(self, value: Any) -> list[str]:
        return [word for key, each in value.items() for word in (f"--{self.name}", f"{key}={each}")]


def several(given: Any) -> tuple[Any, ...]:
    """Returns the items of a collection. Text or a single value counts as one item."""
    return tuple(given) if isinstance(given, Iterable) and not isinstance(given, str) else (given,)


class _Choices(MappingFlag):
    def checked(self, key: str, value: Any) -> tuple[str, Any]:
        name = "null" if value is None else str(getattr(value, "name", value))
        with_defaults({key: name})  # It raises for an unknown choice or value.
        return key, name


class _ModeNames(MappingFlag):
    def split(self, text: str) -> Iterable[tuple[str, Any]]:
        return (pair.partition("=")[::2] for pair in text.split(","))

    def checked(self, key: str, value: Any) -> tuple[str, Any]:
        name = str(getattr(value, "name", value)).strip()
        if mode_name(key) not in MODES or not name:
            raise ValueError(f"it takes MODE=NAME, with one of {', '.join(MODES)}; not {f'{key}={name}'!r}")
        return mode_name(key), name


class _Headers(MappingFlag):
    def split(self, text: str) -> Iterable[tuple[str, Any]]:
        name, colon, value = text.partition(":")
        return [(name if colon else "", value)]

    def checked(self, key: str, value: Any) -> tuple[str, Any]:
        if not (match := _HEADER.fullmatch(f"{key}: {value}".strip())):
            raise ValueError(
                "it takes 'Name: value', in ASCII"
            )  # The value may be a key, so it is not shown.
        return match[1].lower(), match[2]


# Every kind of target has these.
COMMON = (
    ListFlag(
        "feature",
        "features",
        "NAME",
        "Declare that it has this feature.",
        Group.CLAIMS,
        click.Choice(FEATURES),
    ),
    _Choices("choice", "choices", "K=V", "Declare a choice, such as numbers=hold.", Group.CLAIMS),
    ListFlag(
        "without",
        "without",
        "NAME",
        f"Skip the cases that need this extra: {', '.join(EXTRAS)}.",
        Group.CLAIMS,
        click.Choice(EXTRAS),
    ),
    Flag("exact", "exact", "", "Allow no readings: hold it to the spec exactly.", Group.CLAIMS),
    Flag(
        "timeout", "timeout", "SECONDS", "The time allowed for one run. [default: 5]", Group.OTHER, Seconds()
    ),
)
# Several kinds have these.
MODE_NAMES = _ModeNames("mode-name", "mode_names", "MODE=NAME", "Its own name for a mode.", Group.CLAIMS)
INTERPRETER = Flag(
    "python", "python", "PATH", "The interpreter or virtual environment to run it in.", Group.CODE
)
HEADERS = _Headers("header", "headers", "'K: V'", "Send it this header too.", Group.SERVERS, is_secret=True)
DIALECT = click.Choice(DIALECTS)
UPSTREAM = Flag(
    "upstream",
    "upstream",
    "DIALECT",
    "The dialect of its provider, which streamcert plays.",
    Group.SERVERS,
    DIALECT,
)
UPSTREAM_PORT = Flag(
    "upstream-port",
    "upstream_port",
    "N",
    "The local port on which it calls its provider.",
    Group.SERVERS,
    click.IntRange(1, 65535),
)

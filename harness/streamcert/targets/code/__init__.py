"""A function, class or generator in Python or JavaScript as a target. It runs in a worker process."""

import ast
import json
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, time
from typing import TYPE_CHECKING, Any, ClassVar

from partial_stream.values import Json, compact
from streamcert.targets.flags import INTERPRETER, MODE_NAMES, Flag, Group, MappingFlag, several
from streamcert.targets.target import Target

if TYPE_CHECKING:
    from streamcert.targets.transports.base import Transport


class _Kwargs(MappingFlag):
    def split(self, text: str) -> Iterable[tuple[str, Any]]:
        key, equals, value = text.partition("=")
        if not equals:
            raise ValueError(f"{text!r} is not of the form key=value")
        return [(key, _from_text(value))]

    def checked(self, key: str, value: Any) -> tuple[str, Any]:
        if not str(key).isidentifier():
            raise ValueError(f"{key!r} is not the name of a keyword argument")
        if isinstance(value, date | time):  # from TOML
            return key, str(value)
        try:
            return key, json.loads(json.dumps(value, allow_nan=False))
        except (ValueError, TypeError):
            raise ValueError(f"{key} must be plain data, to reach another process; not {value!r}") from None

    def words(self, value: Any) -> list[str]:
        def text(each: Json) -> str:
            return each if isinstance(each, str) and _from_text(each) == each else compact(each)

        return super().words({key: text(each) for key, each in value.items()})


def _from_text(text: str) -> Json:
    """The value of --kwarg is JSON or a Python literal, or else plain text."""
    for read in (json.loads, ast.literal_eval):
        with suppress(ValueError, SyntaxError, TypeError):
            return json.loads(json.dumps(read(text), allow_nan=False))
    return text


class _Methods(Flag):
    def read(self, value: Any) -> Any:
        texts = map(super().read, several(value))
        names = tuple(name.strip() for text in texts for name in text.split(",") if text)
        if len(names) > 2 or not all(name.replace("$", "_").isidentifier() for name in names):
            raise ValueError(
                f"it takes the method for a chunk and the one for the end, as in push,finish; not {value!r}"
            )
        return names

    def words(self, value: Any) -> list[str]:
        return super().words(",".join(value))


_KWARGS = _Kwargs("kwarg", "kwargs", "K=V", "Pass the code this keyword argument.", Group.CODE)
_BYTES = Flag("bytes", "takes_bytes", "", "Pass the code bytes, not text.", Group.CODE)
_METHODS = _Methods(
    "methods",
    "methods",
    "FEED,END",
    "The methods for a chunk and for the end, if detection fails.",
    Group.CODE,
)


@dataclass(frozen=True, kw_only=True)
class CodeTarget(Target):
    is_function: ClassVar[bool]

    kwargs: Mapping[str, Json] = field(default_factory=dict)
    takes_bytes: bool = False
    methods: tuple[str, ...] = ()
    python: str | None = None

    def connect(self) -> "Transport":
        from streamcert.targets.code.transport import Worker

        return Worker(self)


class FunctionTarget(CodeTarget):
    kind = Flag(
        "function",
        "function",
        "MOD:NAME",
        "A function from the text so far to a value, in Python or JavaScript.",
        Group.TARGET,
    )
    flags = (INTERPRETER, _KWARGS, _BYTES)
    is_function = True


class ModuleTarget(CodeTarget):
    kind = Flag(
        "module",
        "module",
        "MOD:NAME",
        "A class or generator that takes chunks, in Python or JavaScript.",
        Group.TARGET,
    )
    flags = (INTERPRETER, _METHODS, _KWARGS, _BYTES, MODE_NAMES)
    is_function = False

    @classmethod
    def looks_like(cls, word: str) -> bool:
        return bool(re.fullmatch(r"(npm:)?[^\s:]+:[\w$.]+|npm:\S+", word))

"""From what an implementation gives, to its JSON."""

from __future__ import annotations

import json
import sys
from collections.abc import Mapping
from contextlib import suppress
from enum import Enum
from math import isfinite
from typing import Any

_ATOMS = frozenset({str, int, bool, type(None)})
_OWN_WAYS = ("to_dict", "as_dict", "asdict", "to_json", "__json__", "_asdict")
_ROOM = 20_000  # frames


def as_json(value: Any) -> Any:
    """A copy, in which whatever is not JSON stands out in its place."""
    try:
        return _copy(value)
    except RecursionError:  # the limit is the user's, and is left as it is while their code runs
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(min(limit * 3, _ROOM))
        try:
            return _copy(value)
        except RecursionError:
            return "<not JSON: it holds itself, or is nested too deeply>"
        finally:
            sys.setrecursionlimit(limit)


def _copy(value: Any) -> Any:
    kind = type(value)
    if kind is dict:
        return {
            key if type(key) is str else _key(key): item if type(item) in _ATOMS else _copy(item)
            for key, item in value.items()
        }
    if kind is list:
        return [item if type(item) in _ATOMS else _copy(item) for item in value]
    if kind is float:
        return value if isfinite(value) else _marked(value)
    return value if kind in _ATOMS else _copy(_simpler(value))


def _simpler(value: Any) -> Any:
    if isinstance(value, Enum):
        # A status made by auto() has a number, or its name in lower case.
        is_auto = not isinstance(value.value, str) or value.value == value.name.lower()
        return value.name if is_auto else value.value
    if isinstance(value, type):
        return _marked(value)
    for name in _OWN_WAYS:
        if callable(getattr(type(value), name, None)):
            given = getattr(value, name)()
            return json.loads(given) if isinstance(given, str) else given
    kind: Any
    for kind in (str, int, float, list):
        if isinstance(value, kind):
            return "".join(value) if isinstance(value, str) else kind(value)
    if isinstance(value, (Mapping, tuple)):
        return list(value) if isinstance(value, tuple) else dict(value)
    if hasattr(value, "model_dump"):
        return value.model_dump(by_alias=True)
    with suppress(TypeError, ValueError):
        if hasattr(value, "__float__"):
            return float(value)
    return _fields(value) or _marked(value)


def _fields(value: Any) -> dict[str, Any]:
    """Of a dataclass, or any other object that only holds things."""
    slots = [name for kind in type(value).__mro__[::-1] for name in getattr(kind, "__slots__", ())]
    names = [name for name in (*slots, *getattr(value, "__dict__", ())) if not name.startswith("_")]
    fields = {name: getattr(value, name) for name in names if hasattr(value, name)}
    return {"message": str(value), **fields} if isinstance(value, Exception) else fields


def _key(key: Any) -> str:
    return "".join(key) if isinstance(key, str) else _marked(key)


def _marked(value: Any) -> str:
    return f"<not JSON: {value!r}>"[:200]

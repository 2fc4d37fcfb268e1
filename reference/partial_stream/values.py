"""JSON values: how they compare and how they are written."""

import json
from typing import Any, TypeAlias

Json: TypeAlias = Any
Chunk: TypeAlias = str | bytes

_encode = json.JSONEncoder(separators=(",", ":"), allow_nan=False, ensure_ascii=False).encode


def same(a: Json, b: Json) -> bool:
    """Equality as JSON (ENV-4). It differs from `==` in that a boolean equals no number."""
    if a is b:
        return True
    if isinstance(a, dict):
        return isinstance(b, dict) and a.keys() == b.keys() and all(map(same, a.values(), map(b.get, a)))
    if isinstance(a, list):
        return isinstance(b, list) and len(a) == len(b) and all(map(same, a, b))
    return bool(a == b) and isinstance(a, bool) == isinstance(b, bool)


def compact(value: Json) -> str:
    """One line of JSON that always encodes as UTF-8: a lone surrogate is written as its escape."""
    text = _encode(value)
    return text if text.isascii() else text.encode("utf-8", "backslashreplace").decode()

"""A whole JSON text, such as a line or an event's data, read strictly and within limits."""

import json
import math
import re
from itertools import accumulate

from partial_stream.lines import LimitError
from partial_stream.values import Json

# Room for the parser's 256 levels inside an envelope or a patch, and well short of Python's stack.
MAX_DEPTH = 300

_ALL_BUT_BRACKETS = re.compile(r'(?:"(?:[^"\\]++|\\.)*+"?|[^"\[\]{}]++)++')


def load_json(text: str) -> Json:
    """The value of one RFC 8259 text. Raises ValueError, and nothing else, if it is none or past a limit."""
    try:
        value = _decode(text)
        if not _is_too_deep(text):
            return value
    except json.JSONDecodeError as error:
        # How deep Python reads before it gives up depends on its version. The first fault must not.
        if not _is_too_deep(text[: error.pos]):
            raise
    except RecursionError:
        pass
    raise LimitError(f"the JSON is nested deeper than the limit of {MAX_DEPTH} levels")


def depth(value: Json) -> int:
    """How many arrays and objects the most deeply nested part of a value is in, its own included."""
    levels, level = 0, [value]
    while containers := [part for part in level if isinstance(part, dict | list)]:
        levels += 1
        level = [
            child for part in containers for child in (part.values() if isinstance(part, dict) else part)
        ]
    return levels


def _decode(text: str) -> Json:
    """To look for whitespace at each end takes as long as to read a short event."""
    if text[:1] == "{":
        value, end = _DECODER.raw_decode(text)
        if end == len(text):
            return value
    return _DECODER.decode(text)


def _is_too_deep(text: str) -> bool:
    if len(text) <= MAX_DEPTH or text.count("[") + text.count("{") <= MAX_DEPTH:
        return False
    steps = (1 if bracket in "[{" else -1 for bracket in _ALL_BUT_BRACKETS.sub("", text))
    return any(level > MAX_DEPTH for level in accumulate(steps))


def _finite(text: str) -> float:
    number = float(text)
    if not math.isfinite(number):
        raise ValueError(f"{text[:40]} is not a number within the range of a double")
    return number


_DECODER = json.JSONDecoder(parse_float=_finite, parse_constant=_finite)

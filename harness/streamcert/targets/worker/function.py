"""A function from a prefix to a value, as an adapter for the `values` suite."""

import json
import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import Any

from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import as_bytes
from streamcert.common.errors import CannotRun
from streamcert.targets.adapter import Adapter, Answer

_SAMPLE = '{"a":1}'


class _Prefixes:
    def __init__(self, parse: Callable[[Any], Any], takes_bytes: bool, is_quiet: bool) -> None:
        self._parse = parse if is_quiet else lambda prefix: _as_json(parse(prefix))
        self._takes_bytes = takes_bytes
        self._prefix: Any = b"" if takes_bytes else ""

    def feed(self, chunk: Chunk) -> list[Json]:
        self._prefix += as_bytes(chunk) if self._takes_bytes else chunk
        try:
            return [{"value": self._parse(self._prefix)}]
        except Exception as error:
            return [{"error": f"{type(error).__name__}: {error}"[:300]}]

    def end(self) -> list[Json]:
        return []


def _as_json(value: Any) -> Json:
    """A copy, in which whatever is not JSON stands out in its place."""
    if value is None or isinstance(value, str | int) or (isinstance(value, float) and math.isfinite(value)):
        return value
    if isinstance(value, Mapping):
        return {key if isinstance(key, str) else _marked(key): _as_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_json(item) for item in value]
    return _as_json(float(value)) if isinstance(value, Decimal) else _marked(value)


def _marked(value: Any) -> str:
    return f"<not JSON: {value!r}>"[:200]


def function_adapter(
    function: Any, hello: dict[str, Json], kwargs: dict[str, Json], takes_bytes: bool, tries: bool
) -> Answer:
    called = partial(function, **kwargs)
    parse = _tried(called, takes_bytes) if tries else called
    hello = {**hello, "suites": ["values"], "features": ["bytes"] * takes_bytes}

    def answer(message: Json) -> Json:
        is_quiet = bool(message.get("quiet"))
        return Adapter(hello, lambda _suite, _options: _Prefixes(parse, takes_bytes, is_quiet))(message)

    return answer


def _tried(parse: Callable[[Any], Any], takes_bytes: bool) -> Callable[[Any], Any]:
    """Call it once on a whole document, so that a mistake in how it is called is not held against it."""
    answer = None
    try:
        answer = parse(_SAMPLE.encode() if takes_bytes else _SAMPLE)
    except TypeError as error:
        advice = f"Check --kwarg, or try {'without' if takes_bytes else 'with'} --bytes"
        raise CannotRun(f"the function cannot be called on {_SAMPLE}: TypeError: {error}. {advice}") from None
    except Exception:  # the run reports it
        pass
    with suppress(TypeError, ValueError):
        if json.loads(answer) == json.loads(_SAMPLE):  # type: ignore[arg-type]
            # It completes the text, and leaves the parsing to its caller.
            return lambda prefix: json.loads(parse(prefix))
    return parse

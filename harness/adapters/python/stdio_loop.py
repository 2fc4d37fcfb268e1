"""The adapter protocol, for the Python adapters beside this file. It needs only the standard library."""

import importlib
import importlib.metadata
import json
import math
import os
import re
import sys
from collections.abc import Callable, Sequence
from types import ModuleType
from typing import Any

Chunks = list[Any]  # all text or all bytes
Step = list[dict[str, Any]]
Options = dict[str, Any]
Run = Callable[[ModuleType, Chunks, Options], list[Step]]

# Written as JSON, these two code points would be read back as the one character that they are not.
UNJOINED_PAIR = re.compile("[\ud800-\udbff][\udc00-\udfff]")

_quiet = False  # this run is only being timed, so values are not copied (PROTO-7)


def serve(
    package: str,
    module: str,
    run: Run,
    suite: str = "values",
    features: Sequence[str] = (),
    also_needs: Sequence[str] = (),
    **declared: object,
) -> None:
    """Answer messages until stdin ends. `run` gets the imported `module`, and a run's chunks and options.

    What is `declared` goes into the hello.
    """
    replies = os.fdopen(os.dup(1), "w", encoding="ascii")
    os.dup2(2, 1)  # what the library prints, even from native code, goes to stderr
    try:
        library = importlib.import_module(module)
        hello = {"protocol": 1, "name": package, "suites": [suite], "features": features, **declared}
        hello.update(_version(package))
    except Exception as error:
        needed = [package, *also_needs]
        hello = {"error": _why_not_loaded(error, needed, module)}
    for line in sys.stdin.buffer:
        message = json.loads(line)
        is_hello = message["op"] == "hello" or "error" in hello
        print(json.dumps(hello) if is_hello else _reply(run, library, message), file=replies, flush=True)


def answer(parse: Callable[[Any], object], text: Any) -> Step:
    try:
        value = parse(text)
    except Exception as error:
        return [{"error": _describe(error)}]
    return [] if _quiet else [{"value": _snapshot(value)}]


def as_bytes(chunks: Chunks) -> list[bytes]:
    return [chunk.encode() if isinstance(chunk, str) else chunk for chunk in chunks]


def _reply(run: Run, library: ModuleType, message: dict[str, Any]) -> str:
    global _quiet
    _quiet = bool(message.get("quiet"))
    try:
        chunks = [c if isinstance(c, str) else bytes.fromhex(c["hex"]) for c in message["chunks"]]
        if any(isinstance(chunk, bytes) for chunk in chunks):
            chunks = [*as_bytes(chunks)]
        return json.dumps({"id": message["id"], "steps": run(library, chunks, message.get("options", {}))})
    except Exception as error:
        return json.dumps({"id": message["id"], "error": _describe(error)})


def _snapshot(value: object) -> object:
    """A copy that the library cannot change later, with a marked string for each part that is not JSON."""
    if isinstance(value, dict):
        return {_snapshot(k) if isinstance(k, str) else _marked(k): _snapshot(v) for k, v in value.items()}
    if isinstance(value, list):
        return [_snapshot(element) for element in value]
    if isinstance(value, str):
        return _marked(value) if UNJOINED_PAIR.search(value) else value
    if value is None or isinstance(value, int) or (isinstance(value, float) and math.isfinite(value)):
        return value
    return _marked(value)


def _marked(value: object) -> str:
    return f"<not JSON: {value!r}>"


def _describe(error: Exception) -> str:
    return f"{type(error).__name__}: {error}"


def _version(package: str) -> dict[str, str]:
    try:
        return {"version": importlib.metadata.version(package)}
    except importlib.metadata.PackageNotFoundError:  # a checkout on PYTHONPATH
        return {}


def _why_not_loaded(error: Exception, needed: list[str], module: str) -> str:
    name = (error.name or "") if isinstance(error, ModuleNotFoundError) else ""
    missing = needed[0] if name == module.partition(".")[0] else name.replace("_", "-")
    if missing in needed:
        return f"{missing} is not installed: pip install {' '.join(needed)}"
    return f"{needed[0]} could not be loaded: {_describe(error)}"

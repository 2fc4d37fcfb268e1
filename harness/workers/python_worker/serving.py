"""Answers each line with a line."""

from __future__ import annotations

import faulthandler
import json
import os
import re
import sys
from typing import Any, Callable

from .describing import describe, describe_made
from .driving import CallRunner
from .loading import Loaded, Unloadable
from .throws import thrown

Answer = Callable[[Any], Any]

_HELLO = {"op": "hello", "protocol": 1}
_UNJOINED = re.compile("([\ud800-\udbff])([\udc00-\udfff])")
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False, ensure_ascii=False).encode


def main() -> None:
    faulthandler.enable()
    # The protocol keeps the real stdin and stdout, so that the user's code may print or read freely.
    messages, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    answer = _start(json.loads(sys.argv.pop()))
    for line in messages:
        message = json.loads(line.decode())
        try:
            reply = _line(answer(message))
        except Exception as error:
            reply = _line({"id": message.get("id"), **thrown(error)})
        replies.write(reply)
        replies.flush()  # at once, or a death in the next run would be blamed on this one


def _start(settings: dict[str, Any]) -> Answer:
    try:
        loaded = Loaded(settings["name"], settings.get("package"))
    except Unloadable as error:
        refusal = {"unloadable": str(error), "missing": error.missing}
        return lambda _: refusal
    if settings["may_be_adapter"] and (adapter := _as_adapter(loaded.target)):
        return adapter
    about, driver = describe(loaded), CallRunner(loaded.names)

    def answer(message: Any) -> Any:
        if message["op"] == "run":
            return driver.run(message)
        if message["op"] == "look":
            return {"id": message["id"], **describe_made(driver.make(message["make"]), loaded)}
        return {"about": about}

    return answer


def _as_adapter(target: Any) -> Answer | None:
    """If it answers the protocol's messages itself."""
    has_both = hasattr(target, "hello") and hasattr(target, "run")
    names = [name for name in ("handle", "answer", "__call__") if name in dir(target)]
    if isinstance(target, type):
        if hasattr(target, "feed") or not (has_both or names):
            return None
        try:
            target = target()
        except Exception:
            if not has_both:
                return None
            raise
    if has_both:
        return lambda message: _call(getattr(target, message["op"]), message)
    for name in names:
        answer: Answer = getattr(target, name)
        try:
            hello = answer(dict(_HELLO))
        except Exception:
            continue
        if isinstance(hello, dict) and "name" in hello:
            return answer
        if hasattr(hello, "cr_frame"):
            hello.close()  # or it warns that it was never awaited
    return None


def _call(method: Any, message: Any) -> Any:
    from inspect import signature

    return method(message) if signature(method).parameters else method()


def _line(reply: Any) -> bytes:
    line = f"{_encode(reply)}\n"
    try:
        return line.encode()
    except UnicodeEncodeError:
        # If two surrogate halves were written as escapes, the reader would join them and hide the bug.
        return _UNJOINED.sub(r"<unjoined \1 \2>", line).encode(errors="backslashreplace")

"""Says what was thrown, and where."""

from __future__ import annotations

import os
from functools import cache

_OURS = os.path.dirname(__file__)
_STANDARD = os.path.dirname(os.__file__)
_FRAMES_SHOWN = 3


def said(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}"


def origin(error: BaseException) -> str:
    """Its type, and the innermost place in the user's code. Native code has none."""
    places = _places(error)
    if not places:
        return type(error).__name__
    file, line, _ = places[-1]
    return f"{type(error).__name__} at {os.path.basename(file)}:{line}"


def thrown(error: BaseException) -> dict[str, str]:
    """The fields of a reply (PROTO-3)."""
    frames = [f'File "{file}", line {line}, in {name}' for file, line, name in _places(error)]
    return {"error": said(error), "origin": origin(error), "stderr": "\n".join(frames[-_FRAMES_SHOWN:])}


def _places(error: BaseException) -> list[tuple[str, int, str]]:
    places, trace = [], error.__traceback__
    while trace:
        code = trace.tb_frame.f_code
        if _is_theirs(code.co_filename):
            places.append((code.co_filename, trace.tb_lineno, code.co_name))
        trace = trace.tb_next
    return places


@cache
def _is_theirs(file: str) -> bool:
    is_standard = file.startswith(_STANDARD + os.sep) and "-packages" not in file
    return not is_standard and not file.startswith(("<", _OURS))

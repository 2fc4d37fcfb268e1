"""Says what was thrown, and where."""

from __future__ import annotations

import os
import re
from functools import cache
from types import CodeType
from typing import Any

_OURS = os.path.dirname(__file__)
_STANDARD = os.path.dirname(os.__file__)
_FRAMES_SHOWN = 3
# A statement that throws on purpose, and then whatever follows the type, which is the wording.
_RAISE = re.compile(r"(\braise\b\s*[\w.]*|^assert\b[^\"']*).*")


def said(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}"


def origin(error: BaseException) -> str:
    """Its type, and the innermost place in the user's code. Native code has none."""
    places = _places(error)
    if not places:
        return type(error).__name__
    code, line = places[-1]
    return f"{type(error).__name__} at {os.path.basename(code.co_filename)}:{line}"


def thrown(error: BaseException) -> dict[str, Any]:
    """The fields of a reply (PROTO-3)."""
    places = _places(error)
    frames = [f'File "{code.co_filename}", line {line}, in {code.co_name}' for code, line in places]
    site, is_raised = _site(*places[-1]) if places else ("", False)
    return {
        "error": said(error),
        "origin": origin(error),
        "site": site,
        "is_deliberate": is_raised or isinstance(error, ValueError),  # as an enum or a model raises
        "stderr": "\n".join(frames[-_FRAMES_SHOWN:]),
    }


@cache
def _site(code: CodeType, line: int) -> tuple[str, bool]:
    """Names a line so that moving it or rewording its error changes nothing. Also says if it is a `raise`."""
    import linecache

    lines = [
        linecache.getline(code.co_filename, each).strip() for each in range(code.co_firstlineno, line + 1)
    ]
    plain = [_RAISE.sub(r"\1", each) for each in lines] or [""]
    return f"{code.co_name} {plain.count(plain[-1])} {plain[-1]}"[:300], bool(_RAISE.search(plain[-1]))


def _places(error: BaseException) -> list[tuple[CodeType, int]]:
    places, trace = [], error.__traceback__
    while trace:
        if _is_theirs(trace.tb_frame.f_code.co_filename):
            places.append((trace.tb_frame.f_code, trace.tb_lineno))
        trace = trace.tb_next
    return places


@cache
def _is_theirs(file: str) -> bool:
    is_standard = file.startswith(_STANDARD + os.sep) and "-packages" not in file
    return not is_standard and not file.startswith(("<", _OURS))

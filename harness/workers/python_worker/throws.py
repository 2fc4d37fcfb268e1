"""Says what was thrown, and where."""

from __future__ import annotations

import linecache
import os
import re
import traceback
from functools import cache
from types import CodeType
from typing import Any

_OURS = os.path.dirname(__file__)
_STANDARD = os.path.dirname(os.__file__)
_FRAMES_SHOWN = 3
# A statement that throws on purpose. What is around it is layout and wording.
_RAISE = re.compile(r".*?(\braise\b\s*[\w.]*|\bassert\b[^\"']*).*")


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
    return {
        "error": said(error),
        "origin": origin(error),
        "site": _site(*places[-1]) if places else "",
        "is_deliberate": _is_deliberate(error),
        "stderr": "\n".join(frames[-_FRAMES_SHOWN:]),
    }


def _is_deliberate(error: BaseException) -> bool:
    """True if a `raise` or an `assert` threw it. That may be in a library, as for the value of an enum."""
    *_, (frame, line) = traceback.walk_tb(error.__traceback__)
    return bool(_RAISE.match(linecache.getline(frame.f_code.co_filename, line)))


@cache
def _site(code: CodeType, line: int) -> str:
    """Names a line so that moving it or rewording its error changes nothing."""
    lines = [
        linecache.getline(code.co_filename, each).strip() for each in range(code.co_firstlineno, line + 1)
    ]
    plain = [_RAISE.sub(r"\1", each) for each in lines] or [""]
    function = f"{os.path.basename(code.co_filename)} {getattr(code, 'co_qualname', code.co_name)}"
    return f"{function} {plain.count(plain[-1])} {plain[-1]}"[:300]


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

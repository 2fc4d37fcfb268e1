"""From Python's keywords to a target, for the pytest plugin. The implementation may be given as itself."""

import os
import site
import sys
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from streamcert.cases.case import mode_name
from streamcert.common.errors import CannotRun
from streamcert.targets.flags import several
from streamcert.targets.kinds import FLAGS, KINDS, build_target
from streamcert.targets.target import Target


def target_from(keywords: Mapping[str, Any], modes: Iterable[str], is_guessed: bool = False) -> Target:
    """Raises TypeError for an unknown keyword or a bad value."""
    if unknown := keywords.keys() - FLAGS.keys():
        raise TypeError(f"there is no keyword {min(unknown)!r}")
    given = {name: value for name, value in keywords.items() if value}
    if len(kinds := given.keys() & KINDS.keys()) != 1:
        raise TypeError(f"give a class or function, or exactly one of {', '.join(KINDS)}")
    code = given[kind := kinds.pop()]
    while isinstance(code, partial) and not code.args:
        given["kwargs"] = {**code.keywords, **given.get("kwargs", {})}
        code = code.func
    given[kind] = importable_name(code) if callable(code) else code
    for name, value in given.items():
        try:
            given[name] = FLAGS[name].read(value)
        except ValueError as error:
            raise TypeError(f"{name}: {error}") from None
    asked = tuple(dict.fromkeys(map(mode_name, several(modes))))
    try:
        return build_target(
            given, modes=asked, folder=Path.cwd(), import_path=_import_path(), is_guessed=is_guessed
        )
    except CannotRun as error:
        raise TypeError(str(error)) from None


def importable_name(code: Any) -> str:
    """Returns the name by which a worker can import the code."""
    module = sys.modules.get(getattr(code, "__module__", None) or "")
    owner = getattr(code, "__self__", None)
    held = (name for name, value in vars(module).items() if value is code) if module else iter(())
    path = getattr(code, "__qualname__", "<")
    if "<" in path or not (owner is None or isinstance(owner, type) or owner is module):
        path = next(held, "")
    if not module or not path:
        raise TypeError(f"{code!r} runs in a process of its own, so it needs a name at the top of a module")
    file, top = getattr(module, "__file__", None) or "", module.__name__.partition(".")[0]
    # pytest may have imported its file from a folder that is on no path.
    is_found = any(
        os.path.exists(os.path.join(folder, top + end)) for folder in sys.path for end in ("", ".py")
    )
    return f"{module.__name__ if is_found or not file.endswith('.py') else os.path.relpath(file)}:{path}"


def _import_path() -> tuple[str, ...]:
    """Returns the folders that pytest and the project added to the path.

    This interpreter's own are left out, because the worker may use another.
    """
    own = (os.path.dirname(os.__file__), *site.getsitepackages(), site.getusersitepackages())
    folders = map(os.path.abspath, sys.path)
    return tuple(dict.fromkeys(each for each in folders if os.path.isdir(each) and not each.startswith(own)))

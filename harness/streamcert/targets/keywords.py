"""From Python's keywords to a target, for the pytest plugin. The implementation may be given as itself."""

import os
import site
import sys
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from streamcert.cases.case import mode_name
from streamcert.targets.flags import TARGET_FLAGS, read_target
from streamcert.targets.target import KINDS, Target

# Keywords that take several values, and the flags that they stand for.
_LISTS = {"features": "feature", "without": "without", "modes": "mode"}
_MAPPINGS = {"choices": ("choice", "="), "mode_names": ("mode_name", "="), "headers": ("header", ": ")}
_OTHERS = ("kwargs", "takes_bytes", "timeout")
_SINGLE = {*TARGET_FLAGS} - {"kwarg", "bytes", *_LISTS.values(), *(flag for flag, _ in _MAPPINGS.values())}


def target_from(keywords: Mapping[str, Any], is_guessed: bool = False) -> Target:
    """Raises TypeError for a keyword that it does not know, and CannotRun for a bad value."""
    if unknown := keywords.keys() - {*_LISTS, *_MAPPINGS, *_OTHERS, *_SINGLE}:
        raise TypeError(f"there is no keyword {min(unknown)!r}")
    if len(kinds := [kind for kind in KINDS if keywords.get(kind)]) != 1:
        raise TypeError(f"give a class or function, or exactly one of {', '.join(KINDS)}")
    flags = {name: value for name, value in keywords.items() if name in _SINGLE}
    flags |= {flag: several(keywords.get(name, ())) for name, flag in _LISTS.items()}
    for name, (flag, mark) in _MAPPINGS.items():
        pairs = (keywords.get(name) or {}).items()
        flags[flag] = [
            f"{key}{mark}{'null' if item is None else getattr(item, 'name', item)}" for key, item in pairs
        ]
    [kind], kwargs = kinds, dict(keywords.get("kwargs") or {})
    while isinstance(flags[kind], partial) and not flags[kind].args:
        flags[kind], kwargs = flags[kind].func, {**flags[kind].keywords, **kwargs}
    flags |= {
        kind: name_of(flags[kind]) if callable(flags[kind]) else str(flags[kind]),
        "kwarg": [f"{key}={_literal(key, value)}" for key, value in kwargs.items()],
        "bytes": keywords.get("takes_bytes"),
        "methods": ",".join(several(flags.get("methods") or ())),
        "mode": list(map(mode_name, flags["mode"])),
        "timeout": keywords.get("timeout"),
        "is_guessed": is_guessed,
    }
    return replace(read_target(flags, Path.cwd()), import_path=_import_path())


def several(given: str | Path | Iterable[Any]) -> tuple[Any, ...]:
    """One text is not a list of its characters."""
    return (given,) if isinstance(given, str | Path) else tuple(given)


def name_of(code: Any) -> str:
    """By which a worker can import it."""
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


def _literal(key: str, value: object) -> str:
    if not isinstance(value, str | int | float | list | tuple | dict | None):
        raise TypeError(f"kwargs[{key!r}] must be plain data, for another process; not {value!r}")
    # An enum that is also text or a number has a repr that no literal reads.
    return repr(getattr(value, "value", value))


def _import_path() -> tuple[str, ...]:
    """What pytest and the project have added, and not this interpreter's own: another may be the one run."""
    own = (os.path.dirname(os.__file__), *site.getsitepackages(), site.getusersitepackages())
    folders = map(os.path.abspath, sys.path)
    return tuple(dict.fromkeys(each for each in folders if os.path.isdir(each) and not each.startswith(own)))

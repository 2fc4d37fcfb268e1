"""What can be seen of the user's code without running it.

`streamcert.targets.code.description` has the shapes.
"""

from __future__ import annotations

import inspect
import re
import sys
from enum import Enum
from typing import Any, get_args, get_type_hints

from .loading import Loaded

_DECLARED = ("name", "version", "modes", "features", "choices", "without")
_PASSED_BY = {"POSITIONAL_ONLY": "position", "KEYWORD_ONLY": "keyword", "VAR_KEYWORD": "rest"}
_MOST_MEMBERS = 12  # of an enum that may be one of modes


def describe(loaded: Loaded) -> dict[str, Any]:
    target = loaded.target
    home = inspect.getmodule(target) or loaded.module
    enums: list[type[Enum]] = []
    parameters = _parameters(target, loaded, enums) if callable(target) else None
    for holder in (target, loaded.module, home):
        enums += filter(_is_enum, getattr(holder, "__dict__", {}).values())
    return {
        "callee": loaded.callee,
        "version": loaded.version,
        "is_class": isinstance(target, type),
        "parameters": parameters,
        "keys_read": _keys_read(target, parameters or []),
        "declared": {name: value for name in _DECLARED if (value := _declared(target, name)) is not None},
        "members": [member for enum in dict.fromkeys(enums) for member in _members(enum, loaded)],
        "file": getattr(home, "__file__", None),
        "prelude": loaded.prelude,
        "imports": loaded.imports,
    }


def describe_made(made: Any, loaded: Loaded) -> dict[str, Any]:
    """Of what the class or function returns."""
    methods, attributes = {}, []
    for name in dir(made):
        if not name.startswith("_") or name in ("__iter__", "__aiter__", "__call__"):
            if callable(inspect.getattr_static(made, name, None)) or _is_bound(made, name):
                methods[name] = _parameters(getattr(made, name), loaded, None)
            else:
                attributes.append(name)
    is_plain = type(made).__module__ == "builtins" and not inspect.isfunction(made)
    return {"methods": {} if is_plain else methods, "attributes": attributes, "events": []}


def _keys_read(target: Any, parameters: list[dict[str, Any]]) -> list[str]:
    """The keys that its own text looks up in a parameter, as in `options.get("schema")`."""
    try:
        source = inspect.getsource(target.__init__ if isinstance(target, type) else target)  # type: ignore[misc]
    except (OSError, TypeError):
        return []
    found = re.findall(r"""(\w+)(?:\[|\.get\(|\.pop\()["'](\w+)["']""", source)
    return [key for holder, key in found if any(holder == each["name"] for each in parameters)]


def _is_bound(made: Any, name: str) -> bool:
    return isinstance(inspect.getattr_static(made, name, None), (classmethod, staticmethod))


def _declared(target: Any, name: str) -> Any:
    value = getattr(target, name, None)
    if isinstance(value, (list, tuple, set, frozenset)):
        return [each.name if isinstance(each, Enum) else str(each) for each in value]
    if isinstance(value, dict):
        return {str(key): each if each is None else str(each) for key, each in value.items()}
    return value if isinstance(value, str) else None


def _parameters(function: Any, loaded: Loaded, enums: list[type[Enum]] | None) -> list[dict[str, Any]]:
    """With `enums`, it also looks into classes of options, and adds the enums that it meets."""
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):  # native code may not say
        return [{"name": "keywords", "by": "rest"}]
    hints = _hints(function)
    found = []
    for name, each in signature.parameters.items():
        if each.kind is each.VAR_POSITIONAL:
            continue
        parameter: dict[str, Any] = {"name": name, "by": _PASSED_BY.get(each.kind.name, "either")}
        parameter["required"] = each.default is each.empty and each.kind is not each.VAR_KEYWORD
        hint = hints.get(name, each.annotation)
        for kind in (hint, *get_args(hint), type(each.default)):
            if _is_enum(kind):
                parameter["members"] = [member.name for member in kind]
                (enums if enums is not None else []).append(kind)
            elif enums is not None and _is_record(kind) and (maker := _spelled(kind, loaded)):
                parameter.update(maker=maker, fields=_parameters(kind, loaded, None))
                enums += filter(_is_enum, _hints(kind).values())
        found.append(parameter)
    return found


def _hints(function: Any) -> dict[str, Any]:
    try:
        return get_type_hints(function.__init__ if isinstance(function, type) else function)  # type: ignore[misc]
    except Exception:  # a name that only a type checker has
        return {}


def _is_enum(kind: Any) -> bool:
    return isinstance(kind, type(Enum)) and 0 < len(kind) <= _MOST_MEMBERS


def _is_record(kind: Any) -> bool:
    """A class of the user's, which may hold options."""
    if not isinstance(kind, type) or kind is inspect.Parameter.empty or hasattr(kind, "__total__"):
        return False  # a TypedDict is written as any dict
    return kind.__module__.partition(".")[0] not in ("builtins", "collections", "typing", "types", "pydantic")


def _spelled(kind: type, loaded: Loaded) -> str | None:
    for module in (loaded.module, sys.modules.get(kind.__module__)):
        if module and "<" not in kind.__qualname__ and hasattr(module, kind.__qualname__.partition(".")[0]):
            return loaded.bind(module, kind.__qualname__)
    return None


def _members(enum: type[Enum], loaded: Loaded) -> list[dict[str, Any]]:
    spelled = _spelled(enum, loaded)
    return [
        {"enum": spelled, "name": name, "value": member.value if isinstance(member.value, str) else None}
        for name, member in enum.__members__.items()
        if spelled and name.isidentifier()
    ]

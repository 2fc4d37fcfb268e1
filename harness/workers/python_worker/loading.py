"""Imports what the user named, and keeps the lines that would import it again."""

from __future__ import annotations

import os
import re
import sys
from contextlib import suppress
from functools import reduce
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from types import ModuleType
from typing import Any

from .throws import origin, said

_TAKEN = ("chunk", "chunks", "item", "json", "main", "parser", "prefix", "result", "show", "source")


class Unloadable(Exception):
    def __init__(self, cause: str, missing: str | None = None) -> None:
        super().__init__(cause)
        self.missing = missing  # the module that was not found


class Loaded:
    def __init__(self, name: str, package: str | None) -> None:
        """`package` is the distribution's name, if that is known."""
        place, _, path = name.rpartition(":")
        self.names: dict[str, Any] = {}  # that a call may use
        self.imports: dict[str, str] = {}  # for each of those
        self.prelude: list[str] = []  # that the imports need first
        try:
            self.module = self._import_file(place) if place.endswith(".py") else import_module(place)
        except (Exception, SystemExit) as error:
            raise _unloadable(name, error) from None
        try:
            self.target = reduce(getattr, path.split("."), self.module)
        except AttributeError as error:
            raise Unloadable(f"cannot load {name}: {error}. {_offers(self.module)}") from None
        self.callee = self.bind(self.module, path)
        self.version = _version(self.module.__name__.partition(".")[0], package)

    def bind(self, module: ModuleType, path: str) -> str:
        """Makes a module's attribute known to calls. Returns how they spell it."""
        first, dot, rest = path.partition(".")
        value, alias = getattr(module, first), first
        while alias in _TAKEN or self.names.get(alias, value) is not value:
            alias += "_"
        self.names[alias] = value
        renamed = "" if alias == first else f" as {alias}"
        self.imports.setdefault(alias, f"from {module.__name__} import {first}{renamed}")
        return alias + dot + rest

    def _import_file(self, file: str) -> ModuleType:
        if not os.path.isfile(file):
            raise FileNotFoundError(f"there is no file {file} in {os.getcwd()}")
        folder, name = os.path.split(os.path.abspath(file).removesuffix(".py").removesuffix("/__init__"))
        while os.path.isfile(os.path.join(folder, "__init__.py")):  # it may have relative imports
            sys.path.append(folder)  # or it may import its neighbours by their bare names
            folder, parent = os.path.split(folder)
            name = f"{parent}.{name}"
        sys.path.insert(0, folder)
        if folder != os.getcwd():
            self.prelude.append(f"import sys; sys.path.insert(0, {os.path.relpath(folder)!r})")
        module = import_module(name)
        if os.path.realpath(getattr(module, "__file__", None) or "") == os.path.realpath(file):
            return module
        spec = spec_from_file_location(name, file)  # the standard library has a module of its name
        assert spec and spec.loader
        module = module_from_spec(spec)
        spec.loader.exec_module(module)
        return module


def _unloadable(name: str, error: BaseException) -> Unloadable:
    _, _, place = origin(error).partition(" at ")
    cause = f"cannot load {name}: {said(error)}" + (f" (at {place})" if place else "")
    if isinstance(error, ModuleNotFoundError):
        advice = f"It must be in the working directory, or installed for {sys.executable}"
        return Unloadable(f"{cause}. {advice}; --python names another environment", error.name)
    return Unloadable(cause)


def _offers(module: ModuleType) -> str:
    own = module.__name__.partition(".")[0]
    names = [
        name
        for name, value in vars(module).items()
        if callable(value) and name[0] != "_" and str(getattr(value, "__module__", "")).startswith(own)
    ]
    return f"It has {', '.join(names[:20]) or 'no function or class'}"


def _version(top: str, package: str | None) -> str | None:
    # importlib.metadata is slow to load, and most distributions are named as their package is.
    pattern = re.compile(re.sub(r"[^a-zA-Z0-9]+", "[-_.]", package or top) + r"-([^-]+)\.dist-info", re.I)
    module = sys.modules.get(top)
    for folder in sys.path:
        with suppress(OSError):
            for found in filter(None, map(pattern.fullmatch, os.listdir(folder))):
                return found[1]
    if "-packages" in str(getattr(module, "__file__", "")):
        from importlib import metadata

        with suppress(AttributeError, KeyError):  # Python 3.9 cannot tell
            return metadata.version(metadata.packages_distributions()[top][0])
    version = getattr(module, "__version__", None)
    return str(version) if version else None

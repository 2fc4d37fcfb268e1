"""What is under test, as the command line names it, and the transport that reaches it."""

import ast
import json
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from partial_stream.values import Json
from streamcert.common.errors import CannotRun

if TYPE_CHECKING:
    from streamcert.targets.gateway.settings import Gateway
    from streamcert.targets.transports.base import Transport

KINDS = ("reference", "exec", "url", "module", "function", "pipe", "adapter", "gateway")
DEFAULT_TIMEOUT = 5.0


@dataclass(frozen=True)
class Target:
    kind: str  # one of KINDS, which are the names of the flags
    value: str = ""
    kwargs: tuple[str, ...] = ()  # for a function, each as key=value
    takes_bytes: bool = False
    features: tuple[str, ...] = ()  # declared on its behalf, as are the choices
    choices: Mapping[str, str] = field(default_factory=dict)
    folder: Path | None = None  # where its process runs
    timeout: float = DEFAULT_TIMEOUT
    jobs: int | None = None
    mode: str = "REALTIME"  # of a filter whose command has no place for one
    gateway: "Gateway | None" = None
    tries_it: bool = True  # may a worker call the code before its hello, to learn what it can do?
    without: tuple[str, ...] = ()  # extras that are left out, besides those in its hello

    def arguments(self) -> list[str]:
        """The flags that name it."""
        flags = [f"--{self.kind}", *([] if self.kind == "reference" else [self.value])]
        flags += self.gateway.arguments() if self.gateway else []
        flags += [word for kwarg in self.kwargs for word in ("--kwarg", kwarg)]
        flags += ["--bytes"] * self.takes_bytes
        flags += [word for feature in self.features for word in ("--feature", feature)]
        flags += [word for extra in self.without for word in ("--without", extra)]
        flags += [word for name, value in self.choices.items() for word in ("--choice", f"{name}={value}")]
        return flags + ["--timeout", f"{self.timeout:g}"] * (self.timeout != DEFAULT_TIMEOUT)

    def connect(self) -> "Transport":
        # Each transport is imported only if it is used, to keep start-up short.
        if self.gateway:
            from streamcert.targets.gateway.transport import GatewayTransport

            return GatewayTransport(self.gateway, self.timeout)
        if self.kind == "reference":
            from streamcert.targets.adapter import REFERENCE
            from streamcert.targets.transports.direct import Direct

            return Direct(REFERENCE)
        if self.kind == "url":
            from streamcert.targets.transports.http import Http

            return Http(self.value, self.timeout, is_alone=(self.jobs or 1) == 1)
        if self.kind == "pipe":
            from streamcert.targets.transports.pipe import Pipe

            return Pipe(self.value, self.folder, self.mode)
        from streamcert.targets.transports.stdio import Stdio

        return Stdio(self.command(), self.timeout, self.folder)

    def command(self) -> str | list[str]:
        """Of the process that speaks the protocol on stdio."""
        if self.kind == "exec":
            return self.value
        if self.kind == "adapter":
            from streamcert.targets.bundled import command

            return command(self.value)
        keywords = dict(map(_keyword, self.kwargs))
        settings = json.dumps({"kwargs": keywords, "bytes": self.takes_bytes, "tries": self.tries_it})
        return [sys.executable, "-P", "-m", "streamcert.targets.worker", self.kind, self.value, settings]


def _keyword(text: str) -> tuple[str, Json]:
    """The value is JSON or a Python literal, or else plain text."""
    key, found, value = text.partition("=")
    if not found or not key.isidentifier():
        raise CannotRun(f"--kwarg {text!r} is not of the form key=value")
    for read in (json.loads, ast.literal_eval):
        try:
            return key, json.loads(json.dumps(read(value)))
        except (ValueError, SyntaxError, TypeError):
            continue
    return key, value

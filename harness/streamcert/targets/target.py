"""What is under test, as the command line names it."""

import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from streamcert.common.errors import Misnamed

if TYPE_CHECKING:
    from streamcert.targets.gateway.settings import Gateway
    from streamcert.targets.protocol import Hello

KINDS = ("reference", "exec", "url", "module", "function", "pipe", "adapter", "gateway")
DEFAULT_TIMEOUT = 5.0
WORKER_VARIABLE = "STREAMCERT_WORKER"  # set in a worker, which may import the very test file that started it
WHOLE_ARGUMENTS = ("gemini", "chat")  # dialects in which the arguments of a call are no stream of text


@dataclass(frozen=True)
class Upstream:
    """The provider that the harness plays for a proxy."""

    dialect: str
    port: int
    text_in: str | None = None  # "content" or "arguments"; found by probing, if it is not given


@dataclass
class Learnt:
    """What probing has shown of a target, which all its transports share."""

    hello: "Hello | None" = None
    kind: str | None = None  # of one that was named with no flag


@dataclass(frozen=True)
class Target:
    kind: str  # one of KINDS, which are the names of the flags
    value: str = ""
    kwargs: tuple[str, ...] = ()  # for a function or class, each as key=value
    takes_bytes: bool = False
    features: tuple[str, ...] = ()  # declared on its behalf, as are the choices
    choices: Mapping[str, str] = field(default_factory=dict)
    folder: Path | None = None  # where its process runs
    timeout: float = DEFAULT_TIMEOUT
    jobs: int | None = None
    modes: tuple[str, ...] = ()  # that were asked for. With one, a target that takes no mode has that one
    gateway: "Gateway | None" = None
    without: tuple[str, ...] = ()  # extras that are left out, besides those in its hello
    methods: tuple[str, ...] = ()  # of a class: the one for a chunk, and the one for the end
    mode_names: Mapping[str, str] = field(default_factory=dict)  # its own
    python: str | None = None
    import_path: tuple[str, ...] = ()  # further folders, for its Python
    body: str | None = None  # of the request to a server that does not speak the protocol
    headers: Mapping[str, str] = field(default_factory=dict, repr=False)  # they may hold a key
    upstream: Upstream | None = None
    is_exact: bool = False  # it is allowed no reading of the original text
    is_guessed: bool = False  # its kind
    learnt: Learnt = field(default_factory=Learnt, init=False, compare=False, repr=False)

    def arguments(self) -> list[str]:
        """The flags that name it."""
        flags = [f"--{self.learnt.kind or self.kind}", *([] if self.kind == "reference" else [self.value])]
        flags += self.gateway.arguments() if self.gateway else []
        flags += _each("--python", self.python)
        flags += _each("--methods", ",".join(self.methods))
        flags += _each("--body", self.body)
        if self.upstream:
            flags += ["--upstream", self.upstream.dialect, "--upstream-port", str(self.upstream.port)]
            flags += _each("--upstream-text", self.upstream.text_in)
        flags += _each("--kwarg", *self.kwargs)
        flags += ["--bytes"] * self.takes_bytes
        flags += _each("--mode-name", *map("=".join, self.mode_names.items()))
        flags += _each("--feature", *self.features)
        flags += _each("--choice", *map("=".join, self.choices.items()))
        flags += _each("--without", *self.without)
        flags += ["--exact"] * self.is_exact
        return flags + ["--timeout", f"{self.timeout:g}"] * (self.timeout != DEFAULT_TIMEOUT)

    def command_line(self, **changes: Any) -> str:
        """The one that runs it, once these fields are changed."""
        other = replace(self, **changes)
        return shlex.join(["streamcert", "run", *other.arguments(), *_each("--mode", *other.modes)])

    def misnamed(self, cause: str, lead: str = "Name it so", **changes: Any) -> Misnamed:
        return Misnamed(f"{cause}\n{lead}:\n  {self.command_line(**changes)}")


def _each(flag: str, *values: str | None) -> list[str]:
    return [word for value in values if value for word in (flag, value)]

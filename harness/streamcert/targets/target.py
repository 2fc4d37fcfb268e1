"""What is under test. Each kind of target is a subclass that lives beside its transport (see `kinds`)."""

import os
import shlex
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar

from streamcert.common.errors import WrongFlags
from streamcert.suites import suite_named
from streamcert.targets.flags import COMMON, Flag

if TYPE_CHECKING:
    from streamcert.suites.base import Suite
    from streamcert.suites.hello import Hello
    from streamcert.targets.transports.base import Transport

DEFAULT_TIMEOUT = 5.0
BRIEF_TIMEOUT = 2.0  # for a probe of whether other flags would fit better
WORKER_VARIABLE = (
    "STREAMCERT_WORKER"  # It is set in a worker, which may import the test file that started it.
)
_MOST_PROCESSES = 8  # unless --jobs asks for more

_Kind = TypeVar("_Kind", bound="Target")


@dataclass
class Probed:
    """What probing has shown of a target. All its transports share this."""

    hello: "Hello | None" = None
    kind: str | None = None  # The flag to show for a target that was named without one.


@dataclass(frozen=True)
class Target(ABC):
    kind: ClassVar[Flag]  # the flag that names a target of this kind
    flags: ClassVar[tuple[Flag, ...]] = ()  # its other flags, besides the common ones
    has_adapter: ClassVar[bool] = True  # The user's or the harness's own. `smoke` tests it.

    value: str = field(default="", repr=False)  # the value of that flag; a URL may hold a key
    _: KW_ONLY
    features: tuple[str, ...] = ()
    choices: Mapping[str, str] = field(default_factory=dict)
    without: tuple[str, ...] = ()
    exact: bool = False
    timeout: float = DEFAULT_TIMEOUT
    mode_names: Mapping[str, str] = field(default_factory=dict)
    modes: tuple[str, ...] = ()  # those that were asked for
    jobs: int | None = None
    folder: Path | None = None  # where its process runs
    import_path: tuple[str, ...] = ()  # more folders for its Python
    is_guessed: bool = False  # It was named without a flag.
    probed: Probed = field(default_factory=Probed, init=False, compare=False, repr=False)

    @classmethod
    def looks_like(cls, word: str) -> bool:
        """True if a TARGET that is given without a flag should be taken for this kind."""
        return False

    @classmethod
    def stored_suite(cls, name: str, arguments: Sequence[str]) -> "Suite":
        """Returns the suite that judged a stored report, given the flags that the report has."""
        return suite_named(name)

    @abstractmethod
    def connect(self) -> "Transport":
        """Each kind imports its transport here, so that a command loads only the one that it uses."""

    def validated(self) -> Self:
        """Raises CannotRun for flags that do not go together."""
        return self

    def greet(self, transport: "Transport") -> "Hello":
        """Returns its hello. Raises WrongFlags if these flags would have it misjudged."""
        return transport.hello()

    @property
    def connections(self) -> int:
        """How many transports one session uses."""
        return 1

    @property
    def processes(self) -> int:
        """How many copies of it may run at once."""
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        return self.jobs or min(cores, _MOST_PROCESSES)

    @property
    def holds_a_port(self) -> bool:
        """True if the harness listens on a fixed port for it, which only one process can do at a time."""
        return False

    @property
    def shown_value(self) -> str:
        return self.value

    def arguments(self) -> list[str]:
        """Returns the flags that name it, without any secret."""
        words = [
            f"--{self.probed.kind or self.kind.name}",
            *([self.shown_value] if self.kind.metavar else []),
        ]
        for flag in (*self.flags, *COMMON):
            value = getattr(self, flag.field)
            if value and value != getattr(type(self), flag.field, None) and not flag.is_secret:
                words += flag.words(value)
        return words

    def as_kind(self, kind: type[_Kind]) -> _Kind:
        """Returns it as another kind of target, with the fields that the two have in common."""
        names = {each.name for each in fields(kind) if each.init} & {each.name for each in fields(self)}
        return kind(**{name: getattr(self, name) for name in names})

    def command_line(self, **changes: Any) -> str:
        """Returns the command that tests it once these fields are changed."""
        other = replace(self, **changes)
        modes = [word for mode in other.modes for word in ("--mode", mode)]
        # Leaving a switch out is not enough, because the configuration file may have set it.
        off = [
            f"--no-{flag.name}"
            for flag in self.flags
            if changes.get(flag.field) is False and getattr(self, flag.field)
        ]
        return shlex.join(["streamcert", "run", *other.arguments(), *off, *modes])

    def wrong_flags(self, cause: str, lead: str = "Run this instead", **changes: Any) -> WrongFlags:
        return WrongFlags(f"{cause}\n{lead}:\n  {self.command_line(**changes)}")

"""What an implementation says of itself, and how a suite may probe it for more."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from partial_stream.options import DEFAULT_CHOICES
from partial_stream.values import Json
from streamcert.cases.case import Mode, Run
from streamcert.judging.reply import Reply
from streamcert.suites import DEFAULT_SUITE


@dataclass(frozen=True)
class Hello:
    name: str
    version: str | None = None
    suites: tuple[str, ...] = (DEFAULT_SUITE,)
    modes: tuple[str, ...] | None = None  # None if it did not say
    features: frozenset[str] = frozenset()
    choices: Mapping[str, str] = field(default_factory=dict)
    dialects: tuple[str, ...] | None = None
    window: int = 1
    without: frozenset[str] = frozenset()  # the extras that it does not claim
    notes: tuple[str, ...] = ()  # sentences on what probing found it to refuse or to lack


class Prober(Protocol):
    """The implementation, as a suite sees it while probing."""

    hello: Hello
    keeps_cuts: bool  # It receives the chunks as they were sent.
    is_exact: bool  # It is allowed no readings.

    def probe(self, run: Run) -> Reply | None:
        """Returns None once the implementation is too broken to be probed. The cases will then show why."""


@dataclass(frozen=True)
class Detected:
    """What probes have shown of an implementation in one suite."""

    modes: tuple[Mode | None, ...]
    choices: Mapping[str, str] = field(default_factory=DEFAULT_CHOICES.copy)
    readings: Mapping[str, str] = field(default_factory=dict)  # each with its detail
    is_late: bool = False  # It always answers one chunk late.


class GrowthInput(NamedTuple):
    """A kind of input on which `bench` measures how time grows."""

    name: str
    text: Callable[[int], str]  # Returns a text of about this many characters.
    options: dict[str, Json]

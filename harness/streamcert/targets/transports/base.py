"""What every transport does."""

from abc import ABC, abstractmethod

from streamcert.judging.reply import Reply
from streamcert.suites import suite_named
from streamcert.suites.base import Suite
from streamcert.suites.hello import Hello
from streamcert.targets.protocol import Request

MAX_REPLY = 32 << 20
MAX_CONTAINERS = 2_000_000
STARTUP = 5.0  # seconds for the hello on top of the timeout, since a runtime may have to boot


class Flooded(Exception):
    """The implementation wrote more than a reply may hold."""


def check_length(data: bytearray) -> None:
    if len(data) > MAX_REPLY:
        raise Flooded(f"writes more than the limit of {MAX_REPLY >> 20} MiB for one run")


def check_density(data: bytearray) -> None:
    """Raises Flooded if a reply has too many containers.

    An empty object takes two bytes as text, but a hundred in memory.
    """
    if len(data) > MAX_CONTAINERS and data.count(b"{") + data.count(b"[") > MAX_CONTAINERS:
        raise Flooded(f"writes more than the limit of {MAX_CONTAINERS:,} opening brackets for one run")


class Transport(ABC):
    """One process or connection.

    Sending and receiving are separate calls, so that the implementation works while the harness judges.
    """

    keeps_cuts = True  # The implementation gets the chunks as they were sent.
    can_be_timed = True  # False if starting a run takes much longer than its work.
    queues = False  # Several runs may be sent before the first reply is received.
    serialises = True  # Messages travel as text.
    may_count_events = False  # Its SSE ids may count events, and not name steps.
    has_refused = False  # It refused to start the last run, as for an unknown option.
    restarts = False  # After `close`, the next run gets a new process.
    search_budget = 30_000  # how many runs the search for causes may make

    def suite(self, name: str) -> Suite:
        """Returns the suite that judges the runs of this name."""
        return suite_named(name)

    @abstractmethod
    def hello(self) -> Hello:
        """What the implementation says of itself, or is found to be. Raises CannotRun."""

    @abstractmethod
    def send(self, request: Request) -> None:
        """Begins a run, without waiting for it."""

    @abstractmethod
    def receive(self, timeout: float) -> Reply:
        """Returns the reply to the oldest run.

        Anything that the implementation does wrong becomes the reply's `fault`.
        """

    @abstractmethod
    def close(self) -> None:
        """Stops every process and closes every connection."""

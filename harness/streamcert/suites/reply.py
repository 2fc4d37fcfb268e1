"""What an implementation gave for one run, as a transport hands it to a judge."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from partial_stream.values import Json
from streamcert.suites.faults import Fault, Steps

# What a reply tells of when each item was sent: its step; only its order; or its order, under cuts that
# the implementation made for itself.
Timing = Literal["steps", "order", "unknown cuts"]

UNENDED = "READ-9"  # the warning of an SSE response with no blank line after its last event


class Delivery(NamedTuple):
    """How a gateway's response came."""

    status: int | None
    text: str
    broken_off: str | None  # the cause, if the connection was
    has_terminal: bool
    was_waited_for: bool  # a wait for what was due ran out


@dataclass(slots=True)
class Reply:
    steps: Steps = field(default_factory=list)  # one list of all the items, unless the timing is "steps"
    timing: Timing = "steps"
    fault: Fault | None = None  # if it went wrong before there were items to judge
    broken: bool = False  # the process or connection was given up, so that trying again is costly
    stderr: str = ""
    warnings: tuple[str, ...] = ()  # ids of SHOULD clauses
    slow: float = 0  # the seconds that it took, if that was longer than the timeout
    has_end: bool = True  # could the implementation be told that the input had ended?
    delivery: Delivery | None = None

    @property
    def items(self) -> list[Json]:
        return [item for step in self.steps for item in step]

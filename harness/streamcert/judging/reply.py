"""What an implementation gave for one run, as a transport hands it to a judge."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from partial_stream.values import Json
from streamcert.judging import codes
from streamcert.judging.faults import Fault, Steps

# What a reply says about when each item was sent: its step; only its order; or its order under cuts that the
# implementation made itself.
Timing = Literal["steps", "order", "unknown cuts"]

UNENDED = "READ-9"  # the warning of an SSE response with no blank line after its last event


_LEAVING_ITEMS = (
    codes.CHANGED_AFTER_RETURN,
    codes.CONTENT_TYPE,
    codes.EVENT_EMPTY,
    codes.EVENT_TYPE,
    codes.NO_CLOSE,
    codes.WRONG_CLOSE,
)


class Delivery(NamedTuple):
    """How a gateway's response came."""

    status: int | None
    text: str
    broken_off: str | None  # the cause, if the connection was
    has_terminal: bool
    was_waited_for: bool  # A wait for expected output timed out.


@dataclass(slots=True)
class Reply:
    steps: Steps = field(default_factory=list)  # one list of all the items, unless the timing is "steps"
    timing: Timing = "steps"
    fault: Fault | None = None  # the first thing that went wrong with the reply as a whole
    broken: bool = False  # the process or connection was given up, so that trying again is costly
    stderr: str = ""
    warnings: tuple[str, ...] = ()  # ids of SHOULD clauses
    slow: float = 0  # the seconds that it took, if that was longer than the timeout
    has_end: bool = True  # The implementation could be told that the input had ended.
    delivery: Delivery | None = None
    other_faults: tuple[Fault, ...] = ()  # of the same reply, after `fault`
    partial: "Reply | None" = None  # the output before a throw or with an HTTP error, if it is known

    @property
    def items(self) -> list[Json]:
        return [item for step in self.steps for item in step]

    @property
    def faults(self) -> list[Fault]:
        return [self.fault, *self.other_faults] if self.fault else []

    @property
    def has_all_items(self) -> bool:
        """True if it has no fault, or only faults that leave every item readable."""
        return not self.fault or all(fault.code in _LEAVING_ITEMS for fault in self.faults)

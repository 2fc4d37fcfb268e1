"""A few short documents for probes, and ways to interpret an implementation's envelopes for them."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from partial_stream.options import VIEW_MODES
from partial_stream.values import Chunk, Json
from streamcert.cases.case import Case, Run
from streamcert.judging.faults import Kind, brief
from streamcert.judging.reply import Reply
from streamcert.suites import ENVELOPES_SUITE
from streamcert.targets.protocol import Request, run_message
from streamcert.targets.transports.base import Transport

# They hold only what every parser can be expected to read.
ARRAY = ('[{"a":"x","b":"y', 'z"},', '{"a":"w"}', "]")
OBJECT = ('{"a":"x","b":"y', 'z"}')
CUT_OFF = ('[{"a":"w"},', '{"a":"x","b":"y')


class ProbeReply(NamedTuple):
    reply: Reply
    is_refusal: bool = False  # It refused to start, as it would for an unknown option.
    is_unsupported: bool = False  # It said on purpose that something is unsupported.


Ask: TypeAlias = Callable[
    [Mapping[str, Json], Sequence[Chunk]], ProbeReply
]  # with its own spelling of the mode


def asking(transport: Transport, timeout: float) -> Ask:
    """Returns a function that probes the transport.

    It does not resend an input that caused a hang, because the cases will show that.
    """
    fatal: dict[tuple[Chunk, ...], ProbeReply] = {}

    def ask(options: Mapping[str, Json], chunks: Sequence[Chunk]) -> ProbeReply:
        pieces = tuple(chunks)
        if pieces in fatal:
            return fatal[pieces]
        run = Run(ENVELOPES_SUITE, Case("probe", ENVELOPES_SUITE, pieces), None, dict(options), pieces)
        transport.send(Request(run, run_message(run, 0)))
        answer = ProbeReply(transport.receive(timeout), transport.has_refused, transport.has_refused)
        if answer.reply.fault and answer.reply.fault.kind == Kind.HANG:
            fatal[pieces] = answer
        return answer

    return ask


def status(item: Json) -> str:
    return str(item.get("status", "")).upper() if isinstance(item, dict) else ""


def is_envelope(item: Json) -> bool:
    """True for an envelope, or for something that is meant to be one."""
    return isinstance(item, dict) and ("status" in item or "data" in item)


def essentials(reply: Reply) -> list[list[Json]]:
    """Returns the statuses and data of a reply.

    A mode or an option affects these, and they are the same in every run.
    """
    return [
        [
            "ERROR" if status(item) == "ERROR" else [status(item), item.get("data")]
            for item in filter(is_envelope, step)
        ]
        for step in (reply.steps if reply.timing == "steps" else [reply.items])
    ]


def data_of(reply: Reply, wanted: str) -> list[Json]:
    return [item.get("data") for item in reply.items if status(item) == wanted]


def has_no_data(reply: Reply) -> bool:
    return not any(is_envelope(item) and status(item) != "ERROR" for item in reply.items)


def describe_reply(reply: Reply) -> str:
    """Says what the implementation did, for an error message."""
    fault, items = reply.fault, reply.items
    return fault.message if fault and not items else f"gives {brief(items[-1], 200) if items else 'nothing'}"


class Behaviour:
    """How an implementation behaves under one spelling of a mode."""

    def __init__(self, ask: Ask, options: Mapping[str, Json], keeps_cuts: bool) -> None:
        def answer(sample: tuple[str, ...]) -> ProbeReply:  # In one piece, the cuts do not depend on chance.
            return ask(options, sample if keeps_cuts else ["".join(sample)])

        self._keeps_cuts = keeps_cuts
        self.whole, self.is_refusal, self.is_unsupported = answer(ARRAY)
        if has_no_data(self.whole) and not self.is_refusal:  # it may not know arrays
            self.whole = next((each for each in [answer(OBJECT).reply] if not has_no_data(each)), self.whole)
        self.has_no_data = has_no_data(self.whole)
        self.cut_off = Reply() if self.has_no_data else answer(CUT_OFF).reply
        self._mark = [
            (essentials(reply), reply.fault and (reply.fault.code, reply.fault.origin))
            for reply in (self.whole, self.cut_off)
        ]

    def is_like(self, other: "Behaviour") -> bool:
        return self._mark == other._mark

    def complaint(self) -> str:
        """Describes the problem of an implementation that gave no data."""
        stderr = f"\nIts last lines on stderr:\n{self.whole.stderr}" if self.whole.stderr else ""
        return f"it sends no envelope with data for {''.join(ARRAY)}: it {describe_reply(self.whole)}{stderr}"

    def modes(self) -> tuple[str, ...]:
        """Returns the modes that fit this behaviour, the likeliest first."""
        views = data_of(self.whole, "PARTIAL") + data_of(self.cut_off, "PARTIAL")
        if self.has_no_data:
            return ()
        if views:
            return ("REALTIME",) if any("'y'" in repr(view) for view in views) else VIEW_MODES[::-1]
        if any(isinstance(data, list) for data in data_of(self.whole, "COMPLETED")):
            return ("BATCH",)
        if self.whole.timing == "steps" and len(self.whole.steps) > len(ARRAY):
            return ("ONE-BY-ONE",) if any(self.whole.steps[: len(ARRAY) - 1]) else ("ALL-TOGETHER",)
        order = ("ONE-BY-ONE", "ALL-TOGETHER")[:: 1 if data_of(self.cut_off, "COMPLETED") else -1]
        return order if self._keeps_cuts else (*order, *VIEW_MODES)

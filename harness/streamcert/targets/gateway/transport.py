"""A gateway as a transport: its reply holds the text that it wrote, by the step at which it came."""

import time
from dataclasses import replace

from partial_stream.events import Event
from partial_stream.providers import encoder
from partial_stream.values import Chunk
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import as_bytes, joined_bytes
from streamcert.common.errors import CannotRun, GaveUp
from streamcert.suites.codes import delivery as codes
from streamcert.suites.faults import Fault
from streamcert.suites.gateway.due import Due
from streamcert.suites.gateway.judge import describe, fails
from streamcert.suites.reply import Delivery, Reply
from streamcert.suites.stream_events.transcoding import reference_transcoding
from streamcert.targets.gateway import asking
from streamcert.targets.gateway.exchange import Outcome, Pace
from streamcert.targets.gateway.link import Link
from streamcert.targets.gateway.patience import Patience
from streamcert.targets.gateway.provider import HOST
from streamcert.targets.gateway.settings import KEY_VARIABLE, Gateway, GatewayHello
from streamcert.targets.protocol import Hello, Request
from streamcert.targets.transports.base import Transport

_GREETING: list[Event] = [
    {"type": "DeltaText", "text": "Hello."},
    {"type": "Usage", "prompt_tokens": 9, "completion_tokens": 2},
    {"type": "Stop", "reason": "stop"},
]
_COLD_START = 10.0  # seconds allowed for the first completion, however short the timeout
_SHORTEST_SECRET = 6  # that is hidden in a stream, where a shorter one may well be there by chance


class GatewayTransport(Transport):
    borrows = ("providers",)

    def __init__(self, gateway: Gateway, timeout: float) -> None:
        self._gateway, self._timeout = gateway, timeout
        self._patience = Patience(timeout)
        self._missed: set[Case] = set()  # whose other cuts are not worth another wait
        self._previous = "a plain text"
        self._has_crashed = False
        self._waiting: list[Run] = []
        self._link = Link(gateway)

    def hello(self) -> Hello:
        gateway = self._gateway
        self._link.listen()
        return GatewayHello(
            f"{gateway.address} ({gateway.speaks} over {gateway.upstream})",
            suites=("transcode",),
            features=frozenset({"bytes"}),
            dialects=tuple(dict.fromkeys(gateway.options.values())),
            gateway=gateway,
            request=self._greet(),
        )

    def send(self, request: Request) -> None:
        if request.run.options != self._gateway.options:
            raise CannotRun("a gateway has no adapter: only `streamcert run` can test it")
        self._waiting.append(request.run)

    def receive(self, timeout: float) -> Reply:
        """Raises GaveUp once the gateway no longer reaches the provider."""
        run = self._waiting.pop(0)
        expected = reference_transcoding(self._gateway.upstream, self._gateway.speaks, run.chunks).steps
        due = Due(self._gateway.upstream, self._gateway.speaks, run.chunks)
        outcome = self._settle(run, due)
        reply = _reply(outcome, due, self._gateway.speaks) if outcome.calls else self._unreached(outcome)
        if outcome.miss:
            self._missed.add(run.case)
        self._previous = f"{run.case.id} ({run.cut})"
        self._has_crashed = not outcome.calls or (outcome.end == "broken off" and not fails(run, expected))
        return reply

    def close(self) -> None:
        self._waiting.clear()
        self._link.close()

    def _settle(self, run: Run, due: Due) -> Outcome:
        """Plays a run with ever more patience, until nothing comes late or it is proven to."""
        patience = 0 if run.case in self._missed else self._patience.first()
        while (outcome := self._reach(run.chunks, due, patience)).held:
            needed = self._patience.to_prove(outcome)
            if patience >= needed:
                self._patience.proven.add(outcome.held)
                break
            patience = 1.2 * needed  # so that a little more lag does not call for yet another try
        return outcome

    def _reach(self, chunks: tuple[Chunk, ...], due: Due, patience: float) -> Outcome:
        """Asks again for a while if the provider is not called: a gateway may rest one that has failed."""
        deadline, rest = time.monotonic() + 2 * self._timeout, 0.05
        pace = Pace(self._timeout, patience, self._patience.pause())
        while not (outcome := self._play(chunks, due, pace)).calls:
            if time.monotonic() >= deadline or (outcome.status is None and self._has_crashed):
                break
            time.sleep(rest)
            rest = min(2 * rest, 1)
        self._patience.observe(outcome)
        return outcome

    def _unreached(self, outcome: Outcome) -> Reply:
        if outcome.status is None and not self._has_crashed:
            cause = f"stops answering after {self._previous}: {outcome.cause or 'no answer in time'}"
            return Reply(fault=Fault(codes.GATEWAY_STOPS, cause), broken=True)
        if outcome.status is None:
            raise GaveUp("the gateway is gone")
        raise GaveUp(f"the gateway no longer calls the upstream, and answers with {_said(outcome)}")

    def _play(self, chunks: tuple[Chunk, ...], due: Due, pace: Pace) -> Outcome:
        """A gateway may quote the key, so that is hidden before anything else sees its answer."""
        outcome = self._link.play(chunks, due, pace)
        for secret in self._gateway.secrets():
            if secret in outcome.output and not (outcome.is_stream and self._is_innocent(secret, chunks)):
                outcome = replace(outcome, output=outcome.output.replace(secret, "*" * len(secret)))
        return outcome

    def _is_innocent(self, secret: str, chunks: tuple[Chunk, ...]) -> bool:
        written = reference_transcoding(self._gateway.upstream, self._gateway.speaks, chunks).output
        return len(secret) < _SHORTEST_SECRET or as_bytes(secret) in joined_bytes([*chunks, *written])

    def _greet(self) -> str:
        """Finds the endpoint with one plain completion. Returns the request that the provider got."""
        gateway = self._gateway
        chunks = tuple(filter(None, map(encoder(gateway.upstream).feed, _GREETING)))
        due = Due(gateway.upstream, gateway.speaks, chunks)
        refusals = []
        for endpoint in asking.endpoints(gateway):
            self._link.endpoint = endpoint
            outcome = self._play(chunks, due, Pace(max(self._timeout, _COLD_START)))
            if outcome.calls or outcome.status not in (404, 405):
                if complaint := _complaint(gateway, outcome):
                    raise CannotRun(f"the gateway at {endpoint} {complaint}")
                return outcome.request
            refusals.append(f"\n{endpoint}: {_said(outcome)}")
        raise CannotRun(f"the gateway has no {gateway.speaks} endpoint for this --model:{''.join(refusals)}")


def _said(outcome: Outcome) -> str:
    return describe(outcome.status, outcome.output)


def _reply(outcome: Outcome, due: Due, dialect: str) -> Reply:
    if outcome.end == "flood":
        return Reply(fault=Fault(codes.GATEWAY_FLOODS, "floods its client, far past the answer"), broken=True)
    if outcome.end == "open" and outcome.has_terminal:
        cause = "holds the response open after its last event"
        return Reply(fault=Fault(codes.GATEWAY_STAYS_OPEN, cause), broken=True)
    if outcome.end == "open":
        cause = "does not finish its response, though the upstream has ended"
        return Reply(fault=Fault(codes.RESPONSE_UNFINISHED, cause, clause="GATE-2"), broken=True)
    broken_off = outcome.cause if outcome.end == "broken off" else None
    delivery = Delivery(outcome.status, outcome.output, broken_off, outcome.has_terminal, bool(outcome.miss))
    if not outcome.is_stream or (broken_off is not None and not outcome.has_terminal):
        return Reply(delivery=delivery, warnings=("GATE-5",) if broken_off is not None else ())
    output = due.place(dialect, outcome.output, outcome.miss)
    return Reply([[{"text": text}] if text else [] for text in output], delivery=delivery)


def _complaint(gateway: Gateway, outcome: Outcome) -> str | None:
    """What is wrong with the set-up, if anything is. What is wrong with the gateway, the cases will show."""
    if not outcome.calls:
        if outcome.status is None and outcome.cause:
            return f"cannot be reached: {outcome.cause}"
        if outcome.status in (401, 403):
            return f"refuses the key, with {_said(outcome)}\nGive one with --key, {KEY_VARIABLE} or --header."
        answer = f"It answered with {_said(outcome)}" if outcome.status else "It gave no answer in time."
        return (
            f"never called the upstream. {answer}\n"
            f"It must accept the key (--key), and send the model {gateway.model!r} (--model) "
            f"to http://{HOST}:{gateway.port}."
        )
    called = asking.dialect_of(outcome.path)
    if called not in (None, gateway.upstream) and "Hello." not in outcome.output:
        return (
            f"calls the upstream at {outcome.path}, which is {called}, but --upstream is {gateway.upstream}"
        )
    if outcome.status and not outcome.is_stream:
        return f"called the upstream at {outcome.path}, but answers a plain text with {_said(outcome)}"
    return None

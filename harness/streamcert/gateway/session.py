"""A gateway under test: runs go in, verdicts come out."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import replace

from partial_stream.events import Event
from partial_stream.providers import encoder
from partial_stream.values import Chunk
from streamcert.cases import Case, Run
from streamcert.chunks import as_bytes, joined_bytes
from streamcert.errors import CannotRun, GaveUp
from streamcert.faults import Fault, Steps
from streamcert.gateway import asking
from streamcert.gateway.due import Due
from streamcert.gateway.exchange import Outcome, Pace
from streamcert.gateway.judge import describe, judge_outcome
from streamcert.gateway.link import Link
from streamcert.gateway.patience import Patience
from streamcert.gateway.provider import HOST
from streamcert.gateway.settings import KEY_VARIABLE, Gateway, GatewayHello
from streamcert.protocol import Reply
from streamcert.session import Session, Verdict
from streamcert.suites.stream_events.transcoding import reference_transcoding
from streamcert.transports.direct import Direct

_GREETING: list[Event] = [
    {"type": "DeltaText", "text": "Hello."},
    {"type": "Usage", "prompt_tokens": 9, "completion_tokens": 2},
    {"type": "Stop", "reason": "stop"},
]
_COLD_START = 10.0  # seconds allowed for the first completion, however short the timeout
_SHORTEST_SECRET = 6  # that is hidden in a stream, where a shorter one may well be there by chance


class GatewaySession(Session):
    """One run at a time, since others would make the gateway busy, and blur its timing."""

    borrows = ("providers",)

    def __init__(self, gateway: Gateway, timeout: float) -> None:
        name = f"{gateway.address} ({gateway.speaks} over {gateway.upstream})"
        super().__init__(lambda: Direct(lambda _: {"name": name}), timeout)
        self._gateway = gateway
        self._patience = Patience(timeout)
        self._missed: set[Case] = set()  # whose other cuts are not worth another wait
        self._previous = "a plain text"
        self._has_crashed = False
        self._link = Link(gateway)
        try:
            self._link.listen()
            request = self._greet()
        except BaseException:
            self.close()
            raise
        self.hello = GatewayHello(
            name,
            suites=("transcode",),
            features=frozenset({"bytes"}),
            dialects=tuple(dict.fromkeys(gateway.options.values())),
            gateway=gateway,
            request=request,
        )

    def close(self) -> None:
        self._link.close()

    def ask(self, run: Run, quiet: bool = False, timeout: float | None = None) -> Reply:
        return self.judge(run).reply

    def judge_all(self, runs: Iterable[Run]) -> Iterator[Verdict]:
        return map(self.judge, runs)

    def judge(self, run: Run) -> Verdict:
        """Raises GaveUp once the gateway no longer reaches the provider."""
        if run.options != self._gateway.options:
            raise CannotRun("a gateway has no adapter: only `streamcert run` can test it")
        started = time.monotonic()
        expected = reference_transcoding(self._gateway.upstream, self._gateway.speaks, run.chunks).steps
        due = Due(self._gateway.upstream, run.chunks, expected)
        outcome, reply = self._settle(run, expected, due)
        self._note(run, outcome, reply, time.monotonic() - started)
        return Verdict(run, reply, expected, reply.fault)

    def _settle(self, run: Run, expected: Steps, due: Due) -> tuple[Outcome, Reply]:
        """Plays a run with ever more patience, until it is not late or is proven to be."""
        patience = 0 if run.case in self._missed else self._patience.first()
        while (outcome := self._reach(run.chunks, due, patience)).calls:
            reply = judge_outcome(run, expected, due, outcome)
            if not (reply.fault and reply.fault.kind == "late"):
                return outcome, reply
            needed = self._patience.to_prove(reply.fault.message, outcome)
            if patience >= needed:
                self._patience.proven.add(reply.fault.message)
                return outcome, reply
            patience = 1.2 * needed  # so that a little more lag does not call for yet another try
        return outcome, self._unreached(outcome)

    def _note(self, run: Run, outcome: Outcome, reply: Reply, seconds: float) -> None:
        if outcome.miss:
            self._missed.add(run.case)
        self._previous = f"{run.case.id} ({run.cut})"
        self._has_crashed = bool(reply.fault and reply.fault.kind == "crash")
        self.seconds_lost += seconds * reply.broken
        self.bad_replies += reply.broken or self._has_crashed
        self.good_replies += not (reply.broken or self._has_crashed)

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
            return Reply(fault=Fault("crash", "GATE-2", cause), broken=True)
        if outcome.status is None:
            raise GaveUp("the gateway is gone")
        raise GaveUp(f"the gateway no longer calls the upstream, and answers with {describe(outcome)}")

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
        due = Due(gateway.upstream, chunks, reference_transcoding(*gateway.options.values(), chunks).steps)
        refusals = []
        for endpoint in asking.endpoints(gateway):
            self._link.endpoint = endpoint
            outcome = self._play(chunks, due, Pace(max(self._timeout, _COLD_START)))
            if outcome.calls or outcome.status not in (404, 405):
                if complaint := _complaint(gateway, outcome):
                    raise CannotRun(f"the gateway at {endpoint} {complaint}")
                return outcome.request
            refusals.append(f"\n{endpoint}: {describe(outcome)}")
        raise CannotRun(f"the gateway has no {gateway.speaks} endpoint for this --model:{''.join(refusals)}")


def _complaint(gateway: Gateway, outcome: Outcome) -> str | None:
    """What is wrong with the set-up, if anything is. What is wrong with the gateway, the cases will show."""
    if not outcome.calls:
        if outcome.status is None and outcome.cause:
            return f"cannot be reached: {outcome.cause}"
        if outcome.status in (401, 403):
            return (
                f"refuses the key, with {describe(outcome)}\nGive one with --key, {KEY_VARIABLE} or --header."
            )
        answer = f"It answered with {describe(outcome)}" if outcome.status else "It gave no answer in time."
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
        return f"called the upstream at {outcome.path}, but answers a plain text with {describe(outcome)}"
    return None

"""A gateway as a transport: its reply holds the text that it wrote, by the step at which it came."""

import time
from dataclasses import replace

from partial_stream.events import Event
from partial_stream.values import Chunk
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import as_bytes, joined_bytes
from streamcert.common.errors import CannotRun, GaveUp
from streamcert.dialects import dialect_named
from streamcert.judging import codes
from streamcert.judging.faults import Fault
from streamcert.judging.reply import Delivery, Reply
from streamcert.suites.base import Suite
from streamcert.suites.gateway import GatewaySuite
from streamcert.suites.gateway.codes import GATEWAY_FLOODS, GATEWAY_STAYS_OPEN, GATEWAY_STOPS
from streamcert.suites.gateway.judge import describe, fails
from streamcert.suites.gateway.schedule import Schedule
from streamcert.suites.hello import Hello
from streamcert.suites.transcode.judge import reference_transcoding
from streamcert.targets.gateway import KEY_VARIABLE, GatewayTarget
from streamcert.targets.gateway import request as gateway_request
from streamcert.targets.gateway.exchange import Exchange, GatewayResponse, Pace
from streamcert.targets.gateway.waiting import WaitPolicy
from streamcert.targets.protocol import Request
from streamcert.targets.provider import HOST, Provider
from streamcert.targets.transports.base import Transport

_GREETING: list[Event] = [
    {"type": "DeltaText", "text": "Hello."},
    {"type": "Usage", "prompt_tokens": 9, "completion_tokens": 2},
    {"type": "Stop", "reason": "stop"},
]
_COLD_START = 10.0  # seconds allowed for the first completion, however short the timeout
_SHORTEST_SECRET = 6  # Shorter secrets are not hidden in a stream, because they may occur there by chance.


class GatewayTransport(Transport):
    search_budget = 0  # Each further run would be a slow request.

    def __init__(self, gateway: GatewayTarget) -> None:
        self._gateway, self._timeout = gateway, gateway.timeout
        self._waits = WaitPolicy(gateway.timeout)
        self._missed: set[Case] = set()  # cases that were late once, so that their other cuts need no wait
        self._previous = "a plain text"
        self._has_crashed = False
        self._waiting: list[Run] = []
        self._endpoint = gateway.shown_value
        self._suite = GatewaySuite(gateway.upstream, gateway.speaks)
        self._provider = Provider(dialect_named(gateway.upstream), gateway.upstream_port, gateway.model)

    def hello(self) -> Hello:
        gateway = self._gateway
        self._suite = GatewaySuite(gateway.upstream, gateway.speaks, request=self._find_endpoint())
        return Hello(
            f"{gateway.shown_value} ({gateway.speaks} over {gateway.upstream})",
            suites=(self._suite.name,),
            features=frozenset({"bytes"}),
            dialects=tuple(dict.fromkeys((gateway.upstream, gateway.speaks))),
        )

    def suite(self, name: str) -> Suite:
        return self._suite if name == self._suite.name else super().suite(name)

    def send(self, request: Request) -> None:

        self._waiting.append(request.run)

    def receive(self, timeout: float) -> Reply:
        """Raises GaveUp once the gateway no longer reaches the provider."""
        run = self._waiting.pop(0)
        expected = reference_transcoding(self._gateway.upstream, self._gateway.speaks, run.chunks).steps
        schedule = Schedule(self._gateway.upstream, self._gateway.speaks, run.chunks)
        response = self._play_until_sure(run, schedule)
        reply = (
            _reply(response, schedule, self._gateway.speaks) if response.calls else self._unreached(response)
        )
        if response.miss:
            self._missed.add(run.case)
        self._previous = f"{run.case.id} ({run.cut})"
        self._has_crashed = not response.calls or (response.end == "broken off" and not fails(run, expected))
        return reply

    def close(self) -> None:
        self._waiting.clear()
        self._provider.stop()

    def _play_until_sure(self, run: Run, schedule: Schedule) -> GatewayResponse:
        """Plays a run with longer and longer waits, until nothing is late or the lateness is confirmed."""
        wait = 0 if run.case in self._missed else self._waits.first()
        while (response := self._reach(run.chunks, schedule, wait)).held:
            needed = self._waits.to_confirm(response)
            if wait >= needed:
                self._waits.confirmed.add(response.held)
                break
            wait = 1.2 * needed  # so that a little more lag does not call for yet another try
        return response

    def _reach(self, chunks: tuple[Chunk, ...], schedule: Schedule, wait: float) -> GatewayResponse:
        """Retries for a while if the gateway does not call the provider.

        A gateway may pause a provider that has failed.
        """
        deadline, rest = time.monotonic() + 2 * self._timeout, 0.05
        pace = Pace(self._timeout, wait, self._waits.pause())
        while not (response := self._play(chunks, schedule, pace)).calls:
            if time.monotonic() >= deadline or (response.status is None and self._has_crashed):
                break
            time.sleep(rest)
            rest = min(2 * rest, 1)
        self._waits.observe(response)
        return response

    def _unreached(self, response: GatewayResponse) -> Reply:
        if response.status is None and not self._has_crashed:
            cause = f"stops answering after {self._previous}: {response.cause or 'no answer in time'}"
            return Reply(fault=Fault(GATEWAY_STOPS, cause), broken=True)
        if response.status is None:
            raise GaveUp("the gateway is gone")
        raise GaveUp(
            f"the gateway no longer calls its provider, and answers with {_describe_response(response)}"
        )

    def _play(self, chunks: tuple[Chunk, ...], schedule: Schedule, pace: Pace) -> GatewayResponse:
        """Plays one stream through the gateway.

        A gateway may quote the key, so that is hidden before anything else sees its answer.
        """
        self._provider.start()  # again, if the transport was closed
        exchange = Exchange(self._gateway, self._endpoint, chunks, schedule)
        response = self._provider.call(exchange.run(self._provider, pace))
        for secret in self._gateway.secrets():
            if secret in response.output and not (
                response.is_stream and self._is_coincidence(secret, chunks)
            ):
                response = replace(response, output=response.output.replace(secret, "*" * len(secret)))
        return response

    def _is_coincidence(self, secret: str, chunks: tuple[Chunk, ...]) -> bool:
        written = reference_transcoding(self._gateway.upstream, self._gateway.speaks, chunks).output
        return len(secret) < _SHORTEST_SECRET or as_bytes(secret) in joined_bytes([*chunks, *written])

    def _find_endpoint(self) -> str:
        """Finds the endpoint with one plain completion. Returns the request that the provider got."""
        gateway = self._gateway
        chunks = tuple(filter(None, map(dialect_named(gateway.upstream).encoder().feed, _GREETING)))
        schedule = Schedule(gateway.upstream, gateway.speaks, chunks)
        refusals = []
        for endpoint in gateway_request.endpoints(gateway):
            self._endpoint = endpoint
            response = self._play(chunks, schedule, Pace(max(self._timeout, _COLD_START)))
            if response.calls or response.status not in (404, 405):
                if complaint := _setup_problem(gateway, response):
                    raise CannotRun(f"the gateway at {endpoint} {complaint}")
                return response.request
            refusals.append(f"\n{endpoint}: {_describe_response(response)}")
        raise CannotRun(f"the gateway has no {gateway.speaks} endpoint for this --model:{''.join(refusals)}")


def _describe_response(response: GatewayResponse) -> str:
    return describe(response.status, response.output)


def _reply(response: GatewayResponse, schedule: Schedule, dialect: str) -> Reply:
    if response.end == "flood":
        return Reply(fault=Fault(GATEWAY_FLOODS, "sends far more output than the answer needs"), broken=True)
    if response.end == "open" and response.has_terminal:
        cause = "holds the response open after its last event"
        return Reply(fault=Fault(GATEWAY_STAYS_OPEN, cause), broken=True)
    if response.end == "open":
        cause = "does not finish its response, though the upstream has ended"
        return Reply(fault=Fault(codes.RESPONSE_UNFINISHED, cause, clause="GATE-2"), broken=True)
    broken_off = response.cause if response.end == "broken off" else None
    delivery = Delivery(
        response.status, response.output, broken_off, response.has_terminal, bool(response.miss)
    )
    if not response.is_stream or (broken_off is not None and not response.has_terminal):
        return Reply(delivery=delivery, warnings=("GATE-5",) if broken_off is not None else ())
    output = schedule.place(dialect, response.output, response.miss)
    return Reply([[{"text": text}] if text else [] for text in output], delivery=delivery)


def _setup_problem(gateway: GatewayTarget, response: GatewayResponse) -> str | None:
    """Returns what is wrong with the set-up, or None. Bugs in the gateway are left for the cases to show."""
    if not response.calls:
        if response.status is None and response.cause:
            return f"cannot be reached: {response.cause}"
        if response.status in (401, 403):
            return (
                f"refuses the key, with {_describe_response(response)}\nGive one with --key, "
                f"{KEY_VARIABLE} or --header."
            )
        answer = (
            f"It answered with {_describe_response(response)}"
            if response.status
            else "It gave no answer in time."
        )
        return (
            f"never called the upstream. {answer}\n"
            f"It must accept the key (--key), and send the model {gateway.model!r} (--model) "
            f"to http://{HOST}:{gateway.upstream_port}."
        )
    called = gateway_request.dialect_of(response.path)
    if called not in (None, gateway.upstream) and "Hello." not in response.output:
        return (
            f"calls the upstream at {response.path}, which is {called}, but --upstream is {gateway.upstream}"
        )
    if response.status and not response.is_stream:
        return (
            f"called the upstream at {response.path}, "
            f"but answers a plain text with {_describe_response(response)}"
        )
    return None

"""An implementation under test: runs go in, verdicts come out."""

import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from itertools import count
from typing import Self

from streamcert.cases import AS_WRITTEN, Run
from streamcert.faults import Fault, Steps
from streamcert.protocol import Reply, read_hello, run_message
from streamcert.suites import suite_named
from streamcert.target import DEFAULT_TIMEOUT
from streamcert.transports.base import Transport


@dataclass(slots=True)
class Verdict:
    run: Run
    reply: Reply
    expected: Steps
    fault: Fault | None


class Session:
    borrows: tuple[str, ...] = ()  # further suites, whose cases it can be given as input

    def __init__(
        self, connect: Callable[[], Transport], timeout: float = DEFAULT_TIMEOUT, jobs: int = 1
    ) -> None:
        # Judges recurse a few frames for each level of a value, and values may be 256 deep.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 3000))
        self._timeout = timeout
        self._numbers = count(1)
        self._transports = [connect() for _ in range(jobs)]
        self.keeps_cuts = self._transports[0].keeps_cuts
        self.serialises = self._transports[0].serialises
        self.may_count_events = self._transports[0].may_count_events
        self.trusts_steps = True  # until a probe shows that a server's SSE ids mean something else
        self.good_replies = self.bad_replies = 0
        self.seconds_lost = 0.0  # to hangs and restarts
        self._restarting: set[Transport] = set()
        try:
            self.hello = read_hello(self._transports[0].hello())
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with ExitStack() as stack:  # so that an interruption in one leaves no other running
            for transport in self._transports:
                stack.callback(transport.close)

    def ask(self, run: Run, quiet: bool = False, timeout: float | None = None) -> Reply:
        transport, message = self._transports[0], run_message(run, next(self._numbers))
        transport.send({**message, "quiet": True} if quiet else message)  # PROTO-7
        return transport.receive(timeout) if timeout else self._receive(transport, run)

    def judge(self, run: Run) -> Verdict:
        return _judge(run, suite_named(run.suite).expect(run), self.ask(run))

    def judge_all(self, runs: Iterable[Run]) -> Iterator[Verdict]:
        """Verdicts in the order of the runs. The next run is under way while one is judged."""
        waiting = iter(runs)
        busy: deque[tuple[Transport, Run]] = deque()

        def occupy(transport: Transport) -> None:
            if run := next(waiting, None):
                transport.send(run_message(run, next(self._numbers)))
                busy.append((transport, run))

        try:
            for transport in self._transports * (self.hello.window if self._transports[0].queues else 1):
                occupy(transport)
            while busy:
                transport, run = busy[0]
                expected = suite_named(run.suite).expect(run)  # while the implementation does the same
                reply = self._receive(transport, run)
                busy.popleft()
                if not reply.broken:
                    occupy(transport)
                yield _judge(run, expected, reply)
                if reply.broken:  # the caller may well drop the runs that would break it again
                    occupy(transport)
        finally:
            for transport, _ in busy:  # an unread reply would pass for that of a later run
                transport.close()

    def _receive(self, transport: Transport, run: Run) -> Reply:
        # A parser that starts again at every chunk is slow on a long stream, and has not hung.
        allowance = 1 + len(run.chunks) * sum(map(len, run.chunks)) // 1_000_000
        started = time.monotonic()
        reply = transport.receive(self._timeout * min(allowance, 20))
        if reply.broken or transport in self._restarting:
            self.seconds_lost += time.monotonic() - started
            (self._restarting.add if reply.broken else self._restarting.discard)(transport)
        if reply.fault and not any(reply.steps):
            self.bad_replies += 1
        else:
            self.good_replies += 1
        if reply.timing == "steps" and not self.trusts_steps:
            return replace(reply, steps=[reply.items], timing="order")
        return reply


def _judge(run: Run, expected: Steps, reply: Reply) -> Verdict:
    suite = suite_named(run.suite)
    try:
        if reply.fault:
            fault: Fault | None = reply.fault
        elif reply.timing == "steps":
            fault = suite.judge(run, expected, reply.steps)
            if fault and run.cut == AS_WRITTEN and not suite.judge(run, suite.derive(run), reply.steps):
                doubt = "But so does the reference: check the case with `streamcert cases lint`"
                fault = replace(fault, message=f"{fault.message}. {doubt}")
        else:
            fault = suite.judge_untimed(run, expected, reply)
    except RecursionError:
        fault = Fault("protocol", "PROTO-2", "answers with data that is nested absurdly deep")
    return Verdict(run, reply, expected, fault)

"""An implementation under test. It takes runs, and returns their judged results."""

import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from copy import copy
from dataclasses import replace
from itertools import count
from typing import Self

from streamcert.cases.case import AS_WRITTEN, GENERATED, Run
from streamcert.judging import codes
from streamcert.judging.faults import Kind, Steps
from streamcert.judging.reply import Reply
from streamcert.running.judging import RunResult, judge_run
from streamcert.suites.hello import Hello
from streamcert.targets.probing.isolation import Isolation
from streamcert.targets.protocol import Request, run_message
from streamcert.targets.target import DEFAULT_TIMEOUT, Target
from streamcert.targets.transports.base import Transport

# A slow run is not a hang, so a run may take this many times the timeout. After one real hang, only a long
# input gets the extended time, and only once. Otherwise hangs would cost minutes.
_EXTENSION = 6
_LONG_INPUT = 1000  # characters

# Probing stops once hangs and restarts have cost this many seconds. The second limit applies until the
# implementation has answered once.
_MOST_LOST_IN_PROBES, MOST_LOST_AT_FIRST = 10.0, 3.0
_RESTART_SECONDS = 0.03  # a nominal figure, so that a slow machine gives up no sooner than a fast one


class Session:
    def __init__(
        self,
        connect: Callable[[], Transport],
        timeout: float = DEFAULT_TIMEOUT,
        jobs: int = 1,
        greet: Callable[[Transport], Hello] = lambda transport: transport.hello(),
    ) -> None:
        # Judges recurse a few frames for each level of a value, and values may be 256 deep.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 3000))
        self._timeout = timeout
        self._numbers = count(1)
        self._connect = connect
        self.copies = 1  # how many of the implementation may run at once, each in a session of its own
        self._transports = [connect() for _ in range(jobs)]
        self.suite = self.transport.suite
        self.is_exact = False  # no reading is allowed

        self._trusts_steps = True  # until a probe shows that a server's SSE ids mean something else
        self.good_replies = self.bad_replies = 0
        self.seconds_lost = 0.0  # nominally, to hangs and restarts
        self._failed_waits = 0
        self._previous: Run | None = None
        self._isolation = Isolation(self.restart)
        try:
            self.hello = greet(self.transport)
        except BaseException:
            self.close()
            raise
        self.keeps_cuts = self.transport.keeps_cuts  # which a probe may have had to show

    @property
    def transport(self) -> Transport:
        return self._transports[0]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def copy(self) -> Self:
        """Returns a session with a new process of the implementation, and with everything that is known about
        it.
        """
        other = copy(self)
        other._transports, other._previous = [self._connect()], None
        return other

    def close(self) -> None:
        with ExitStack() as stack:  # so that an interruption in one leaves no other running
            for transport in self._transports:
                stack.callback(transport.close)

    def restart(self) -> None:
        """Gives the next run a new process, where the harness is the one that starts it."""
        if self.transport.restarts:
            self.transport.close()
            self._previous = None

    def probe(self, run: Run) -> Reply | None:
        """Makes a run whose leaked state cannot affect the next probe.

        None if too much time has been lost.
        """
        if self.seconds_lost > (_MOST_LOST_IN_PROBES if self.good_replies else MOST_LOST_AT_FIRST):
            return None
        reply = self.ask(run)
        if reply.fault and reply.fault.code is codes.THROWS:  # It may have been chance.
            reply = self.ask(run)
        if self.transport.restarts:
            self._isolation.after(reply, lambda: self.ask(run))
        return reply

    def check_step_ids(self) -> None:
        """Finds out whether a server's SSE ids only count its events.

        They then say nothing about steps (PROTO-5).
        """
        if self.transport.may_count_events:
            self._trusts_steps = all(self.suite(name).ids_are_steps(self) for name in self.hello.suites)

    def ask(self, run: Run, quiet: bool = False, timeout: float | None = None) -> Reply:
        transport, message = self.transport, run_message(run, next(self._numbers))
        transport.send(Request(run, {**message, "quiet": True} if quiet else message))  # PROTO-7
        return transport.receive(timeout) if timeout else self._receive(transport, run)

    def judge(self, run: Run) -> RunResult:
        previous = self._previous
        return self._judge(run, self.suite(run.suite).expect(run), self.ask(run), previous)

    def judge_all(self, runs: Iterable[Run]) -> Iterator[RunResult]:
        """Yields the results in the order of the runs. The next run is in progress while one is judged."""
        waiting = iter(runs)
        busy: deque[tuple[Transport, Run]] = deque()

        def occupy(transport: Transport) -> None:
            if run := next(waiting, None):
                transport.send(Request(run, run_message(run, next(self._numbers))))
                busy.append((transport, run))

        try:
            for transport in self._transports * (self.hello.window if self.transport.queues else 1):
                occupy(transport)
            while busy:
                transport, run = busy[0]
                expected = self.suite(run.suite).expect(run)  # while the implementation does the same
                previous, reply = self._previous, self._receive(transport, run)
                busy.popleft()
                if not reply.broken:
                    occupy(transport)
                yield self._judge(run, expected, reply, previous)
                if reply.broken:  # the caller may well drop the runs that would break it again
                    occupy(transport)
        finally:
            for transport, _ in busy:  # an unread reply would pass for that of a later run
                transport.close()

    def _judge(self, run: Run, expected: Steps, reply: Reply, previous: Run | None) -> RunResult:
        result = judge_run(self.suite(run.suite), run, expected, reply, self.is_exact)
        result.previous = previous
        return result

    def _receive(self, transport: Transport, run: Run) -> Reply:
        # A parser that starts again at every chunk is slow on a long stream, and has not hung.
        length = sum(map(len, run.chunks))
        allowed = self._timeout * min(1 + len(run.chunks) * length // 1_000_000, 20)
        is_extended = self._failed_waits < 1 + (length > _LONG_INPUT)
        started = time.monotonic()
        reply = transport.receive(max(_EXTENSION * self._timeout, 2 * allowed) if is_extended else allowed)
        if (seconds := time.monotonic() - started) > allowed and not reply.delivery:
            self._failed_waits += reply.broken and is_extended
            reply.slow = 0 if reply.broken else seconds
        self._previous = run
        if reply.broken and reply.fault:
            has_timed_out = reply.fault.kind == Kind.HANG or reply.fault.code.needs_timeout
            self.seconds_lost += allowed if has_timed_out else _RESTART_SECONDS * transport.restarts
        is_broken = not reply.has_all_items or (reply.delivery and reply.delivery.broken_off)
        if not is_broken or any(reply.steps):
            self.good_replies += 1
        elif run.cut in (AS_WRITTEN, GENERATED):  # The cuts of one case count as one input.
            self.bad_replies += 1
        if reply.timing == "steps" and not self._trusts_steps:
            return replace(reply, steps=[reply.items], timing="order")
        return reply


def open_session(target: Target) -> Session:
    """Starts the target, and gets its hello message."""
    session = Session(target.connect, target.timeout, target.connections, target.greet)
    session.copies = target.processes
    hello, session.is_exact = session.hello, target.exact
    session.hello = replace(
        hello,
        features=hello.features.union(target.features),
        choices={**hello.choices, **target.choices},
        without=hello.without.union(target.without),
    )
    return session

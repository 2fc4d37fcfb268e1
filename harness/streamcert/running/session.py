"""An implementation under test: runs go in, verdicts come out."""

import os
import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from copy import copy
from dataclasses import dataclass, replace
from itertools import count
from typing import Self

from streamcert.cases.case import AS_WRITTEN, GENERATED, Run
from streamcert.running.lag import advanced, without_the_delay
from streamcert.running.readings.usual import under_readings
from streamcert.suites import suite_named
from streamcert.suites.codes import delivery as codes
from streamcert.suites.faults import Fault, Steps, beside_unreadable, worst
from streamcert.suites.guarantees import is_whole, needs_the_end
from streamcert.suites.reply import UNENDED, Reply
from streamcert.targets.connecting import connect
from streamcert.targets.mistakes import checked_hello
from streamcert.targets.probing.isolation import Isolation
from streamcert.targets.protocol import Hello, Request, run_message
from streamcert.targets.target import DEFAULT_TIMEOUT, Target
from streamcert.targets.transports.base import Transport

# Slow is not hung, so a run may take this many times the timeout. Once that has been in vain, only a long
# input gets it, and once more: a true hang must not cost minutes.
_PATIENCE = 6
_LONG_INPUT = 1000  # characters
_MOST_COPIES = 8  # unless --jobs asks for more
_RESTART_SECONDS = 0.03  # a nominal figure, so that a slow machine gives up no sooner than a fast one
_LEFT_OPEN = (codes.OPEN_AFTER_CLOSE, codes.GATEWAY_STAYS_OPEN)  # which are seen only once the time is up


@dataclass(slots=True)
class Verdict:
    run: Run
    reply: Reply  # exactly as it came
    expected: Steps
    faults: list[Fault]
    previous: Run | None = None  # the run that the implementation had just before

    @property
    def fault(self) -> Fault | None:
        return worst(self.faults)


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
        self.can_be_timed = self._transports[0].can_be_timed
        self.serialises = self._transports[0].serialises
        self.may_count_events = self._transports[0].may_count_events
        self.restarts = self._transports[0].restarts
        self.borrows = self._transports[0].borrows
        self.is_exact = False  # no reading is allowed
        self.late_suites: set[str] = set()  # in which a probe has shown it to be one chunk late
        self.trusts_steps = True  # until a probe shows that a server's SSE ids mean something else
        self.good_replies = self.bad_replies = 0
        self.seconds_lost = 0.0  # nominally, to hangs and restarts
        self._waits_in_vain = 0
        self._previous: Run | None = None
        self._isolation = Isolation(self.restart)
        try:
            self.hello = greet(self._transports[0])
        except BaseException:
            self.close()
            raise
        self.keeps_cuts = self._transports[0].keeps_cuts  # which a probe may have had to show

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def copy(self) -> Self:
        """With all that is known of the implementation, and another process of it."""
        other = copy(self)
        other._transports, other._previous = [self._connect()], None
        return other

    def close(self) -> None:
        with ExitStack() as stack:  # so that an interruption in one leaves no other running
            for transport in self._transports:
                stack.callback(transport.close)

    def restart(self) -> None:
        """Gives the next run a new process, where the harness is the one that starts it."""
        if self.restarts:
            self._transports[0].close()
            self._previous = None

    def probe(self, run: Run) -> Reply:
        """Asks, so that state which leaks from this run cannot affect the next probe."""
        reply = self.ask(run)
        if reply.fault and reply.fault.code is codes.THROWS:  # It may have been chance.
            reply = self.ask(run)
        if self.restarts:
            self._isolation.after(reply, lambda: self.ask(run))
        if run.suite in self.late_suites:
            return next(advanced(run, suite_named(run.suite).derive(run), reply), reply)
        return reply

    def ask(self, run: Run, quiet: bool = False, timeout: float | None = None) -> Reply:
        transport, message = self._transports[0], run_message(run, next(self._numbers))
        transport.send(Request(run, {**message, "quiet": True} if quiet else message))  # PROTO-7
        return transport.receive(timeout) if timeout else self._receive(transport, run)

    def judge(self, run: Run) -> Verdict:
        previous = self._previous
        return self._judge(run, suite_named(run.suite).expect(run), self.ask(run), previous)

    def judge_all(self, runs: Iterable[Run]) -> Iterator[Verdict]:
        """Verdicts in the order of the runs. The next run is under way while one is judged."""
        waiting = iter(runs)
        busy: deque[tuple[Transport, Run]] = deque()

        def occupy(transport: Transport) -> None:
            if run := next(waiting, None):
                transport.send(Request(run, run_message(run, next(self._numbers))))
                busy.append((transport, run))

        try:
            for transport in self._transports * (self.hello.window if self._transports[0].queues else 1):
                occupy(transport)
            while busy:
                transport, run = busy[0]
                expected = suite_named(run.suite).expect(run)  # while the implementation does the same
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

    def _judge(self, run: Run, expected: Steps, reply: Reply, previous: Run | None) -> Verdict:
        faults = []
        is_probed = self.is_exact or run.suite == "envelopes"
        if UNENDED in reply.warnings and is_probed and "unended-close" not in run.readings:
            faults.append(Fault(codes.ENDS_INSIDE_EVENT, "ends inside an event, which a blank line must end"))
            reply = replace(reply, warnings=())

        def judge(reply: Reply) -> list[Fault]:
            if run.readings and reply.steps:
                found = under_readings(run, expected, reply, lambda usual: _faults(run, expected, usual))
            else:
                found = list(_faults(run, expected, reply))
            if not reply.has_end and needs_the_end(run, expected):
                return [fault for fault in found if fault.step != len(run.chunks)]
            return found

        try:
            is_late = run.suite in self.late_suites
            faults += without_the_delay(run, expected, reply, judge) if is_late else judge(reply)
            if reply.before_throw:  # so that the output cannot get worse behind a known throw
                faults = [each.hiding(judge(reply.before_throw)) for each in faults]
        except RecursionError:
            faults = [Fault(codes.TOO_DEEP, "answers with data that is nested absurdly deep")]
        return Verdict(run, reply, expected, faults, previous)

    def _receive(self, transport: Transport, run: Run) -> Reply:
        # A parser that starts again at every chunk is slow on a long stream, and has not hung.
        length = sum(map(len, run.chunks))
        allowed = self._timeout * min(1 + len(run.chunks) * length // 1_000_000, 20)
        is_patient = self._waits_in_vain < 1 + (length > _LONG_INPUT)
        started = time.monotonic()
        reply = transport.receive(max(_PATIENCE * self._timeout, 2 * allowed) if is_patient else allowed)
        if (seconds := time.monotonic() - started) > allowed and not reply.delivery:
            self._waits_in_vain += reply.broken and is_patient
            reply.slow = 0 if reply.broken else seconds
        self._previous = run
        if reply.broken and reply.fault:
            has_timed_out = reply.fault.kind == "hang" or reply.fault.code in _LEFT_OPEN
            self.seconds_lost += allowed if has_timed_out else _RESTART_SECONDS * transport.restarts
        is_spoilt = not reply.has_all_items or (reply.delivery and reply.delivery.broken_off)
        if not is_spoilt or any(reply.steps):
            self.good_replies += 1
        elif run.cut in (AS_WRITTEN, GENERATED):  # The cuts of one case are not many inputs.
            self.bad_replies += 1
        if reply.timing == "steps" and not self.trusts_steps:
            return replace(reply, steps=[reply.items], timing="order")
        return reply


def open_session(target: Target) -> Session:
    """Start it, and get its hello."""
    is_remote = target.kind in ("url", "gateway")
    # Runs side by side would make a gateway busy, and blur its timing.
    connections = target.jobs or 1 if target.kind == "url" else 1
    session = Session(
        lambda: connect(target),
        target.timeout,
        connections,
        lambda transport: checked_hello(target, transport, connect),
    )
    session.copies = 1 if is_remote else target.jobs or min(_cores(), _MOST_COPIES)
    hello, session.is_exact = session.hello, target.is_exact
    session.hello = replace(
        hello,
        features=hello.features.union(target.features),
        choices={**hello.choices, **target.choices},
        without=hello.without.union(target.without),
    )
    return session


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _faults(run: Run, expected: Steps, reply: Reply) -> Iterable[Fault]:
    if not reply.fault:
        return _faults_of_items(run, expected, reply)
    if reply.fault.kind in ("crash", "hang"):
        return [replace(reply.fault, is_final=is_whole(expected))]
    if reply.has_all_items:
        return [*reply.faults, *_faults_of_items(run, expected, reply)]
    return beside_unreadable(reply.faults, _faults_of_items(run, expected, reply) if any(reply.steps) else ())


def _faults_of_items(run: Run, expected: Steps, reply: Reply) -> Iterable[Fault]:
    suite = suite_named(run.suite)
    if reply.delivery:
        from streamcert.suites.gateway.judge import judge_delivery  # slow to load

        return judge_delivery(run, expected, reply)
    if reply.timing != "steps":
        return suite.faults_untimed(run, expected, reply)
    faults = list(suite.faults(run, expected, reply.steps))
    if faults and run.cut == AS_WRITTEN and not any(suite.faults(run, suite.derive(run), reply.steps)):
        doubt = "But so does the reference: check the case with `streamcert cases lint`"
        return [replace(fault, message=f"{fault.message}. {doubt}") for fault in faults]
    return faults

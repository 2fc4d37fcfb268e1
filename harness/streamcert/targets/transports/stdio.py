"""One long-lived subprocess, a message a line (PROTO-1). It is restarted whenever it goes wrong."""

import time
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from partial_stream.values import Json
from streamcert.common.errors import BadHello, DiedAtHello
from streamcert.common.files import encode, loads
from streamcert.suites.faults import Fault, brief
from streamcert.suites.reply import Reply
from streamcert.targets.protocol import HELLO, Hello, Request, read_hello, read_reply
from streamcert.targets.transports.base import STARTUP, Flooded, Transport, check_density
from streamcert.targets.transports.child import Child, ending

_GRACE = 0.5  # seconds in which to leave by itself, and so to write its coverage data or its last words


class _Failed(Exception):
    def __init__(self, fault: Fault) -> None:
        self.fault = fault


class Stdio(Transport):
    queues = True

    def __init__(self, command: str | Sequence[str], timeout: float, folder: Path | None = None) -> None:
        self._command, self._folder = command, folder
        self._startup = timeout + STARTUP
        self._child: Child | None = None
        self._unanswered: deque[Json] = deque()
        self._written = 0  # how many of those the child has

    def hello(self) -> Hello:
        try:
            return read_hello(self._start())
        except _Failed as failure:
            fault = failure.fault
            advice = self._why_silent() if fault.kind == "hang" else ""
            stderr = self._abandon()
            raise (DiedAtHello if fault.kind == "crash" else BadHello)(
                f"the adapter did not answer the hello: it {fault.message}{advice}"
                + (f"\nIts last lines on stderr:\n{stderr}" if stderr else "")
            ) from None

    def send(self, request: Request) -> None:
        self._unanswered.append(request.message)
        # Waking the adapter costs as much as a run does, so messages gather while it has more in hand.
        if self._child and 2 * self._written < len(self._unanswered):
            self._write()

    def receive(self, timeout: float) -> Reply:
        try:
            if not self._child:
                self._start()
            if not self._written:
                self._write()
            reply = read_reply(self._unanswered[0], self._answer(timeout))
            self._written -= 1
        except _Failed as failure:
            reply = Reply(fault=failure.fault, broken=True)
        self._unanswered.popleft()
        if reply.broken:
            reply.stderr = self._abandon()
        elif reply.fault and self._child:
            reply.stderr = self._child.stderr()
        return reply

    def close(self) -> None:
        self._unanswered.clear()
        if self._child:
            child, self._child = self._child, None
            child.stop(_GRACE)

    def _write(self) -> None:
        assert self._child
        messages = islice(self._unanswered, self._written, None)
        self._child.write("".join([f"{encode(message)}\n" for message in messages]).encode())
        self._written = len(self._unanswered)

    def _start(self) -> Json:
        self._child, self._written = Child(self._command, self._folder), 0
        self._child.write(f"{encode(HELLO)}\n".encode())
        return self._answer(self._startup)

    def _why_silent(self) -> str:
        """A buffered reply comes out when the adapter exits, which the end of its input brings about."""
        assert self._child
        child, deadline = self._child, time.monotonic() + 1
        if child.output:
            return ""
        child.end_input()
        with suppress(TimeoutError, Flooded):
            while not child.output and not child.silent:
                child.wait(deadline)
        if child.output:
            return ". It answers only once stdin is closed: read line by line, and flush stdout after each"
        return ". It must read a line from stdin, write a line to stdout, and flush"

    def _abandon(self) -> str:
        assert self._child
        child, self._child = self._child, None
        child.stop()
        return child.stderr()

    def _answer(self, timeout: float) -> Json:
        line = self._line(timeout)
        try:
            return loads(line.decode().removeprefix("\ufeff"))
        except UnicodeDecodeError as error:
            cause = f"writes a line that is not UTF-8, at byte {error.start}"
        except ValueError as error:
            text = brief(line[:1000].decode(errors="replace"), 100)
            cause = f"writes a line to stdout that is not JSON ({error}): {text}. Logs belong on stderr"
        raise _Failed(Fault("protocol", "PROTO-1", cause))

    def _line(self, timeout: float) -> bytearray:
        """The next line that is not blank."""
        assert self._child
        child, deadline, searched = self._child, time.monotonic() + timeout, 0
        try:
            while (end := child.output.find(b"\n", searched)) < 0 or not child.output[:end].strip():
                if end >= 0:
                    child.output, searched = child.output.lstrip(), 0
                    continue
                if child.silent:
                    raise _Failed(
                        Fault("crash", "PROTO-3", f"{ending(child.stop(_GRACE))} without answering")
                    )
                searched = len(child.output)
                child.wait(deadline)
            check_density(line := child.output[:end])
        except TimeoutError:
            advice = ". Its last line has no line feed to end it" if child.output else ""
            raise _Failed(Fault("hang", "PROTO-3", f"gives no answer in {timeout:.3g} s{advice}")) from None
        except Flooded as flood:
            raise _Failed(Fault("protocol", "PROTO-1", str(flood))) from None
        del child.output[: end + 1]
        return line

"""One long-lived subprocess, a message a line (PROTO-1). It is restarted whenever it goes wrong."""

import time
from collections import deque
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from partial_stream.values import Json
from streamcert.common.errors import BadHello, CannotRun
from streamcert.common.files import encode, loads
from streamcert.judging import codes
from streamcert.judging.faults import Fault, Kind, brief
from streamcert.judging.reply import Reply
from streamcert.suites.hello import Hello
from streamcert.targets.protocol import HELLO, Request, read_hello, read_reply
from streamcert.targets.transports.base import STARTUP, Flooded, Transport, check_density
from streamcert.targets.transports.child import Child, ending, python_path

_GRACE = 0.5  # seconds in which to leave by itself, and so to write its coverage data or its last words


class _Failed(Exception):
    def __init__(self, fault: Fault) -> None:
        self.fault = fault


class Stdio(Transport):
    queues = restarts = True

    def __init__(
        self,
        command: str | Sequence[str],
        timeout: float,
        folder: Path | None = None,
        import_path: Sequence[str] = (),
        variables: Mapping[str, str] | None = None,
    ) -> None:
        self._command, self._folder = command, folder
        self._variables = {**python_path(import_path), **(variables or {})}
        self._startup = timeout + STARTUP
        self._child: Child | None = None
        self._unanswered: deque[Json] = deque()
        self._written = 0  # how many of those the child has
        self._is_shared = False  # It has had several runs at once since its stderr was last cleared.
        self._goes_singly = False

    def hello(self) -> Hello:
        return read_hello(self.greet("the adapter did not answer the hello: it"))

    def greet(self, subject: str, if_silent: str | None = None) -> Json:
        """Starts the process, and returns its answer to the hello.

        If that fails, the error starts with `subject`. For a process that is not an adapter, `if_silent` is
        the message to give when it does not answer in time.
        """
        try:
            return self._start()
        except _Failed as failure:
            fault, is_adapter = failure.fault, if_silent is None
            cause = f"{subject} {fault.message}"
            if fault.kind == Kind.HANG:
                cause = (
                    if_silent
                    or f"{cause}{self._why_silent()}.\nIf it is only slow to start, raise --timeout."
                )
            stderr = self._abandon()
            raise (BadHello if is_adapter and fault.kind != Kind.CRASH else CannotRun)(
                cause + (f"\nIts last lines on stderr:\n{stderr}" if stderr else "")
            ) from None

    def exchange(self, message: Json, timeout: float) -> Json | Fault:
        """One message and its answer, while no run is under way."""
        self._unanswered.append(message)
        try:
            return self._next(timeout)
        except _Failed as failure:
            self._abandon()
            return failure.fault
        finally:
            self._unanswered.popleft()

    def send(self, request: Request) -> None:
        self._unanswered.append(request.message)
        # Waking the adapter costs as much as a run, so messages are batched while it still has work.
        if self._child and 2 * self._written < len(self._unanswered):
            self._write()

    def receive(self, timeout: float) -> Reply:
        reply, stderr = self._attempt(timeout)
        if stderr and self._is_shared:
            # It is unknown which run wrote to stderr. So this run is repeated, and later runs are sent one at
            # a time.
            self._goes_singly = True
            if self._child:
                self._abandon()
            is_hung = (
                reply.fault and reply.fault.kind == Kind.HANG
            )  # that is known, and need not be waited for
            stderr = self._attempt(min(timeout, _GRACE) if is_hung else timeout)[1]
        self._unanswered.popleft()
        if stderr:
            reply.stderr = f"{stderr}\n{reply.stderr}".rstrip()
        return reply

    def close(self) -> None:
        self._unanswered.clear()
        if self._child:
            child, self._child = self._child, None
            child.stop(_GRACE)

    def _attempt(self, timeout: float) -> tuple[Reply, str]:
        """The reply to the oldest run, and what is on stderr if it went wrong."""
        try:
            reply = read_reply(self._unanswered[0], self._next(timeout))
        except _Failed as failure:
            reply = Reply(fault=failure.fault, broken=True)
        if reply.broken:
            return reply, self._abandon()
        return reply, self._child.stderr() if reply.fault and self._child else ""

    def _next(self, timeout: float) -> Json:
        if not self._child:
            self._start()
        if not self._written:
            self._write()
        answer = self._answer(timeout)
        self._written -= 1
        return answer

    def _write(self) -> None:
        assert self._child
        if not self._written:
            self._child.forget_stderr()
            self._is_shared = False
        expected = 1 if self._goes_singly else len(self._unanswered)
        messages = islice(self._unanswered, self._written, expected)
        self._child.write("".join([f"{encode(message)}\n" for message in messages]).encode())
        self._written = expected
        self._is_shared |= expected > 1

    def _start(self) -> Json:
        self._child, self._written = Child(self._command, self._folder, self._variables), 0
        self._is_shared = False
        self._child.write(f"{encode(HELLO)}\n".encode())
        return self._answer(self._startup)

    def _why_silent(self) -> str:
        """Returns advice for an adapter that did not answer.

        Closing its input shows whether it only failed to flush.
        """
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
            fault = Fault(codes.LINE_NOT_UTF_8, f"writes a line that is not UTF-8, at byte {error.start}")
        except ValueError as error:
            text = brief(line[:1000].decode(errors="replace"), 100)
            cause = f"writes a line to stdout that is not JSON ({error}): {text}. Logs belong on stderr"
            fault = Fault(codes.LINE_NOT_JSON, cause)
        raise _Failed(fault)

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
                    raise _Failed(ending(child.stop(_GRACE), " without answering"))
                searched = len(child.output)
                child.wait(deadline)
            check_density(line := child.output[:end])
        except TimeoutError:
            advice = ". Its last line has no line feed to end it" if child.output else ""
            raise _Failed(Fault(codes.NO_ANSWER, f"gives no answer in {timeout:.3g} s{advice}")) from None
        except Flooded as flood:
            raise _Failed(Fault(codes.FLOOD, str(flood))) from None
        del child.output[: end + 1]
        return line

"""An ordinary filter, a process for each run (PROTO-6)."""

import shlex
import time
from collections.abc import Sequence
from pathlib import Path

from partial_stream.values import compact
from streamcert.cases.chunks import as_bytes
from streamcert.common.errors import CannotRun
from streamcert.judging import codes
from streamcert.judging.faults import Fault
from streamcert.judging.framing import looks_like_sse, read_json_lines, read_sse
from streamcert.judging.reply import Reply
from streamcert.targets.protocol import Request
from streamcert.targets.transports.base import Flooded, Transport, check_density
from streamcert.targets.transports.child import Child, ending, fatal_signal, python_path

_PACED = 200  # each of the first chunks is written only when the one before has been read
_NOT_STARTED = (126, 127)  # a shell's status for a command that it cannot run


class Pipe(Transport):
    keeps_cuts = can_be_timed = False

    def __init__(self, command: str, folder: Path | None = None, import_path: Sequence[str] = ()) -> None:
        self._command, self._folder, self._variables = command, folder, python_path(import_path)
        self._child: Child | None = None
        self._chunks: list[bytes] = []
        self._has_run = False

    def send(self, request: Request) -> None:
        options = request.run.options
        command = self._command.replace("{mode}", shlex.quote(str(options["mode"])))
        self._child = Child(
            command.replace("{options}", shlex.quote(compact(options))), self._folder, self._variables
        )
        self._chunks = [as_bytes(chunk) for chunk in request.run.chunks if chunk]

    def receive(self, timeout: float) -> Reply:
        assert self._child
        child, deadline = self._child, time.monotonic() + timeout
        self.has_refused = False
        try:
            self._feed(child, deadline)
            while not child.silent:
                child.wait(deadline)
            check_density(child.output)
            status = child.stop(max(deadline - time.monotonic(), 0.1))
            if status in _NOT_STARTED and not child.output and not self._has_run:
                raise CannotRun(f"the filter cannot be started: {child.stderr()}")
            self._has_run, reply = True, _reply(child, status)
            self.has_refused = bool(status) and not fatal_signal(status) and not reply.items
        except TimeoutError:
            reply = Reply(
                fault=Fault(codes.RESPONSE_UNFINISHED, f"does not finish in {timeout:.3g} s"), broken=True
            )
        except Flooded as flood:
            reply = Reply(fault=Fault(codes.FLOOD, str(flood), clause="PROTO-6"), broken=True)
        finally:
            self.close()
        reply.stderr = child.stderr()
        return reply

    def close(self) -> None:
        if self._child:
            child, self._child = self._child, None
            child.stop()

    def _feed(self, child: Child, deadline: float) -> None:
        """Writes each chunk once the one before has been read, so that the filter sees the cuts of the
        case.
        """
        for chunk in [*self._chunks[:_PACED], b"".join(self._chunks[_PACED:])]:
            while chunk and child.has_unread and not child.silent:
                child.wait(deadline, at_most=0)
                time.sleep(0.0002)
            child.write(chunk)
            while child.has_unsent and not child.silent:
                child.wait(deadline)
        child.end_input()


def _reply(child: Child, status: int | None) -> Reply:
    body = bytes(child.output)
    if status is None:
        return Reply(fault=Fault(codes.NO_EXIT, "closes its stdout, but does not exit"), broken=True)
    unframed = (read_sse if looks_like_sse(body) else read_json_lines)(body)
    # A filter may well exit with a failure once it has reported an error, but not in place of that.
    reported = any(isinstance(item, dict) and item.get("status") == "ERROR" for item in unframed.items)
    if fatal_signal(status) or (status and not reported):
        return Reply(fault=ending(status))
    return unframed.as_reply("unknown cuts")

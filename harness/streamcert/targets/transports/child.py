"""A child process that cannot block the harness, fill its memory or outlive it."""

import fcntl
import os
import select
import signal
import subprocess
import sys
import termios
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from streamcert.common import watchdog
from streamcert.common.errors import CannotRun
from streamcert.judging import codes
from streamcert.judging.faults import Fault
from streamcert.targets.transports.base import check_length

_STDERR_KEPT = 4000  # bytes
_STDERR_LINES = 12
_LOOK_IN = 0.1  # seconds between checks that a silent child still lives


class Child:
    def __init__(
        self,
        command: str | Sequence[str],
        folder: Path | None = None,
        variables: Mapping[str, str] | None = None,
    ) -> None:
        """Starts the command, in a shell if it is a string. The variables are added to its environment."""
        try:
            self._process = subprocess.Popen(
                command,
                shell=isinstance(command, str),
                cwd=folder,
                env={**os.environ, **variables} if variables else None,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                start_new_session=True,  # so that its own children can be ended with it
            )
        except (OSError, ValueError) as error:
            raise CannotRun(f"cannot start {command}: {error}") from None
        watchdog.watch(-self._process.pid)
        assert self._process.stdin and self._process.stdout and self._process.stderr
        self._pipes = (self._process.stdin, self._process.stdout, self._process.stderr)
        self._in, self._out, self._err = (pipe.fileno() for pipe in self._pipes)
        self._poll = select.poll()
        for descriptor in (self._in, self._out, self._err):
            os.set_blocking(descriptor, False)
        self._poll.register(self._out, select.POLLIN)
        self._poll.register(self._err, select.POLLIN)

        self.output = bytearray()  # of stdout; the caller takes what it uses
        self.silent = False  # stdout has ended
        self._unsent = b""
        self._waits_to_write = False
        self._stderr = b""

    def write(self, data: bytes) -> None:
        """Writes what the pipe has room for. `wait` writes the rest."""
        self._unsent += data
        if not self._unsent:
            return
        try:
            self._unsent = self._unsent[os.write(self._in, self._unsent) :]
        except BlockingIOError:
            pass
        except BrokenPipeError:
            self._unsent = b""
        if self._unsent and not self._waits_to_write:
            self._poll.register(self._in, select.POLLOUT)
        elif self._waits_to_write and not self._unsent:
            self._poll.unregister(self._in)
        self._waits_to_write = bool(self._unsent)

    @property
    def has_unsent(self) -> bool:
        return bool(self._unsent)

    @property
    def has_unread(self) -> bool:
        """True if its stdin has unread bytes. False on a system that does not report this."""
        return int.from_bytes(fcntl.ioctl(self._in, termios.FIONREAD, bytes(4)), sys.byteorder) > 0

    def end_input(self) -> None:
        if self._waits_to_write:
            self._poll.unregister(self._in)
        self._unsent, self._waits_to_write = b"", False
        self._pipes[0].close()

    def wait(self, deadline: float, at_most: float = _LOOK_IN) -> None:
        """Reads and writes whatever the pipes allow, waiting a little for that.

        Raises TimeoutError or Flooded.
        """
        left = deadline - time.monotonic()
        if left <= 0:
            raise TimeoutError
        ready = self._poll.poll(min(left, at_most) * 1000)
        for descriptor, _ in ready:
            if descriptor == self._in:
                self.write(b"")
            else:
                self._read(descriptor)
        # A child of its own may hold the pipe open after it has gone.
        if not ready and self._process.poll() is not None:
            self._read(self._out)
            self.silent = True
        check_length(self.output)

    def _read(self, descriptor: int) -> None:
        try:
            data = os.read(descriptor, 1 << 16)
        except BlockingIOError:
            return
        if not data:
            with suppress(KeyError):
                self._poll.unregister(descriptor)
            self.silent |= descriptor == self._out
        elif descriptor == self._out:
            self.output += data
        else:
            self._stderr = (self._stderr + data)[-_STDERR_KEPT:]

    def stderr(self) -> str:
        """Returns the last lines of its stderr."""
        if not self._pipes[2].closed:
            self._read(self._err)
        return "\n".join(self._stderr.decode(errors="replace").splitlines()[-_STDERR_LINES:])

    def forget_stderr(self) -> None:
        self._read(self._err)
        self._stderr = b""

    def stop(self, grace: float = 0) -> int | None:
        """Ends the process and all that it started.

        Returns its exit status, if it ended by itself within `grace` seconds.
        """
        if self._pipes[1].closed:  # its process group's id may be another's by now
            return None
        status = None
        try:
            self.end_input()
            with suppress(subprocess.TimeoutExpired):
                status = self._process.wait(grace)
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
            watchdog.release(-self._process.pid)
            self._process.wait()
            self.stderr()
            for pipe in self._pipes:
                pipe.close()
        return status


def python_path(folders: Sequence[str]) -> dict[str, str]:
    """Returns the environment variable that adds these folders to Python's path."""
    joined = os.pathsep.join(filter(None, [*folders, os.environ.get("PYTHONPATH")]))
    return {"PYTHONPATH": joined} if folders else {}


def fatal_signal(status: int | None) -> str | None:
    """The signal that a status stands for. A shell reports signal N as 128 + N."""
    with suppress(ValueError):
        if status and (status < 0 or status > 128):
            return signal.Signals(-status if status < 0 else status - 128).name
    return None


def ending(status: int | None, when: str = "") -> Fault:
    """Returns the fault for a process that has ended. `when` is added to the message."""
    if status is None:
        return Fault(codes.CLOSES_STDOUT, f"closes its stdout{when}")
    if name := fatal_signal(status):
        return Fault(codes.DIES, f"dies of {name}{when}", subject=f"{codes.DIES.subject} {name}")
    return Fault(codes.EXITS, f"exits with status {status}{when}", value=status)

"""Ends the harness's child processes if the harness itself is killed.

A child that hangs never notices that its input has closed. So a shell outside the harness's process group is
told which processes are alive, and kills them when its own input closes.
"""

import os
from contextlib import suppress

_SCRIPT = 'while read -r line; do alive=$line; done; [ -z "$alive" ] || kill -s KILL -- $alive'


class _Watchdog:
    def __init__(self) -> None:
        self._alive: set[int] = set()
        self._pipe: int | None = None

    def watch(self, process: int) -> None:
        """Has the process killed if the harness dies.

        As with `kill`, a negative number means a process group.
        """
        self._alive.add(process)
        self._tell()

    def release(self, process: int) -> None:
        self._alive.discard(process)
        self._tell()

    def forget(self) -> None:
        """Runs after a fork. The new process has none of these children, and must not keep the pipe open."""
        if self._pipe is not None:
            os.close(self._pipe)
        self._alive, self._pipe = set(), None

    def _tell(self) -> None:
        with suppress(OSError):  # A run is still worth making without this safeguard.
            if self._pipe is None:
                self._pipe = _start()
            os.write(self._pipe, f"{' '.join(map(str, self._alive))}\n".encode())


def _start() -> int:
    theirs, ours = os.pipe()
    silenced = [(os.POSIX_SPAWN_OPEN, number, os.devnull, os.O_WRONLY, 0) for number in (1, 2)]
    try:
        actions = [(os.POSIX_SPAWN_DUP2, theirs, 0), *silenced]
        os.posix_spawn("/bin/sh", ["sh", "-c", _SCRIPT], {}, file_actions=actions, setpgroup=0)
    except OSError:
        os.close(ours)
        raise
    finally:
        os.close(theirs)
    return ours


_WATCHDOG = _Watchdog()
os.register_at_fork(after_in_child=_WATCHDOG.forget)
watch, release = _WATCHDOG.watch, _WATCHDOG.release

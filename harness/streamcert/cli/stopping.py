"""Signals, for commands that have child processes and reports.

The first Ctrl-C, SIGTERM or SIGHUP stops the work and keeps what is finished. A second Ctrl-C exits at once.
"""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
_SHOW_CURSOR = b"\x1b[?25h"  # which the progress bar hides


class _Handler:
    def __init__(self) -> None:
        self.has_fired = self.is_saving = False

    def __call__(self, number: int, _: object) -> None:
        if not self.has_fired:
            self.has_fired = True
            if not self.is_saving:
                raise KeyboardInterrupt
        elif number == signal.SIGINT:
            with suppress(OSError):
                os.write(2, (_SHOW_CURSOR if os.isatty(2) else b"") + b"\nstreamcert: interrupted again\n")
            os._exit(2)  # The watchdog ends the child processes.


_HANDLER = _Handler()


def stop_as_on_ctrl_c() -> None:
    """A signal that the caller has us ignore, as `nohup` does, stays ignored."""
    _HANDLER.has_fired = False
    for number in _SIGNALS:
        if signal.getsignal(number) in (signal.SIG_DFL, signal.default_int_handler):
            signal.signal(number, _HANDLER)


def was_interrupted() -> bool:
    return _HANDLER.has_fired


@contextmanager
def saving() -> Iterator[None]:
    """While finished work is written, only a second Ctrl-C stops it. Each file is replaced in one step."""
    _HANDLER.is_saving = True
    try:
        yield
    finally:
        _HANDLER.is_saving = False


@contextmanager
def uninterrupted() -> Iterator[None]:
    """For the moment in which files that belong together are written."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, _SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)

"""Prevents state that leaks between probes from being mistaken for a mode, a choice or a reading."""

from collections.abc import Callable

from streamcert.judging.faults import canonical
from streamcert.judging.reply import Reply
from streamcert.targets.probing.samples import data_of, essentials


class Isolation:
    """After each probe, it repeats the first one that gave data.

    Once that answer has changed, every further probe gets a new process."""

    def __init__(self, restart: Callable[[], object]) -> None:
        self._restart, self._leaks = restart, False
        self._control: tuple[Callable[[], Reply], str] | None = None

    def after(self, reply: Reply, ask_again: Callable[[], Reply]) -> None:
        if reply.broken:  # then the process is a new one already
            return
        if not self._control and (
            data_of(reply, "COMPLETED") or any(type(x) is dict for x in _values(reply))
        ):
            self._control = ask_again, _summary(reply)
        if self._control and not self._leaks:
            self._leaks = _summary(self._control[0]()) != self._control[1]
        if self._leaks:
            self._restart()


def _values(reply: Reply) -> list[object]:
    return [item.get("value") for item in reply.items if isinstance(item, dict)]


def _summary(reply: Reply) -> str:
    return canonical([essentials(reply), _values(reply)])

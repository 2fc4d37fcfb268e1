"""Keeps state that leaks from one probe into the next from passing for a mode, a choice or a reading."""

from collections.abc import Callable

from streamcert.suites.faults import canonical
from streamcert.suites.reply import Reply
from streamcert.targets.probing.samples import data_of, gist


class Isolation:
    """Repeats the first probe that gave data after each probe, and restarts if the answer has changed."""

    def __init__(self, restart: Callable[[], object]) -> None:
        self._restart = restart
        self._control: tuple[Callable[[], Reply], str] | None = None

    def after(self, reply: Reply, ask_again: Callable[[], Reply]) -> None:
        if reply.broken:  # then the process is a new one already
            return
        if not self._control and (
            data_of(reply, "COMPLETED") or any(type(x) is dict for x in _values(reply))
        ):
            self._control = ask_again, _summary(reply)
        if self._control and _summary(self._control[0]()) != self._control[1]:
            self._restart()


def _values(reply: Reply) -> list[object]:
    return [item.get("value") for item in reply.items if isinstance(item, dict)]


def _summary(reply: Reply) -> str:
    return canonical([gist(reply), _values(reply)])

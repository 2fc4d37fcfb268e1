"""Decides how long to wait for output, to tell a gateway that buffers from one that is only slow.

The first try waits only briefly, and reports nothing. If output seems late, the run is repeated with a wait
that is long enough for a slow gateway. Once one kind of lateness is confirmed, its other cases get a shorter
wait.
"""

from collections import deque
from statistics import median

from streamcert.targets.gateway.exchange import GatewayResponse

_LEAST = 0.02  # seconds
_LEAST_PAUSE = 0.001
_SHARE_OF_TIMEOUT = 0.4
_MARGIN = 4  # times what the gateway has been seen to need


class WaitPolicy:
    def __init__(self, timeout: float) -> None:
        self._timeout = timeout
        self._lags: deque[float] = deque([0.0], maxlen=15)
        self.confirmed: set[frozenset[str]] = set()  # the parts that the gateway is known to hold back

    def observe(self, response: GatewayResponse) -> None:
        self._lags.extend(response.lags)

    def pause(self) -> float:
        """Returns roughly the time that the gateway takes over a chunk."""
        return min(max(_LEAST_PAUSE, median(self._lags)), _LEAST)

    def first(self) -> float:
        return min(max(_LEAST, _MARGIN * median(self._lags)), self._timeout)

    def to_confirm(self, response: GatewayResponse) -> float:
        """Returns the wait that confirms lateness.

        A gateway that buffers answers at once when the stream ends, and a slow one does not.
        """
        usual = 2.5 * self.first() if response.held in self.confirmed else _SHARE_OF_TIMEOUT * self._timeout
        return max(usual, _MARGIN * min(response.overdue, self._timeout))

"""How long to wait for what is due, so as to tell a gateway that holds back from one that is slow.

A first try waits only briefly, and accuses nobody. If it seems late, the run is tried again with a wait
that a slow gateway would not outlast. Once one sort of lateness is proven so, its other cases need less.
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
        self.proven: set[frozenset[str]] = set()  # the sorts of fact that it is known to hold back

    def observe(self, response: GatewayResponse) -> None:
        self._lags.extend(response.lags)

    def pause(self) -> float:
        """About as long as the gateway takes over a chunk."""
        return min(max(_LEAST_PAUSE, median(self._lags)), _LEAST)

    def first(self) -> float:
        return min(max(_LEAST, _MARGIN * median(self._lags)), self._timeout)

    def to_prove(self, response: GatewayResponse) -> float:
        """One that holds back answers promptly once it has the rest. One that does not may be merely slow."""
        usual = 2.5 * self.first() if response.held in self.proven else _SHARE_OF_TIMEOUT * self._timeout
        return max(usual, _MARGIN * min(response.overdue, self._timeout))

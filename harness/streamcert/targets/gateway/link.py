"""Both ends of a gateway, for a caller that is not asynchronous."""

import asyncio
from collections.abc import Coroutine
from threading import Thread
from typing import TypeVar

from partial_stream.values import Chunk
from streamcert.suites.gateway.due import Due
from streamcert.targets.gateway.exchange import Exchange, Outcome, Pace
from streamcert.targets.gateway.provider import Provider
from streamcert.targets.gateway.settings import Gateway

_T = TypeVar("_T")


class Link:
    """The loop has a thread, so that the provider answers between runs and no signal lands in a task."""

    def __init__(self, gateway: Gateway) -> None:
        self.endpoint = gateway.address
        self._gateway, self._provider = gateway, Provider(gateway)
        self._loop = asyncio.new_event_loop()
        self._thread = Thread(target=self._serve, daemon=True)
        self._thread.start()

    def listen(self) -> None:
        self._call(self._provider.start())

    def play(self, chunks: tuple[Chunk, ...], due: Due, pace: Pace) -> Outcome:
        exchange = Exchange(self._gateway, self.endpoint, chunks, due)
        return self._call(exchange.run(self._provider, pace))

    def close(self) -> None:
        if self._thread.is_alive():
            self._loop.call_soon_threadsafe(self._loop.stop)
            self._thread.join()

    def _serve(self) -> None:
        with asyncio.Runner(loop_factory=lambda: self._loop) as runner:  # which cancels what is left
            runner.get_loop().run_forever()
            runner.run(self._provider.stop())

    def _call(self, work: Coroutine[None, None, _T]) -> _T:
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

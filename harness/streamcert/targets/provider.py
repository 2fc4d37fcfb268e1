"""The model provider that the harness plays on loopback, for a gateway or a proxy."""

import asyncio
import logging
import os
import re
from collections.abc import Callable, Coroutine, Sequence
from contextlib import suppress
from threading import Thread
from typing import TypeVar
from uuid import uuid4

from aiohttp import web

from streamcert.common.errors import CannotRun
from streamcert.dialects.base import Dialect

HOST = "127.0.0.1"
_MAX_REQUEST = 8 << 20
_DIGITS = 16
_MARK = re.compile(rf"streamcert(?:-[0-9]){{{_DIGITS}}}")
_COUNTS_TOKENS = ("count_tokens", "countTokens", "input_tokens")

_T = TypeVar("_T")


class Playback:
    """One stream, which is released a chunk at a time.

    Each request gets it from the start, because a gateway may retry.
    """

    def __init__(self, chunks: Sequence[bytes]) -> None:
        self.chunks = chunks
        # This mark goes in the prompt. It defeats caches, and identifies a late retry from an earlier run.
        # Its digits are separate, so that a gateway which counts the prompt's tokens always gets the same
        # count.
        self.mark = f"streamcert-{'-'.join(f'{uuid4().int % 10**_DIGITS:0{_DIGITS}}')}"
        self.released = 0
        self.calls = 0
        self.path = self.request = ""  # of the latest call
        self._changed = asyncio.Event()

    def chunks_for(self, request: str) -> Sequence[bytes]:
        return self.chunks

    def release(self, count: int) -> None:
        self.released = count
        self.notify()

    def notify(self) -> None:
        self._changed.set()
        self._changed = asyncio.Event()

    async def turn_of(self, number: int) -> None:
        await self.until(lambda: self.released > number)

    async def until(self, holds: Callable[[], object], seconds: float | None = None) -> bool:
        """Waits until the condition holds, and returns False on a timeout.

        Code that changes the condition must call `notify`.
        """
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while not holds():
                    await self._changed.wait()
                return True
        await asyncio.sleep(0.002)  # If the harness itself stalled, the answer is already in the socket.
        return bool(holds())


class Provider:
    """Any POST, whatever its path, gets the stream of the current run.

    Its event loop has a thread of its own, so that it answers between runs and no signal lands in a task.
    """

    def __init__(self, dialect: Dialect, port: int, model: str | None = None) -> None:
        """Prepares the server, which `start` then starts.

        With a `model`, a request that is not a POST gets a list of models. Without one, it gets the stream.
        """
        self.playback: Playback | None = None
        self.was_called = False
        self._dialect, self._port, self._model = dialect, port, model
        self._thread: Thread | None = None

    def start(self) -> None:
        """Does nothing if it is running. Raises CannotRun."""
        if not self._thread:
            self._loop = asyncio.new_event_loop()
            self._thread = Thread(target=self._serve, daemon=True)
            self._thread.start()
            self.call(self._listen())

    def stop(self) -> None:
        if self._thread:
            thread, self._thread = self._thread, None
            self._loop.call_soon_threadsafe(self._loop.stop)
            thread.join()

    def call(self, work: Coroutine[None, None, _T]) -> _T:
        """Runs a coroutine on the provider's loop, and waits for its result."""
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    def _serve(self) -> None:
        app = web.Application(client_max_size=_MAX_REQUEST)
        app.router.add_route("*", "/{path:.*}", self._answer)
        silent = logging.Logger(
            __name__, logging.CRITICAL
        )  # A request that is not HTTP would print a traceback.
        self._runner = web.AppRunner(
            app, logger=silent, access_log=None, shutdown_timeout=0.1, handler_cancellation=True
        )
        with asyncio.Runner(loop_factory=lambda: self._loop) as runner:  # It cancels the tasks that are left.
            runner.get_loop().run_forever()
            runner.run(self._runner.cleanup())

    async def _listen(self) -> None:
        await self._runner.setup()
        try:
            await web.TCPSite(self._runner, HOST, self._port).start()
        except OSError as error:
            raise CannotRun(
                f"cannot play the provider on {HOST}:{self._port}: {os.strerror(error.errno or 0)}. "
                "--upstream-port must be a free port, to which your server sends its requests"
            ) from None

    async def _answer(self, request: web.Request) -> web.StreamResponse:
        if self._model and request.method != "POST":
            model = {"id": self._model, "name": f"models/{self._model}", "object": "model"}
            return web.json_response({"object": "list", "data": [model], "models": [model]})
        if request.path.endswith(_COUNTS_TOKENS):
            return web.json_response({"input_tokens": 1, "totalTokens": 1})
        text, playback = (await request.read()).decode(errors="replace"), self.playback
        if not playback or (_MARK.search(text) and playback.mark not in text):
            return web.json_response({"error": {"message": "that run is over"}}, status=400)
        self.was_called = True
        playback.calls += 1
        playback.path, playback.request = request.path, text
        playback.notify()
        response = web.StreamResponse(
            headers={"Content-Type": f"{self._dialect.content_type}; charset=utf-8"}
        )
        with suppress(ConnectionError):  # The caller may hang up once it has seen enough.
            await response.prepare(request)
            for number, chunk in enumerate(playback.chunks_for(text)):
                await playback.turn_of(number)
                await response.write(chunk)
            await response.write_eof()
        return response

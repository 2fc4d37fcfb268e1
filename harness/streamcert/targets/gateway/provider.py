"""The provider that the harness plays on loopback."""

import asyncio
import logging
import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from uuid import uuid4

from aiohttp import web

from streamcert.common.errors import CannotRun
from streamcert.targets.framing import SSE
from streamcert.targets.gateway.settings import Gateway

HOST = "127.0.0.1"
_MAX_REQUEST = 8 << 20
_DIGITS = 16
_MARK = re.compile(rf"streamcert(?:-[0-9]){{{_DIGITS}}}")
_COUNTS_TOKENS = ("count_tokens", "countTokens", "input_tokens")


class Playback:
    """One stream, let out a chunk at a time. Each call gets it from the start, since a gateway may retry."""

    def __init__(self, chunks: Sequence[bytes]) -> None:
        self.chunks = chunks
        # In the prompt, this gets past any cache, and tells a late retry for an earlier run from this run's.
        # Single digits, so that a gateway which counts the prompt's tokens gets the same count every time.
        self.mark = f"streamcert-{'-'.join(f'{uuid4().int % 10**_DIGITS:0{_DIGITS}}')}"
        self.released = 0
        self.calls = 0
        self.path = self.request = ""  # of the latest call
        self._changed = asyncio.Event()

    def release(self, count: int) -> None:
        self.released = count
        self.notify()

    def notify(self) -> None:
        self._changed.set()
        self._changed = asyncio.Event()

    async def turn_of(self, number: int) -> None:
        await self.until(lambda: self.released > number)

    async def until(self, holds: Callable[[], object], seconds: float | None = None) -> bool:
        """Whether it came to hold in time. Whoever changes what it reads must notify."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while not holds():
                    await self._changed.wait()
                return True
        await asyncio.sleep(0.002)  # if it was the harness that stalled, the answer is in the socket
        return bool(holds())


class Provider:
    """Any POST, whatever its path, gets the stream of the run that is under way."""

    def __init__(self, gateway: Gateway) -> None:
        self.playback: Playback | None = None
        self._gateway = gateway
        app = web.Application(client_max_size=_MAX_REQUEST)
        app.router.add_route("*", "/{path:.*}", self._answer)
        # Otherwise a request that is not HTTP prints a traceback.
        silent = logging.Logger(__name__, logging.CRITICAL)
        self._runner = web.AppRunner(
            app, logger=silent, access_log=None, shutdown_timeout=0.1, handler_cancellation=True
        )

    async def start(self) -> None:
        await self._runner.setup()
        try:
            await web.TCPSite(self._runner, HOST, self._gateway.port).start()
        except OSError as error:
            raise CannotRun(
                f"cannot play the provider on {HOST}:{self._gateway.port}: {os.strerror(error.errno or 0)}. "
                "--upstream-port must be a free port, to which the gateway sends its requests"
            ) from None

    async def stop(self) -> None:
        await self._runner.cleanup()

    async def _answer(self, request: web.Request) -> web.StreamResponse:
        if request.method != "POST":
            model = {"id": self._gateway.model, "name": f"models/{self._gateway.model}", "object": "model"}
            return web.json_response({"object": "list", "data": [model], "models": [model]})
        if request.path.endswith(_COUNTS_TOKENS):
            return web.json_response({"input_tokens": 1, "totalTokens": 1})
        text, playback = (await request.read()).decode(errors="replace"), self.playback
        if not playback or (_MARK.search(text) and playback.mark not in text):
            return web.json_response({"error": {"message": "that run is over"}}, status=400)
        playback.calls += 1
        playback.path, playback.request = request.path, text
        playback.notify()
        return await self._play(request, playback)

    async def _play(self, request: web.Request, playback: Playback) -> web.StreamResponse:
        kind = "application/jsonl" if self._gateway.upstream == "chat" else SSE
        response = web.StreamResponse(headers={"Content-Type": f"{kind}; charset=utf-8"})
        with suppress(ConnectionError):  # a gateway may hang up once it has seen enough
            await response.prepare(request)
            for number, chunk in enumerate(playback.chunks):
                await playback.turn_of(number)
                await response.write(chunk)
            await response.write_eof()
        return response

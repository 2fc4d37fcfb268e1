"""One request to a gateway.

The provider releases each chunk once the gateway has answered the one before (GATE-3).
"""

import asyncio
import codecs
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import aiohttp

from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import as_bytes
from streamcert.dialects import dialect_named
from streamcert.suites.gateway.schedule import Milestone, MissedDeadline, Schedule
from streamcert.suites.shared.stream_events.answer import Answer
from streamcert.suites.shared.stream_events.decodings import reference_decoding
from streamcert.targets.gateway import GatewayTarget
from streamcert.targets.gateway import request as gateway_request
from streamcert.targets.provider import Playback, Provider

_LEAST_LIMIT = 1 << 20  # of an answer, in bytes; a long input has a higher one
_MOST_RETRIES = 5  # retries by the gateway that extend the wait before it counts as hung
_PAUSE_IN_A_CHARACTER = 0.02  # seconds; such cuts are few, so each can have a long pause


class Pace(NamedTuple):
    """In seconds."""

    timeout: float
    wait: float = 0  # the longest wait for what is expected after a chunk; 0 is none at all
    pause: float = 0  # at a cut inside an event, so that the gateway is likely to read the two sides apart


@dataclass
class GatewayResponse:
    status: int | None = None
    output: str = ""
    end: Literal["whole", "broken off", "open", "flood"] = "open"
    cause: str = ""  # of a connection that was broken off, or never made
    has_terminal: bool = False
    calls: int = 0  # that the provider got
    path: str = ""  # of the latest of them, as is the request
    request: str = ""
    miss: MissedDeadline | None = None
    held: frozenset[str] = frozenset()  # the parts of the answer that missed their deadline, and came later
    lags: list[float] = field(default_factory=list)  # seconds from each release to what was expected for it
    overdue: float = 0.0  # seconds from the missed deadline until the missing output came

    @property
    def is_stream(self) -> bool:
        return self.status is not None and 200 <= self.status < 300


class Exchange:
    """It follows no redirect and uses no proxy, so it connects only to the address that it was given."""

    def __init__(
        self, gateway: GatewayTarget, endpoint: str, chunks: tuple[Chunk, ...], schedule: Schedule
    ) -> None:
        self._gateway, self._endpoint, self._schedule = gateway, endpoint, schedule
        self._playback = Playback(list(map(as_bytes, chunks)))
        calls = Answer(reference_decoding(gateway.upstream, chunks).steps).calls
        self._tools = sorted({"find", *(call.name for call in calls)})
        self._decoder = dialect_named(gateway.speaks).decoder()
        self._events: list[Json] = []
        self._pieces: list[str] = []
        self._missed: frozenset[Milestone] = frozenset()
        self._response = GatewayResponse()

    async def run(self, provider: Provider, pace: Pace) -> GatewayResponse:
        response, playback = self._response, self._playback
        provider.playback = playback
        client = asyncio.create_task(self._ask())
        try:
            if await self._until(lambda: playback.calls, pace.timeout):
                await self._release(pace)
                await self._finish(pace.timeout)
        finally:
            provider.playback = None
            playback.release(len(playback.chunks))
            client.cancel()
            with suppress(asyncio.CancelledError):
                await client
        response.output, response.has_terminal = "".join(self._pieces), self._decoder.over
        response.calls, response.path, response.request = playback.calls, playback.path, playback.request
        if response.end == "whole":
            response.held = frozenset(
                mark.part for mark in self._missed - self._schedule.missing(self._events)
            )
        return response

    async def _until(self, holds: Callable[[], object], seconds: float) -> bool:
        """The end of the response ends every wait."""
        return await self._playback.until(lambda: self._response.end != "open" or holds(), seconds)

    async def _release(self, pace: Pace) -> None:
        """Releases the chunks.

        After one missed deadline the rest go at once, so that a run has at most one wait that times out.
        """
        chunks = self._playback.chunks
        for step, following in enumerate(chunks[1:]):
            self._playback.release(step + 1)
            if pace.wait and step in self._schedule.waits and not await self._await(step, pace.wait):
                self._response.miss = MissedDeadline(step, sum(map(len, self._pieces)))
                self._missed = self._schedule.missing(self._events, step)
                break
            if following and 0x80 <= following[0] < 0xC0:
                await asyncio.sleep(_PAUSE_IN_A_CHARACTER)
            elif not chunks[step].endswith((b"\n\n", b"\n\r\n")):
                await asyncio.sleep(pace.pause)
        self._playback.release(len(chunks))

    async def _await(self, step: int, wait: float) -> bool:
        started = time.monotonic()
        if came := await self._until(lambda: not self._schedule.missing(self._events, step), wait):
            self._response.lags.append(time.monotonic() - started)
        return came

    async def _finish(self, timeout: float) -> None:
        """Waits for the response to end. Expected output restarts the timeout, but a keep-alive does not."""
        response, started = self._response, time.monotonic()
        while response.end == "open":
            is_overdue = response.miss and self._schedule.missing(self._events, response.miss.step)
            if not await self._advances(timeout):
                return
            if is_overdue:
                response.overdue = time.monotonic() - started

    async def _advances(self, timeout: float) -> bool:
        def state() -> tuple[int, int]:
            return len(self._schedule.missing(self._events)), min(self._playback.calls, _MOST_RETRIES)

        before = state()
        return await self._until(lambda: state() != before, timeout)

    async def _ask(self) -> None:
        gateway, playback, response = self._gateway, self._playback, self._response
        body = gateway_request.body(
            gateway, f"Answer, with the tools if they help. {playback.mark}", self._tools
        )
        url = "?".join(filter(None, [self._endpoint, gateway_request.query(gateway)]))
        try:
            async with (
                aiohttp.ClientSession(
                    headers=gateway_request.headers(gateway), timeout=aiohttp.ClientTimeout()
                ) as http,
                http.post(url, json=body, allow_redirects=False) as answer,
            ):
                response.status = answer.status
                response.end = "whole" if await self._read(answer) else "flood"
        except (aiohttp.ClientError, aiohttp.http.HttpProcessingError, OSError, ValueError) as error:
            response.end, response.cause = "broken off", _cause(error)
        playback.notify()

    async def _read(self, response: aiohttp.ClientResponse) -> bool:
        """Whether the body ended within the limit."""
        room = _LEAST_LIMIT + 100 * sum(map(len, self._playback.chunks))
        utf8 = codecs.getincrementaldecoder("utf-8")("replace")
        async for data in response.content.iter_chunked(1 << 16):
            if (room := room - len(data)) < 0:
                return False
            self._pieces.append(utf8.decode(data))
            self._events += self._decoder.feed(self._pieces[-1])
            self._playback.notify()
        return True


def _cause(error: Exception) -> str:
    """Describes an error without its own text, which may quote a URL with a key in it."""
    if isinstance(error, aiohttp.ClientConnectorError):
        if isinstance(error.os_error, ConnectionRefusedError):
            return "nothing listens there"
        return str(error.os_error.strerror or error.os_error)
    if isinstance(error, aiohttp.ClientResponseError):
        return "its answer is not HTTP"
    if isinstance(error, aiohttp.ClientPayloadError):
        return "the body is cut short"
    return type(error).__name__

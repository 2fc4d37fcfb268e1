"""One request to a gateway, with its upstream released in step with its answer (GATE-3)."""

import asyncio
import codecs
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import aiohttp

from partial_stream.providers import decoder
from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import as_bytes
from streamcert.suites.gateway.due import Due, Mark, Miss
from streamcert.suites.stream_events.answer import Answer
from streamcert.suites.stream_events.readings import reference_reading
from streamcert.targets.gateway import asking
from streamcert.targets.gateway.provider import Playback, Provider
from streamcert.targets.gateway.settings import Gateway

_LEAST_LIMIT = 1 << 20  # of an answer, in bytes; a long input has a higher one
_MOST_RETRIES = 5  # that put off the verdict of a hang
_PAUSE_IN_A_CHARACTER = 0.02  # seconds; such cuts are few, so each can have a long pause


class Pace(NamedTuple):
    """In seconds."""

    timeout: float
    patience: float = 0  # the longest wait for what is due after a chunk; 0 is none at all
    pause: float = 0  # at a cut inside an event, so that the gateway is likely to read the two sides apart


@dataclass
class Outcome:
    status: int | None = None
    output: str = ""
    end: Literal["whole", "broken off", "open", "flood"] = "open"
    cause: str = ""  # of a connection that was broken off, or never made
    has_terminal: bool = False
    calls: int = 0  # that the provider got
    path: str = ""  # of the latest of them, as is the request
    request: str = ""
    miss: Miss | None = None
    held: frozenset[str] = frozenset()  # the sorts of fact that were missed, and came later
    lags: list[float] = field(default_factory=list)  # seconds from each release to what was due for it
    overdue: float = 0.0  # seconds from the miss, when all the rest was released, to what had been missed

    @property
    def is_stream(self) -> bool:
        return self.status is not None and 200 <= self.status < 300


class Exchange:
    """It follows no redirect and uses no proxy, so it reaches only the address that it was given."""

    def __init__(self, gateway: Gateway, endpoint: str, chunks: tuple[Chunk, ...], due: Due) -> None:
        self._gateway, self._endpoint, self._due = gateway, endpoint, due
        self._playback = Playback(list(map(as_bytes, chunks)))
        calls = Answer(reference_reading(gateway.upstream, chunks).steps).calls
        self._tools = sorted({"find", *(call.name for call in calls)})
        self._decoder = decoder(gateway.speaks)
        self._events: list[Json] = []
        self._pieces: list[str] = []
        self._missed: frozenset[Mark] = frozenset()
        self._outcome = Outcome()

    async def run(self, provider: Provider, pace: Pace) -> Outcome:
        outcome, playback = self._outcome, self._playback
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
        outcome.output, outcome.has_terminal = "".join(self._pieces), self._decoder.over
        outcome.calls, outcome.path, outcome.request = playback.calls, playback.path, playback.request
        if outcome.end == "whole":
            outcome.held = frozenset(mark.sort for mark in self._missed - self._due.owed(self._events))
        return outcome

    async def _until(self, holds: Callable[[], object], seconds: float) -> bool:
        """The end of the response ends every wait."""
        return await self._playback.until(lambda: self._outcome.end != "open" or holds(), seconds)

    async def _release(self, pace: Pace) -> None:
        """After one miss the rest goes at once, so that a run costs at most one wait in vain."""
        chunks = self._playback.chunks
        for step, following in enumerate(chunks[1:]):
            self._playback.release(step + 1)
            if pace.patience and step in self._due.waits and not await self._await(step, pace.patience):
                self._outcome.miss = Miss(step, sum(map(len, self._pieces)))
                self._missed = self._due.owed(self._events, step)
                break
            if following and 0x80 <= following[0] < 0xC0:
                await asyncio.sleep(_PAUSE_IN_A_CHARACTER)
            elif not chunks[step].endswith((b"\n\n", b"\n\r\n")):
                await asyncio.sleep(pace.pause)
        self._playback.release(len(chunks))

    async def _await(self, step: int, patience: float) -> bool:
        started = time.monotonic()
        if came := await self._until(lambda: not self._due.owed(self._events, step), patience):
            self._outcome.lags.append(time.monotonic() - started)
        return came

    async def _finish(self, timeout: float) -> None:
        """It has `timeout` anew whenever something that is due comes. A keep-alive gains it nothing."""
        outcome, started = self._outcome, time.monotonic()
        while outcome.end == "open":
            is_overdue = outcome.miss and self._due.owed(self._events, outcome.miss.step)
            if not await self._advances(timeout):
                return
            if is_overdue:
                outcome.overdue = time.monotonic() - started

    async def _advances(self, timeout: float) -> bool:
        def state() -> tuple[int, int]:
            return len(self._due.owed(self._events)), min(self._playback.calls, _MOST_RETRIES)

        before = state()
        return await self._until(lambda: state() != before, timeout)

    async def _ask(self) -> None:
        gateway, playback, outcome = self._gateway, self._playback, self._outcome
        body = asking.body(gateway, f"Answer, with the tools if they help. {playback.mark}", self._tools)
        url = "?".join(filter(None, [self._endpoint, asking.query(gateway)]))
        try:
            async with (
                aiohttp.ClientSession(
                    headers=asking.headers(gateway), timeout=aiohttp.ClientTimeout()
                ) as http,
                http.post(url, json=body, allow_redirects=False) as response,
            ):
                outcome.status = response.status
                outcome.end = "whole" if await self._read(response) else "flood"
        except (aiohttp.ClientError, aiohttp.http.HttpProcessingError, OSError, ValueError) as error:
            outcome.end, outcome.cause = "broken off", _cause(error)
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
    """Not the error's own text, which may quote the URL with a key in it."""
    if isinstance(error, aiohttp.ClientConnectorError):
        if isinstance(error.os_error, ConnectionRefusedError):
            return "nothing listens there"
        return str(error.os_error.strerror or error.os_error)
    if isinstance(error, aiohttp.ClientResponseError):
        return "its answer is not HTTP"
    if isinstance(error, aiohttp.ClientPayloadError):
        return "the body is cut short"
    return type(error).__name__

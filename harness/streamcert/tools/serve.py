"""The reference over HTTP (PROTO-4), flushed event by event."""

import asyncio
import signal
from collections.abc import Callable, Iterator
from contextlib import suppress

from aiohttp import web

from partial_stream.loading import load_json
from partial_stream.sse import encode_event
from partial_stream.values import Json, compact
from streamcert.cases.chunks import from_wire
from streamcert.common.errors import CannotRun
from streamcert.common.schemas import violation
from streamcert.judging.framing import CLOSE, JSON_LINES, SSE
from streamcert.judging.steps import Stream
from streamcert.suites import DEFAULT_SUITE
from streamcert.targets.adapter import REFERENCE
from streamcert.targets.protocol import HELLO

MAX_REQUEST = 8 << 20
_STEPS_PER_TURN = 64  # after which other requests get theirs


def application() -> web.Application:
    app = web.Application(client_max_size=MAX_REQUEST)
    app.add_routes([web.get("/", _hello), web.post("/", _run)])
    return app


async def _hello(_: web.Request) -> web.Response:
    return web.json_response(REFERENCE(HELLO))


async def _run(request: web.Request) -> web.StreamResponse:
    message = None
    try:
        message = load_json((await request.read()).decode("utf-8-sig"))
        if message == HELLO:
            return await _hello(request)
        if message["op"] != "run" or not isinstance(message["chunks"], list):
            raise ValueError
        stream = REFERENCE.start(message.get("suite", DEFAULT_SUITE), message.get("options", {}))
        chunks = from_wire(message["chunks"])
    except ConnectionError:  # the client has gone, so nobody reads this
        return web.Response(status=400)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        # The schema explains it better, but is too slow to consult for every good request.
        found = message is not None and violation("protocol.json#/$defs/run", message)
        return web.json_response({"error": f"not a run message: {found or error}"}, status=400)

    accept = request.headers.get("Accept", "")
    as_lines = SSE not in accept and any(kind in accept for kind in JSON_LINES)
    response = web.StreamResponse(
        headers={"Content-Type": JSON_LINES[0] if as_lines else SSE, "Cache-Control": "no-cache"}
    )
    with suppress(ConnectionError):  # the client has gone
        await response.prepare(request)
        for number, (step, items) in enumerate(_steps(stream, chunks), 1):
            for item in items:
                text = f"{compact(item)}\n" if as_lines else encode_event(compact(item), id=step)
                await response.write(text.encode())
            if number % _STEPS_PER_TURN == 0:
                await asyncio.sleep(0)
        await response.write_eof(b"" if as_lines else CLOSE.encode())
    return response


def _steps(stream: Stream, chunks: tuple[str | bytes, ...]) -> Iterator[tuple[str, Json]]:
    for step, chunk in enumerate(chunks):
        yield str(step), stream.feed(chunk)
    yield "end", stream.end()


async def serve(host: str, port: int, announce: Callable[[str], object]) -> None:
    """Until SIGINT or SIGTERM. `announce` is given the URL once it answers."""
    runner = web.AppRunner(application(), access_log=None, shutdown_timeout=1)
    await runner.setup()
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    try:
        try:
            await web.TCPSite(runner, host, port, backlog=512).start()
        except OSError as error:
            raise CannotRun(f"cannot listen on {host}:{port}: {error.strerror or error}") from None
        announce(f"http://{f'[{host}]' if ':' in host else host}:{runner.addresses[0][1]}/")
        await stop.wait()
    finally:
        await runner.cleanup()

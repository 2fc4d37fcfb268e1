"""A small gateway built from the reference, with a place to put a fault in at each stage."""

import asyncio
import socket
import threading
from contextlib import contextmanager, suppress

import aiohttp
from aiohttp import web

from partial_stream.providers import decoder, encoder

PATHS = {
    "openai-chat": "/v1/chat/completions",
    "openai-responses": "/v1/responses",
    "anthropic": "/v1/messages",
    "gemini": "/v1beta/models/streamcert:streamGenerateContent",
    "chat": "/chat/stream",
}


class Toy:
    def __init__(self, speaks, upstream, upstream_port):
        self.speaks, self.upstream, self.upstream_port = speaks, upstream, upstream_port
        self.base = f"http://127.0.0.1:{upstream_port}"
        self.requests = []

    async def answer(self, request):
        self.requests.append((request, await request.json()))
        if request.path != PATHS[self.speaks]:
            raise web.HTTPNotFound
        async with aiohttp.ClientSession() as http:
            return await self.complete(request, http)

    async def complete(self, request, http):
        async with http.post(self.base + PATHS[self.upstream], data=await request.read()) as upstream:
            return await self.respond(request, self.write(self.edit(self.read(self.chunks(upstream)))))

    async def chunks(self, upstream):
        async for chunk in upstream.content.iter_any():
            yield chunk

    async def read(self, chunks):
        """Lists of events."""
        reader = decoder(self.upstream)
        async for chunk in chunks:
            yield reader.feed(chunk)
        yield reader.end()

    async def edit(self, batches):
        async for events in batches:
            for event in self.change(events):
                yield event

    def change(self, events):
        return events

    async def write(self, events):
        writer = encoder(self.speaks)
        async for event in events:
            yield writer.feed(event).encode()

    async def respond(self, request, pieces):
        response = web.StreamResponse(headers={"Content-Type": "text/event-stream"})
        with suppress(ConnectionError):
            await response.prepare(request)
            async for piece in pieces:
                await response.write(piece)
        return response

    def application(self):
        app = web.Application()
        app.router.add_post("/{path:.*}", self.answer)
        return app


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def serving(kind=Toy, speaks="openai-chat", upstream="anthropic"):
    """A gateway on a thread. Its `flags` name it to `streamcert run`."""
    listener = socket.create_server(("127.0.0.1", 0))
    toy = kind(speaks, upstream, free_port())
    toy.url = f"http://127.0.0.1:{listener.getsockname()[1]}"
    toy.flags = ["--gateway", toy.url, "--speaks", speaks, "--upstream", upstream]
    toy.flags += ["--upstream-port", str(toy.upstream_port)]
    loop = asyncio.new_event_loop()
    runner = web.AppRunner(toy.application(), handler_cancellation=True, shutdown_timeout=0.1)
    loop.run_until_complete(runner.setup())
    toy.site = web.SockSite(runner, listener)
    loop.run_until_complete(toy.site.start())
    thread = threading.Thread(target=loop.run_forever)
    thread.start()
    try:
        yield toy
    finally:
        asyncio.run_coroutine_threadsafe(runner.cleanup(), loop).result()
        asyncio.run_coroutine_threadsafe(loop.shutdown_asyncgens(), loop).result()
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()

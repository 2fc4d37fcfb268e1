"""httpx-sse reads an httpx response, so the chunks are the body of one. No socket is opened."""

from collections.abc import Iterator
from types import ModuleType
from typing import Any

from sse_events import pull_events
from stdio_loop import Chunks, Options, Step, serve


def run(httpx_sse: ModuleType, chunks: Chunks, options: Options) -> list[Step]:
    import httpx  # only here, so that the hello can say when it is missing

    def read(body: Iterator[bytes]) -> Any:
        response = httpx.Response(200, headers={"content-type": "text/event-stream"}, content=body)
        return httpx_sse.EventSource(response).iter_sse()

    return pull_events(read, chunks)


serve("httpx-sse", "httpx_sse", run, suite="sse", features=["bytes"], also_needs=["httpx"])

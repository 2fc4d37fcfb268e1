"""httpx-sse reads an httpx response, so the chunks are the body of one. No socket is opened."""

from collections.abc import Iterator
from types import ModuleType

from stdio_loop import Chunks, Step, as_bytes, serve


def run(httpx_sse: ModuleType, chunks: Chunks) -> list[Step]:
    import httpx  # only here, so that the hello can say when it is missing

    steps: list[Step] = []

    def body() -> Iterator[bytes]:
        # An event belongs to the last chunk that the library had asked for.
        for chunk in as_bytes(chunks):
            steps.append([])
            yield chunk
        steps.append([])

    response = httpx.Response(200, headers={"content-type": "text/event-stream"}, content=body())
    for event in httpx_sse.EventSource(response).iter_sse():
        steps[-1].append({"event": event.event, "data": event.data, "id": event.id})
    return steps


serve("httpx-sse", "httpx_sse", run, suite="sse", features=["bytes"], also_needs=["httpx"])

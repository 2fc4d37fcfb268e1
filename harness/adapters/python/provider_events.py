"""What the adapters for provider SDKs share: an HTTP client that never opens a socket, and stream events."""

from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from stdio_loop import Chunks, Step, as_bytes

Event = dict[str, Any]

BASE_URL = "http://127.0.0.1:1"
QUESTION = [{"role": "user", "content": "?"}]

_bodies: list[Iterator[bytes]] = []


@cache
def http_client() -> Any:
    """Answers one request of each run with that run's chunks."""
    httpx = import_module("httpx2" if find_spec("httpx2") else "httpx")  # earlier releases are on httpx

    def respond(request: object) -> Any:
        return httpx.Response(200, headers={"content-type": "text/event-stream"}, content=_bodies.pop())

    return httpx.Client(transport=httpx.MockTransport(respond), trust_env=False)


def pull(read: Callable[[], Iterator[Event]], chunks: Chunks) -> list[Step]:
    """An event belongs to the last chunk that the SDK had asked for (PULL-1)."""
    steps: list[Step] = [[] for _ in range(len(chunks) + 1)]
    step = 0

    def body() -> Iterator[bytes]:
        nonlocal step
        for chunk in as_bytes(chunks):
            yield chunk
            step += 1

    _bodies[:] = [body()]
    try:
        for event in read():
            steps[step].append(event)
    except Exception as error:  # which is how an SDK reports a broken stream (PULL-2)
        steps[step].append({"type": "Error", "message": f"{type(error).__name__}: {error}"})
    return steps


def text(kind: str, piece: str) -> Event:
    return {"type": kind, "text": piece}


def usage(prompt: int | None, completion: int | None) -> Event:
    return {"type": "Usage", "prompt_tokens": prompt or 0, "completion_tokens": completion or 0}


class Calls:
    """Numbers the calls, each of which the SDK knows by a key of its own."""

    def __init__(self) -> None:
        self._indexes: dict[object, int] = {}

    def __contains__(self, key: object) -> bool:
        return key in self._indexes

    def __len__(self) -> int:
        return len(self._indexes)

    def begin(self, key: object, id: str | None, name: str) -> Event:
        index = self._indexes[key] = len(self)
        return {"type": "ToolCall", "index": index, "id": id or f"made-up-{index}", "name": name}

    def arguments(self, key: object, piece: str) -> Event:
        return {"type": "PartialJson", "index": self._indexes[key], "partialJson": piece}

    def stop(self, reason: str | None) -> Event:
        """None is an end of which the SDK says nothing."""
        return {"type": "Stop", "reason": reason or ("tool_calls" if self else "stop")}

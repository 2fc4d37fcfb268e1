"""The reference beside its peers, in one run; and how its time and memory grow. `tox -e bench` runs it.

Times are the processor's, and the best of several turns, taken in rotation so that noise falls on all alike.
"""

import asyncio
import gc
import json
import platform
import time
import tracemalloc
from collections.abc import AsyncIterator, Callable
from contextlib import suppress
from functools import partial
from importlib.metadata import version
from typing import Any

import jiter
import jsonriver
import streaming_json_parser

from partial_stream import Parser
from partial_stream.providers import decoder, encoder
from partial_stream.sse import SseDecoder
from partial_stream.values import Json

SIZES = {"10 KB": 10_000, "100 KB": 100_000, "1 MB": 1_000_000}
TURNS = 7
PATIENCE = 4.0  # seconds, after which a contender gets no more turns; at five times that, it is left out

Chunks = list[str]
Contender = Callable[[Chunks], object]


def repeated(piece: Callable[[int], str], size: int) -> str:
    return ", ".join(piece(number) for number in range(size // (len(piece(999)) + 2)))


def record(number: int) -> str:
    note = "A short description of the thing"
    fields = {"id": number, "name": f"Item {number}", "price": number * 1.25, "sold": number % 2 == 0}
    return json.dumps({**fields, "tags": ["new", "boxed"], "note": note})


SHAPES: dict[str, Callable[[int], str]] = {
    "records": lambda size: f"[{repeated(record, size)}]",
    "long string": lambda size: json.dumps({"text": "lorem ipsum dolor sit amet " * (size // 27)}),
    "wrapped array": lambda size: f'{{"items": [{repeated(record, size)}]}}',
    "deep nesting": lambda size: "[" + repeated(lambda _: '{"a": [' * 50 + "1" + "]}" * 50, size) + "]",
    "wide object": lambda size: "{" + repeated(lambda number: f'"key{number:06}": "value"', size) + "}",
}


def in_chunks(text: str) -> Chunks:
    return [text[at : at + 4] for at in range(0, len(text), 4)]


def feeding(start: Callable[[], Any], times: int = 1) -> Contender:
    def run(chunks: Chunks) -> None:
        for _ in range(times):
            stream = start()
            for chunk in chunks:
                stream.feed(chunk)

    return run


def with_jsonriver(chunks: Chunks) -> None:
    async def source() -> AsyncIterator[str]:
        for chunk in chunks:
            yield chunk

    async def consume() -> None:
        async for _ in jsonriver.parse(source()):
            pass

    asyncio.run(consume())


def with_jiter(chunks: Chunks) -> None:
    prefix = b""
    for chunk in chunks:
        prefix += chunk.encode()
        with suppress(ValueError):
            jiter.from_json(prefix, partial_mode="trailing-strings")


def race(entries: dict[str, tuple[Contender, Chunks]]) -> dict[str, float]:
    """Seconds for each."""
    times: dict[str, list[float]] = {name: [] for name in entries}
    for _ in range(TURNS):
        for name, (contender, chunks) in entries.items():
            if sum(times[name]) < PATIENCE:
                gc.collect()
                started = time.process_time()
                contender(chunks)
                times[name].append(time.process_time() - started)
    return {name: min(each) for name, each in times.items()}


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def against_peers() -> None:
    pure = {
        "jsonriver": with_jsonriver,
        "streaming-json-parser": feeding(streaming_json_parser.StreamingJsonParser),
    }
    peers = {**pure, "jiter": with_jiter}
    names = [f"{name} {version(name)}" for name in peers]
    # `delta="only"` is our like for the peers' updating of one value in place.
    deltas = {"views": "none", "delta: only": "only"}
    ratios = [f"best pure Python ÷ {name}" for name in deltas]
    heading("Microseconds a chunk, in REALTIME", "shape", "size", *deltas, *names, *ratios)
    for shape, text in SHAPES.items():
        path = "/items" if shape == "wrapped array" else ""
        ours = {name: feeding(partial(Parser, path=path, delta=delta)) for name, delta in deltas.items()}
        racing = {**ours, **peers}
        before: dict[str, float] = {}
        for label, size in SIZES.items():
            chunks = in_chunks(text(size))
            seconds = race({name: (contender, chunks) for name, contender in racing.items()})
            best = min((seconds[name] for name in pure if name in seconds), default=None)
            cells = [
                f"{seconds[name] / len(chunks) * 1e6:.1f}" if name in seconds else "-"
                for name in [*ours, *peers]
            ]
            cells += [f"{best / seconds[name]:.2f}" if best and name in seconds else "-" for name in ours]
            row(shape, label, *cells)
            # The next size is expected to multiply the time as this one did, or else a hundredfold.
            expected = {name: took * took / before.get(name, took / 100) for name, took in seconds.items()}
            racing = {name: racing[name] for name in seconds if expected[name] < 5 * PATIENCE}
            before = seconds


def provider_stream(dialect: str, size: int) -> str:
    writer = encoder(dialect)
    event: Json = {"type": "DeltaText", "text": "lorem ipsum "}
    pieces = [writer.feed(event)]
    while sum(map(len, pieces[-1:])) * len(pieces) < size:
        pieces.append(writer.feed(event))
    return "".join(pieces)


def growth() -> None:
    heading("Time for 1 MB ÷ time for 100 KB", "input", "read by", "ratio")
    trials: list[tuple[str, str, Callable[[int], str], Callable[[], Any]]] = []
    for shape, text in SHAPES.items():
        trials.append((shape, "ONE-BY-ONE", text, partial(Parser, "ONE-BY-ONE")))
        trials.append((shape, "REALTIME, delta: only", text, partial(Parser, delta="only")))
    trials.append(("one long event", "the SSE decoder", lambda size: f"data: {'x' * size}\n\n", SseDecoder))
    for dialect in ("openai-chat", "openai-responses", "anthropic", "gemini", "chat"):
        trials.append(
            (
                "text deltas",
                f"the {dialect} decoder",
                partial(provider_stream, dialect),
                partial(decoder, dialect),
            )
        )
    for shape, reader, text, start in trials:
        small, large = (in_chunks(text(SIZES[label])) for label in ("100 KB", "1 MB"))
        # Ten small streams make one turn, since the best of short turns would flatter them.
        seconds = race({"small": (feeding(start, 10), small), "large": (feeding(start), large)})
        row(shape, reader, f"{(seconds['large'] / len(large)) / (seconds['small'] / len(small)) * 100:.1f}")


def memory() -> None:
    heading("Peak memory over a stream of entities, in REALTIME", "entities", "bytes")
    for count in (1_000, 1_000_000):
        parser = Parser()
        parser.feed("[")
        tracemalloc.start()
        for _ in range(count):
            parser.feed('{"id":1,"name":"a')
            parser.feed('b"},')
        row(f"{count:,}", f"{tracemalloc.get_traced_memory()[1]:,}")
        tracemalloc.stop()


if __name__ == "__main__":
    print(f"Python {platform.python_version()} on {platform.machine()}; chunks of 4 characters.")
    against_peers()
    growth()
    memory()

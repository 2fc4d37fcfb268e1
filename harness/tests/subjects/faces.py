"""The reference behind the many faces that people give a parser. Most are correct."""

import asyncio
import enum
import json
import os
from collections import deque
from dataclasses import dataclass
from typing import Any, NamedTuple

import partial_stream
from streamcert.suites.values import ValueStream


class Mode(enum.Enum):
    REAL_TIME = enum.auto()
    PROGRESSIVE = enum.auto()
    ONE_BY_ONE = enum.auto()
    ALL_TOGETHER = enum.auto()
    BATCH = enum.auto()


def _of(mode):
    return "REALTIME" if mode is Mode.REAL_TIME else mode.name.replace("_", "-")


class Status(enum.Enum):
    PARTIAL = enum.auto()
    COMPLETED = enum.auto()
    ERROR = enum.auto()


@dataclass
class Event:
    fields: dict

    def to_dict(self):
        return {**self.fields, "status": Status[self.fields["status"]]}


class Problem(NamedTuple):
    code: str
    message: str


class PushFinish:
    """An enum that only `is` will do for, and items that are no dicts."""

    def __init__(self, mode: Mode):
        self._parser = partial_stream.Parser(_of(mode))

    def push(self, text):
        yield from map(self._event, self._parser.feed("" + text))

    def finish(self):
        return tuple(map(self._event, self._parser.end()))

    def _event(self, fields):
        return Event({**fields, "error": Problem(**fields["error"])} if "error" in fields else fields)


class FallsBack:
    """Checks no mode: any word but its own is REALTIME."""

    def __init__(self, stream_mode="realtime", entity_name=None):
        known = {mode.lower().replace("-", "_"): mode for mode in partial_stream.options.MODES}
        self._parser = partial_stream.Parser(known.get(stream_mode, "REALTIME"), entity=entity_name)

    def write(self, data):
        return self._parser.feed(b"" + data)

    def flush(self):
        return self._parser.end()

    def close(self):
        self._parser = None


class CallsBack:
    def __init__(self, on_event, mode="REALTIME", on_done=None):
        self._parser, self._on_event, self._on_done = partial_stream.Parser(mode), on_event, on_done

    def feed(self, chunk):
        for envelope in self._parser.feed("" + chunk):
            self._on_event(envelope)
        return True

    def close(self):
        for envelope in self._parser.end():
            self._on_event(envelope)
        if self._on_done:
            self._on_done()


class Emitter:
    """An event for every envelope, and one for each status."""

    def __init__(self, mode="REALTIME"):
        self._parser, self._listeners = partial_stream.Parser(mode), []

    def on(self, name, listener):
        self._listeners.append((name, listener))

    def write(self, chunk):
        return self._emit(self._parser.feed("" + chunk))

    def end(self):
        return self._emit(self._parser.end())

    def _emit(self, envelopes):
        for envelope in envelopes:
            for name, listener in self._listeners:
                if name in ("data", envelope["status"].lower()):
                    listener(envelope)
        return self


@dataclass
class Options:
    mode: Mode = Mode.REAL_TIME
    label: Any = None


class _Awaited:
    def __init__(self, options):
        asyncio.get_running_loop()
        self._parser = partial_stream.Parser(_of(options.mode), entity=options.label)

    async def send(self, chunk, final=False):
        await asyncio.sleep(0)
        return self._parser.feed("" + chunk) + (self._parser.end() if final else [])


def make_awaited(options: Options):
    return _Awaited(options)


class Polled:
    def __init__(self, config):
        self._parser, self._ready = partial_stream.Parser(config["mode"]), deque()

    def add_chunk(self, chunk):
        self._ready += self._parser.feed("" + chunk)

    def finalize(self):
        self._ready += self._parser.end()

    def events(self):
        while self._ready:
            yield self._ready.popleft()


class OddNames:
    def __init__(self, mode):
        self._parser = partial_stream.Parser(mode)

    def gobble(self, chunk):
        return self._parser.feed("" + chunk)

    def seal(self):
        return self._parser.end()


class OddEnd(OddNames):
    feed = OddNames.gobble


def generator(chunks, *, mode="REALTIME", schema=None, delta=False, path=None):
    """Its options are named as features are, and mean other things."""

    def passes(envelope):
        try:
            return envelope["status"] != "COMPLETED" or schema is None or schema(envelope["data"])
        except TypeError:
            return False

    pointer = "".join(f"/{name.replace('/', '~1')}" for name in path.split(".")) if path else ""
    for envelope in partial_stream.parse(("" + chunk for chunk in chunks), mode=mode, path=pointer):
        yield {**envelope, **({"delta": "new"} if delta else {})} if passes(envelope) else {"status": "ERROR"}


async def reads_ahead(source, mode):
    """A task of its own takes the chunks."""
    queue = asyncio.Queue()

    async def read():
        async for chunk in source:
            queue.put_nowait("" + chunk)
        queue.put_nowait(None)

    parser, task = partial_stream.Parser(mode), asyncio.create_task(read())
    while (chunk := await queue.get()) is not None:
        for envelope in parser.feed(chunk):
            yield envelope
    await task
    for envelope in parser.end():
        yield envelope


def returns_a_list(chunks, mode="REALTIME"):
    return list(generator(chunks, mode=mode))


class Pipeline:
    def __init__(self, mode="REALTIME"):
        self._mode = mode

    def process(self, stream):
        return generator(stream, mode=self._mode)


class Accumulates:
    """A parser of values."""

    def __init__(self):
        self._stream, self._value = ValueStream({}), None

    def consume(self, chunk):
        for answer in self._stream.feed("" + chunk):
            self._value = answer.get("value", self._value)

    def get(self):
        return self._value


class OwnMode(enum.Enum):
    Tokens = "REALTIME!?x"
    Whole = "ALL-TOGETHER!?x"


class OwnNames(OddNames):
    feed, end = OddNames.gobble, OddNames.seal

    def __init__(self, mode: OwnMode):
        super().__init__(OwnMode(mode).value.removesuffix("!?x"))


class IgnoresTheMode(OwnNames):
    def __init__(self, mode):
        OddNames.__init__(self, "ONE-BY-ONE")


class NeedsMore(OwnNames):
    def __init__(self, mode, depth):
        OddNames.__init__(self, mode)


class Raises(OwnNames):
    """Where it should send an ERROR."""

    def __init__(self, mode):
        OddNames.__init__(self, mode)

    def feed(self, chunk):
        envelopes = self.gobble(chunk)
        if any(envelope["status"] == "ERROR" for envelope in envelopes):
            json.loads("not JSON")  # the place of the throw
        return envelopes


class Endless:
    """It cannot be told that the input has ended."""

    def __init__(self, mode):
        if mode in ("BATCH", "ALL-TOGETHER"):
            raise NotImplementedError
        self.feed = partial_stream.Parser(mode).feed


def chatters(chunks, mode):
    text = "".join(chunks)
    print("reading", text)
    if "boom" in text:
        os._exit(3) if mode == "BATCH" else {}[text]
    yield from generator([text], mode=mode)


def frames(chunks, mode="REALTIME"):
    yield from (f"data: {json.dumps(envelope)}\n\n" for envelope in generator(chunks, mode=mode))
    yield "event: CLOSE\ndata: [DONE]\n\n"


class Iterable:
    def __init__(self, source, mode="REALTIME"):
        self._envelopes = generator(source, mode=mode)

    def __iter__(self):
        return self._envelopes


class AwaitsItsCallback:
    def __init__(self, mode, handler):
        self._parser, self._handler = partial_stream.Parser(mode), handler

    async def push(self, chunk):
        for envelope in self._parser.end() if chunk is None else self._parser.feed("" + chunk):
            await self._handler(envelope)


class Queued:
    def __init__(self, mode):
        self._parser, self._queue = partial_stream.Parser(mode), asyncio.Queue()

    def feed(self, chunk):
        self._queue.put_nowait(self._parser.feed("" + chunk))

    def end(self):
        self._queue.put_nowait(self._parser.end())

    async def __aiter__(self):
        while True:
            for envelope in await self._queue.get():
                yield envelope


def list_for_a_text(text, mode="REALTIME"):
    return returns_a_list(["" + text], mode)

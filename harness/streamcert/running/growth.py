"""How an implementation's time grows with the stream. It informs, and fails nothing."""

import json
import math
import statistics
import time
from collections.abc import Callable, Iterator
from typing import NamedTuple

from partial_stream.values import Json
from streamcert.cases.case import Case, Run
from streamcert.common.errors import CannotRun
from streamcert.common.files import encode
from streamcert.result.report import Growth
from streamcert.running.session import Session
from streamcert.suites.faults import identical
from streamcert.suites.reply import Reply
from streamcert.targets.protocol import Hello, run_message

_CHUNK = 4
_SIZES = [1024 << doubling for doubling in range(10)]
_FITTED = 4  # the largest sizes, where a square shows if there is one
_REPEATS = 5
_ROW = '{"id":%d,"name":"a name","ok":true,"tags":["x","yz"]}'


class _Shape(NamedTuple):
    name: str
    suite: str
    text: Callable[[int], str]  # of about this many characters
    options: dict[str, Json]
    echoes_all: bool = False  # each step's answer holds all the text so far, which alone takes square time


def _records(size: int) -> str:
    return f"[{','.join(_ROW % number for number in range(size // len(_ROW)))}]"


def _one_key(size: int) -> str:
    return "{" + ",".join('"row":' + _ROW % number for number in range(size // len(_ROW))) + "}"


def _long_string(size: int) -> str:
    return '{"text":"' + "some words, " * (size // 12) + '"}'


def _shapes(hello: Hello, is_quiet: Callable[[_Shape], bool]) -> list[_Shape]:
    modes = hello.modes or ("REALTIME", "ONE-BY-ONE")
    first: dict[str, Json] = {"mode": modes[0]}
    if "envelopes" in hello.suites:
        # A view of a long string is a copy of it, so measure the parser where none is asked for.
        lean = {"mode": "ONE-BY-ONE" if "ONE-BY-ONE" in modes else modes[0]}
        lean = {**first, "delta": "only"} if "delta" in hello.features else lean
        shapes = [
            _Shape("records", "envelopes", _records, first),
            _Shape("a long string", "envelopes", _long_string, lean, lean == {"mode": "REALTIME"}),
        ]
        return [shape for shape in shapes if not shape.echoes_all or is_quiet(shape)]
    if "values" in hello.suites:
        records = _Shape("records", "values", _records, first, True)
        if is_quiet(records):
            return [records, _Shape("a long string", "values", _long_string, first, True)]
        return [_Shape("records under one key", "values", _one_key, first)]
    if "sse" in hello.suites:
        return [_Shape("a long event", "sse", lambda size: f"data: {_long_string(size)}\n\n", {})]
    raise CannotRun("growth is measured only in the suites envelopes, values and sse")


def measure(session: Session, seconds: float = 10) -> list[Growth]:
    if not session.can_be_timed:
        raise CannotRun("a filter chooses its own chunks, so its time for a chunk cannot be measured")
    timer = _Timer(session, seconds)
    shapes = _shapes(session.hello, timer.is_quiet)
    return [timer.growth(shape, seconds / len(shapes)) for shape in shapes]


def fit(points: list[list[float]]) -> tuple[float | None, str]:
    """The power of the size at which the whole stream's time grows, and the word for it."""
    if len(points) < 2:
        return None, "unmeasured"
    sizes, times = ([math.log(point[axis]) for point in points[-_FITTED:]] for axis in (0, 1))
    exponent = round(1 + statistics.linear_regression(sizes, times).slope, 2)
    return exponent, "linear" if exponent < 1.35 else "superlinear" if exponent < 1.6 else "quadratic"


class _Timer:
    def __init__(self, session: Session, patience: float) -> None:
        self._session, self._patience = session, patience

    def is_quiet(self, shape: _Shape) -> bool:
        """Does the adapter leave values out of its reply when asked to (PROTO-7)?"""
        run = _run(shape, shape.text(200))
        loud, quiet = (self._session.ask(run, quiet=quiet) for quiet in (False, True))
        return not quiet.fault and not identical(loud.steps, quiet.steps)

    def growth(self, shape: _Shape, seconds: float) -> Growth:
        points = list(self._points(shape, time.monotonic() + seconds))
        exponent, word = fit(points)
        mode = ", delta: ".join(filter(None, [shape.options.get("mode"), shape.options.get("delta")]))
        mode += "" if self._session.keeps_cuts else ", under its own cuts"
        return {"shape": shape.name, "mode": mode, "points": points, "exponent": exponent, "word": word}

    def _points(self, shape: _Shape, deadline: float) -> Iterator[list[float]]:
        self._time(_run(shape, shape.text(_SIZES[1])))  # warms a just-in-time compiler
        round_trip = min(self._time(_run(shape, shape.text(0)))[0] for _ in range(_REPEATS))
        for size in _SIZES:
            run = _run(shape, shape.text(size))
            times: list[float] = []
            while len(times) < _REPEATS and (not times or time.monotonic() + 6 * times[0] < deadline):
                elapsed, reply = self._time(run)
                if reply.fault:
                    return
                times.append(elapsed)
            # Noise must not take more than there is.
            net = max(min(times) - round_trip - self._carriage(run, reply), min(times) / 4)
            yield [sum(map(len, run.chunks)), round(net / len(run.chunks) * 1e6, 3)]
            if time.monotonic() + 4 * min(times) > deadline:  # the next may take four times as long
                return

    def _time(self, run: Run) -> tuple[float, Reply]:
        started = time.perf_counter()
        reply = self._session.ask(run, quiet=True, timeout=self._patience)
        return time.perf_counter() - started, reply

    def _carriage(self, run: Run, reply: Reply) -> float:
        """The transport's own cost: writing and reading both messages."""
        started = time.perf_counter()
        if self._session.serialises:
            json.loads(encode([run_message(run, 0), reply.steps]))
        return time.perf_counter() - started


def _run(shape: _Shape, text: str) -> Run:
    chunks = tuple(text[at : at + _CHUNK] for at in range(0, len(text), _CHUNK))
    return Run(
        shape.suite, Case("bench", shape.suite, chunks), shape.options.get("mode"), shape.options, chunks
    )

"""Measures how an implementation's time grows with the stream. The result never fails a run."""

import json
import math
import statistics
import time
from collections.abc import Iterator

from streamcert.cases.case import Case, Run, read_mode
from streamcert.common.errors import CannotRun
from streamcert.common.files import encode
from streamcert.judging.faults import identical
from streamcert.judging.reply import Reply
from streamcert.result.report import Growth
from streamcert.running.session import Session
from streamcert.suites import SUITES
from streamcert.suites.hello import GrowthInput
from streamcert.targets.protocol import run_message

_CHUNK = 4
_SIZES = [1024 << doubling for doubling in range(10)]
_FITTED = 4  # the largest sizes, where a square shows if there is one
_REPEATS = 5


def measure(session: Session, seconds: float = 10) -> list[Growth]:
    if not session.transport.can_be_timed:
        raise CannotRun("a filter chooses its own chunks, so its time for a chunk cannot be measured")
    for suite in (session.suite(name) for name in SUITES if name in session.hello.suites):
        timer = _Timer(session, suite.name, seconds)
        if shapes := suite.growth_inputs(session.hello, timer.is_quiet):
            return [timer.growth(shape, seconds / len(shapes)) for shape in shapes]
    raise CannotRun(f"none of the target's suites has a benchmark: {', '.join(session.hello.suites)}")


def fit(points: list[list[float]]) -> tuple[float | None, str]:
    """Returns the exponent with which the total time grows with the size, and the word for that growth."""
    if len(points) < 2:
        return None, "unmeasured"
    sizes, times = ([math.log(point[axis]) for point in points[-_FITTED:]] for axis in (0, 1))
    exponent = round(1 + statistics.linear_regression(sizes, times).slope, 2)
    return exponent, "linear" if exponent < 1.35 else "superlinear" if exponent < 1.6 else "quadratic"


class _Timer:
    def __init__(self, session: Session, suite: str, timeout: float) -> None:
        self._session, self._suite, self._timeout = session, suite, timeout

    def is_quiet(self, shape: GrowthInput) -> bool:
        """True if the adapter leaves values out of its reply when it is asked to (PROTO-7)."""
        run = self._run(shape, shape.text(200))
        loud, quiet = (self._session.ask(run, quiet=quiet) for quiet in (False, True))
        return not quiet.fault and not identical(loud.steps, quiet.steps)

    def growth(self, shape: GrowthInput, seconds: float) -> Growth:
        points = list(self._points(shape, time.monotonic() + seconds))
        exponent, word = fit(points)
        mode = ", delta: ".join(filter(None, [shape.options.get("mode"), shape.options.get("delta")]))
        mode += "" if self._session.keeps_cuts else ", under its own cuts"
        return {"shape": shape.name, "mode": mode, "points": points, "exponent": exponent, "word": word}

    def _points(self, shape: GrowthInput, deadline: float) -> Iterator[list[float]]:
        self._time(self._run(shape, shape.text(_SIZES[1])))  # warms a just-in-time compiler
        round_trip = min(self._time(self._run(shape, shape.text(0)))[0] for _ in range(_REPEATS))
        for size in _SIZES:
            run = self._run(shape, shape.text(size))
            times: list[float] = []
            while len(times) < _REPEATS and (not times or time.monotonic() + 6 * times[0] < deadline):
                elapsed, reply = self._time(run)
                if reply.fault:
                    return
                times.append(elapsed)
            # Subtracting a noisy overhead must not leave too little.
            net = max(min(times) - round_trip - self._overhead(run, reply), min(times) / 4)
            yield [sum(map(len, run.chunks)), round(net / len(run.chunks) * 1e6, 3)]
            if time.monotonic() + 4 * min(times) > deadline:  # the next may take four times as long
                return

    def _time(self, run: Run) -> tuple[float, Reply]:
        started = time.perf_counter()
        reply = self._session.ask(run, quiet=True, timeout=self._timeout)
        return time.perf_counter() - started, reply

    def _overhead(self, run: Run, reply: Reply) -> float:
        """The transport's own cost: writing and reading both messages."""
        started = time.perf_counter()
        if self._session.transport.serialises:
            json.loads(encode([run_message(run, 0), reply.steps]))
        return time.perf_counter() - started

    def _run(self, shape: GrowthInput, text: str) -> Run:
        chunks = tuple(text[at : at + _CHUNK] for at in range(0, len(text), _CHUNK))
        case = Case("bench", self._suite, chunks)
        return Run(self._suite, case, read_mode(shape.options.get("mode")), shape.options, chunks)

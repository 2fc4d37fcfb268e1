"""Divides the runs among processes, each with its own copy of the implementation, and merges their results.

One process makes all the runs of a case, in the usual order. So the result does not depend on the number of
processes.
"""

import gc
import io
import multiprocessing
import pickle
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from multiprocessing.connection import Connection, wait
from typing import Any, Protocol, Self

from streamcert.cases.case import Case, Run
from streamcert.common import watchdog
from streamcert.common.errors import CannotRun, GaveUp
from streamcert.running.execute import check_health, execute
from streamcert.running.judging import RunResult
from streamcert.running.plan import Check
from streamcert.running.session import Session

_RUNS_A_BATCH = 300
_LEAST_RUNS = 2000  # Fewer runs finish before a second process has started.

# Objects that both sides of a fork already have are sent by their address.
_SHARED: dict[int, Case | Check] = {}


class Collector(Protocol):
    """Keeps what is needed of the results. Each process fills its own, and sends it back to be merged."""

    @property
    def runs(self) -> int: ...

    def add(self, check: Check, result: RunResult) -> None: ...

    def merge(self, other: Self) -> None: ...


_Part = tuple[Any, BaseException | None, float]  # a collector, an error, and the seconds lost to hangs


def run_in_parallel(
    session: Session, checks: Sequence[Check], tally: Collector, progress: Callable[[int], object]
) -> bool:
    """Makes the runs in several processes, and returns False if that is not possible or not worthwhile.

    `progress` is told how many runs are done. Raises GaveUp.
    """
    live = [check for check in checks if not check.skip]
    if session.copies < 2 or sum(map(len, live)) < (_LEAST_RUNS if session.keeps_cuts else 20):
        return False
    trial = live[0].as_written()
    # If it fails at once, a single process can better tell when to give up.
    if session.seconds_lost or session.ask(trial).fault:
        return False
    batches = list(_batches(checks, _RUNS_A_BATCH if session.keeps_cuts else 10))
    _SHARED.update({id(each): each for check in checks for each in (check, check.case)})
    waiting, done = iter(range(len(batches))), 0
    context, workers = multiprocessing.get_context("fork"), dict[Connection, Any]()
    gc.freeze()  # or each collection in a worker would copy every page
    try:
        for _ in range(min(session.copies, len(batches))):
            ours, theirs = context.Pipe()
            workers[ours] = context.Process(
                target=_work, args=(session, trial, batches, type(tally), theirs, [*workers, ours])
            )
            workers[ours].start()
            watchdog.watch(workers[ours].pid)
            theirs.close()
        # An adapter may hold a port or a lock, so that only one copy of it can run.
        if not all(_received(connection)[1] is None for connection in workers):
            return False
        busy = list(workers)
        for connection in busy:
            connection.send(next(waiting))
        while busy:
            for ready in filter(wait(busy).__contains__, list(busy)):
                part, error, seconds_lost = _received(ready)
                tally.merge(part)
                progress(done := done + part.runs)
                if error:
                    raise error
                session.seconds_lost += seconds_lost  # so that it is given up as soon with any --jobs
                check_health(session)
                ready.send(number := next(waiting, None))
                if number is None:
                    busy.remove(ready)
    except BaseException:
        for connection, worker in workers.items():
            worker.terminate()
            with suppress(GaveUp, OSError):
                tally.merge(_received(connection)[0])
        raise
    finally:
        for connection, worker in workers.items():
            connection.close()
            worker.join()
            watchdog.release(worker.pid)
        gc.unfreeze()
        _SHARED.clear()
    return True


def _batches(checks: Sequence[Check], size: int) -> Iterator[list[Check]]:
    batch: list[Check] = []
    runs = 0
    for _, of_a_case in groupby((check for check in checks if check.is_tried), lambda check: check.case):
        batch += (some := list(of_a_case))
        runs += sum(1 if check.skip else len(check) for check in some)
        if runs >= size:
            yield batch
            batch, runs = [], 0
    if batch:
        yield batch


def _received(connection: Connection) -> _Part:
    try:
        answer: _Part = pickle.loads(connection.recv_bytes())
    except (EOFError, ConnectionError):
        raise GaveUp("one of the harness's own processes died") from None
    return answer


def _work(
    session: Session,
    trial: Run,
    batches: list[list[Check]],
    new_tally: Callable[[], Collector],
    connection: Connection,
    others: list[Connection],
) -> None:
    for other in others:  # Then each worker sees its pipe close if the harness is killed.
        other.close()
    # Ctrl-C reaches the harness too, which then says when to stop.
    signal.signal(signal.SIGINT, lambda *_: None)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(EOFError, OSError, KeyboardInterrupt), session.copy() as own:
        error: BaseException | None = GaveUp() if own.ask(trial).fault else None
        connection.send_bytes(_pickled((new_tally(), error, 0)))
        while not error and (number := connection.recv()) is not None:
            tally, lost = new_tally(), own.seconds_lost
            try:
                for check, result in execute(own, batches[number]):
                    tally.add(check, result)
            except (CannotRun, KeyboardInterrupt) as stop:
                error = stop
            connection.send_bytes(_pickled((tally, error, own.seconds_lost - lost)))


def _shared(address: int) -> Case | Check:
    return _SHARED[address]


def _pickled(value: object) -> bytes:
    buffer = io.BytesIO()
    pickler = pickle.Pickler(buffer)
    pickler.dispatch_table = dict.fromkeys((Case, Check), lambda each: (_shared, (id(each),)))
    pickler.dump(value)
    return buffer.getvalue()

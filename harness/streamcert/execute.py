"""Runs checks, and knows when an implementation is too broken to go on with."""

from collections import deque
from collections.abc import Generator, Iterator, Sequence

from streamcert.cases import Run
from streamcert.plan import Check
from streamcert.session import Session, Verdict

_MOST_LOST = 30.0  # seconds, to hangs and restarts
# The same, and a count of failures, for an implementation that has never once answered.
_MOST_LOST_AT_FIRST = 3.0
_MOST_FAILURES_AT_FIRST = 10


class GaveUp(Exception):
    """The message says why."""


def execute(session: Session, checks: Sequence[Check]) -> Generator[tuple[Check, Verdict], None, None]:
    """All the cases as written, and then their re-cuts, so that plain faults show first.

    A case that hangs or kills the implementation is not run again. Raises GaveUp.
    """
    fatal: set[tuple[str, str]] = set()
    under_way: deque[Check] = deque()

    def runs() -> Iterator[Run]:
        written = ((check, [check.as_written()]) for check in checks if check.is_tried)
        recut = ((check, check.recut()) for check in checks if not check.skip)
        for phase in (written, recut):
            for check, its_runs in phase:
                for run in its_runs:
                    if fatal and (run.suite, run.case.id) in fatal:
                        break
                    under_way.append(check)
                    yield run

    for verdict in session.judge_all(runs()):
        if verdict.reply.broken:
            fatal.add((verdict.run.suite, verdict.run.case.id))
        yield under_way.popleft(), verdict
        if verdict.reply.fault:
            check_health(session)


def check_health(session: Session) -> None:
    """Raises GaveUp."""
    if not session.good_replies and (
        session.bad_replies >= _MOST_FAILURES_AT_FIRST or session.seconds_lost > _MOST_LOST_AT_FIRST
    ):
        raise GaveUp("it failed on every input")
    if session.seconds_lost > _MOST_LOST:
        raise GaveUp(f"more than {_MOST_LOST:.0f} s were lost to hangs and restarts")

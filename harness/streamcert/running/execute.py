"""Runs checks, and knows when an implementation is too broken to go on with."""

from collections import deque
from collections.abc import Generator, Iterator, Sequence

from streamcert.cases.case import Run
from streamcert.cases.selection import EarlierRun
from streamcert.common.errors import GaveUp
from streamcert.judging.faults import Kind
from streamcert.running.judging import RunResult
from streamcert.running.plan import Check
from streamcert.running.session import MOST_LOST_AT_FIRST, Session

_MOST_LOST = 30.0  # nominal seconds, to hangs and restarts
# This many failures end the run of an implementation that has never answered.

_MOST_FAILURES_AT_FIRST = 10


def execute(
    session: Session, checks: Sequence[Check], one_by_one: bool = False, earlier: EarlierRun | None = None
) -> Generator[tuple[Check, RunResult], None, None]:
    """Runs all the cases as written and then their other cuts, so that simple faults show first.

    A check that kills the implementation gets no more runs. A case that makes it hang gets no more in any
    mode, because a hang costs much more. With `one_by_one`, the caller may make its own runs in between.
    `earlier` is run before every run, and is not judged. Raises GaveUp.
    """
    fatal: set[tuple[str | None, ...]] = set()
    under_way: deque[Check] = deque()

    def is_over(check: Check) -> bool:
        return check.key in fatal or check.key[:2] in fatal

    def runs() -> Iterator[Run]:
        written = ((check, [check.as_written()]) for check in checks if check.is_tried)
        recut = ((check, check.recut()) for check in checks if not check.skip)
        for phase in (written, recut):
            for check, its_runs in phase:
                for run in its_runs:
                    if fatal and is_over(check):
                        break
                    under_way.append(check)
                    yield run

    def judge(run: Run) -> RunResult:
        if earlier:
            session.ask(earlier.like(run))
        return session.judge(run)

    for result in map(judge, runs()) if one_by_one or earlier else session.judge_all(runs()):
        check = under_way.popleft()
        # It was queued before the crash was known. Results must not depend on that.
        if fatal and is_over(check):
            continue
        if result.reply.broken and result.faults:
            fatal.add(check.key[:2] if result.fault.kind == Kind.HANG else check.key)
        yield check, result
        if result.reply.fault:
            check_health(session)


def check_health(session: Session) -> None:
    """Raises GaveUp."""
    # One hang may be the fault of one input.
    enough = 2 if session.seconds_lost > MOST_LOST_AT_FIRST else _MOST_FAILURES_AT_FIRST
    if not session.good_replies and session.bad_replies >= enough:
        raise GaveUp("it failed on every input")
    if session.seconds_lost > _MOST_LOST:
        raise GaveUp("too many runs made it hang or die")

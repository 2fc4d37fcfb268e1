"""Assigns steps to envelopes that came without any, in the way most favourable to the implementation
(PROTO-5, PROTO-6).
"""

from collections import Counter, deque

from partial_stream.changes import NOTHING
from partial_stream.values import Json, same
from streamcert.suites.envelopes.expectation import Expectation
from streamcert.suites.envelopes.observed import Observed, Status
from streamcert.suites.shared.partial_json.progress import retractions


def assign_steps(expectation: Expectation, envelopes: list[Observed], knows_cuts: bool) -> list[Observed]:
    """An envelope that fits no earlier step is assigned to the end, where the whole text may be shown."""
    waiting = deque(envelopes)
    placed: list[Observed] = []
    finals_due = Counter(expectation.steps_for(final)[-1] for final in expectation.finals)
    awaited = 0
    shown: Json = NOTHING
    for step in range(expectation.timeline.end):
        awaited += finals_due[step]
        while waiting:
            observed = waiting[0]
            if observed.status != Status.PARTIAL:
                if not awaited:
                    break
                awaited, shown = awaited - 1, NOTHING
            elif observed.data is NOTHING:  # it could not be read
                pass
            elif same(observed.data, shown) and _refines_later(expectation, step, placed[-1]):
                break
            elif _fits(expectation, step, observed, shown, awaited > 0 or not knows_cuts):
                shown = observed.data
            else:
                break
            placed.append(waiting.popleft()._replace(step=step))
    return placed + [observed._replace(step=expectation.timeline.end) for observed in waiting]


def _refines_later(expectation: Expectation, step: int, last: Observed) -> bool:
    """True if a view that seems to repeat the last one may be a more precise number from a later step."""
    unused = (each for each in expectation.timeline.refining_steps if each >= step and each > last.step)
    soonest = min(unused, default=step)
    return soonest > step and expectation.accepts(soonest, last.data)


def _fits(expectation: Expectation, step: int, observed: Observed, shown: Json, any_will_do: bool) -> bool:
    now, node = expectation.view_checker(step), expectation.node(observed.entity)
    # A view that seems to retract something may show the value of a duplicate key that comes later.
    if now.flaw(observed.data, node) or retractions(now, shown, observed.data, node):
        return False
    if any_will_do or expectation.is_unsettled(step) or not expectation.accepts(step, shown):
        return True
    # The current view is already allowed, so this one belongs here only as a repeat, or as the 0 for a lone
    # minus.
    return same(observed.data, shown) or (
        expectation.accepts(step, observed.data) and not same(observed.data, expectation.view(step))
    )

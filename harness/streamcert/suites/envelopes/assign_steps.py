"""Gives steps to envelopes that came without any, as kindly as their order allows (PROTO-5, PROTO-6)."""

from collections import Counter, deque

from partial_stream.changes import NOTHING
from partial_stream.values import Json, same
from streamcert.suites.envelopes.expectation import Expectation
from streamcert.suites.envelopes.observed import Observed, Status
from streamcert.suites.shared.partial_json.progress import retractions


def assign_steps(due: Expectation, envelopes: list[Observed], knows_cuts: bool) -> list[Observed]:
    """What fits no earlier step goes to the end, where the whole text may be shown."""
    waiting = deque(envelopes)
    placed: list[Observed] = []
    finals_due = Counter(due.steps_for(final)[-1] for final in due.finals)
    owed = 0
    shown: Json = NOTHING
    for step in range(due.timeline.end):
        owed += finals_due[step]
        while waiting:
            sent = waiting[0]
            if sent.status != Status.PARTIAL:
                if not owed:
                    break
                owed, shown = owed - 1, NOTHING
            elif sent.data is NOTHING:  # it could not be read
                pass
            elif same(sent.data, shown) and _refines_later(due, step, placed[-1]):
                break
            elif _fits(due, step, sent, shown, owed > 0 or not knows_cuts):
                shown = sent.data
            else:
                break
            placed.append(waiting.popleft()._replace(step=step))
    return placed + [sent._replace(step=due.timeline.end) for sent in waiting]


def _refines_later(due: Expectation, step: int, last: Observed) -> bool:
    """Might what reads as a repeat of the last view be a finer number, from a step that is still to come?"""
    unused = (each for each in due.timeline.refining_steps if each >= step and each > last.step)
    soonest = min(unused, default=step)
    return soonest > step and due.accepts(soonest, last.data)


def _fits(due: Expectation, step: int, sent: Observed, shown: Json, any_will_do: bool) -> bool:
    now, node = due.view_checker(step), due.node(sent.entity)
    # What would take something back now may be the value of a duplicate key that is still to come.
    if now.flaw(sent.data, node) or retractions(now, shown, sent.data, node):
        return False
    if any_will_do or due.is_unsettled(step) or not due.accepts(step, shown):
        return True
    # What is shown would do, so this one belongs here only as a repeat, or as the 0 for a lone minus.
    return same(sent.data, shown) or (due.accepts(step, sent.data) and not same(sent.data, due.view(step)))

"""Code that is always one chunk late has one fault, so the rest is judged without the delay."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from partial_stream.values import Json
from streamcert.cases.case import Run
from streamcert.judging.faults import Fault, Steps
from streamcert.judging.reply import Reply
from streamcert.suites.base import Judge
from streamcert.suites.shared.partial_json.codes import ONE_CHUNK_LATE

PROBE = ('[{"a":1},', '{"a":2},', '{"a":3},', '{"a":4}]')


def is_late(reply: Reply) -> bool:
    """True if, in the reply to PROBE, each of the first chunks gives the element of the chunk before."""
    if reply.timing != "steps" or not reply.has_all_items:
        return False
    return [_elements_in(items) for items in reply.steps[:3]] in ([[], [1], [2]], [[], [1], [1, 2]])


def _elements_in(items: list[Json]) -> list[Json]:
    shown = (item.get("value", [item.get("data")]) for item in items if isinstance(item, dict))
    elements = (each for value in shown if isinstance(value, list) for each in value)
    return [each["a"] for each in elements if isinstance(each, dict) and "a" in each]


def undelayed(run: Run, expected: Steps, reply: Reply, keeps_last: bool) -> Iterator[Reply]:
    """The reply as it may have been without the delay, the likeliest first.

    The end brings the items of the last chunk and its own together, and an empty chunk may or may not count.
    With `keeps_last`, a step holds one answer, so only the later of two counts.
    """
    if reply.timing != "steps" or not reply.has_all_items or not run.chunks:
        return
    every, end = list(range(len(run.chunks))), reply.steps[-1]
    counted = [step for step in every if run.chunks[step]]
    for steps in [every, counted] if 0 < len(counted) < len(every) else [every]:
        later_steps = set(steps[1:])
        for own in dict.fromkeys([min(len(expected[-1]), len(end)), 0, len(end)]):
            moved = [list(items) if step not in later_steps else [] for step, items in enumerate(reply.steps)]
            for earlier, later in pairwise(steps):
                moved[earlier] += reply.steps[later]
            moved[steps[-1]] += end[: len(end) - own]
            moved[-1] = end[len(end) - own :]
            yield replace(reply, steps=[items[-1:] for items in moved] if keeps_last else moved)


def without_the_delay(run: Run, expected: Steps, reply: Reply, judge: Judge, keeps_last: bool) -> list[Fault]:
    """Returns one fault for the delay, and then the faults that remain once the delay is removed."""
    best: tuple[list[Fault], Reply] | None = None
    for each in undelayed(run, expected, reply, keeps_last):
        faults = judge(each)
        best = (faults, each) if best is None or len(faults) < len(best[0]) else best
        if not faults:
            break
    if not best or best[1].steps == reply.steps:
        return judge(reply)
    faults, moved = best
    # Judging a late run as it is takes long, so that is skipped where it surely has several late envelopes.
    is_surely_late = (
        sum("error" not in item and "status" in item for step in expected[:-1] for item in step) > 1
    )
    if (faults or not is_surely_late) and len(plain := judge(reply)) <= len(faults):
        return plain
    steps = [step for step, items in enumerate(moved.steps[:-1]) if items]
    delay = Fault(ONE_CHUNK_LATE, "sends what is expected only with the next chunk, or at the end", steps[0])
    last = len(run.chunks)
    shifted = (
        each if each.step is None else replace(each, sent_at=min(each.step + 1, last)) for each in faults
    )
    return [delay.with_further(("late", step) for step in steps[1:]), *shifted]

"""The readings that concern timing.

Each function changes the steps in place, and returns whether its reading was taken.
"""

from bisect import bisect_left
from collections.abc import Callable
from functools import partial

from partial_stream.changes import NOTHING
from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, same
from streamcert.cases.case import Mode
from streamcert.judging.faults import Steps
from streamcert.suites.envelopes.readings.fields import ReadingContext, code_of, is_a_view
from streamcert.suites.shared.partial_json.outline import numeral


def _error_in(steps: Steps) -> tuple[int, int] | None:
    """The step of the first INVALID_JSON, and its number there."""
    places = ((step, number) for step, items in enumerate(steps) for number in range(len(items)))
    return next(((step, n) for step, n in places if code_of(steps[step][n]) == "INVALID_JSON"), None)


def _is_partial(envelope: Json) -> bool:
    return isinstance(envelope, dict) and envelope.get("status") == "PARTIAL"


def _at_close(mode: Mode, steps: Steps, context: ReadingContext) -> bool | None:
    """Moves what was sent when the document closed to the end, or drops it if an error is expected
    after all.
    """
    if context.run.mode != mode or not any(steps):
        return None
    timeline = context.expectation.timeline
    root, errors = timeline.outline.root, timeline.error_steps
    if root is None or root.end > len(timeline.text) or not (context.is_timed or errors):
        return None
    closing = bisect_left(range(timeline.end), root.end, key=timeline.position) if context.is_timed else 0
    actual = [each for each in steps[closing] if code_of(each) != "INVALID_JSON"]
    steps[closing] = [each for each in steps[closing] if code_of(each) == "INVALID_JSON"]
    steps[-1][:0] = [] if errors else actual
    if errors:  # which may have come in the same chunk, and so have stopped it
        return None if context.is_timed else bool(actual) or None
    return bool(actual) if root.type in ("array", "object") else None


def _no_empty_batch(steps: Steps, context: ReadingContext) -> bool | None:
    if context.run.mode != Mode.BATCH or [each.get("data") for each in context.expected[-1]] != [[]]:
        return None
    if is_taken := not any(steps):
        steps[-1] += context.expected[-1]
    return is_taken


def _empty_strings(steps: Steps, context: ReadingContext) -> bool | None:
    """Drops each view `""`. The next delta of its entity then begins with the dropped one."""
    if context.run.choices["empty"] != "skip":
        return None
    dropped: dict[str, Json] = {}  # the delta, by the index
    is_taken = None
    for items in steps:
        for each in [each for each in items if isinstance(each, dict)]:
            index, delta = repr(each.get("index")), each.get("delta")
            if _is_partial(each) and _view_in(each, [], context) == "":
                items[:] = [other for other in items if other is not each]
                dropped[index], is_taken = delta, True
            elif (
                isinstance(delta, list)
                and isinstance(dropped.get(index), list)
                and each.get("status") != "ERROR"
            ):
                each["delta"] = dropped.pop(index) + delta
    return is_taken


def _view_in(envelope: Json, earlier: list[Json], context: ReadingContext) -> Json:
    """Returns an envelope's data.

    With `delta: only`, it applies the deltas of the `earlier` envelopes and then this one's.
    """
    if context.run.options.get("delta") != "only":
        return envelope.get("data", NOTHING)
    view = None
    try:
        for each in (*earlier, envelope):
            if isinstance(each, dict) and each.get("index") == envelope.get("index"):
                view = apply_patch(view, each.get("delta"))
    except PatchError:
        return NOTHING
    return view


def _error_at_token_end(steps: Steps, context: ReadingContext) -> bool | None:
    """Moves an error that came at the end of its token to the chunk of the bad character."""
    found, expected = _error_in(steps), _error_in(context.expected)
    if not (context.is_timed and found and expected) or found[0] <= expected[0]:
        return None
    if found[0] > context.expectation.timeline.end_of_bad_token:
        return None
    for step in range(expected[0] + 1, found[0] + 1):
        steps[expected[0]] += steps[step]
        steps[step] = []
    return True


def _finals(steps: Steps) -> int:
    return sum(
        isinstance(item, dict) and item.get("status") != "PARTIAL" for items in steps for item in items
    )


def _number_before_error(steps: Steps, context: ReadingContext) -> bool | None:
    """Where the bad character follows a number that is an entity, that may count as finished or not."""
    found, expected = _error_in(steps), _error_in(context.expected)
    if not (found and expected):
        return None
    outline, text = context.expectation.timeline.outline, context.expectation.timeline.text
    count, bad = context.error_index("INVALID_JSON"), (outline.bad_at or 0) - 1
    holder = context.expectation.at_path
    last = holder.members[-1].node if holder and holder.type == "array" and holder.members else holder
    if not (last and last.type == "number" and last.text[-1].isdigit() and last.arrivals[-1] == bad):
        return None
    if "0" <= text[bad : bad + 1] <= "9":  # it would complete the 0 of 01
        return None
    items, error = steps[found[0]], steps[found[0]][found[1]]
    before = items[found[1] - 1] if found[1] and isinstance(items[found[1] - 1], dict) else {}
    is_finished = last.end == outline.bad_at  # by ENT-4
    is_sent = before.get("status") == "COMPLETED" and before.get("index") == count - is_finished
    is_taken = error.get("index") == (count - 1 if is_finished else count + 1)
    if is_taken:
        error["index"] = count
    if is_sent and not is_finished and same(before.get("data"), numeral(last.text)):
        del items[found[1] - 1]
        return True
    if is_finished and not is_sent and expected[1] and _finals(steps) < _finals(context.expected):
        items.insert(found[1], context.expected[expected[0]][expected[1] - 1])
        return True
    return is_taken or None


def _view_before_error(steps: Steps, context: ReadingContext) -> bool | None:
    """Drops the view of what the chunk had before its bad character."""
    found, expected = _error_in(steps), _error_in(context.expected)
    if not (found and expected and found[1]):
        return None
    items = steps[found[0]]
    view = items[found[1] - 1]
    last_expected = (
        [each for step in context.expected for each in step][-2:-1] if not context.is_timed else []
    )
    if not _is_partial(view):
        return None
    earlier = [*(each for step in steps[: found[0]] for each in step), *items[: found[1] - 1]]
    view = {**view, "data": _view_in(view, earlier, context)}
    if view["data"] is NOTHING or any(same(view["data"], each.get("data")) for each in last_expected):
        return None
    if context.run.mode not in (Mode.REALTIME, Mode.PROGRESSIVE) or not is_a_view(view, context):
        return None
    del items[found[1] - 1]
    return True


# In the order in which they are applied.
STEP_READINGS: dict[str, Callable[[Steps, ReadingContext], bool | None]] = {
    "batch-at-close": partial(_at_close, Mode.BATCH),
    "all-together-at-close": partial(_at_close, Mode.ALL_TOGETHER),
    "no-empty-batch": _no_empty_batch,
    "empty-strings": _empty_strings,
    "error-at-token-end": _error_at_token_end,
    "view-before-error": _view_before_error,
    "number-before-error": _number_before_error,
}

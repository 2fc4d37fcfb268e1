"""Compares how far two true views have got, to tell whether a value is retracted, late or early."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from partial_stream.changes import NOTHING, Place
from partial_stream.options import CHOICES
from partial_stream.values import Json, same
from streamcert.judging.faults import Fault, brief
from streamcert.suites.shared.partial_json import codes
from streamcert.suites.shared.partial_json.outline import Node
from streamcert.suites.shared.partial_json.view_checker import ViewChecker, at, stages

_OF_MEMBERS = ("key", "key characters", "member")


class Gap(NamedTuple):
    """Something that one view has and another lacks."""

    place: Place
    value: Json
    node: Node | None
    subject: str
    instead: Json  # what the other view has there


def gaps(now: ViewChecker, ahead: Json, behind: Json, node: Node | None, place: Place = ()) -> Iterator[Gap]:
    if ahead is NOTHING or same(ahead, behind):
        return
    if isinstance(ahead, dict | list) and type(ahead) is type(behind) and node:
        ahead, behind = (
            dict(enumerate(view)) if isinstance(view, list) else view for view in (ahead, behind)
        )
        for key, value in ahead.items():
            yield from _member_gaps(now, value, behind.get(key, NOTHING), node, (*place, key))
    elif behind is NOTHING or max(_ranks(behind, node, now.position)) < min(
        _ranks(ahead, node, now.position)
    ):
        is_shorter = isinstance(ahead, str) and isinstance(behind, str)
        yield Gap(place, ahead, node, "characters" if is_shorter else "value", behind)


def _member_gaps(now: ViewChecker, ahead: Json, behind: Json, parent: Node, place: Place) -> Iterable[Gap]:
    if same(ahead, behind) or (behind is not NOTHING and now.is_placeholder(ahead, place)):
        return ()
    nodes = [each.node for each in parent.members if each.key == place[-1] and each.start <= now.position]
    if len(nodes) < 2:
        return gaps(now, ahead, behind, nodes[0] if nodes else None, place)
    # For each view, find the values of the duplicate key that it could show. A placeholder comes before them
    # all (JSON-5).
    first, second = (
        [number for number, node in enumerate(nodes) if not now.flaw(view, node, place=place)] or [-1]
        for view in (ahead, behind)
    )
    if behind is NOTHING or second[-1] < first[0]:
        return [Gap(place, ahead, nodes[first[0]], "value" if behind is NOTHING else "duplicate", behind)]
    return gaps(now, ahead, behind, nodes[first[0]], place) if second[-1] == first[0] else ()


def _ranks(shown: Json, node: Node | None, position: int) -> list[int]:
    """Returns the stages of a value that a view could stand for. A placeholder is stage -1."""
    if node is None:
        return [-1]
    if node.type == "string":
        return [len(shown) if isinstance(shown, str) else -1]
    if node.type in ("array", "object"):
        return [0 if isinstance(shown, list if node.type == "array" else dict) else -1]
    return [rank for rank, stage in enumerate(stages(node, position)) if same(shown, stage)] or [-1]


def _clear_of(faults: Sequence[Fault], found: Iterable[Gap]) -> list[Gap]:
    """Drops the gaps that a known fault explains.

    A wrong or dropped member makes its siblings uncertain too.
    """
    affected = [fault.place[:-1] if fault.subject in _OF_MEMBERS else fault.place for fault in faults]

    def is_affected(gap: Gap) -> bool:
        # A fault anywhere in a duplicate key's value hides which of its values that is.
        is_inside = gap.subject == "duplicate" and any(_is_within(place, gap.place) for place in affected)
        return is_inside or any(_is_within(gap.place, place) for place in affected)

    return [gap for gap in found if not is_affected(gap)]


def _is_within(inner: Place, outer: Place) -> bool:
    return inner[: len(outer)] == outer


def retractions(
    now: ViewChecker, before: Json, shown: Json, node: Node | None, flaws: Sequence[Fault] = ()
) -> list[Fault]:
    """Returns a fault for each part of the earlier view that is gone.

    `flaws` are the faults of both views.
    """
    return [
        now.fault(
            codes.TAKEN_BACK,
            f"takes back {brief(gap.value)}{at(gap.place)}",
            gap.instead,
            gap.place,
            gap.node,
            "JSON-5" if gap.subject == "duplicate" else "",
            gap.subject,
        )
        for gap in _clear_of(flaws, gaps(now, before, shown, node))
        if not (gap.node and gap.node.overflows(now.position))  # such a number has no view
    ]


def timing_faults(
    now: ViewChecker,
    expected: Json,
    shown: Json,
    node: Node | None,
    view_under: Callable[[Mapping[str, str]], Json],
    known: Sequence[Fault] = (),
) -> Iterator[Fault]:
    """Yields the reasons, besides its `known` faults, why a view is not the expected one.

    `view_under` gives the expected view under other choices.

    `view_under` gives the expected view under other choices.
    """
    run = now.run
    surplus = _clear_of(known, gaps(now, shown, expected, node))
    missing = _clear_of(known, gaps(now, expected, shown, node))
    if known and not surplus and not missing:
        return
    # A view that shows less may only be late, but a different placeholder means a different choice.
    for name, values in CHOICES.items():
        if not surplus and name not in run.declared:
            values = ("blank", "null") if name == "pending" else ()
        for value in reversed(values):  # If two values fit, the simpler wins: `omit` before `zero`.
            if value != run.choices[name] and same(shown, view_under({**run.choices, name: value})):
                own = "its choice is" if name in run.declared else "elsewhere as with"
                cause = f"acts here as with `{name}: {value}`, but {own} `{run.choices[name]}`"
                yield now.fault(codes.OTHER_CHOICE, cause, value, subject=name)
                return
    for gap in surplus:
        cause = f"shows {brief(gap.value)}{at(gap.place)}, though its choices say to hold that back"
        yield now.fault(codes.MORE_THAN_CHOSEN, cause, gap.value, gap.place, gap.node)
    clause = now.late_clause
    for gap in missing:
        cause = f"does not yet show {_noun(gap.node, now.position)} {brief(gap.value)}{at(gap.place)}"
        yield now.fault(codes.VIEW_LATE, cause, gap.instead, gap.place, gap.node, clause, gap.subject)
    if not surplus and not missing:
        cause = f"still shows {brief(shown)}, where {brief(expected)} is expected"
        yield now.fault(codes.VIEW_LATE, cause, shown, clause=clause)


def _noun(node: Node | None, position: int) -> str:
    if node is None or node.start > position:
        return "the placeholder"
    return f"the {'finished' if node.end <= position else 'unfinished'} {node.type}"

"""Recognises mistakes that affect a whole view.

Reporting each wrong value in it would cite the wrong clause.
"""

from collections.abc import Callable

from partial_stream.values import Json, same
from streamcert.cases.case import Mode
from streamcert.judging.faults import Fault, Kind, brief
from streamcert.suites.shared.partial_json import codes
from streamcert.suites.shared.partial_json.outline import Node
from streamcert.suites.shared.partial_json.view_checker import ViewChecker


def unfinished_key(now: ViewChecker, shown: Json, view_with: Callable[[str], Json]) -> Fault | None:
    """Returns a fault if the parser treats an unfinished key as finished, which may hide an earlier member.

    `view_with` gives the view of the text so far with more text after it.

    `view_with` gives the view of the text so far with more text after it.
    """
    if not same(shown, view_with("")) and any(same(shown, view_with(f'":{each}')) for each in ("null", '""')):
        return now.fault(codes.UNFINISHED_KEY, f"shows a key that is not finished, in {brief(shown)}", shown)
    return None


def whole_array(now: ViewChecker, shown: Json, entity: Node | None, holder: Node | None) -> Fault | None:
    """Returns a fault if the parser does not split the array at the path into entities."""
    if holder is None or holder.type != "array" or not now.flaw(shown, entity):
        return None
    if now.run.mode == Mode.BATCH:
        is_whole = same(shown, [holder.value])
    else:
        is_whole = bool(shown or not holder.members) and not now.flaw(shown, holder)
    cause = "sends the whole array as one entity, where each of its elements is one"
    return now.fault(codes.ARRAY_AS_ONE_ENTITY, cause, shown) if is_whole else None


def wrong_place(now: ViewChecker, shown: Json, entity: Node | None, others: list[Node]) -> Fault | None:
    """Returns a fault if the parser follows the path to the wrong value of the document."""
    if not others or not shown or not now.flaw(shown, entity):
        return None
    readings = [shown, shown[0]] if now.run.mode == Mode.BATCH and isinstance(shown, list) else [shown]
    if all(now.flaw(reading, other) for other in others for reading in readings):
        return None
    path = brief(now.run.options["path"])
    cause = f"sends {brief(shown)}, which is in the document but is not this entity of the path {path}"
    return now.fault(codes.ENTITY_OFF_THE_PATH, cause, shown)


def mutated_view(now: ViewChecker, shown: Json, node: Node | None) -> Fault | None:
    """Returns a fault if a view shows text that had not arrived yet.

    The parser then returned an object that it went on changing.
    """
    if not node or not isinstance(shown, dict | list) or not same(shown, node.value):
        return None
    flaw = now.flaw(_unguessable(shown), node)
    if (
        not flaw or flaw.kind in (Kind.EARLY, Kind.LOST) or flaw.clause == "VIEW-2"
    ):  # A parser that repairs text could guess this much.
        return None
    cause = f"shows {brief(shown)} before that has come, so the envelope was changed after it was returned"
    return now.fault(codes.VIEW_FROM_THE_FUTURE, cause, shown)


def _unguessable(value: Json) -> Json:
    """Returns the value without a last member that is empty or zero, which a parser could have guessed."""
    if not isinstance(value, dict | list) or not value:
        return value
    key = next(reversed(value)) if isinstance(value, dict) else -1
    copy: Json = value.copy()
    copy[key] = _unguessable(copy[key])
    if not copy[key]:
        del copy[key]
    return copy

"""Of two sound views, which is further along? That tells the retracted, the late and the over-eager apart."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from partial_stream.changes import NOTHING, Place
from partial_stream.options import CHOICES
from partial_stream.values import Json, same
from streamcert.cases import Run
from streamcert.faults import Fault, brief
from streamcert.suites.partial.outline import Node
from streamcert.suites.partial.soundness import VIEW_CLAUSES, at, stages


class Gap(NamedTuple):
    """Something that one view has and another lacks."""

    place: Place
    value: Json
    node: Node | None


def gap(ahead: Json, behind: Json, node: Node | None, position: int, place: Place = ()) -> Gap | None:
    if ahead is NOTHING or same(ahead, behind):
        return None
    if isinstance(ahead, dict | list) and type(ahead) is type(behind) and node:
        members = [member for member in node.members if member.start <= position]
        ahead, behind = (
            view if isinstance(view, dict) else dict(enumerate(view)) for view in (ahead, behind)
        )
        for key, value in ahead.items():
            if same(value, behind.get(key, NOTHING)):
                continue
            nodes = [member.node for member in members if member.key == key]
            if len(nodes) > 1 and key in behind:  # JSON-5
                continue
            if found := gap(
                value, behind.get(key, NOTHING), nodes[-1] if nodes else None, position, (*place, key)
            ):
                return found
        return None
    if behind is NOTHING or max(_ranks(behind, node, position)) < min(_ranks(ahead, node, position)):
        return Gap(place, ahead, node)
    return None


def _ranks(shown: Json, node: Node | None, position: int) -> list[int]:
    """How far along a value may be, given how it is shown. A placeholder is -1."""
    if node is None:
        return [-1]
    if node.type == "string":
        return [len(shown) if isinstance(shown, str) else -1]
    if node.type in ("array", "object"):
        return [0 if isinstance(shown, list if node.type == "array" else dict) else -1]
    return [rank for rank, stage in enumerate(stages(node, position)) if same(shown, stage)] or [-1]


def retraction(before: Json, now: Json, node: Node | None, position: int, step: int) -> Fault | None:
    if found := gap(before, now, node, position):
        return Fault("retracted", "VIEW-10", f"takes back {brief(found.value)}{at(found.place)}", step)
    return None


def mistiming(
    run: Run,
    step: int,
    position: int,
    node: Node | None,
    due: Json,
    shown: Json,
    view_under: Callable[[Mapping[str, str]], Json],
) -> Fault:
    """Why a sound view is not the one that is due. `view_under` gives the due view under other choices."""
    surplus = gap(shown, due, node, position)
    for name in CHOICES if surplus else sorted(run.declared):
        for value in CHOICES[name]:
            if value != run.choices[name] and same(shown, view_under({**run.choices, name: value})):
                own = f"{'its choice' if name in run.declared else 'elsewhere it'} is `{run.choices[name]}`"
                return Fault("choice", "CHOICE-1", f"acts here as with `{name}: {value}`, but {own}", step)
    if surplus:
        cause = f"shows {brief(surplus.value)}{at(surplus.place)}, which its choices hold back"
        return Fault("choice", "CHOICE-1", cause, step)
    missing = gap(due, shown, node, position)
    if missing is None:
        return Fault("late", "JSON-5", f"shows {brief(shown)} where {brief(due)} is due", step)
    if missing.node is None or missing.node.start > position:
        clause = "VIEW-5"
    else:
        clause = "VIEW-9" if missing.node.end <= position else VIEW_CLAUSES[missing.node.type]
    return Fault("late", clause, f"does not yet show {brief(missing.value)}{at(missing.place)}", step)

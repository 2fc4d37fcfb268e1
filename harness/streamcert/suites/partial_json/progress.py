"""Of two sound views, which is further along? That tells the retracted, the late and the over-eager apart."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from partial_stream.changes import NOTHING, Place
from partial_stream.options import CHOICES
from partial_stream.values import Json, same
from streamcert.suites.faults import Fault, brief
from streamcert.suites.partial_json.outline import Node
from streamcert.suites.partial_json.soundness import Soundness, at, stages


class Gap(NamedTuple):
    """Something that one view has and another lacks."""

    place: Place
    value: Json
    node: Node | None
    is_duplicate: bool = False


def gap(now: Soundness, ahead: Json, behind: Json, node: Node | None, place: Place = ()) -> Gap | None:
    if ahead is NOTHING or same(ahead, behind):
        return None
    if isinstance(ahead, dict | list) and type(ahead) is type(behind) and node:
        ahead, behind = (
            dict(enumerate(view)) if isinstance(view, list) else view for view in (ahead, behind)
        )
        gaps = (
            _member_gap(now, value, behind.get(key, NOTHING), node, (*place, key))
            for key, value in ahead.items()
        )
        return next(filter(None, gaps), None)
    if behind is NOTHING or max(_ranks(behind, node, now.position)) < min(_ranks(ahead, node, now.position)):
        return Gap(place, ahead, node)
    return None


def _member_gap(now: Soundness, ahead: Json, behind: Json, parent: Node, place: Place) -> Gap | None:
    if same(ahead, behind) or (behind is not NOTHING and now.is_placeholder(ahead, place)):
        return None
    nodes = [each.node for each in parent.members if each.key == place[-1] and each.start <= now.position]
    if len(nodes) < 2:
        return gap(now, ahead, behind, nodes[0] if nodes else None, place)
    # Which values of a duplicate key might each be a view of? A placeholder comes before them all (JSON-5).
    first, second = (
        [number for number, node in enumerate(nodes) if not now.flaw(view, node, place=place)] or [-1]
        for view in (ahead, behind)
    )
    if behind is NOTHING or second[-1] < first[0]:
        return Gap(place, ahead, nodes[first[0]], is_duplicate=behind is not NOTHING)
    return gap(now, ahead, behind, nodes[first[0]], place) if second[-1] == first[0] else None


def _ranks(shown: Json, node: Node | None, position: int) -> list[int]:
    """How far along a value may be, given how it is shown. A placeholder is -1."""
    if node is None:
        return [-1]
    if node.type == "string":
        return [len(shown) if isinstance(shown, str) else -1]
    if node.type in ("array", "object"):
        return [0 if isinstance(shown, list if node.type == "array" else dict) else -1]
    return [rank for rank, stage in enumerate(stages(node, position)) if same(shown, stage)] or [-1]


def retraction(now: Soundness, before: Json, shown: Json, node: Node | None) -> Fault | None:
    found = gap(now, before, shown, node)
    if found and not (found.node and found.node.overflows(now.position)):  # such a number has no view
        clause = "JSON-5" if found.is_duplicate else "VIEW-10"
        return Fault("retracted", clause, f"takes back {brief(found.value)}{at(found.place)}", now.step)
    return None


def mistiming(
    now: Soundness, due: Json, shown: Json, node: Node | None, view_under: Callable[[Mapping[str, str]], Json]
) -> Fault:
    """Why a sound view is not the one that is due. `view_under` gives the due view under other choices."""
    run, surplus = now.run, gap(now, shown, due, node)
    for name in CHOICES if surplus else sorted(run.declared):
        for value in reversed(CHOICES[name]):  # where two would do, the plainer: `omit` before `zero`
            if value != run.choices[name] and same(shown, view_under({**run.choices, name: value})):
                own = "its choice is" if name in run.declared else "elsewhere as with"
                cause = f"acts here as with `{name}: {value}`, but {own} `{run.choices[name]}`"
                return Fault("choice", "CHOICE-1", cause, now.step)
    if surplus:
        cause = f"shows {brief(surplus.value)}{at(surplus.place)}, which its choices hold back"
        return Fault("choice", "CHOICE-1", cause, now.step)
    # One clause whatever is missing, since one cause of lateness holds back values of every type.
    clause = "VAL-1" if run.suite == "values" else "MODE-2"
    missing = gap(now, due, shown, node)
    if missing is None:
        return Fault("late", clause, f"still shows {brief(shown)}, where {brief(due)} is due", now.step)
    cause = f"does not yet show {_noun(missing.node, now.position)} {brief(missing.value)}{at(missing.place)}"
    return Fault("late", clause, cause, now.step)


def _noun(node: Node | None, position: int) -> str:
    if node is None or node.start > position:
        return "the placeholder"
    return f"the {'finished' if node.end <= position else 'unfinished'} {node.type}"

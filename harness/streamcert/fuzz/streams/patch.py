"""Patches that mostly apply to the document as it then is, and otherwise miss by a little."""

from collections.abc import Iterator
from contextlib import suppress

from partial_stream.changes import inside
from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, compact
from streamcert.cases.case import Case
from streamcert.fuzz.streams.material import FALSY, Dice

_LONGEST = 2000  # characters of a document, which each copy may double
_NEARLY_INDEXES = ("-", "-1", "00", "01", "+1", "1.0", "1e0", "0\n", " 0", "", "١", "length", "4294967296")
_NEARLY_OPS = ("Add", "add\n", "merge", "toString", "")
_NOT_TEXT: tuple[Json, ...] = (None, 0, False, [], ["/a"], {})


def patch_case(dice: Dice) -> Case:
    first = document = dice.pick(dice.object(3), dice.object(3), dice.array(3), dice.value())
    patches = []
    for _ in range(dice.count(1)):
        patch, draft = [], document
        for _ in range(dice.count(1) if len(compact(draft)) < _LONGEST else 0):
            patch.append(_operation(dice, draft))
            with suppress(PatchError):
                draft = apply_patch(draft, patch[-1:])
        with suppress(PatchError):
            document = apply_patch(document, patch)
        patches.append(dice.pick(*patch, None, *FALSY) if dice.extra(0.03, "damaged") else patch)
    # The suite sees for itself which extras a patch needs.
    return Case("fuzz", "patch", tuple(dice.json_lines(patches)), {"document": first})


def _places(value: Json, pointer: str = "") -> Iterator[tuple[str, Json]]:
    yield pointer, value
    if isinstance(value, dict | list):
        for key, member in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _places(member, inside(pointer, key))


def _operation(dice: Dice, document: Json) -> Json:
    places = list(_places(document))
    op = (
        "append"
        if dice.extra(0.2, "append")
        else dice.pick("add", "remove", "replace", "move", "copy", "test")
    )
    (source, _), (path, target) = dice.pick(*places[1:] or places), dice.pick(*places)
    if op in ("add", "move", "copy") and isinstance(target, dict | list) and dice.chance(0.8):
        path += "/" + _token(dice, target)
    elif not path and op not in ("test", "append") and (op == "remove" or not dice.extra(0.3, "root")):
        path = places[-1][0] or "/a"
    if dice.chance(0.1):
        path = _astray(dice, path)
    operation: dict[str, Json] = {"op": op, "path": path}
    if op in ("move", "copy"):
        operation["from"] = _astray(dice, source) if dice.chance(0.1) else source
    elif op == "test":
        operation["value"] = _nearly(dice, target) if dice.chance(0.4) else _reordered(dice, target)
    elif op != "remove":
        operation["value"] = dice.text() if op == "append" and dice.chance(0.6) else dice.value()
    return dice.shuffled(_misshapen(dice, operation)) if dice.chance(0.06) else operation


def _token(dice: Dice, parent: Json) -> str:
    if isinstance(parent, list):
        return dice.pick("-", str(len(parent)), str(dice.below(len(parent) + 2)))
    return _key_token(dice)


def _key_token(dice: Dice) -> str:
    return inside("", dice.key())[1:]


def _astray(dice: Dice, pointer: str) -> str:
    """With a bare tilde, one token changed or one more, or with no slash at its start."""
    if "~0" in pointer and dice.chance(0.5):
        return pointer.replace("~0", "~", 1)
    tokens = pointer.split("/")
    at = dice.below(len(tokens) + 1)
    old = "".join(tokens[at : at + 1])
    new = dice.pick(
        *_NEARLY_INDEXES, f"0{old}", f"{old}\n", f"{old}~", f"{old}~2", f"{old}0", _key_token(dice)
    )
    return "/".join([*tokens[:at], new, *tokens[at + 1 :]]) or "/"


def _nearly(dice: Dice, value: Json) -> Json:
    """Different in one place, and if it can be, in a way that a loose comparison misses."""
    if isinstance(value, dict | list) and value and dice.chance(0.8):
        changed = value.copy()
        key = dice.pick(*value) if isinstance(value, dict) else dice.below(len(value))
        changed[key] = _nearly(dice, value[key])
        if dice.chance(0.2):
            del changed[key]
        return changed
    if isinstance(value, int | float):
        twin = int(value) if isinstance(value, bool) else bool(value)
        return dice.pick(twin, twin, compact(value), value * (1 - 1e-15), float(value))
    if isinstance(value, str) and value:
        return dice.pick(value + "\n", value.swapcase(), value[:-1], list(value))
    return dice.pick(None, *FALSY)


def _reordered(dice: Dice, value: Json) -> Json:
    if isinstance(value, dict):
        return dice.shuffled({key: _reordered(dice, member) for key, member in value.items()})
    return [_reordered(dice, element) for element in value] if isinstance(value, list) else value


def _misshapen(dice: Dice, operation: dict[str, Json]) -> dict[str, Json]:
    """With a member missing, of the wrong type, or one too many."""
    name = dice.pick(*operation)
    return dice.pick(
        {key: value for key, value in operation.items() if key != name},
        operation | {name: dice.pick(*_NOT_TEXT)},
        operation | {"op": dice.pick(*_NEARLY_OPS)},
        {dice.pick("value", "from", "note"): dice.pick(*_NOT_TEXT)} | operation,
    )

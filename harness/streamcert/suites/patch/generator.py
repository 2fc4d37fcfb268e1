"""Generates patches. Most apply to the current document, and the others are slightly wrong."""

from collections.abc import Iterator
from contextlib import suppress

from partial_stream.changes import inside
from partial_stream.patch import PatchError, apply_patch
from partial_stream.values import Json, compact
from streamcert.cases.case import Case
from streamcert.cases.random_source import FALSY, RandomSource

_LONGEST = 2000  # characters of a document, which each copy may double
_NEARLY_INDEXES = ("-", "-1", "00", "01", "+1", "1.0", "1e0", "0\n", " 0", "", "١", "length", "4294967296")
_NEARLY_OPS = ("Add", "add\n", "merge", "toString", "")
_NOT_TEXT: tuple[Json, ...] = (None, 0, False, [], ["/a"], {})


def patch_case(random: RandomSource) -> Case:
    first = document = random.pick(random.object(3), random.object(3), random.array(3), random.value())
    patches = []
    for _ in range(random.count(1)):
        patch, draft = [], document
        for _ in range(random.count(1) if len(compact(draft)) < _LONGEST else 0):
            patch.append(_operation(random, draft))
            with suppress(PatchError):
                draft = apply_patch(draft, patch[-1:])
        with suppress(PatchError):
            document = apply_patch(document, patch)
        patches.append(random.pick(*patch, None, *FALSY) if random.extra(0.03, "damaged") else patch)
    # The suite sees for itself which extras a patch needs.
    return Case("fuzz", "patch", tuple(random.json_lines(patches)), {"document": first})


def _places(value: Json, pointer: str = "") -> Iterator[tuple[str, Json]]:
    yield pointer, value
    if isinstance(value, dict | list):
        for key, member in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _places(member, inside(pointer, key))


def _operation(random: RandomSource, document: Json) -> Json:
    places = list(_places(document))
    op = (
        "append"
        if random.extra(0.2, "append")
        else random.pick("add", "remove", "replace", "move", "copy", "test")
    )
    (source, _), (path, target) = random.pick(*places[1:] or places), random.pick(*places)
    if op in ("add", "move", "copy") and isinstance(target, dict | list) and random.chance(0.8):
        path += "/" + _token(random, target)
    elif not path and op not in ("test", "append") and (op == "remove" or not random.extra(0.3, "root")):
        path = places[-1][0] or "/a"
    if random.chance(0.1):
        path = _mistyped(random, path)
    operation: dict[str, Json] = {"op": op, "path": path}
    if op in ("move", "copy"):
        operation["from"] = _mistyped(random, source) if random.chance(0.1) else source
    elif op == "test":
        operation["value"] = _nearly(random, target) if random.chance(0.4) else _reordered(random, target)
    elif op != "remove":
        operation["value"] = random.text() if op == "append" and random.chance(0.6) else random.value()
    return random.shuffled(_misshapen(random, operation)) if random.chance(0.06) else operation


def _token(random: RandomSource, parent: Json) -> str:
    if isinstance(parent, list):
        return random.pick("-", str(len(parent)), str(random.below(len(parent) + 2)))
    return _key_token(random)


def _key_token(random: RandomSource) -> str:
    return inside("", random.key())[1:]


def _mistyped(random: RandomSource, pointer: str) -> str:
    """Returns a slightly wrong pointer: with a bare tilde, a changed or added token, or no leading slash."""
    if "~0" in pointer and random.chance(0.5):
        return pointer.replace("~0", "~", 1)
    tokens = pointer.split("/")
    at = random.below(len(tokens) + 1)
    old = "".join(tokens[at : at + 1])
    new = random.pick(
        *_NEARLY_INDEXES, f"0{old}", f"{old}\n", f"{old}~", f"{old}~2", f"{old}0", _key_token(random)
    )
    return "/".join([*tokens[:at], new, *tokens[at + 1 :]]) or "/"


def _nearly(random: RandomSource, value: Json) -> Json:
    """Returns a value that differs in one place, preferably in a way that a loose comparison misses."""
    if isinstance(value, dict | list) and value and random.chance(0.8):
        changed = value.copy()
        key = random.pick(*value) if isinstance(value, dict) else random.below(len(value))
        changed[key] = _nearly(random, value[key])
        if random.chance(0.2):
            del changed[key]
        return changed
    if isinstance(value, int | float):
        twin = int(value) if isinstance(value, bool) else bool(value)
        return random.pick(twin, twin, compact(value), value * (1 - 1e-15), float(value))
    if isinstance(value, str) and value:
        return random.pick(value + "\n", value.swapcase(), value[:-1], list(value))
    return random.pick(None, *FALSY)


def _reordered(random: RandomSource, value: Json) -> Json:
    if isinstance(value, dict):
        return random.shuffled({key: _reordered(random, member) for key, member in value.items()})
    return [_reordered(random, element) for element in value] if isinstance(value, list) else value


def _misshapen(random: RandomSource, operation: dict[str, Json]) -> dict[str, Json]:
    """Returns the operation with a member that is missing, of the wrong type, or extra."""
    name = random.pick(*operation)
    return random.pick(
        {key: value for key, value in operation.items() if key != name},
        operation | {name: random.pick(*_NOT_TEXT)},
        operation | {"op": random.pick(*_NEARLY_OPS)},
        {random.pick("value", "from", "note"): random.pick(*_NOT_TEXT)} | operation,
    )

"""Finds an implementation's features.

The original text names no option but the mode and the label. So a `schema`, `path` or `delta` counts only if
it is seen to mean what it does here, and not a predicate, a dotted name or a switch.
"""

from collections.abc import Callable, Collection, Sequence

from partial_stream.options import CHOICES, DEFAULT_CHOICES
from partial_stream.scanner import MAX_DEPTH
from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import join
from streamcert.suites.reply import Reply
from streamcert.targets.probing.samples import Ask, data_of, gist, is_envelope, is_useless

OPTIONS = ("entity", "path", "schema", "delta", "input", "choices")
LABEL = "item"  # for an implementation that must be given one
_SAMPLE = ("{", '"a":[{"x":1}],"b":', '"y","c":1', "}")
_LABEL = "a label"
_PAST_A_DOUBLE = 2**53 + 1
# One that knows only a few keywords would be blamed for the rest.
_ACCEPTING = {
    "type": "object",
    "properties": {"b": {"enum": ["y"], "pattern": "y"}, "c": {"$ref": "#/$defs/c"}},
    "$defs": {"c": {"anyOf": [{"minimum": 1}]}},
}
_REJECTING = [{"not": {"required": ["b"]}}, {"allOf": [{"required": ["z"]}]}]


def find_features(
    ask: Ask,
    mode: Json,
    takes: Collection[str],
    names: Collection[str] = (),
    with_bytes: bool = True,
    keeps_cuts: bool = True,
) -> frozenset[str]:
    """`takes` are the options that it can be handed, and `names` those for which it has a parameter."""

    def sent(chunks: Sequence[Chunk] = _SAMPLE, **options: Json) -> Reply:
        reply = ask({"mode": mode, **options}, chunks if keeps_cuts else [join(chunks)]).reply
        return reply if reply.items or not reply.fault else Reply()

    def has_entity() -> bool:
        reply = sent(entity=_LABEL)
        return not is_useless(reply) and ("entity" in names or _LABEL in repr(reply.items))

    def has_schema() -> bool:
        def finished(schema: Json) -> list[Json]:
            return data_of(sent(schema=schema), "COMPLETED")

        whole = data_of(plain, "COMPLETED")
        return finished(_ACCEPTING) == whole and any(finished(schema) != whole for schema in _REJECTING)

    def has_delta() -> bool:
        deltas = [item.get("delta") for item in filter(is_envelope, sent(delta="patch").items)]
        return any(isinstance(delta, list) and "'op'" in repr(delta[:1]) for delta in deltas)

    def has_choices() -> bool:
        last = {name: "omit" if name == "pending" else values[-1] for name, values in CHOICES.items()}
        one, other = sent(_SAMPLE[:-1], choices=last), sent(_SAMPLE[:-1], choices=DEFAULT_CHOICES)
        return not (is_useless(one) or is_useless(other)) and ("choices" in names or gist(one) != gist(other))

    def has_limits() -> bool:
        if str(_PAST_A_DOUBLE) not in repr(data_of(sent([f"[{_PAST_A_DOUBLE}]"]), "COMPLETED")):
            return False
        deepest, too_deep = (
            ask({"mode": mode}, ["[" * depth + "]" * depth]).reply for depth in (MAX_DEPTH, MAX_DEPTH + 1)
        )
        if deepest.broken and deepest.fault and deepest.fault.kind == "crash":
            return True  # no limit excuses a death, and only these cases would show it
        return bool(deepest.items and not data_of(deepest, "ERROR") and data_of(too_deep, "ERROR"))

    plain = sent()
    tests: dict[str, tuple[bool, Callable[[], object]]] = {
        "entity": ("entity" in takes, has_entity),
        "path": (
            "path" in takes,
            lambda: data_of(sent(path="/a"), "COMPLETED") in ([{"x": 1}], [[{"x": 1}]]),
        ),
        "schema": ("schema" in takes, has_schema),
        "delta": ("delta" in takes, has_delta),
        "text": (
            "input" in takes,
            lambda: "y z" in repr(data_of(sent(["y", " z"], input="text"), "COMPLETED")),
        ),
        "choices": ("choices" in takes, has_choices),
        "bytes": (
            with_bytes,
            lambda: plain.items and gist(sent([c.encode() for c in _SAMPLE])) == gist(plain),
        ),
        "limits": (True, has_limits),
    }
    return frozenset(feature for feature, (may_have, test) in tests.items() if may_have and test())

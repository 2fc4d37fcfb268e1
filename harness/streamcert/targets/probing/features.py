"""Finds an implementation's features.

If the code names an option, it is tested on that option, even if it then throws or gets it wrong. The option
counts as absent only if the code refuses it as unsupported, or takes another kind of value under that name.
The original text does not define these options, so a `schema` may be a predicate, and a `delta` may be a
switch.
"""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from partial_stream.options import CHOICES, DEFAULT_CHOICES
from partial_stream.scanner import MAX_DEPTH
from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import join
from streamcert.judging.faults import Kind
from streamcert.judging.reply import Reply
from streamcert.targets.probing.samples import (
    Ask,
    ProbeReply,
    data_of,
    describe_reply,
    essentials,
    has_no_data,
    is_envelope,
)

OPTIONS = ("entity", "path", "schema", "delta", "input", "choices")
LABEL = "item"  # for an implementation that must be given one
_SAMPLE = ("{", '"a":[{"x":1}],"b":', '"y","c":1', "}")
_LABEL = "a label"
_TRIES = 3  # so that code which fails at random keeps its features
_PAST_A_DOUBLE = 2**53 + 1
# It uses keywords beyond the commonest, so that code which knows only those has a chance to refuse it.
_ACCEPTING = {
    "type": "object",
    "properties": {"b": {"enum": ["y"], "pattern": "y"}, "c": {"$ref": "#/$defs/c"}},
    "$defs": {"c": {"anyOf": [{"minimum": 1}]}},
}
_REJECTING = [{"not": {"required": ["b"]}}, {"allOf": [{"required": ["z"]}]}]
_VALUES: dict[str, Json] = {"entity": _LABEL, "path": "/a", "schema": _ACCEPTING, "delta": "patch"}
_OTHER_PATHS = ("a", "$.a", ["a"], "a.item", "a.*", "$.a[*]")
# A schema of another kind than JSON Schema: one that the sample fits, and one that it does not.
OtherSchema = tuple[Json, Json]
_TYPES_BY_KEY: OtherSchema = ({"b": "string"}, {"b": "number"})


class Features(NamedTuple):
    names: frozenset[str]
    notes: list[str]  # why an option that it takes was not tested


class FeatureFinder:
    def __init__(
        self, ask: Ask, mode: Json, keeps_cuts: bool = True, other_schemas: Sequence[OtherSchema] = ()
    ) -> None:
        self._ask, self._mode, self._keeps_cuts = ask, mode, keeps_cuts
        self._other_schemas = [*other_schemas, _TYPES_BY_KEY]
        self._plain = self._reply()
        self._notes: list[str] = []

    def find(self, takes: Collection[str], names: Collection[str], with_bytes: bool = True) -> Features:
        """Finds out which features the code has.

        `takes` has the options that can be passed to it, and `names` has those that its signature names.
        """
        found = {
            option for option in _VALUES if option in takes and self._answers_for(option, option in names)
        }
        tests: dict[str, tuple[bool, Callable[[], object]]] = {
            "text": ("input" in takes, self._reads_text),
            "choices": ("choices" in takes, lambda: self._has_choices("choices" in names)),
            "bytes": (with_bytes, self._reads_bytes),
            "limits": (True, self._has_limits),
        }
        for feature, (may_have, test) in tests.items():
            if may_have and any(test() for _ in range(_TRIES)):
                found.add(feature)
        return Features(frozenset(found), self._notes)

    def _probe(self, chunks: Sequence[Chunk] = _SAMPLE, **options: Json) -> ProbeReply:
        return self._ask({"mode": self._mode, **options}, chunks if self._keeps_cuts else [join(chunks)])

    def _reply(self, chunks: Sequence[Chunk] = _SAMPLE, **options: Json) -> Reply:
        reply = self._probe(chunks, **options).reply
        return reply if reply.items or not reply.fault else Reply()

    def _answers_for(self, option: str, is_named: bool) -> bool:
        answer = self._probe(**{option: _VALUES[option]})
        if self._works(option, answer.reply):
            return True
        has_effect = not answer.is_refusal and essentials(answer.reply) != essentials(self._plain)
        if not (is_named or has_effect):
            return False
        if answer.is_unsupported:
            self._notes.append(
                f"The option `{option}` was not tested, since it refuses it: "
                f"it {describe_reply(answer.reply)}"
            )
            return False
        if self._takes_another_kind(option):
            self._notes.append(
                f"The option `{option}` was not tested: it takes another kind of value than the spec's."
            )
            return False
        return True

    def _works(self, option: str, reply: Reply) -> bool:
        if option == "entity":
            return not has_no_data(reply) and _LABEL in repr(reply.items)
        if option == "path":
            return _is_at_the_path(reply)
        if option == "schema":
            return any(self._tells_apart((_ACCEPTING, schema)) for schema in _REJECTING)
        return any(isinstance(delta, list) and "'op'" in repr(delta[:1]) for delta in _deltas(reply))

    def _takes_another_kind(self, option: str) -> bool:
        if option == "path":
            return any(_is_at_the_path(self._reply(path=path)) for path in _OTHER_PATHS)
        if option == "schema":
            return any(map(self._tells_apart, self._other_schemas))
        if option == "delta":
            on, off = self._reply(delta=True), self._reply(delta=False)
            return not (has_no_data(on) or has_no_data(off)) and (essentials(on), _deltas(on)) != (
                essentials(off),
                _deltas(off),
            )
        return False

    def _tells_apart(self, schemas: OtherSchema) -> bool:
        whole = data_of(self._plain, "COMPLETED")
        finished = (data_of(self._reply(schema=schema), "COMPLETED") for schema in schemas)
        return next(finished) == whole and next(finished) != whole

    def _reads_text(self) -> bool:
        return "y z" in repr(data_of(self._reply(["y", " z"], input="text"), "COMPLETED"))

    def _reads_bytes(self) -> bool:
        plain = self._reply()
        return bool(plain.items) and essentials(
            self._reply([chunk.encode() for chunk in _SAMPLE])
        ) == essentials(plain)

    def _has_choices(self, is_named: bool) -> bool:
        last = {name: "omit" if name == "pending" else values[-1] for name, values in CHOICES.items()}
        one, other = (
            self._reply(_SAMPLE[:-1], choices=last),
            self._reply(_SAMPLE[:-1], choices=DEFAULT_CHOICES),
        )
        return not (has_no_data(one) or has_no_data(other)) and (
            is_named or essentials(one) != essentials(other)
        )

    def _has_limits(self) -> bool:
        if str(_PAST_A_DOUBLE) not in repr(data_of(self._reply([f"[{_PAST_A_DOUBLE}]"]), "COMPLETED")):
            return False
        deepest, too_deep = (self._probe(["[" * n + "]" * n]).reply for n in (MAX_DEPTH, MAX_DEPTH + 1))
        if deepest.broken and deepest.fault and deepest.fault.kind == Kind.CRASH:
            return True  # A crash is never allowed, and only the cases for this feature would show it.
        return bool(deepest.items and not data_of(deepest, "ERROR") and data_of(too_deep, "ERROR"))


def _is_at_the_path(reply: Reply) -> bool:
    return data_of(reply, "COMPLETED") in ([{"x": 1}], [[{"x": 1}]])


def _deltas(reply: Reply) -> list[Json]:
    return [item.get("delta") for item in filter(is_envelope, reply.items)]

"""Is what was shown a view that the text has had, now or earlier? If not, how is it wrong?"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from partial_stream.changes import NOTHING, Place, pointer
from partial_stream.scanner import LITERALS
from partial_stream.values import Json, same
from streamcert.cases.case import Run
from streamcert.suites.faults import Fault, Kind, brief
from streamcert.suites.partial_json.outline import EXACT_INTEGERS, Member, Node, numerals

if TYPE_CHECKING:
    from partial_stream.schema import Schema

_VALUE_CLAUSES = {"string": "JSON-2", "number": "JSON-3", "literal": "JSON-4"}
_VIEW_CLAUSES = {"string": "VIEW-2", "number": "VIEW-3", "literal": "VIEW-4"}
_CHOICE_OF = {"number": "numbers", "literal": "literals", "array": "containers", "object": "containers"}


def at(place: Place) -> str:
    return f" at {brief(pointer(place), 50)[1:-1]}" if place else ""


def stages(node: Node, position: int) -> list[Json]:
    """What a number or literal has been able to show so far, in order."""
    if node.type == "literal":
        return [False, True] if node.text[0] == "t" else [LITERALS[node.text[0]][1]]
    return [each for each in numerals(node.text)[: len(node.text_at(position))] if each is not None]


@dataclass
class Soundness:
    """Judges what one step showed. A choice that was only detected binds nothing here."""

    run: Run
    step: int
    position: int
    schema: "Schema | None" = None

    def flaw(self, shown: Json, node: Node | None, whole: bool = False, place: Place = ()) -> Fault | None:
        """`whole`: it is shown as finished, since its status says so or something is shown after it."""
        if node is None or node.start > self.position:
            cause = f"shows {brief(shown)}{at(place)}, where the text so far has no value"
            return self._fault("invented", "VIEW-9", cause)
        finished = node.end <= self.position
        if finished and same(shown, node.value):
            return None
        if node.type not in ("array", "object"):
            return self._leaf(shown, node, whole and finished, place)
        members = [member for member in node.members if member.start <= self.position]
        if node.type == "array" and isinstance(shown, list):
            fault = self._array(shown, members, whole and finished, place)
        elif node.type == "object" and isinstance(shown, dict):
            fault = self._object(shown, members, whole and finished, place)
        else:
            cause = f"shows {brief(shown)}{at(place)}, where the text has an {node.type}"
            return self._fault("corrupted", "JSON-4" if finished else "VIEW-6", cause)
        if not fault and place and self.run.mode == "PROGRESSIVE":
            return self._unless_held(shown, node, place)
        return fault

    def _leaf(self, shown: Json, node: Node, whole: bool, place: Place) -> Fault | None:
        text = node.text_at(self.position)
        if node.type == "string":
            was_view = isinstance(shown, str) and text.startswith(shown)
        else:
            was_view = any(same(shown, stage) for stage in stages(node, self.position))
        if whole or not was_view:
            return self._wrong_leaf(shown, node, text, place)
        if self.run.mode == "REALTIME":
            return self._unless_held(shown, node, place)
        return self._fault(
            "early", "VIEW-7", f"shows an unfinished {node.type}{at(place)}, as {brief(shown)}"
        )

    def _wrong_leaf(self, shown: Json, node: Node, text: str, place: Place) -> Fault:
        """What would be as wrong in the finished value has the same clause as there, and so one finding."""
        finished = node.end <= self.position
        written = brief(text) if node.type == "string" else brief(text)[1:-1]
        has = f"has {written}" if finished else f"so far has the {node.type} {written}"
        cause = f"shows {brief(shown)}{at(place)}, where the text {has}"
        if type(node.value) is int and abs(node.value) > EXACT_INTEGERS:
            return self._fault("corrupted", "LIM-2", cause)
        if finished:
            return self._fault("corrupted", _VALUE_CLAUSES[node.type], cause)
        if node.type == "string" and isinstance(shown, str) and shown.startswith(text):
            if "\ud800" <= shown[-1] <= "\udbff":
                cause = f"shows half a surrogate pair{at(place)}: {brief(shown)}"
            return self._fault("corrupted", "VIEW-2", cause)
        is_string = node.type == "string" and shown is not None
        if is_string or (node.type == "number" and type(shown) in (int, float)):
            return self._fault("corrupted", _VALUE_CLAUSES[node.type], cause)
        is_same_type = node.type == "literal" and isinstance(shown, bool)
        return self._fault("corrupted" if is_same_type else "invented", _VIEW_CLAUSES[node.type], cause)

    def _unless_held(self, shown: Json, node: Node, place: Place) -> Fault | None:
        choice = _CHOICE_OF.get(node.type)
        if choice in self.run.declared and self.run.choices[choice] == "hold":
            cause = f"shows an unfinished {node.type}{at(place)}, as {brief(shown)}, despite `{choice}: hold`"
            return self._fault("early", "CHOICE-1", cause)
        return None

    def _array(self, shown: list[Json], members: list[Member], whole: bool, place: Place) -> Fault | None:
        lacking = len(members) - len(shown)
        for index, item in enumerate(shown):
            node = members[index].node if index < len(members) else None
            if fault := self.flaw(item, node, whole or index < len(shown) - 1, (*place, index)):
                later = members[index + 1 : index + 1 + max(lacking, 0)]
                if any(not self.flaw(item, member.node) for member in later):
                    return self._fault("lost", "JSON-4", f"drops the element{at((*place, index))}")
                return fault
        if whole and lacking > 0:
            return self._fault("lost", "JSON-4", f"drops the element{at((*place, len(shown)))}")
        return None

    def _object(
        self, shown: dict[str, Json], members: list[Member], whole: bool, place: Place
    ) -> Fault | None:
        # With duplicate keys, more than one count of members gives the keys that were shown.
        counts, keys = [0] * (not shown), set()
        for count, member in enumerate(members, 1):
            keys.add(member.key)
            if len(keys) == len(shown) and keys == shown.keys():
                counts.append(count)
        if whole:
            counts = [count for count in counts if count == len(members)]
        if not counts:
            return self._wrong_keys(shown, members, whole, place)
        faults = [self._members(shown, members[:count], whole, place) for count in reversed(counts)]
        return faults[0] if all(faults) else None

    def _members(
        self, shown: dict[str, Json], members: list[Member], whole: bool, place: Place
    ) -> Fault | None:
        for key, member in {str(member.key): member for member in members}.items():
            is_open = member is members[-1] and not whole
            if fault := self.flaw(shown[key], member.node, not is_open, (*place, key)):
                earlier = [other.node for other in members if other.key == key and other is not member]
                if fault := self._member(fault, shown[key], member.node, earlier, is_open, (*place, key)):
                    return fault
        return None

    def _member(
        self,
        flaw: Fault,
        shown: Json,
        node: Node | None,
        earlier: list[Node | None],
        is_open: bool,
        place: Place,
    ) -> Fault | None:
        """Of a member whose value has a flaw. `earlier` are the values of the same key that it replaces."""
        if is_open and self.is_placeholder(shown, place):
            cause = f"shows {brief(shown)} for the duplicate key{at(place)}, in place of its earlier value"
            return self._fault("retracted", "JSON-5", cause) if earlier else None
        is_lone_minus = node and (node.type, node.text[:1], node.start) == ("number", "-", self.position)
        if node is None or node.start > self.position or (is_lone_minus and flaw.kind == "invented"):
            cause = f"shows {brief(shown)} for the key{at(place)}, which has no value to show yet"
            return self._fault("invented", "VIEW-5", cause)
        is_kept = any(other and same(other.value, shown) for other in earlier)
        is_merged = earlier and flaw.kind == "invented" and isinstance(shown, dict)
        if flaw.kind != "early" and (is_kept or is_merged):
            cause = f"shows {brief(shown)} for the duplicate key{at(place)}, which is not its last value"
            return self._fault("corrupted", "JSON-5", cause)
        return flaw

    def is_placeholder(self, shown: Json, place: Place) -> bool:
        """VIEW-5."""
        promised = self.run.choices["pending"] if "pending" in self.run.declared else None
        if self.run.mode != "REALTIME":
            return False
        zero = self.schema.zero(place) if self.schema and promised in (None, "zero") else NOTHING
        fixed = "null" if shown is None else "blank" if shown == "" else None
        return same(shown, zero) or (fixed is not None and promised in (None, fixed))

    def _wrong_keys(self, shown: dict[str, Json], members: list[Member], whole: bool, place: Place) -> Fault:
        keys = [str(member.key) for member in members]
        missing = [key for key in keys if key not in shown]
        strange = [key for key in shown if key not in set(keys)]
        if not strange:
            return self._fault("lost", "JSON-4", f"drops the member{at((*place, missing[0]))}")
        if missing:
            cause = f"shows the key {brief(strange[0])}{at(place)}, where the text has {brief(missing[0])}"
            return self._fault("corrupted", "JSON-2", cause)
        lacks = "the object does not have" if whole else "is no finished key of the object"
        cause = f"shows the key {brief(strange[0])}{at(place)}, which {lacks}"
        return self._fault("invented", "VIEW-9" if whole else "VIEW-1", cause)

    def _fault(self, kind: Kind, clause: str, message: str) -> Fault:
        return Fault(kind, clause, message, self.step)

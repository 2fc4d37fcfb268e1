"""Is what was shown a view that the text has had, now or earlier? If not, how is it wrong?"""

from bisect import bisect_right
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from partial_stream.changes import NOTHING, Place, pointer
from partial_stream.scanner import LITERALS, InvalidJson, number
from partial_stream.values import Json, same
from streamcert.cases import Run
from streamcert.faults import Fault, Kind, brief
from streamcert.suites.partial.outline import Member, Node

if TYPE_CHECKING:
    from partial_stream.schema import Schema

VALUE_CLAUSES = {
    "string": "JSON-2",
    "number": "JSON-3",
    "literal": "JSON-4",
    "array": "JSON-4",
    "object": "JSON-4",
}
VIEW_CLAUSES = {
    "string": "VIEW-2",
    "number": "VIEW-3",
    "literal": "VIEW-4",
    "array": "VIEW-6",
    "object": "VIEW-6",
}
_CHOICE_OF = {"number": "numbers", "literal": "literals", "array": "containers", "object": "containers"}


def at(place: Place) -> str:
    return f" at {brief(pointer(place), 50)[1:-1]}" if place else ""


def stages(node: Node, position: int) -> list[Json]:
    """What a number or literal has been able to show so far, in order."""
    if node.type == "literal":
        return [False, True] if node.text[0] == "t" else [LITERALS[node.text[0]][1]]
    text, found = node.text[: bisect_right(node.arrivals, position)], []
    for length in range(1, len(text) + 1):
        with suppress(InvalidJson):
            found.append(0 if text[:length] == "-" else number(text[:length].rstrip(".eE+-")))
    return found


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
            kind: Kind = "invented" if node is None else "early"
            return self._fault(
                kind, "VIEW-9", f"shows {brief(shown)}{at(place)}, where the text has no value"
            )
        finished = node.end <= self.position
        if finished and same(shown, node.value):
            return None
        if node.type not in ("array", "object"):
            return self._leaf(shown, node, whole and finished, place)
        if not isinstance(shown, list if node.type == "array" else dict):
            return self._fault("corrupted", "JSON-4", f"shows {brief(shown)} for the {node.type}{at(place)}")
        members = [member for member in node.members if member.start <= self.position]
        judge = self._array if node.type == "array" else self._object
        fault = judge(shown, members, whole and finished, place)
        if not fault and place and self.run.mode == "PROGRESSIVE":
            return self._unless_held(shown, node, place)
        return fault

    def _leaf(self, shown: Json, node: Node, whole: bool, place: Place) -> Fault | None:
        finished = node.end <= self.position
        text = node.text[: bisect_right(node.arrivals, self.position)]
        if node.type == "string":
            was_view = isinstance(shown, str) and text.startswith(shown)
        else:
            was_view = any(same(shown, stage) for stage in stages(node, self.position))
        if was_view and not whole and self.run.mode == "REALTIME":
            return self._unless_held(shown, node, place)
        if was_view and not whole:
            return self._fault(
                "early", "VIEW-7", f"shows an unfinished {node.type}{at(place)}, as {brief(shown)}"
            )
        if finished:
            cause = f"shows {brief(shown)}{at(place)}, where the text has {brief(node.value)}"
            return self._fault("corrupted", VALUE_CLAUSES[node.type], cause)
        so_far = brief(text) if node.type == "string" else brief(text)[1:-1]
        cause = f"shows {brief(shown)}{at(place)}, where the text so far has the {node.type} {so_far}"
        if node.type == "string" and isinstance(shown, str) and "\ud800" <= shown[-1:] <= "\udbff":
            cause = f"shows half a surrogate pair{at(place)}: {brief(shown)}"
        is_same_type = isinstance(shown, str) == (node.type == "string") and not isinstance(
            shown, dict | list | None
        )
        return self._fault("corrupted" if is_same_type else "invented", VIEW_CLAUSES[node.type], cause)

    def _unless_held(self, shown: Json, node: Node, place: Place) -> Fault | None:
        choice = _CHOICE_OF.get(node.type)
        if choice in self.run.declared and self.run.choices[choice] == "hold":
            cause = f"shows an unfinished {node.type}{at(place)}, as {brief(shown)}, despite `{choice}: hold`"
            return self._fault("early", "CHOICE-1", cause)
        return None

    def _array(self, shown: list[Json], members: list[Member], whole: bool, place: Place) -> Fault | None:
        values = [member.node.value for member in members if member.node and member.node.end <= self.position]
        for index, item in enumerate(shown):
            node = members[index].node if index < len(members) else None
            if fault := self.flaw(item, node, whole or index < len(shown) - 1, (*place, index)):
                if len(shown) < len(members) and any(same(item, later) for later in values[index + 1 :]):
                    return self._fault("lost", "JSON-4", f"drops the element{at((*place, index))}")
                return fault
        if whole and len(shown) < len(members):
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
            return self._wrong_keys(shown, members, place)
        faults = [self._members(shown, members[:count], whole, place) for count in reversed(counts)]
        return faults[0] if all(faults) else None

    def _members(
        self, shown: dict[str, Json], members: list[Member], whole: bool, place: Place
    ) -> Fault | None:
        for key, member in {str(member.key): member for member in members}.items():
            is_open = member is members[-1] and not whole
            fault = self.flaw(shown[key], member.node, not is_open, (*place, key))
            if not fault:
                continue
            if sum(other.key == key for other in members) > 1:
                cause = f"shows {brief(shown[key])} for the duplicate key{at((*place, key))}"
                is_placeholder = is_open and self._is_placeholder(shown[key], (*place, key))
                if is_placeholder or any(
                    m.key == key and m.node and same(m.node.value, shown[key]) for m in members
                ):
                    return self._fault("retracted" if is_placeholder else "corrupted", "JSON-5", cause)
            elif is_open and self._is_placeholder(shown[key], (*place, key)):
                continue
            elif is_open and (member.node is None or member.node.start > self.position):
                cause = f"shows {brief(shown[key])} for the key{at((*place, key))}, whose value has not begun"
                return self._fault("invented", "VIEW-5", cause)
            return fault
        return None

    def _is_placeholder(self, shown: Json, place: Place) -> bool:
        """VIEW-5."""
        promised = self.run.choices["pending"] if "pending" in self.run.declared else None
        if self.run.mode != "REALTIME":
            return False
        zero = self.schema.zero(place) if self.schema and promised in (None, "zero") else NOTHING
        return same(shown, zero) or (shown is None and promised in (None, "null"))

    def _wrong_keys(self, shown: dict[str, Json], members: list[Member], place: Place) -> Fault:
        keys = [str(member.key) for member in members]
        missing = [key for key in keys if key not in shown]
        strange = [key for key in shown if key not in set(keys)]
        if not strange:
            return self._fault("lost", "JSON-4", f"drops the member{at((*place, missing[0]))}")
        if missing:
            cause = f"shows the key {brief(strange[0])}{at(place)}, where the text has {brief(missing[0])}"
            return self._fault("corrupted", "JSON-2", cause)
        cause = f"shows the key {brief(strange[0])}{at(place)}, which is no whole key of the text so far"
        return self._fault("invented", "VIEW-1", cause)

    def _fault(self, kind: Kind, clause: str, message: str) -> Fault:
        return Fault(kind, clause, message, self.step)

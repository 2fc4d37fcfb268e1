"""Checks that a view shows only what the text has had so far, and says how it is wrong if not."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from math import isclose
from typing import TYPE_CHECKING

from partial_stream.changes import NOTHING, Place, pointer
from partial_stream.scanner import LITERALS
from partial_stream.values import Json, same
from streamcert.cases.case import Mode, Run
from streamcert.judging.faults import Fault, FaultCode, Kind, brief
from streamcert.suites.shared.partial_json import codes
from streamcert.suites.shared.partial_json.outline import EXACT_INTEGERS, Member, Node, numeral, numerals

if TYPE_CHECKING:
    from partial_stream.schema import Schema

_VALUE_CLAUSES = {"string": "JSON-2", "number": "JSON-3", "literal": "JSON-4"}
_VIEW_CLAUSES = {"string": "VIEW-2", "number": "VIEW-3", "literal": "VIEW-4"}
_HALF = re.compile("[\ud800-\udbff]|\ufffd+")
_CHOICE_OF = {"number": "numbers", "literal": "literals", "array": "containers", "object": "containers"}


def at(place: Place) -> str:
    return f" at {brief(pointer(place), 50)[1:-1]}" if place else ""


def stages(node: Node, position: int) -> list[Json]:
    """Returns, in order, the views that a number or literal could have had so far."""
    if node.type == "literal":
        return [False, True] if node.text[0] == "t" else [LITERALS[node.text[0]][1]]
    return [each for each in numerals(node.text)[: len(node.text_at(position))] if each is not None]


@dataclass
class ViewChecker:
    """Judges the view of one step. Only declared choices are enforced here, and not detected ones."""

    run: Run
    step: int
    position: int
    schema: "Schema | None" = None
    late_clause: str = "MODE-2"  # what a late view breaks

    def flaw(self, shown: Json, node: Node | None, whole: bool = False, place: Place = ()) -> Fault | None:
        return next(self.flaws(shown, node, whole, place), None)

    def flaws(
        self, shown: Json, node: Node | None, whole: bool = False, place: Place = ()
    ) -> Iterator[Fault]:
        """Yields the faults of a view.

        `whole` means that the value is shown as finished, by its status or because something follows it.
        """
        if node is None or node.start > self.position:
            cause = f"shows {brief(shown)}{at(place)}, where the text so far has no value"
            yield self.fault(codes.VALUE_NOT_IN_TEXT, cause, shown, place)
            return
        finished = node.end <= self.position
        if finished and same(shown, node.value):
            return
        if node.type not in ("array", "object"):
            yield from filter(None, [self._leaf(shown, node, whole and finished, place)])
            return
        members = [member for member in node.members if member.start <= self.position]
        if node.type == "array" and isinstance(shown, list):
            yield from self._array(shown, members, whole and finished, place)
        elif node.type == "object" and isinstance(shown, dict):
            yield from self._object(shown, node, members, whole and finished, place)
        else:
            cause = f"shows {brief(shown)}{at(place)}, where the text has an {node.type}"
            yield self.fault(codes.NOT_A_CONTAINER, cause, shown, place, node, "" if finished else "VIEW-6")
            return
        if place and self.run.mode == Mode.PROGRESSIVE:
            yield from filter(None, [self._unless_held(shown, node, place)])

    def _leaf(self, shown: Json, node: Node, whole: bool, place: Place) -> Fault | None:
        text = node.text_at(self.position)
        if node.type == "string":
            was_view = isinstance(shown, str) and text.startswith(shown)
        else:
            was_view = any(same(shown, stage) for stage in stages(node, self.position))
        if whole or not was_view:
            return self._wrong_leaf(shown, node, text, place)
        if self.run.mode == Mode.REALTIME:
            return self._unless_held(shown, node, place)
        cause = f"shows an unfinished {node.type}{at(place)}, as {brief(shown)}"
        return self.fault(codes.UNFINISHED_IN_PROGRESSIVE, cause, shown, place, node)

    def _wrong_leaf(self, shown: Json, node: Node, text: str, place: Place) -> Fault:
        finished = node.end <= self.position
        written = brief(text) if node.type == "string" else brief(text)[1:-1]
        has = f"has {written}" if finished else f"so far has the {node.type} {written}"
        cause = f"shows {brief(shown)}{at(place)}, where the text {has}"
        code, clause = codes.WRONG_VALUE, _VALUE_CLAUSES[node.type]
        if node.type == "string" and isinstance(shown, str):
            code = codes.MISSING_CHARACTERS if _only_lacks_characters(text, shown) else codes.WRONG_STRING
            if not finished and shown.startswith(text):
                clause = "VIEW-2"
                if _HALF.fullmatch(shown[len(text) :]):
                    code, cause = codes.HALF_A_CHARACTER, f"shows half a character{at(place)}: {brief(shown)}"
        elif node.type == "number" and type(shown) in (int, float):
            near = numeral(text)
            is_near = near and abs(shown) < 1e308 > abs(near) and isclose(shown, near, rel_tol=1e-5)
            code = codes.IMPRECISE_NUMBER if is_near else codes.WRONG_DIGITS
            if type(node.value) is int and abs(node.value) > EXACT_INTEGERS:
                clause = "LIM-2"
        elif not finished and (node.type != "string" or shown is None):
            clause = _VIEW_CLAUSES[node.type]
            if not (node.type == "literal" and isinstance(shown, bool)):
                code = codes.GUESS_AT_UNFINISHED_VALUE
        return self.fault(code, cause, shown, place, node, clause)

    def _unless_held(self, shown: Json, node: Node, place: Place) -> Fault | None:
        choice = _CHOICE_OF.get(node.type)
        if choice in self.run.declared and self.run.choices[choice] == "hold":
            cause = f"shows an unfinished {node.type}{at(place)}, as {brief(shown)}, despite `{choice}: hold`"
            return self.fault(codes.SHOWN_DESPITE_HOLD, cause, shown, place, node)
        return None

    def _array(self, shown: list[Json], members: list[Member], whole: bool, place: Place) -> Iterator[Fault]:
        dropped = 0
        for number, item in enumerate(shown):
            index, is_whole = number + dropped, whole or number < len(shown) - 1
            node = members[index].node if index < len(members) else None
            faults = list(self.flaws(item, node, is_whole, (*place, index)))
            later = members[index + 1 : len(members) - len(shown) + number + 1] if faults else []
            if skip := next((n for n, each in enumerate(later, 1) if not self.flaw(item, each.node)), 0):
                yield from (self._dropped(each, place) for each in members[index : index + skip])
                dropped += skip
                continue
            if node is None:
                yield faults[0].with_further((self.step, place, each) for each in shown[number + 1 :])
                return
            yield from faults
        if whole:
            yield from (self._dropped(each, place) for each in members[len(shown) + dropped :])

    def _dropped(self, member: Member, place: Place) -> Fault:
        place, noun = (*place, member.key), "element" if isinstance(member.key, int) else "member"
        return self.fault(codes.DROPPED_MEMBER, f"drops the {noun}{at(place)}", None, place, member.node)

    def _object(
        self, shown: dict[str, Json], node: Node, members: list[Member], whole: bool, place: Place
    ) -> Iterator[Fault]:
        # With duplicate keys, more than one count of members gives the keys that were shown.
        counts, keys = ([0] if not shown else []), set()
        for count, member in enumerate(members, 1):
            keys.add(member.key)
            if len(keys) == len(shown) and keys == shown.keys():
                counts.append(count)
        if whole:
            counts = [count for count in counts if count == len(members)]
        if not counts:
            yield from self._wrong_keys(shown, node, members, whole, place)
            once = Counter(member.key for member in members)
            kept = [member for member in members if member.key in shown and once[member.key] == 1]
            yield from self._members(shown, kept, whole, place) if kept else ()
            return
        faults = [list(self._members(shown, members[:count], whole, place)) for count in reversed(counts)]
        yield from faults[0] if all(faults) else ()

    def _members(
        self, shown: dict[str, Json], members: list[Member], whole: bool, place: Place
    ) -> Iterator[Fault]:
        for key, member in {str(member.key): member for member in members}.items():
            is_open = member is members[-1] and not whole
            if flaws := list(self.flaws(shown[key], member.node, not is_open, (*place, key))):
                earlier = [other.node for other in members if other.key == key and other is not member]
                yield from self._member(flaws, shown[key], member.node, earlier, is_open, (*place, key))

    def _member(
        self,
        flaws: list[Fault],
        shown: Json,
        node: Node | None,
        earlier: list[Node | None],
        is_open: bool,
        place: Place,
    ) -> list[Fault]:
        """Explains the faults in a member's value.

        `earlier` are the values of the same key that it replaces.
        """
        if is_open and self.is_placeholder(shown, place):
            cause = f"shows {brief(shown)} for the duplicate key{at(place)}, in place of its earlier value"
            return [self.fault(codes.PLACEHOLDER_FOR_DUPLICATE, cause, shown, place)] if earlier else []
        kind = flaws[0].kind
        is_lone_minus = node and (node.type, node.text[:1], node.start) == ("number", "-", self.position)
        if node is None or node.start > self.position or (is_lone_minus and kind == Kind.INVENTED):
            cause = f"shows {brief(shown)} for the key{at(place)}, which has no value to show yet"
            return [self.fault(codes.VALUE_FOR_PENDING_KEY, cause, shown, place)]
        is_kept = any(other and same(other.value, shown) for other in earlier)
        is_merged = earlier and kind == Kind.INVENTED and isinstance(shown, dict)
        if kind != Kind.EARLY and (is_kept or is_merged):
            cause = f"shows {brief(shown)} for the duplicate key{at(place)}, which is not its last value"
            return [self.fault(codes.DUPLICATE_NOT_LAST, cause, shown, place)]
        return flaws

    def is_placeholder(self, shown: Json, place: Place) -> bool:
        """True if this is an allowed placeholder for a key that has no value yet (VIEW-5)."""
        promised = self.run.choices["pending"] if "pending" in self.run.declared else None
        if self.run.mode != Mode.REALTIME:
            return False
        zero = self.schema.zero(place) if self.schema and promised in (None, "zero") else NOTHING
        fixed = "null" if shown is None else "blank" if shown == "" else None
        return same(shown, zero) or (fixed is not None and promised in (None, fixed))

    def _wrong_keys(
        self, shown: dict[str, Json], node: Node, members: list[Member], whole: bool, place: Place
    ) -> Iterator[Fault]:
        by_key = {str(member.key): member for member in members}
        missing = [key for key in by_key if key not in shown]
        unexpected = [key for key in shown if key not in by_key]
        for key, right in zip_longest(unexpected, missing):
            if key is None:
                # In an unfinished view, members after the last one shown may only be late.
                later = members[members.index(by_key[right]) + 1 :]
                if (
                    whole
                    or (not unexpected and right == missing[0])
                    or any(each.key in shown for each in later)
                ):
                    yield self._dropped(by_key[right], place)
            elif right is not None:
                cause = f"shows the key {brief(key)}{at(place)}, where the text has {brief(right)}"
                code = codes.MISSING_KEY_CHARACTERS if _only_lacks_characters(right, key) else codes.WRONG_KEY
                yield self.fault(code, cause, {key: shown[key]}, (*place, right), by_key[right].node)
            else:
                lacks = "the object does not have" if whole else "is not a finished key of the object"
                cause = f"shows the key {brief(key)}{at(place)}, which {lacks}"
                clause = "VIEW-9" if whole else ""
                yield self.fault(codes.KEY_NOT_IN_TEXT, cause, {key: shown[key]}, (*place, ""), node, clause)

    def fault(
        self,
        code: FaultCode,
        message: str,
        value: Json,
        place: Place = (),
        node: Node | None = None,
        clause: str = "",
        subject: str = "",
    ) -> Fault:
        """Builds a fault at a place in the view. `value` is what is wrongly shown there."""
        start = node.start - 1 if node and node.start else None
        return Fault(code, message, self.step, clause, subject, place, value, start=start)


def _only_lacks_characters(text: str, shown: str) -> bool:
    rest = iter(text)
    return all(char in rest for char in shown)

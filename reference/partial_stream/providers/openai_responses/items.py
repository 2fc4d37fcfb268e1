"""What a stream has said of one output item, and which item of the terminal repeats it (RESP-4)."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from partial_stream.events import TextType
from partial_stream.providers.fields import Fields, member, objects
from partial_stream.providers.openai_responses.words import PARTS, Part
from partial_stream.providers.transcript import Transcript

_PART_OF_TYPE = {part.type: part for part in PARTS}
_BUILT_IN = ("apply_patch_call", "computer_call", "local_shell_call", "shell_call", "mcp_approval_request")


class Ahead(Transcript):
    """What a repeat has given before its deltas did, which may yet come."""

    _passed = 0

    def unless_given(self, delta: str) -> str:
        if not self or (end := self.end_of(delta, self._passed)) is None:
            return delta
        self._passed = end
        return ""


@dataclass(eq=False)
class ItemText:
    """One part of an item."""

    kind: TextType
    given: Transcript = field(default_factory=Transcript)
    annotations: int = 0
    ahead: Ahead = field(default_factory=Ahead)
    is_done: bool = False


@dataclass(eq=False)
class Item:
    first: Fields  # The item as it was first seen. Of one that began with a delta, only its type.
    texts: dict[tuple[str, int], ItemText] = field(default_factory=dict)  # By holder and position.
    native: Fields = field(default_factory=dict)
    call: int | None = None
    arguments: Transcript = field(default_factory=Transcript)
    ahead: Ahead = field(default_factory=Ahead)
    respelling: str = ""  # Finished arguments that are known to mean the same as their deltas.
    is_signed: bool = False
    is_done: bool = False

    def is_followed_by(self, fields: Fields, stage: str) -> bool:
        """Whether an item with the same output_index is another. Some servers give every item the index 0."""
        names = ("type", "call_id", "id") if self.is_done else ("type", "call_id") if stage == "added" else ()
        is_other = any(fields.get(name) != self.first.get(name) for name in names if name in self.first)
        return is_other or (self.is_done and stage == "added" and not fields.get("call_id"))

    def text_at(self, part: Part, position: int) -> ItemText:
        return self.texts.get((part.holder, position)) or self.texts.setdefault(
            (part.holder, position), ItemText(part.kind)
        )

    def texts_of(self, kind: TextType) -> list[ItemText]:
        return [text for text in self.texts.values() if text.kind == kind and text.given]


def whole_parts(item: Fields) -> Iterator[tuple[Part, int, Fields]]:
    """The text parts of a finished item, each with its position."""
    for holder in ("summary", "content") if item.get("type") in ("message", "reasoning") else ():
        for position, fields in enumerate(objects(item, holder)):
            if part := _PART_OF_TYPE.get(member(fields, "type", str)):
                is_thought = item["type"] == "reasoning" and part.kind == "DeltaText"
                yield _PART_OF_TYPE["reasoning_text"] if is_thought else part, position, fields


def is_built_in_call(item: Fields) -> bool:
    """RESP-8."""
    environment = item.get("environment")
    if item.get("execution") is not None or (
        isinstance(environment, dict) and environment.get("type") != "local"
    ):
        return item.get("execution") == "client" and not str(item.get("type")).endswith("_output")
    return item.get("type") in _BUILT_IN


def _identity(item: Fields) -> Hashable:
    return str(item.get("type")), str(item.get("call_id") or item.get("id") or id(item))


def _likeness(item: Fields) -> Hashable:
    return str(item.get("type")), str(item.get("name"))


def match(streamed: Iterable[Item], output: list[Fields]) -> list[Item | None]:
    """For each item of the terminal, the streamed one that it is: by its id, or else the next of its sort.

    Some servers change ids on every event, and some number the terminal's items in another way.
    """
    streamed = list(streamed)
    by_identity = {_identity(item.first): item for item in streamed}
    found = [by_identity.get(_identity(fields)) for fields in output]
    taken, unmatched = set(found), defaultdict[Hashable, deque[Item]](deque)
    for item in streamed:
        if item not in taken:
            unmatched[_likeness(item.first)].append(item)
    for position, fields in enumerate(output):
        if not found[position] and (alike := unmatched[_likeness(fields)]):
            found[position] = alike.popleft()
    return found

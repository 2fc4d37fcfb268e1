"""The metadata of an answer: signatures, and values that only its own dialect can carry.

Many implementations have no place for these, so they are judged only in a case that is about them.
"""

from collections.abc import Iterator
from itertools import chain
from typing import Final, Literal, NamedTuple

from partial_stream.events import marks_of
from partial_stream.values import Json, same
from streamcert.cases.case import Case

SIGNATURE: Final = "signature"
NATIVE: Final = "native"
_LISTS = ("citations", "annotations")
_MEMBERS = ("namespace", "redacted_thinking", "reason")


class Metadata(NamedTuple):
    name: str
    value: Json
    place: str  # What it belongs to, where that matters.
    step: int

    @property
    def subject(self) -> Literal["signature", "native"]:
        return SIGNATURE if self.name == SIGNATURE else NATIVE

    def is_in(self, other: "Metadata") -> bool:
        """True if the other has this one inside it.

        A gateway may wrap a signature, and unwrap it when the client sends it back.
        """
        if self.name != other.name:
            return False
        return self.value in other.value if self.name == SIGNATURE else same(self.value, other.value)


def judged_in(case: Case) -> frozenset[str]:
    """The subjects that a case is about."""
    is_signed = any(SIGNATURE in event for event in chain.from_iterable(case.expect.values()))
    if "TRANS-19" in case.clauses:
        return frozenset([SIGNATURE, NATIVE])
    return frozenset([SIGNATURE] if is_signed or "EVENT-18" in case.clauses else [])


def metadata_in(event: Json, step: int, thinking: int) -> Iterator[Metadata]:
    """Yields the metadata of an event.

    `thinking` is the length of the thinking so far, including this event.
    """
    signature, native, kind = marks_of(event)
    place = f"on call {int(event['index'])}" if event["type"] in ("ToolCall", "PartialJson") else ""
    if signature:
        after = f"after {thinking} characters of thinking" if event["type"] == "Thinking" else ""
        yield Metadata(SIGNATURE, signature, place or after, step)
    if kind:
        yield Metadata("kind", kind, place, step)
    if native.get("phase") and event.get("text"):
        yield Metadata("phase", native["phase"], "", step)
    for name, value in native.items():
        if name in _LISTS and isinstance(value, list):
            yield from (Metadata(name.removesuffix("s"), each, "", step) for each in value)
        elif name in _MEMBERS:
            yield Metadata(name, value, place, step)

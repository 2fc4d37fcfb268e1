"""What a judge finds wrong with one run. The kinds are set out in spec/conformance.md."""

import marshal
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from partial_stream.changes import NOTHING, Place
from partial_stream.values import Json, compact

Steps: TypeAlias = list[list[Json]]  # the items after each chunk, then those at the end

Kind = Literal[
    "crash",
    "hang",
    "protocol",
    "framing",
    "malformed",
    "invented",
    "corrupted",
    "lost",
    "early",
    "retracted",
    "mutated",
    "status",
    "index",
    "accepted",
    "rejected",
    "late",
    "repeated",
    "choice",
]
# An implementation with only these is sound, though not conformant.
SOUND_KINDS = frozenset({"late", "repeated", "choice"})
HALF = "half"  # the topic of a view that ends in half a character


@dataclass(frozen=True, slots=True)
class Fault:
    kind: Kind
    clause: str
    message: str  # what the implementation did, such as "drops the member /a"
    step: int | None = None  # where it first shows: a chunk's number, or len(chunks) for the end
    # What a report should show in place of the steps that the judge was given, if those would mislead.
    expected: Steps | None = None
    actual: Steps | None = None
    item: int = 0  # which of the step's envelopes is at fault
    # What differs, such as "key", in the same word wherever it shows. Baselines store these.
    topic: str = ""
    place: Place = ()  # in the value, which for an envelope is its data
    start: int | None = None  # the offset in the text of the value that it is about
    is_final: bool = False  # it spoils finished data, not just a view on the way there
    origin: str = ""  # of a throw: its type and place, such as "KeyError at parser.py:41"

    @property
    def is_sound(self) -> bool:
        return self.kind in SOUND_KINDS


def identical(expected: Json, actual: Json) -> bool:
    """Quick, and stricter than `same`: it also tells 1 from 1.0, and one order of keys from another."""
    try:
        return marshal.dumps(expected, 2) == marshal.dumps(actual, 2)  # later versions record sharing
    except ValueError:
        return False


def worst(faults: Iterable[Fault]) -> Fault | None:
    """The first fault that breaks soundness, or else the first of all."""
    first = None
    for fault in faults:
        if not fault.is_sound:
            return fault
        first = first or fault
    return first


def brief(value: Json, width: int = 60) -> str:
    """A value, short enough for a message."""
    if value is NOTHING:
        return "nothing"
    try:
        text = compact(value)
    except RecursionError:
        text = "(data nested absurdly deep)"
    except ValueError:  # a number past a double's range reads as infinity
        text = repr(value)
    return text if len(text) <= width else f"{text[: width // 2]}…{text[-(width // 2) :]}"

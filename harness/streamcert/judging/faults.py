"""What a judge finds wrong with one run. The kinds are set out in spec/conformance.md."""

import json
import marshal
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from typing import TypeAlias

from partial_stream.changes import NOTHING, Place
from partial_stream.values import Json, compact

Steps: TypeAlias = list[list[Json]]  # the items after each chunk, then those at the end


class Kind(StrEnum):
    CRASH = auto()
    HANG = auto()
    PROTOCOL = auto()
    FRAMING = auto()
    MALFORMED = auto()
    INVENTED = auto()
    CORRUPTED = auto()
    LOST = auto()
    EARLY = auto()
    RETRACTED = auto()
    MUTATED = auto()
    STATUS = auto()
    INDEX = auto()
    ACCEPTED = auto()
    REJECTED = auto()
    LATE = auto()
    REPEATED = auto()
    CHOICE = auto()


# An implementation whose faults are all of these kinds is sound, but not conformant.
SOUND_KINDS = frozenset({Kind.LATE, Kind.REPEATED, Kind.CHOICE})
HALF = "half"  # the subject of a view that ends in half a character

ANY = "*"  # as a former subject: the fault was reported under several

_encode_sorted = json.JSONEncoder(separators=(",", ":"), sort_keys=True, default=lambda _: "(nothing)").encode


@dataclass(frozen=True, eq=False)
class FaultCode:
    """One way in which a judge can object. Each is declared once, in a module named `codes`."""

    kind: Kind
    name: str  # Lock files depend on it, so it never changes.
    clause: str  # A fault cites a more specific clause where its input shows which one applies.
    # What differs. Fingerprints store it, so codes with the same kind and subject look alike there.
    subject: str
    title: str = ""  # The effect, as a finding's title states it. Without one, the reducer builds a title.
    former_subject: str = (
        ""  # How the subject began in fingerprints that were stored before there were codes.
    )
    needs_timeout: bool = False  # True if it is seen only when the timeout ends, though it is no hang.

    def __reduce__(self) -> tuple[object, ...]:
        return _code_named, (self.name,)  # so that codes from another process are the same objects


CODES: dict[str, FaultCode] = {}


def _code_named(name: str) -> FaultCode:
    return CODES[name]


def declare(
    kind: Kind,
    name: str,
    clause: str,
    subject: str = "",
    *,
    title: str = "",
    former_subject: str = "",
    needs_timeout: bool = False,
) -> FaultCode:
    """Declares a type of fault. Its subject is its name, unless another is given."""
    if name in CODES:
        raise ValueError(f"the fault code {name} is declared twice")
    CODES[name] = FaultCode(kind, name, clause, subject or name, title, former_subject, needs_timeout)
    return CODES[name]


@dataclass(frozen=True, slots=True)
class Fault:
    code: FaultCode
    message: str  # What the implementation did, such as "drops the member /a". It is for display only.
    step: int | None = None  # where it first shows: a chunk's number, or len(chunks) for the end
    clause: str = ""  # by default the code's
    subject: str = ""  # by default the code's; a code for any field has the field's name here
    place: Place = ()  # in the value, which for an envelope is its data
    value: Json = None  # The wrong value, without error wording, generated ids or times.
    # More differences that a report shows as this one fault, because it lasted for several steps or stopped
    # the judge. The lock file records them, so that nothing can get worse behind a known fault.
    further: tuple[Json, ...] = ()
    hides_others: bool = False  # If so, the run is no evidence that a guarantee about data holds.
    expected: Steps | None = None  # for the report, if the run was judged against other steps
    placed: Steps | None = None  # items that came without steps, at the steps that the judge gave them
    decoded: Steps | None = None  # the stream events that a transcoder's text decodes to
    readings: tuple[str, ...] = ()  # the readings that the reply takes, which are allowed
    sent_at: int | None = None  # the step that really has the items, if a reading moved them to `step`
    item: int = 0  # which of the step's envelopes is at fault
    start: int | None = None  # the offset in the text of the value that it is about
    is_final: bool = False  # It affects finished data, and not only an unfinished view.
    origin: str = ""  # of a throw: its type and place, such as "KeyError at parser.py:41"

    def __post_init__(self) -> None:
        if not self.clause:
            object.__setattr__(self, "clause", self.code.clause)
        if not self.subject:
            object.__setattr__(self, "subject", self.code.subject)

    @property
    def kind(self) -> Kind:
        return self.code.kind

    @property
    def is_sound(self) -> bool:
        return self.code.kind in SOUND_KINDS

    @property
    def differences(self) -> tuple[Json, ...]:
        """Returns the fault's own difference, and then its further ones.

        The lock file records nothing else of a fault.
        """
        # The subject of a throw may have a line number, which any edit changes. Its value says enough.
        subject = "" if self.origin else self.subject
        return (self.code.name, subject, self.step, self.place, self.value), *self.further

    def with_further(self, differences: Iterable[Json]) -> "Fault":
        return replace(self, further=(*self.further, *differences))

    def hiding(self, faults: Iterable["Fault"]) -> "Fault":
        """Returns this fault with others attached that may only follow from it, such as output that is
        missing after a throw.

        The lock accepts them only together with this fault, so a run fails if this fault goes and they stay.

        They are known only behind this fault. If it goes and they stay, the run now fails in silence.
        """
        hidden = [(self.code.name, each) for each in differences_of(faults)]
        return replace(self, hides_others=True).with_further(hidden) if hidden else self


def differences_of(faults: Iterable[Fault]) -> list[Json]:
    return [each for fault in faults for each in fault.differences]


def with_unreadable_items(causes: list[Fault], others: Iterable[Fault]) -> list[Fault]:
    """Combines the faults of unreadable items (`causes`) with the other faults.

    An item that seems to be missing or out of order may be an unreadable one, so such faults are attached to
    the first cause.

    The first of the `causes` stands for such faults among the `others`.
    """
    certain: list[Fault] = []
    doubtful: list[Fault] = []
    for fault in others:
        (
            certain
            if fault.kind in (Kind.MALFORMED, Kind.CORRUPTED, Kind.INVENTED, Kind.RETRACTED)
            else doubtful
        ).append(fault)
    return [causes[0].hiding(doubtful), *causes[1:], *certain]


def unmatched(expected: Sequence[Json], actual: Sequence[Json]) -> list[Json]:
    """Returns the items that only one side has.

    This replaces the differences that a judge could not go on to find.
    """
    wanted, given = set(map(canonical, expected)), set(map(canonical, actual))
    return [("missing", each) for each in wanted - given] + [("surplus", each) for each in given - wanted]


def canonical(value: Json) -> str:
    """Returns a value as JSON with sorted keys."""
    try:
        return _encode_sorted(value)
    except (RecursionError, TypeError, ValueError):
        return "(no JSON)"


def identical(expected: Json, actual: Json) -> bool:
    """A fast comparison that is stricter than `same`: 1 differs from 1.0, and the order of keys matters."""
    try:
        return marshal.dumps(expected, 2) == marshal.dumps(actual, 2)  # later versions record sharing
    except ValueError:
        return False


def worst(faults: Iterable[Fault]) -> Fault | None:
    """Returns the first fault that breaks soundness, or else the first fault."""
    first = None
    for fault in faults:
        if not fault.is_sound:
            return fault
        first = first or fault
    return first


def brief(value: Json, width: int = 60) -> str:
    """Returns a value as JSON that is short enough for a message."""
    if value is NOTHING:
        return "nothing"
    try:
        text = compact(value)
    except RecursionError:
        text = "(data nested too deeply)"
    except ValueError:  # a number past a double's range reads as infinity
        text = repr(value)
    return text if len(text) <= width else f"{text[: width // 2]}…{text[-(width // 2) :]}"

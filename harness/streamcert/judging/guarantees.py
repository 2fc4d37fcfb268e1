"""How much a fault matters: the guarantees that it breaks (spec/conformance.md)."""

from collections.abc import Iterable, Mapping

from partial_stream.values import Json
from streamcert.cases.case import Run
from streamcert.cases.chunks import joined_bytes
from streamcert.judging.faults import HALF, SOUND_KINDS, Kind, Steps

# They are in order of severity, the most serious first.
GUARANTEES = {
    "final": "a whole, valid input gives exactly the right finished data, however it is cut",
    "survives": "it never dies, hangs, or refuses input that can still become valid",
    "strict": "invalid or cut-off input never passes as finished",
    "truthful": "an unfinished view shows nothing that the input does not have",
    "steady": "it never takes back or changes what it has shown",
    "well-formed": "shapes, statuses, indexes and framing are right",
    "whole-characters": "it never shows half a character",
    "prompt": "it is never late or repeated, and follows its choices",
}
LEVELS = {"conformant": frozenset(GUARANTEES), "sound": frozenset(GUARANTEES) - {"prompt"}}

_BY_KIND = {
    **dict.fromkeys((Kind.CRASH, Kind.HANG, Kind.REJECTED), "survives"),
    **dict.fromkeys((Kind.PROTOCOL, Kind.FRAMING, Kind.MALFORMED, Kind.STATUS, Kind.INDEX), "well-formed"),
    **dict.fromkeys((Kind.INVENTED, Kind.CORRUPTED, Kind.LOST, Kind.EARLY), "truthful"),
    **dict.fromkeys((Kind.RETRACTED, Kind.MUTATED), "steady"),
    **dict.fromkeys(SOUND_KINDS, "prompt"),
    Kind.ACCEPTED: "strict",
}


def broken_by(kind: Kind, subject: str = "", is_final: bool = False) -> list[str]:
    """Returns the guarantees that a type of fault breaks, the most serious first."""
    name = _BY_KIND[kind]
    if subject == HALF:
        return ["whole-characters"]
    if (kind, subject) in (
        (Kind.STATUS, "error"),
        (Kind.INVENTED, "unfinished"),
    ):  # The failure of a stream goes unnoticed.
        return ["strict"]
    if kind == Kind.EARLY and subject in ("COMPLETED", "INVALID_SCHEMA", "item"):
        name = "well-formed"
    if not is_final:
        return [name]
    return ["final"] if name == "truthful" else ["final", name]


def in_order(names: Iterable[str]) -> list[str]:
    return list(filter(set(names).__contains__, GUARANTEES))


def level_of(guarantees: Mapping[str, bool | None]) -> str | None:
    broken = {name for name, holds in guarantees.items() if holds is False}
    return next((level for level, names in LEVELS.items() if not broken & names), None)


def is_complete_input(expected: Steps) -> bool:
    """True if the expected items show that the input is complete and valid."""
    last: Json = next((step[-1] for step in reversed(expected) if step), {})
    return not (last.get("error") or last.get("type") == "Error")


def needs_the_end(run: Run, expected: Steps) -> bool:
    """True if the result depends on the end of the input: the text is cut off, or it is a bare number."""
    return not is_complete_input(expected) or joined_bytes(run.chunks)[-1:].isdigit()

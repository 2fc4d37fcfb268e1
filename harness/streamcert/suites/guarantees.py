"""How much a fault matters: the guarantees that it breaks (spec/conformance.md)."""

import re
from collections.abc import Collection, Iterable, Mapping

from partial_stream.options import VIEW_MODES
from partial_stream.values import Chunk, Json
from streamcert.cases.case import Run
from streamcert.cases.chunks import joined_bytes
from streamcert.suites.faults import HALF, SOUND_KINDS, Fault, Steps
from streamcert.suites.reply import Reply

# From the one whose loss does most harm.
GUARANTEES = {
    "final": "a whole, valid input gives exactly the right finished data, however it is cut",
    "survives": "it never dies, hangs, or refuses input that can still become valid",
    "strict": "invalid or cut-off input never passes as finished",
    "truthful": "an unfinished view shows nothing that the input does not have",
    "steady": "it never takes back or changes what it has shown",
    "well-formed": "shapes, statuses, indexes and framing are right",
    "whole-characters": "it never shows half a character",
    "prompt": "it is never late or repeated, and keeps to its choices",
}
LEVELS = {"conformant": frozenset(GUARANTEES), "sound": frozenset(GUARANTEES) - {"prompt"}}

_BY_KIND = {
    **dict.fromkeys(("crash", "hang", "rejected"), "survives"),
    **dict.fromkeys(("protocol", "framing", "malformed", "status", "index"), "well-formed"),
    **dict.fromkeys(("invented", "corrupted", "lost", "early"), "truthful"),
    **dict.fromkeys(("retracted", "mutated"), "steady"),
    **dict.fromkeys(SOUND_KINDS, "prompt"),
    "accepted": "strict",
}
_HIGH_SURROGATE = re.compile(r"\\u[dD][89abAB]\w\w(\\u?\w{0,3})?\Z")


def broken_by(kind: str, topic: str = "", is_final: bool = False) -> list[str]:
    """The gravest first."""
    name = _BY_KIND[kind]
    if topic == HALF:
        return ["whole-characters"]
    if (kind, topic) in (("status", "error"), ("invented", "unfinished")):  # a stream's failure passes unseen
        return ["strict"]
    if kind == "early" and topic in ("COMPLETED", "INVALID_SCHEMA", "item"):
        name = "well-formed"
    if not is_final:
        return [name]
    return ["final"] if name == "truthful" else ["final", name]


def in_order(names: Iterable[str]) -> list[str]:
    return list(filter(set(names).__contains__, GUARANTEES))


def level_of(guarantees: Mapping[str, bool | None]) -> str | None:
    broken = {name for name, holds in guarantees.items() if holds is False}
    return next((level for level, names in LEVELS.items() if not broken & names), None)


def is_whole(expected: Steps) -> bool:
    """Is the input whole and valid, by what is due for it?"""
    last: Json = next((step[-1] for step in reversed(expected) if step), {})
    return not (last.get("error") or last.get("type") == "Error")


def needs_the_end(run: Run, expected: Steps) -> bool:
    """Only the end tells that a text was cut off, or that a number which is all of it is finished."""
    return not is_whole(expected) or joined_bytes(run.chunks)[-1:].isdigit()


def put_to_the_test(run: Run, expected: Steps, reply: Reply, faults: Iterable[Fault]) -> set[str]:
    """The guarantees that a run could have shown to be broken."""
    names = {"survives"}
    if not reply.has_all_items:
        return names
    names.add("well-formed")
    if any(fault.hides_others for fault in faults):
        return names
    is_judged = reply.has_end or not (expected[-1] and needs_the_end(run, expected))
    if is_judged and is_whole(expected):
        names |= {"final"} if any(expected) else set()
    elif is_judged and _can_refuse(run, expected, reply):
        names.add("strict")
    if reply.timing == "steps":
        names.add("prompt")
    if run.mode in VIEW_MODES and (run.suite == "envelopes" or reply.timing == "steps"):
        # A whole document in one chunk has no unfinished view, and one chunk has nothing to take back.
        names |= {"truthful"} if len(run.chunks) > 1 or expected[-1] else set()
        names |= {"steady"} if len(run.chunks) > 1 else set()
        if run.mode == "REALTIME" and reply.timing != "unknown cuts" and any(map(_ends_in_half, run.chunks)):
            names.add("whole-characters")
    return names


def _can_refuse(run: Run, expected: Steps, reply: Reply) -> bool:
    """A plain parser is not told that a text was cut off, and without steps no answer is held to an error."""
    if run.suite != "values":
        return True
    return "strict" in run.features and reply.timing == "steps" and not is_whole(expected[:-1])


def within_reach(suite: str, modes: Collection[str], features: Collection[str]) -> set[str]:
    """The most that `put_to_the_test` can give for any runs of a suite. `verify` holds reports to it."""
    names = set(GUARANTEES)
    if suite == "values" and "strict" not in features:
        names.remove("strict")
    if set(VIEW_MODES).isdisjoint(modes):
        names -= {"truthful", "steady"}
    return names if "REALTIME" in modes else names - {"whole-characters"}


def _ends_in_half(chunk: Chunk) -> bool:
    return chunk[-1:] >= b"\xc0" if isinstance(chunk, bytes) else bool(_HIGH_SURROGATE.search(chunk[-12:]))

"""Gathers the causes that are one bug.

One bug shows in several sorts of difference, on inputs that differ a little. Where that is unsure the causes
are shown as one, since a baseline still tells them apart.
"""

from collections.abc import Iterable
from functools import lru_cache

from streamcert.findings.causes import Cause, symptom_of
from streamcert.findings.shrink import Sighting
from streamcert.findings.triggers import triggers_of
from streamcert.result.fingerprint import name_of

# These are about how an item is sent, and so are no reason why its data should be wrong.
_OF_SHAPE = ("malformed", "framing", "protocol")
_OF_SENDING = ("index", "repeated")


def merged(causes: Iterable[Cause]) -> dict[tuple[str, str], list[Cause]]:
    """By suite and key, each list with its root first."""
    by_suite: dict[str, dict[Cause, Cause]] = {}
    for cause in sorted(causes, key=_plainness):
        roots = by_suite.setdefault(cause.suite, {})
        parent = next((each for each in roots if _follows(cause, each)), None)
        roots[cause] = roots[parent] if parent else cause
    groups: dict[tuple[str, str], list[Cause]] = {}
    for suite, roots in by_suite.items():
        keys = triggers_of(suite).keys([(cause.fingerprint, cause.example.run) for cause in roots])
        key_of = dict(zip(roots, keys, strict=True))
        for cause, root in roots.items():
            thrown = root.fingerprint.sort.topic if root.example.fault.origin else ""
            groups.setdefault((suite, f"{key_of[root]} {thrown}".strip()), []).append(cause)
    return groups


@lru_cache(maxsize=4096)
def _triggers(cause: Cause) -> frozenset[str]:
    return triggers_of(cause.suite).triggers(cause.fingerprint)


def _plainness(cause: Cause) -> tuple[object, ...]:
    fault = cause.example.fault
    return (
        not cause.is_simplest,
        len(_triggers(cause)),
        fault.is_sound,
        len(cause.fingerprint.traits),
        str(cause.fingerprint),
    )


def _follows(cause: Cause, other: Cause) -> bool:
    """Is it another symptom of a plainer cause?"""
    fault, its = cause.example.fault, other.example.fault
    ours, theirs = cause.fingerprint, other.fingerprint
    if fault.origin or its.origin:
        return fault.origin == its.origin
    if "case" in map(name_of, ours.traits):  # it has no trigger to go by
        return False
    if not cause.is_simplest:
        return ours.sort == theirs.sort
    if ours.sort != theirs.sort and not {fault.kind, its.kind}.isdisjoint(_OF_SHAPE):
        return False
    triggers = triggers_of(cause.suite)
    if not _triggers(other):
        if triggers.absorbs(theirs, ours):
            return True
    elif (
        _triggers(other) == _triggers(cause)
        or (
            triggers.effect(ours.sort) == triggers.effect(theirs.sort) and _triggers(other) < _triggers(cause)
        )
        or (
            ours.sort == theirs.sort and set(triggers.names(theirs.traits)) < set(triggers.names(ours.traits))
        )
    ):
        return True
    return (its.kind not in _OF_SENDING or fault.kind == its.kind) and _shows(cause.example, other)


def _shows(example: Sighting, cause: Cause) -> bool:
    """Does even the simplest input have that cause's difference too?"""
    others = (
        Sighting(example.verdict, fault) for fault in example.verdict.faults if fault is not example.fault
    )
    return any(cause.fingerprint.explains(symptom_of(each).fingerprint) for each in others)

"""Gathers the causes that are one bug.

One bug shows in several sorts of difference, on inputs that differ a little. Where that is unsure the causes
are shown as one, since a baseline still tells them apart.
"""

from collections.abc import Iterable

from streamcert.findings.causes import Cause, symptom_of
from streamcert.findings.shrink import Sighting
from streamcert.findings.triggers import triggers_of
from streamcert.result.fingerprint import name_of

_OF_SHAPE = ("malformed", "framing", "protocol")  # which neither follow from wrong data, nor lead to it
_OF_SENDING = ("index", "repeated")  # which may follow from it


def merged(causes: Iterable[Cause]) -> dict[tuple[str, str], list[Cause]]:
    """By suite and key, each list with its root first."""
    by_suite: dict[str, dict[Cause, Cause]] = {}
    for cause in sorted(causes, key=_plainness):
        roots = by_suite.setdefault(cause.suite, {})
        alike_first = sorted(roots, key=lambda each: _effect(each) != _effect(cause))
        parent = next((each for each in alike_first if _follows(cause, each)), None)
        roots[cause] = roots[parent] if parent else cause
    groups: dict[tuple[str, str], list[Cause]] = {}
    for suite, roots in by_suite.items():
        keys = triggers_of(suite).keys([(cause.fingerprint, cause.example.run) for cause in roots])
        key_of = dict(zip(roots, keys, strict=True))
        for cause, root in roots.items():
            thrown = root.fingerprint.sort.topic if root.example.fault.origin else ""
            groups.setdefault((suite, f"{key_of[root]} {thrown}".strip()), []).append(cause)
    return groups


def _triggers(cause: Cause) -> frozenset[str]:
    return triggers_of(cause.suite).triggers(cause.fingerprint)


def _effect(cause: Cause) -> str:
    return triggers_of(cause.suite).effect(cause.fingerprint.sort)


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
    return _shares_a_trigger(cause, other) or _never_comes_alone(cause, other)


def _shares_a_trigger(cause: Cause, other: Cause) -> bool:
    triggers, ours, theirs = triggers_of(cause.suite), cause.fingerprint, other.fingerprint
    if not _triggers(other):
        return triggers.absorbs(theirs, ours)
    is_of_one_effect = _effect(cause) == _effect(other)
    if _triggers(other) < _triggers(cause) and is_of_one_effect:
        return True
    if triggers.names(theirs.traits) == ["option"] and not is_of_one_effect:  # many bugs need one option
        return False
    is_of_one_class = set(triggers.names(theirs.traits)) < set(triggers.names(ours.traits))
    return _triggers(other) == _triggers(cause) or (is_of_one_class and ours.sort == theirs.sort)


def _never_comes_alone(cause: Cause, other: Cause) -> bool:
    """Has even its simplest input the other's difference by then? One that any input has says nothing."""
    verdict, fault = cause.example
    kind = other.example.fault.kind
    if (kind in _OF_SENDING and kind != fault.kind) or (_triggers(cause) and not _triggers(other)):
        return False
    dominating = triggers_of(cause.suite).dominating
    if dominating(_triggers(cause)) not in (None, dominating(_triggers(other))):
        return False
    before = [each for each in verdict.faults if each is not fault and (each.step or 0) <= (fault.step or 0)]
    return any(other.fingerprint.explains(symptom_of(Sighting(verdict, each)).fingerprint) for each in before)

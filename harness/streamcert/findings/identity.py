"""Gives each cause the id of its finding. Causes with one id are shown as one bug.

An id rests only on the cause's fault code and trigger. Where it takes experiments to tell the trigger, they
are the same whichever runs were selected.
"""

from collections.abc import Iterator

from streamcert.cases.case import Case
from streamcert.common.text import short_digest
from streamcert.findings.causes import Cause, Causes, symptom_of
from streamcert.findings.shrink import Sighting, simpler_inputs
from streamcert.findings.triggers import triggers_of
from streamcert.findings.triggers.base import LENGTH, sort_of
from streamcert.findings.triggers.sample import Sample
from streamcert.running.session import Verdict
from streamcert.suites.faults import Fault

_OF_SHAPE = ("malformed", "framing", "protocol")  # which neither follow from wrong data, nor lead to it
_OF_SENDING = ("index", "repeated")  # which may follow from it


def finding_id(suite: str, key: str) -> str:
    return short_digest(f"{suite} {key}", 6)


def identify(cause: Cause, causes: Causes) -> str:
    """This takes extra runs, the first time."""
    if not cause.finding:
        # A cause with the same effect is likelier to be the same bug than one that only comes with it.
        parents = _parents(cause, causes)
        parent = min(
            parents, key=lambda each: (_effect(each) != _effect(cause), _plainness(each)), default=None
        )
        cause.finding = identify(parent, causes) if parent else finding_id(cause.suite, _key(cause, causes))
    return cause.finding


def _key(cause: Cause, causes: Causes) -> str:
    triggers, fault, sort = triggers_of(cause.suite), cause.example.fault, cause.fingerprint.sort
    if _is_its_own_bug(cause):
        return f"{sort.kind} {sort.topic}"
    if triggers.is_shrunk and not cause.is_simplest:  # its traits are mostly no triggers
        return f"{sort.kind} {triggers.effect(sort)}, as found"
    if causes.shrinker.fails_for_its_length(cause.profile, cause.example):
        return LENGTH
    key = triggers.refined_key(cause.fingerprint, cause.example.sample, _Experiments(cause, causes))
    return f"{key} {sort.kind} {sort.topic}" if fault.kind == "crash" else key


class _Experiments:
    def __init__(self, cause: Cause, causes: Causes) -> None:
        self._cause, self._causes, self._effect = cause, causes, triggers_of(cause.suite).effect

    def faults(self, verdict: Verdict | None) -> list[Fault]:
        """Those that have the cause's effect."""
        wanted = self._effect(self._cause.fingerprint.sort)
        return [each for each in verdict.faults if self._effect(sort_of(each)) == wanted] if verdict else []

    def shows(self, sample: Sample) -> bool:
        cause = self._cause
        return bool(
            self.faults(self._causes.shrinker.verdict(cause.profile, cause.example.run, sample, True))
        )

    def cases(self) -> list[Case]:
        profile, shrinker, sorts = self._cause.profile, self._causes.shrinker, self._causes.as_written
        for case in profile.pool:
            if case not in sorts:
                is_run = not (shrinker.is_stopped or shrinker.has_hung or profile.lacks(case, None))
                verdict = shrinker.judge(profile.run(case, None)) if is_run else None
                sorts[case] = set(map(sort_of, verdict.faults if verdict else ()))
        wanted = self._effect(self._cause.fingerprint.sort)
        return [case for case in profile.pool if wanted in map(self._effect, sorts[case])]


def _is_its_own_bug(cause: Cause) -> bool:
    """True for a throw whose place is known, and for a fault of the reply as a whole, such as its framing."""
    fault = cause.example.fault
    return bool(fault.origin or (fault.code.former_topic and fault.kind != "crash"))


def _parents(cause: Cause, causes: Causes) -> Iterator[Cause]:
    """The plainer causes that this one is another symptom of, among those that its own trigger brings out."""
    triggers = triggers_of(cause.suite)
    if not (cause.is_simplest and triggers.is_shrunk) or _is_its_own_bug(cause):
        return
    example, experiments = cause.example, _Experiments(cause, causes)
    sightings = [Sighting(example.verdict, fault) for fault in example.verdict.faults]
    for sample in triggers.variants(example.sample):
        if verdict := causes.shrinker.verdict(cause.profile, example.run, sample):
            sightings += [Sighting(verdict, fault) for fault in verdict.faults]
    for sample in simpler_inputs(example):  # These lack the fault itself, but may have its effect.
        if verdict := causes.shrinker.verdict(cause.profile, example.run, sample):
            sightings += [Sighting(verdict, fault) for fault in experiments.faults(verdict)]
    for sighting in sightings:
        other = causes.of(cause.profile, symptom_of(sighting), sighting)
        if _plainness(other) < _plainness(cause) and _follows(cause, other):
            yield other


def _triggers(cause: Cause) -> frozenset[str]:
    return triggers_of(cause.suite).triggers(cause.fingerprint)


def _effect(cause: Cause) -> str:
    return triggers_of(cause.suite).effect(cause.fingerprint.sort)


def _plainness(cause: Cause) -> tuple[bool, int, bool, int, str]:
    fault = cause.example.fault
    return (
        not cause.is_simplest,
        len(_triggers(cause)),
        fault.is_sound,
        len(cause.fingerprint.traits),
        str(cause.fingerprint),
    )


def _follows(cause: Cause, other: Cause) -> bool:
    """True if the cause is another symptom of the plainer one."""
    kinds = {cause.example.fault.kind, other.example.fault.kind}
    if _is_its_own_bug(other) or (
        cause.fingerprint.sort != other.fingerprint.sort and kinds.intersection(_OF_SHAPE)
    ):
        return False
    return _shares_a_trigger(cause, other) or _never_comes_alone(cause, other)


def _shares_a_trigger(cause: Cause, other: Cause) -> bool:
    triggers, ours, theirs = triggers_of(cause.suite), cause.fingerprint, other.fingerprint
    if not _triggers(other):
        return triggers.absorbs(theirs, ours)
    is_of_one_effect = _effect(cause) == _effect(other)
    if _triggers(other) < _triggers(cause) and (
        is_of_one_effect or "option" not in triggers.names(ours.traits)
    ):
        return True
    if triggers.names(theirs.traits) == ["option"] and not is_of_one_effect:  # many bugs need one option
        return False
    is_of_one_class = set(triggers.names(theirs.traits)) < set(triggers.names(ours.traits))
    return _triggers(other) == _triggers(cause) or (is_of_one_class and ours.sort == theirs.sort)


def _never_comes_alone(cause: Cause, other: Cause) -> bool:
    """True if even its minimal input has the other's difference first. A cause with no trigger is ignored."""
    verdict, fault = cause.example
    kind = other.example.fault.kind
    if (kind in _OF_SENDING and kind != fault.kind) or (_triggers(cause) and not _triggers(other)):
        return False
    dominating = triggers_of(cause.suite).dominating
    if dominating(_triggers(cause)) not in (None, dominating(_triggers(other))):
        return False
    before = [each for each in verdict.faults if each is not fault and (each.step or 0) <= (fault.step or 0)]
    return any(other.fingerprint.explains(symptom_of(Sighting(verdict, each)).fingerprint) for each in before)

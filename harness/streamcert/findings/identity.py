"""Gives each cause the id of its finding. Causes with one id are shown as one bug.

An id depends only on the cause's fault code and trigger. If more runs are needed to find the trigger, they
are the same whichever cases were selected.
"""

from collections.abc import Iterator

from streamcert.cases.case import Case
from streamcert.common.text import short_digest
from streamcert.findings.causes import Cause, Causes, fingerprint_of
from streamcert.findings.shrink import simpler_inputs
from streamcert.judging.faults import Fault, Kind
from streamcert.running.judging import RunResult
from streamcert.shrinking.reducer import LENGTH, type_of
from streamcert.shrinking.sample import Sample

_OF_SHAPE = (
    Kind.MALFORMED,
    Kind.FRAMING,
    Kind.PROTOCOL,
)  # These neither cause wrong data nor follow from it.
_OF_SENDING = (Kind.INDEX, Kind.REPEATED)  # These may follow from wrong data.


def finding_id(suite: str, key: str) -> str:
    return short_digest(f"{suite} {key}", 6)


def identify(cause: Cause, causes: Causes) -> str:
    """Returns the id of a cause's finding. The first call makes more runs."""
    if not cause.finding:
        # A cause with the same effect is more likely to be the same bug than one that only appears with it.
        parents = _parents(cause, causes)
        parent = min(
            parents, key=lambda each: (_effect(each) != _effect(cause), _plainness(each)), default=None
        )
        cause.finding = identify(parent, causes) if parent else finding_id(cause.suite, _key(cause, causes))
    return cause.finding


def _key(cause: Cause, causes: Causes) -> str:
    reducer, fault, fault_type = cause.reducer, cause.example.fault, cause.fingerprint.fault_type
    if _is_its_own_bug(cause):
        return f"{fault_type.kind} {fault_type.subject}"
    # Most traits of an input that was not shrunk are not triggers.
    if reducer.is_shrunk and not cause.is_simplest:
        return f"{fault_type.kind} {reducer.effect(fault_type)}, as found"
    if causes.shrinker.fails_for_its_length(cause.profile, cause.example):
        return LENGTH
    key = reducer.refined_key(cause.fingerprint, cause.example.sample, _Experiments(cause, causes))
    return f"{key} {fault_type.kind} {fault_type.subject}" if fault.kind == Kind.CRASH else key


class _Experiments:
    def __init__(self, cause: Cause, causes: Causes) -> None:
        self._cause, self._causes, self._effect = cause, causes, cause.reducer.effect

    def faults(self, result: RunResult | None) -> list[Fault]:
        """Returns the faults that have the same effect as the cause."""
        wanted = self._effect(self._cause.fingerprint.fault_type)
        return [each for each in result.faults if self._effect(type_of(each)) == wanted] if result else []

    def shows(self, sample: Sample) -> bool:
        cause = self._cause
        return bool(
            self.faults(self._causes.shrinker.result_for(cause.profile, cause.example.run, sample, True))
        )

    def cases(self) -> list[Case]:
        profile, shrinker, fault_types = self._cause.profile, self._causes.shrinker, self._causes.as_written
        for case in profile.pool:
            if case not in fault_types:
                is_run = not (shrinker.is_stopped or shrinker.has_hung or profile.lacks(case, None))
                result = shrinker.judge(profile.run(case, None)) if is_run else None
                fault_types[case] = set(map(type_of, result.faults if result else ()))
        wanted = self._effect(self._cause.fingerprint.fault_type)
        return [case for case in profile.pool if wanted in map(self._effect, fault_types[case])]


def _is_its_own_bug(cause: Cause) -> bool:
    """True if the cause is never merged into another finding.

    Such a cause is an exception with a known origin, or a fault in the whole reply, such as bad framing.
    """
    fault = cause.example.fault
    return bool(fault.origin or (fault.code.former_subject and fault.kind != Kind.CRASH))


def _parents(cause: Cause, causes: Causes) -> Iterator[Cause]:
    """Yields the simpler causes of which this one is another symptom.

    It looks only at inputs made from its own example.
    """
    reducer = cause.reducer
    if not (cause.is_simplest and reducer.is_shrunk) or _is_its_own_bug(cause):
        return
    own, experiments = cause.example, _Experiments(cause, causes)
    examples = own.examples()
    for sample in reducer.variants(own.sample):
        if result := causes.shrinker.result_for(cause.profile, own.run, sample):
            examples += result.examples()
    for sample in simpler_inputs(own):  # These lack the fault itself, but may have its effect.
        if result := causes.shrinker.result_for(cause.profile, own.run, sample):
            examples += [result.example_of(fault) for fault in experiments.faults(result)]
    for example in examples:
        other = causes.of(cause.profile, example)
        if _plainness(other) < _plainness(cause) and _follows(cause, other):
            yield other


def _triggers(cause: Cause) -> frozenset[str]:
    return cause.reducer.triggers(cause.fingerprint)


def _effect(cause: Cause) -> str:
    return cause.reducer.effect(cause.fingerprint.fault_type)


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
        cause.fingerprint.fault_type != other.fingerprint.fault_type and kinds.intersection(_OF_SHAPE)
    ):
        return False
    return _shares_a_trigger(cause, other) or _never_comes_alone(cause, other)


def _shares_a_trigger(cause: Cause, other: Cause) -> bool:
    reducer, ours, theirs = cause.reducer, cause.fingerprint, other.fingerprint
    if not _triggers(other):
        return reducer.absorbs(theirs, ours)
    is_of_one_effect = _effect(cause) == _effect(other)
    if _triggers(other) < _triggers(cause) and (
        is_of_one_effect or "option" not in reducer.names(ours.traits)
    ):
        return True
    if reducer.names(theirs.traits) == ["option"] and not is_of_one_effect:  # many bugs need one option
        return False
    is_of_one_class = set(reducer.names(theirs.traits)) < set(reducer.names(ours.traits))
    return _triggers(other) == _triggers(cause) or (is_of_one_class and ours.fault_type == theirs.fault_type)


def _never_comes_alone(cause: Cause, other: Cause) -> bool:
    """True if even its minimal input has the other's difference first. A cause with no trigger is ignored."""
    result, fault = cause.example, cause.example.fault
    kind = other.example.fault.kind
    if (kind in _OF_SENDING and kind != fault.kind) or (_triggers(cause) and not _triggers(other)):
        return False
    dominating = cause.reducer.dominating
    if dominating(_triggers(cause)) not in (None, dominating(_triggers(other))):
        return False
    before = [each for each in result.faults if each is not fault and (each.step or 0) <= (fault.step or 0)]
    return any(other.fingerprint.explains(fingerprint_of(result.example_of(each))) for each in before)

"""Groups the symptoms in a tally into bugs."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from streamcert.cases.case import AS_WRITTEN
from streamcert.findings.causes import Cause, Causes
from streamcert.findings.confirming import Confirmer
from streamcert.findings.identity import finding_id, identify
from streamcert.findings.tally import Symptom, Tally
from streamcert.findings.titling import tested_title
from streamcert.judging.fingerprint import Fingerprint
from streamcert.judging.guarantees import GUARANTEES, broken_by
from streamcert.running.judging import RunResult
from streamcert.suites import suite_named

_OTHERS = 3


@dataclass(eq=False)
class Bug:
    suite: str
    id: str
    symptoms: list[Symptom] = field(default_factory=list)

    @property
    def causes(self) -> list[Cause]:
        return list(dict.fromkeys(symptom.cause for symptom in self.symptoms))

    @property
    def is_unstable(self) -> bool:
        return self.symptoms[0].cause.is_unstable

    def fingerprints(self, symptoms: Iterable[Symptom]) -> set[Fingerprint]:
        """Returns the fingerprints of some of its symptoms.

        An unstable bug does not depend on any trait of the input.
        """
        prints = {symptom.cause.fingerprint for symptom in symptoms}
        return (
            {Fingerprint(each.fault_type, frozenset({"unstable"})) for each in prints}
            if self.is_unstable
            else prints
        )

    def clause(self, example: RunResult) -> str:
        cases = {symptom.check.case for symptom in self.symptoms}
        return suite_named(self.suite).reducer.clause(example.fault, cases)


def example_order(cause: Cause) -> tuple[object, ...]:
    """A sort key for the cause that heads a finding: realistic first, then serious, then simple."""
    fault_type, traits = cause.fingerprint
    severity = list(GUARANTEES).index(broken_by(*fault_type)[0])
    triggers = cause.reducer.names(traits)
    return (
        not cause.earlier,
        "bare" in traits,
        severity,
        not cause.is_simplest,
        len(triggers),
        not cause.example.sample.text.isascii(),
        cause.example.run.size,
        str(cause.fingerprint),
    )


def shown_causes(symptoms: Iterable[Symptom]) -> list[Cause]:
    """Returns the cause that heads a finding, and a few that are unlike it. A report shows their examples."""
    causes = sorted(dict.fromkeys(symptom.cause for symptom in symptoms), key=example_order)
    if causes[0].is_unstable:
        return causes[:1]
    unlike = {cause.reducer.likeness(cause.fingerprint): cause for cause in reversed(causes)}
    return sorted(unlike.values(), key=example_order)[: 1 + _OTHERS]


def find_bugs(
    tally: Tally,
    causes: Causes,
    confirmer: Confirmer | None = None,
    cause_of: Callable[[Symptom], Cause] | None = None,
    reported: Callable[[Bug], Sequence[Symptom]] = lambda bug: bug.symptoms,
) -> list[Bug]:
    """Finds the bugs, and confirms the examples of the symptoms that will be `reported`.

    `cause_of` can supply a cause without a search.
    """
    symptoms = sorted(tally.symptoms, key=_search_order)
    for each in symptoms:
        each.cause = (
            cause_of(each) if cause_of else causes.of(each.check.profile, each.example, each.fingerprint)
        )
    for check, checked in tally.checked.items():
        if check.mode is None:
            first = checked.symptoms_in(checked.cuts[0])
            causes.as_written[check.case] = {symptom.fingerprint.fault_type for symptom in first}
    originals = {symptom.cause: symptom.example for symptom in reversed(symptoms)}
    while confirmer and not causes.shrinker.is_stopped:
        bugs = _grouped(
            [each for each in symptoms if each.cause.repeats or not each.cause.is_suspect], causes
        )
        shown = [cause for part in map(reported, bugs) if part for cause in shown_causes(part)]
        if unconfirmed := [cause for cause in shown if not cause.repeats]:
            for cause in unconfirmed:
                confirmer.confirm(cause, originals[cause])
        elif suspects := [cause for cause in originals if cause.is_suspect and not cause.repeats]:
            for cause in suspects:  # Only a run that really diverged is evidence of anything.
                cause.example, cause.is_simplest, cause.finding = originals[cause], False, ""
            confirmer.explain(suspects)
        elif not (any(cause.repeats == "no" for cause in originals) and confirmer.recheck()):
            break
    bugs = _grouped(symptoms, causes)
    for head in (shown_causes(part)[0] for part in map(reported, bugs) if part):
        head.title = head.title or tested_title(head, causes.shrinker)
    return bugs


def _search_order(symptom: Symptom) -> tuple[object, ...]:
    """Sorts short inputs first, so that their causes are already known when the long ones need explaining."""
    check, run = symptom.check, symptom.example.run
    # In a suite that is not shrunk, only the case as written can show that a cut is not the trigger.
    is_later = not check.profile.suite.reducer.is_shrunk and run.cut != AS_WRITTEN
    return is_later, run.size, check.key[:2], check.mode or "", str(symptom.fingerprint)


def _grouped(symptoms: Iterable[Symptom], causes: Causes) -> list[Bug]:
    bugs: dict[str, Bug] = {}
    for symptom in symptoms:
        cause = symptom.cause
        name = (
            finding_id(cause.suite, f"repeats {cause.repeats}")
            if cause.is_unstable
            else identify(cause, causes)
        )
        bugs.setdefault(name, Bug(cause.suite, name)).symptoms.append(symptom)
    return list(bugs.values())

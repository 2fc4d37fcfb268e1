"""The notes in a report. They do not affect the verdict."""

from collections.abc import Iterator, Mapping, Sequence

from streamcert.common.text import plural
from streamcert.findings.baseline_match import BaselineMatch
from streamcert.findings.finding import Tolerance
from streamcert.findings.shrink import Shrinker
from streamcert.findings.tally import Symptom, Tally
from streamcert.result.baseline import lock_path
from streamcert.result.report import Finding

_MOST_NAMED = 5
_Tolerances = Mapping[Symptom, Tolerance]


def notes_on(
    tally: Tally,
    shrinker: Shrinker,
    known: BaselineMatch | None,
    tolerances: _Tolerances,
    findings: Sequence[Finding],
) -> Iterator[str]:
    yield from shrinker.session.hello.notes
    if slow := tally.slow:
        case = max(slow, key=slow.__getitem__)
        yield (
            f"Slow: {plural(len(slow), 'case')} took longer than --timeout allows, and {case} took "
            f"{slow[case]:.1f} s. That is not a hang, since it answered. Raise --timeout to allow for it."
        )
    if shrinker.is_out_of_time:
        yield (
            "The search for causes ran out of time, so some examples are not shrunk, and their ids may "
            "differ on a faster machine. The verdict does not depend on that search."
        )
    if shrinker.is_stopped and any("repeats" not in finding for finding in findings):
        yield "The run stopped before every example was shrunk and confirmed in a fresh process."
    if known:
        yield from _on_the_baseline(tally, known, tolerances)


def _on_the_baseline(tally: Tally, known: BaselineMatch, tolerances: _Tolerances) -> Iterator[str]:
    if unknown_cases := known.unknown_cases():
        more = f", and {len(unknown_cases) - _MOST_NAMED} more" if len(unknown_cases) > _MOST_NAMED else ""
        yield f"The baseline names unknown cases: {', '.join(unknown_cases[:_MOST_NAMED])}{more}."
    if not known.baseline.lock:
        name = lock_path(known.baseline.path).name
        yield f"There is no {name}, so a known bug could spread unseen. --update-baseline writes it."
    yield from _on_the_lock(tally, known, tolerances)


def _on_the_lock(tally: Tally, known: BaselineMatch, tolerances: _Tolerances) -> Iterator[str]:
    if known.baseline.is_updated or not known.baseline.lock:
        return
    name = lock_path(known.baseline.path).name
    worse = unlocked = 0
    for checked in tally.checked.values():
        for symptoms in map(checked.symptoms_in, checked.differences):
            reasons = {tolerances[symptom] for symptom in symptoms}
            if symptoms.pop().is_locked:
                worse += None in reasons
            elif reasons != {"level"}:
                unlocked += 1
    if worse:
        yield f"{plural(worse, 'run')} had a difference that the baseline does not allow for that run."
    if improved := sum(checked.improved for checked in tally.checked.values()):
        runs_text = plural(improved, "run")
        yield (
            f"{runs_text} had fewer differences than {name} records. "
            "--update-baseline records the improvement."
        )
    if unlocked:
        yield (
            f"{plural(unlocked, 'diverging run')} could be matched only by fingerprint, since {name} lacks "
            "that case or cut. --update-baseline adds them."
        )

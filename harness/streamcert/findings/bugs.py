"""From the symptoms in a tally to bugs, each with its causes and all that shows it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from streamcert.cases.case import AS_WRITTEN
from streamcert.findings.causes import Cause, Causes, Symptom
from streamcert.findings.confirming import Confirmer
from streamcert.findings.identity import finding_id, identify
from streamcert.findings.shrink import Sighting
from streamcert.findings.tally import Tally
from streamcert.findings.titling import tested_title
from streamcert.findings.triggers import triggers_of
from streamcert.result.fingerprint import Fingerprint
from streamcert.running.plan import Check
from streamcert.suites.guarantees import GUARANTEES, broken_by

_OTHERS = 3


class Showing(NamedTuple):
    """One symptom in one check."""

    check: Check
    symptom: Symptom
    sighting: Sighting
    cause: Cause


CauseOf = Callable[[Check, Symptom, Sighting], Cause]


@dataclass(eq=False)
class Bug:
    suite: str
    id: str
    showings: list[Showing] = field(default_factory=list)

    @property
    def causes(self) -> list[Cause]:
        return list(dict.fromkeys(showing.cause for showing in self.showings))

    @property
    def is_unstable(self) -> bool:
        """True if its runs diverge by chance or from leaked state, and not for their input."""
        return self.showings[0].cause.repeats in ("after-another-run", "no")

    def fingerprints(self, showings: Iterable[Showing]) -> set[Fingerprint]:
        """Of some of its showings. No trait of the input brings on a bug that is unstable."""
        prints = {showing.cause.fingerprint for showing in showings}
        return (
            {Fingerprint(each.sort, frozenset({"unstable"})) for each in prints}
            if self.is_unstable
            else prints
        )

    def clause(self, example: Sighting) -> str:
        cases = {showing.check.case for showing in self.showings}
        return triggers_of(self.suite).clause(example.fault, cases)


def harm(cause: Cause) -> tuple[object, ...]:
    """Orders causes by how well they would head their finding: believable, then grave, then plain."""
    sort, traits = cause.fingerprint
    gravest = list(GUARANTEES).index(broken_by(*sort)[0])
    triggers = triggers_of(cause.suite).names(traits)
    return (
        not cause.earlier,
        "bare" in traits,
        gravest,
        not cause.is_simplest,
        len(triggers),
        not cause.example.sample.text.isascii(),
        cause.example.run.size,
        str(cause.fingerprint),
    )


def shown_causes(showings: Iterable[Showing]) -> list[Cause]:
    """The cause that heads a finding, and then a few unlike ones. A report shows their examples."""
    causes = sorted(dict.fromkeys(showing.cause for showing in showings), key=harm)
    if causes[0].repeats in ("after-another-run", "no"):
        return causes[:1]
    unlike = {triggers_of(cause.suite).likeness(cause.fingerprint): cause for cause in reversed(causes)}
    return sorted(unlike.values(), key=harm)[: 1 + _OTHERS]


def find_bugs(
    tally: Tally,
    causes: Causes,
    confirmer: Confirmer | None = None,
    cause_of: CauseOf | None = None,
    reported: Callable[[Bug], Sequence[Showing]] = lambda bug: bug.showings,
) -> list[Bug]:
    """Confirms the examples of what is `reported` of each bug. `cause_of` may spare a search."""
    showings = _showings(tally, cause_of or (lambda check, *seen: causes.of(check.profile, *seen)))
    for check, checked in tally.checked.items():
        if check.mode is None:
            first = checked.differences.get(checked.cuts[0], {})
            causes.as_written[check.case] = {symptom.fingerprint.sort for symptom in first.values()}
    originals = {showing.cause: showing.sighting for showing in reversed(showings)}
    while confirmer and not causes.shrinker.is_stopped:
        bugs = _grouped(
            [each for each in showings if each.cause.repeats or not each.cause.is_suspect], causes
        )
        shown = [cause for part in map(reported, bugs) if part for cause in shown_causes(part)]
        if unconfirmed := [cause for cause in shown if not cause.repeats]:
            for cause in unconfirmed:
                confirmer.confirm(cause, originals[cause])
        elif suspects := [cause for cause in originals if cause.is_suspect and not cause.repeats]:
            for cause in suspects:  # Only a run that really diverged is evidence of anything.
                cause.example, cause.is_simplest, cause.finding = originals[cause], False, ""
            confirmer.explain(suspects)
        elif not (any(cause.repeats == "no" for cause in originals) and confirmer.doubt()):
            break
    bugs = _grouped(showings, causes)
    for head in (shown_causes(part)[0] for part in map(reported, bugs) if part):
        head.title = head.title or tested_title(head, causes.shrinker)
    return bugs


def _showings(tally: Tally, cause_of: CauseOf) -> list[Showing]:
    """Short inputs go first, so that their causes are at hand to explain the long ones."""

    def order(seen: tuple[Check, Symptom, Sighting]) -> tuple[object, ...]:
        check, symptom, sighting = seen
        # Where nothing is shrunk, only the case as written can show that a cut is not the trigger.
        is_later = not triggers_of(symptom.suite).is_shrunk and sighting.run.cut != AS_WRITTEN
        return is_later, sighting.run.size, check.key[:2], check.mode or "", str(symptom.fingerprint)

    every = ((check, *seen) for check, checked in tally.checked.items() for seen in checked.sightings.items())
    return [Showing(*seen, cause_of(*seen)) for seen in sorted(every, key=order)]


def _grouped(showings: Iterable[Showing], causes: Causes) -> list[Bug]:
    bugs: dict[str, Bug] = {}
    for showing in showings:
        cause = showing.cause
        is_unstable = cause.repeats in ("after-another-run", "no")
        name = finding_id(cause.suite, f"repeats {cause.repeats}") if is_unstable else identify(cause, causes)
        bugs.setdefault(name, Bug(cause.suite, name)).showings.append(showing)
    return list(bugs.values())

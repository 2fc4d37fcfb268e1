"""From the symptoms in a tally to bugs, each with its causes and all that shows it."""

import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from streamcert.findings.causes import Cause, Causes, Symptom
from streamcert.findings.merging import merged
from streamcert.findings.shrink import Sighting
from streamcert.findings.tally import Tally
from streamcert.findings.triggers import triggers_of
from streamcert.running.plan import Check
from streamcert.suites.guarantees import GUARANTEES, broken_by


class Showing(NamedTuple):
    """One symptom in one check."""

    check: Check
    symptom: Symptom
    sighting: Sighting
    cause: Cause


@dataclass(eq=False)
class Bug:
    suite: str
    key: str
    causes: list[Cause]
    showings: list[Showing] = field(default_factory=list)

    @cached_property
    def id(self) -> str:
        return hashlib.sha256(f"{self.suite} {self.key}".encode(errors="replace")).hexdigest()[:6]

    def clause(self, example: Sighting) -> str:
        cases = {showing.check.case for showing in self.showings}
        return triggers_of(self.suite).clause(example.fault, cases)


def harm(cause: Cause) -> tuple[object, ...]:
    """Orders causes by how well they would head their finding: believable, then grave, then plain."""
    sort, traits = cause.fingerprint
    gravest = list(GUARANTEES).index(broken_by(*sort)[0])
    triggers = triggers_of(cause.suite).names(traits)
    return (
        "bare" in traits,
        gravest,
        not cause.is_simplest,
        len(triggers),
        not cause.example.sample.text.isascii(),
        cause.example.run.size,
        str(cause.fingerprint),
    )


def title_of(cause: Cause) -> str:
    """A fault that the suite has no words for is told in its own."""
    run, fault = cause.example.run, cause.example.fault
    is_the_transports = not fault.topic and fault.kind not in ("crash", "hang")
    title = "" if is_the_transports else triggers_of(cause.suite).title(run, fault, cause.fingerprint.traits)
    return title or f"it {fault.message.partition(':')[0].partition('. ')[0][:100]}"


def find_bugs(tally: Tally, causes: Causes) -> list[Bug]:
    """Short inputs go first, so that their causes are at hand to explain the long ones."""
    sightings = [
        (check, symptom, sighting)
        for check, checked in tally.checked.items()
        for symptom, sighting in checked.sightings.items()
    ]
    sightings.sort(
        key=lambda each: (each[2].run.size, each[0].key[:2], each[0].mode or "", str(each[1].fingerprint))
    )
    showings = [
        Showing(check, symptom, sighting, causes.of(check.profile, symptom, sighting))
        for check, symptom, sighting in sightings
    ]
    groups = merged(dict.fromkeys(showing.cause for showing in showings))
    bugs = [Bug(suite, key, members) for (suite, key), members in groups.items()]
    by_cause = {cause: bug for bug in bugs for cause in bug.causes}
    for showing in showings:
        by_cause[showing.cause].showings.append(showing)
    return bugs

"""Counts verdicts as they come, and keeps the shortest run of each symptom."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from streamcert.cases.case import AS_WRITTEN
from streamcert.findings.causes import Symptom, symptom_of
from streamcert.findings.divergence import bounded
from streamcert.findings.shrink import Sighting
from streamcert.running.plan import Check
from streamcert.running.session import Verdict
from streamcert.suites.guarantees import GUARANTEES, put_to_the_test
from streamcert.suites.values import refuses


class Failure(NamedTuple):
    """What some runs of a check had wrong."""

    symptoms: frozenset[Symptom]
    kind: str  # of the one fault that says most, which is all that a baseline in format 1 knows of
    as_written: bool


@dataclass
class Checked:
    """All that is kept of one check's runs."""

    done: int = 0
    failures: dict[Failure, int] = field(default_factory=dict)  # how many runs had each
    sightings: dict[Symptom, Sighting] = field(default_factory=dict)


@dataclass
class Tally:
    checked: dict[Check, Checked] = field(default_factory=dict)
    warnings: set[str] = field(default_factory=set)
    tested: set[str] = field(default_factory=set)  # guarantees
    invalid_texts: Counter[bool] = field(
        default_factory=Counter
    )  # of a plain parser, by whether it refused them
    slow: dict[str, float] = field(
        default_factory=dict
    )  # cases that took longer than the timeout, in seconds
    timed: bool = True

    def add(self, check: Check, verdict: Verdict) -> None:
        run, reply = verdict.run, verdict.reply
        checked = self.checked.get(check) or self.checked.setdefault(check, Checked())
        checked.done += 1
        if run.cut == AS_WRITTEN:
            self._note(check, verdict)
        if run.cut in (AS_WRITTEN, "by character") and len(self.tested) < len(GUARANTEES):
            self.tested |= put_to_the_test(run, verdict.expected, reply)
        if reply.timing != "steps" and not reply.fault and any(reply.steps):
            self.timed = False
        if reply.slow:
            self.slow[run.case.id] = max(reply.slow, self.slow.get(run.case.id, 0))
        if verdict.faults and (fault := verdict.fault):
            found: dict[Symptom, Sighting] = {}
            for sighting in bounded(verdict):
                found.setdefault(symptom_of(sighting), sighting)
            failure = Failure(frozenset(found), fault.kind, run.cut == AS_WRITTEN)
            checked.failures[failure] = checked.failures.get(failure, 0) + 1
            for symptom, sighting in found.items():
                if symptom not in checked.sightings or run.size < checked.sightings[symptom].run.size:
                    checked.sightings[symptom] = sighting

    def merge(self, other: "Tally") -> None:
        """Adds the tally of other checks."""
        self.checked |= other.checked
        self.warnings |= other.warnings
        self.tested |= other.tested
        self.invalid_texts += other.invalid_texts
        self.slow |= other.slow
        self.timed &= other.timed

    def _note(self, check: Check, verdict: Verdict) -> None:
        run, reply, suite = verdict.run, verdict.reply, check.profile.suite
        self.warnings.update(reply.warnings)
        if not verdict.faults:
            self.warnings.update(suite.warnings(run, reply.steps))
        if run.suite == "values" and "strict" in suite.needs(check.case):
            self.invalid_texts[not reply.fault and refuses(run, reply.steps)] += 1

"""Counts verdicts as they come, and keeps the shortest run of each symptom."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from streamcert.cases.case import AS_WRITTEN
from streamcert.findings.causes import Symptom, symptom_of
from streamcert.findings.divergence import bounded
from streamcert.findings.shrink import Sighting
from streamcert.result.lock import NO_DIFFERENCES, Lock, Record, cut_digest, difference_digests
from streamcert.running.plan import Check
from streamcert.running.session import Verdict
from streamcert.suites.guarantees import GUARANTEES, put_to_the_test
from streamcert.suites.values import refuses


class Failure(NamedTuple):
    """What some runs of a check had wrong."""

    symptoms: frozenset[Symptom]
    kind: str  # of the one fault that says most, which is all that a baseline in format 1 knows of


@dataclass
class Checked:
    """All that is kept of one check's runs."""

    cuts: list[str] = field(default_factory=list)  # the digest of each run that was made
    failures: dict[Failure, int] = field(default_factory=dict)  # how many runs had each
    sightings: dict[Symptom, Sighting] = field(default_factory=dict)
    differences: dict[str, dict[str, Symptom]] = field(default_factory=dict)  # by cut, and then by digest
    limits: set[str] = field(default_factory=set)  # as in `lock.LIMITS`
    improved: int = 0  # runs that have lost differences since the lock was written, and gained none

    @property
    def done(self) -> int:
        return len(self.cuts)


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
        checked.cuts.append(cut := cut_digest(run.chunks))
        if run.cut == AS_WRITTEN:
            self._note(check, verdict)
            checked.limits |= check.profile.suite.limits(verdict.expected, reply.steps)
        if run.cut in (AS_WRITTEN, "by character") and len(self.tested) < len(GUARANTEES):
            self.tested |= put_to_the_test(run, verdict.expected, reply, verdict.faults)
        if reply.timing != "steps" and reply.has_all_items and any(reply.steps):
            self.timed = False
            checked.limits.add("untimed")
        if not reply.has_end:
            checked.limits.add("no-end")
        if reply.slow:
            self.slow[run.case.id] = max(reply.slow, self.slow.get(run.case.id, 0))
        if verdict.faults:
            self._add_faults(check, cut, verdict)
        if check.locked and (change := check.locked.compare(cut, checked.differences.get(cut, ()))):
            checked.improved += bool(change.gone and not change.new)

    def _add_faults(self, check: Check, cut: str, verdict: Verdict) -> None:
        checked, found = self.checked[check], dict[Symptom, Sighting]()
        differences = checked.differences[cut] = {}
        for sighting, digests in zip(bounded(verdict), difference_digests(verdict.faults), strict=True):
            symptom = symptom_of(sighting)
            if check.locked and (change := check.locked.compare(cut, digests)):
                entry = None if change.new else check.locked.runs[cut][digests[0]]
                symptom = symptom._replace(is_locked=True, entry=entry)
            found.setdefault(symptom, sighting)
            differences.update(dict.fromkeys(digests, symptom))
        assert verdict.fault
        failure = Failure(frozenset(found), verdict.fault.kind)
        checked.failures[failure] = checked.failures.get(failure, 0) + 1
        for symptom, sighting in found.items():
            if symptom not in checked.sightings or verdict.run.size < checked.sightings[symptom].run.size:
                checked.sightings[symptom] = sighting

    def as_lock(self, finding_of: Callable[[Check, Symptom], str | None]) -> Lock:
        """Of the runs that were made. A difference is left out if it has no finding."""
        records = {}
        for check, checked in self.checked.items():
            runs: dict[str, Mapping[str, str]] = dict.fromkeys(checked.cuts, NO_DIFFERENCES)
            for cut, differences in checked.differences.items():
                runs[cut] = {
                    each: name for each, its in differences.items() if (name := finding_of(check, its))
                }
            records[check.key] = Record(check.content, runs, frozenset(checked.limits))
        return Lock(records)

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
            self.invalid_texts[reply.has_all_items and refuses(run, reply.steps)] += 1

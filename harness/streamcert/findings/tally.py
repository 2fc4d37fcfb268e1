"""Counts results as they come, and keeps the shortest run of each symptom."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from streamcert.cases.case import AS_WRITTEN
from streamcert.findings.causes import Cause, fingerprint_of
from streamcert.findings.divergence import bounded
from streamcert.judging.faults import Kind
from streamcert.judging.fingerprint import Fingerprint
from streamcert.judging.guarantees import GUARANTEES
from streamcert.result.lock import NO_DIFFERENCES, Lock, LockedCheck, cut_digest, difference_digests
from streamcert.running.judging import RunResult
from streamcert.running.plan import Check


@dataclass(eq=False)
class Symptom:
    """The faults in one check that look alike. The shortest run with one of them is their example."""

    check: Check
    fingerprint: Fingerprint
    example: RunResult
    is_locked: bool  # The lock file has its runs.
    entry: str | None  # The id under which the lock file has all its differences, if it has them.
    cuts: set[str] = field(default_factory=set)  # the runs that have it
    cause: Cause = field(init=False, repr=False)  # `find_bugs` sets it.


@dataclass
class Checked:
    """All that is kept of one check's runs."""

    cuts: list[str] = field(default_factory=list)  # the digest of each run that was made
    symptoms: dict[object, Symptom] = field(default_factory=dict)
    differences: dict[str, dict[str, Symptom]] = field(default_factory=dict)  # by cut, and then by digest
    worst_kinds: dict[str, Kind] = field(default_factory=dict)  # by cut; format 1 baselines list only these

    limits: set[str] = field(default_factory=set)  # as in `lock.LIMITS`
    improved: int = 0  # runs that have lost differences since the lock was written, and gained none

    @property
    def done(self) -> int:
        return len(self.cuts)

    def symptoms_in(self, cut: str) -> set[Symptom]:
        return set(self.differences.get(cut, {}).values())


@dataclass
class Tally:
    checked: dict[Check, Checked] = field(default_factory=dict)
    warnings: set[str] = field(default_factory=set)
    tested: set[str] = field(default_factory=set)  # guarantees
    invalid_texts: Counter[bool] = field(default_factory=Counter)  # by whether they were rejected
    slow: dict[str, float] = field(default_factory=dict)  # seconds, for cases that passed the timeout
    timed: bool = True

    def add(self, check: Check, result: RunResult) -> None:
        run, reply = result.run, result.reply
        checked = self.checked.get(check) or self.checked.setdefault(check, Checked())
        checked.cuts.append(cut := cut_digest(run.chunks))
        if run.cut == AS_WRITTEN:
            self._note(check, result)
            checked.limits |= check.profile.suite.limits(result.expected, reply.steps)
        if run.cut in (AS_WRITTEN, "by character") and len(self.tested) < len(GUARANTEES):
            self.tested |= _tested_by(check, result)
        if reply.timing != "steps" and reply.has_all_items and any(reply.steps):
            self.timed = False
            checked.limits.add("untimed")
        if not reply.has_end:
            checked.limits.add("no-end")
        if reply.slow:
            self.slow[run.case.id] = max(reply.slow, self.slow.get(run.case.id, 0))
        if result.faults:
            self._add_faults(check, cut, result)
        if check.locked and (change := check.locked.compare(cut, checked.differences.get(cut, ()))):
            checked.improved += bool(change.gone and not change.new)

    def _add_faults(self, check: Check, cut: str, result: RunResult) -> None:
        checked = self.checked[check]
        checked.differences[cut], checked.worst_kinds[cut] = {}, result.fault.kind
        for example, digests in zip(bounded(result), difference_digests(result.faults), strict=True):
            change = check.locked.compare(cut, digests) if check.locked else None
            entry = check.locked.runs[cut][digests[0]] if check.locked and change and not change.new else None
            key = fingerprint_of(example), example.fault.start, bool(change), entry
            if key not in checked.symptoms:
                checked.symptoms[key] = Symptom(check, key[0], example, bool(change), entry)
            symptom = checked.symptoms[key]
            if symptom.example.run is not example.run and example.run.size < symptom.example.run.size:
                symptom.example = example
            symptom.cuts.add(cut)
            checked.differences[cut].update(dict.fromkeys(digests, symptom))

    @property
    def symptoms(self) -> list[Symptom]:
        return [symptom for checked in self.checked.values() for symptom in checked.symptoms.values()]

    @property
    def runs(self) -> int:
        return sum(checked.done for checked in self.checked.values())

    def as_lock(self, finding_of: Callable[[Symptom], str | None]) -> Lock:
        """Returns the lock for the runs that were made. A difference that has no finding is left out."""
        records = {}
        for check, checked in self.checked.items():
            runs: dict[str, Mapping[str, str]] = dict.fromkeys(checked.cuts, NO_DIFFERENCES)
            for cut, differences in checked.differences.items():
                runs[cut] = {each: name for each, its in differences.items() if (name := finding_of(its))}
            records[check.key] = LockedCheck(check.content, runs, frozenset(checked.limits))
        return Lock(records)

    def merge(self, other: "Tally") -> None:
        """Adds the tally of other checks."""
        self.checked |= other.checked
        self.warnings |= other.warnings
        self.tested |= other.tested
        self.invalid_texts += other.invalid_texts
        self.slow |= other.slow
        self.timed &= other.timed

    def _note(self, check: Check, result: RunResult) -> None:
        run, reply, suite = result.run, result.reply, check.profile.suite
        self.warnings.update(reply.warnings)
        if not result.faults:
            self.warnings.update(suite.warnings(run, reply.steps))
        if (is_rejected := suite.rejects(run, reply)) is not None:
            self.invalid_texts[is_rejected] += 1


def _tested_by(check: Check, result: RunResult) -> set[str]:
    """Returns the guarantees that a run could have broken."""
    if not result.reply.has_all_items:
        return {"survives"}
    if any(fault.hides_others for fault in result.faults):
        return {"survives", "well-formed"}
    return {
        "survives",
        "well-formed",
        *check.profile.suite.tested_guarantees(result.run, result.expected, result.reply),
    }

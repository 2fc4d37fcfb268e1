"""What became of each finding between two results, if either has no lock to compare them exactly."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from streamcert.cases.case import AS_WRITTEN, LENIENT
from streamcert.judging.faults import SOUND_KINDS
from streamcert.judging.fingerprint import Fingerprint, unpacked
from streamcert.judging.guarantees import GUARANTEES
from streamcert.reports.change_kinds import REGRESSIONS, ChangeKind, FindingChange, are_alike
from streamcert.result.lock import CheckKey
from streamcert.result.report import (
    Divergence,
    Finding,
    Result,
    by_finding,
    check_key,
    every_divergence,
    finding_key,
    runs_done,
)


@dataclass
class _ReportedBug:
    finding: Finding
    divergences: list[Divergence]
    prints: list[Fingerprint]


class _Surplus(NamedTuple):
    """What a finding has in one result, but not in the other."""

    is_known: bool
    shared: list[Divergence]  # in runs that both made
    guarantees: tuple[str, ...]


class _UnlockedSide:
    def __init__(self, result: Result) -> None:
        self.result, groups = result, by_finding(result)
        self.bugs = [
            _ReportedBug(each, groups.get(finding_key(each), []), unpacked(each.get("fingerprints", ())))
            for each in result["findings"]
        ]
        self.checks = {check_key(check): check for check in result["checks"]}
        self.kinds: dict[CheckKey, Counter[str]] = {}  # runs
        for each in every_divergence(result):
            self.kinds.setdefault(check_key(each), Counter())[each["kind"]] += each["runs"]

    def would_show(self, divergence: Divergence, source: "_UnlockedSide") -> bool:
        """True if this result made the run that diverged in `source`, and judged it as strictly."""
        result, key = self.result, check_key(divergence)
        check, theirs = self.checks.get(key), source.checks.get(key)
        if not check or (divergence["timed"] and not result["covers"]["timing"]):
            return False
        if not runs_done(check):
            # A lenient parser is tried once on each invalid text, and only a failure counts as a run.
            is_tried = check.get("skip") == LENIENT and not result["verdict"]["unfinished"]
            return is_tried and "strict" not in source.result["covers"]["features"]
        is_every_run = theirs is not None and 0 < runs_done(theirs) <= divergence["runs"]
        if divergence["cut"] == AS_WRITTEN or is_every_run:
            return True
        if check["skipped"] or "quick" in result["verdict"]["caveats"]:
            return False
        return _recutting(result) == _recutting(source.result)

    def passes(self, key: CheckKey) -> bool:
        return key not in self.kinds and self.checks[key]["passed"] > 0

    def has(self, divergence: Divergence, source: "_UnlockedSide") -> bool:
        """True if this result has the divergence.

        Format 1 kept only a run's worst fault, so across formats any equally serious fault counts.
        """
        if self.result["format"] == source.result["format"]:
            return divergence["kind"] in self.kinds.get(check_key(divergence), ())
        return self.fails_as_severely(divergence)

    def fails_as_severely(self, divergence: Divergence) -> bool:
        kinds = set(self.kinds.get(check_key(divergence), ()))
        return bool(kinds if divergence["kind"] in SOUND_KINDS else kinds - SOUND_KINDS)

    def cuts_alike(self, key: CheckKey, other: "_UnlockedSide") -> bool:
        ours, theirs = self.checks.get(key), other.checks.get(key)
        if not ours or not theirs or _recutting(self.result) != _recutting(other.result):
            return False
        return runs_done(ours) == runs_done(theirs)

    def closest(self, bug: _ReportedBug) -> list[_ReportedBug]:
        """The finding with its id, or else those that share a fingerprint with it."""
        related = [each for each in self.bugs if are_alike(bug.finding, each.finding)]
        return [each for each in related if finding_key(each.finding) == finding_key(bug.finding)] or related

    def has_more_runs(self, bug: _ReportedBug, other: "_UnlockedSide") -> bool:
        """True if the bug shows in more of the shared runs here than in the other result."""

        def runs(bugs: list[_ReportedBug]) -> int:
            divergences = (each for one in bugs for each in one.divergences)
            return sum(each["runs"] for each in divergences if self.cuts_alike(check_key(each), other))

        return bool(related := other.closest(bug)) and runs([bug]) > runs(related)

    def rarer(self, bug: _ReportedBug, other: "_UnlockedSide") -> list[Divergence]:
        """Returns the bug's divergences that the other result has in fewer of the same runs."""
        if self.result["format"] != other.result["format"] or not self.has_more_runs(bug, other):
            return []
        return [
            each
            for each in bug.divergences
            if self.cuts_alike(key := check_key(each), other)
            and other.would_show(each, self)
            and other.kinds.get(key, Counter())[each["kind"]] < self.kinds[key][each["kind"]]
        ]

    def is_milder(self, bug: _ReportedBug, gained: list[Divergence], old: "_UnlockedSide") -> bool:
        """True if the bug was partly fixed.

        What remains may have a new symptom, as when a wrong view now follows a right one.
        """
        related = old.closest(bug)
        if _highest_severity([bug]) < _highest_severity(related) or not all(
            map(old.fails_as_severely, gained)
        ):
            return False
        return any(old.has_more_runs(each, self) for each in related)

    def surplus(
        self, bug: _ReportedBug, other: "_UnlockedSide", trusts_fingerprints: bool = True
    ) -> _Surplus:
        """Returns what this bug has that the other result could have shown but did not.

        With `trusts_fingerprints`, it is enough that the other result lacks the fingerprint.
        """
        shared = [each for each in bug.divergences if other.would_show(each, self)]
        fresh = [each for each in shared if not other.has(each, self)]
        if 1 in (self.result["format"], other.result["format"]):
            is_named = any(finding_key(each.finding) == finding_key(bug.finding) for each in other.bugs)
            return _Surplus(is_named or any(other.has(each, self) for each in bug.divergences), fresh, ())
        if not (related := [each for each in other.bugs if are_alike(bug.finding, each.finding)]):
            return _Surplus(False, shared, ())
        known = [each for relative in related for each in relative.prints]
        kinds = {
            ours.fault_type.kind for ours in bug.prints if not any(_explains(each, ours) for each in known)
        }
        # A fingerprint does not say which runs it came from. Its kind does, unless some are not shared.
        suspects = [each for each in bug.divergences if each["kind"] in kinds]
        gained = [each for each in fresh if each["kind"] in kinds]
        if trusts_fingerprints and not gained and all(other.would_show(each, self) for each in suspects):
            gained = suspects
        spread = [each for each in fresh if other.passes(check_key(each))]
        broken = {name for relative in related for name in relative.finding.get("guarantees", ())}
        return _Surplus(
            True, gained or spread, tuple(n for n in bug.finding.get("guarantees", ()) if n not in broken)
        )


def _explains(one: Fingerprint, other: Fingerprint) -> bool:
    """Like `Fingerprint.explains`, but either fingerprint may come from a release that named the type of
    fault differently.
    """
    return one.explains(
        other._replace(fault_type=one.fault_type) if other.fault_type.covers(one.fault_type) else other
    )


def _highest_severity(bugs: list[_ReportedBug]) -> int:
    broken = {name for bug in bugs for name in bug.finding.get("guarantees", ())}
    return min(map(list(GUARANTEES).index, broken), default=0)


def _recutting(result: Result) -> tuple[int, bool]:
    """Returns the settings that decide how a case is cut."""
    return result["seed"], "bytes" in result["covers"]["features"]


def estimated_changes(old: Result, new: Result) -> list[FindingChange]:
    """Returns a change for each finding of the new result, and for each old finding that is wholly or partly
    gone.
    """
    before, after = _UnlockedSide(old), _UnlockedSide(new)
    found: dict[str, FindingChange] = {}
    for bug in after.bugs:
        is_known, shared, guarantees = after.surplus(bug, before)
        kind: ChangeKind = "unchanged"
        if shared and is_known and after.is_milder(bug, shared, before):
            kind = "milder"
        elif shared:
            kind = "changed" if is_known else "new"
        elif guarantees or not is_known:
            kind = "newly seen"
        evidence = shared or (bug.divergences if kind == "newly seen" else [])
        found[finding_key(bug.finding)] = FindingChange(kind, bug.finding, evidence, guarantees)
    regressed = {
        check_key(each) for one in found.values() if one.kind in REGRESSIONS for each in one.evidence
    }
    gone = []
    # Another release may shrink the same runs to fewer fingerprints, which is no fix.
    is_one_release = old["suite_version"] == new["suite_version"]
    for bug in before.bugs:
        is_known, shared, guarantees = before.surplus(bug, after, is_one_release)
        shared = shared or (before.rarer(bug, after) if is_known else [])
        if shared and regressed.issuperset(map(check_key, shared)):
            gone += [] if is_known else [FindingChange("hidden", bug.finding, shared)]
        elif shared:
            gone.append(
                FindingChange("partly fixed" if is_known else "fixed", bug.finding, shared, guarantees)
            )
            if (same := found.get(finding_key(bug.finding))) and same.kind == "unchanged":
                del found[finding_key(bug.finding)]
        elif not is_known:
            gone.append(FindingChange("not run again", bug.finding, bug.divergences))
    return [*found.values(), *gone]

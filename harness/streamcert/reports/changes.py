"""What became of each finding between two results. It is the baseline's comparison, run by run."""

from collections import defaultdict
from collections.abc import Iterator

from streamcert.cases.chunks import from_wire
from streamcert.reports.change_kinds import REGRESSIONS, ChangeKind, FindingChange, are_alike
from streamcert.reports.estimated_changes import estimated_changes
from streamcert.result.agreement import lock_disagreements
from streamcert.result.lock import CheckKey, Lock, cut_digest
from streamcert.result.report import Divergence, Finding, Result, by_finding, check_key


class _Side:
    """The findings of one result, with the checks in which each has a difference that the other result
    lacks.
    """

    def __init__(self, result: Result, own: Lock, other: Lock) -> None:
        self.findings, self._divergences = result["findings"], by_finding(result)
        self._own: dict[str, set[CheckKey]] = defaultdict(set)  # in runs that both made
        self._cuts: set[tuple[str, CheckKey, str]] = set()  # and the runs themselves, for each finding
        self.unshared: dict[str, set[CheckKey]] = defaultdict(set)  # in runs that only this side made
        self.in_other_cases: set[str] = set()  # the findings in a case or mode that the other side lacks
        self.lasting: set[str] = set()  # the findings with a difference that both have
        for key, record in own.records.items():
            theirs = other.find(key, record.content)
            self.in_other_cases |= set() if theirs else record.findings()
            for cut in filter(record.runs.get, record.runs):
                differences = record.runs[cut]
                change = theirs.compare(cut, differences) if theirs else None
                is_hidden = theirs and theirs.limits - record.limits
                for difference, finding in differences.items():
                    if change and difference not in change.new:
                        self.lasting.add(finding)
                    else:
                        (self._own if change and not is_hidden else self.unshared)[finding].add(key)
                        self._cuts.add((finding, key, cut))

    def evidence(self, finding: Finding, is_shared: bool = True) -> list[Divergence]:
        keys = (self._own if is_shared else self.unshared)[finding["id"]]
        return [each for each in self._divergences.get(finding["id"], ()) if check_key(each) in keys]

    def change(
        self, kind: ChangeKind, finding: Finding, evidence: list[Divergence], guarantees: tuple[str, ...] = ()
    ) -> FindingChange:
        runs = ((finding["id"], check_key(each), cut_digest(from_wire(each["chunks"]))) for each in evidence)
        examples = [each for each, run in zip(evidence, runs, strict=True) if run in self._cuts]
        return FindingChange(kind, finding, evidence, guarantees, examples)

    def like(self, finding: Finding) -> list[Finding]:
        return [each for each in self.findings if are_alike(finding, each)]


def is_exact(result: Result) -> bool:
    """False for a report from before there were locks, and for one that was edited."""
    return result["format"] > 1 and "lock" in result and not any(lock_disagreements(result))


def changes(old: Result, new: Result) -> list[FindingChange]:
    """Returns a change for each finding of the new result, and for each old finding that is wholly or partly
    gone.
    """
    if not (is_exact(old) and is_exact(new)):
        return estimated_changes(old, new)
    then, now = Lock.read(old["lock"], "lock"), Lock.read(new["lock"], "lock")
    before, after = _Side(old, then, now), _Side(new, now, then)
    present = [_of_a_new_finding(finding, after, before) for finding in after.findings]
    gone = list(_of_old_findings(before, after, present))
    improved = {each.finding["id"] for each in gone}
    return [each for each in present if each.kind != "unchanged" or each.finding["id"] not in improved] + gone


def _further_guarantees(finding: Finding, alike: list[Finding]) -> tuple[str, ...]:
    broken = {name for each in alike for name in each["guarantees"]}
    return tuple(name for name in finding["guarantees"] if name not in broken) if alike else ()


def _is_unstable(finding: Finding, alike: list[Finding]) -> bool:
    """True if both results have the finding, and the runs that it affects depend on their order or on
    chance.
    """
    return finding.get("repeats", "alone") != "alone" and any(each["id"] == finding["id"] for each in alike)


def _of_a_new_finding(finding: Finding, after: _Side, before: _Side) -> FindingChange:
    alike = before.like(finding)
    is_known, guarantees = alike or finding["id"] in after.lasting, _further_guarantees(finding, alike)
    if (worse := after.evidence(finding)) and (guarantees or not _is_unstable(finding, alike)):
        return after.change("changed" if is_known else "new", finding, worse, guarantees)
    # As under a baseline, another cut of a case may show another symptom, unless that affects finished data.
    is_more_severe = "final" in guarantees or (guarantees and finding["id"] in after.in_other_cases)
    if (unshared := after.evidence(finding, is_shared=False)) and (is_more_severe or not is_known):
        return after.change("newly seen", finding, unshared, guarantees)
    return FindingChange("unchanged", finding, [])


def _of_old_findings(before: _Side, after: _Side, present: list[FindingChange]) -> Iterator[FindingChange]:
    regressed = {check_key(each) for one in present if one.kind in REGRESSIONS for each in one.evidence}
    for finding in before.findings:
        alike = after.like(finding)
        remains = alike or finding["id"] in before.lasting
        better = [] if _is_unstable(finding, alike) else before.evidence(finding)
        if better and not regressed.issuperset(map(check_key, better)):
            yield before.change(
                "partly fixed" if remains else "fixed", finding, better, _further_guarantees(finding, alike)
            )
        elif not remains:
            unshared = before.evidence(finding, is_shared=False)
            yield (
                FindingChange("hidden", finding, better)
                if better
                else FindingChange("not run again", finding, unshared)
            )

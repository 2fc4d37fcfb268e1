"""Builds the result from the tally: what fails, which guarantees hold, and what was covered."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from streamcert import __version__
from streamcert.cases.selection import Selection
from streamcert.cases.writing import digest
from streamcert.common.clauses import clauses
from streamcert.findings import profiles
from streamcert.findings.baseline_match import BaselineMatch
from streamcert.findings.bugs import Bug, find_bugs
from streamcert.findings.causes import Causes
from streamcert.findings.confirming import Confirmer
from streamcert.findings.finding import Reproduction, Tolerance, as_finding, divergences_of
from streamcert.findings.notes import notes_on
from streamcert.findings.tally import Checked, Symptom, Tally
from streamcert.judging.guarantees import GUARANTEES, LEVELS, broken_by
from streamcert.result.baseline import KnownBug
from streamcert.result.lock import Lock
from streamcert.result.report import (
    FORMAT,
    CheckResult,
    Counts,
    Covers,
    Finding,
    Level,
    Result,
    Stale,
    Verdict,
)
from streamcert.result.verdict import conclude
from streamcert.running.plan import Check, Profile
from streamcert.running.session import Session
from streamcert.suites import SUITES


@dataclass(frozen=True)
class Requirement:
    """What an implementation must be to pass."""

    level: Level = "conformant"
    guarantees: tuple[str, ...] = ()  # in place of the level

    def binds(self, symptom: Symptom) -> bool:
        return not set(self.guarantees or LEVELS[self.level]).isdisjoint(
            broken_by(*symptom.fingerprint.fault_type)
        )


@dataclass
class Certificate:
    session: Session
    arguments: list[str]  # the flags that name the implementation
    selection: Selection
    required: Requirement
    causes: Causes
    reproduction: Reproduction = lambda *_: None
    known: BaselineMatch | None = None
    tally: Tally = field(default_factory=Tally)
    checks: Sequence[Check] = ()
    unfinished: str | None = None
    bugs: list[Bug] = field(default_factory=list)
    stale: list[KnownBug] = field(default_factory=list)
    recorded: set[Symptom] = field(default_factory=set)  # those that an update has just added
    is_updating: bool = False
    confirmer: Confirmer | None = None
    confirms_all: bool = True  # or only the findings that fail

    def find_bugs(self) -> None:
        """Finds the bugs in the tally. This makes more runs."""
        spares_search = self.known and not self.is_updating
        cause_of = partial(self.known.cause_of, self.causes) if self.known and spares_search else None
        self.bugs = find_bugs(self.tally, self.causes, self.confirmer, cause_of, self._reported)

    def _reported(self, bug: Bug) -> list[Symptom]:
        """Returns the symptoms from which a finding's examples are taken."""
        if self.is_updating:
            return bug.symptoms
        tolerances = self._tolerances_of(bug)
        failing = [symptom for symptom in bug.symptoms if not tolerances[symptom]]
        return failing or (bug.symptoms if self.confirms_all else [])

    def fails(self, check: Check) -> bool:
        """True if this check fails, judging only by its own runs so far."""
        alone = replace(self, tally=Tally({check: self.tally.checked[check]}), confirms_all=False)
        alone.find_bugs()
        return not all(alone.tolerances().values())

    def tolerances(self) -> dict[Symptom, Tolerance]:
        """Returns why each symptom is tolerated, or None for one that fails."""
        return {seen: why for bug in self.bugs for seen, why in self._tolerances_of(bug).items()}

    def _tolerances_of(self, bug: Bug) -> dict[Symptom, Tolerance]:
        known, found = self.known, dict[Symptom, Tolerance]()
        entries = known.entries_for(bug) if known else []
        for symptom in bug.symptoms:
            is_known = known and (
                symptom in self.recorded or known.knows(bug, entries, symptom) or self._is_listed(symptom)
            )
            found[symptom] = "level" if not self.required.binds(symptom) else "baseline" if is_known else None
        return found

    def _is_listed(self, symptom: Symptom) -> bool:
        known, checked = self.known, self.tally.checked[symptom.check]
        return bool(known and all(known.listed(symptom.check, checked, cut) for cut in symptom.cuts))

    def result(self, seconds: float) -> Result:
        tolerances, covers = self.tolerances(), self._covers()
        rows = [self._row(check, tolerances) for check in self.checks]
        summary = Counts(
            passed=sum(row["passed"] for row in rows),
            failed=sum(row["failed"] for row in rows),
            skipped=sum(row["skipped"] for row in rows),
        )
        if self.known:
            summary["known"] = sum(row.get("known", 0) for row in rows)
        skipped: Counter[str] = Counter()
        for row in rows:
            skipped[row.get("skip", "")] += row["skipped"]
        findings = sorted((self._finding(bug, tolerances) for bug in self.bugs), key=_importance)
        divergences = [each for bug in self.bugs for each in divergences_of(bug, tolerances)]
        order = {check.key: number for number, check in enumerate(self.checks)}
        divergences.sort(key=lambda each: order[each["suite"], each["case"], each["mode"]])
        ids = {symptom: bug.id for bug in self.bugs for symptom in bug.symptoms}
        lock = self.tally.as_lock(ids.get)
        stale, changes, warnings = self._stale(), self._changes(lock), self._warnings(covers)
        named = {
            *warnings,
            *(each["clause"] for each in findings),
            *(each["clause"] for each in divergences),
            *(clause for row in rows for clause in row["clauses"]),
        }
        hello, texts = self.session.hello, self.tally.invalid_texts
        result: Result = {
            "format": FORMAT,
            "suite_version": __version__,
            "cases_digest": digest({check.case for check in self.checks}),
            "seed": self.selection.seed,
            "selection": {
                "suites": list(self.selection.suites),
                "modes": list(self.selection.modes),
                "keywords": list(self.selection.keywords),
                "cases": list(map(str, self.selection.places)),
            },
            "implementation": {"name": hello.name, "version": hello.version, "arguments": self.arguments},
            "verdict": self._verdict_so_far(),
            "covers": covers,
            "summary": summary,
            "skipped": dict((+skipped).most_common()),
            "seconds": round(seconds, 2),
            "warnings": warnings,
            "notes": list(notes_on(self.tally, self.causes.shrinker, self.known, tolerances, findings)),
            "strict": {"rejected": texts[True], "of": texts.total()} if texts else None,
            "findings": findings,
            "divergences": [each for each in divergences if "tolerated" not in each],
            "tolerated": [each for each in divergences if "tolerated" in each],
            "stale": stale,
            "changes": changes,
            "checks": rows,
            "clauses": {name: clause.text for name, clause in clauses().items() if name in named},
            "lock": list(lock.lines()),
        }
        result["verdict"] = {**result["verdict"], **conclude(result, self.tally.tested)}
        return result

    def _row(self, check: Check, tolerances: dict[Symptom, Tolerance]) -> CheckResult:
        checked = self.tally.checked.get(check) or Checked()
        failed = known = 0
        for cut in checked.differences:
            reasons = {tolerances[symptom] for symptom in checked.symptoms_in(cut)}
            if None in reasons and not (self.known and self.known.listed(check, checked, cut)):
                failed += 1
            elif reasons != {"level"}:
                known += 1
        # A skipped case that was tried all the same counts only if it diverged.
        done = failed + known if check.skip else checked.done
        row: CheckResult = {
            "suite": check.profile.suite.name,
            "case": check.case.id,
            "topic": check.case.topic,
            "mode": check.key[2],
            "clauses": check.profile.suite.clauses(check.case),
            "passed": done - failed,
            "failed": failed,
            "skipped": len(check) - done,
        }
        if known:
            row["known"] = known
        if row["skipped"]:
            row["skip"] = check.skip or ("not reached" if self.unfinished else "after a crash or hang")
        return row

    def _finding(self, bug: Bug, tolerances: dict[Symptom, Tolerance]) -> Finding:
        failing = [symptom for symptom in bug.symptoms if not tolerances[symptom]]
        finding = as_finding(bug, failing, self.arguments, self.selection, self.reproduction)
        entries = self.known.entries_for(bug) if self.known else []
        if reason := "; ".join(filter(None, (entry.reason for entry in entries))):
            finding["reason"] = reason
        return finding

    def _stale(self) -> list[Stale]:
        keys = self.known.stale_entries(self.tally) if self.known else []
        stale = [Stale(suite=key.suite, case=key.case, mode=key.mode, kind=key.kind) for key in keys]
        for bug in self.stale:
            example, kind = bug.example, min(each.fault_type.kind for each in bug.fingerprints)
            mode = example.get("mode")
            stale.append(
                Stale(
                    suite=example["suite"],
                    case=example["case"],
                    mode=mode,
                    kind=kind,
                    id=bug.id,
                    title=bug.title,
                )
            )
        return stale

    def _changes(self, lock: Lock) -> list[str]:
        if not self.known:
            return []
        baseline = self.known.baseline
        limits = baseline.lock.new_limits(lock) if baseline.lock else []
        return [
            *profiles.changes(baseline, self.session.hello, self.known.current_profiles, self.selection),
            *limits,
        ]

    def _warnings(self, covers: Covers) -> list[str]:
        pending = {cover["choices"].get("pending") for cover in covers["suites"].values()}
        return sorted(self.tally.warnings | ({"CHOICE-3"} if pending & {"null", "blank"} else set()))

    def _covers(self) -> Covers:
        hello = self.session.hello
        ran: dict[str, tuple[Profile, set[str | None]]] = {}
        for check in self.tally.checked:
            ran.setdefault(check.profile.suite.name, (check.profile, set()))[1].add(check.mode)
        covers: Covers = {
            "suites": {},
            "features": sorted(hello.features),
            "without": sorted(hello.without),
            "dialects": None if hello.dialects is None else list(hello.dialects),
            "declared_choices": sorted(hello.choices),
            "timing": self.tally.timed,
        }
        for name in filter(ran.__contains__, SUITES):
            profile, seen = ran[name]
            modes = [mode.value for mode in profile.suite.modes if mode and mode in seen]
            choices, readings = profiles.choices_in(profile, modes), sorted(profile.detected.readings)
            covers["suites"][name] = {"modes": modes, "choices": choices, "readings": readings}
        return covers

    def _verdict_so_far(self) -> Verdict:
        """Returns what `conclude` needs. That function fills in the rest."""
        selection = self.selection
        caveats = {
            "filtered": selection.suites or selection.modes or selection.keywords or selection.places,
            "quick": selection.quick,
            "baselined": self.known,
            "unfinished": self.unfinished,
        }
        return {
            "passed": False,
            "required": self.required.level,
            "requires": list(self.required.guarantees),
            "level": None,
            "guarantees": {},
            "certified": False,
            "caveats": [name for name, applies in caveats.items() if applies],
            "unfinished": self.unfinished,
        }


def _importance(finding: Finding) -> tuple[object, ...]:
    """A sort key that puts failing findings first, then the most serious, and then the most widespread."""
    return (
        not finding["fails"],
        list(GUARANTEES).index(finding["guarantees"][0]),
        -finding["cases"],
        finding["id"],
    )

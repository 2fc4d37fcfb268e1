"""Draws up the result from what was tallied: what fails, what holds, and what that covers."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import cast

from streamcert import __version__
from streamcert.cases.selection import Selection
from streamcert.cases.writing import digest
from streamcert.common.clauses import clauses
from streamcert.findings import pins
from streamcert.findings.bugs import Bug, Showing, find_bugs
from streamcert.findings.causes import Causes, Symptom
from streamcert.findings.confirming import Confirmer
from streamcert.findings.finding import Reproduction, Tolerance, as_finding, divergences_of
from streamcert.findings.known import Known
from streamcert.findings.notes import notes_on
from streamcert.findings.tally import Checked, Tally
from streamcert.result.baseline import KnownBug
from streamcert.result.lock import Lock
from streamcert.result.report import (
    FORMAT,
    CheckResult,
    Counts,
    Covers,
    Finding,
    Level,
    Outcome,
    Result,
    Stale,
)
from streamcert.running.plan import Check, Profile
from streamcert.running.session import Session
from streamcert.suites import SUITES
from streamcert.suites.guarantees import GUARANTEES, LEVELS, broken_by, level_of


@dataclass(frozen=True)
class Requirement:
    """What an implementation must be to pass."""

    level: Level = "conformant"
    guarantees: tuple[str, ...] = ()  # in place of the level

    def binds(self, showing: Showing) -> bool:
        return not set(self.guarantees or LEVELS[self.level]).isdisjoint(
            broken_by(*showing.symptom.fingerprint.sort)
        )


@dataclass
class Certificate:
    session: Session
    arguments: list[str]  # the flags that name the implementation
    selection: Selection
    required: Requirement
    causes: Causes
    reproduction: Reproduction = lambda *_: None
    known: Known | None = None
    tally: Tally = field(default_factory=Tally)
    checks: Sequence[Check] = ()
    unfinished: str | None = None
    bugs: list[Bug] = field(default_factory=list)
    stale: list[KnownBug] = field(default_factory=list)
    recorded: set[tuple[object, ...]] = field(default_factory=set)  # checks and symptoms, by an update
    is_updating: bool = False
    confirmer: Confirmer | None = None
    confirms_all: bool = True  # or only the findings that fail

    def find_bugs(self) -> None:
        """This takes extra runs."""
        spares_search = self.known and not self.is_updating
        cause_of = partial(self.known.cause_of, self.causes) if self.known and spares_search else None
        self.bugs = find_bugs(self.tally, self.causes, self.confirmer, cause_of, self._reported)

    def _reported(self, bug: Bug) -> list[Showing]:
        """The showings that a finding's examples are taken from."""
        if self.is_updating:
            return bug.showings
        tolerances = self._tolerances_of(bug)
        failing = [showing for showing in bug.showings if not tolerances[showing[:2]]]
        return failing or (bug.showings if self.confirms_all else [])

    def fails(self, check: Check) -> bool:
        """By its runs so far, taken alone."""
        alone = replace(self, tally=Tally({check: self.tally.checked[check]}), confirms_all=False)
        alone.find_bugs()
        return not all(alone.tolerances().values())

    def tolerances(self) -> dict[tuple[Check, Symptom], Tolerance]:
        """Why each symptom of each check passes, if it does."""
        return {seen: why for bug in self.bugs for seen, why in self._tolerances_of(bug).items()}

    def _tolerances_of(self, bug: Bug) -> dict[tuple[Check, Symptom], Tolerance]:
        known, found = self.known, dict[tuple[Check, Symptom], Tolerance]()
        entries = known.entries_for(bug) if known else []
        for showing in bug.showings:
            is_known = known and (
                showing[:2] in self.recorded or known.knows(bug, entries, showing) or self._is_listed(showing)
            )
            found[showing[:2]] = (
                "level" if not self.required.binds(showing) else "baseline" if is_known else None
            )
        return found

    def _is_listed(self, showing: Showing) -> bool:
        assert self.known
        failures = self.tally.checked[showing.check].failures if self.known.baseline.entries else ()
        listed = [
            self.known.listed(showing.check, each) for each in failures if showing.symptom in each.symptoms
        ]
        return bool(listed) and all(listed)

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
        divergences = [each for bug in self.bugs for each in divergences_of(bug, self.tally, tolerances)]
        order = {check.key: number for number, check in enumerate(self.checks)}
        divergences.sort(key=lambda each: order[each["suite"], each["case"], each["mode"]])
        ids = {showing[:2]: bug.id for bug in self.bugs for showing in bug.showings}
        lock = self.tally.as_lock(lambda *seen: ids[seen])
        stale, changes, warnings = self._stale(), self._changes(lock), self._warnings(covers)
        named = {
            *warnings,
            *(each["clause"] for each in findings),
            *(each["clause"] for each in divergences),
            *(clause for row in rows for clause in row["clauses"]),
        }
        hello, texts = self.session.hello, self.tally.invalid_texts
        return {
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
            "verdict": self._outcome(summary, findings, bool(stale or changes)),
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

    def _row(self, check: Check, tolerances: dict[tuple[Check, Symptom], Tolerance]) -> CheckResult:
        checked = self.tally.checked.get(check) or Checked()
        failed = known = 0
        for failure, runs in checked.failures.items():
            reasons = {tolerances[check, symptom] for symptom in failure.symptoms}
            if None in reasons and not (self.known and self.known.listed(check, failure)):
                failed += runs
            elif reasons != {"level"}:
                known += runs
        # A skipped case that was tried all the same counts only if it diverged.
        done = failed + known if check.skip else checked.done
        row: CheckResult = {
            "suite": check.profile.suite.name,
            "case": check.case.id,
            "topic": check.case.topic,
            "mode": check.mode,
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

    def _finding(self, bug: Bug, tolerances: dict[tuple[Check, Symptom], Tolerance]) -> Finding:
        failing = [showing for showing in bug.showings if not tolerances[showing[:2]]]
        finding = as_finding(bug, failing, self.tally, self.arguments, self.selection, self.reproduction)
        entries = self.known.entries_for(bug) if self.known else []
        if reason := "; ".join(filter(None, (entry.reason for entry in entries))):
            finding["reason"] = reason
        return finding

    def _stale(self) -> list[Stale]:
        keys = self.known.stale_entries(self.tally) if self.known else []
        stale = [Stale(suite=key.suite, case=key.case, mode=key.mode, kind=key.kind) for key in keys]
        for bug in self.stale:
            example, kind = bug.example, min(each.sort.kind for each in bug.fingerprints)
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
        return [*pins.changes(baseline, self.session.hello, self.known.pins, self.selection), *limits]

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
            modes = [mode for mode in profile.suite.modes if mode and mode in seen]
            choices, readings = pins.choices_in(profile, modes), sorted(profile.readings)
            covers["suites"][name] = {"modes": modes, "choices": choices, "readings": readings}
        return covers

    def _outcome(self, summary: Counts, findings: list[Finding], is_outdated: bool) -> Outcome:
        is_whole = summary["passed"] + summary["failed"] > 0 and not self.unfinished
        broken = {name for finding in findings for name in finding["guarantees"]}
        tested = self.tally.tested if is_whole else set()
        guarantees = {
            name: False if name in broken else True if name in tested else None for name in GUARANTEES
        }
        level = cast(Level | None, level_of(guarantees)) if is_whole else None
        selection = self.selection
        reasons = {
            "filtered": selection.suites or selection.modes or selection.keywords or selection.places,
            "quick": selection.quick,
            "baselined": self.known,
            "unfinished": self.unfinished,
        }
        caveats = [name for name, applies in reasons.items() if applies]
        is_shown = all(guarantees[name] is not None for name in self.required.guarantees)
        return {
            "passed": is_whole and is_shown and not summary["failed"] and not is_outdated,
            "required": self.required.level,
            "requires": list(self.required.guarantees),
            "level": level,
            "guarantees": guarantees,
            "certified": level is not None and not caveats,
            "caveats": caveats,
            "unfinished": self.unfinished,
        }


def _importance(finding: Finding) -> tuple[object, ...]:
    """What fails comes first, and of that the most harmful, and then the most widespread."""
    return (
        not finding["fails"],
        list(GUARANTEES).index(finding["guarantees"][0]),
        -finding["cases"],
        finding["id"],
    )

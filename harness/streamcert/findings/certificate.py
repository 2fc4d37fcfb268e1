"""Draws up the result from what was tallied: what fails, what level was reached, and what that covers."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal

from streamcert import __version__
from streamcert.cases.case import Case
from streamcert.cases.chunks import from_wire, join
from streamcert.cases.selection import Selection
from streamcert.cases.writing import digest
from streamcert.common.clauses import clauses
from streamcert.findings.divergence import as_divergence, as_finding
from streamcert.findings.tally import Diverged, Tally
from streamcert.result.baseline import Baseline, Key, Ran
from streamcert.result.report import (
    FORMAT,
    CheckResult,
    Counts,
    Covers,
    Divergence,
    Finding,
    Known,
    Level,
    Outcome,
    Result,
)
from streamcert.running.plan import Check, Profile
from streamcert.suites import SUITES
from streamcert.suites.faults import SOUND_KINDS
from streamcert.targets.protocol import Hello

_OTHERS = 3
_CHOICES_BY_MODE = {
    "REALTIME": {"numbers", "literals", "pending", "empty"},
    "PROGRESSIVE": {"containers", "empty"},
}


@dataclass
class Certificate:
    hello: Hello
    arguments: list[str]
    selection: Selection
    required: Level
    baseline: Baseline | None
    tally: Tally
    checks: list[Check] = field(default_factory=list)
    unfinished: str | None = None

    def binds(self, kind: str) -> bool:
        """Does the required level forbid this kind of divergence?"""
        return self.required == "conformant" or kind not in SOUND_KINDS

    def tolerance(self, key: Key) -> Literal["level", "baseline"] | None:
        if not self.binds(key.kind):
            return "level"
        return "baseline" if self.baseline and self.baseline.knows(key) else None

    def ran(self) -> Ran:
        return self.tally.ran(None if self.selection.quick else self.selection.seed)

    def result(self, seconds: float) -> Result:
        rows, findings, covers = self._rows(), self._findings(), self._covers()
        summary = Counts(
            passed=sum(row["passed"] for row in rows),
            failed=sum(row["failed"] for row in rows),
            skipped=sum(row["skipped"] for row in rows),
        )
        skipped: Counter[str] = Counter()
        for row in rows:
            skipped[row.get("skip", "")] += row["skipped"]
        divergences = [self._divergence(each) for each in self.tally.diverged.values()]
        stale = self.baseline.stale(self.ran(), self.tally.found(0)) if self.baseline else []
        shows_null = any(cover["choices"].get("pending") == "null" for cover in covers["suites"].values())
        warnings = sorted(self.tally.warnings | ({"CHOICE-3"} if shows_null else set()))
        named = {
            *warnings,
            *(each["clause"] for each in findings),
            *(c for row in rows for c in row["clauses"]),
        }
        return {
            "format": FORMAT,
            "suite_version": __version__,
            "cases_digest": digest({check.case for check in self.checks}),
            "seed": self.selection.seed,
            "implementation": {
                "name": self.hello.name,
                "version": self.hello.version,
                "arguments": self.arguments,
            },
            "verdict": self._outcome(summary, bool(stale)),
            "covers": covers,
            "summary": summary,
            "skipped": dict((+skipped).most_common()),
            "seconds": round(seconds, 2),
            "warnings": warnings,
            "strict": self.tally.strict if self.tally.strict["of"] else None,
            "findings": findings,
            "divergences": [each for each in divergences if "tolerated" not in each],
            "tolerated": [each for each in divergences if "tolerated" in each],
            "stale": [Known(suite=key.suite, case=key.case, mode=key.mode, kind=key.kind) for key in stale],
            "checks": rows,
            "clauses": {name: clause.text for name, clause in clauses().items() if name in named},
        }

    def _rows(self) -> list[CheckResult]:
        failed: Counter[Check] = Counter()
        for each in self.tally.diverged.values():
            failed[each.check] += 0 if self.tolerance(each.key) else each.runs
        rows = []
        for check in self.checks:
            # A skipped case that was tried all the same counts only if it failed.
            done = failed[check] if check.skip else self.tally.done[check]
            row: CheckResult = {
                "suite": check.profile.suite.name,
                "case": check.case.id,
                "topic": check.case.topic,
                "mode": check.mode,
                "clauses": check.profile.suite.clauses(check.case),
                "passed": done - failed[check],
                "failed": failed[check],
                "skipped": len(check) - done,
            }
            if row["skipped"]:
                row["skip"] = check.skip or ("not reached" if self.unfinished else "after a crash or hang")
            rows.append(row)
        return rows

    def _divergence(self, diverged: Diverged) -> Divergence:
        divergence: Divergence = {**diverged.shortest, "runs": diverged.runs}
        if tolerance := self.tolerance(diverged.key):
            divergence["tolerated"] = tolerance
        return divergence

    def _findings(self) -> list[Finding]:
        groups: dict[tuple[str, str, str], list[Diverged]] = {}
        for each in self.tally.diverged.values():
            groups.setdefault((each.key.suite, each.fault.kind, each.fault.clause), []).append(each)
        findings = [self._finding(name, group) for name, group in groups.items()]
        # What fails comes first, and of that what is wrong rather than late, and then the most widespread.
        return sorted(findings, key=lambda f: (not f["fails"], f["kind"] in SOUND_KINDS, -f["cases"]))

    def _finding(self, name: tuple[str, str, str], group: list[Diverged]) -> Finding:
        failing = [each for each in group if not self.tolerance(each.key)]
        check, verdict = self.tally.examples[name]
        example = as_divergence(verdict)
        if failing and self.tolerance(Key(*check.key, name[1])):  # show what is new, not what is known
            example = min(failing, key=lambda each: each.size).shortest
        runs: Counter[Case] = Counter()
        for each in failing or group:
            runs[each.check.case] += each.runs
        finding = as_finding(example, runs, self.arguments, self.selection)
        shortest: dict[str, Divergence] = {}
        texts = {join(from_wire(example["chunks"]))}
        for each in sorted(failing or group, key=lambda each: each.size):
            topic, text = each.check.case.topic, join(from_wire(each.shortest["chunks"]))
            if topic not in shortest and text not in texts and each.check.case.id != example["case"]:
                shortest[topic] = each.shortest
                texts.add(text)
        others = [shortest[topic] for topic in finding["topics"] if topic in shortest][:_OTHERS]
        return {**finding, "fails": bool(failing), "others": others}

    def _covers(self) -> Covers:
        ran: dict[str, tuple[Profile, set[str | None]]] = {}
        for check in self.tally.done:
            ran.setdefault(check.profile.suite.name, (check.profile, set()))[1].add(check.mode)
        covers: Covers = {
            "suites": {},
            "features": sorted(self.hello.features),
            "without": sorted(self.hello.without),
            "dialects": None if self.hello.dialects is None else list(self.hello.dialects),
            "declared_choices": sorted(self.hello.choices),
            "timing": self.tally.timed,
        }
        for name in filter(ran.__contains__, SUITES):
            profile, seen = ran[name]
            modes = [mode for mode in profile.suite.modes if mode and mode in seen]
            bearing = set().union(*(_CHOICES_BY_MODE.get(mode, ()) for mode in modes))
            choices = {choice: value for choice, value in profile.choices.items() if choice in bearing}
            covers["suites"][name] = {"modes": modes, "choices": choices}
        return covers

    def _outcome(self, summary: Counts, has_stale: bool) -> Outcome:
        kinds = {each.fault.kind for each in self.tally.diverged.values()}
        is_whole = summary["passed"] + summary["failed"] > 0 and not self.unfinished
        level: Level | None = None
        if is_whole and kinds <= SOUND_KINDS:
            level = "sound" if kinds else "conformant"
        selection = self.selection
        reasons = {
            "filtered": selection.suites or selection.modes or selection.keywords or selection.places,
            "quick": selection.quick,
            "baselined": self.baseline,
            "unfinished": self.unfinished,
        }
        caveats = [name for name, applies in reasons.items() if applies]
        return {
            "passed": is_whole and not summary["failed"] and not has_stale,
            "required": self.required,
            "level": level,
            "certified": level is not None and not caveats,
            "caveats": caveats,
            "unfinished": self.unfinished,
        }

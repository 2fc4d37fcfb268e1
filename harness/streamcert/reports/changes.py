"""What changed between two results: which findings are fixed or new, and what the implementation has lost."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from streamcert.cases.case import AS_WRITTEN
from streamcert.result.fingerprint import Fingerprint, unpacked
from streamcert.result.report import (
    CheckKey,
    Divergence,
    Finding,
    Result,
    by_finding,
    check_key,
    every_divergence,
    finding_key,
    runs_done,
)
from streamcert.suites.faults import SOUND_KINDS

Fate = Literal[
    "new", "changed", "newly seen", "fixed", "partly fixed", "hidden", "not run again", "unchanged"
]
REGRESSIONS = ("new", "changed")


class Change(NamedTuple):
    fate: Fate
    finding: Finding
    evidence: list[Divergence]  # what has come or gone
    guarantees: tuple[str, ...] = ()  # that a known finding has come to break, or no longer breaks


@dataclass
class _Bug:
    finding: Finding
    divergences: list[Divergence]
    prints: list[Fingerprint]


class _Surplus(NamedTuple):
    """What one side's finding has that the other side has not."""

    is_known: bool
    shared: list[Divergence]  # in runs that both made
    guarantees: tuple[str, ...]


class _Side:
    def __init__(self, result: Result) -> None:
        self.result, groups = result, by_finding(result)
        self.bugs = [
            _Bug(each, groups.get(finding_key(each), []), unpacked(each.get("fingerprints", ())))
            for each in result["findings"]
        ]
        self.checks = {check_key(check): check for check in result["checks"]}
        self.kinds: dict[CheckKey, set[str]] = {}
        for each in every_divergence(result):
            self.kinds.setdefault(check_key(each), set()).add(each["kind"])

    def would_show(self, divergence: Divergence, source: "_Side") -> bool:
        """Did this side make the run that diverged in `source`, and judge it as closely?"""
        result, key = self.result, check_key(divergence)
        check, theirs = self.checks.get(key), source.checks.get(key)
        if not check or (divergence["timed"] and not result["covers"]["timing"]):
            return False
        if not runs_done(check):
            # A lenient parser is tried once on each invalid text, and only a failure counts as a run.
            is_tried = check.get("skip") == "feature strict" and not result["verdict"]["unfinished"]
            return is_tried and "strict" not in source.result["covers"]["features"]
        is_every_run = theirs is not None and 0 < runs_done(theirs) <= divergence["runs"]
        if divergence["cut"] == AS_WRITTEN or is_every_run:
            return True
        if check["skipped"] or "quick" in result["verdict"]["caveats"]:
            return False
        return _recutting(result) == _recutting(source.result)

    def passes(self, key: CheckKey) -> bool:
        return key not in self.kinds and self.checks[key]["passed"] > 0

    def has(self, divergence: Divergence, source: "_Side") -> bool:
        """Format 1 kept only the gravest fault of a run, so beside format 2 any as grave will do."""
        kinds = self.kinds.get(check_key(divergence), set())
        if self.result["format"] == source.result["format"]:
            return divergence["kind"] in kinds
        return bool(kinds if divergence["kind"] in SOUND_KINDS else kinds - SOUND_KINDS)

    def surplus(self, bug: _Bug, other: "_Side") -> _Surplus:
        shared = [each for each in bug.divergences if other.would_show(each, self)]
        fresh = [each for each in shared if not other.has(each, self)]
        if 1 in (self.result["format"], other.result["format"]):
            is_named = any(finding_key(each.finding) == finding_key(bug.finding) for each in other.bugs)
            return _Surplus(is_named or any(other.has(each, self) for each in bug.divergences), fresh, ())
        if not (kin := [each for each in other.bugs if _are_kin(bug, each)]):
            return _Surplus(False, shared, ())
        known = [each for relative in kin for each in relative.prints]
        kinds = {ours.sort.kind for ours in bug.prints if not any(each.explains(ours) for each in known)}
        # A fingerprint does not say which runs it came from. Its kind does, unless some are not shared.
        suspects = [each for each in bug.divergences if each["kind"] in kinds]
        gained = [each for each in fresh if each["kind"] in kinds]
        if not gained and all(other.would_show(each, self) for each in suspects):
            gained = suspects
        spread = [each for each in fresh if other.passes(check_key(each))]
        broken = {name for relative in kin for name in relative.finding.get("guarantees", ())}
        return _Surplus(
            True, gained or spread, tuple(n for n in bug.finding.get("guarantees", ()) if n not in broken)
        )


def _recutting(result: Result) -> tuple[int, bool]:
    """What decides a case's other cuts."""
    return result["seed"], "bytes" in result["covers"]["features"]


def _are_kin(one: _Bug, other: _Bug) -> bool:
    if one.finding["suite"] != other.finding["suite"]:
        return False
    if finding_key(one.finding) == finding_key(other.finding):
        return True
    return any(a.explains(b) or b.explains(a) for a in one.prints for b in other.prints)


def changes(old: Result, new: Result) -> list[Change]:
    """One for each finding of the new result, and for each of the old that has gone in whole or in part."""
    before, after = _Side(old), _Side(new)
    found: dict[str, Change] = {}
    for bug in after.bugs:
        is_known, shared, guarantees = after.surplus(bug, before)
        fate: Fate = "unchanged"
        if shared:
            fate = "changed" if is_known else "new"
        elif guarantees or not is_known:
            fate = "newly seen"
        evidence = shared or (bug.divergences if fate == "newly seen" else [])
        found[finding_key(bug.finding)] = Change(fate, bug.finding, evidence, guarantees)
    spoilt = {check_key(each) for one in found.values() if one.fate in REGRESSIONS for each in one.evidence}
    gone = []
    for bug in before.bugs:
        is_known, shared, guarantees = before.surplus(bug, after)
        if shared and spoilt.issuperset(map(check_key, shared)):
            gone += [] if is_known else [Change("hidden", bug.finding, shared)]
        elif shared:
            gone.append(Change("partly fixed" if is_known else "fixed", bug.finding, shared, guarantees))
            if (same := found.get(finding_key(bug.finding))) and same.fate == "unchanged":
                del found[finding_key(bug.finding)]
        elif not is_known:
            gone.append(Change("not run again", bug.finding, bug.divergences))
    return [*found.values(), *gone]


def losses(old: Result, new: Result, found: list[Change]) -> list[str]:
    """Regressions that are no finding, in sentences. What a filter left out is not lost."""
    if not (old["covers"]["suites"] and new["checks"]):
        return []
    return [*_lost_claims(old, new), *_lost_in_suites(old, new), *_lost_guarantees(old, new, found)]


def _lost_claims(old: Result, new: Result) -> Iterator[str]:
    before, after = old["covers"], new["covers"]
    names = [f"feature {name}" for name in before["features"] if name not in after["features"]]
    if "without" in before:
        names += [f"extra {name}" for name in after.get("without", ()) if name not in before["without"]]
    if after["dialects"] is not None:
        skipped = [name for name in new["skipped"] if name.startswith("dialect ")]
        had = skipped if before["dialects"] is None else [f"dialect {name}" for name in before["dialects"]]
        names += [name for name in had if name.removeprefix("dialect ") not in after["dialects"]]
    yield from (f"It no longer has the {name}." for name in names)
    if before["timing"] and not after["timing"]:
        yield "Its timing can no longer be checked."


def _is_unfiltered(result: Result, *flags: str) -> bool:
    """Format 1 does not say which filter a run had."""
    if "selection" not in result:
        return "filtered" not in result["verdict"]["caveats"]
    return not any(values for name, values in result["selection"].items() if name in flags)


def _lost_in_suites(old: Result, new: Result) -> Iterator[str]:
    planned = {check["suite"] for check in new["checks"]}
    for suite, then in old["covers"]["suites"].items():
        is_unplanned = suite not in planned and _is_unfiltered(new, "suites", "modes", "keywords", "cases")
        if is_unplanned or f"suite {suite}" in new["skipped"]:
            yield f"It no longer has the suite {suite}."
        if not (now := new["covers"]["suites"].get(suite)):
            continue
        for mode in then["modes"]:
            if mode not in now["modes"] and _has_lost(old, new, suite, mode):
                yield f"It no longer has the mode {mode} in {suite}."
        for name, value in then["choices"].items():
            if now["choices"].get(name, value) != value:
                yield f"Its choice `{name}` in {suite} was `{value}`, and is now `{now['choices'][name]}`."
        for reading in now.get("readings", ()):
            if reading not in then.get("readings", [reading]):
                yield f"It now needs the reading `{reading}` in {suite}."


def _has_lost(old: Result, new: Result, suite: str, mode: str) -> bool:
    checks = [check for check in new["checks"] if check["suite"] == suite]
    if ours := [check for check in checks if check["mode"] == mode]:
        return any(check.get("skip") == f"mode {mode}" for check in ours)
    # A plain parser has no checks in a mode that it was not found to have.
    cases = {check["case"] for check in old["checks"] if (check["suite"], check["mode"]) == (suite, mode)}
    if cases.isdisjoint(check["case"] for check in checks) or old.get("selection", {}).get("modes"):
        return False
    is_another = any(check["mode"] not in old["covers"]["suites"][suite]["modes"] for check in checks)
    return _is_unfiltered(new, "modes") or ("selection" not in new and is_another)


def _lost_guarantees(old: Result, new: Result, found: list[Change]) -> Iterator[str]:
    """One that only an added case breaks was never held."""
    broken = {
        name for each in found if each.fate in REGRESSIONS for name in each.finding.get("guarantees", ())
    }
    now, is_whole = new["verdict"].get("guarantees"), set(new["verdict"]["caveats"]) <= {"baselined"}
    for name, held in old["verdict"].get("guarantees", {}).items():
        if held and name in broken:
            yield f"It no longer keeps the guarantee `{name}`."
        elif held and now and now.get(name) is None and is_whole:
            yield f"The guarantee `{name}` held, and can no longer be put to the test."

"""Regressions that are not findings: things that an implementation supported in one result, and lacks in the
next.
"""

from collections.abc import Iterator

from streamcert.reports.change_kinds import REGRESSIONS, FindingChange
from streamcert.result.lock import LIMITS, Lock
from streamcert.result.profile_changes import Support, profile_changes
from streamcert.result.report import Result, SuiteCover


def losses(old: Result, new: Result, found: list[FindingChange]) -> list[str]:
    """Returns a sentence for each loss. What a filter such as -k left out does not count as lost."""
    if not (old["covers"]["suites"] and new["checks"]):
        return []
    lost = [change.sentence for change in profile_changes(*_supports(old, new)) if change.is_loss]
    if old["covers"]["timing"] and not new["covers"]["timing"]:
        lost.append(LIMITS["untimed"])
    lost += _lost_guarantees(old, new, found)
    if "lock" in old and "lock" in new:
        lost += Lock.read(old["lock"], "lock").new_limits(Lock.read(new["lock"], "lock"))
    return list(dict.fromkeys(lost))


def _supports(old: Result, new: Result) -> tuple[Support, Support]:
    before, after = old["covers"], new["covers"]
    suites = {name: cover for name in before["suites"] if (cover := _cover_now(old, new, name))}
    # An implementation that names no dialects has all of them, but only those in the cases are known to work.
    skipped = [name.removeprefix("dialect ") for name in new["skipped"] if name.startswith("dialect ")]
    had = skipped if before["dialects"] is None else before["dialects"]
    has, without = had if after["dialects"] is None else after["dialects"], after.get("without", [])
    return (
        Support(before["features"], had, before.get("without", without), before["suites"]),
        Support(after["features"], has, without, suites),
    )


def _cover_now(old: Result, new: Result, suite: str) -> SuiteCover | None:
    """Returns None if the suite is lost. A mode that a filter left out counts as kept."""
    is_planned = any(check["suite"] == suite for check in new["checks"])
    is_unfiltered = _is_unfiltered(new, "suites", "modes", "keywords", "cases")
    if (is_unfiltered and not is_planned) or f"suite {suite}" in new["skipped"]:
        return None
    then = old["covers"]["suites"][suite]
    if not (now := new["covers"]["suites"].get(suite)):
        return then
    return {
        **now,
        "modes": [
            mode for mode in then["modes"] if mode in now["modes"] or not _has_lost(old, new, suite, mode)
        ],
    }


def _is_unfiltered(result: Result, *flags: str) -> bool:
    """True if the run had none of these filters. Reports in format 1 do not say which filter a run had."""
    if "selection" not in result:
        return "filtered" not in result["verdict"]["caveats"]
    return not any(values for name, values in result["selection"].items() if name in flags)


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


def _lost_guarantees(old: Result, new: Result, found: list[FindingChange]) -> Iterator[str]:
    """Yields the guarantees that were lost.

    One that only a new case breaks is not lost, because it never held.
    """
    broken = {
        name for each in found if each.kind in REGRESSIONS for name in each.finding.get("guarantees", ())
    }
    now, is_whole = new["verdict"].get("guarantees"), set(new["verdict"]["caveats"]) <= {"baselined"}
    for name, held in old["verdict"].get("guarantees", {}).items():
        if held and name in broken:
            yield f"It no longer keeps the guarantee `{name}`."
        elif held and now and now.get(name) is None and is_whole:
            yield f"The guarantee `{name}` held, and can no longer be tested."

"""Regressions that are no finding: what an implementation had in one result, and has lost in the next."""

from collections.abc import Iterator

from streamcert.reports.fates import REGRESSIONS, Change
from streamcert.result.lock import LIMITS, Lock
from streamcert.result.report import Result


def losses(old: Result, new: Result, found: list[Change]) -> list[str]:
    """In sentences. What a filter left out is not lost."""
    if not (old["covers"]["suites"] and new["checks"]):
        return []
    lost = [*_lost_claims(old, new), *_lost_in_suites(old, new), *_lost_guarantees(old, new, found)]
    if "lock" in old and "lock" in new:
        lost += Lock.read(old["lock"], "lock").new_limits(Lock.read(new["lock"], "lock"))
    return list(dict.fromkeys(lost))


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
        yield LIMITS["untimed"]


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

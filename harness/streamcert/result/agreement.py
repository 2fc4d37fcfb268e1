"""Checks that a report agrees with itself, by computing each total and verdict again from the report's
details.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from streamcert import __version__
from streamcert.cases.case import LENIENT
from streamcert.common.text import plural
from streamcert.judging.faults import SOUND_KINDS
from streamcert.judging.fingerprint import Fingerprint
from streamcert.judging.guarantees import GUARANTEES, LEVELS, broken_by
from streamcert.result.lock import CheckKey, Lock
from streamcert.result.report import (
    Divergence,
    Finding,
    Result,
    by_finding,
    check_key,
    check_name,
    every_divergence,
    finding_key,
    runs_done,
)
from streamcert.result.verdict import conclude, is_finished
from streamcert.suites import suite_named


def disagreements(result: Result) -> list[str]:
    """Returns a sentence for each one."""
    if result["format"] > 1 and (missing := _missing(result)):
        return [f"It is in format {result['format']}, but lacks {', '.join(sorted(missing))}."]
    parts = (
        _verdict,
        _caveats,
        _guarantees,
        _totals,
        _failures,
        _tolerances,
        _findings,
        _covers,
        lock_disagreements,
    )
    return list(dict.fromkeys(sentence for part in parts for sentence in part(result)))


def first_of(names: list[str]) -> str:
    return names[0] + (f", and {len(names) - 1:,} more" if len(names) > 1 else "")


def _missing(result: Result) -> set[str]:
    """Returns the missing fields that every format after the first must have."""
    names = {f"verdict.{name}" for name in {"guarantees", "requires"} - result["verdict"].keys()}
    names |= {"selection"} - result.keys()
    for finding in result["findings"]:
        names |= {f"a finding's {name}" for name in {"id", "guarantees", "fingerprints"} - finding.keys()}
    return names


def _differing(
    prefix: str, said: Mapping[str, object], expected: Mapping[str, object], by: str
) -> Iterator[str]:
    for name, value in expected.items():
        if said.get(name) != value:
            yield f"{prefix}{name} is {_word(said.get(name))}, but {by} make it {_word(value)}."


def _word(value: object) -> str:
    return "null" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _verdict(result: Result) -> Iterator[str]:
    verdict = result["verdict"]
    tested = [name for name, holds in verdict.get("guarantees", {}).items() if holds is not None]
    expected = {name: value for name, value in conclude(result, tested).items() if name != "guarantees"}
    yield from _differing("verdict.", verdict, expected, "its checks, divergences and caveats")


def _caveats(result: Result) -> Iterator[str]:
    verdict, checks = result["verdict"], result["checks"]
    is_known = any(each["tolerated"] == "baseline" for each in result["tolerated"])
    is_recut = any(runs_done(check) + check["skipped"] > 1 for check in checks)
    is_filtered = any(result.get("selection", {}).values())
    signs = {
        "filtered": is_filtered,
        "quick": checks and not is_recut and "filtered" not in verdict["caveats"],
        "baselined": is_known or result["stale"] or result.get("changes"),
        "unfinished": verdict["unfinished"] or "not reached" in result["skipped"],
    }
    for name, applies in signs.items():
        if applies and name not in verdict["caveats"]:
            yield f"verdict.caveats lacks `{name}`, which the rest shows that the run was."
    if "unfinished" in verdict["caveats"] and not verdict["unfinished"]:
        yield "verdict.caveats has `unfinished`, but verdict.unfinished gives no cause."
    if "quick" in verdict["caveats"] and is_recut:
        yield "verdict.caveats has `quick`, but cases were re-cut."


def _guarantees(result: Result) -> Iterator[str]:
    if (said := result["verdict"].get("guarantees")) is None:
        return
    broken = {name for finding in result["findings"] for name in finding.get("guarantees", ())}
    covers, reach = result["covers"], set[str]()
    for suite, cover in covers["suites"].items() if is_finished(result) else ():
        reach |= suite_named(suite).testable_guarantees(cover["modes"], covers["features"])
    for name in GUARANTEES:
        if name not in said:
            yield f"verdict.guarantees lacks `{name}`."
        elif (said[name] is False) != (name in broken):
            cause = "a finding" if name in broken else "no finding"
            yield f"The guarantee `{name}` is {_word(said[name])}, but {cause} breaks it."
        elif said[name] and name not in reach and result["suite_version"] == __version__:
            yield f"The guarantee `{name}` is true, but nothing that was run tests it."


def _totals(result: Result) -> Iterator[str]:
    checks, sums, reasons = result["checks"], Counter[str](), Counter[str]()
    for check in checks:
        sums.update(
            passed=check["passed"],
            known=check.get("known", 0),
            failed=check["failed"],
            skipped=check["skipped"],
        )
        reasons[check.get("skip", "")] += check["skipped"]
    expected = {
        name: sums[name] for name in ("passed", "failed", "skipped", *({"known"} & result["summary"].keys()))
    }
    yield from _differing("summary.", result["summary"], expected, "its checks")
    if +reasons != Counter(result["skipped"]):
        yield "The reasons in `skipped` are not those that its checks add up to."
    if twice := [check_name(key) for key, count in Counter(map(check_key, checks)).items() if count > 1]:
        yield f"A check is listed twice: {first_of(twice)}."
    if idle := [check_name(check_key(each)) for each in checks if not runs_done(each) + each["skipped"]]:
        yield f"A check has no runs at all: {first_of(idle)}."
    if (strict := result["strict"]) and strict["rejected"] > strict["of"]:
        yield "`strict` has more invalid texts rejected than were tried."


def _failures(result: Result) -> Iterator[str]:
    """Checks that the failed runs match the divergences. One run may have several divergences."""
    checks = {check_key(check): check for check in result["checks"]}
    runs: dict[CheckKey, int] = defaultdict(int)
    for each in result["divergences"]:
        runs[check_key(each)] += each["runs"]
    wrong = {
        "A divergence is in no check": {*map(check_key, every_divergence(result))} - checks.keys(),
        "A check has failed runs that no divergence accounts for": {
            key for key, check in checks.items() if check["failed"] > runs.get(key, 0)
        },
        "A check has a divergence, but no failed run": {
            key for key in runs if key in checks and not checks[key]["failed"]
        },
    }
    for what, keys in wrong.items():
        if keys:
            yield f"{what}: {first_of(sorted(map(check_name, keys)))}."


def _tolerances(result: Result) -> Iterator[str]:
    verdict = result["verdict"]
    required = set(verdict.get("requires") or LEVELS[verdict["required"]])
    breaks = {finding_key(finding): finding.get("guarantees") for finding in result["findings"]}
    if any("tolerated" in each for each in result["divergences"]):
        yield "`divergences` has one that is marked as tolerated."
    for each in result["tolerated"]:
        if verdict.get("requires"):
            binds = required.issuperset(breaks.get(finding_key(each)) or ())
        else:
            binds = "prompt" in required or each["kind"] not in SOUND_KINDS
        if each["tolerated"] == "level" and binds:
            yield f"A `{each['kind']}` divergence is tolerated, but what was required forbids it."


def _findings(result: Result) -> Iterator[str]:
    groups = by_finding(result)
    if orphans := sorted(groups.keys() - set(map(finding_key, result["findings"]))):
        yield f"Divergences belong to a finding that is not listed: {first_of(orphans)}."
    for finding in result["findings"]:
        name = f"The finding {finding_key(finding)}"
        if not (divergences := groups.pop(finding_key(finding), None)):
            yield f"{name} has no divergence of its own."
            continue
        failing = [each for each in divergences if "tolerated" not in each]
        cases = len({each["case"] for each in failing or divergences})
        if finding["fails"] != bool(failing):
            yield f"{name} has `fails` {_word(finding['fails'])}, but its divergences say otherwise."
        elif not finding["cases"] == sum(finding["topics"].values()) == cases:
            yield f"{name} miscounts its cases: its divergences are in {plural(cases, 'case')}."
        if "guarantees" in finding and _is_understated(finding, divergences, result["suite_version"]):
            yield f"{name} breaks a guarantee that it does not name."


def _is_understated(finding: Finding, divergences: list[Divergence], version: str) -> bool:
    named = set(finding["guarantees"])
    if not named or (named == {"prompt"} and any(each["kind"] not in SOUND_KINDS for each in divergences)):
        return True
    if version != __version__:  # another release may weigh a fault otherwise
        return False
    fault_types = [Fingerprint.read(text).fault_type for text in finding.get("fingerprints", ())]
    return not all(named.issuperset(broken_by(*fault_type)) for fault_type in fault_types)


def _covers(result: Result) -> Iterator[str]:
    covers, checks = result["covers"], result["checks"]
    ran = {(check["suite"], check["mode"] or "") for check in checks if runs_done(check)}
    # A lenient parser is tried on invalid texts, though they count as skipped.
    tried = {(each["suite"], each["mode"] or "") for each in checks if each.get("skip") == LENIENT}
    said = {(suite, mode) for suite, cover in covers["suites"].items() for mode in cover["modes"] or [""]}
    for what, pairs in (
        ("names what no check ran", said - ran - tried),
        ("leaves out what ran", ran - said),
    ):
        if pairs:
            yield f"`covers` {what}: {', '.join(sorted(' '.join(pair).strip() for pair in pairs))}."
    for reason in result["skipped"]:
        category, _, name = reason.partition(" ")
        is_claimed = {
            "feature": name in covers["features"],
            "dialect": covers["dialects"] is None or name in covers["dialects"],
            "extra": name not in covers.get("without", ()),
        }
        if is_claimed.get(category):
            yield f"`covers` claims the {reason}, but runs were skipped because it lacks that."


def lock_disagreements(result: Result) -> Iterator[str]:
    if "lock" not in result:
        return
    records = Lock.read(result["lock"], "lock").records
    locked = {(key, finding) for key, record in records.items() for finding in record.findings()}
    shown = {(check_key(each), finding_key(each)) for each in every_divergence(result)}
    if odd := sorted({check_name(key) for key, _ in locked ^ shown}):
        yield f"`lock` has other findings than the divergences have in {first_of(odd)}."

"""What changed between two results. A divergence is known by its suite, case, mode and kind."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from rich.text import Text

from streamcert.cases.case import AS_WRITTEN
from streamcert.common.text import plural, visible
from streamcert.reports import wording
from streamcert.reports.scores import input_size
from streamcert.reports.terminal import divergence_text, toned
from streamcert.reports.wording import Tone, Toned
from streamcert.result.report import (
    CheckKey,
    CheckResult,
    Divergence,
    Result,
    check_key,
    every_divergence,
    runs_done,
)


@dataclass
class Changes:
    facts: list[str]
    new: list[Divergence] = field(default_factory=list)
    first_run: list[Divergence] = field(default_factory=list)  # new, where the old run did not look
    fixed: list[Divergence] = field(default_factory=list)
    changed: list[Divergence] = field(default_factory=list)  # gone, but a new kind may hide it
    not_run: list[Divergence] = field(default_factory=list)
    same: int = 0

    @property
    def diverges(self) -> bool:
        return bool(self.new or self.first_run)


def changes(old: Result, new: Result) -> Changes:
    before, after = _Side(old), _Side(new)
    found = Changes(list(_changed_facts(old, new)), same=len(before.found.keys() & after.found.keys()))
    for key, each in after.found.items():
        if key not in before.found:
            (found.new if before.would_show(each, new) else found.first_run).append(each)
    otherwise = set(map(check_key, found.new + found.first_run))
    for key, each in before.found.items():
        if key in after.found:
            continue
        if not after.would_show(each, old):
            found.not_run.append(each)
        else:
            (found.changed if check_key(each) in otherwise else found.fixed).append(each)
    return found


class _Side:
    def __init__(self, result: Result) -> None:
        self._result = result
        self._checks: dict[CheckKey, CheckResult] = {check_key(check): check for check in result["checks"]}
        self.found = {(*check_key(each), each["kind"]): each for each in every_divergence(result)}

    def would_show(self, divergence: Divergence, source: Result) -> bool:
        """Did this result make the run that diverged in `source`, and judge it as closely?"""
        result, check = self._result, self._checks.get(check_key(divergence))
        if not check or not runs_done(check) or (divergence["timed"] and not result["covers"]["timing"]):
            return False
        if divergence["cut"] == AS_WRITTEN:
            return True
        if check["skipped"] or "quick" in result["verdict"]["caveats"]:
            return False
        return _recutting(result) == _recutting(source)


def _recutting(result: Result) -> tuple[int, bool]:
    """What decides a case's other cuts."""
    return result["seed"], "bytes" in result["covers"]["features"]


def _facts(result: Result) -> dict[str, str]:
    verdict = result["verdict"]
    facts = {
        "implementation": wording.title(result),
        "verdict": wording.verdict_word(result),
        "level": verdict["level"],
        "caveats": ", ".join(verdict["caveats"]),
        "covers": wording.coverage(result),
        "warnings": ", ".join(result["warnings"]),
        "streamcert": result["suite_version"],
        "cases": result["cases_digest"][:19],
        "seed": str(result["seed"]),
    }
    for suite, cover in result["covers"]["suites"].items():
        facts |= {f"choice {name} in {suite}": value for name, value in cover["choices"].items()}
    facts |= {f"time on {each['shape']}": each["word"] for each in result.get("growth", ())}
    return {name: value for name, value in facts.items() if value}


def _changed_facts(old: Result, new: Result) -> Iterator[str]:
    before, after = _facts(old), _facts(new)
    for name in before | after:
        if before.get(name) != after.get(name):
            yield visible(f"{name}: {before.get(name, 'none')} → {after.get(name, 'none')}")


def lines(found: Changes, most: int | None) -> Iterator[Text]:
    """`most` is the number of cases to name for each suite, kind and clause."""
    yield from map(Text, found.facts)
    sections: list[tuple[str, str, Tone, list[Divergence]]] = [
        ("new", "New", "bad", found.new),
        ("newly run", "New, in runs that the old report does not cover", "bad", found.first_run),
        ("fixed", "Fixed", "good", found.fixed),
        ("changed", "Changed: gone, but the case now diverges in another way", "warn", found.changed),
        ("not run again", "Not run again, so not known to be fixed", "warn", found.not_run),
    ]
    for _, heading, tone, divergences in sections:
        if divergences:
            yield Text.assemble("\n", toned(Toned(heading, tone)), style="bold")
            yield from _groups(divergences, most, with_example=tone == "bad")
    counts = [f"{len(divergences):,} {name}" for name, _, _, divergences in sections if divergences]
    word = Toned("NEW DIVERGENCES", "bad") if found.diverges else Toned("NOTHING NEW", "good")
    gap = "\n" * bool(counts or found.facts)
    yield Text.assemble(gap, toned(word), " ", ", ".join([*counts, f"{found.same:,} unchanged."]))


def _groups(divergences: list[Divergence], most: int | None, with_example: bool) -> Iterator[Text]:
    groups = defaultdict(list)
    for each in divergences:
        groups[f"{each['kind']}, {each['clause']} ({each['suite']})"].append(each)
    for name, group in groups.items():
        cases = wording.cases_text(group)
        yield Text(visible(f" {name}: {plural(len(cases), 'case')}"), "bold")
        yield from (Text(f"   {case}") for case in cases[:most])
        if most is not None and len(cases) > most:
            yield Text(f"   and {len(cases) - most:,} more, which --all lists", "dim")
        if with_example:
            yield divergence_text(min(group, key=input_size))

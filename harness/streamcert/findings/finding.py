"""A bug as a report keeps it: a finding, and the divergences that show it."""

import shlex
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Literal, TypeAlias

from streamcert.cases.case import Case, Run
from streamcert.cases.selection import Selection
from streamcert.findings.bugs import Bug, Showing, harm, title_of
from streamcert.findings.causes import Symptom
from streamcert.findings.divergence import as_divergence
from streamcert.findings.shrink import MINIMISED
from streamcert.findings.tally import Tally
from streamcert.findings.triggers import triggers_of
from streamcert.result.fingerprint import packed
from streamcert.result.report import Divergence, Finding
from streamcert.running.plan import Check
from streamcert.suites.guarantees import broken_by, in_order

Tolerance: TypeAlias = Literal["level", "baseline"] | None

_OTHERS = 3


def _runs(tally: Tally, check: Check, symptoms: set[Symptom]) -> int:
    failures = tally.checked[check].failures
    return sum(runs for failure, runs in failures.items() if not symptoms.isdisjoint(failure.symptoms))


def as_finding(
    bug: Bug,
    failing: Sequence[Showing],
    tally: Tally,
    arguments: list[str],
    selection: Selection,
    reproduction: Callable[[Run], str | None],
) -> Finding:
    """Where part of a bug is tolerated, the example and the counts are of the part that is not."""
    showings = failing or bug.showings
    causes = sorted({showing.cause for showing in showings}, key=harm)
    head = causes[0]
    # The case that the example was made from may be one in which the bug is known, or another's doing.
    seen = next(showing.sighting for showing in showings if showing.cause is head)
    example = as_divergence(head.example if head.example.run.cut == MINIMISED else seen, bug.id)
    example |= {"case": seen.run.case.id, "clause": bug.clause(head.example)}
    symptoms: dict[Check, set[Symptom]] = defaultdict(set)
    for showing in showings:
        symptoms[showing.check].add(showing.symptom)
    runs: Counter[Case] = Counter()
    for check, its in symptoms.items():
        runs[check.case] += _runs(tally, check, its)
    triggers = triggers_of(bug.suite)
    unlike = {triggers.likeness(cause.fingerprint): cause for cause in reversed(causes)}
    others = sorted((cause for cause in unlike.values() if cause is not head), key=harm)[:_OTHERS]
    finding: Finding = {
        "id": bug.id,
        "title": title_of(head),
        "guarantees": in_order(name for cause in bug.causes for name in broken_by(*cause.fingerprint.sort)),
        "suite": bug.suite,
        "kind": example["kind"],
        "clause": example["clause"],
        "fails": bool(failing),
        "runs": runs.total(),
        "cases": len(runs),
        "topics": dict(Counter(case.topic for case in runs).most_common()),
        "example": example,
        "rerun": rerun(seen.run, arguments, selection),
        "others": [as_divergence(cause.example, bug.id) for cause in others],
        "fingerprints": packed(cause.fingerprint for cause in bug.causes),
    }
    if lines := reproduction(head.example.run):
        finding["reproduction"] = lines
    return finding


def rerun(run: Run, arguments: list[str], selection: Selection) -> str:
    words = ["streamcert", "run", *arguments, "--suite", run.suite, "-k", run.case.id]
    words += ["--mode", run.mode] if run.mode else []
    words += [word for place in selection.places for word in ("--cases", str(place))]
    return shlex.join(words + ["--seed", str(selection.seed)] * bool(selection.seed))


def divergences_of(
    bug: Bug, tally: Tally, tolerances: Mapping[tuple[Check, Symptom], Tolerance]
) -> Iterator[Divergence]:
    """The shortest run for each check, kind and clause."""
    groups: dict[tuple[Check, str, str, Tolerance], list[Showing]] = defaultdict(list)
    for showing in bug.showings:
        fault = showing.sighting.fault
        groups[showing.check, fault.kind, fault.clause, tolerances[showing[:2]]].append(showing)
    for (check, _, _, tolerance), showings in groups.items():
        divergence = as_divergence(showings[0].sighting, bug.id)
        divergence["runs"] = _runs(tally, check, {showing.symptom for showing in showings})
        if tolerance:
            divergence["tolerated"] = tolerance
        yield divergence

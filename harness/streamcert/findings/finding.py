"""A bug as a report keeps it: a finding, and the divergences that show it."""

import shlex
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Literal, TypeAlias

from partial_stream.values import compact
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import to_wire
from streamcert.cases.selection import Selection
from streamcert.findings.bugs import Bug, Showing, shown_causes
from streamcert.findings.causes import Symptom
from streamcert.findings.divergence import as_divergence
from streamcert.findings.shrink import MINIMISED
from streamcert.findings.tally import Tally
from streamcert.findings.titling import title_of
from streamcert.result.fingerprint import packed
from streamcert.result.report import Divergence, EarlierInput, Finding
from streamcert.running.plan import Check
from streamcert.suites.codes.delivery import CHANGED_AFTER_RETURN
from streamcert.suites.guarantees import broken_by, in_order

Tolerance: TypeAlias = Literal["level", "baseline"] | None

# Writes the code for a run, given any earlier run, and whether to show that its items change.
Reproduction: TypeAlias = Callable[[Run, Run | None, bool], str | None]


def _runs(tally: Tally, check: Check, symptoms: set[Symptom]) -> int:
    failures = tally.checked[check].failures
    return sum(runs for failure, runs in failures.items() if not symptoms.isdisjoint(failure.symptoms))


def as_finding(
    bug: Bug,
    failing: Sequence[Showing],
    tally: Tally,
    arguments: list[str],
    selection: Selection,
    reproduction: Reproduction,
) -> Finding:
    """Where part of a bug is tolerated, the example and the counts are of the part that is not."""
    showings = failing or bug.showings
    head, *others = shown_causes(showings)
    # A shrunk example may have been made from a case in which the bug is known, or is another's doing.
    seen = next(showing.sighting.run for showing in showings if showing.cause is head)
    example = as_divergence(head.example, bug.id)
    if head.example.run.cut == MINIMISED:
        example["case"] = seen.case.id
    else:
        seen = head.example.run
    example["clause"] = bug.clause(head.example)
    symptoms: dict[Check, set[Symptom]] = defaultdict(set)
    for showing in showings:
        symptoms[showing.check].add(showing.symptom)
    runs: Counter[Case] = Counter()
    for check, its in symptoms.items():
        runs[check.case] += _runs(tally, check, its)
    finding: Finding = {
        "id": bug.id,
        "title": title_of(head),
        "guarantees": in_order(
            name for each in bug.showings for name in broken_by(*each.symptom.fingerprint.sort)
        ),
        "suite": bug.suite,
        "kind": example["kind"],
        "clause": example["clause"],
        "fails": bool(failing),
        "runs": runs.total(),
        "cases": len(runs),
        "topics": dict(Counter(case.topic for case in runs).most_common()),
        "example": example,
        "rerun": rerun(None if head.repeats == "no" else seen, arguments, selection, head.earlier),
        "others": [as_divergence(cause.example, bug.id) for cause in others],
        "fingerprints": packed(bug.fingerprints(bug.showings)),
    }
    if head.repeats:
        finding["repeats"] = head.repeats
    if head.earlier:
        finding["after"] = _as_input(head.earlier)
    shows_changes = head.example.fault.code is CHANGED_AFTER_RETURN
    if head.repeats != "no" and (lines := reproduction(head.example.run, head.earlier, shows_changes)):
        finding["reproduction"] = lines
    return finding


def _as_input(run: Run) -> EarlierInput:
    return {"options": run.options, "chunks": to_wire(run.chunks)}


def rerun(run: Run | None, arguments: list[str], selection: Selection, earlier: Run | None = None) -> str:
    """With no run to blame, the command repeats the whole selection."""
    chosen = {"--suite": selection.suites, "-k": selection.keywords, "--mode": selection.modes}
    if run:
        chosen = {"--suite": (run.suite,), "-k": (run.case.id,), "--mode": (run.mode,) if run.mode else ()}
    chosen["--cases"] = tuple(map(str, selection.places))
    chosen["--seed"] = (str(selection.seed),) if selection.seed else ()
    chosen["--after"] = (compact(_as_input(earlier)),) if earlier else ()
    words = [word for flag, values in chosen.items() for value in values for word in (flag, value)]
    quick = ["--quick"] if selection.quick and not run else []
    return shlex.join(["streamcert", "run", *arguments, *words, *quick])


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

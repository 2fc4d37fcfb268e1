"""Turns a bug into a finding for the report, with the divergences that show it."""

import shlex
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Literal, TypeAlias

from partial_stream.values import compact
from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import to_wire
from streamcert.cases.selection import Selection
from streamcert.findings.bugs import Bug, shown_causes
from streamcert.findings.divergence import as_divergence
from streamcert.findings.shrink import MINIMISED
from streamcert.findings.tally import Symptom
from streamcert.findings.titling import title_of
from streamcert.judging.codes import CHANGED_AFTER_RETURN
from streamcert.judging.fingerprint import packed
from streamcert.judging.guarantees import broken_by, in_order
from streamcert.result.report import Divergence, EarlierInput, Finding
from streamcert.running.plan import Check

Tolerance: TypeAlias = Literal["level", "baseline"] | None

# Writes the code for a run, given any earlier run, and whether to show that its items change.
Reproduction: TypeAlias = Callable[[Run, Run | None, bool], str | None]


def _runs(symptoms: Iterable[Symptom]) -> int:
    """Counts the runs of one check that have any of these symptoms."""
    return len(set().union(*(symptom.cuts for symptom in symptoms)))


def as_finding(
    bug: Bug,
    failing: Sequence[Symptom],
    arguments: list[str],
    selection: Selection,
    reproduction: Reproduction,
) -> Finding:
    """Where part of a bug is tolerated, the example and the counts are of the part that is not."""
    symptoms = failing or bug.symptoms
    head, *others = shown_causes(symptoms)
    # A shrunk example may come from a case in which this bug is known, or in which another bug is to blame.
    seen = next(symptom.example.run for symptom in symptoms if symptom.cause is head)
    example = as_divergence(head.example, bug.id)
    if head.example.run.cut == MINIMISED:
        example["case"] = seen.case.id
    else:
        seen = head.example.run
    example["clause"] = bug.clause(head.example)
    by_check: dict[Check, set[Symptom]] = defaultdict(set)
    for symptom in symptoms:
        by_check[symptom.check].add(symptom)
    runs: Counter[Case] = Counter()
    for check, its in by_check.items():
        runs[check.case] += _runs(its)
    finding: Finding = {
        "id": bug.id,
        "title": title_of(head),
        "guarantees": in_order(
            name for each in bug.symptoms for name in broken_by(*each.fingerprint.fault_type)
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
        "fingerprints": packed(bug.fingerprints(bug.symptoms)),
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
    """Returns the command that shows a finding again.

    If `run` is None, the command repeats the whole selection.
    """
    chosen = {"--suite": selection.suites, "-k": selection.keywords, "--mode": selection.modes}
    if run:
        chosen = {"--suite": (run.suite,), "-k": (run.case.id,), "--mode": (run.mode,) if run.mode else ()}
    chosen["--cases"] = tuple(map(str, selection.places))
    chosen["--seed"] = (str(selection.seed),) if selection.seed else ()
    chosen["--after"] = (compact(_as_input(earlier)),) if earlier else ()
    words = [word for flag, values in chosen.items() for value in values for word in (flag, value)]
    quick = ["--quick"] if selection.quick and not run else []
    return shlex.join(["streamcert", "run", *arguments, *words, *quick])


def divergences_of(bug: Bug, tolerances: Mapping[Symptom, Tolerance]) -> Iterator[Divergence]:
    """The shortest run for each check, kind and clause."""
    groups: dict[tuple[Check, str, str, Tolerance], list[Symptom]] = defaultdict(list)
    for symptom in bug.symptoms:
        fault = symptom.example.fault
        groups[symptom.check, fault.kind, fault.clause, tolerances[symptom]].append(symptom)
    for (*_, tolerance), symptoms in groups.items():
        divergence = as_divergence(symptoms[0].example, bug.id)
        divergence["runs"] = _runs(symptoms)
        if tolerance:
            divergence["tolerated"] = tolerance
        yield divergence

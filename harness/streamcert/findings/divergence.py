"""A verdict as a report keeps it: plain data, of bounded size whatever the implementation sent."""

import math
import shlex
from collections import Counter
from collections.abc import Mapping

from partial_stream.values import Json
from streamcert.cases.case import Case
from streamcert.cases.chunks import to_wire
from streamcert.cases.selection import Selection
from streamcert.result.report import Divergence, Finding
from streamcert.running.session import Verdict
from streamcert.suites.faults import Steps

_BUDGET = 10_000  # characters, roughly, for the step that diverges, and as many for all the others
_DEPTH = 270
_OMITTED = "…"


def as_divergence(verdict: Verdict, runs: int = 1) -> Divergence:
    run, reply, fault = verdict.run, verdict.reply, verdict.fault
    assert fault
    actual = fault.actual or reply.steps
    if len(actual) == 1:  # untimed
        actual = [*([] for _ in run.chunks), *actual]
    divergence: Divergence = {
        "suite": run.suite,
        "case": run.case.id,
        "mode": run.mode,
        "clause": fault.clause,
        "kind": fault.kind,
        "message": fault.message[:1000],
        "runs": runs,
        "cut": run.cut,
        "options": run.options,
        "chunks": to_wire(run.chunks),
        "step": fault.step,
        "expected": _clip_steps(fault.expected or verdict.expected, fault.step),
        "actual": _clip_steps(actual, fault.step),
        "timed": reply.timing == "steps",
    }
    if fault.item and not fault.is_sound:  # one that is only surplus is plainest beside the others
        divergence["item"] = fault.item
    if reply.stderr:
        divergence["stderr"] = reply.stderr
    return divergence


def as_finding(
    example: Divergence, runs: Mapping[Case, int], arguments: list[str], selection: Selection
) -> Finding:
    """`arguments` are the flags that name the implementation."""
    words = ["streamcert", "run", *arguments, "--suite", example["suite"], "-k", example["case"]]
    words += ["--mode", example["mode"]] if example["mode"] else []
    words += [word for place in selection.places for word in ("--cases", str(place))]
    words += ["--seed", str(selection.seed)] if selection.seed else []
    return {
        "suite": example["suite"],
        "kind": example["kind"],
        "clause": example["clause"],
        "fails": True,
        "runs": sum(runs.values()),
        "cases": len(runs),
        "topics": dict(Counter(case.topic for case in runs).most_common()),
        "example": example,
        "rerun": shlex.join(words),
    }


def _clip_steps(steps: Steps, focus: int | None) -> Steps:
    """The steps nearest to the divergence have the first claim on the budget."""
    others, kept = _Clipper(), list(steps)
    for step in sorted(range(len(steps)), key=lambda step: abs(step - (focus or 0))):
        kept[step] = (_Clipper() if step == focus else others).clip(steps[step])
    return kept


class _Clipper:
    def __init__(self) -> None:
        self._left = _BUDGET

    def clip(self, value: Json, depth: int = 0) -> Json:
        self._left -= 4
        if isinstance(value, str):
            room = max(self._left, 40)
            self._left -= len(value)
            return value if len(value) <= room else value[:room] + _OMITTED
        if not isinstance(value, dict | list):
            return repr(value) if isinstance(value, float) and not math.isfinite(value) else value
        if depth > _DEPTH:
            return _OMITTED
        kept = []
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if self._left < 0:
                kept.append((_OMITTED, _OMITTED))
                break
            kept.append((self.clip(key), self.clip(item, depth + 1)))
        return dict(kept) if isinstance(value, dict) else [item for _, item in kept]

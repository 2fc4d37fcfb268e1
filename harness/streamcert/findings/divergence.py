"""Turns a run's result into a divergence for the report: plain data of bounded size, whatever the
implementation sent.
"""

import marshal
import math
from contextlib import suppress
from dataclasses import replace

from partial_stream.values import Json, compact
from streamcert.cases.chunks import to_wire
from streamcert.judging.faults import Steps
from streamcert.result.report import Divergence
from streamcert.running.judging import RunResult

_BUDGET = 10_000  # characters, roughly, for the step that diverges, and as many for all the others
_DEPTH = 270
_OMITTED = "…"


def as_divergence(example: RunResult, finding: str) -> Divergence:
    run, reply, fault = example.run, example.reply, example.fault
    actual = fault.placed or reply.steps
    if len(actual) == 1:  # untimed
        actual = [*([] for _ in run.chunks), *actual]
    divergence: Divergence = {
        "finding": finding,
        "suite": run.suite,
        "case": run.case.id,
        "mode": run.mode and run.mode.value,
        "clause": fault.clause,
        "kind": fault.kind.value,
        "code": fault.code.name,
        "message": fault.message[:1000],
        "runs": 1,
        "cut": run.cut,
        "options": run.options,
        "chunks": to_wire(run.chunks),
        "step": fault.step,
        "expected": _clip_steps(fault.expected or example.expected, fault.step),
        "actual": _clip_steps(actual, fault.step),
        "timed": reply.timing == "steps",
    }
    if fault.item and not fault.is_sound:  # A surplus item is clearest beside the other items.
        divergence["item"] = fault.item
    divergence["about"] = str(fault.subject)
    if fault.decoded:
        divergence["decoded"] = _clip_steps(fault.decoded, fault.step)
    if fault.readings:
        divergence["readings"] = list(fault.readings)
    if fault.sent_at is not None:
        divergence["sent_at"] = fault.sent_at
    if fault.start is not None:
        divergence["start"] = fault.start
    if reply.stderr:
        divergence["stderr"] = reply.stderr
    return divergence


def bounded(result: RunResult) -> list[RunResult]:
    """Returns an example for each fault, with long output shortened so that it can be kept until the report
    is written.
    """
    faults = [replace(fault, value=None, further=()) for fault in result.faults]
    if _is_small([result.reply.steps, result.expected]):
        return replace(result, faults=faults).examples()
    bare = [replace(fault, expected=None, placed=None, decoded=None) for fault in faults]
    examples = []
    for fault, kept in zip(faults, bare, strict=True):
        reply = replace(result.reply, steps=_clip_steps(fault.placed or result.reply.steps, fault.step))
        expected = _clip_steps(fault.expected or result.expected, fault.step)
        kept = replace(kept, decoded=_clip_steps(fault.decoded, fault.step)) if fault.decoded else kept
        examples.append(RunResult(result.run, reply, expected, bare, result.previous, kept))
    return examples


def _is_small(steps: Steps) -> bool:
    try:
        return len(marshal.dumps(steps)) < 2 * _BUDGET
    except ValueError:  # it is too deep, or holds what is not JSON
        return False


def _clip_steps(steps: Steps, focus: int | None) -> Steps:
    """Shortens steps to the budget. Those nearest to the divergence are kept first."""
    with suppress(ValueError, RecursionError):
        if (
            _is_small(steps)
            and len(text := compact(steps)) < _BUDGET / 4
            and text.count("[") + text.count("{") < _DEPTH
        ):
            return steps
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

"""Compares what a case expects with the definition and with the fast parser."""

import sys

from partial_stream import definition
from partial_stream.values import Json, same
from streamcert.cases.case import Run
from streamcert.judging.faults import Steps
from streamcert.judging.steps import first_disagreement
from streamcert.suites.base import Suite
from streamcert.suites.envelopes.deltas import replay
from streamcert.suites.shared.partial_json.timeline import Timeline

_MOST_REREAD = 5_000_000  # chunks times characters: a few seconds of the definition's


def defined_steps(run: Run) -> Steps | None:
    """Returns the steps that the spec's definition gives, or None for a run that is past a limit or very
    long.
    """
    if len(run.chunks) * sum(map(len, run.chunks)) > _MOST_REREAD:
        return None
    if Timeline(run.chunks, run.options.get("input") == "text").outline.passes_limit:
        return None
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 3000))  # It recurses for each of up to 256 levels.
    return definition.steps(run.chunks, **{**run.options, "delta": "none"})


def disagreement(suite: Suite, run: Run) -> tuple[int, str] | None:
    derived = suite.written_items(run, suite.derive(run))
    sources = {"the reference": derived}
    if (steps := defined_steps(run)) is not None and not same(
        defined := suite.written_items(run, steps), derived
    ):
        sources = {"the definition": defined, "Parser": derived}
    expected = suite.written_items(run, suite.expect(run))
    for source, items in sources.items():
        if found := first_disagreement(expected, items, source):
            return found
    problems = (problem for _, problem in replay(run.case.expect[run.mode]))
    return next(((position, problem) for position, problem in enumerate(problems) if problem), None)


def spelled_out(run: Run, item: Json) -> Json:
    """Adds an envelope's label, and drops what is never compared: its delta and its error's message."""
    envelope = {name: item[name] for name in ("after", "index", "status")}
    envelope["data"] = None if item["status"] == "ERROR" else item["data"]
    if (label := item.get("entity", run.options.get("entity"))) is not None:
        envelope["entity"] = label
    return envelope | ({"error": {"code": item["error"]["code"]}} if "error" in item else {})

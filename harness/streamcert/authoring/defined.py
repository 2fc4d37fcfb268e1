"""The definition, beside the clauses that it must name and the cases that it must meet."""

import inspect
import re
import sys
from collections.abc import Iterator

from partial_stream import definition
from streamcert.cases.case import Run
from streamcert.common.clauses import scan_spec
from streamcert.suites.faults import Steps
from streamcert.suites.partial_json.timeline import Timeline

_PAGES = ("spec/input.md", "spec/views.md", "spec/envelopes.md")
_MOST_REREAD = 5_000_000  # chunks times characters: a few seconds of the definition's


def unnamed_clauses() -> Iterator[str]:
    """Each clause of its pages that the definition does not name, and each name in it that is no clause."""
    found, source = scan_spec()[0], inspect.getsource(definition)
    families = "|".join({name.partition("-")[0] for name in found})
    named = {each[0]: each.start() for each in re.finditer(rf"\b(?:{families})-\d+", source)}
    for clause in found.values():
        if clause.page in _PAGES and clause.id not in named:
            yield (
                f"{clause.page}:{clause.line}: definition.py does not name {clause.id}: put the id beside "
                "its rule, or in the docstring among those that are left to others"
            )
    for name in sorted(named.keys() - found.keys()):
        line = source.count("\n", 0, named[name]) + 1
        yield f"reference/partial_stream/definition.py:{line}: the spec has no clause {name}"


def defined_steps(run: Run) -> Steps | None:
    """None for a run that the definition does not cover: of another suite, past a limit, or very long."""
    if run.suite != "envelopes" or len(run.chunks) * sum(map(len, run.chunks)) > _MOST_REREAD:
        return None
    if Timeline(run.chunks, run.options.get("input") == "text").outline.passes_limit:
        return None
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 3000))  # It recurses for each of up to 256 levels.
    return definition.steps(run.chunks, **{**run.options, "delta": "none"})

"""Cases as plain JSON, for a runner that has neither the reference nor a YAML parser."""

import json
from collections.abc import Iterator, Sequence

from partial_stream.values import Json
from streamcert import __version__
from streamcert.authoring.expectations import run_as_written
from streamcert.cases.case import Case
from streamcert.cases.chunks import to_wire
from streamcert.cases.selection import Selection
from streamcert.suites import suite_named
from streamcert.suites.base import Suite


def exported(cases: Sequence[Case], selection: Selection) -> Iterator[Json]:
    """A suite that only borrows cases is left out unless it is asked for."""
    for suite in map(suite_named, selection.suites or dict.fromkeys(case.suite for case in cases)):
        for case in suite.select(cases, selection):
            yield _exported(suite, case)


def _exported(suite: Suite, case: Case) -> Json:
    modes = [mode for mode in suite.modes if case.options.get("mode", mode) == mode]
    runs = [run_as_written(suite, case, mode) for mode in modes]
    expect = {run.mode: suite.written_items(run, suite.expect(run)) for run in runs}
    options = {name: value for name, value in suite.options(case).items() if name != "mode"}
    return {
        "id": case.id,
        "suite": suite.name,
        "why": case.why,
        "clauses": suite.clauses(case),
        "options": options,
        "needs": sorted(suite.needs(case) | ({"choices"} & options.keys())),
        "recut": case.recut,
        "chunks": to_wire(case.chunks),
        "expect": expect.get(None, expect),
    }


def as_document(cases: Sequence[Json]) -> str:
    """A case a line, in ASCII."""
    lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)
    return f'{{"format":1,"suite_version":{json.dumps(__version__)},"cases":[\n{lines}\n]}}\n'

"""Fills in a case's expectations from the reference."""

from collections.abc import Iterable
from dataclasses import replace

from partial_stream.options import with_defaults
from streamcert.cases.case import Case, Run, read_mode
from streamcert.judging.steps import as_items
from streamcert.suites import suite_named
from streamcert.suites.base import Suite


def run_as_written(suite: Suite, case: Case, mode: str | None) -> Run:
    options = {**suite.options(case), **({"mode": str(mode)} if mode else {})}
    return Run(
        suite.name, case, read_mode(mode), options, case.chunks, choices=with_defaults(options.get("choices"))
    )


def with_expectations(case: Case, modes: Iterable[str | None]) -> Case:
    suite, expect = suite_named(case.suite), {}
    for mode in modes:
        steps = suite.derive(run_as_written(suite, case, mode))
        expect[mode and str(mode)] = list(map(suite.drafted, as_items(steps)))
    return replace(case, expect=expect)

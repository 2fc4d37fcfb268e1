"""Fills in a case's expectations from the reference."""

from collections.abc import Iterable
from dataclasses import replace

from partial_stream.options import with_defaults
from partial_stream.values import Json
from streamcert.cases.case import Case, Run
from streamcert.suites import suite_named
from streamcert.suites.base import Suite, as_items


def run_as_written(suite: Suite, case: Case, mode: str | None) -> Run:
    options = {**suite.options(case), **({"mode": mode} if mode else {})}
    return Run(suite.name, case, mode, options, case.chunks, choices=with_defaults(options.get("choices")))


def with_expectations(case: Case, modes: Iterable[str | None]) -> Case:
    suite, expect = suite_named(case.suite), {}
    for mode in modes:
        items = as_items(suite.derive(run_as_written(suite, case, mode)))
        expect[mode] = [_without_message(item) for item in items] if mode else items
    return replace(case, expect=expect)


def _without_message(envelope: Json) -> Json:
    """It is never compared (ERR-1)."""
    return {**envelope, "error": {"code": envelope["error"]["code"]}} if "error" in envelope else envelope

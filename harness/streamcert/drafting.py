"""Fills in a case's expectations from the reference."""

from collections.abc import Iterable
from dataclasses import replace

from partial_stream.options import with_defaults
from partial_stream.values import Json
from streamcert.cases import Case, Run
from streamcert.suites import suite_named
from streamcert.suites.base import as_items


def with_expectations(case: Case, modes: Iterable[str | None]) -> Case:
    suite, choices = suite_named(case.suite), with_defaults(case.options.get("choices"))
    expect = {}
    for mode in modes:
        options = {**suite.options(case), **({"mode": mode} if mode else {})}
        steps = suite.derive(Run(case.suite, case, mode, options, case.chunks, choices=choices))
        expect[mode] = [_without_message(item) if mode else item for item in as_items(steps)]
    return replace(case, expect=expect)


def _without_message(envelope: Json) -> Json:
    """It is never compared (ERR-1)."""
    return {**envelope, "error": {"code": envelope["error"]["code"]}} if "error" in envelope else envelope

"""Drafts a case file, with the reference's output for its author to review."""

from collections.abc import Sequence
from pathlib import Path

from streamcert.authoring.expectations import with_expectations
from streamcert.cases.case import Case
from streamcert.cases.writing import as_yaml
from streamcert.common.errors import CannotRun
from streamcert.common.files import MAX_FILE
from streamcert.suites import suite_named

MARK = "# REVIEW:"
_REVIEW = (
    f"    {MARK} this is the reference's output. Check each item against the spec, then delete this line.\n"
)
TOO_LARGE = f"the draft would be larger than the limit of {MAX_FILE >> 20} MiB for a case file"


def draft(case: Case, modes: Sequence[str], out: Path | None) -> str:
    """The text of a file that is to be saved at `out`."""
    suite = suite_named(case.suite)
    try:
        suite.start({**case.options})
    except (ValueError, TypeError) as error:
        raise CannotRun(f"bad options: {error}") from None
    text = as_yaml([with_expectations(case, modes or suite.modes)], out)
    text = text.replace("\n    expect:", f"\n{_REVIEW}    expect:", 1)
    if len(text.encode()) > MAX_FILE:
        raise CannotRun(f"{TOO_LARGE}; take a shorter stream, or a --mode that sends no views")
    return text

"""Checks that a stored report agrees with itself, and that it has a check for each case that its digest
names.

This is not a signature. It detects an edit, but not a report that was carefully made up.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from streamcert import __version__
from streamcert.cases.case import Case, read_mode
from streamcert.cases.selection import Selection
from streamcert.cases.writing import digest
from streamcert.common.errors import CannotRun
from streamcert.common.text import plural
from streamcert.result.agreement import disagreements, first_of
from streamcert.result.report import FORMAT, Result, check_key, check_name
from streamcert.running.plan import Check, Profile, plan
from streamcert.suites import SUITES
from streamcert.suites.hello import Detected, Hello
from streamcert.suites.loading import load_cases
from streamcert.targets.kinds import KINDS
from streamcert.targets.target import Target


class Verification(NamedTuple):
    faults: list[str]
    unchecked: str | None = None  # why its cases could not be compared with its digest


def verify(result: Result, places: Sequence[Path] = ()) -> Verification:
    """Checks a report against itself and against the cases.

    `places` says where the cases are, if the run did not use the bundled ones.
    """
    faults, unchecked = _coverage(result, tuple(places))
    return Verification(disagreements(result) + faults, unchecked)


def require_verified(result: Result, path: Path, what: str) -> None:
    if faults := verify(result).faults:
        raise CannotRun("\n".join([f"{path} fails `streamcert verify`, so it gets no {what}:", *faults]))


def _coverage(result: Result, places: tuple[Path, ...]) -> Verification:
    listed, asked = set(map(check_key, result["checks"])), result.get("selection")
    if not listed:
        is_empty = result["cases_digest"] == digest([])
        return Verification([] if is_empty else ["It has no checks, though its digest names cases."])
    if asked and asked["cases"] and not places:
        return Verification([], "It was run on cases of its own; name them with --cases to check those too.")
    selection = Selection(keywords=tuple(asked["keywords"] if asked else ()), places=places, quick=True)
    planned = _planned(result, selection)
    expected = {check.key for check in planned}
    if digest({check.case for check in planned}) == result["cases_digest"]:
        odd = {
            "It has no check for": expected - listed,
            "Its digest does not name the case of": listed - expected,
        }
        return Verification(
            [f"{what} {first_of(sorted(map(check_name, keys)))}." for what, keys in odd.items() if keys]
        )
    if (result["format"], result["suite_version"]) == (FORMAT, __version__):
        cases = plural(len({check.case for check in planned}), "case")
        source = "--cases" if places else f"this copy of streamcert {__version__}"
        return Verification([f"Its digest is not that of the {cases} that {source} has for such a run."])
    if listed <= expected and digest({c.case for c in planned if c.key in listed}) == result["cases_digest"]:
        return Verification([])
    release = f"streamcert {result['suite_version']}, in format {result['format']}"
    return Verification([], f"It is from another release ({release}), whose cases are not at hand.")


def _planned(result: Result, selection: Selection) -> list[Check]:
    """The checks of a run in the same suites and modes."""
    arguments, checks = result["implementation"]["arguments"], []
    kind = KINDS.get("".join(arguments[:1]).removeprefix("--"), Target)
    own = load_cases(selection.places) if selection.places else None
    for name in SUITES:
        if modes := {check["mode"] for check in result["checks"] if check["suite"] == name}:
            suite = kind.stored_suite(name, arguments)
            cases = (
                [case for source in suite.case_sources for case in _bundled(source)] if own is None else own
            )
            pool = [case for case in cases if case.suite in suite.case_sources]
            checks += plan(Profile(suite, Hello(""), Detected(tuple(map(read_mode, modes)))), pool, selection)
    return checks


@cache
def _bundled(suite: str) -> list[Case]:
    return load_cases(suites=[suite])

"""Loads cases, each vetted by its suite."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from partial_stream.changes import Place
from partial_stream.events import EventChecker
from partial_stream.values import Json
from streamcert.cases.case import Case
from streamcert.cases.preparsed import read_preparsed
from streamcert.cases.reading import BUNDLED, find_case_files, scan_case_file
from streamcert.common.errors import CannotRun
from streamcert.common.yamlfile import YamlFile, read_yaml
from streamcert.suites import SUITES, suite_named
from streamcert.suites.exact import ExactSuite

EVENT_SUITES = ("providers", "transcode")  # whose cases expect stream events


def load_cases(places: Sequence[Path] = (), suites: Iterable[str] = SUITES) -> list[Case]:
    """The cases in the given places, or else the bundled cases that the given suites use."""
    if not places:
        folders = dict.fromkeys(BUNDLED / suite_named(name).cases_of for name in suites)
        # The project's tests validate these, which takes longer than a quick run does.
        return [case for file in find_case_files(folders) for case in read_case_file(file, validate=False)]
    cases: dict[str, Case] = {}
    for file in find_case_files(places):
        for case in read_case_file(file):
            if (first := cases.setdefault(case.id, case)) is not case:
                raise CannotRun(
                    f"{file}:{case.line}: the id {case.id} is taken, at {first.file}:{first.line}"
                )
    return list(cases.values())


def read_case_file(path: Path, validate: bool = True) -> list[Case]:
    cases, file = [], read_yaml(path) if validate else read_preparsed(path)
    for _, found in scan_case_file(file, vet_case if validate else None):
        if isinstance(found, CannotRun):
            raise found
        cases.append(found)
    return cases


def vet_case(file: YamlFile, place: Place, options: dict[str, Json], expect: Json) -> None:
    """What the schema cannot say, and a judge would stumble on."""
    suite, checker = suite_named(file.value["suite"]), EventChecker()
    try:
        suite.start({**options})
    except (ValueError, TypeError, KeyError) as error:
        raise file.error((*place, "options"), f"bad options: {error}") from None
    for position, item in enumerate(expect):
        if isinstance(suite, ExactSuite) and (cause := suite.misshapen(item)):
            raise file.error((*place, "expect", position), f"the item {cause}")
        if suite.name in EVENT_SUITES and (problem := checker.feed(item)):
            raise file.error((*place, "expect", position), f"{problem.message} ({problem.clause})")

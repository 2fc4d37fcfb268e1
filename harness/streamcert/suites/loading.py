"""Loads cases with the help of their suites."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from streamcert.cases.case import Case
from streamcert.cases.preparsed import read_preparsed
from streamcert.cases.reading import BUNDLED, find_case_files, scan_case_file
from streamcert.common.errors import CannotRun
from streamcert.common.yamlfile import read_yaml
from streamcert.suites import SUITES, suite_named


def load_cases(places: Sequence[Path] = (), suites: Iterable[str] = SUITES) -> list[Case]:
    """The cases in the given places, or else the bundled cases that the given suites use."""
    if not places:
        folders = dict.fromkeys(BUNDLED / suite_named(name).cases_of for name in suites)
        # The project's tests validate these, which takes longer than a quick run does.
        return [
            case
            for file in find_case_files(filter(Path.is_dir, folders))
            for case in read_case_file(file, validate=False)
        ]
    cases: dict[str, Case] = {}
    for file in find_case_files(places):
        for case in read_case_file(file):
            if (first := cases.setdefault(case.id, case)) is not case:
                raise CannotRun(
                    f"{file}:{case.line}: the id {case.id} is already used, at {first.file}:{first.line}"
                )
    return list(cases.values())


def read_case_file(path: Path, validate: bool = True) -> list[Case]:
    cases, file = [], read_yaml(path) if validate else read_preparsed(path)
    for _, found in scan_case_file(file, suite_named, validate):
        if isinstance(found, CannotRun):
            raise found
        cases.append(found)
    return cases

"""Finds every problem in case files."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

from partial_stream.changes import Place
from streamcert.authoring.draft import MARK
from streamcert.authoring.expectations import run_as_written
from streamcert.cases.case import Case
from streamcert.cases.reading import scan_case_file
from streamcert.common.clauses import scan_spec
from streamcert.common.errors import CannotRun
from streamcert.common.yamlfile import YamlFile, read_yaml
from streamcert.suites import suite_named


class Linter:
    def __init__(self) -> None:
        self.cases = 0
        self._by_id: dict[str, str] = {}  # where each was first seen
        self._by_input: dict[object, Case] = {}

    def problems(self, paths: Iterable[Path]) -> Iterator[str]:
        """Yields each problem, beginning with its file and line."""
        for path in paths:
            try:
                file = read_yaml(path)
            except CannotRun as error:
                yield str(error)
            else:
                yield from map(str, self._of_file(file))

    def _of_file(self, file: YamlFile) -> Iterator[CannotRun]:
        for number, line in enumerate(file.text.split("\n"), 1):
            if line.lstrip().startswith(MARK):
                cause = "a draft is still marked for review: check it against the spec, then delete this line"
                yield CannotRun(f"{file.path}:{number}: {cause}")
        seen = set()
        for place, found in scan_case_file(file, suite_named, validate=True):
            if isinstance(found, CannotRun):
                yield found
            if place not in seen and len(place) == 2 and place[0] == "cases":
                seen.add(place)
                self.cases += 1
                yield from self._of_names(file, place)
            if isinstance(found, Case):
                for within, cause in self._of_case(found):
                    yield file.error((*place, *within), f"{found.id}: {cause}")

    def _of_names(self, file: YamlFile, place: Place) -> Iterator[CannotRun]:
        """Checks a case's id and clauses. This works even if the rest of the case cannot be read."""
        raw = file.value["cases"][place[1]]
        if not isinstance(raw, dict):
            return
        if isinstance(name := raw.get("id"), str):
            if name in self._by_id:
                yield file.error((*place, "id"), f"the id {name} is already used, at {self._by_id[name]}")
            self._by_id.setdefault(name, f"{file.path}:{file.line((*place, 'id'))}")
        for number, clause in enumerate(raw["clauses"] if isinstance(raw.get("clauses"), list) else ()):
            if isinstance(clause, str) and clause not in scan_spec()[0]:
                yield file.error((*place, "clauses", number), f"{name}: the spec has no clause {clause}")

    def _of_case(self, case: Case) -> Iterator[tuple[Place, str]]:
        suite = suite_named(case.suite)
        key = (case.suite, json.dumps(suite.options(case), sort_keys=True), case.chunks)
        if (first := self._by_input.setdefault(key, case)) is not case:
            yield (
                (),
                f"a duplicate: {first.id}, at {first.file}:{first.line}, has the same options and chunks",
            )
        for mode in case.expect:
            place: Place = ("expect", mode) if mode else ("expect",)
            if case.options.get("mode", mode) != mode:
                yield place, f"{mode} never runs, since the options keep the case to {case.options['mode']}"
            elif found := suite.disagreement(run_as_written(suite, case, mode)):
                yield (*place, found[0]), f"in {mode} {found[1]}" if mode else found[1]

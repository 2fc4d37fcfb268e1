"""Finding and reading case files."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Protocol

from partial_stream.changes import Place
from partial_stream.options import MODES
from partial_stream.values import Chunk, Json
from streamcert.cases.case import Case, choice_values, mode_name
from streamcert.cases.chunks import BadChunk
from streamcert.common.errors import CannotRun
from streamcert.common.files import MAX_FILE, loads
from streamcert.common.resources import ROOT
from streamcert.common.schemas import violations
from streamcert.common.yamlfile import YamlFile

BUNDLED = ROOT / "cases"


class CaseFormat(Protocol):
    """The part of reading a case that depends on its suite."""

    @property
    def cases_of(self) -> str: ...

    def start(self, options: dict[str, Json]) -> object: ...

    def read_chunks(self, options: Mapping[str, Json], written: Sequence[Json]) -> tuple[Chunk, ...]: ...

    def malformed_expectation(self, items: Json) -> tuple[int, str] | None: ...


def find_case_files(places: Iterable[Path]) -> list[Path]:
    """Each place that is a file, and the YAML files below each that is a folder."""
    files: dict[Path, Path] = {}
    for place in places:
        found = [place]
        if place.is_dir():
            below = sorted(place.rglob("*"))
            found = [f for f in below if f.suffix.lower() in (".yaml", ".yml") and not f.name.startswith(".")]
            if not found:
                raise CannotRun(f"{place}: the folder has no case files (*.yaml or *.yml)")
        for file in found:
            files.setdefault(file.resolve(), file)
    return list(files.values())


def scan_case_file(
    file: YamlFile, suite_named: Callable[[str], CaseFormat], validate: bool
) -> Iterator[tuple[Place, Case | CannotRun]]:
    """Yields each case that can be read, and each error, with the place of its case.

    An error affects only its own case.

    Without `validate`, the file is trusted.
    """
    if not isinstance(file.value, dict):
        cause = "is empty" if file.value is None else "holds no mapping"
        yield (), file.error((), f"the file {cause}; a case file has `suite` and `cases`")
        return
    errors = list(_respell(file))
    if validate:
        errors += [(found.place, str(found)) for found in violations("case-file.json", file.value)]
    affected = {place[:2] for place, _ in errors}
    suite = suite_named(file.value["suite"]) if "suite" in file.value and ("suite",) not in affected else None
    if suite and suite.cases_of != file.value["suite"]:
        cause = f"{file.value['suite']} has no case files, because it runs those of {suite.cases_of}"
        yield ("suite",), file.error(("suite",), cause)
        return
    for place, cause in sorted(errors, key=lambda error: file.line(error[0])):
        yield place[:2], file.error(place, cause)
    if not suite or "cases" not in file.value or ("cases",) in affected:
        return
    for number in range(len(file.value["cases"])):
        if ("cases", number) not in affected:
            try:
                yield ("cases", number), _case(file, number, suite, validate)
            except CannotRun as error:
                yield ("cases", number), error


def _respell(file: YamlFile) -> Iterator[tuple[Place, str]]:
    """Accepts modes in lower case or with underscores, and `pending: null`, by rewriting them before
    validation.
    """
    cases = file.value.get("cases")
    for number, case in enumerate(cases if isinstance(cases, list) else ()):
        if not isinstance(case, dict):
            continue
        if isinstance(expect := case.get("expect"), dict):
            case["expect"] = {
                mode_name(key) if mode_name(key) in MODES else key: expect[key] for key in expect
            }
            if len(case["expect"]) < len(expect):
                yield ("cases", number, "expect"), "a mode is listed twice, in two spellings"
            for key in expect.keys() - case["expect"].keys():
                file.alias(("cases", number, "expect"), key, mode_name(key))
        options = case["options"] if isinstance(case.get("options"), dict) else {}
        if isinstance(options.get("mode"), str):
            options["mode"] = mode_name(options["mode"])
        for holder in (case, options):
            if isinstance(holder.get("choices"), dict):
                holder["choices"] = choice_values(holder["choices"])


def _case(file: YamlFile, number: int, suite: CaseFormat, validate: bool) -> Case:
    raw, place = file.value["cases"][number], ("cases", number)
    if "padding" in raw:
        raw = _padded(file, place, raw)
    options = raw.get("options", {})
    if "choices" in raw:
        options = {**options, "choices": {**raw["choices"], **options.get("choices", {})}}
    if validate:
        _validate(file, place, suite, options, raw["expect"])
    by_mode = raw["expect"] if isinstance(raw["expect"], dict) else {None: raw["expect"]}
    expect = {}
    for mode, items in by_mode.items():
        try:
            expect[mode] = list(_items(items, len(raw["chunks"])))
        except ValueError as error:
            raise file.error((*place, "expect", mode or 0), str(error)) from None
    try:
        chunks = suite.read_chunks(options, raw["chunks"])
    except BadChunk as error:
        raise file.error((*place, "chunks", error.chunk), str(error)) from None
    return Case(
        id=raw["id"],
        suite=file.value["suite"],
        chunks=chunks,
        options=options,
        expect=expect,
        why=raw["why"],
        clauses=tuple(raw["clauses"]),
        needs=frozenset(raw.get("needs", ())),
        asks=raw.get("asks"),
        recut=raw.get("recut", True),
        file=file.path,
        line=file.line(place),
    )


def _validate(
    file: YamlFile, place: Place, suite: CaseFormat, options: dict[str, Json], expect: Json
) -> None:
    """Raises CannotRun for problems that the schema cannot express."""
    try:
        suite.start({**options})
    except (ValueError, TypeError, KeyError) as error:
        raise file.error((*place, "options"), f"bad options: {error}") from None
    if found := suite.malformed_expectation(expect):
        raise file.error((*place, "expect", found[0]), found[1])


def _padded(file: YamlFile, place: Place, raw: dict[str, Json]) -> dict[str, Json]:
    """Replaces each … in the chunks and the expectations with `padding` letters x."""
    text, length = json.dumps([raw["chunks"], raw["expect"]], ensure_ascii=False), int(raw["padding"])
    if text.count("…") * length > MAX_FILE:
        raise file.error((*place, "padding"), f"it pads the case past the limit of {MAX_FILE >> 20} MiB")
    chunks, expect = json.loads(text.replace("…", "x" * length))
    return {**raw, "chunks": chunks, "expect": expect}


def _items(items: list[Json], chunks: int) -> Iterator[Json]:
    previous = 0
    for item in items:
        step = chunks if item["after"] == "end" else int(item["after"])
        if item["after"] != "end" and step >= chunks:
            raise ValueError(f"`after: {step}` names no chunk: there are {chunks}, counted from 0")
        if step < previous:
            raise ValueError(f"`after: {item['after']}` is out of order")
        previous = step
        yield dict(
            ("data", _data(value)) if key == "data_json" else (key, value) for key, value in item.items()
        )


def _data(text: str) -> Json:
    try:
        return loads(text)
    except ValueError as error:
        raise ValueError(f"data_json is not JSON: {error}") from None

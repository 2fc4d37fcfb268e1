"""Case files: finding, reading and writing them."""

import hashlib
import json
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from partial_stream.changes import Place
from partial_stream.events import EventChecker
from partial_stream.options import MODES
from partial_stream.values import Json
from streamcert.cases import Case, choice_values, mode_name
from streamcert.chunks import from_wire, to_wire
from streamcert.errors import CannotRun
from streamcert.files import loads
from streamcert.resources import ROOT
from streamcert.schemas import violations
from streamcert.suites import SUITES, suite_named
from streamcert.suites.exact import ExactSuite
from streamcert.yamlfile import YamlFile, flow, read_yaml

BUNDLED = ROOT / "cases"
_SCHEMA = ROOT / "spec" / "schemas" / "case-file.json"
EVENT_SUITES = ("providers", "transcode")  # whose cases expect stream events
_WIDE = 100  # chunks that are wider than this get a line each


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
    cases = []
    for _, found in scan_case_file(read_yaml(path), validate):
        if isinstance(found, CannotRun):
            raise found
        cases.append(found)
    return cases


def scan_case_file(file: YamlFile, validate: bool = True) -> Iterator[tuple[Place, Case | CannotRun]]:
    """Each case that can be read, and each error, with the place of its case. An error spoils only that."""
    if not isinstance(file.value, dict):
        cause = "is empty" if file.value is None else "holds no mapping"
        yield (), file.error((), f"the file {cause}; a case file has `suite` and `cases`")
        return
    errors = list(_respell(file))
    if validate:
        errors += [(found.place, str(found)) for found in violations("case-file.json", file.value)]
    for place, cause in sorted(errors, key=lambda error: file.line(error[0])):
        yield place[:2], file.error(place, cause)
    spoiled = {place[:2] for place, _ in errors}
    has_cases = file.value.get("suite") in SUITES and "cases" in file.value
    if not has_cases or spoiled & {("suite",), ("cases",)}:
        return
    for number in range(len(file.value["cases"])):
        if ("cases", number) not in spoiled:
            try:
                yield ("cases", number), _case(file, number, validate)
            except CannotRun as error:
                yield ("cases", number), error


def _respell(file: YamlFile) -> Iterator[tuple[Place, str]]:
    """Accept modes in lower case or with underscores, and `pending: null`, before the schema looks."""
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


def _case(file: YamlFile, number: int, validate: bool) -> Case:
    raw, place = file.value["cases"][number], ("cases", number)
    options = raw.get("options", {})
    if "choices" in raw:
        options = {**options, "choices": {**raw["choices"], **options.get("choices", {})}}
    if validate:
        _check_case(file, place, options, raw["expect"])
    by_mode = raw["expect"] if isinstance(raw["expect"], dict) else {None: raw["expect"]}
    expect = {}
    for mode, items in by_mode.items():
        try:
            expect[mode] = list(_items(items, len(raw["chunks"])))
        except ValueError as error:
            raise file.error((*place, "expect", mode or 0), str(error)) from None
    return Case(
        id=raw["id"],
        suite=file.value["suite"],
        chunks=from_wire(raw["chunks"]),
        options=options,
        expect=expect,
        why=raw["why"],
        clauses=tuple(raw["clauses"]),
        needs=frozenset(raw.get("needs", ())),
        recut=raw.get("recut", True),
        file=file.path,
        line=file.line(place),
    )


def _check_case(file: YamlFile, place: Place, options: dict[str, Json], expect: Json) -> None:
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


def as_json(case: Case) -> dict[str, Json]:
    """A case as its file has it, less what has its default."""
    fields = {
        "id": case.id,
        "why": case.why,
        "clauses": list(case.clauses),
        "options": dict(case.options) or None,
        "needs": sorted(case.needs) or None,
        "recut": None if case.recut else False,
        "chunks": to_wire(case.chunks),
        "expect": case.expect.get(None, case.expect),
    }
    return {name: value for name, value in fields.items() if value is not None}


def as_yaml(cases: Sequence[Case], out: Path | None = None) -> str:
    """The text of a case file, laid out as the bundled ones are, to be saved at `out`."""
    lines = [f"# yaml-language-server: $schema={_schema_from(out)}", f"suite: {cases[0].suite}", "cases:"]
    for case in cases:
        for name, value in as_json(case).items():
            if name == "chunks" and len(flow(value)) > _WIDE:
                lines += ["    chunks:", *(f"      - {flow(chunk)}" for chunk in value)]
            elif name != "expect":
                lines.append(f"  {'-' if name == 'id' else ' '} {name}: {flow(value)}")
        if None not in case.expect:
            lines.append("    expect:")
        for mode, items in case.expect.items():
            indent = "    " if mode is None else "      "
            lines.append(f"{indent}{mode or 'expect'}:{'' if items else ' []'}")
            lines += [f"{indent}  - {flow(item)}" for item in items]
    return "\n".join(lines) + "\n"


def _schema_from(out: Path | None) -> str:
    """Relative among the bundled cases, so that it holds in every checkout."""
    if out and out.resolve().is_relative_to(BUNDLED.resolve()):
        return Path(os.path.relpath(_SCHEMA.resolve(), out.resolve().parent)).as_posix()
    return _SCHEMA.resolve().as_uri()


def digest(cases: Iterable[Case]) -> str:
    """Names the content of the cases, however their files are laid out or encoded."""
    text = json.dumps([as_json(case) for case in sorted(cases, key=lambda case: case.id)], sort_keys=True)
    return f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"

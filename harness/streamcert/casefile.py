"""Case files: finding, reading and writing them."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from partial_stream.options import MODES
from partial_stream.values import Json
from streamcert.cases import Case, choice_values, mode_name
from streamcert.chunks import from_wire, to_wire
from streamcert.errors import CannotRun
from streamcert.files import loads
from streamcert.resources import ROOT
from streamcert.schemas import violation
from streamcert.suites import SUITES, suite_named
from streamcert.yamlfile import YamlFile, flow, read_yaml

BUNDLED = ROOT / "cases"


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
    file = read_yaml(path)
    if file.value is None:
        raise file.error((), "the file is empty; a case file has `suite` and `cases`")
    _respell(file)
    if validate and (found := violation("case-file.json", file.value)):
        raise file.error(found.place, str(found))
    cases = [_case(file, number) for number in range(len(file.value["cases"]))]
    for number, case in enumerate(cases if validate else ()):
        try:
            suite_named(case.suite).start({**case.options})
        except (ValueError, TypeError, KeyError) as error:
            raise file.error(("cases", number, "options"), f"bad options: {error}") from None
    return cases


def _respell(file: YamlFile) -> None:
    """Accept modes in lower case or with underscores, and `pending: null`, before the schema looks."""
    cases = file.value.get("cases") if isinstance(file.value, dict) else None
    for number, case in enumerate(cases if isinstance(cases, list) else ()):
        if not isinstance(case, dict):
            continue
        if isinstance(expect := case.get("expect"), dict):
            case["expect"] = {
                mode_name(key) if mode_name(key) in MODES else key: expect[key] for key in expect
            }
            if len(case["expect"]) < len(expect):
                raise file.error(("cases", number, "expect"), "a mode is listed twice, in two spellings")
            for key in expect:
                file.lines["cases", number, "expect", mode_name(key)] = file.line(
                    ("cases", number, "expect", key)
                )
        options = case["options"] if isinstance(case.get("options"), dict) else {}
        if isinstance(options.get("mode"), str):
            options["mode"] = mode_name(options["mode"])
        for holder in (case, options):
            if isinstance(holder.get("choices"), dict):
                holder["choices"] = choice_values(holder["choices"])


def _case(file: YamlFile, number: int) -> Case:
    raw, place = file.value["cases"][number], ("cases", number)
    options = raw.get("options", {})
    if "choices" in raw:
        options = {**options, "choices": {**raw["choices"], **options.get("choices", {})}}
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


def as_yaml(cases: Sequence[Case], schema: str = "../../spec/schemas/case-file.json") -> str:
    """The text of a case file, laid out as the bundled ones are."""
    lines = [f"# yaml-language-server: $schema={schema}", f"suite: {cases[0].suite}", "cases:"]
    for case in cases:
        for name, value in as_json(case).items():
            if name != "expect":
                lines.append(f"  {'-' if name == 'id' else ' '} {name}: {flow(value)}")
        if None not in case.expect:
            lines.append("    expect:")
        for mode, items in case.expect.items():
            indent = "    " if mode is None else "      "
            lines.append(f"{indent}{mode or 'expect'}:{'' if items else ' []'}")
            lines += [f"{indent}  - {flow(item)}" for item in items]
    return "\n".join(lines) + "\n"


def digest(cases: Iterable[Case]) -> str:
    """Names the content of the cases, however their files are laid out or encoded."""
    text = json.dumps([as_json(case) for case in sorted(cases, key=lambda case: case.id)], sort_keys=True)
    return f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"

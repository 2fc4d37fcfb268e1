"""The baseline: known bugs, which pass for as long as they still happen. See docs/ci.md."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, NotRequired, TypedDict

from partial_stream.options import MODES
from partial_stream.values import Json
from streamcert.cases.case import choice_values, mode_name
from streamcert.common.errors import CannotRun
from streamcert.common.files import read_text, write_text
from streamcert.common.schemas import violation
from streamcert.common.yamlfile import YamlFile, flow, read_yaml
from streamcert.judging.faults import Kind
from streamcert.judging.fingerprint import Fingerprint, packed, unpacked
from streamcert.result.lock import Lock
from streamcert.suites import DEFAULT_SUITE

FORMAT = 2
_HEADER = (
    "# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add."
)


_LOCK_HEADER = "# The runs behind the baseline beside this file. Commit it, and do not edit it by hand."
_MAX_LOCK = 256 << 20


class Format1Key(NamedTuple):
    suite: str
    case: str
    mode: str | None
    kind: str


class Format1Entry(NamedTuple):
    """An entry of format 1, which listed single divergences."""

    # The seed, if only a re-cut run showed the divergence. A quick run or another seed may not show it.
    seed: int | None = None
    reason: str | None = None


class Example(TypedDict):
    suite: str
    case: str
    mode: NotRequired[str]
    options: NotRequired[dict[str, Json]]
    chunks: NotRequired[list[Json]]  # unless they are long, or the case's own
    seed: NotRequired[int]  # without them, if only re-cutting showed it


@dataclass(eq=False)
class KnownBug:
    id: str
    title: str
    example: Example
    fingerprints: list[Fingerprint]
    reason: str | None = None


class SuiteProfile(TypedDict):
    """What was detected of an implementation in one suite, and which runs it was given."""

    modes: NotRequired[list[str]]
    choices: NotRequired[dict[str, str]]
    readings: NotRequired[list[str]]
    cases: str  # their digest
    seed: NotRequired[int]  # unless the run was quick


@dataclass
class Baseline:
    path: Path
    entries: dict[Format1Key, Format1Entry] = field(
        default_factory=dict
    )  # format 2 keeps those that are not yet migrated
    bugs: list[KnownBug] = field(default_factory=list)
    suites: dict[str, SuiteProfile] = field(default_factory=dict)
    claims: dict[str, list[str]] = field(default_factory=dict)  # its features, dialects and `without`
    is_updated: bool = False
    lock: Lock | None = None

    def entry_for(self, key: Format1Key) -> Format1Key | None:
        """Returns the entry that covers a key.

        A case that hangs is run in only one mode, so any mode matches.
        """
        modes = (key.mode, *MODES) if key.kind == Kind.HANG else (key.mode,)
        return next(filter(self.entries.__contains__, (key._replace(mode=mode) for mode in modes)), None)

    def save(self) -> None:
        lines = [
            _HEADER,
            f"format: {FORMAT}",
            *(f"{name}: {flow(each)}" for name, each in self.claims.items()),
        ]
        lines += ["suites:" if self.suites else "suites: {}"]
        lines += [f"  {name}: {flow(profile)}" for name, profile in sorted(self.suites.items())]
        lines += ["findings:" if self.bugs else "findings: []"]
        for bug in sorted(self.bugs, key=lambda bug: (bug.example["suite"], bug.id)):
            fields = {"title": bug.title, "reason": bug.reason, "example": bug.example}
            lines.append(f"  - id: {flow(bug.id)}")
            lines += [f"    {name}: {flow(value)}" for name, value in fields.items() if value is not None]
            lines.append(f"    fingerprints: {flow(packed(bug.fingerprints))}")
        lines += ["divergences:"] if self.entries else []
        for key in sorted(self.entries, key=lambda key: [part or "" for part in key]):
            entry = {**key._asdict(), **self.entries[key]._asdict()}
            lines.append(f"  - {flow({name: value for name, value in entry.items() if value is not None})}")
        if self.lock:
            write_text(lock_path(self.path), "\n".join([_LOCK_HEADER, *self.lock.lines()]) + "\n")
        write_text(self.path, "\n".join(lines) + "\n")


def lock_path(baseline: Path) -> Path:
    """Returns the path of the lock.

    Only a YAML suffix is replaced, because two baselines may differ in another suffix alone.
    """
    name = baseline.stem if baseline.suffix in (".yaml", ".yml") else baseline.name
    return baseline.with_name(f"{name}.lock")


def load_baseline(path: Path, may_be_new: bool = False) -> Baseline:
    """Reads a baseline, and its lock file if there is one."""
    baseline, beside = _read(path, may_be_new), lock_path(path)
    if beside.exists():
        try:
            lock = Lock.read(read_text(beside, _MAX_LOCK).split("\n"), beside)
        except CannotRun as error:
            raise CannotRun(
                f"{error}\nTo make a new one, move it away and run with --update-baseline."
            ) from None
        # A bug that was taken out of the baseline is no longer known, whatever the lock says.
        ids = {bug.id: bug.id for bug in baseline.bugs}
        baseline.lock = Lock({key: each.renamed(ids) for key, each in lock.records.items()})
    return baseline


def _read(path: Path, may_be_new: bool) -> Baseline:
    if not path.exists():
        if may_be_new:
            return Baseline(path)
        raise CannotRun(f"{path}: there is no such baseline; make it with --update-baseline")
    file = read_yaml(path)
    if file.value is None:
        return Baseline(path)
    top = file.value if isinstance(file.value, dict) else {}
    if isinstance(written := top.get("format"), int) and written > FORMAT:
        cause = f"a baseline in format {written}; upgrade streamcert, which reads up to {FORMAT}"
        raise file.error(("format",), cause)
    _respell(top)
    if found := violation("baseline.json", file.value):
        raise file.error(found.place, f"not a baseline: {found}")
    claims = {name: top[name] for name in ("features", "dialects", "without") if name in top}
    return Baseline(path, _entries(file), _bugs(file), top.get("suites") or {}, claims)


def _respell(value: Json) -> None:
    """Accepts modes in any spelling, `pending: null`, and an id or a reason that YAML reads as a number."""
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        if not isinstance(item, dict) or item.keys().isdisjoint(("case", "id", "cases")):
            _respell(item)
            continue
        if isinstance(item.get("mode"), str):
            item["mode"] = mode_name(item["mode"])
        if isinstance(item.get("choices"), dict):
            item["choices"] = choice_values(item["choices"])
        for name in ("id", "cases", "reason"):
            if type(item.get(name)) in (int, float):
                item[name] = str(item[name])
        _respell([item.get("example")])


def _entries(file: YamlFile) -> dict[Format1Key, Format1Entry]:
    entries = {}
    for number, item in enumerate(file.value.get("divergences") or ()):
        key = Format1Key(item.get("suite", DEFAULT_SUITE), item["case"], item.get("mode"), item["kind"])
        if key in entries:
            raise file.error(("divergences", number), f"{key.case} is listed twice with this mode and kind")
        entries[key] = Format1Entry(item.get("seed"), item.get("reason"))
    return entries


def _bugs(file: YamlFile) -> list[KnownBug]:
    return [
        KnownBug(
            item["id"],
            item.get("title", ""),
            item["example"],
            unpacked(item["fingerprints"]),
            item.get("reason"),
        )
        for item in file.value.get("findings") or ()
    ]

"""The result of certifying one implementation: the JSON report, and all that any other report may read.

spec/schemas/report.json describes each field.
"""

from pathlib import Path
from typing import Literal, NotRequired, TypedDict

from partial_stream.values import Json, compact
from streamcert.common.errors import CannotRun
from streamcert.common.files import read_json
from streamcert.common.schemas import violation
from streamcert.judging.faults import Steps
from streamcert.result.lock import CheckKey, Lock

FORMAT = 2
_MAX_REPORT = 256 << 20
# Fields of the long lists whose content the schema does not look at.
_OPAQUE = ("options", "expected", "actual", "decoded")
_FREE_TEXT = (
    "case",
    "topic",
    "clause",
    "clauses",
    "message",
    "cut",
    "chunks",
    "stderr",
    "skip",
    "finding",
    "lock",
)
_COUNTS = ("passed", "failed", "skipped", "runs", "step", "item", "start", "known", "sent_at")

Level = Literal["sound", "conformant"]
Repeats = Literal["alone", "after-another-run", "no"]


class Implementation(TypedDict):
    name: str
    version: str | None
    arguments: list[str]  # the flags that name it


class Counts(TypedDict):
    passed: int
    known: NotRequired[int]  # those of the passed that diverge, but as the baseline says
    failed: int
    skipped: int


class CheckResult(Counts):
    """One case in one mode. It counts runs."""

    suite: str
    case: str
    topic: str
    mode: str | None
    clauses: list[str]
    skip: NotRequired[str]  # why runs were skipped, such as "feature bytes"


class Divergence(TypedDict):
    """The shortest run of one case and mode that has a fault of this kind and clause."""

    finding: str  # its id; not in format 1
    suite: str
    case: str
    mode: str | None
    clause: str
    kind: str
    code: NotRequired[str]  # the name of its fault code
    message: str  # for display only
    runs: int  # how many had it
    cut: str
    options: dict[str, Json]
    chunks: list[Json]
    step: int | None
    item: NotRequired[int]  # which of that step's envelopes, if not the first
    start: NotRequired[int]  # the offset in the text of the value at fault
    about: NotRequired[str]  # what differs, such as "usage", as its fingerprint has it
    expected: Steps
    actual: Steps  # exactly what the implementation gave
    decoded: NotRequired[Steps]  # the stream events in a transcoder's text
    readings: NotRequired[list[str]]  # that `actual` takes, and that are not at fault
    sent_at: NotRequired[int]  # the step of `actual` that answers to `step`, if a reading allows another
    timed: bool  # if not, the steps in `actual` are the judge's best guess
    stderr: NotRequired[str]
    tolerated: NotRequired[Literal["level", "baseline"]]


class EarlierInput(TypedDict):
    """The run that leaves state behind."""

    options: dict[str, Json]
    chunks: list[Json]


class Finding(TypedDict):
    """One bug.

    Reports in format 1 group divergences by suite, kind and clause, and lack some of these fields.
    """

    id: str  # not in format 1, nor are the next three
    title: str
    guarantees: list[str]  # that it breaks, the most serious first
    fingerprints: list[str]
    suite: str
    kind: str
    clause: str
    fails: bool  # false if every one of them is tolerated
    runs: int
    cases: int
    topics: dict[str, int]  # cases, by topic
    example: Divergence
    rerun: str
    repeats: NotRequired[Repeats]  # absent if the example was not run again
    after: NotRequired[EarlierInput]
    others: NotRequired[list[Divergence]]  # its other symptoms, in case one finding holds several bugs
    reproduction: NotRequired[str]  # code that shows the example without streamcert
    reason: NotRequired[str]  # from the baseline


class Stale(TypedDict):
    """An entry of a baseline."""

    suite: str
    case: str
    mode: str | None
    kind: str
    id: NotRequired[str]
    title: NotRequired[str]


class SuiteCover(TypedDict):
    modes: list[str]
    choices: dict[str, str]  # only those that affect its modes
    readings: NotRequired[list[str]]


class Covers(TypedDict):
    suites: dict[str, SuiteCover]
    features: list[str]
    without: NotRequired[list[str]]  # the extras that were left out
    dialects: list[str] | None
    declared_choices: list[str]
    timing: bool


class Verdict(TypedDict):
    passed: bool
    required: Level
    requires: NotRequired[list[str]]  # guarantees, in place of that level
    guarantees: NotRequired[dict[str, bool | None]]  # None if it was not tested
    level: Level | None  # reached in what was checked
    certified: bool
    caveats: list[str]  # why it certifies nothing: "filtered", "quick", "baselined", "unfinished"
    unfinished: str | None


class Strictness(TypedDict):
    rejected: int
    of: int


class Growth(TypedDict):
    """What `streamcert bench` measured on one shape of document."""

    shape: str
    mode: str
    points: list[list[float]]  # characters, and microseconds a chunk
    exponent: float | None
    word: str


class Selected(TypedDict):
    """The flags that filtered the run."""

    suites: list[str]
    modes: list[str]
    keywords: list[str]
    cases: list[str]


class Result(TypedDict):
    format: int
    suite_version: str
    cases_digest: str
    seed: int
    selection: NotRequired[Selected]
    implementation: Implementation
    verdict: Verdict
    covers: Covers
    summary: Counts
    skipped: dict[str, int]  # runs, by reason
    seconds: float
    warnings: list[str]  # ids of SHOULD clauses
    notes: NotRequired[list[str]]  # sentences
    strict: Strictness | None
    findings: list[Finding]
    divergences: list[Divergence]  # those that fail the run
    tolerated: list[Divergence]
    stale: list[Stale]  # baseline entries that no longer happen
    changes: NotRequired[list[str]]  # how what it supports differs from the baseline, in sentences
    checks: list[CheckResult]
    clauses: dict[str, str]  # the text of each that is named here
    lock: NotRequired[list[str]]  # the lines of a lock file for this run, with every difference
    growth: NotRequired[list[Growth]]


def check_key(named: CheckResult | Divergence | Stale) -> CheckKey:
    return named["suite"], named["case"], named["mode"]


def check_name(key: CheckKey) -> str:
    suite, case, mode = key
    return f"{case} ({', '.join(filter(None, (suite, mode)))})"


def runs_done(check: CheckResult) -> int:
    return check["passed"] + check["failed"]


def every_divergence(result: Result) -> list[Divergence]:
    return [*result["divergences"], *result["tolerated"]]


def finding_key(named: Finding | Divergence) -> str:
    """Returns the id of a finding, or of a divergence's finding.

    Format 1 has no ids, so it uses the kind, clause and suite.
    """
    own = named.get("id") or named.get("finding")
    return str(own or f"{named['kind']}, {named['clause']} ({named['suite']})")


def by_finding(result: Result) -> dict[str, list[Divergence]]:
    groups: dict[str, list[Divergence]] = {}
    for each in every_divergence(result):
        groups.setdefault(finding_key(each), []).append(each)
    return groups


def has_diverged(result: Result) -> bool:
    """True if a run failed, or if the baseline is out of date."""
    return bool(result["divergences"] or result["stale"] or result.get("changes"))


def exit_status(result: Result) -> int:
    if result["verdict"]["passed"]:
        return 0
    return 1 if has_diverged(result) else 2


def dump_result(result: Result) -> str:
    """A line for each field, and for each element of a list, so that two reports diff well."""

    def lines(value: Json) -> str:
        if isinstance(value, list) and value:
            return "[\n  " + ",\n  ".join(map(compact, value)) + "\n ]"
        return compact(value)

    return "{\n" + ",\n".join(f' "{name}": {lines(value)}' for name, value in result.items()) + "\n}\n"


def load_result(path: Path) -> Result:
    result: Result = read_json(path, _MAX_REPORT)
    written = result.get("format") if isinstance(result, dict) else None
    if isinstance(written, int) and written > FORMAT:
        raise CannotRun(
            f"{path}: a report in format {written}; upgrade streamcert, which reads up to {FORMAT}"
        )
    if violation("report.json", _outline(result)) and (found := violation("report.json", result)):
        raise CannotRun(f"{path}: not a report from `streamcert run --json`: {found}")
    if "lock" in result:
        Lock.read(result["lock"], f"{path}: lock")
    return result


def _outline(value: Json, name: str = "") -> Json:
    """Returns a small report of the same shape, with each list's repeats removed.

    Validating thousands of elements takes seconds.
    """
    if isinstance(value, dict):
        return {} if name in _OPAQUE else {key: _outline(item, key) for key, item in value.items()}
    if isinstance(value, list) and name != "points":
        if name in _OPAQUE:
            return [[]] if all(isinstance(step, list) for step in value) else value
        return list({repr(item): item for item in (_outline(item, name) for item in value)}.values())
    if name in _FREE_TEXT and isinstance(value, str):
        return ""
    return min(value, 0) if name in _COUNTS and type(value) is int else value

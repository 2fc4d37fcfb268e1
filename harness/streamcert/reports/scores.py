"""A result added up by topic and by clause, for the tables of every report."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from partial_stream.options import MODES
from streamcert.judging.faults import SOUND_KINDS
from streamcert.reports.wording import Styled
from streamcert.result.report import Divergence, Result, every_divergence, runs_done

# Cases, by how they came out: "ok", "wrong", "mistimed", "unclear", "warned" or "skipped".
Score = Counter[str]
Scores = dict[str, dict[str, Score]]  # by suite, and then by topic or clause
_Topics = dict[str, dict[str | None, Counter[str]]]  # runs, by topic and mode

LEGEND = (
    "A case is wrong if a run of it breaks soundness, and mistimed if it is only late, repeated or against "
    "the implementation's choices. What a baseline or the level sound allows is counted too."
)
CLAUSE_LEGEND = (
    "A clause counts the cases that name it or break it, in the modes that ran. A case is unclear if it "
    "diverges, but only under other clauses."
)


class RunTable(NamedTuple):
    suite: str
    columns: list[str]
    rows: dict[str, list[Styled]]


def run_tables(result: Result, most_topics: int | None = None) -> list[RunTable]:
    """For each suite that ran, its runs by topic and mode."""
    suites: dict[str, _Topics] = defaultdict(dict)
    for check in result["checks"]:
        cells = suites[check["suite"]].setdefault(check["topic"], defaultdict(Counter))
        cells[check["mode"]].update(
            failed=check["failed"], known=check.get("known", 0), done=runs_done(check)
        )
    tables = []
    for suite, topics in suites.items():
        ran = {mode for cells in topics.values() for mode, cell in cells.items() if cell["done"]}
        if modes := [mode for mode in (*MODES, None) if mode in ran]:
            shown = topics if most_topics is None else _shortened(topics, most_topics)
            rows = {topic: [_runs_text(cells[mode]) for mode in modes] for topic, cells in shown.items()}
            tables.append(RunTable(suite, [mode or "runs" for mode in modes], rows))
    return tables


def _shortened(topics: _Topics, most: int) -> _Topics:
    """The topics that fail most, and one row for all the others."""
    if len(topics) <= most + 1:
        return topics
    failed = Counter(
        {topic: sum(cell["failed"] for cell in cells.values()) for topic, cells in topics.items()}
    )
    kept = {topic: topics[topic] for topic, _ in (+failed).most_common(most)}
    rest: dict[str | None, Counter[str]] = defaultdict(Counter)
    for topic in topics.keys() - kept.keys():
        for mode, cell in topics[topic].items():
            rest[mode].update(cell)
    return kept | {f"{len(topics) - len(kept)} {'other ' if kept else ''}topics": rest}


def _runs_text(counts: Counter[str]) -> Styled:
    if not counts["done"]:
        return Styled("skipped", "quiet")
    if counts["known"] and not counts["failed"]:
        return Styled(f"{counts['known']}/{counts['done']} known", "warn")
    if not counts["failed"]:
        return Styled(f"{counts['done']} ok", "good")
    return Styled(f"{counts['failed']}/{counts['done']} fail", "bad")


def input_size(divergence: Divergence) -> int:
    return sum(len(str(chunk)) + 1 for chunk in divergence["chunks"])


class _CaseResult(NamedTuple):
    suite: str
    topic: str
    clauses: list[str]
    ran: bool
    divergences: list[Divergence]

    def outcome(self, clause: str | None = None) -> str:
        kinds = {each["kind"] for each in self.divergences if clause in (None, each["clause"])}
        if kinds:
            return "mistimed" if kinds <= SOUND_KINDS else "wrong"
        if self.divergences:
            return "unclear"
        return "ok" if self.ran else "skipped"


def _cases(result: Result) -> Iterable[_CaseResult]:
    ran = {(check["suite"], check["case"]) for check in result["checks"] if runs_done(check)}
    divergences = defaultdict(list)
    for each in every_divergence(result):
        divergences[each["suite"], each["case"]].append(each)
    for key, check in {(check["suite"], check["case"]): check for check in result["checks"]}.items():
        yield _CaseResult(check["suite"], check["topic"], check["clauses"], key in ran, divergences[key])


def by_topic(result: Result) -> Scores:
    scores: Scores = defaultdict(dict)
    for case in _cases(result):
        scores[case.suite].setdefault(case.topic, Score())[case.outcome()] += 1
    return dict(scores)


def by_clause(result: Result) -> Scores:
    scores: Scores = defaultdict(dict)
    for case in _cases(result):
        for clause in {*case.clauses, *(each["clause"] for each in case.divergences)}:
            outcome = case.outcome(clause)
            is_warned = clause in result["warnings"] and outcome in ("ok", "unclear")
            scores[case.suite].setdefault(clause, Score())["warned" if is_warned else outcome] += 1
    return {
        suite: {clause: rows[clause] for clause in sorted(rows, key=natural_order)}
        for suite, rows in scores.items()
    }


def natural_order(name: str) -> tuple[str, int, str]:
    """A sort key that puts VIEW-2 before VIEW-10."""
    stem = name.rstrip("0123456789")
    return stem, len(name), name


def cases_run(score: Score) -> int:
    return score.total() - score["skipped"]


def score_text(score: Score) -> Styled:
    ran = cases_run(score)
    if faults := [f"{score[name]} {name}" for name in ("wrong", "mistimed") if score[name]]:
        return Styled(f"{', '.join(faults)} of {ran}", "bad" if score["wrong"] else "warn")
    if score["warned"]:
        return Styled("warning", "warn")
    if score["unclear"]:
        return Styled(", ".join(f"{score[name]} {name}" for name in ("ok", "unclear") if score[name]))
    return Styled(f"{ran} ok", "good") if ran else Styled("skipped", "quiet")

"""Several results side by side, as Markdown or as one offline page."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import NamedTuple

from streamcert.common.text import clipped
from streamcert.judging.faults import SOUND_KINDS
from streamcert.judging.guarantees import GUARANTEES
from streamcert.reports import gfm, scores, wording
from streamcert.reports.scores import Score, Scores
from streamcert.reports.templating import fill
from streamcert.reports.wording import Styled
from streamcert.result.report import Result, every_divergence, finding_key
from streamcert.suites import SUITES

_MOST_FINDINGS = 2
_CELLS = {True: Styled("yes", "good"), False: Styled("no", "bad"), None: Styled("", "quiet")}
_LEGEND = (
    "A cell says whether the guarantee holds, and is empty if it was not tested. One bug is enough "
    "to break it, however rare, and a baseline hides none."
)


class _Row(NamedTuple):
    title: str
    result: Result


class _Grid(NamedTuple):
    header: list[str]
    rows: list[list[Styled]]


class Section(NamedTuple):
    title: str
    legend: str
    tables: list[_Grid]


def render_markdown(results: Sequence[Result]) -> str:
    """Returns the matrix as Markdown, without the long tables of topics and clauses.

    Everything before the first heading suits a README.

    The tables of topics and clauses are left out, as they are too long.
    """
    headline, *others = _summary(_ranked(results), _MOST_FINDINGS)
    blocks = [*map(_markdown_table, headline.tables), gfm.text(headline.legend)]
    for section in others:
        blocks += [f"## {section.title}", gfm.text(section.legend), *map(_markdown_table, section.tables)]
    return "\n\n".join(blocks) + "\n"


def _markdown_table(table: _Grid) -> str:
    def cell(words: Styled) -> str:
        return gfm.prose(words.text) if words.tone == "plain" else gfm.styled(words)

    return gfm.table(list(map(gfm.text, table.header)), (list(map(cell, row)) for row in table.rows))


def render_html(results: Sequence[Result]) -> str:
    entries = _ranked(results)
    sections = [
        *_summary(entries, None),
        Section("By topic", scores.LEGEND, _by_suite(entries, scores.by_topic)),
        Section("By clause", scores.CLAUSE_LEGEND, _by_suite(entries, scores.by_clause)),
    ]
    hints = {name: text for result in results for name, text in result["clauses"].items()} | GUARANTEES
    return fill("matrix.html", sections=sections, hints=hints, count=len(results))


def _ranked(results: Sequence[Result]) -> list[_Row]:
    """Sorts results by suite, and then by the most serious guarantee that each breaks.

    Results with the same name are numbered.
    """
    titles = list(map(wording.title, results))
    entries = [
        _Row(f"{title} ({number})" if titles.count(title) > 1 else title, result)
        for number, (title, result) in enumerate(zip(titles, results, strict=True), 1)
    ]

    def rank(entry: _Row) -> tuple[object, ...]:
        suites, held = entry.result["covers"]["suites"], entry.result["verdict"].get("guarantees", {})
        broken = [held.get(name, False) is False for name in GUARANTEES]
        is_in_doubt = bool(entry.result["verdict"]["unfinished"])
        return (
            not suites,
            [list(SUITES).index(name) for name in suites],
            is_in_doubt,
            broken,
            len(entry.result["findings"]),
        )

    return sorted(entries, key=rank)


def _summary(entries: list[_Row], most_findings: int | None) -> list[Section]:
    groups = groupby(entries, lambda entry: ", ".join(entry.result["covers"]["suites"]) or "nothing checked")
    meanings = [[Styled(name), Styled(meaning)] for name, meaning in GUARANTEES.items()]
    return [
        Section("Guarantees", _LEGEND, [_headline(suites, list(group)) for suites, group in groups]),
        Section(
            "What they mean", "The most serious come first.", [_Grid(["guarantee", "holds if"], meanings)]
        ),
        Section(
            "Findings",
            "Each is taken to be one bug. The most serious come first.",
            [_findings(entries, most_findings)],
        ),
        Section("What was run", _comparability(entries), [_extent(entries)]),
    ]


def _headline(suites: str, entries: list[_Row]) -> _Grid:
    """A column that would be empty is left out."""
    rows = [_headline_row(result) for _, result in entries]
    names = [name for name in rows[0] if any(row[name].text for row in rows)]
    cells = [
        [Styled(title), *map(row.__getitem__, names)] for (title, _), row in zip(entries, rows, strict=True)
    ]
    return _Grid([suites, *names], cells)


def _headline_row(result: Result) -> dict[str, Styled]:
    held = result["verdict"].get("guarantees", {})
    # Beside the guarantees, the level says nothing more.
    is_plain = held and result["covers"]["suites"] and not result["verdict"]["caveats"]
    return {
        **{name: _CELLS[held.get(name)] for name in GUARANTEES},
        "findings": Styled(str(len(result["findings"]))),
        "growth": Styled(", ".join(dict.fromkeys(each["word"] for each in result.get("growth", ())))),
        "verdict": Styled("") if is_plain else _verdict(result),
    }


def _findings(entries: list[_Row], most: int | None) -> _Grid:
    rows = []
    for title, result in entries:
        findings = result["findings"]
        for number, finding in enumerate(findings[:most]):
            named = finding.get("title") or finding_key(finding)
            cells = ["" if number else title, clipped(named, 200), ", ".join(finding.get("guarantees", ()))]
            rows.append(list(map(Styled, cells)))
        if most and len(findings) > most:
            rows.append([Styled(""), Styled(f"and {len(findings) - most} more", "quiet"), Styled("")])
    return _Grid(["implementation", "finding", "breaks"], rows)


def _verdict(result: Result) -> Styled:
    """Returns the level that the implementation reached, whatever its own run required."""
    verdict = result["verdict"]
    caveats = f" ({', '.join(verdict['caveats'])})" if verdict["caveats"] else ""
    if verdict["certified"]:
        return Styled(str(verdict["level"]), "good")
    if any(each["kind"] not in SOUND_KINDS for each in every_divergence(result)):
        return Styled(f"not sound{caveats}", "bad")
    return Styled(f"not certified{caveats}" if caveats else "nothing checked", "quiet")


def _comparability(entries: list[_Row]) -> str:
    versions = sorted({result["suite_version"] for _, result in entries})
    warning = " Counts from different versions may not compare." if len(versions) > 1 else ""
    return (
        "Choices are up to each implementation, and are not faults. "
        f"From streamcert {', '.join(versions)}.{warning}"
    )


def _extent(entries: list[_Row]) -> _Grid:
    rows = []
    for title, result in entries:
        chosen = [suite for suite, cover in result["covers"]["suites"].items() if cover["choices"]]
        choices = [
            (f"in {suite}, " if len(chosen) > 1 else "") + wording.choices_text(result, suite)
            for suite in chosen
        ]
        strict = result["strict"]
        rejects = f"{strict['rejected']} of {strict['of']}" if strict else ""
        cells = [title, wording.coverage(result), "; ".join(choices), rejects]
        rows.append(list(map(Styled, cells)))
    return _Grid(["implementation", "covers", "choices", "invalid texts rejected"], rows)


def _by_suite(entries: list[_Row], score: Callable[[Result], Scores]) -> list[_Grid]:
    """A table for each suite, with a column for each implementation that ran it."""
    suites: dict[str, list[tuple[str, dict[str, Score]]]] = {}
    for title, result in entries:
        for suite, rows in score(result).items():
            if suite in result["covers"]["suites"]:
                suites.setdefault(suite, []).append((title, rows))
    return [_suite_table(suite, columns) for suite, columns in suites.items()]


def _suite_table(suite: str, columns: list[tuple[str, dict[str, Score]]]) -> _Grid:
    names = {name for _, rows in columns for name, score in rows.items() if scores.cases_run(score)}
    table = [
        [Styled(name), *(scores.score_text(rows.get(name, Score())) for _, rows in columns)]
        for name in sorted(names, key=scores.natural_order)
    ]
    return _Grid([suite, *(title for title, _ in columns)], table)

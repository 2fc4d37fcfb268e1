"""Several results side by side, as Markdown or as one offline page."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from streamcert.common.text import clipped
from streamcert.reports import gfm, scores, wording
from streamcert.reports.scores import Score, Scores
from streamcert.reports.templating import fill
from streamcert.reports.wording import Toned
from streamcert.result.report import Result, every_divergence
from streamcert.suites.faults import SOUND_KINDS


class Table(NamedTuple):
    header: list[str]
    rows: list[list[Toned]]


class Section(NamedTuple):
    title: str
    legend: str
    tables: list[Table]


def render_markdown(results: Sequence[Result]) -> str:
    """The headline table is the first block, so that a README can quote it."""
    headline, *others = _sections(results)
    blocks = [*map(_markdown_table, headline.tables), gfm.text(headline.legend)]
    for section in others:
        blocks += [f"## {section.title}", gfm.text(section.legend), *map(_markdown_table, section.tables)]
    return "\n\n".join(blocks) + "\n"


def _markdown_table(table: Table) -> str:
    return gfm.table(list(map(gfm.text, table.header)), (list(map(gfm.toned, row)) for row in table.rows))


def render_html(results: Sequence[Result]) -> str:
    clauses = {name: text for result in results for name, text in result["clauses"].items()}
    return fill("matrix.html", sections=_sections(results), clauses=clauses, count=len(results))


def _sections(results: Sequence[Result]) -> list[Section]:
    return [
        Section("Verdicts", scores.LEGEND, [_headline(results)]),
        Section("What was run", _comparability(results), [_extent(results)]),
        Section("By topic", "Each cell counts cases.", _by_suite(results, scores.by_topic)),
        Section("By clause", scores.CLAUSE_LEGEND, _by_suite(results, scores.by_clause)),
    ]


def _headline(results: Sequence[Result]) -> Table:
    has_growth = any(result.get("growth") for result in results)
    header = ["parser", "version", "suite", "verdict", "findings", "runs ok", "cases", "wrong", "mistimed"]
    rows = [_headline_row(result) + [_growth(result)] * has_growth for result in results]
    return Table(header + ["growth"] * has_growth, rows)


def _headline_row(result: Result) -> list[Toned]:
    implementation, covers = result["implementation"], result["covers"]
    # Such a parser answers for invalid texts too, so its counts do not compare with a lenient one's.
    is_strict = list(covers["suites"]) == ["values"] and "strict" in covers["features"]
    total = sum((score for topics in scores.by_topic(result).values() for score in topics.values()), Score())
    return [
        Toned(clipped(implementation["name"], 80)),
        Toned(clipped(implementation["version"] or "", 80)),
        Toned(", ".join(covers["suites"]) + " (strict)" * is_strict),
        _verdict(result),
        Toned(str(len(result["findings"]))),
        Toned(_runs_ok(result)),
        Toned(f"{scores.cases_run(total):,}"),
        Toned(f"{total['wrong']:,}", "bad" if total["wrong"] else "plain"),
        Toned(f"{total['mistimed']:,}", "warn" if total["mistimed"] else "plain"),
    ]


def _verdict(result: Result) -> Toned:
    """The level that it reached, whatever its own run let pass."""
    verdict = result["verdict"]
    caveats = f" ({', '.join(verdict['caveats'])})" if verdict["caveats"] else ""
    if verdict["certified"]:
        return Toned(str(verdict["level"]), "good")
    if any(each["kind"] not in SOUND_KINDS for each in every_divergence(result)):
        return Toned(f"not sound{caveats}", "bad")
    return Toned(f"not certified{caveats}" if caveats else "nothing checked", "quiet")


def _runs_ok(result: Result) -> str:
    """Rounded down, so that 100% means all."""
    summary = result["summary"]
    done = summary["passed"] + summary["failed"]
    clean = max(summary["passed"] - sum(each["runs"] for each in result["tolerated"]), 0)
    return f"{100 * clean // done}%" if done else ""


def _growth(result: Result) -> Toned:
    words = {each["shape"]: each["word"] for each in result.get("growth", ())}
    if len(set(words.values())) == 1:
        return Toned(next(iter(words.values())))
    return Toned(", ".join(f"{shape}: {word}" for shape, word in words.items()))


def _comparability(results: Sequence[Result]) -> str:
    versions = sorted({result["suite_version"] for result in results})
    warning = " Counts from different versions may not compare." * (len(versions) > 1)
    return (
        f"Choices are matters of taste, and none is a fault. From streamcert {', '.join(versions)}.{warning}"
    )


def _titled(results: Sequence[Result]) -> Iterator[tuple[str, Result]]:
    """Two results of one version, say under different flags, are told apart by their row in the headline."""
    titles = list(map(wording.title, results))
    for row, (title, result) in enumerate(zip(titles, results, strict=True), 1):
        yield (f"{title} (row {row})" if titles.count(title) > 1 else title), result


def _extent(results: Sequence[Result]) -> Table:
    rows = []
    for title, result in _titled(results):
        chosen = [suite for suite, cover in result["covers"]["suites"].items() if cover["choices"]]
        choices = [
            f"in {suite}, " * (len(chosen) > 1) + wording.choices_text(result, suite) for suite in chosen
        ]
        strict = result["strict"]
        rejects = f"{strict['rejected']} of {strict['of']}" if strict else ""
        cells = [title, wording.coverage(result), "; ".join(choices), rejects]
        rows.append(list(map(Toned, cells)))
    return Table(["parser", "covers", "choices", "invalid texts rejected"], rows)


def _by_suite(results: Sequence[Result], score: Callable[[Result], Scores]) -> list[Table]:
    """A table for each suite, with a column for each implementation that ran it."""
    suites: dict[str, list[tuple[str, dict[str, Score]]]] = {}
    for title, result in _titled(results):
        for suite, rows in score(result).items():
            if suite in result["covers"]["suites"]:
                suites.setdefault(suite, []).append((title, rows))
    return [_suite_table(suite, columns) for suite, columns in suites.items()]


def _suite_table(suite: str, columns: list[tuple[str, dict[str, Score]]]) -> Table:
    names = {name for _, rows in columns for name, score in rows.items() if scores.cases_run(score)}
    table = [
        [Toned(name), *(scores.score_text(rows.get(name, Score())) for _, rows in columns)]
        for name in sorted(names, key=scores.natural_order)
    ]
    return Table([suite, *(title for title, _ in columns)], table)

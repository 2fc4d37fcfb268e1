"""The report on the terminal."""

import textwrap
from collections.abc import Iterator

from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from streamcert.common.text import clipped, visible
from streamcert.judging.faults import SOUND_KINDS
from streamcert.reports import comparison, excerpt, wording
from streamcert.reports.scores import RunTable, run_tables
from streamcert.reports.wording import Styled
from streamcert.result.report import Divergence, Finding, Result, finding_key

_LABEL = 13  # columns before a labelled line's text
_MOST_TOPICS = 6
_MOST_IDS = 3
_STYLES = {"good": "green", "warn": "yellow", "bad": "red", "quiet": "dim", "plain": ""}


def print_result(result: Result, out: Console) -> None:
    for part in _parts(result, out.width):
        # A wrapped command or input could not be copied, so only tables are fitted to the width.
        out.print(part, soft_wrap=isinstance(part, Text))


def _parts(result: Result, width: int) -> Iterator[Text | Table]:
    yield Text(wording.title(result), "bold")
    for suite, cover in result["covers"]["suites"].items():
        if cover["choices"]:
            yield Text(
                f"{suite}: {', '.join(cover['modes'])}\n  {wording.choices_text(result, suite)}", "dim"
            )
        if readings := cover.get("readings"):
            yield Text(visible(f"  readings in {suite}: {', '.join(readings)}"), "dim")
    failing = [finding for finding in result["findings"] if finding["fails"]]
    for number, finding in enumerate(failing, 1):
        yield Text()
        yield finding_text(finding, result["clauses"].get(finding["clause"], ""), width, f"{number}. ")
    for runs in run_tables(result, most_topics=_MOST_TOPICS):
        yield Text()
        yield _table(runs)
    for block in (list(_guarantees(result)), list(map(styled, wording.notes(result)))):
        yield from [Text(), *block] if block else ()
    word, colour = wording.verdict_word(result), _STYLES[wording.verdict_tone(result)]
    yield Text.assemble("\n", (word, f"bold {colour}"), " ", wording.verdict_text(result))


def _guarantees(result: Result) -> Iterator[Text]:
    every = wording.guarantees(result) if result["covers"]["suites"] else []
    column = max((len(each.name) for each in every), default=0) + 2
    for each in every:
        word = wording.HOLDING[each.holds]
        if each.holds is None and not each.is_required:
            continue
        meaning = f"{'required: ' * each.is_required}{each.meaning}"
        ids = visible(" ".join(f"[{finding_key(finding)}]" for finding in each.findings[:_MOST_IDS]))
        ids += " …" * (len(each.findings) > _MOST_IDS)
        yield Text.assemble(
            each.name.ljust(column),
            styled(word._replace(text=word.text.ljust(6))),
            (f"  {meaning}", "dim"),
            ids and f" {ids}",
        )
    if rest := [each.name for each in every if each.holds is None and not each.is_required]:
        yield Text(f"Not put to the test: {', '.join(rest)}.", "dim")


def _table(runs: RunTable) -> Table:
    table = Table(box=None, pad_edge=False, header_style="bold")
    table.add_column(Text(visible(runs.suite)))
    for column in runs.columns:
        table.add_column(column, justify="right", no_wrap=True)
    for topic, cells in runs.rows.items():
        table.add_row(Text(visible(topic)), *map(styled, cells))
    return table


def styled(words: Styled) -> Text:
    return Text(words.text, _STYLES[words.tone])


def finding_text(finding: Finding, clause: str, width: int = 110, prefix: str = "") -> Text:
    colour = "yellow" if finding["kind"] in SOUND_KINDS else "red"
    lines = [Text(prefix + wording.headline(finding), f"bold {colour}"), example_text(finding)]
    for number, other in enumerate(finding.get("others", ())):
        also = Text.assemble(
            excerpt.input_text(other, 50), (f"   {clipped(wording.sentence(other), 90)}", "dim")
        )
        lines.append(_labelled("" if number else "also", also))
    facts = {
        "breaks": ", ".join(finding.get("guarantees", ())),
        "reason": visible(finding.get("reason", "")),
        "seen": wording.reach(finding),
        "topics": wording.topics(finding) if finding["cases"] > 1 else "",
    }
    lines += [_labelled(label, Text(text)) for label, text in facts.items() if text]
    wrapped = textwrap.wrap(visible(clause), max(min(width, 110) - _LABEL, 30))
    lines.append(_labelled(visible(finding["clause"]), Text(("\n" + " " * _LABEL).join(wrapped), "italic")))
    lines.append(_labelled("rerun", Text(visible(finding["rerun"]), "cyan")))
    if code := finding.get("reproduction"):  # at the margin, since Python would not run it indented
        lines += [
            Text("   Without streamcert:\n", "dim"),
            *(Text(visible(x), "cyan") for x in code.split("\n")),
        ]
    return Text("\n").join(lines)


def example_text(finding: Finding) -> Text:
    lines = [Text(f"   {sentence}")] if (sentence := wording.instability(finding)) else []
    return Text("\n").join(
        lines if wording.is_random(finding) else [*lines, divergence_text(finding["example"])]
    )


def divergence_text(divergence: Divergence) -> Text:
    lines = [Text(f"   {wording.sentence(divergence)}")]
    for label, value in wording.details(divergence):
        text = Text(value)
        text.highlight_words([excerpt.CUT], "bold magenta")
        lines.append(_labelled(label, text))
    compared = comparison.at_divergence(divergence, width=90)
    if compared and compared.differs_at is not None:
        label = "decoded" if "decoded" in divergence else "actual"
        lines += [_labelled("expected", Text(compared.expected)), _labelled(label, Text(compared.actual))]
    # Under a reading, the first character that differs may well be an allowed one.
    if compared and (at := compared.differs_at) is not None and "readings" not in divergence:
        lines[-2].stylize("green", _LABEL + at)
        lines[-1].stylize("red", _LABEL + at)
        lines.append(Text(" " * (_LABEL + cell_len(compared.actual[:at])) + "^", "bold red"))
    lines.append(_labelled("case", Text(wording.case_text(divergence))))
    for number, line in enumerate(divergence.get("stderr", "").splitlines()):
        lines.append(_labelled("" if number else "stderr", Text(visible(line)[:300], "dim")))
    return Text("\n").join(lines)


def _labelled(label: str, text: Text) -> Text:
    return Text.assemble((f"   {label} ".ljust(_LABEL), "dim"), text)

"""The report on the terminal."""

from collections.abc import Iterator

from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from streamcert.common.text import clipped, visible
from streamcert.judging.faults import SOUND_KINDS
from streamcert.reports import comparison, excerpt, wording
from streamcert.reports.layout import LABEL, UNLIMITED, command_lines, labelled, wrapped
from streamcert.reports.scores import RunTable, run_tables
from streamcert.reports.wording import Styled
from streamcert.result.report import Divergence, Finding, Result, finding_key

_MOST_TOPICS = 6
_MOST_IDS = 3
_STYLES = {"good": "green", "warn": "yellow", "bad": "red", "quiet": "dim", "plain": ""}


def print_result(result: Result, out: Console) -> None:
    for part in _parts(result, out.width):
        out.print(part, soft_wrap=isinstance(part, Text))  # Text has already been fitted to the width.


def _parts(result: Result, width: int) -> Iterator[Text | Table]:
    yield from (wrapped(line, width) for line in _heading(result))
    failing = [finding for finding in result["findings"] if finding["fails"]]
    for number, finding in enumerate(failing, 1):
        yield Text()
        yield finding_text(finding, result["clauses"].get(finding["clause"], ""), width, f"{number}. ")
    for runs in run_tables(result, most_topics=_MOST_TOPICS):
        yield Text()
        yield _table(runs)
    # The verdict's word comes last, where a reader or a script looks for it.
    headline, counts, *others = wording.verdict_sentences(result)
    word = Text(wording.verdict_word(result), f"bold {_STYLES[wording.verdict_tone(result)]}")
    last = Text.assemble(word, f" {headline} {counts}")
    if last.cell_len > width:
        last, others = Text.assemble(word, f" {headline}"), [*others, counts]
    verdict = [*map(Text, others), last]
    for block in (list(_guarantees(result, width)), list(map(styled, wording.notes(result))), verdict):
        yield from [Text(), *(wrapped(line, width) for line in block)] if block else ()


def _heading(result: Result) -> Iterator[Text]:
    yield Text(wording.title(result), "bold")
    for suite, cover in result["covers"]["suites"].items():
        if cover["choices"]:
            yield Text(
                f"{suite}: {', '.join(cover['modes'])}\n  {wording.choices_text(result, suite)}", "dim"
            )
        if readings := cover.get("readings"):
            yield Text(visible(f"  readings in {suite}: {', '.join(readings)}"), "dim")


def _guarantees(result: Result, width: int) -> Iterator[Text]:
    every = wording.guarantees(result) if result["covers"]["suites"] else []
    column = max((len(each.name) for each in every), default=0) + 2
    for each in every:
        word = wording.HOLDING[each.holds]
        if each.holds is None and not each.is_required:
            continue
        meaning = f"{'required: ' if each.is_required else ''}{each.meaning}"
        ids = visible(" ".join(f"[{finding_key(finding)}]" for finding in each.findings[:_MOST_IDS]))
        ids += " …" if len(each.findings) > _MOST_IDS else ""
        line = Text.assemble(
            each.name.ljust(column),
            styled(word._replace(text=word.text.ljust(6))),
            (f"  {meaning}", "dim"),
            ids and f" {ids}",
        )
        yield wrapped(line, width, indent=column + 8)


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
    headline = Text(prefix + wording.headline(finding), f"bold {colour}")
    lines = [wrapped(headline, width, indent=3), example_text(finding, width)]
    for number, other in enumerate(finding.get("others", ())):
        text, sentence = (
            Text(excerpt.input_text(other, 50)),
            Text(clipped(wording.sentence(other), 90), "dim"),
        )
        label, both = "" if number else "also", Text.assemble(text, "   ", sentence)
        if both.cell_len <= width - LABEL:
            lines.append(labelled(label, both, width))
        else:
            lines += [labelled(label, text, width, is_data=True), labelled("", sentence, width)]
    facts = {
        "breaks": ", ".join(finding.get("guarantees", ())),
        "reason": visible(finding.get("reason", "")),
        "seen": wording.reach(finding),
        "topics": wording.topics(finding) if finding["cases"] > 1 else "",
    }
    lines += [labelled(label, Text(text), width) for label, text in facts.items() if text]
    lines.append(labelled(visible(finding["clause"]), Text(visible(clause), "italic"), min(width, 110)))
    for number, line in enumerate(command_lines(visible(finding["rerun"]), width - LABEL)):
        lines.append(labelled("" if number else "rerun", Text(line, "cyan"), UNLIMITED))
    if code := finding.get("reproduction"):  # It is neither indented nor wrapped, so that it still runs.
        lines += [
            Text("   Without streamcert:\n", "dim"),
            *(Text(visible(x), "cyan") for x in code.split("\n")),
        ]
    return Text("\n").join(lines)


def example_text(finding: Finding, width: int = UNLIMITED) -> Text:
    lines = (
        [wrapped(Text(f"   {sentence}"), width, indent=0)]
        if (sentence := wording.instability(finding))
        else []
    )
    return Text("\n").join(
        lines if wording.is_random(finding) else [*lines, divergence_text(finding["example"], width)]
    )


def divergence_text(divergence: Divergence, width: int = UNLIMITED) -> Text:
    lines = [wrapped(Text(f"   {wording.sentence(divergence)}"), width, indent=0)]
    for label, value in wording.details(divergence):
        text = Text(value)
        text.highlight_words([excerpt.CUT], "bold magenta")
        lines.append(labelled(label, text, width, is_data=label in ("input", "options")))
    compared = _comparison(divergence, width - LABEL)
    if compared and compared.differs_at is not None:
        label = "decoded" if "decoded" in divergence else "actual"
        lines += [
            labelled("expected", Text(compared.expected), UNLIMITED),
            labelled(label, Text(compared.actual), UNLIMITED),
        ]
    # Under a reading, the first character that differs may well be an allowed one.
    if compared and (at := compared.differs_at) is not None and "readings" not in divergence:
        lines[-2].stylize("green", LABEL + at)
        lines[-1].stylize("red", LABEL + at)
        lines.append(Text(" " * (LABEL + cell_len(compared.actual[:at])) + "^", "bold red"))
    lines.append(labelled("case", Text(wording.case_text(divergence)), width))
    for number, line in enumerate(divergence.get("stderr", "").splitlines()):
        lines.append(
            labelled("" if number else "stderr", Text(visible(line)[:300], "dim"), width, is_data=True)
        )
    return Text("\n").join(lines)


def _comparison(divergence: Divergence, room: int) -> comparison.Comparison | None:
    """The two lines cannot be wrapped, since a mark points at a column.

    So they are shortened until they fit.
    """
    for length in range(max(min(room - 3, 90), 10), 0, -5):
        compared = comparison.at_divergence(divergence, length)
        if not compared or max(cell_len(compared.expected), cell_len(compared.actual)) < room:
            break
    return compared

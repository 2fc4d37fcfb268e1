"""Markdown, for a CI summary or a bug report."""

from collections.abc import Iterator

from streamcert.common.text import clipped, plural
from streamcert.reports import excerpt, gfm, wording
from streamcert.reports.scores import RunTable, run_tables
from streamcert.reports.terminal import example_text
from streamcert.result.report import Finding, Result, finding_key

# GitHub takes 65,536 characters in an issue or a comment, and 1 MiB in a job's summary.
MAX_BYTES = 60_000
_ASIDE_BYTES = 12_000  # for the opening, and as many for the tables
_MOST_IDS = 8
_LINE = 600  # characters of one sentence


def render(result: Result) -> str:
    opening = _fitted(list(_opening(result)), _ASIDE_BYTES, "note")
    tables = _fitted(list(map(_runs, run_tables(result))), _ASIDE_BYTES, "table")
    closing = [gfm.folded("Runs by topic and mode", "\n\n".join(tables))] if tables else []
    closing.append(f"From {gfm.text(clipped(wording.provenance(result), _LINE))}")
    failing = [finding for finding in result["findings"] if finding["fails"]]
    findings = [_finding(result, number, finding) for number, finding in enumerate(failing, 1)]
    room = MAX_BYTES - sum(map(_size, opening + closing))
    return "\n\n".join([*opening, *_fitted(findings, room, "finding"), *closing]) + "\n"


def _size(block: str) -> int:
    return len(block.encode()) + 2


def _fitted(blocks: list[str], room: int, noun: str) -> list[str]:
    """The blocks that fit, and a line that counts the others."""
    kept = []
    room -= 100  # for that line
    for block in blocks:
        if _size(block) <= room:
            kept.append(block)
            room -= _size(block)
    if left := len(blocks) - len(kept):
        kept.append(f"*Left out to save space: {plural(left, noun)}. The HTML report has them all.*")
    return kept


def _opening(result: Result) -> Iterator[str]:
    yield f"## {wording.verdict_word(result)}: {gfm.text(wording.title(result))}"
    yield from map(gfm.text, wording.verdict_under_title(result))
    if wording.guarantees(result):
        yield _guarantees(result)
    lines = wording.choice_lines(result) + [note.text for note in wording.notes(result)]
    if lines:
        yield "\n".join(
            f"{'  ' if line.startswith(' ') else ''}- {gfm.prose(clipped(line, _LINE))}" for line in lines
        )


def _guarantees(result: Result) -> str:
    rows = [
        [
            each.name + (" (required)" if each.is_required else ""),
            gfm.styled(wording.HOLDING[each.holds]),
            gfm.text(each.meaning),
            ", ".join(gfm.code(finding_key(finding)) for finding in each.findings[:_MOST_IDS]),
        ]
        for each in wording.guarantees(result)
    ]
    return gfm.table(["guarantee", "result", "what it means", "findings"], rows)


def _finding(result: Result, number: int, finding: Finding) -> str:
    example = "\n".join(line.removeprefix("   ") for line in example_text(finding).plain.split("\n"))
    clause, code = result["clauses"].get(finding["clause"], ""), finding.get("reproduction", "")
    others = [
        f"- Also on {gfm.code(excerpt.input_text(other, 50))}: "
        + gfm.text(clipped(wording.sentence(other), _LINE))
        for other in finding.get("others", ())
    ]
    reason = f" The baseline says: {clipped(finding['reason'], _LINE)}" if "reason" in finding else ""
    blocks = [
        f"### {number}. {gfm.prose(wording.headline(finding))}",
        gfm.text(wording.standing(finding) + reason),
        gfm.fenced(example),
        "\n".join(others),
        code and f"Without streamcert:\n\n{gfm.fenced(code, wording.language(code))}",
        f"> **{gfm.text(finding['clause'])}** {gfm.prose(clause)}",
        f"Cases by topic: {gfm.text(wording.topics(finding))}. To see it again:",
        gfm.fenced(finding["rerun"], "sh"),
    ]
    return "\n\n".join(filter(None, blocks))


def _runs(runs: RunTable) -> str:
    rows = ([gfm.text(topic), *map(gfm.styled, cells)] for topic, cells in runs.rows.items())
    return gfm.table([gfm.text(runs.suite), *runs.columns], rows)

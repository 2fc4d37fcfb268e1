"""Writes text as GitHub-flavoured Markdown in which nothing is interpreted as markup.

A backslash does not stop GitHub from linking an address, a mention or an issue number. Only code does.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from streamcert.common.text import visible
from streamcert.reports.wording import Styled

_PLAIN_WORD = re.compile(r"(?:\(|--)?[A-Za-z0-9]+(?:[-/.,'][A-Za-z0-9]+)*%?\)?[.,;:]?")
_CODE_SPAN = re.compile(r"(\(?`[^`]+`[).,;:]*)")
_LINKED_WORD = re.compile(r"www\.|\bgh-\d|[0-9a-f]{7}", re.IGNORECASE)


def text(words: str) -> str:
    """Escapes text for any place except the start of a line.

    Words that Markdown could interpret become code.
    """
    runs = groupby(visible(words).split(), _is_plain)
    return " ".join(" ".join(run) if is_plain else code(" ".join(run)) for is_plain, run in runs)


def _is_plain(word: str) -> bool:
    return bool(_PLAIN_WORD.fullmatch(word)) and not _LINKED_WORD.search(word)


def prose(words: str) -> str:
    """Escapes the text of a clause. Its code spans are kept, with the punctuation that touches them."""
    parts = _CODE_SPAN.split(visible(words))
    return " ".join(filter(None, (part if at % 2 else text(part) for at, part in enumerate(parts))))


def styled(words: Styled) -> str:
    return f"**{text(words.text)}**" if words.tone == "bad" else text(words.text)


def code(words: str) -> str:
    ticks, padding = _ticks(words, 1), (" " if "`" in words else "")
    return f"{ticks}{padding}{visible(words)}{padding}{ticks}" if words else ""


def fenced(lines: str, language: str = "text") -> str:
    ticks = _ticks(lines, 3)
    return "\n".join([ticks + language, *map(visible, lines.split("\n")), ticks])


def _ticks(inside: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", inside))])


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Returns a Markdown table. The cells must be Markdown already."""
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def folded(summary: str, body: str) -> str:
    """Returns a collapsed section. `summary` is not escaped, so it must never hold a user's text."""
    return f"<details><summary>{summary}</summary>\n\n{body}\n\n</details>"

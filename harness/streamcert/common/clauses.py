"""The clauses of the spec, read from its Markdown."""

import re
from dataclasses import dataclass
from functools import cache

from streamcert.common.resources import ROOT

_CLAUSE = re.compile(r"^- \*\*([A-Z]+-\d+)\*\* (.*(?:\n  .*)*)", re.MULTILINE)
_LINK = re.compile(r"\[([^\]]+)\]\([\w./#-]+\)")


@dataclass(frozen=True)
class Clause:
    id: str
    page: str  # such as spec/views.md
    text: str
    why: str

    @property
    def is_must(self) -> bool:
        return "MUST" in self.text


@cache
def clauses() -> dict[str, Clause]:
    """Every clause by id, in the order of the pages' names and then of the text."""
    found = {}
    for page in sorted((ROOT / "spec").glob("*.md")):
        for clause_id, body in _CLAUSE.findall(page.read_text(encoding="utf-8")):
            text, _, why = " ".join(_LINK.sub(r"\1", body).split()).partition(" - *Why:* ")
            found[clause_id] = Clause(clause_id, f"spec/{page.name}", text, why)
    return found

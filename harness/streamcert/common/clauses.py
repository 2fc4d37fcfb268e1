"""The clauses of the spec, read from its Markdown."""

import re
from dataclasses import dataclass
from functools import cache

from streamcert.common.errors import CannotRun
from streamcert.common.files import read_text
from streamcert.common.resources import ROOT

_CLAUSE = re.compile(r"- \*\*([A-Z]+-\d+)\*\* (.*(?:\n(?![-*+#] |##|\||```).+)*)")
_MEANT_AS_CLAUSE = re.compile(r"^ *(?:[-*+] *)?\*\*([A-Za-z]+-\d+)[:.]?\*\*", re.MULTILINE)
_LINK = re.compile(r"\[([^\]]+)\]\([\w./#-]+\)")


@dataclass(frozen=True)
class Clause:
    id: str
    page: str  # such as spec/views.md
    text: str
    why: str
    line: int = 0

    @property
    def is_must(self) -> bool:
        return "MUST" in self.text


def clauses() -> dict[str, Clause]:
    """Returns every clause by its id, ordered by the name of its page and then by its place on the page."""
    found, problems = scan_spec()
    if problems:
        raise CannotRun("\n".join(problems))
    return found


@cache
def scan_spec() -> tuple[dict[str, Clause], list[str]]:
    """Returns the clauses that can be read, and a message with the file and line for each problem."""
    found: dict[str, Clause] = {}
    problems = []
    for path in sorted((ROOT / "spec").glob("*.md")):
        page, text = f"spec/{path.name}", read_text(path).replace("\r\n", "\n")
        for start in _MEANT_AS_CLAUSE.finditer(text):
            line = text.count("\n", 0, start.start()) + 1
            if not (clause := _CLAUSE.match(text, start.start())):
                problems.append(
                    f"{page}:{line}: a clause begins `- **{start[1].upper()}** `, in exactly this form"
                )
            elif first := found.get(clause[1]):
                problems.append(
                    f"{page}:{line}: the id {first.id} is already used, at {first.page}:{first.line}"
                )
            else:
                rule, _, why = " ".join(_LINK.sub(r"\1", clause[2]).split()).partition(" - *Why:* ")
                found[clause[1]] = Clause(clause[1], page, rule, why, line)
    return found, problems

"""Which runs are asked for."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from streamcert.cases.case import Case


@dataclass(frozen=True)
class Selection:
    suites: tuple[str, ...] = ()  # none: all that the implementation has
    modes: tuple[str, ...] = ()
    keywords: tuple[str, ...] = ()  # a case is taken if any of them matches
    places: tuple[Path, ...] = ()  # case files and folders, in place of the bundled cases
    quick: bool = False
    seed: int = 0

    def takes(self, case: Case) -> bool:
        return not self.keywords or any(_matches(keyword, case) for keyword in self.keywords)


def _matches(keyword: str, case: Case) -> bool:
    """A part of the id, a glob for the whole of it, or one of its clauses."""
    return keyword.lower() in case.id.lower() or fnmatchcase(case.id, keyword) or keyword in case.clauses

"""Which runs are asked for."""

from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path

from partial_stream.values import Chunk, Json
from streamcert.cases.case import Case, Run, read_mode


@dataclass(frozen=True)
class EarlierRun:
    """An input that is run before every other, to show that it leaves state behind."""

    chunks: tuple[Chunk, ...]
    options: dict[str, Json]

    def like(self, run: Run) -> Run:
        """Returns this input as a run in the suite of `run`.

        It takes the options of `run` unless it has its own.
        """
        options = self.options or run.options
        return replace(
            run, mode=read_mode(options.get("mode")), options=options, chunks=self.chunks, cut="earlier"
        )


@dataclass(frozen=True)
class Selection:
    suites: tuple[str, ...] = ()  # none: all that the implementation has
    modes: tuple[str, ...] = ()
    keywords: tuple[str, ...] = ()  # a case is taken if any of them matches
    places: tuple[Path, ...] = ()  # case files and folders, in place of the bundled cases
    quick: bool = False
    seed: int = 0
    after: EarlierRun | None = None

    def takes(self, case: Case) -> bool:
        return not self.keywords or any(_matches(keyword, case) for keyword in self.keywords)


def _matches(keyword: str, case: Case) -> bool:
    """True if the keyword is a part of the case's id, a glob for the whole id, or one of the case's
    clauses.
    """
    return keyword.lower() in case.id.lower() or fnmatchcase(case.id, keyword) or keyword in case.clauses

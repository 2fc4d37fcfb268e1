"""A case, and one run of it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from partial_stream.options import DEFAULT_CHOICES
from partial_stream.values import Chunk, Json
from streamcert.cases.chunks import joined_bytes

AS_WRITTEN, GENERATED = "as written", "generated"  # among the names of cuts
LENIENT = "feature strict"  # the reason why a parser that is not strict skips an invalid text

FEATURES = ("bytes", "entity", "path", "schema", "delta", "text", "limits", "choices", "strict")
# Optional parts of the spec. Unlike a feature, an extra is tested unless it is left out with --without.
EXTRAS = ("append", "root", "quirks", "damaged", "reasoning", "requested")
_EMPTY_KEY = re.compile(rb'[{,]\s*""')


class Mode(StrEnum):
    REALTIME = "REALTIME"
    PROGRESSIVE = "PROGRESSIVE"
    ONE_BY_ONE = "ONE-BY-ONE"
    ALL_TOGETHER = "ALL-TOGETHER"
    BATCH = "BATCH"


@dataclass(frozen=True, slots=True, eq=False)
class Case:
    id: str
    suite: str
    chunks: tuple[Chunk, ...]
    options: Mapping[str, Json] = field(default_factory=dict)
    # Items with `after`, by mode. A suite without modes has the one key None.
    expect: Mapping[str | None, list[Json]] = field(default_factory=dict)
    why: str = ""
    clauses: tuple[str, ...] = ()
    needs: frozenset[str] = frozenset()  # features and extras besides those that its options and chunks imply
    recut: bool = True
    file: Path | None = None
    line: int = 0
    asks: str | None = None  # The vendor sends this stream only if the request names this.

    @property
    def topic(self) -> str:
        """The first part of its id, after the suite's name if it begins with that."""
        return self.id.removeprefix(f"{self.suite}/").partition("/")[0]


@dataclass(slots=True, eq=False)
class Run:
    suite: str
    case: Case
    mode: Mode | None
    options: dict[str, Json]  # as the implementation gets them
    chunks: tuple[Chunk, ...]
    cut: str = AS_WRITTEN
    # the choices under which it is judged
    choices: Mapping[str, str] = field(default_factory=DEFAULT_CHOICES.copy)
    declared: frozenset[str] = frozenset()  # those of the choices that were promised, not detected
    features: frozenset[str] = frozenset()  # of the implementation
    # the readings that the implementation takes, each with its detail
    readings: Mapping[str, str] = field(default_factory=dict)
    is_late: bool = False  # The implementation always answers one chunk late.

    def cut_as(self, cut: str, chunks: tuple[Chunk, ...]) -> "Run":
        """Returns this run with other chunks. This is five times as fast as `dataclasses.replace`."""
        terms = self.choices, self.declared, self.features, self.readings, self.is_late
        return Run(self.suite, self.case, self.mode, self.options, chunks, cut, *terms)

    @property
    def is_written(self) -> bool:
        """True if its case has expectations for exactly these chunks, in this mode."""
        return self.cut == AS_WRITTEN and self.mode in self.case.expect

    @property
    def size(self) -> tuple[int, ...]:
        """A sort key that puts first the runs that make the best examples."""
        return unusualness(self.chunks), len(self.options), sum(map(len, self.chunks)), len(self.chunks)


def unusualness(chunks: Sequence[Chunk]) -> int:
    """Counts the features that make an example unrealistic, though short: a scalar at the root, and an empty
    key.
    """
    text = joined_bytes(chunks)
    return (text.lstrip()[:1] not in (b"{", b"[")) + bool(_EMPTY_KEY.search(text))


def mode_name(name: str) -> str:
    """Returns the spec's spelling of a mode, such as `ONE-BY-ONE` for `one_by_one`."""
    return name.strip().upper().replace("_", "-")


def choice_values(choices: Mapping[str, Json]) -> dict[str, Json]:
    """Turns the null in `pending: null` back into the word, which YAML and JSON read as a value."""
    return {name: "null" if value is None else value for name, value in choices.items()}


def read_mode(name: str | None) -> Mode | None:
    return Mode(name) if name else None

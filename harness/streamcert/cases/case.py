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
LENIENT = "feature strict"  # why a parser that does not claim to be strict skips an invalid text

FEATURES = ("bytes", "entity", "path", "schema", "delta", "text", "limits", "choices", "strict")
# What not every implementation claims. Unlike a feature, an extra is run unless it is left out.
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
    needs: frozenset[str] = frozenset()  # features and extras that its options and chunks do not imply
    recut: bool = True
    file: Path | None = None
    line: int = 0
    asks: str | None = None  # what a request must name, or the vendor never sends this stream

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
    choices: Mapping[str, str] = field(default_factory=DEFAULT_CHOICES.copy)  # that it is judged under
    declared: frozenset[str] = frozenset()  # those of the choices that were promised, not detected
    features: frozenset[str] = frozenset()  # of the implementation
    readings: Mapping[str, str] = field(default_factory=dict)  # that it takes, each with its detail
    is_late: bool = False  # The implementation always answers one chunk late.

    def cut_as(self, cut: str, chunks: tuple[Chunk, ...]) -> "Run":
        """What `replace` would give, in a fifth of its time."""
        terms = self.choices, self.declared, self.features, self.readings, self.is_late
        return Run(self.suite, self.case, self.mode, self.options, chunks, cut, *terms)

    @property
    def is_written(self) -> bool:
        """Does its case say what is due of these very chunks, in this mode?"""
        return self.cut == AS_WRITTEN and self.mode in self.case.expect

    @property
    def size(self) -> tuple[int, ...]:
        """Orders runs by how well they would serve as an example."""
        return oddness(self.chunks), len(self.options), sum(map(len, self.chunks)), len(self.chunks)


def oddness(chunks: Sequence[Chunk]) -> int:
    """A bare scalar or an empty key makes an example shorter, but not one that a reader would believe."""
    text = joined_bytes(chunks)
    return (text.lstrip()[:1] not in (b"{", b"[")) + bool(_EMPTY_KEY.search(text))


def mode_name(name: str) -> str:
    """`one_by_one` is `ONE-BY-ONE`."""
    return name.strip().upper().replace("_", "-")


def choice_values(choices: Mapping[str, Json]) -> dict[str, Json]:
    """`pending: null` is meant as a word, though YAML and JSON read a value."""
    return {name: "null" if value is None else value for name, value in choices.items()}


def read_mode(name: str | None) -> Mode | None:
    return Mode(name) if name else None

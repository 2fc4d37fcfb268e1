"""The lock file: which runs were made, and a digest of every difference in each. See docs/ci.md.

`run`, `diff` and the pytest plugin all decide whether a run got worse with `Record.compare`.
"""

import re
import zlib
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from partial_stream.values import Chunk
from streamcert.cases.chunks import as_bytes
from streamcert.common.errors import CannotRun
from streamcert.common.text import clipped, short_digest
from streamcert.judging.faults import Fault, canonical

FORMAT = 1
CheckKey = tuple[str, str, str | None]  # suite, case and mode
# Limits that can hide differences from a judge, each with the sentence that reports it when it is new.
LIMITS = {
    "untimed": "Its timing can no longer be checked.",
    "no-end": "It can no longer be told that the input has ended.",
    "no-ids": "It no longer gives the id of every event that has one.",
}
NO_DIFFERENCES: Mapping[str, str] = {}  # shared by the many runs that pass
_CHECK = re.compile(r"(\S+) (\S+) (\S+) ([0-9a-f]{10})((?: [a-z-]+)*):((?: [0-9a-f]{8})*)")
_DIFFERENCES = re.compile(r" +([0-9a-f]{8}) (\S+):((?: [0-9a-f]{8})+)")
# Parts of a wrong value that may be different in every run.
_GENERATED = re.compile(
    r"""
      \b0x[0-9a-f]{6,}                              # an address, in the repr of a Python object
    | \b[0-9a-f]{8}(?:-?[0-9a-f]{4}){4}[0-9a-f]{8}\b  # a UUID
    | \b[a-z]{2,9}[-_][0-9A-Za-z]{16,64}\b           # an id with a prefix
    | \b20\d\d-\d\d-\d\d[T ]\d\d:[\d:.]+             # a date and time
    | \b(?:1[7-9]|20)\d{8}(?:\d{3}){0,3}(?:\.\d+)?\b  # Unix time, in any unit
    """,
    re.VERBOSE,
)


def cut_digest(chunks: Sequence[Chunk]) -> str:
    """Returns a digest that tells a run from the other runs of its case."""
    try:
        data = "\udfff".join(chunks).encode("utf-8", "surrogatepass")  # type: ignore[arg-type]
    except TypeError:
        data = b"\xff" + b"\xfe\xff".join(b"%c%b" % (type(x) is str, as_bytes(x)) for x in chunks)
    return f"{zlib.crc32(data, len(chunks)):08x}"


def difference_digests(faults: Iterable[Fault]) -> list[list[str]]:
    """Returns the digests for each fault of one run.

    Equal differences are numbered, so that one more of them counts as new.
    """
    seen: Counter[str] = Counter()

    def digest(text: str) -> str:
        text = _GENERATED.sub("?", text)
        seen[text] += 1
        return short_digest(f"{seen[text]} {text}", 8)

    return [[digest(canonical(each)) for each in fault.differences] for fault in faults]


class RunChange(NamedTuple):
    new: set[str]  # differences that the run did not have before, which fail it
    gone: set[str]


@dataclass
class LockedCheck:
    """The runs of one case in one mode."""

    content: str  # the digest of the case
    runs: dict[str, Mapping[str, str]] = field(default_factory=dict)  # by cut: each difference's finding
    limits: frozenset[str] = frozenset()

    def compare(self, cut: str, differences: Collection[str]) -> RunChange | None:
        """Compares a run's differences with the recorded ones. Returns None if the run is not in the lock."""
        then = self.runs.get(cut)
        return None if then is None else RunChange(set(differences) - then.keys(), then.keys() - differences)

    def findings(self) -> set[str]:
        return {finding for differences in self.runs.values() for finding in differences.values()}

    def renamed(self, ids: Mapping[str, str]) -> "LockedCheck":
        """Returns a copy with only the differences of these findings, each under its new id."""
        runs: dict[str, Mapping[str, str]] = {
            cut: differences and {each: ids[owner] for each, owner in differences.items() if owner in ids}
            for cut, differences in self.runs.items()
        }
        return LockedCheck(self.content, runs, self.limits)


class Lock:
    def __init__(self, records: Mapping[CheckKey, LockedCheck] | None = None) -> None:
        self.records = dict(records or {})
        self._by_content = {(key[0], key[2], each.content): each for key, each in self.records.items()}
        self._limits = {name for each in self.records.values() for name in each.limits}

    def find(self, key: CheckKey, content: str) -> LockedCheck | None:
        """Finds a check by its content. A renamed case still matches, and an edited case does not."""
        record = self.records.get(key)
        return (
            record
            if record and record.content == content
            else self._by_content.get((key[0], key[2], content))
        )

    def new_limits(self, later: "Lock") -> list[str]:
        """Returns a sentence for each limit that the later lock has newly.

        A difference that is hidden has not gone.
        """
        names: set[str] = set()
        for key, now in later.records.items():
            if now.limits and (then := self.find(key, now.content)):
                # If every run diverged, a crash may have hidden a limit that the other cases show.
                names |= now.limits - (self._limits if all(then.runs.values()) else then.limits)
        return [sentence for name, sentence in LIMITS.items() if name in names]

    def lines(self) -> Iterator[str]:
        yield f"format: {FORMAT}"
        for (suite, case, mode), record in sorted(self.records.items(), key=lambda each: str(each[0])):
            head = " ".join([suite, case, mode or "-", record.content, *sorted(record.limits)])
            yield " ".join([f"{head}:", *(cuts := sorted(record.runs))])
            for cut in filter(record.runs.get, cuts):
                by_finding: dict[str, list[str]] = {}
                for difference, finding in sorted(record.runs[cut].items()):
                    by_finding.setdefault(finding, []).append(difference)
                yield from (f"  {cut} {each}: {' '.join(by_finding[each])}" for each in sorted(by_finding))

    @classmethod
    def read(cls, lines: Iterable[str], source: object) -> Self:
        """Raises CannotRun, naming the `source` and the line."""
        numbered = (
            (n, line.rstrip()) for n, line in enumerate(lines, 1) if line.strip()[:1] not in ("", "#")
        )
        number, line = next(numbered, (1, ""))
        if not (written := re.fullmatch("format: ([0-9]{1,9})", line)):
            raise CannotRun(
                f"{source}:{number}: not a lock file of streamcert: it must begin with `format: {FORMAT}`"
            )
        if int(written[1]) != FORMAT:
            raise CannotRun(
                f"{source}:{number}: a lock in format {written[1]}; upgrade streamcert, which reads {FORMAT}"
            )
        records: dict[CheckKey, LockedCheck] = {}
        record = LockedCheck("")
        for number, line in numbered:
            if found := _CHECK.fullmatch(line):
                key = found[1], found[2], None if found[3] == "-" else found[3]
                runs: dict[str, Mapping[str, str]] = dict.fromkeys(found[6].split(), NO_DIFFERENCES)
                record = LockedCheck(found[4], runs, frozenset(found[5].split()))
                if records.setdefault(key, record) is not record:
                    raise CannotRun(f"{source}:{number}: {found[2]} is listed twice in this mode")
            elif (found := _DIFFERENCES.fullmatch(line)) and found[1] in record.runs:
                record.runs[found[1]] = {**record.runs[found[1]], **dict.fromkeys(found[3].split(), found[2])}
            else:
                cause = (
                    "a merge conflict"
                    if line.startswith(("<<<<", "====", ">>>>"))
                    else repr(clipped(line, 60))
                )
                raise CannotRun(f"{source}:{number}: not a line of a lock file: {cause}")
        return cls(records)

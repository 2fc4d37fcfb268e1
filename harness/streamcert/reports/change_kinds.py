"""What can become of a finding between two results."""

from functools import lru_cache
from typing import Literal, NamedTuple

from streamcert.judging.fingerprint import Fingerprint, is_same_bug, unpacked
from streamcert.result.report import Divergence, Finding, finding_key
from streamcert.suites import suite_named

ChangeKind = Literal[
    "new", "changed", "newly seen", "fixed", "partly fixed", "milder", "hidden", "not run again", "unchanged"
]
REGRESSIONS = ("new", "changed")


class FindingChange(NamedTuple):
    kind: ChangeKind
    finding: Finding
    evidence: list[Divergence]  # what has come or gone
    guarantees: tuple[str, ...] = ()  # that a known finding has come to break, or no longer breaks
    # The part of the evidence whose own run has changed. A report keeps only one run of each symptom in a
    # case.
    examples: list[Divergence] | None = None  # None if that cannot be told


def are_alike(one: Finding, other: Finding) -> bool:
    """True if a baseline with either finding would know the other."""
    return one["suite"] == other["suite"] and (_knows(one, other) or _knows(other, one))


def _knows(known: Finding, found: Finding) -> bool:
    suite_named(known["suite"])  # This declares the fault codes that fingerprints may name.
    ours, theirs = (_fingerprints(*each.get("fingerprints", ())) for each in (known, found))
    return is_same_bug(finding_key(known), ours, [finding_key(found)], theirs)


@lru_cache(maxsize=1024)
def _fingerprints(*texts: str) -> list[Fingerprint]:
    return unpacked(texts)

"""What can become of a finding between two results."""

from functools import lru_cache
from typing import Literal, NamedTuple

from streamcert.result.fingerprint import Fingerprint, unpacked
from streamcert.result.report import Divergence, Finding, finding_key

Fate = Literal[
    "new", "changed", "newly seen", "fixed", "partly fixed", "milder", "hidden", "not run again", "unchanged"
]
REGRESSIONS = ("new", "changed")


class Change(NamedTuple):
    fate: Fate
    finding: Finding
    evidence: list[Divergence]  # what has come or gone
    guarantees: tuple[str, ...] = ()  # that a known finding has come to break, or no longer breaks
    # Those of the evidence whose own run has changed. A report keeps only one run of each symptom in a case.
    examples: list[Divergence] | None = None  # None if that cannot be told


def are_alike(one: Finding, other: Finding) -> bool:
    """True if they have one id, or a fingerprint of either explains one of the other's."""
    if one["suite"] != other["suite"]:
        return False
    if finding_key(one) == finding_key(other):
        return True
    ours, theirs = (_fingerprints(*each.get("fingerprints", ())) for each in (one, other))
    return any(a.explains(b) or b.explains(a) for a in ours for b in theirs)


@lru_cache(maxsize=1024)
def _fingerprints(*texts: str) -> list[Fingerprint]:
    return unpacked(texts)

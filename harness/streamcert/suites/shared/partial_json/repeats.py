"""A judge sees a lasting fault again at every step. This merges the repeats into the first."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from streamcert.judging.faults import Fault, Kind, differences_of

_COME_AND_GO = (Kind.LATE, Kind.CHOICE, Kind.REJECTED)
_MOST_ALIKE = 4  # in one run; a long text would otherwise repeat one bug hundreds of times


def merge_repeats(faults: Iterable[Fault]) -> list[Fault]:
    """Returns the faults that are new. A value that was retracted is not also reported as late.

    The faults that are left out become further differences of the fault that they repeat.
    """
    found: list[Fault] = []
    followers: dict[int, list[Fault]] = defaultdict(list)  # by the onset's position in `found`
    last_seen: dict[object, tuple[int, int]] = {}  # the step, and the position of its onset
    latest: dict[object, int] = {}  # the position of the last onset of each sort
    alike: Counter[object] = Counter()
    for fault in faults:
        fault_type, where, step = (
            (fault.kind, fault.subject, fault.is_final),
            (fault.place, fault.start),
            fault.step or 0,
        )
        before, onset = last_seen.get((fault_type, where), (None, 0))
        if before is None or (fault.kind in _COME_AND_GO and step > before + 1):
            alike[fault_type] += 1
            if alike[fault_type] <= _MOST_ALIKE:
                latest[fault_type] = len(found)
                found.append(fault)
            onset = latest[fault_type]
        if found[onset] is not fault:
            followers[onset].append(fault)
        last_seen[fault_type, where] = step, onset
        if fault.kind == Kind.RETRACTED:
            last_seen[(Kind.LATE, fault.subject, False), where] = step, onset
    for onset, others in followers.items():
        found[onset] = found[onset].with_further(differences_of(others))
    return found

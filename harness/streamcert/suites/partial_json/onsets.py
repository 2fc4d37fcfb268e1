"""Of the faults that a judge sees at every step, those that are new."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from streamcert.suites.faults import Fault, differences_of

_COME_AND_GO = ("late", "choice", "rejected")
_MOST_ALIKE = 4  # in one run; a long text would otherwise repeat one bug hundreds of times


def onsets(faults: Iterable[Fault]) -> list[Fault]:
    """A difference that only lasts is the same one, and what was taken back is not then late as well.

    The faults that are left out become further differences of the onset that they follow.
    """
    found: list[Fault] = []
    followers: dict[int, list[Fault]] = defaultdict(list)  # by the onset's position in `found`
    last_seen: dict[object, tuple[int, int]] = {}  # the step, and the position of its onset
    latest: dict[object, int] = {}  # the position of the last onset of each sort
    alike: Counter[object] = Counter()
    for fault in faults:
        sort, where, step = (
            (fault.kind, fault.topic, fault.is_final),
            (fault.place, fault.start),
            fault.step or 0,
        )
        before, onset = last_seen.get((sort, where), (None, 0))
        if before is None or (fault.kind in _COME_AND_GO and step > before + 1):
            alike[sort] += 1
            if alike[sort] <= _MOST_ALIKE:
                latest[sort] = len(found)
                found.append(fault)
            onset = latest[sort]
        if found[onset] is not fault:
            followers[onset].append(fault)
        last_seen[sort, where] = step, onset
        if fault.kind == "retracted":
            last_seen[("late", fault.topic, False), where] = step, onset
    for onset, others in followers.items():
        found[onset] = found[onset].with_further(differences_of(others))
    return found

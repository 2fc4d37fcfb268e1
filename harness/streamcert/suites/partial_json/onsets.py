"""Of the faults that a judge sees at every step, those that are new."""

from collections import Counter
from collections.abc import Iterable, Iterator

from streamcert.suites.faults import Fault

_COME_AND_GO = ("late", "choice", "rejected")
_MOST_ALIKE = 4  # in one run; a long text would otherwise repeat one bug hundreds of times


def onsets(faults: Iterable[Fault]) -> Iterator[Fault]:
    """A difference that only lasts is the same one, and what was taken back is not then late as well."""
    last_seen: dict[object, int] = {}
    alike: Counter[object] = Counter()
    for fault in faults:
        sort, where, step = (
            (fault.kind, fault.topic, fault.is_final),
            (fault.place, fault.start),
            fault.step or 0,
        )
        before = last_seen.get((sort, where))
        last_seen[sort, where] = step
        if fault.kind == "retracted":
            last_seen[("late", fault.topic, False), where] = step
        if before is None or (fault.kind in _COME_AND_GO and step > before + 1):
            alike[sort] += 1
            if alike[sort] <= _MOST_ALIKE:
                yield fault

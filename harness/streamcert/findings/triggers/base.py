"""What the search for causes needs to know of a kind of input."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from typing import Protocol

from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import has_bytes
from streamcert.cases.cuts import Chunks
from streamcert.findings.triggers.sample import Pass, Sample
from streamcert.result.fingerprint import Fingerprint, Sort, name_of, trait
from streamcert.suites.faults import Fault

LENGTH = "length"  # as a trigger in titles, where plain input of the same length goes wrong too
FALSY = {"boolean", "null", "zero", "empty", "empty-string"}  # the traits of what an `if` takes for absent


class Experiments(Protocol):
    """Further runs, which look for the effect of one cause."""

    def shows(self, sample: Sample) -> bool:
        """True if this other input has the effect too."""

    def cases(self) -> list[Case]:
        """Of all the suite's cases, selected or not, those that have the effect as they are written."""


class Triggers(ABC):
    is_shrunk = True  # are its examples made simpler?
    # Traits that say where a trigger stands. Causes that differ only in these are shown as one.
    surroundings: frozenset[str] = frozenset()
    # Traits so particular that the causes which need one are shown as one, whatever else they need.
    dominant: tuple[str, ...] = ()

    @abstractmethod
    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        """Of the input up to the fault. A simpler input has fewer."""

    @abstractmethod
    def passes(self, keeps_surroundings: bool) -> Sequence[Pass]:
        """Each yields inputs that are simpler in one respect, the boldest first."""

    @abstractmethod
    def key(self, fingerprint: Fingerprint) -> str:
        """Equal for the causes that are taken to be one bug."""

    @abstractmethod
    def title(self, run: Run, fault: Fault, traits: frozenset[str]) -> str:
        """The bug in plain words. `traits` are those that its example was shown to need."""

    def refined_key(self, fingerprint: Fingerprint, sample: Sample, experiments: Experiments) -> str:
        """The key, as experiments refine it. They do not depend on which runs were selected."""
        return self.key(fingerprint)

    def effect(self, sort: Sort) -> str:
        """Equal for sorts of difference that one bug is likely to have by turns."""
        return ""

    def absorbs(self, plain: Fingerprint, other: Fingerprint) -> bool:
        """Does a cause that needs no trigger take in another, which has one?"""
        return False

    def likeness(self, fingerprint: Fingerprint) -> object:
        """Equal for the causes of one bug that are too much alike to be shown side by side."""
        return fingerprint.sort.kind, *self.names(fingerprint.traits)

    def clause(self, fault: Fault, cases: Collection[Case]) -> str:
        """The one to cite for a bug that shows in these cases."""
        return fault.clause

    def is_bland(self, cause: Fingerprint) -> bool:
        """Has it no trigger that could be taken out of an input?"""
        return False

    def oddities(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Those of an input's traits that are likely triggers, and can be taken out."""
        return frozenset()

    def defused(self, sample: Sample, traits: frozenset[str]) -> Sample | None:
        """The input without the triggers among these traits, if it has any that can be taken out."""
        return None

    def triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        return frozenset(each for each in fingerprint.traits if name_of(each) not in self.surroundings)

    def named_in_titles(self, traits: frozenset[str]) -> frozenset[str]:
        return frozenset(each for each in traits if name_of(each) not in self.surroundings)

    def without(self, sample: Sample, trait: str) -> Sample | None:
        """The input with just this trigger taken out, to test a title."""
        return self.defused(sample, frozenset({trait}))

    def of_its_length(self, sample: Sample) -> tuple[Sample, Sample] | None:
        """Two plain inputs, to test whether length alone is the trigger. None if the sample is short.

        The first has chunks as long as the sample's. The second has as many chunks, but short ones.
        """
        return None

    def variants(self, sample: Sample) -> Iterable[Sample]:
        """The same trigger in other circumstances, in which the bug may show its other symptoms."""
        return ()

    def dominating(self, traits: Iterable[str]) -> str | None:
        names = set(map(name_of, traits))
        return next(filter(names.__contains__, self.dominant), None)

    def names(self, traits: Iterable[str]) -> list[str]:
        """Those of the traits that are not surroundings."""
        return sorted(set(map(name_of, traits)) - self.surroundings)


def sort_of(fault: Fault) -> Sort:
    return Sort(fault.kind, fault.topic, fault.is_final)


def case_trait(run: Run) -> str:
    """For an input that is not made simpler, and so is known only by its case."""
    return trait("case", hashlib.sha256(run.case.id.encode()).hexdigest()[:6])


def shown_part(run: Run, fault: Fault) -> Sample:
    chunks = run.chunks if fault.step is None else run.chunks[: fault.step + 1]
    return Sample(chunks, run.options, run.mode)


def cut_traits(chunks: Chunks) -> set[str]:
    found = {"bytes"} if has_bytes(chunks) else set()
    if len(chunks) > 1:
        found.add("cut")
    if not all(chunks):
        found.add("empty-chunk")
    if any(isinstance(chunk, bytes) and chunk and 0x80 <= chunk[0] < 0xC0 for chunk in chunks[1:]):
        found.add("cut-character")
    return found


def length_traits(length: int) -> set[str]:
    return {f"long({size})" for size in (1000, 4000, 30_000) if length > size}

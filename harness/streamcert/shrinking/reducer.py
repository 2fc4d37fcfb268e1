"""The base class of reducers. A reducer tells the search for causes how to simplify and describe an input."""

import hashlib
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Protocol

from streamcert.cases.case import Case, Run
from streamcert.cases.chunks import has_bytes
from streamcert.cases.cuts import Chunks
from streamcert.judging.faults import Fault
from streamcert.judging.fingerprint import FaultType, Fingerprint, name_of, trait
from streamcert.shrinking.characters import RAW, phrase, traits_in, with_plain_letters
from streamcert.shrinking.sample import Candidate, Pass, Sample, earlier_end, fewer_cuts, spans
from streamcert.shrinking.titles import VERBS, listed, own_title

LENGTH = "length"  # as a trigger in titles, where plain input of the same length goes wrong too
# the traits of values that an `if` treats as false
FALSY = {"boolean", "null", "zero", "empty", "empty-string"}

_PHRASES = {
    "cut": "more than one chunk",
    "cut-character": "a cut inside a character",
    "empty-chunk": "an empty chunk",
    "long": "a long input",
}


class Experiments(Protocol):
    """Further runs, which look for the effect of one cause."""

    def shows(self, sample: Sample) -> bool:
        """True if this other input has the effect too."""

    def cases(self) -> list[Case]:
        """Returns all the suite's cases, selected or not, that have the effect when they are run as
        written.
        """


class Reducer:
    """This base class suits any text: it drops cuts and characters.

    A subclass knows its input's structure.
    """

    # How titles name the subject of a fault, such as "a tool call" for `calls`.
    subjects: Mapping[str, str] = MappingProxyType({})
    is_shrunk = True  # False if its examples stay as their cases have them.
    # Traits that describe the context of a trigger. Causes that differ only in these are reported as one bug.
    context_traits: frozenset[str] = frozenset({"bytes", "letter"})
    # All causes that need one of these traits are reported as one bug, whatever else they need.
    dominant: tuple[str, ...] = ()

    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        """Returns the traits of the input up to the fault. A simpler input has fewer."""
        text = input_until_fault(run, fault).text
        return frozenset(cut_traits(run.chunks) | length_traits(len(text)) | traits_in(text, RAW))

    def passes(self, keeps_context: bool) -> Sequence[Pass]:
        """Each pass yields inputs that are simpler in one respect, with the largest change first."""
        return earlier_end, fewer_cuts, _fewer_characters, _plainer_characters

    def key(self, fingerprint: Fingerprint) -> str:
        """Causes with the same key are reported as one bug."""
        return " ".join([str(fingerprint.fault_type), *self.names(fingerprint.traits)])

    def title(self, run: Run, fault: Fault, traits: frozenset[str]) -> str:
        """States the effect, and then the triggers. `traits` are those that the example was shown to need."""
        subject = self.subjects.get(fault.subject, f"the `{fault.subject}`")
        effect = own_title(fault) if fault.code.title else f"{subject} {VERBS[fault.kind]}"
        return effect + listed(", given ", map(self.phrase, sorted(traits)))

    def phrase(self, trait: str) -> str | None:
        """Returns the words for a trigger in a title."""
        return _PHRASES.get(name_of(trait)) or phrase(trait)

    def refined_key(self, fingerprint: Fingerprint, sample: Sample, experiments: Experiments) -> str:
        """Returns the key after further experiments. They must not depend on which runs were selected."""
        return self.key(fingerprint)

    def effect(self, fault_type: FaultType) -> str:
        """Returns a name that is the same for the types of fault that one bug is likely to cause."""
        return ""

    def absorbs(self, plain: Fingerprint, other: Fingerprint) -> bool:
        """True if a cause that has no trigger also explains another cause, which has one."""
        return False

    def likeness(self, fingerprint: Fingerprint) -> object:
        """Returns a value that is the same for causes that are too alike to be shown side by side."""
        return fingerprint.fault_type.kind, *self.names(fingerprint.traits)

    def clause(self, fault: Fault, cases: Collection[Case]) -> str:
        """Returns the clause to cite for a bug that shows in these cases."""
        return fault.clause

    def has_no_trigger(self, cause: Fingerprint) -> bool:
        """True if the cause has no trigger that could be removed from an input."""
        return False

    def likely_triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Returns the traits of an input that are likely to be triggers, and that can be removed."""
        return frozenset()

    def without_triggers(self, sample: Sample, traits: frozenset[str]) -> Sample | None:
        """Returns the input without these triggers, or None if none can be removed."""
        return None

    def triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        return frozenset(each for each in fingerprint.traits if name_of(each) not in self.context_traits)

    def named_in_titles(self, traits: frozenset[str]) -> frozenset[str]:
        return frozenset(each for each in traits if name_of(each) not in self.context_traits)

    def without(self, sample: Sample, trait: str) -> Sample | None:
        """Returns the input without this one trigger, to test a title."""
        return self.without_triggers(sample, frozenset({trait}))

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
        """Returns the names of the traits that are not just context."""
        return sorted(set(map(name_of, traits)) - self.context_traits)


def type_of(fault: Fault) -> FaultType:
    return FaultType(fault.kind, fault.subject, fault.is_final)


def case_trait(run: Run) -> str:
    """Returns a trait that names the run's case. It identifies an input that is not shrunk."""
    return trait("case", hashlib.sha256(run.case.id.encode()).hexdigest()[:6])


def input_until_fault(run: Run, fault: Fault) -> Sample:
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


def _fewer_characters(sample: Sample, fault: Fault) -> Iterator[Sample]:
    return (sample.without(start, stop) for start, stop in spans(len(sample.text)))


def _plainer_characters(sample: Sample, fault: Fault) -> Iterator[Candidate]:
    return with_plain_letters(sample, 0, len(sample.text), RAW)

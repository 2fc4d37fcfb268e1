"""What the search for causes needs to know of a kind of input."""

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
FALSY = {"boolean", "null", "zero", "empty", "empty-string"}  # the traits of what an `if` takes for absent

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
        """Of all the suite's cases, selected or not, those that have the effect as they are written."""


class Reducer:
    """This base class suits any text: it drops cuts and characters. A subclass knows its input's structure."""

    # How titles name the subject of a fault, such as "a tool call" for `calls`.
    subjects: Mapping[str, str] = MappingProxyType({})
    is_shrunk = True  # are its examples made simpler?
    # Traits that say where a trigger stands. Causes that differ only in these are shown as one.
    context_traits: frozenset[str] = frozenset({"bytes", "letter"})
    # Traits so particular that the causes which need one are shown as one, whatever else they need.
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
        """The key, as experiments refine it. They do not depend on which runs were selected."""
        return self.key(fingerprint)

    def effect(self, fault_type: FaultType) -> str:
        """Equal for sorts of difference that one bug is likely to have by turns."""
        return ""

    def absorbs(self, plain: Fingerprint, other: Fingerprint) -> bool:
        """Does a cause that needs no trigger take in another, which has one?"""
        return False

    def likeness(self, fingerprint: Fingerprint) -> object:
        """Equal for the causes of one bug that are too much alike to be shown side by side."""
        return fingerprint.fault_type.kind, *self.names(fingerprint.traits)

    def clause(self, fault: Fault, cases: Collection[Case]) -> str:
        """The one to cite for a bug that shows in these cases."""
        return fault.clause

    def has_no_trigger(self, cause: Fingerprint) -> bool:
        """Has it no trigger that could be taken out of an input?"""
        return False

    def likely_triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        """Those of an input's traits that are likely triggers, and can be taken out."""
        return frozenset()

    def without_triggers(self, sample: Sample, traits: frozenset[str]) -> Sample | None:
        """The input without the triggers among these traits, if it has any that can be taken out."""
        return None

    def triggers(self, fingerprint: Fingerprint) -> frozenset[str]:
        return frozenset(each for each in fingerprint.traits if name_of(each) not in self.context_traits)

    def named_in_titles(self, traits: frozenset[str]) -> frozenset[str]:
        return frozenset(each for each in traits if name_of(each) not in self.context_traits)

    def without(self, sample: Sample, trait: str) -> Sample | None:
        """The input with just this trigger taken out, to test a title."""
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
        """Those of the traits that are not surroundings."""
        return sorted(set(map(name_of, traits)) - self.context_traits)


def type_of(fault: Fault) -> FaultType:
    return FaultType(fault.kind, fault.subject, fault.is_final)


def case_trait(run: Run) -> str:
    """For an input that is not made simpler, and so is known only by its case."""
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

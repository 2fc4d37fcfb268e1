"""A fingerprint tells one bug from another.

It is the type of a fault, with the traits of the input that trigger it.

Baselines store these as text, such as `retracted value: point(.)`, so the words in them do not change.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple, Self

from streamcert.judging.faults import ANY, CODES, Kind

_FINAL = ", finished"
_CASE = "case("
# This trait marks a bug that was shown to differ from the bug with the same fault on plain input.
APART = "apart"


class FaultType(NamedTuple):
    kind: Kind
    subject: str
    is_final: bool

    def __str__(self) -> str:
        return f"{self.kind} {self.subject}{(_FINAL if self.is_final else '')}"

    def covers(self, other: "FaultType") -> bool:
        """True if they are the same, or if this is how a release without fault codes stored the other."""
        if self == other or (self.kind, self.is_final) != (other.kind, other.is_final):
            return self == other
        name, _, detail = other.subject.partition(" ")
        if other.kind == Kind.CRASH and detail.startswith("at "):  # a throw was known by its type alone
            return self.subject == name
        former = CODES[name].former_subject if name in CODES else ""
        return former == ANY or (bool(former) and self.subject.startswith(former))


class Fingerprint(NamedTuple):
    fault_type: FaultType
    traits: frozenset[str]  # each a name, or `name(detail)`

    def __str__(self) -> str:
        return f"{self.fault_type}: {' '.join(sorted(self.traits))}".rstrip()

    @classmethod
    def read(cls, text: str) -> Self:
        """Raises ValueError for an unknown kind."""
        fault_type, _, traits = text.partition(":")
        kind, _, subject = fault_type.removesuffix(_FINAL).partition(" ")
        return cls(FaultType(Kind(kind), subject, fault_type.endswith(_FINAL)), frozenset(traits.split()))

    def explains(self, other: "Fingerprint") -> bool:
        """True if the other has the same type of fault, on an input that has all of this one's traits."""
        is_as_apart = APART in self.traits or APART not in other.traits
        return (
            self.fault_type.covers(other.fault_type) and self.traits - {APART} <= other.traits and is_as_apart
        )


def trait(name: str, detail: str) -> str:
    """Returns a trait with its detail. A space, or a character that needs quoting, is written as U+XXXX."""
    plain = "".join(
        char if "!" <= char <= "~" and char not in "\"'()\\" else f"U+{ord(char):04X}" for char in detail
    )
    return f"{name}({plain})"


def name_of(trait: str) -> str:
    return trait.partition("(")[0]


def detail_of(trait: str) -> str:
    detail = trait.partition("(")[2][:-1]
    return chr(int(detail[2:], 16)) if detail.startswith("U+") and detail.count("U+") == 1 else detail


def packed(fingerprints: Iterable[Fingerprint]) -> list[str]:
    """Returns fingerprints as text, without those that another explains.

    Those that differ only in their case share one text.
    """
    cases: dict[Fingerprint, list[str]] = defaultdict(list)
    every = set(fingerprints)
    for fault_type, traits in every:
        if any(other.traits != traits and other.explains(Fingerprint(fault_type, traits)) for other in every):
            continue
        named = {each for each in traits if each.startswith(_CASE)}
        cases[Fingerprint(fault_type, traits - named)] += map(detail_of, named) if named else [""]
    return sorted(
        str(rest) if "" in names else f"{rest} {_CASE}{','.join(sorted(set(names)))})"
        for rest, names in cases.items()
    )


def unpacked(texts: Iterable[str]) -> list[Fingerprint]:
    found = []
    for fault_type, traits in map(Fingerprint.read, texts):
        named = {each for each in traits if each.startswith(_CASE)}
        cases = [{f"{_CASE}{name})"} for each in named for name in detail_of(each).split(",")]
        found += [Fingerprint(fault_type, traits - named | case) for case in cases or [set()]]
    return found


def is_same_bug(
    known_id: str, known: Collection[Fingerprint], ids: Collection[str | None], found: Iterable[Fingerprint]
) -> bool:
    """True if a bug that was found is a known bug of the same suite. Baselines and `diff` both ask this."""
    return known_id in ids or any(each.explains(other) for other in found for each in known)

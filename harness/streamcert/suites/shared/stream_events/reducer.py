"""The triggers in a provider's stream, for the suites `providers` and `transcode`.

These streams are not shrunk, because a vendor never sends a stream with events removed.
"""

from collections import Counter
from collections.abc import Collection, Sequence

from partial_stream.events import TEXT_TYPES
from streamcert.cases.case import AS_WRITTEN, Case, Run
from streamcert.dialects import all_dialects
from streamcert.judging.faults import Fault, Kind
from streamcert.judging.fingerprint import FaultType, Fingerprint
from streamcert.shrinking.reducer import Experiments, Reducer, case_trait
from streamcert.shrinking.sample import Pass, Sample

_CATCH_ALL = ("EVENT-5", "TRANS-1")
_EFFECTS: dict[str, str] = {
    **dict.fromkeys(map(str, TEXT_TYPES), "text"),
    **dict.fromkeys(("no terminal", "output-just-stops"), "error"),
    "annotation": "citation",
    "unfinished": "cut call",
}
_SUBJECTS = {
    "DeltaText": "the answer's text",
    "Thinking": "the thinking",
    "Refusal": "a refusal",
    "calls": "a tool call",
    "ToolCall": "a tool call",
    "identity": "a call's id or name",
    "arguments": "the text of a call's arguments",
    "PartialJson": "the text of a call's arguments",
    "no arguments": "the `{}` of a call with no arguments",
    "unfinished": "the end of arguments that were cut short",
    "context": "the context",
    "Context": "the context",
    "usage": "the count of tokens",
    "terminal": "the end of the stream",
    "signature": "a reasoning signature",
    "redacted_thinking": "redacted thinking",
    "citation": "a citation",
    "annotation": "a citation",
    "phase": "a message's phase",
    "namespace": "a call's namespace",
    "kind": "the kind of a call",
    "reason": "the provider's own reason for stopping",
}


class StreamReducer(Reducer):
    is_shrunk, subjects = False, _SUBJECTS
    context_traits = frozenset({"case"})

    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        cut = [] if run.cut == AS_WRITTEN else ["truncated" if run.cut == "truncated" else "cut"]
        return frozenset({case_trait(run), *cut})

    def passes(self, keeps_context: bool) -> Sequence[Pass]:
        return ()

    def has_no_trigger(self, cause: Fingerprint) -> bool:
        return True

    def effect(self, fault_type: FaultType) -> str:
        kind, subject, _ = fault_type
        if kind == Kind.LATE:
            return kind
        is_told_apart = subject in TEXT_TYPES or kind in (Kind.REJECTED, Kind.CRASH)
        return _EFFECTS.get(subject, subject) + (f" {kind}" if is_told_apart else "")

    def key(self, fingerprint: Fingerprint) -> str:
        needs_a_cut = "cut" in fingerprint.traits and fingerprint.fault_type.kind not in (
            Kind.LATE,
            Kind.CRASH,
        )
        return "cut" if needs_a_cut else self.effect(fingerprint.fault_type)

    def refined_key(self, fingerprint: Fingerprint, sample: Sample, experiments: Experiments) -> str:
        """A fault in only one or two dialects comes from code for those dialects, so their clause identifies
        it.
        """
        key, dialect = self.key(fingerprint), sample.options.get("dialect")
        if key == "cut" or not dialect:
            return key
        cases = experiments.cases()
        if not 0 < len({case.options["dialect"] for case in cases}) < 3:
            return key
        own = [case for case in cases if case.options["dialect"] == dialect]
        # For a missed error, the clause of the case says how the stream is broken, and nothing about the bug.
        return (key != "error" and _commonest(own, _dialect_families())) or f"{key} {dialect}"

    def named_in_titles(self, traits: frozenset[str]) -> frozenset[str]:
        return frozenset()

    def likeness(self, fingerprint: Fingerprint) -> object:
        return fingerprint.fault_type

    def clause(self, fault: Fault, cases: Collection[Case]) -> str:
        """Returns a more specific clause than the judge's, if most of the failing cases name one."""
        if fault.clause not in _CATCH_ALL and fault.kind != Kind.REJECTED and fault.subject != "calls":
            return fault.clause
        if fault.clause.startswith("GATE"):
            return fault.clause
        family = (
            _dialect_families() if fault.clause.startswith(("EVENT", *_dialect_families())) else ("TRANS",)
        )
        return _commonest(cases, family) or fault.clause


def _commonest(cases: Collection[Case], families: tuple[str, ...]) -> str | None:
    """The clause that at least two in three of the cases name. A tie goes to the one that they name first."""
    scores: Counter[str] = Counter()
    for case in sorted(cases, key=lambda case: case.id):
        scores.update(clause for clause in case.clauses if clause.startswith(families))
    return next((clause for clause, count in scores.most_common(1) if 3 * count >= 2 * len(cases)), None)


def _dialect_families() -> tuple[str, ...]:
    return tuple(filter(None, (dialect.clause_family for dialect in all_dialects().values())))

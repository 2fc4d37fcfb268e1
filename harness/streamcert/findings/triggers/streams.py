"""The triggers in a provider's stream, for the suites `providers` and `transcode`.

A stream with events taken out is not one that its vendor sends, so it stays as its case has it.
"""

from collections import Counter
from collections.abc import Collection, Sequence

from partial_stream.events import TEXT_TYPES
from streamcert.cases.case import AS_WRITTEN, Case, Run
from streamcert.findings.triggers.base import Experiments, Triggers, case_trait
from streamcert.findings.triggers.sample import Pass, Sample
from streamcert.findings.triggers.titles import VERBS, own_title
from streamcert.result.fingerprint import Fingerprint, Sort
from streamcert.suites.faults import Fault

_OF_A_DIALECT = ("OAI", "RESP", "ANTH", "GEM")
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
}
_TITLES = {
    ("accepted", "error"): "a broken stream ends without an error",
    ("status", "error"): "the provider's error is not reported",
    ("rejected", "reason"): "a good stream ends in an error",
    ("status", "cut call"): "a call that was cut short ends as one that is ready to run",
    ("lost", "reason"): "the provider's pause becomes another reason",
    ("status", "reason"): "the reason for stopping is wrong",
}


class StreamTriggers(Triggers):
    is_shrunk = False
    surroundings = frozenset({"case"})

    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        cut = [] if run.cut == AS_WRITTEN else ["truncated" if run.cut == "truncated" else "cut"]
        return frozenset({case_trait(run), *cut})

    def passes(self, keeps_surroundings: bool) -> Sequence[Pass]:
        return ()

    def is_bland(self, cause: Fingerprint) -> bool:
        return True

    def effect(self, sort: Sort) -> str:
        kind, topic, _ = sort
        if kind == "late":
            return kind
        is_told_apart = topic in TEXT_TYPES or kind in ("rejected", "crash")
        return _EFFECTS.get(topic, topic) + (f" {kind}" if is_told_apart else "")

    def key(self, fingerprint: Fingerprint) -> str:
        needs_a_cut = "cut" in fingerprint.traits and fingerprint.sort.kind not in ("late", "crash")
        return "cut" if needs_a_cut else self.effect(fingerprint.sort)

    def refined_key(self, fingerprint: Fingerprint, sample: Sample, experiments: Experiments) -> str:
        """A difference in only one or two dialects comes of their own code, and is known by their clause."""
        key, dialect = self.key(fingerprint), sample.options.get("dialect")
        if key == "cut" or not dialect:
            return key
        cases = experiments.cases()
        if not 0 < len({case.options["dialect"] for case in cases}) < 3:
            return key
        own = [case for case in cases if case.options["dialect"] == dialect]
        # A broken stream is one in any case, so the rule that its case is about says nothing of the bug.
        return (key != "error" and _commonest(own, _OF_A_DIALECT)) or f"{key} {dialect}"

    def named_in_titles(self, traits: frozenset[str]) -> frozenset[str]:
        return frozenset()

    def likeness(self, fingerprint: Fingerprint) -> object:
        return fingerprint.sort

    def clause(self, fault: Fault, cases: Collection[Case]) -> str:
        """The judge knows only what differs. The cases that fail know which rule they are about."""
        if fault.clause not in _CATCH_ALL and fault.kind != "rejected" and fault.topic != "calls":
            return fault.clause
        if fault.clause.startswith("GATE"):
            return fault.clause
        family = _OF_A_DIALECT if fault.clause.startswith(("EVENT", *_OF_A_DIALECT)) else ("TRANS",)
        return _commonest(cases, family) or fault.clause

    def title(self, run: Run, fault: Fault, traits: frozenset[str]) -> str:
        text = _TITLES.get((fault.kind, fault.topic))
        if not text and fault.topic in _SUBJECTS:
            text = f"{_SUBJECTS[fault.topic]} {VERBS[fault.kind]}"
        return text or (own_title(fault) if fault.code.title else f"the `{fault.topic}` {VERBS[fault.kind]}")


def _commonest(cases: Collection[Case], families: tuple[str, ...]) -> str | None:
    """The clause that at least two in three of the cases name. A tie goes to the one that they name first."""
    scores: Counter[str] = Counter()
    for case in sorted(cases, key=lambda case: case.id):
        scores.update(clause for clause in case.clauses if clause.startswith(families))
    return next((clause for clause, count in scores.most_common(1) if 3 * count >= 2 * len(cases)), None)

"""The triggers in a provider's stream, for the suites `providers` and `transcode`.

A stream with events taken out is not one that its vendor sends, so it stays as its case has it.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from partial_stream.events import TEXT_TYPES
from streamcert.cases.case import AS_WRITTEN, Case, Run
from streamcert.findings.triggers.base import Triggers, case_trait
from streamcert.findings.triggers.sample import Pass
from streamcert.findings.triggers.titles import VERBS
from streamcert.result.fingerprint import Fingerprint
from streamcert.suites.faults import Fault

_OF_A_DIALECT = ("OAI", "RESP", "ANTH", "GEM")
_CATCH_ALL = ("EVENT-5", "TRANS-1")
_EFFECTS: dict[str, str] = {
    **dict.fromkeys(map(str, TEXT_TYPES), "text"),
    **dict.fromkeys(("no terminal", "lets the output just stop"), "error"),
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
    surroundings = frozenset({"case"})

    def traits(self, run: Run, fault: Fault) -> frozenset[str]:
        cut = [] if run.cut == AS_WRITTEN else ["truncated" if run.cut == "truncated" else "cut"]
        return frozenset({case_trait(run), *cut})

    def passes(self, keeps_surroundings: bool) -> Sequence[Pass]:
        return ()

    def is_bland(self, cause: Fingerprint) -> bool:
        return True

    def key(self, fingerprint: Fingerprint) -> str:
        kind, topic, _ = fingerprint.sort
        if kind == "late":
            return kind
        return _EFFECTS.get(topic, topic) + f" {kind}" * (
            topic in TEXT_TYPES or kind in ("rejected", "crash")
        )

    def keys(self, causes: Sequence[tuple[Fingerprint, Run]]) -> list[str]:
        """A difference in only one or two dialects comes of their own code, and is known by their clause."""
        effects: dict[str, list[tuple[Fingerprint, Run]]] = defaultdict(list)
        for cause in causes:
            effects[self.key(cause[0])].append(cause)
        keys = {}
        for effect, found in effects.items():
            dialects: dict[object, set[Case]] = defaultdict(set)
            for _, run in found:
                dialects[run.options.get("dialect")].add(run.case)
            is_at_cuts = effect != "late" and all("cut" in each.traits for each, _ in found)
            for dialect, cases in dialects.items():
                own = (
                    dialect
                    and len(dialects) < 3
                    and (_commonest(cases, _OF_A_DIALECT) or f"{effect} {dialect}")
                )
                keys[effect, dialect] = "cut" if is_at_cuts else str(own or effect)
        return [keys[self.key(each), run.options.get("dialect")] for each, run in causes]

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
        return text or ""


def _commonest(cases: Collection[Case], families: tuple[str, ...]) -> str | None:
    """The clause that at least two in three of the cases name. A tie goes to the one that they name first."""
    scores: Counter[str] = Counter()
    for case in sorted(cases, key=lambda case: case.id):
        scores.update(clause for clause in case.clauses if clause.startswith(families))
    return next((clause for clause, count in scores.most_common(1) if 3 * count >= 2 * len(cases)), None)

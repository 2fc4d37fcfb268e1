"""The triggers in a provider's stream, for the suites `providers` and `transcode`.

A stream with events taken out is not one that its vendor sends, so it stays as its case has it.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from partial_stream.events import TEXT_TYPES
from partial_stream.providers import DIALECTS, encoder
from streamcert.cases.case import AS_WRITTEN, Case, Run
from streamcert.findings.triggers.base import Shows, Triggers, case_trait
from streamcert.findings.triggers.sample import Pass, Sample
from streamcert.findings.triggers.titles import VERBS, own_title
from streamcert.result.fingerprint import Fingerprint, Sort
from streamcert.suites.codes import CODES
from streamcert.suites.faults import Fault
from streamcert.suites.stream_events.readings import reference_reading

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

    def widened(self, fingerprint: Fingerprint, sample: Sample, shows: Shows) -> str:
        """If the same answer is right in other dialects, the bug is in this dialect's own code."""
        key, sort = self.key(fingerprint), fingerprint.sort
        if key == "cut" or "dialect" not in sample.options or sort.topic.partition(" ")[0] in CODES:
            return key
        others = filter(shows, _in_other_dialects(sample))
        return key if next(others, None) and next(others, None) else f"{key} {sample.options['dialect']}"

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


def _in_other_dialects(sample: Sample) -> Iterator[Sample]:
    """The same events, as the reference writes them. A broken stream becomes one that just stops."""
    reading = reference_reading(sample.options["dialect"], sample.chunks)
    events = [event for step in reading.steps for event in step]
    for dialect in DIALECTS:
        if dialect != sample.options["dialect"]:
            chunks = map(encoder(dialect).feed, events[:-1] if reading.decoder.problem else events)
            yield replace(
                sample, chunks=tuple(filter(None, chunks)), options={**sample.options, "dialect": dialect}
            )


def _commonest(cases: Collection[Case], families: tuple[str, ...]) -> str | None:
    """The clause that at least two in three of the cases name. A tie goes to the one that they name first."""
    scores: Counter[str] = Counter()
    for case in sorted(cases, key=lambda case: case.id):
        scores.update(clause for clause in case.clauses if clause.startswith(families))
    return next((clause for clause, count in scores.most_common(1) if 3 * count >= 2 * len(cases)), None)

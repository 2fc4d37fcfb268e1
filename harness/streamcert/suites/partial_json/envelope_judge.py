"""Follows the envelopes of a run beside those that are due, and names each fault in turn."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby
from operator import attrgetter

from partial_stream.changes import NOTHING
from partial_stream.options import DEFERRED_MODES, VIEW_MODES
from partial_stream.values import Json, same
from streamcert.suites.faults import Fault, brief
from streamcert.suites.partial_json.causes import (
    foresight,
    stalls_at_a_quote,
    unfinished_key,
    whole_array,
    wrong_place,
)
from streamcert.suites.partial_json.due import Due
from streamcert.suites.partial_json.progress import mistiming, retraction
from streamcert.suites.partial_json.sent import Sent

_MODE_CLAUSES = {"ONE-BY-ONE": "MODE-4", "ALL-TOGETHER": "MODE-5", "BATCH": "MODE-6"}
_HAVE_DATA = ("PARTIAL", "COMPLETED")


class EnvelopeJudge:
    """Once `faults` has yielded one that breaks soundness, the rest mean nothing."""

    def __init__(self, due: Due, actual: list[Sent], knows_cuts: bool = True) -> None:
        self._due, self._run = due, due.run
        self._actual = actual
        self._all_sent = {(sent.entity, sent.status) for sent in actual}
        self._turns = {(final.entity, final.status): turn for turn, final in enumerate(due.finals)}
        self._knows_cuts = knows_cuts
        self._mode_clause = _MODE_CLAUSES.get(str(self._run.mode), "MODE-1")
        self._done = 0  # how many of the COMPLETED and error envelopes that are due have come
        self._shown: dict[int, Json] = {}  # each entity's last view
        self._previous: Sent | None = None

    def faults(self) -> Iterator[Fault]:
        steps = {step: list(envelopes) for step, envelopes in groupby(self._actual, lambda sent: sent.step)}
        for step in range(self._due.timeline.end + 1):
            for item, sent in enumerate(steps.get(step, ())):
                if self._previous and self._previous.status == "INVALID_JSON":
                    yield Fault("status", "ERR-4", "goes on sending after INVALID_JSON", step)
                elif fault := self._partial(sent) if sent.status == "PARTIAL" else self._final(sent):
                    fault = self._cause(sent, fault) or fault
                    yield replace(fault, item=item) if item and fault.step == step else fault
                self._previous = sent
            if fault := self._standing(step):
                yield fault
        if owed := self._owed:
            yield self._never_sent(owed)

    @property
    def _owed(self) -> Sent | None:
        return self._due.finals[self._done] if self._done < len(self._due.finals) else None

    def _cause(self, sent: Sent, fault: Fault) -> Fault | None:
        if fault.kind not in ("invented", "corrupted", "retracted", "lost") or sent.status not in _HAVE_DATA:
            return None
        due, now, node = self._due, self._due.soundness(sent.step), self._due.node(sent.entity)
        cause = whole_array(now, sent.data, node, due.at_path)
        cause = cause or wrong_place(now, sent.data, node, due.off_path)
        if cause or sent.status != "PARTIAL":
            return cause
        view_with = partial(due.view_with, sent.step)
        return unfinished_key(now, sent.data, view_with) or foresight(now, sent.data, node)

    def _partial(self, sent: Sent) -> Fault | None:
        step, index, data = sent.step, sent.entity, sent.data
        if self._run.mode not in VIEW_MODES:
            return Fault("status", self._mode_clause, f"sends a PARTIAL in {self._run.mode}", step)
        before, self._shown[index] = self._shown.get(index, NOTHING), data
        node, soundness = self._due.node(index), self._due.soundness(step)
        flaw = soundness.flaw(data, node)
        errors = self._due.timeline.error_steps
        if flaw and errors and errors.start <= step < self._due.timeline.end and not self._fails_at(step):
            cause = f"shows {brief(data)} for a text that is no longer JSON"
            return Fault("accepted", self._clause_for(self._due.finals[-1]), cause, step)
        if index != self._done and (flaw or index < self._done):
            if not soundness.flaw(data, self._due.node(self._done)):
                return Fault(
                    "index", "ENV-2", f"sends a view of entity {self._done} with index {index}", step
                )
            if index < self._done:
                return Fault("status", "ENV-3", f"sends a PARTIAL for entity {index}, which is over", step)
        return flaw or retraction(soundness, before, data, node) or self._surplus(sent, before)

    def _surplus(self, sent: Sent, before: Json) -> Fault | None:
        """A sound PARTIAL that should not have been sent."""
        step, previous = sent.step, self._previous
        if same(before, sent.data) and step not in self._due.timeline.refining_steps:
            return Fault("repeated", "MODE-3", f"sends {brief(sent.data)} again, unchanged", step)
        if sent.data in ({}, [], "") and self._run.choices["empty"] == "skip":
            return Fault(
                "choice", "VIEW-8", f"sends the empty view {brief(sent.data)}, despite `empty: skip`", step
            )
        if not self._knows_cuts or self._due.is_unsettled(step):
            return None
        if step == self._due.timeline.end:
            return Fault("late", "MODE-2", "sends a PARTIAL at the end, when no chunk has come", step)
        if previous and (previous.step, previous.status) == (step, "PARTIAL"):
            return Fault("repeated", "MODE-2", "sends more than one PARTIAL for one chunk", step)
        finals = self._due.finals
        for final in finals[self._done : bisect_right(finals, step, key=attrgetter("step"))]:
            if final.status == "INVALID_JSON":
                return Fault("repeated", "ERR-4", "sends a PARTIAL with the chunk that is invalid", step)
            if final.entity == sent.entity:
                cause = f"sends a PARTIAL for entity {sent.entity} when its COMPLETED is already due"
                return Fault("repeated", "MODE-2", cause, step)
        return None

    def _standing(self, step: int) -> Fault | None:
        """After a step, does the reader have the view that is due?"""
        due, owed, previous = self._due, self._owed, self._previous
        if owed and due.steps_for(owed)[-1] == step:
            return Fault("late", self._clause_for(owed), f"sends {owed.status} later than it is due", step)
        standing = due.standing[step]
        sent_now = previous is not None and (previous.step, previous.status) == (step, "PARTIAL")
        if (not standing and not sent_now) or due.is_unsettled(step) or step == due.timeline.end:
            return None
        if not self._knows_cuts and not standing:
            return None
        index = standing.entity if standing else self._done
        shown = self._shown.get(index, NOTHING)
        if due.accepts(step, shown):
            return None
        others = partial(due.view_under, step)
        return mistiming(due.soundness(step), due.view(step), shown, due.node(index), others)

    def _final(self, sent: Sent) -> Fault | None:
        """A COMPLETED or an error."""
        owed, step = self._owed, sent.step
        if self._is_repeat(sent):
            return Fault(
                "repeated", "ENV-3", f"sends the same {sent.status} for entity {sent.entity} twice", step
            )
        if owed is None or owed.status != sent.status:
            return self._wrong_status(sent, owed)
        self._done += 1
        is_the_batch = (self._run.mode, sent.status, sent.entity) == ("BATCH", "INVALID_SCHEMA", 0)  # ERR-7
        if sent.entity != owed.entity and not is_the_batch:
            if any(map(sent.says_the_same, self._due.finals[self._done :])) and self._is_skipped(owed):
                return self._never_sent(owed)
            clause = "ERR-4" if sent.status == "INVALID_JSON" else "ENV-2"
            return Fault(
                "index", clause, f"sends {sent.status} with index {sent.entity}, not {owed.entity}", step
            )
        if step < self._due.steps_for(owed).start:
            return self._too_soon(sent)
        if not same(sent.data, owed.data):
            return self._wrong_data(sent, owed)
        if self._previous and self._previous.step == step and self._previous.entity > sent.entity:
            return Fault(
                "index", "MODE-1", f"sends entity {self._previous.entity} before entity {sent.entity}", step
            )
        return None

    def _wrong_data(self, sent: Sent, owed: Sent) -> Fault:
        step, data = sent.step, sent.data
        if self._run.mode == "BATCH" and not isinstance(data, list):
            return Fault("corrupted", "MODE-6", f"sends {brief(data)} as the batch, which is no array", step)
        if self._run.mode == "BATCH" and len(data) != len(owed.data):
            cause = f"sends a batch of {len(data)}, where the count of entities is {len(owed.data)}"
            return Fault("invented" if len(data) > len(owed.data) else "lost", "MODE-6", cause, step)
        if flaw := self._due.soundness(self._due.timeline.end).flaw(data, self._due.node(sent.entity), True):
            return replace(flaw, step=step)
        cause = f"completes with {brief(data)}, not {brief(owed.data)}"  # as a case has it
        return Fault("corrupted", self._mode_clause, cause, step)

    def _is_repeat(self, sent: Sent) -> bool:
        owed = self._owed
        if owed and owed.status == sent.status and same(owed.data, sent.data) and not self._comes(owed):
            return False  # more likely the next entity, equal to the last, under the wrong index
        turn = self._turns.get((sent.entity, sent.status), self._done)
        return turn < self._done and sent.says_the_same(self._due.finals[turn])

    def _comes(self, final: Sent) -> bool:
        return (final.entity, final.status) in self._all_sent

    def _is_skipped(self, final: Sent) -> bool:
        """Rather than sent under another index, with all the others."""
        count = sum(sent.status != "PARTIAL" for sent in self._actual)
        return not self._comes(final) and count < len(self._due.finals)

    def _fails_at(self, step: int) -> bool:
        return any((sent.step, sent.status) == (step, "INVALID_JSON") for sent in self._actual)

    def _too_soon(self, sent: Sent) -> Fault:
        if sent.status == "INVALID_JSON":
            timeline = self._due.timeline
            clause = "IN-3" if timeline.text[: timeline.position(sent.step)] == "\ufeff" else "JSON-1"
            cause = "sends INVALID_JSON for a text that can still become JSON"
            return Fault("rejected", clause, cause, sent.step)
        node = self._due.node(sent.entity)
        if sent.status == "COMPLETED" and self._run.mode != "BATCH":
            flaw = self._due.soundness(self._due.timeline.end).flaw(sent.data, node)
            if flaw and flaw.kind != "early":  # it is not this entity at all
                return replace(flaw, step=sent.step)
        if self._run.mode in DEFERRED_MODES or node is None:
            clause = self._mode_clause if node else "ERR-8"
            return Fault("early", clause, f"sends {sent.status} before the end", sent.step)
        clause = "ENT-4" if node.type == "number" else "ENT-3"
        return Fault("early", clause, f"sends {sent.status} before the {node.type} is finished", sent.step)

    def _wrong_status(self, sent: Sent, owed: Sent | None) -> Fault:
        step = sent.step
        if sent.status == "INVALID_JSON":
            return self._undue_invalid_json(sent, owed)
        if owed is None:
            return Fault(
                "invented", "ENT-1", f"sends {sent.status} for an entity that the text does not have", step
            )
        if owed.status == "COMPLETED" and "path" in self._run.options and "schema" not in self._run.options:
            return Fault("rejected", "ENT-2", "sends INVALID_SCHEMA, though the path has a value", step)
        if owed.status == "COMPLETED":
            return Fault(
                "rejected", "ERR-6", "sends INVALID_SCHEMA for an entity that does not fail it", step
            )
        if owed.status == "INVALID_SCHEMA":
            return self._never_sent(owed) if sent.entity != owed.entity else self._accepted(owed, sent)
        return self._in_place_of_invalid_json(sent, owed)

    def _undue_invalid_json(self, sent: Sent, owed: Sent | None) -> Fault:
        step, errors = sent.step, self._due.timeline.error_steps
        if owed and errors and step >= errors.start:
            if owed.step < step:
                return self._never_sent(owed)
            cause = f"sends INVALID_JSON without first sending entity {owed.entity}"
            return Fault("lost", "ERR-4", cause, step)
        if owed and owed.status == "INVALID_SCHEMA" and owed.step <= step:
            return Fault("status", self._clause_for(owed), "sends INVALID_JSON for INVALID_SCHEMA", step)
        return self._too_soon(sent)

    def _in_place_of_invalid_json(self, sent: Sent, owed: Sent) -> Fault:
        step, is_deferred = sent.step, self._run.mode in DEFERRED_MODES
        if is_deferred and self._comes(owed):
            return Fault("status", "ERR-5", f"sends {sent.status} as well as INVALID_JSON", step)
        if is_deferred and sent.entity < owed.entity:
            return self._accepted(owed, sent)
        if sent.status == "INVALID_SCHEMA":
            return Fault("status", self._clause_for(owed), "sends INVALID_SCHEMA for INVALID_JSON", step)
        return self._too_soon(sent) if step < self._due.steps_for(owed).start else self._accepted(owed, sent)

    def _accepted(self, owed: Sent, sent: Sent) -> Fault:
        clause = self._clause_for(owed)
        cause = f"sends {sent.status} with {brief(sent.data)}, where {owed.status} is due"
        return Fault("accepted", clause, cause, sent.step)

    def _never_sent(self, owed: Sent) -> Fault:
        if owed.status != "COMPLETED":
            return Fault("accepted", self._clause_for(owed), f"never sends {owed.status}", owed.step)
        shown = self._shown.get(owed.entity, NOTHING)
        if same(shown, owed.data):
            return Fault(
                "status", "ENV-3", f"leaves entity {owed.entity} PARTIAL, never COMPLETED", owed.step
            )
        if self._run.mode == "BATCH":
            return Fault("lost", "MODE-6", "never sends the batch", owed.step)
        views = (each.data for each in self._due.standing if each and each.entity == owed.entity)
        if self._knows_cuts and stalls_at_a_quote(shown, views):
            cause = f"shows nothing past an escaped quote, and never sends COMPLETED for entity {owed.entity}"
            return Fault("lost", "JSON-2", cause, owed.step)
        # The mode is seldom the cause, but the type often is: many parsers know only objects as entities.
        clause = "ENV-3" if isinstance(owed.data, dict) else "ENT-1"
        return Fault("lost", clause, f"never sends COMPLETED for entity {owed.entity}", owed.step)

    def _clause_for(self, final: Sent) -> str:
        """The clause that calls for a COMPLETED or an error."""
        timeline = self._due.timeline
        if final.status == "COMPLETED":
            return self._mode_clause
        if final.status == "INVALID_SCHEMA":
            return "ERR-8" if not self._due.at_path else "ERR-7" if self._run.mode == "BATCH" else "ERR-6"
        if timeline.outline.passes_limit:
            return "LIM-1" if timeline.text[: timeline.outline.bad_at][-1] in "[{" else "LIM-2"
        if not timeline.is_utf8 and timeline.outline.bad_at == len(timeline.text) + 1:
            return "IN-2"
        return "ERR-3" if timeline.outline.cut_short else "ERR-2"

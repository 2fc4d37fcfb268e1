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
from streamcert.cases.case import Mode
from streamcert.judging.faults import Fault, Kind, brief, unmatched
from streamcert.suites.envelopes.expectation import Expectation
from streamcert.suites.envelopes.observed import Observed, Status
from streamcert.suites.shared.partial_json import codes
from streamcert.suites.shared.partial_json.mistakes import (
    mutated_view,
    unfinished_key,
    whole_array,
    wrong_place,
)
from streamcert.suites.shared.partial_json.progress import retractions, timing_faults

_MODE_CLAUSES: dict[Mode | None, str] = {
    Mode.ONE_BY_ONE: "MODE-4",
    Mode.ALL_TOGETHER: "MODE-5",
    Mode.BATCH: "MODE-6",
}
_OF_DATA = (Kind.INVENTED, Kind.CORRUPTED, Kind.RETRACTED, Kind.LOST)


class _CannotContinue(Exception):
    """The stream has gone where nothing more that it sends can be matched with what is due."""

    def __init__(self, fault: Fault) -> None:
        self.fault = fault


class EnvelopeJudge:
    def __init__(self, due: Expectation, actual: list[Observed], knows_cuts: bool = True) -> None:
        self._due, self._run = due, due.run
        self._actual = actual
        self._finals = [sent for sent in actual if sent.status != Status.PARTIAL]
        self._all_sent = {(sent.entity, sent.status) for sent in actual}
        self._turns = {(final.entity, final.status): turn for turn, final in enumerate(due.finals)}
        self._knows_cuts = knows_cuts
        self._mode_clause = _MODE_CLAUSES.get(self._run.mode, "MODE-1")
        self._done = 0  # how many of the COMPLETED and error envelopes that are due have come
        self._shown: dict[int, Json] = {}  # each entity's last view
        self._wrong: dict[int, list[Fault]] = {}  # and what was wrong with it
        self._late: dict[object, Fault] = {}  # for the COMPLETED and error envelopes that are overdue
        self._previous: Observed | None = None

    def faults(self) -> Iterator[Fault]:
        has_late_views = False
        try:
            for fault in self._follow():
                if fault.code is codes.PARTIAL_AT_THE_END and not has_late_views:
                    # A view that came late, and now never comes, must not pass for one late view fewer.
                    has_late_views, fault = True, fault.with_further(self._due.lost_views(self._actual))
                yield fault
        except _CannotContinue as astray:
            yield astray.fault.with_further(self._due.unmatched(self._actual, astray.fault.step or 0))

    def _follow(self) -> Iterator[Fault]:
        steps = {step: list(envelopes) for step, envelopes in groupby(self._actual, lambda sent: sent.step)}
        for step in range(self._due.timeline.end + 1):
            for item, sent in enumerate(steps.get(step, ())):
                if self._previous and self._previous.status == Status.INVALID_JSON:
                    raise _CannotContinue(
                        Fault(codes.ENVELOPE_AFTER_ERROR, "goes on sending after INVALID_JSON", step)
                    )
                for fault in self._partial(sent) if sent.status == Status.PARTIAL else self._final(sent):
                    yield replace(fault, item=item) if item and fault.step == step else fault
                self._previous = sent
            yield from self._standing(step)
        yield from map(self._never_sent, self._due.finals[self._done :])

    @property
    def _owed(self) -> Observed | None:
        return self._due.finals[self._done] if self._done < len(self._due.finals) else None

    def _mistake(self, sent: Observed, faults: list[Fault]) -> list[Fault]:
        """In place of the faults in some data, the one mistake that they come of, if there is one."""
        if not any(fault.kind in _OF_DATA for fault in faults):
            return faults
        due, now, node = self._due, self._due.view_checker(sent.step), self._due.node(sent.entity)
        mistake = whole_array(now, sent.data, node, due.at_path)
        if mistake := mistake or wrong_place(now, sent.data, node, due.off_path):
            raise _CannotContinue(replace(mistake, is_final=sent.status == Status.COMPLETED))
        if sent.status == Status.PARTIAL:
            view_with = partial(due.view_with, sent.step)
            mistake = unfinished_key(now, sent.data, view_with) or mutated_view(now, sent.data, node)
        return [mistake] if mistake else faults

    def _partial(self, sent: Observed) -> Iterator[Fault]:
        step, index = sent.step, sent.entity
        if self._run.mode not in VIEW_MODES:
            if not self._stands_in(sent):
                cause = f"sends a PARTIAL in {self._run.mode}"
                yield Fault(codes.PARTIAL_IN_WRONG_MODE, cause, step, self._mode_clause, value=sent)
            return
        data = self._due.view(step) if sent.data is NOTHING else sent.data
        if data is NOTHING:
            return
        view_checker = self._due.view_checker(step)
        flaws = list(view_checker.flaws(data, self._due.node(index)))
        if flaws and self._reads_past_an_error(step, data):
            cause = f"shows {brief(data)} for a text that is no longer JSON"
            raise _CannotContinue(
                Fault(codes.VIEW_OF_INVALID_TEXT, cause, step, self._clause_for(self._due.finals[-1]))
            )
        if index != self._done and (flaws or index < self._done):
            others = list(view_checker.flaws(data, self._due.node(self._done)))
            if not others or self._miscounts():
                cause = f"sends a view of entity {self._done} with index {index}"
                yield Fault(codes.WRONG_INDEX, cause, step, value=index)
                index, flaws = self._done, others
            elif index < self._done:
                cause = f"sends a PARTIAL for entity {index}, which is over"
                yield Fault(codes.PARTIAL_AFTER_COMPLETED, cause, step, value=sent)
                return
        sent = sent._replace(entity=index, data=data)
        before, self._shown[index] = self._shown.get(index, NOTHING), data
        earlier = [fault for fault in self._wrong.get(index, ()) if fault.kind != Kind.RETRACTED]
        faults = flaws + retractions(view_checker, before, data, self._due.node(index), earlier + flaws)
        self._wrong[index] = faults = self._mistake(sent, faults)
        yield from faults
        while (owed := self._owed) and owed.entity < index and self._is_skipped(owed):
            self._done += 1
            yield self._never_sent(owed)
        if not self._stands_in(sent) and (surplus := self._surplus(sent, before, bool(faults))):
            yield surplus

    def _miscounts(self) -> bool:
        """Does it send all that is due, but under other indexes?"""
        sent, due = ([each.entity for each in finals] for finals in (self._finals, self._due.finals))
        return len(sent) == len(due) and sorted(sent) != due

    def _stands_in(self, sent: Observed) -> bool:
        """Is it a PARTIAL in the place of a COMPLETED that never comes?"""
        turn = self._turns.get((sent.entity, Status.COMPLETED))
        final = None if turn is None else self._due.finals[turn]
        if final is None or final.step > sent.step or not self._is_skipped(final):
            return False
        self._shown[sent.entity] = sent.data
        return True

    def _surplus(self, sent: Observed, before: Json, is_wrong: bool) -> Fault | None:
        """A PARTIAL that should not have been sent."""
        step, previous = sent.step, self._previous
        if same(before, sent.data) and step not in self._due.timeline.refining_steps:
            return Fault(codes.VIEW_UNCHANGED, f"sends {brief(sent.data)} again, unchanged", step)
        if is_wrong:
            return None
        if sent.data in ({}, [], "") and self._run.choices["empty"] == "skip":
            cause = f"sends the empty view {brief(sent.data)}, despite `empty: skip`"
            return Fault(codes.EMPTY_VIEW, cause, step)
        if not self._knows_cuts or self._due.is_unsettled(step):
            return None
        if step == self._due.timeline.end:
            return Fault(codes.PARTIAL_AT_THE_END, "sends a PARTIAL at the end, when no chunk has come", step)
        if previous and (previous.step, previous.status) == (step, Status.PARTIAL):
            return Fault(codes.PARTIALS_FOR_ONE_CHUNK, "sends more than one PARTIAL for one chunk", step)
        finals = self._due.finals
        for final in finals[self._done : bisect_right(finals, step, key=attrgetter("step"))]:
            if not self._comes_at(final, step):  # that it does not is the fault
                continue
            if final.status == Status.INVALID_JSON:
                return Fault(
                    codes.PARTIAL_BEFORE_ERROR, "sends a PARTIAL with the chunk that is invalid", step
                )
            if final.entity == sent.entity:
                cause = f"sends a PARTIAL for entity {sent.entity} when its COMPLETED is already due"
                return Fault(codes.PARTIAL_BEFORE_COMPLETED, cause, step)
        return None

    def _standing(self, step: int) -> Iterator[Fault]:
        """After a step, does the reader have the view that is due?"""
        due, owed, previous = self._due, self._owed, self._previous
        is_overdue = owed is not None and due.steps_for(owed)[-1] <= step
        if owed and due.steps_for(owed)[-1] == step < due.timeline.end and self._is_only_late(owed):
            code = codes.COMPLETED_LATE if owed.status == Status.COMPLETED else codes.ERROR_LATE
            late = Fault(code, f"sends {owed.status} later than it is due", step, self._clause_for(owed))
            self._late[owed[:3]] = late
            yield late
        standing = due.standing[step]
        sent_now = previous is not None and (previous.step, previous.status) == (step, Status.PARTIAL)
        if due.is_unsettled(step) or step == due.timeline.end:
            return
        if not standing and (is_overdue or not sent_now or not self._knows_cuts):
            return
        index = standing.entity if standing else self._done
        shown = self._shown.get(index, NOTHING)
        if not due.accepts(step, shown):
            others, known = partial(due.view_under, step), self._wrong.get(index, ())
            yield from timing_faults(
                due.view_checker(step), due.view(step), shown, due.node(index), others, known
            )

    def _final(self, sent: Observed) -> Iterator[Fault]:
        """A COMPLETED or an error."""
        step = sent.step
        if self._is_repeat(sent):
            cause = f"sends the same {sent.status} for entity {sent.entity} twice"
            yield Fault(codes.LAST_STATUS_TWICE, cause, step, subject=sent.status, value=sent.entity)
            return
        while (owed := self._owed) and self._is_passed_over(owed, sent):
            self._done += 1
            yield self._passed_over(owed, sent)
        if owed is None or owed.status != sent.status:
            yield self._wrong_status(sent, owed)
            return
        self._done += 1
        is_the_batch = (self._run.mode, sent.status, sent.entity) == (
            Mode.BATCH,
            Status.INVALID_SCHEMA,
            0,
        )  # ERR-7
        if sent.entity != owed.entity and not is_the_batch:
            clause = "ERR-4" if sent.status == Status.INVALID_JSON else "ENV-2"
            cause = f"sends {sent.status} with index {sent.entity}, not {owed.entity}"
            is_early = step < self._due.steps_for(owed).start
            if is_early and sent.status == Status.INVALID_JSON:
                raise _CannotContinue(self._too_soon(sent))
            yield Fault(codes.WRONG_INDEX, cause, step, clause, sent.status, value=sent.entity)
            if any(map(sent.says_the_same, self._due.finals)):  # it is only out of turn
                return
        elif self._previous and self._previous.step == step and self._previous.entity > sent.entity:
            cause = f"sends entity {self._previous.entity} before entity {sent.entity}"
            yield Fault(codes.ENTITIES_OUT_OF_ORDER, cause, step, value=sent.entity)
        sent = sent._replace(entity=owed.entity, data=owed.data if sent.data is NOTHING else sent.data)
        if step < self._due.steps_for(owed).start:
            if sent.status == Status.INVALID_JSON or not same(sent.data, owed.data):
                raise _CannotContinue(self._mistake(sent, [self._too_soon(sent)])[0])
            yield self._too_soon(sent)
            return
        if step > self._due.steps_for(owed)[-1] and (late := self._late.pop(owed[:3], None)):
            yield replace(late, value=step)  # how late it is counts as a further difference
        if not same(sent.data, owed.data):
            for fault in self._mistake(sent, self._wrong_data(sent, owed)):
                yield replace(fault, step=step, is_final=True)

    def _is_passed_over(self, owed: Observed, sent: Observed) -> bool:
        """Is this envelope a later one of those that are due, and the one that is owed never sent?"""
        if sent.status == Status.INVALID_JSON:
            errors = self._due.timeline.error_steps
            return owed.status != sent.status and bool(errors) and sent.step >= errors.start
        turn = self._turns.get((sent.entity, sent.status), 0)
        return turn > self._done and self._is_skipped(owed)

    def _passed_over(self, owed: Observed, sent: Observed) -> Fault:
        if sent.status == Status.INVALID_JSON and owed.step >= sent.step:
            cause = f"sends INVALID_JSON without first sending entity {owed.entity}"
            code = codes.COMPLETED_AFTER_ERROR if self._comes(owed) else codes.NEVER_COMPLETED
            return Fault(code, cause, sent.step, "ERR-4", value=owed.entity)
        return self._never_sent(owed)

    def _wrong_data(self, sent: Observed, owed: Observed) -> list[Fault]:
        data = sent.data
        if self._run.mode == Mode.BATCH and not isinstance(data, list):
            cause = f"sends {brief(data)} as the batch, which is no array"
            return [Fault(codes.BATCH_NOT_AN_ARRAY, cause, value=data)]
        if self._run.mode == Mode.BATCH and len(data) != len(owed.data):
            cause = f"sends a batch of {len(data)}, where the count of entities is {len(owed.data)}"
            code = codes.BATCH_TOO_LONG if len(data) > len(owed.data) else codes.BATCH_TOO_SHORT
            return [Fault(code, cause, value=len(data)).with_further(unmatched(owed.data, data))]
        flaws = self._due.view_checker(self._due.timeline.end).flaws(data, self._due.node(sent.entity), True)
        cause = f"completes with {brief(data)}, not {brief(owed.data)}"  # as a case has it
        return list(flaws) or [Fault(codes.WRONG_VALUE, cause, clause=self._mode_clause, value=data)]

    def _is_repeat(self, sent: Observed) -> bool:
        owed = self._owed
        if owed and owed.status == sent.status and same(owed.data, sent.data) and not self._comes(owed):
            return False  # more likely the next entity, equal to the last, under the wrong index
        turn = self._turns.get((sent.entity, sent.status), self._done)
        is_out_of_turn = len(self._finals) <= len(self._due.finals) and owed and self._comes(owed)
        return turn < self._done and sent.says_the_same(self._due.finals[turn]) and not is_out_of_turn

    def _comes(self, final: Observed) -> bool:
        return (final.entity, final.status) in self._all_sent

    def _comes_at(self, final: Observed, step: int) -> bool:
        return any((each.step, each.entity, each.status) == (step, *final[1:3]) for each in self._finals)

    def _is_skipped(self, final: Observed) -> bool:
        """Rather than sent under another index or status, with all the others."""
        return not self._comes(final) and len(self._finals) < len(self._due.finals)

    def _is_only_late(self, final: Observed) -> bool:
        return not self._is_skipped(final) and any(sent.status == final.status for sent in self._finals)

    def _reads_past_an_error(self, step: int, data: Json) -> bool:
        """Of a wrong view. True if the text is invalid by this step, and the parser has not noticed."""
        errors = self._due.timeline.error_steps
        sent_at = {sent.step for sent in self._finals if sent.status == Status.INVALID_JSON}
        if not errors or not errors.start <= step < self._due.timeline.end or step in sent_at:
            return False
        # With the error in time, a view of the valid part is wrong only in its index, or for its mode.
        flaws = self._due.view_checker(step).flaws(data, self._due.node(self._done))
        return sent_at.isdisjoint(errors) or any(flaw.kind != Kind.EARLY for flaw in flaws)

    def _too_soon(self, sent: Observed) -> Fault:
        timeline = self._due.timeline
        if sent.status == Status.INVALID_JSON:
            clause = "IN-3" if timeline.text[: timeline.position(sent.step)] == "\ufeff" else "JSON-1"
            cause = "sends INVALID_JSON for a text that can still become JSON"
            return Fault(
                codes.REFUSES_VALID_TEXT, cause, sent.step, clause, is_final=not timeline.error_steps
            )
        node = self._due.node(sent.entity)
        if sent.status == Status.COMPLETED and self._run.mode != Mode.BATCH:
            flaw = self._due.view_checker(timeline.end).flaw(sent.data, node)
            if flaw and flaw.kind != Kind.EARLY:  # it is not this entity at all
                return replace(flaw, step=sent.step, is_final=True)
        if self._run.mode in DEFERRED_MODES or node is None:
            clause = self._mode_clause if node else "ERR-8"
            return Fault(
                codes.LAST_STATUS_EARLY, f"sends {sent.status} before the end", sent.step, clause, sent.status
            )
        clause = "ENT-4" if node.type == "number" else "ENT-3"
        cause = f"sends {sent.status} before the {node.type} is finished"
        return Fault(codes.LAST_STATUS_EARLY, cause, sent.step, clause, sent.status, is_final=True)

    def _wrong_status(self, sent: Observed, owed: Observed | None) -> Fault:
        step = sent.step
        if sent.status == Status.INVALID_JSON:
            if owed and owed.status == Status.INVALID_SCHEMA and owed.step <= step:
                cause = "sends INVALID_JSON for INVALID_SCHEMA"
                raise _CannotContinue(Fault(codes.WRONG_ERROR_CODE, cause, step, self._clause_for(owed)))
            raise _CannotContinue(self._too_soon(sent))
        if owed is None:
            cause = f"sends {sent.status} for an entity that the text does not have"
            surplus = Fault(codes.ENTITY_NOT_IN_TEXT, cause, step, is_final=True)
            raise _CannotContinue(
                self._mistake(sent, [surplus])[0] if sent.status == Status.COMPLETED else surplus
            )
        if owed.status == Status.INVALID_JSON:
            raise _CannotContinue(self._in_place_of_invalid_json(sent, owed))
        if owed.status == Status.INVALID_SCHEMA:
            fault = self._never_sent(owed) if sent.entity != owed.entity else self._accepted(owed, sent)
        elif "path" in self._run.options and "schema" not in self._run.options:
            cause = "sends INVALID_SCHEMA, though the path has a value"
            fault = Fault(codes.PATH_NOT_FOUND, cause, step, is_final=True)
        else:
            cause = "sends INVALID_SCHEMA for an entity that does not fail it"
            fault = Fault(codes.FALSE_SCHEMA_ERROR, cause, step, is_final=True)
        if sent.entity != owed.entity or fault.subject == "entities":
            raise _CannotContinue(fault)
        self._done += 1
        return fault

    def _in_place_of_invalid_json(self, sent: Observed, owed: Observed) -> Fault:
        step, is_deferred = sent.step, self._run.mode in DEFERRED_MODES
        if is_deferred and self._comes(owed):
            return Fault(codes.ENTITY_BEFORE_ERROR, f"sends {sent.status} as well as INVALID_JSON", step)
        is_an_entity = sent.status == Status.COMPLETED or "schema" in self._run.options
        if is_deferred and is_an_entity and sent.entity < owed.entity:
            return self._accepted(owed, sent)
        if sent.status == Status.INVALID_SCHEMA:
            return Fault(
                codes.WRONG_ERROR_CODE, "sends INVALID_SCHEMA for INVALID_JSON", step, self._clause_for(owed)
            )
        if step >= self._due.steps_for(owed).start:
            return self._accepted(owed, sent)
        return self._mistake(sent, [self._too_soon(sent)])[0]

    def _accepted(self, owed: Observed, sent: Observed) -> Fault:
        data = f" with {brief(sent.data)}" if sent.status == Status.COMPLETED else ""
        cause = f"sends {sent.status}{data}, where {owed.status} is due"
        return replace(self._never_sent(owed), message=cause, step=sent.step, value=sent)

    def _never_sent(self, owed: Observed) -> Fault:
        step, index = owed.step, owed.entity
        if owed.status != Status.COMPLETED:
            code = codes.NO_ERROR if owed.status == Status.INVALID_JSON else codes.NO_SCHEMA_ERROR
            return Fault(code, f"never sends {owed.status}", step, self._clause_for(owed), value=index)
        # What it sends instead is part of the difference, since `_stands_in` lets that pass.
        value = index, [each for each in self._actual if each.entity == index and each.step >= step]
        if self._run.mode == Mode.BATCH:
            cause = "never sends the batch"
            return Fault(codes.NEVER_COMPLETED, cause, step, "MODE-6", value=value, is_final=True)
        if same(self._shown.get(index, NOTHING), owed.data):
            cause = f"leaves entity {index} PARTIAL, never COMPLETED"
            fault = Fault(codes.LEFT_PARTIAL, cause, step)
        else:
            # Many parsers know only objects as entities.
            clause = "ENV-3" if isinstance(owed.data, dict) else "ENT-1"
            fault = Fault(codes.NEVER_COMPLETED, f"never sends COMPLETED for entity {index}", step, clause)
        node = self._due.node(index)
        return replace(
            fault, value=value, is_final=True, start=node.start - 1 if node and node.start else None
        )

    def _clause_for(self, final: Observed) -> str:
        """The clause that calls for a COMPLETED or an error."""
        timeline = self._due.timeline
        if final.status == Status.COMPLETED:
            return self._mode_clause
        if final.status == Status.INVALID_SCHEMA:
            return "ERR-8" if not self._due.at_path else "ERR-7" if self._run.mode == Mode.BATCH else "ERR-6"
        if timeline.outline.passes_limit:
            return "LIM-1" if timeline.text[: timeline.outline.bad_at][-1] in "[{" else "LIM-2"
        if not timeline.is_utf8 and timeline.outline.bad_at == len(timeline.text) + 1:
            return "IN-2"
        return "ERR-3" if timeline.outline.cut_short else "ERR-2"

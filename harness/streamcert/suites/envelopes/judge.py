"""Compares the envelopes of a run with the expected ones, step by step, and yields each fault."""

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
    """After this fault, the remaining envelopes cannot be matched with the expected ones."""

    def __init__(self, fault: Fault) -> None:
        self.fault = fault


class EnvelopeJudge:
    def __init__(self, expectation: Expectation, actual: list[Observed], knows_cuts: bool = True) -> None:
        self._expectation, self._run = expectation, expectation.run
        self._actual = actual
        self._finals = [observed for observed in actual if observed.status != Status.PARTIAL]
        self._all_sent = {(observed.entity, observed.status) for observed in actual}
        self._turns = {(final.entity, final.status): turn for turn, final in enumerate(expectation.finals)}
        self._knows_cuts = knows_cuts
        self._mode_clause = _MODE_CLAUSES.get(self._run.mode, "MODE-1")
        self._done = 0  # how many of the expected COMPLETED and error envelopes have come
        self._shown: dict[int, Json] = {}  # each entity's last view
        self._wrong: dict[int, list[Fault]] = {}  # and what was wrong with it
        self._late: dict[object, Fault] = {}  # for the COMPLETED and error envelopes that are overdue
        self._previous: Observed | None = None

    def faults(self) -> Iterator[Fault]:
        has_late_views = False
        try:
            for fault in self._follow():
                if fault.code is codes.PARTIAL_AT_THE_END and not has_late_views:
                    # The lost views are recorded too. Otherwise a late view that stops coming would look like
                    # an improvement.
                    has_late_views, fault = (
                        True,
                        fault.with_further(self._expectation.lost_views(self._actual)),
                    )
                yield fault
        except _CannotContinue as stop:
            yield stop.fault.with_further(self._expectation.unmatched(self._actual, stop.fault.step or 0))

    def _follow(self) -> Iterator[Fault]:
        steps = {
            step: list(envelopes) for step, envelopes in groupby(self._actual, lambda observed: observed.step)
        }
        for step in range(self._expectation.timeline.end + 1):
            for item, observed in enumerate(steps.get(step, ())):
                if self._previous and self._previous.status == Status.INVALID_JSON:
                    raise _CannotContinue(
                        Fault(codes.ENVELOPE_AFTER_ERROR, "goes on sending after INVALID_JSON", step)
                    )
                for fault in (
                    self._partial(observed) if observed.status == Status.PARTIAL else self._final(observed)
                ):
                    yield replace(fault, item=item) if item and fault.step == step else fault
                self._previous = observed
            yield from self._missing_after(step)
        yield from map(self._never_sent, self._expectation.finals[self._done :])

    @property
    def _awaited(self) -> Observed | None:
        return self._expectation.finals[self._done] if self._done < len(self._expectation.finals) else None

    def _mistake(self, observed: Observed, faults: list[Fault]) -> list[Fault]:
        """Looks for one mistake that explains all the faults in an envelope's data, and returns it in their
        place.

        Raises _CannotContinue if the mistake makes later envelopes impossible to judge.
        """
        if not any(fault.kind in _OF_DATA for fault in faults):
            return faults
        expectation, now, node = (
            self._expectation,
            self._expectation.view_checker(observed.step),
            self._expectation.node(observed.entity),
        )
        mistake = whole_array(now, observed.data, node, expectation.at_path)
        if mistake := mistake or wrong_place(now, observed.data, node, expectation.off_path):
            raise _CannotContinue(replace(mistake, is_final=observed.status == Status.COMPLETED))
        if observed.status == Status.PARTIAL:
            view_with = partial(expectation.view_with, observed.step)
            mistake = unfinished_key(now, observed.data, view_with) or mutated_view(now, observed.data, node)
        return [mistake] if mistake else faults

    def _partial(self, observed: Observed) -> Iterator[Fault]:
        step, index = observed.step, observed.entity
        if self._run.mode not in VIEW_MODES:
            if not self._stands_in(observed):
                cause = f"sends a PARTIAL in {self._run.mode}"
                yield Fault(codes.PARTIAL_IN_WRONG_MODE, cause, step, self._mode_clause, value=observed)
            return
        data = self._expectation.view(step) if observed.data is NOTHING else observed.data
        if data is NOTHING:
            return
        view_checker = self._expectation.view_checker(step)
        flaws = list(view_checker.flaws(data, self._expectation.node(index)))
        if flaws and self._reads_past_an_error(step, data):
            cause = f"shows {brief(data)} for a text that is no longer JSON"
            raise _CannotContinue(
                Fault(codes.VIEW_OF_INVALID_TEXT, cause, step, self._clause_for(self._expectation.finals[-1]))
            )
        if index != self._done and (flaws or index < self._done):
            others = list(view_checker.flaws(data, self._expectation.node(self._done)))
            if not others or self._miscounts():
                cause = f"sends a view of entity {self._done} with index {index}"
                yield Fault(codes.WRONG_INDEX, cause, step, value=index)
                index, flaws = self._done, others
            elif index < self._done:
                cause = f"sends a PARTIAL for entity {index}, which is over"
                yield Fault(codes.PARTIAL_AFTER_COMPLETED, cause, step, value=observed)
                return
        observed = observed._replace(entity=index, data=data)
        before, self._shown[index] = self._shown.get(index, NOTHING), data
        earlier = [fault for fault in self._wrong.get(index, ()) if fault.kind != Kind.RETRACTED]
        faults = flaws + retractions(
            view_checker, before, data, self._expectation.node(index), earlier + flaws
        )
        self._wrong[index] = faults = self._mistake(observed, faults)
        yield from faults
        while (awaited := self._awaited) and awaited.entity < index and self._is_skipped(awaited):
            self._done += 1
            yield self._never_sent(awaited)
        if not self._stands_in(observed) and (surplus := self._surplus(observed, before, bool(faults))):
            yield surplus

    def _miscounts(self) -> bool:
        """True if the implementation sends all the expected envelopes, but with other indexes."""
        given, wanted = (
            [each.entity for each in finals] for finals in (self._finals, self._expectation.finals)
        )
        return len(given) == len(wanted) and sorted(given) != wanted

    def _stands_in(self, observed: Observed) -> bool:
        """True for a PARTIAL that is sent in place of a COMPLETED that never comes."""
        turn = self._turns.get((observed.entity, Status.COMPLETED))
        final = None if turn is None else self._expectation.finals[turn]
        if final is None or final.step > observed.step or not self._is_skipped(final):
            return False
        self._shown[observed.entity] = observed.data
        return True

    def _surplus(self, observed: Observed, before: Json, is_wrong: bool) -> Fault | None:
        """Returns a fault if this PARTIAL should not have been sent."""
        step, previous = observed.step, self._previous
        if same(before, observed.data) and step not in self._expectation.timeline.refining_steps:
            return Fault(codes.VIEW_UNCHANGED, f"sends {brief(observed.data)} again, unchanged", step)
        if is_wrong:
            return None
        if observed.data in ({}, [], "") and self._run.choices["empty"] == "skip":
            cause = f"sends the empty view {brief(observed.data)}, despite `empty: skip`"
            return Fault(codes.EMPTY_VIEW, cause, step)
        if not self._knows_cuts or self._expectation.is_unsettled(step):
            return None
        if step == self._expectation.timeline.end:
            cause = "sends a PARTIAL when the input ends, not in answer to a chunk"
            return Fault(codes.PARTIAL_AT_THE_END, cause, step)
        if previous and (previous.step, previous.status) == (step, Status.PARTIAL):
            return Fault(codes.PARTIALS_FOR_ONE_CHUNK, "sends more than one PARTIAL for one chunk", step)
        finals = self._expectation.finals
        for final in finals[self._done : bisect_right(finals, step, key=attrgetter("step"))]:
            if not self._comes_at(final, step):  # Its absence is reported as another fault.
                continue
            if final.status == Status.INVALID_JSON:
                return Fault(
                    codes.PARTIAL_BEFORE_ERROR, "sends a PARTIAL with the chunk that is invalid", step
                )
            if final.entity == observed.entity:
                cause = f"sends a PARTIAL for entity {observed.entity} when its COMPLETED is already expected"
                return Fault(codes.PARTIAL_BEFORE_COMPLETED, cause, step)
        return None

    def _missing_after(self, step: int) -> Iterator[Fault]:
        """Yields a fault for each thing that a client should have after this step, and does not have."""
        expectation, awaited, previous = self._expectation, self._awaited, self._previous
        is_overdue = awaited is not None and expectation.steps_for(awaited)[-1] <= step
        if (
            awaited
            and expectation.steps_for(awaited)[-1] == step < expectation.timeline.end
            and self._is_only_late(awaited)
        ):
            code = codes.COMPLETED_LATE if awaited.status == Status.COMPLETED else codes.ERROR_LATE
            late = Fault(
                code, f"sends {awaited.status} later than it is expected", step, self._clause_for(awaited)
            )
            self._late[awaited[:3]] = late
            yield late
        current = expectation.current_views[step]
        sent_now = previous is not None and (previous.step, previous.status) == (step, Status.PARTIAL)
        if expectation.is_unsettled(step) or step == expectation.timeline.end:
            return
        if not current and (is_overdue or not sent_now or not self._knows_cuts):
            return
        index = current.entity if current else self._done
        shown = self._shown.get(index, NOTHING)
        if not expectation.accepts(step, shown):
            others, known = partial(expectation.view_under, step), self._wrong.get(index, ())
            yield from timing_faults(
                expectation.view_checker(step),
                expectation.view(step),
                shown,
                expectation.node(index),
                others,
                known,
            )

    def _final(self, observed: Observed) -> Iterator[Fault]:
        """Judges a COMPLETED or an error envelope."""
        step = observed.step
        if self._is_repeat(observed):
            cause = f"sends the same {observed.status} for entity {observed.entity} twice"
            yield Fault(codes.LAST_STATUS_TWICE, cause, step, subject=observed.status, value=observed.entity)
            return
        while (awaited := self._awaited) and self._is_passed_over(awaited, observed):
            self._done += 1
            yield self._passed_over(awaited, observed)
        if awaited is None or awaited.status != observed.status:
            yield self._wrong_status(observed, awaited)
            return
        self._done += 1
        is_the_batch = (self._run.mode, observed.status, observed.entity) == (
            Mode.BATCH,
            Status.INVALID_SCHEMA,
            0,
        )  # ERR-7
        if observed.entity != awaited.entity and not is_the_batch:
            clause = "ERR-4" if observed.status == Status.INVALID_JSON else "ENV-2"
            cause = f"sends {observed.status} with index {observed.entity}, not {awaited.entity}"
            is_early = step < self._expectation.steps_for(awaited).start
            if is_early and observed.status == Status.INVALID_JSON:
                raise _CannotContinue(self._too_soon(observed))
            yield Fault(codes.WRONG_INDEX, cause, step, clause, observed.status, value=observed.entity)
            if any(map(observed.says_the_same, self._expectation.finals)):  # it is only out of turn
                return
        elif self._previous and self._previous.step == step and self._previous.entity > observed.entity:
            cause = f"sends entity {self._previous.entity} before entity {observed.entity}"
            yield Fault(codes.ENTITIES_OUT_OF_ORDER, cause, step, value=observed.entity)
        observed = observed._replace(
            entity=awaited.entity, data=awaited.data if observed.data is NOTHING else observed.data
        )
        if step < self._expectation.steps_for(awaited).start:
            if observed.status == Status.INVALID_JSON or not same(observed.data, awaited.data):
                raise _CannotContinue(self._mistake(observed, [self._too_soon(observed)])[0])
            yield self._too_soon(observed)
            return
        if step > self._expectation.steps_for(awaited)[-1] and (late := self._late.pop(awaited[:3], None)):
            yield replace(late, value=step)  # how late it is counts as a further difference
        if not same(observed.data, awaited.data):
            for fault in self._mistake(observed, self._wrong_data(observed, awaited)):
                yield replace(fault, step=step, is_final=True)

    def _is_passed_over(self, awaited: Observed, observed: Observed) -> bool:
        """True if this envelope is a later expected one, and the awaited one is never sent."""
        if observed.status == Status.INVALID_JSON:
            errors = self._expectation.timeline.error_steps
            return awaited.status != observed.status and bool(errors) and observed.step >= errors.start
        turn = self._turns.get((observed.entity, observed.status), 0)
        return turn > self._done and self._is_skipped(awaited)

    def _passed_over(self, awaited: Observed, observed: Observed) -> Fault:
        if observed.status == Status.INVALID_JSON and awaited.step >= observed.step:
            cause = f"sends INVALID_JSON without first sending entity {awaited.entity}"
            code = codes.COMPLETED_AFTER_ERROR if self._comes(awaited) else codes.NEVER_COMPLETED
            return Fault(code, cause, observed.step, "ERR-4", value=awaited.entity)
        return self._never_sent(awaited)

    def _wrong_data(self, observed: Observed, awaited: Observed) -> list[Fault]:
        data = observed.data
        if self._run.mode == Mode.BATCH and not isinstance(data, list):
            cause = f"sends {brief(data)} as the batch, which is not an array"
            return [Fault(codes.BATCH_NOT_AN_ARRAY, cause, value=data)]
        if self._run.mode == Mode.BATCH and len(data) != len(awaited.data):
            cause = f"sends a batch of {len(data)}, where the count of entities is {len(awaited.data)}"
            code = codes.BATCH_TOO_LONG if len(data) > len(awaited.data) else codes.BATCH_TOO_SHORT
            return [Fault(code, cause, value=len(data)).with_further(unmatched(awaited.data, data))]
        flaws = self._expectation.view_checker(self._expectation.timeline.end).flaws(
            data, self._expectation.node(observed.entity), True
        )
        cause = f"completes with {brief(data)}, not {brief(awaited.data)}"  # as a case has it
        return list(flaws) or [Fault(codes.WRONG_VALUE, cause, clause=self._mode_clause, value=data)]

    def _is_repeat(self, observed: Observed) -> bool:
        awaited = self._awaited
        if (
            awaited
            and awaited.status == observed.status
            and same(awaited.data, observed.data)
            and not self._comes(awaited)
        ):
            return False  # more likely the next entity, equal to the last, under the wrong index
        turn = self._turns.get((observed.entity, observed.status), self._done)
        is_out_of_turn = (
            len(self._finals) <= len(self._expectation.finals) and awaited and self._comes(awaited)
        )
        return (
            turn < self._done
            and observed.says_the_same(self._expectation.finals[turn])
            and not is_out_of_turn
        )

    def _comes(self, final: Observed) -> bool:
        return (final.entity, final.status) in self._all_sent

    def _comes_at(self, final: Observed, step: int) -> bool:
        return any((each.step, each.entity, each.status) == (step, *final[1:3]) for each in self._finals)

    def _is_skipped(self, final: Observed) -> bool:
        """True if this envelope is really left out, and not just sent with another index or status."""
        return not self._comes(final) and len(self._finals) < len(self._expectation.finals)

    def _is_only_late(self, final: Observed) -> bool:
        return not self._is_skipped(final) and any(
            observed.status == final.status for observed in self._finals
        )

    def _reads_past_an_error(self, step: int, data: Json) -> bool:
        """True if a view is wrong because the text is invalid by this step and the parser has not noticed."""
        errors = self._expectation.timeline.error_steps
        sent_at = {observed.step for observed in self._finals if observed.status == Status.INVALID_JSON}
        if not errors or not errors.start <= step < self._expectation.timeline.end or step in sent_at:
            return False
        # If the error comes in time, a view of the valid part can be wrong only in its index or for its mode.
        flaws = self._expectation.view_checker(step).flaws(data, self._expectation.node(self._done))
        return sent_at.isdisjoint(errors) or any(flaw.kind != Kind.EARLY for flaw in flaws)

    def _too_soon(self, observed: Observed) -> Fault:
        timeline = self._expectation.timeline
        if observed.status == Status.INVALID_JSON:
            clause = "IN-3" if timeline.text[: timeline.position(observed.step)] == "\ufeff" else "JSON-1"
            cause = "sends INVALID_JSON for a text that can still become JSON"
            return Fault(
                codes.REFUSES_VALID_TEXT, cause, observed.step, clause, is_final=not timeline.error_steps
            )
        node = self._expectation.node(observed.entity)
        if observed.status == Status.COMPLETED and self._run.mode != Mode.BATCH:
            flaw = self._expectation.view_checker(timeline.end).flaw(observed.data, node)
            if flaw and flaw.kind != Kind.EARLY:  # it is not this entity at all
                return replace(flaw, step=observed.step, is_final=True)
        if self._run.mode in DEFERRED_MODES or node is None:
            clause = self._mode_clause if node else "ERR-8"
            return Fault(
                codes.LAST_STATUS_EARLY,
                f"sends {observed.status} before the end",
                observed.step,
                clause,
                observed.status,
            )
        clause = "ENT-4" if node.type == "number" else "ENT-3"
        cause = f"sends {observed.status} before the {node.type} is finished"
        return Fault(codes.LAST_STATUS_EARLY, cause, observed.step, clause, observed.status, is_final=True)

    def _wrong_status(self, observed: Observed, awaited: Observed | None) -> Fault:
        step = observed.step
        if observed.status == Status.INVALID_JSON:
            if awaited and awaited.status == Status.INVALID_SCHEMA and awaited.step <= step:
                cause = "sends INVALID_JSON for INVALID_SCHEMA"
                raise _CannotContinue(Fault(codes.WRONG_ERROR_CODE, cause, step, self._clause_for(awaited)))
            raise _CannotContinue(self._too_soon(observed))
        if awaited is None:
            cause = f"sends {observed.status} for an entity that the text does not have"
            surplus = Fault(codes.ENTITY_NOT_IN_TEXT, cause, step, is_final=True)
            raise _CannotContinue(
                self._mistake(observed, [surplus])[0] if observed.status == Status.COMPLETED else surplus
            )
        if awaited.status == Status.INVALID_JSON:
            raise _CannotContinue(self._in_place_of_invalid_json(observed, awaited))
        if awaited.status == Status.INVALID_SCHEMA:
            fault = (
                self._never_sent(awaited)
                if observed.entity != awaited.entity
                else self._accepted(awaited, observed)
            )
        elif "path" in self._run.options and "schema" not in self._run.options:
            cause = "sends INVALID_SCHEMA, though the path has a value"
            fault = Fault(codes.PATH_NOT_FOUND, cause, step, is_final=True)
        else:
            cause = "sends INVALID_SCHEMA for an entity that does not fail it"
            fault = Fault(codes.FALSE_SCHEMA_ERROR, cause, step, is_final=True)
        if observed.entity != awaited.entity or fault.subject == "entities":
            raise _CannotContinue(fault)
        self._done += 1
        return fault

    def _in_place_of_invalid_json(self, observed: Observed, awaited: Observed) -> Fault:
        step, is_deferred = observed.step, self._run.mode in DEFERRED_MODES
        if is_deferred and self._comes(awaited):
            return Fault(codes.ENTITY_BEFORE_ERROR, f"sends {observed.status} as well as INVALID_JSON", step)
        is_an_entity = observed.status == Status.COMPLETED or "schema" in self._run.options
        if is_deferred and is_an_entity and observed.entity < awaited.entity:
            return self._accepted(awaited, observed)
        if observed.status == Status.INVALID_SCHEMA:
            return Fault(
                codes.WRONG_ERROR_CODE,
                "sends INVALID_SCHEMA for INVALID_JSON",
                step,
                self._clause_for(awaited),
            )
        if step >= self._expectation.steps_for(awaited).start:
            return self._accepted(awaited, observed)
        return self._mistake(observed, [self._too_soon(observed)])[0]

    def _accepted(self, awaited: Observed, observed: Observed) -> Fault:
        data = f" with {brief(observed.data)}" if observed.status == Status.COMPLETED else ""
        cause = f"sends {observed.status}{data}, where {awaited.status} is expected"
        return replace(self._never_sent(awaited), message=cause, step=observed.step, value=observed)

    def _never_sent(self, awaited: Observed) -> Fault:
        step, index = awaited.step, awaited.entity
        if awaited.status != Status.COMPLETED:
            code = codes.NO_ERROR if awaited.status == Status.INVALID_JSON else codes.NO_SCHEMA_ERROR
            return Fault(code, f"never sends {awaited.status}", step, self._clause_for(awaited), value=index)
        # What is sent instead is recorded here, because `_stands_in` reports no fault for it.
        value = index, [each for each in self._actual if each.entity == index and each.step >= step]
        if self._run.mode == Mode.BATCH:
            cause = "never sends the batch"
            return Fault(codes.NEVER_COMPLETED, cause, step, "MODE-6", value=value, is_final=True)
        if same(self._shown.get(index, NOTHING), awaited.data):
            cause = f"leaves entity {index} PARTIAL, never COMPLETED"
            fault = Fault(codes.LEFT_PARTIAL, cause, step)
        else:
            # Many parsers know only objects as entities.
            clause = "ENV-3" if isinstance(awaited.data, dict) else "ENT-1"
            fault = Fault(codes.NEVER_COMPLETED, f"never sends COMPLETED for entity {index}", step, clause)
        node = self._expectation.node(index)
        return replace(
            fault, value=value, is_final=True, start=node.start - 1 if node and node.start else None
        )

    def _clause_for(self, final: Observed) -> str:
        """Returns the clause that requires this COMPLETED or error envelope."""
        timeline = self._expectation.timeline
        if final.status == Status.COMPLETED:
            return self._mode_clause
        if final.status == Status.INVALID_SCHEMA:
            return (
                "ERR-8"
                if not self._expectation.at_path
                else "ERR-7"
                if self._run.mode == Mode.BATCH
                else "ERR-6"
            )
        if timeline.outline.passes_limit:
            return "LIM-1" if timeline.text[: timeline.outline.bad_at][-1] in "[{" else "LIM-2"
        if not timeline.is_utf8 and timeline.outline.bad_at == len(timeline.text) + 1:
            return "IN-2"
        return "ERR-3" if timeline.outline.cut_short else "ERR-2"

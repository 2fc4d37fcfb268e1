"""Judges the stream events that a decoder gives."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from partial_stream.events import TERMINALS, TEXT_TYPES, EventChecker, Problem
from partial_stream.values import Json
from streamcert.cases.case import Run
from streamcert.dialects import dialect_named
from streamcert.judging.faults import Fault, Steps, identical
from streamcert.suites.shared.stream_events import codes
from streamcert.suites.shared.stream_events.answer import Answer
from streamcert.suites.shared.stream_events.compare import Allowances, differences
from streamcert.suites.shared.stream_events.deadlines import after_cr, latest, without_held_arguments
from streamcert.suites.shared.stream_events.decodings import Decoding, decodings, least_severe, made_up_ids
from streamcert.suites.shared.stream_events.metadata import SIGNATURE, judged_in

_SEQUENCE_CODES = {
    code.clause: code
    for code in (codes.BAD_EVENT, codes.EVENT_AFTER_TERMINAL, codes.SECOND_USAGE, codes.CALL_INDEX)
}

_CLAUSES = {
    "calls": "EVENT-5",
    "usage": "EVENT-10",
    "reason": "EVENT-17",
    "DeltaText": "EVENT-5",
    "Thinking": "EVENT-5",
    "Refusal": "EVENT-5",
    "arguments": "EVENT-5",
    "timing": "EVENT-6",
    "identity": "EVENT-7",
    "no arguments": "EVENT-8",
    "unfinished": "EVENT-9",
    "error": "EVENT-11",
    "context": "EVENT-16",
    "signature": "EVENT-18",
}

_FIXED_FIELDS = (
    *("type", "text", "index", "name", "partialJson", "context"),
    *("prompt_tokens", "completion_tokens", "reason"),
)

# The subjects that cannot be judged once an event of each type is unreadable.
_AFFECTS: dict[str, set[str]] = {
    "ToolCall": {"calls", "identity", "arguments", "no arguments", "reason", "ToolCall", "PartialJson"},
    "PartialJson": {"arguments", "no arguments", "PartialJson"},
    "Usage": {"usage"},
    "Context": {"context", "Context"},
    **{name: {name} for name in TEXT_TYPES},
    **{name: {"reason", "error", "usage", "terminal"} for name in TERMINALS},
}


def _read_sequence(steps: Steps) -> tuple[Steps, list[Fault], set[str]]:
    """Returns the readable events, the faults of the other events, and the subjects that cannot be judged
    without them.
    """
    checker, faults, unjudged_subjects = EventChecker(), list[Fault](), set[str]()

    def note(problem: Problem, step: int, event: Json) -> None:
        kind = event.get("type") if isinstance(event, dict) else None
        is_known = isinstance(kind, str) and kind in _AFFECTS
        cause, subject = (
            f"sends a bad event: {problem.message}",
            f"{problem.clause} {kind if is_known else 'event'}",
        )
        fault = Fault(
            _SEQUENCE_CODES[problem.clause], cause, step, subject=subject, value=_without_free_text(event)
        )
        if not (
            fault.code is codes.CALL_INDEX and "calls" in unjudged_subjects
        ):  # which follows from an earlier fault
            faults.append(fault)
        unjudged_subjects.update(_AFFECTS[str(kind)] if is_known else chain.from_iterable(_AFFECTS.values()))

    kept: Steps = [[] for _ in steps]
    for step, events in enumerate(steps):
        for event in events:
            if problem := checker.feed(event):
                note(problem, step, event)
            else:
                kept[step].append(event)
    if faults:  # Unreadable output cannot be ranked as better or worse, so any change counts.
        faults[0] = faults[0].with_further([[list(map(_without_free_text, events)) for events in steps]])
    if checker.end() and "terminal" not in unjudged_subjects:
        cause = "ends its events without Stop, Final or Error"
        faults.append(Fault(codes.NO_TERMINAL, cause, len(steps) - 1))
        unjudged_subjects |= _AFFECTS["Stop"]
    return kept, faults, unjudged_subjects


def _without_free_text(event: Json) -> Json:
    """Returns the fields that the spec defines.

    For an id or a message, it keeps only whether that is text.
    """
    if not isinstance(event, dict):
        return type(event).__name__
    fields = {name: event[name] for name in _FIXED_FIELDS if name in event}
    return fields | {name: isinstance(event[name], str) for name in ("id", "message") if name in event}


def _judge_decoding(run: Run, decoding: Decoding, expected: Steps, actual: Answer) -> list[Fault]:
    wanted = Answer(latest(expected, decoding.steps))
    allowances = Allowances(
        made_up_ids(decoding.steps, decoding.decoder), deadlines=after_cr(run.chunks), at_deadlines=wanted
    )
    if any(each.name == SIGNATURE for each in actual.metadata):  # EVENT-18: it need give none
        allowances = replace(allowances, metadata_subjects=judged_in(run.case) & {SIGNATURE})
    problem, clauses = decoding.decoder.problem, {**_CLAUSES, **dialect_named(run.options["dialect"]).clauses}
    return [
        found.as_fault(problem.clause, codes.BROKEN_STREAM_ACCEPTED)
        if found.subject == "error" and problem
        else found.as_fault(clauses[found.subject])
        for found in differences(Answer(expected), actual, allowances)
    ]


def _judge_each_way(run: Run, expected: Steps, actual: Answer) -> Iterator[list[Fault]]:
    ways = decodings(run.options["dialect"], run.chunks, run.is_written)
    reference = next(ways)
    yield _judge_decoding(run, reference, expected, actual)
    if expected != reference.steps and _judge_decoding(run, reference, expected, Answer(reference.steps)):
        return  # If the reference fails a case, only the written expectations count.
    if cut_off := without_held_arguments(expected):
        yield _judge_decoding(run, reference, cut_off, actual)
    for decoding in ways:
        faults = _judge_decoding(run, decoding, decoding.steps, actual)
        yield [replace(fault, expected=decoding.steps) for fault in faults]


def judge_events(run: Run, expected: Steps, actual: Steps) -> list[Fault]:
    if identical(expected, actual) and not run.is_written:  # a case may have left out the terminal event
        return []
    actual, faults, unjudged_subjects = _read_sequence(actual)
    # Python takes 1 for True. Once the shapes are checked, only a context can hold such a value.
    if actual == expected and not dialect_named(run.options["dialect"]).has_context:
        return faults
    found = least_severe(_judge_each_way(run, expected, Answer(actual)))
    if doubted := [fault for fault in found if fault.subject in unjudged_subjects]:
        faults[0] = faults[0].hiding(doubted)
    return faults + [fault for fault in found if fault.subject not in unjudged_subjects]

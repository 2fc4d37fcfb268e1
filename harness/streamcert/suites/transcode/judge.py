"""Judges one transcoder's output for one input (spec/transcode.md)."""

import marshal
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain

from partial_stream.events import NORMAL, REASONS
from partial_stream.values import Chunk
from streamcert.dialects import all_dialects, dialect_named
from streamcert.judging.faults import Fault, Kind
from streamcert.suites.shared.stream_events import codes
from streamcert.suites.shared.stream_events.answer import Answer, EventSteps
from streamcert.suites.shared.stream_events.compare import Allowances, Difference, Subject, differences
from streamcert.suites.shared.stream_events.deadlines import after_cr, latest
from streamcert.suites.shared.stream_events.decodings import (
    STREAMS_KEPT,
    Decoding,
    decode,
    decodings,
    least_severe,
    made_up_ids,
    reference_decoding,
    regrouped,
)
from streamcert.suites.shared.stream_events.metadata import SIGNATURE
from streamcert.suites.transcode.wire_faults import unjudged, wire_faults

_CLAUSES: dict[Subject, str] = {
    "usage": "TRANS-2",
    "reason": "TRANS-3",
    "error": "TRANS-4",
    "timing": "TRANS-5",
    "Thinking": "TRANS-8",
    "Refusal": "TRANS-9",
    "signature": "TRANS-19",
    "native": "TRANS-19",
}


@dataclass(frozen=True)
class Transcoding:
    """What the reference writes for one decoding of the input, and what that output decodes to."""

    source: Decoding
    target: str
    output: list[str]
    steps: EventSteps

    def at_deadlines(self, expected: EventSteps) -> EventSteps:
        """Returns the events, each at the last step at which it may come (TRANS-5 to TRANS-7)."""
        source = Answer(self.source.steps)
        # What comes with the terminal event may have had to wait for it.
        if source.calls and dialect_named(self.target).holds_calls:
            return latest(expected, self.steps, all_from=source.last_step)
        return latest(expected, self.steps)


def _transcode(decoding: Decoding, target: str) -> Transcoding:
    texts, decoded = _written(marshal.dumps([*chain.from_iterable(decoding.steps)], 2), target)
    counts = list(map(len, decoding.steps))
    output = list(map("".join, regrouped(enumerate(([text] for text in texts), 1), counts)))
    steps = regrouped(enumerate(decoded[:-1], 1), counts)
    steps[-1] += decoded[-1]
    return Transcoding(decoding, target, output, steps)


@lru_cache(maxsize=STREAMS_KEPT)  # every cut of a stream has the same events, only in other steps
def _written(events: bytes, target: str) -> tuple[list[str], EventSteps]:
    """The text for each of the marshalled events, and what that decodes to."""
    texts = list(map(dialect_named(target).encoder().feed, marshal.loads(events)))
    return texts, decode(target, texts).steps


def _read_output(target: str, output: Sequence[str]) -> Decoding:
    """Decodes a transcoder's output. Its last text and its end count as one step."""
    decoding = decode(target, output)
    *steps, last, end = decoding.steps
    return replace(decoding, steps=[*steps, last + end])


@lru_cache(maxsize=4)
def reference_transcoding(source: str, target: str, chunks: tuple[Chunk, ...]) -> Transcoding:
    return _transcode(reference_decoding(source, chunks), target)


def judge_transcoding(
    source: str,
    target: str,
    chunks: tuple[Chunk, ...],
    output: list[str],
    expected: EventSteps | None = None,
    is_gateway: bool = False,
    metadata_subjects: frozenset[str] = frozenset(),
) -> list[Fault]:
    """Returns the faults in a transcoder's output.

    `output` has the text written for each chunk, and then the text written at the end of the input.

    `expected` is what it must decode to, by default what the reference's output does.
    A gateway has the further freedoms of spec/gateways.md. `keeps` is as in `Freedoms`.
    """
    reference = reference_transcoding(source, target, chunks)
    ways = decodings(source, chunks, is_written=expected is not None)
    expected = reference.steps if expected is None else expected
    if output == reference.output and expected is reference.steps:
        return []
    actual = _read_output(target, output)
    if actual.decoder.problem:
        return [_broken_output(target, Answer(reference.source.steps), actual).with_further(unjudged(output))]
    allowances = Allowances(may_drop_thinking=True, may_count_tokens=is_gateway, deadlines=after_cr(chunks))
    allowances = replace(allowances, metadata_subjects=metadata_subjects)
    if is_gateway and dialect_named(target).has_optional_ids:  # GATE-8
        allowances = replace(allowances, made_up_ids=made_up_ids(actual.steps, actual.decoder))
    faults = least_severe(
        _judge_each_way(source, reference, ways, expected, Answer(actual.steps), allowances)
    )
    faults = [replace(fault, expected=expected, decoded=actual.steps) for fault in faults]
    # A wrong meaning is listed first. It is more serious, and is often the cause of a wire fault.
    is_cut = Answer(reference.source.steps).ending == "Error"  # Then no call is complete, whatever it says.
    of_the_wire = wire_faults(target, output, source)
    return faults + [fault for fault in of_the_wire if not (is_cut and fault.clause == "TRANS-17")]


def _broken_output(target: str, source: Answer, actual: Decoding) -> Fault:
    assert actual.decoder.problem
    clause, cause = actual.decoder.problem
    step = Answer(actual.steps).last_step
    if clause == "EVENT-12" and source.ending == "Error":
        return Fault(codes.OUTPUT_JUST_STOPS, f"stops its output without an error: {cause}", step)
    return Fault(codes.OUTPUT_UNDECODABLE, f"writes an ill-formed {target} stream: {cause}", step)


def _judge_each_way(
    source: str,
    reference: Transcoding,
    ways: Iterator[Decoding],
    expected: EventSteps,
    actual: Answer,
    allowances: Allowances,
) -> Iterator[list[Fault]]:
    target = reference.target
    yield _judge(target, reference, expected, actual, allowances)
    if expected != reference.steps and _judge(
        target, reference, expected, Answer(reference.steps), allowances
    ):
        return  # If the reference fails a case, only the written expectations count.
    for number, decoding in enumerate(ways):
        way = _transcode(decoding, target) if number else reference
        if number:
            yield _judge(target, way, way.steps, actual, allowances)
        if source != target and any(call.kind for call in Answer(decoding.steps).calls):
            yield (
                []
                if _has_the_calls(actual, Answer(decoding.steps))
                else _judge(target, way, way.steps, actual, allowances)
            )
        if source == target:  # Passing the input on may keep what the reference's encoder cannot.
            yield _judge(target, replace(way, steps=decoding.steps), decoding.steps, actual, allowances)
        if dialect_named(target).closes_calls and any(
            call.arguments.overruns for call in Answer(decoding.steps).calls
        ):
            # Whether that is too late to write depends on when the call was closed.
            held = _transcode(_with_arguments_joined(decoding), target)
            untimed = replace(allowances, deadlines=None)
            yield [] if actual.ending == "Error" else _judge(target, held, held.steps, actual, untimed)


def _has_the_calls(actual: Answer, source: Answer) -> bool:
    """True if the output has all the calls.

    A transcoder may carry a call that the reference cannot (TRANS-20).
    """
    return [call.id for call in actual.calls] == [call.id for call in source.calls]


def _with_arguments_joined(decoding: Decoding) -> Decoding:
    calls = Answer(decoding.steps).calls
    steps: EventSteps = [[] for _ in decoding.steps]
    for step, events in zip(steps, decoding.steps, strict=True):
        for event in events:
            if event["type"] == "ToolCall":
                text = calls[event["index"]].arguments.text
                step += [event, {"type": "PartialJson", "index": event["index"], "partialJson": text}]
            elif event["type"] != "PartialJson":
                step.append(event)
    return replace(decoding, steps=steps)


def _judge(
    target: str, way: Transcoding, expected: EventSteps, actual: Answer, allowances: Allowances
) -> list[Fault]:
    source, wanted = Answer(way.source.steps), Answer(expected)
    dialect = dialect_named(target)
    lost_a_call = dialect.drops_cut_calls and len(wanted.calls) < len(source.calls)
    broken = [
        call.arguments for call in wanted.calls if call.pieces and not (call.kind or call.arguments.whole)
    ]
    would_run = dialect.runs_cut_calls and any(each.is_cut or each.overruns for each in broken)
    hides_an_error = source.ending == "Error" and actual.ending in NORMAL  # We then read no arguments as {}.
    reasons: frozenset[str] = frozenset()
    if source.ending == "other" or ((lost_a_call or broken) and source.ending in NORMAL):
        reasons = frozenset(REASONS).difference(NORMAL if lost_a_call or would_run else ())  # TRANS-3, 10, 18
    allowances = replace(
        allowances,
        made_up_ids=allowances.made_up_ids
        | made_up_ids(way.steps, way.source.decoder)
        | _signed_ids(source, actual),
        reasons=reasons,
        at_deadlines=Answer(way.at_deadlines(expected)),
        empty_is_braces=dialect.equates_no_arguments or source.ending == "other" or hides_an_error,
    )
    is_paused = any(source.own_reason in each.pause_reasons for each in all_dialects().values())
    may_fail = reasons and not is_paused  # The answer is unfinished either way.
    faults = []
    for found in differences(wanted, actual, allowances):
        if found.code is codes.GOOD_STREAM_REFUSED and may_fail:
            continue
        if found.subject == "error" and way.source.decoder.problem:
            faults.append(found.as_fault("TRANS-4", codes.BROKEN_STREAM_ACCEPTED))
        elif (
            found.subject == "error" and source.ending != "Error" and any(call.kind for call in source.calls)
        ):
            message = "drops a call that the client must answer, and ends normally"
            faults.append(found._replace(message=message).as_fault(code=codes.CALL_DROPPED_IN_SILENCE))
        elif would_run and (found.kind, found.subject) == (Kind.STATUS, "reason") and source.ending in NORMAL:
            message = "ends normally after a call that was cut short, so that a client runs it"
            faults.append(found._replace(message=message).as_fault(code=codes.CUT_CALL_RUNS))
        else:
            is_of_the_call = lost_a_call and _is_about_a_lost_call(found)
            faults.append(found.as_fault("TRANS-10" if is_of_the_call else _clause(found, source, actual)))
    if actual.own_reason in dialect.pause_reasons and actual.own_reason != source.own_reason:
        message = f"invents the stop reason {actual.own_reason}, which makes a client ask for more"
        faults.append(Fault(codes.PAUSE_INVENTED, message, actual.last_step, value=actual.own_reason))
    return faults


def _signed_ids(source: Answer, actual: Answer) -> frozenset[int]:
    """Returns the calls whose id has their signature added, so that any client sends it back (TRANS-1)."""
    signatures = [entry.value for entry in source.metadata if entry.name == SIGNATURE]
    return frozenset(
        index
        for index, (given, call) in enumerate(zip(source.calls, actual.calls, strict=False))
        if given.id in call.id and any(signature in call.id for signature in signatures)
    )


def _is_about_a_lost_call(found: Difference) -> bool:
    return (found.kind, found.subject) in ((Kind.INVENTED, "calls"), (Kind.STATUS, "reason"))


def _clause(found: Difference, source: Answer, actual: Answer) -> str:
    if (found.kind, found.subject) == (Kind.INVENTED, "DeltaText"):
        for kind in ("Thinking", "Refusal"):
            pieces = source.texts[kind].pieces
            if pieces and pieces[0][1] in actual.texts["DeltaText"].whole:
                return _CLAUSES[kind]
    return _CLAUSES.get(found.subject, "TRANS-1")

"""The transcode judge, with what HTTP adds and what a gateway is free to do (spec/gateways.md)."""

from partial_stream.events import NORMAL
from streamcert.cases.case import Run
from streamcert.cases.chunks import joined_bytes
from streamcert.dialects.wire_checker import check_wire
from streamcert.judging.codes import CONNECTION_BROKEN
from streamcert.judging.faults import Fault, Kind, Steps, brief
from streamcert.judging.reply import Delivery, Reply
from streamcert.suites.gateway.codes import GATEWAY_REFUSES
from streamcert.suites.shared.stream_events.answer import Answer
from streamcert.suites.shared.stream_events.compare import Allowances, compare
from streamcert.suites.shared.stream_events.decodings import (
    decode,
    decodings,
    made_up_ids,
    reference_decoding,
)
from streamcert.suites.shared.stream_events.metadata import judged_in
from streamcert.suites.transcode.judge import judge_transcoding


def describe(status: int | None, text: str) -> str:
    return f"status {status} and {brief(text[:9999], 400)}"


def judge_delivery(run: Run, expected: Steps, reply: Reply) -> list[Fault]:
    """Judges a response that has ended. The reply's steps hold its text, split by when it came."""
    delivery = reply.delivery
    assert delivery
    if delivery.status and not 200 <= delivery.status < 300:
        if delivery.status >= 400 and (fails(run, expected) or _is_blocked(run)):
            return []
        cause = f"answers a good stream with {describe(delivery.status, delivery.text)}"
        return [Fault(GATEWAY_REFUSES, cause, value=delivery.status, is_final=True)]
    if delivery.broken_off is not None and not fails(run, expected):
        return [
            Fault(CONNECTION_BROKEN, f"breaks off the connection: {delivery.broken_off}", clause="GATE-2")
        ]
    if delivery.broken_off is not None and not delivery.has_terminal:
        return []  # GATE-5
    return _judge(run, ["".join(item["text"] for item in step) for step in reply.steps], delivery)


def fails(run: Run, expected: Steps) -> bool:
    """True if some correct decoding of the input ends in an error."""
    ways = [expected, *(decoding.steps for decoding in decodings(run.options["from"], run.chunks))]
    return any(Answer(steps).ending == "Error" for steps in ways)


def _is_blocked(run: Run) -> bool:
    """True if the provider stopped abnormally before it sent any text or call."""
    answer = Answer(reference_decoding(run.options["from"], run.chunks).steps)
    return answer.ending not in NORMAL and not (answer.calls or answer.texts["DeltaText"].pieces)


def _judge(run: Run, output: list[str], delivery: Delivery) -> list[Fault]:
    source, target = run.options["from"], run.options["to"]
    faults = judge_transcoding(
        source, target, run.chunks, output, is_gateway=True, metadata_subjects=judged_in(run.case)
    )
    late = [fault for fault in faults if fault.kind == Kind.LATE]
    wrong = [fault for fault in faults if fault.kind != Kind.LATE]
    if wrong and source == target and _is_passed_on(run, delivery.text):
        return []
    return wrong + (late if delivery.was_waited_for else [])


def _is_passed_on(run: Run, output: str) -> bool:
    """Whether the input has a flaw, and the output says the same with the same flaw (GATE-7)."""
    dialect = run.options["from"]
    flaw = check_wire(dialect, joined_bytes(run.chunks).decode(errors="replace"))
    kept = check_wire(dialect, output)
    if not (flaw and kept and flaw.clause == kept.clause):
        return False
    actual = Answer(decode(dialect, [output]).steps)
    for way in decodings(dialect, run.chunks):
        allowances = Allowances(made_up_ids(way.steps, way.decoder), deadlines=None, may_count_tokens=True)
        if not compare(Answer(way.steps), actual, allowances):
            return True
    return False

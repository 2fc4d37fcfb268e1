"""The transcode judge, with what HTTP adds and what a gateway is free to do (spec/gateways.md)."""

from partial_stream.events import NORMAL
from streamcert.cases import Run
from streamcert.chunks import joined_bytes
from streamcert.faults import Fault, Steps, brief
from streamcert.gateway.due import Due
from streamcert.gateway.exchange import Outcome
from streamcert.protocol import Reply
from streamcert.suites.stream_events.answer import Answer
from streamcert.suites.stream_events.compare import Freedoms, compare
from streamcert.suites.stream_events.readings import made_up_ids, read, readings, reference_reading
from streamcert.suites.stream_events.transcoding import judge_transcoding
from streamcert.suites.stream_events.wire import check_wire


def describe(outcome: Outcome) -> str:
    return f"status {outcome.status} and {brief(outcome.output[:9999], 400)}"


def judge_outcome(run: Run, expected: Steps, due: Due, outcome: Outcome) -> Reply:
    """What the gateway wrote, with the fault that it has."""
    if outcome.end == "flood":
        return Reply(fault=Fault("framing", "GATE-2", "floods its client, far past the answer"), broken=True)
    if outcome.end == "open":
        return Reply(fault=_still_open(outcome), broken=True)
    if outcome.status and not outcome.is_stream:
        may_refuse = outcome.status >= 400 and (_fails(run, expected) or _is_blocked(run))
        fault = Fault("rejected", "GATE-4", f"answers a good stream with {describe(outcome)}")
        return Reply(fault=None if may_refuse else fault)
    if outcome.end == "broken off" and not _fails(run, expected):
        return Reply(fault=Fault("crash", "GATE-2", f"breaks off the connection: {outcome.cause}"))
    if outcome.end == "broken off" and not outcome.has_terminal:
        return Reply(warnings=("GATE-5",))
    output = due.place(run.options["to"], outcome.output, outcome.miss)
    return Reply([[{"text": text}] if text else [] for text in output], fault=_judge(run, output, outcome))


def _still_open(outcome: Outcome) -> Fault:
    if outcome.has_terminal:
        return Fault("framing", "GATE-2", "holds the response open after its last event")
    return Fault("hang", "GATE-2", "does not finish its response, though the upstream has ended")


def _fails(run: Run, expected: Steps) -> bool:
    """Under any reading of the input."""
    ways = [expected, *(reading.steps for reading in readings(run.options["from"], run.chunks))]
    return any(Answer(steps).ending == "Error" for steps in ways)


def _is_blocked(run: Run) -> bool:
    """Whether the provider stopped abnormally, and had said nothing."""
    answer = Answer(reference_reading(run.options["from"], run.chunks).steps)
    return answer.ending not in NORMAL and not (answer.calls or answer.texts["DeltaText"].pieces)


def _judge(run: Run, output: list[str], outcome: Outcome) -> Fault | None:
    source, target = run.options["from"], run.options["to"]
    fault = judge_transcoding(source, target, run.chunks, output, is_gateway=True)
    if fault and fault.kind == "late":
        return fault if outcome.miss else None
    return None if fault and source == target and _is_passed_on(run, outcome.output) else fault


def _is_passed_on(run: Run, output: str) -> bool:
    """Whether the input has a flaw, and the output says the same with the same flaw (GATE-7)."""
    dialect = run.options["from"]
    flaw = check_wire(dialect, joined_bytes(run.chunks).decode(errors="replace"))
    kept = check_wire(dialect, output)
    if not (flaw and kept and flaw.clause == kept.clause):
        return False
    actual = Answer(read(dialect, [output]).steps)
    for way in readings(dialect, run.chunks):
        free = Freedoms(made_up_ids(way.steps, way.decoder), deadlines=None, may_count_tokens=True)
        if not compare(Answer(way.steps), actual, free):
            return True
    return False

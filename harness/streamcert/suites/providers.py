"""The `providers` suite: a dialect's stream in, stream events out (spec/events.md, spec/providers.md)."""

from collections.abc import Iterator
from itertools import accumulate, chain

from partial_stream.events import check_events
from partial_stream.providers import decoder
from partial_stream.values import Json
from streamcert.cases.case import Run
from streamcert.suites.base import Stream, Suite
from streamcert.suites.faults import Fault, Kind, Steps
from streamcert.suites.stream_events.answer import Answer
from streamcert.suites.stream_events.compare import Freedoms, Topic, compare
from streamcert.suites.stream_events.readings import (
    Reading,
    deadlines,
    made_up_ids,
    mildest,
    readings,
    reference_reading,
)

_SEQUENCE_KINDS: dict[str, Kind] = {
    "EVENT-1": "malformed",
    "EVENT-2": "status",
    "EVENT-3": "malformed",
    "EVENT-4": "index",
}
_CLAUSES: dict[Topic, str] = {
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
}
_DIALECT_CLAUSES: dict[str, dict[Topic, str]] = {
    "openai-chat": {"calls": "OAI-4", "usage": "OAI-7", "reason": "OAI-6"},
    "openai-responses": {"calls": "RESP-2", "usage": "RESP-6", "reason": "RESP-6"},
    "anthropic": {"calls": "ANTH-2", "usage": "ANTH-7", "reason": "ANTH-6"},
    "gemini": {"calls": "GEM-2", "usage": "GEM-7", "reason": "GEM-6"},
    "chat": {"calls": "EVENT-16", "usage": "EVENT-10", "reason": "EVENT-17"},
}


def _check_sequence(steps: Steps) -> Fault | None:
    if not (found := check_events(chain.from_iterable(steps))):
        return None
    position, problem = found
    step = next(
        (n for n, total in enumerate(accumulate(map(len, steps))) if total > position), len(steps) - 1
    )
    return Fault(_SEQUENCE_KINDS[problem.clause], problem.clause, problem.message, step)


def _judge_reading(run: Run, reading: Reading, expected: Steps, actual: Answer) -> Fault | None:
    free = Freedoms(made_up_ids(reading.steps, reading.decoder), deadlines=deadlines(run.chunks))
    if not (found := compare(Answer(expected), actual, free)):
        return None
    if found.topic == "error" and reading.decoder.problem:
        return Fault("accepted", reading.decoder.problem.clause, found.message, found.step)
    clause = (_CLAUSES | _DIALECT_CLAUSES[run.options["dialect"]])[found.topic]
    return Fault(found.kind, clause, found.message, found.step)


def _judge_each_way(run: Run, expected: Steps, actual: Answer) -> Iterator[Fault | None]:
    ways = readings(run.options["dialect"], run.chunks)
    reference = next(ways)
    yield _judge_reading(run, reference, expected, actual)
    if expected != reference.steps and _judge_reading(run, reference, expected, Answer(reference.steps)):
        return  # A case that the reference fails binds as written, and no other way will do.
    for reading in ways:
        yield _judge_reading(run, reading, reading.steps, actual)


class ProvidersSuite(Suite):
    name = "providers"

    def start(self, options: dict[str, Json]) -> Stream:
        return decoder(options.get("dialect", ""))

    def derive(self, run: Run) -> Steps:
        return reference_reading(run.options.get("dialect", ""), run.chunks).steps

    def judge(self, run: Run, expected: Steps, actual: Steps) -> Fault | None:
        if fault := _check_sequence(actual):
            return fault
        # With the shapes checked, only a context can hold a 1 that Python takes for true.
        if actual == expected and run.options["dialect"] != "chat":
            return None
        return mildest(_judge_each_way(run, expected, Answer(actual)))


SUITE = ProvidersSuite()

"""Generated streams accuse no correct implementation, and find what the written cases do not."""

from dataclasses import replace
from random import Random
from urllib.parse import unquote

import pytest

from partial_stream.providers import DIALECTS
from streamcert.cases.chunks import join
from streamcert.dialects.wire_checker import check_wire
from streamcert.fuzz.sources import generated
from streamcert.running.plan import profile
from streamcert.running.session import Session
from streamcert.suites import suite_named
from streamcert.suites.loading import load_cases
from streamcert.suites.shared.stream_events.decodings import decode
from streamcert.targets.adapter import REFERENCE, Adapter
from streamcert.targets.transports.direct import Direct
from zoo import CORRECT, chat_clients, patchers, providers, sse_decoders

STREAM_SUITES = ("patch", "sse", "chat", "providers", "transcode")


def fair_cases(where, count):
    cases = (generated(where, Random(seed)) for seed in range(count))
    return (case for case in cases if where.suite.applies(case) and not where.lacks(case, None))


def first_fault(session, where, cases):
    verdicts = session.judge_all(where.run(case, None) for case in cases)
    return next(((each.fault, each.run.chunks) for each in verdicts if each.faults), None)


@pytest.mark.parametrize(
    "specimen", [each for each in CORRECT if each.suite in STREAM_SUITES], ids=lambda each: each.name
)
def test_a_correct_specimen_is_not_accused(specimen):
    session = Session(lambda: Direct(specimen.adapter))
    where = profile(session, suite_named(specimen.suite))
    cases = list(fair_cases(where, 100))
    assert len(cases) > 80
    assert not first_fault(session, where, cases)


class MovesAsItCopies(patchers.Plain):
    """Leaves the source behind when a member goes into an array."""

    def move(self, source, path):
        is_kept = isinstance(self.place(source)[0], dict) and path.endswith("/-")
        self.copy(source, path) if is_kept else super().move(source, path)


class TakesAnIdForAType(sse_decoders.Plain):
    def event(self):
        return super().event() | ({"event": "error"} if self.id == "error" else {})


class UnquotesContextKeys(chat_clients.Plain):
    def merge(self, context):
        super().merge({unquote(key): value for key, value in context.items()})


class SwallowsACodeFence(providers.Edited):
    def edit(self, event):
        return [] if event.get("text") == "```" else [event]


@pytest.mark.parametrize(
    ("suite", "start"),
    [
        ("patch", MovesAsItCopies),
        ("sse", TakesAnIdForAType),
        ("chat", UnquotesContextKeys),
        ("providers", SwallowsACodeFence),
    ],
)
def test_a_fault_that_no_written_case_shows_is_found(suite, start):
    hello = {"name": "x", "suites": [suite], "features": ["bytes"]}
    session = Session(lambda: Direct(Adapter(hello, lambda _, options: start(options))))
    where = profile(session, suite_named(suite))
    assert not first_fault(session, where, load_cases((), [suite]))
    assert first_fault(session, where, fair_cases(where, 1000))


@pytest.mark.parametrize("dialect", [name for name in DIALECTS if name != "chat"])
def test_without_extras_a_stream_is_its_vendors_or_merely_stops_short(dialect):
    where = profile(Session(lambda: Direct(REFERENCE)), suite_named("providers"))
    without = frozenset({"quirks", "damaged", "reasoning"})
    where = replace(where, hello=replace(where.hello, dialects=(dialect,), without=without))
    seen = set()
    for seed in range(80):
        case = generated(where, Random(seed))
        assert (case.options, case.needs) == ({"dialect": dialect}, set())
        text = join(case.chunks)
        reading = decode(dialect, [text])
        problem = reading.decoder.problem or check_wire(dialect, text)
        lacks_its_end = problem and (problem.clause == "EVENT-12" or problem.message == "there is no [DONE]")
        assert lacks_its_end or not problem, text
        seen |= {event.get("reason", event["type"]) for step in reading.steps for event in step}
    endings = {"stop", "tool_calls", "length", "content_filter", "Error"}
    assert seen == {"DeltaText", "ToolCall", "PartialJson", "Usage", *endings}

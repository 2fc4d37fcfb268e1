"""The streams that a gateway is played."""

from functools import cache

import pytest

from partial_stream.providers import DIALECTS
from streamcert.cases.chunks import joined_bytes
from streamcert.cases.selection import Selection
from streamcert.suites.gateway import GatewaySuite
from streamcert.suites.gateway.cuts import gateway_cuts
from streamcert.suites.loading import load_cases
from streamcert.suites.shared.stream_events.answer import Answer
from streamcert.suites.shared.stream_events.decodings import decode

all_cases = cache(lambda: load_cases((), ["providers", "transcode"]))


def played(upstream, request=""):
    suite = GatewaySuite(upstream, "openai-chat", request)
    return [case for case in suite.select(all_cases(), Selection()) if not suite.skip_reason(case, ())]


def traits(upstream, case):
    reading = decode(upstream, case.chunks)
    answer = Answer(reading.steps)
    has_facts, problem = bool(answer.calls or answer.texts["DeltaText"].pieces), reading.decoder.problem
    found = {
        answer.ending: True,
        "parallel calls": len(answer.calls) > 1,
        "no arguments": any(call.arguments.value == {} for call in answer.calls),
        "arguments with the name": any(
            call.pieces and call.pieces[0][0] == call.step for call in answer.calls
        ),
        "usage": all(answer.usage),
        "an error first": answer.ending == "Error" and not problem and not has_facts,
        "an error in mid-stream": answer.ending == "Error" and not problem and has_facts,
        "an early end": problem and problem.clause == "EVENT-12" and has_facts,
        **{name: True for name, _ in gateway_cuts(case, 0)},
    }
    return {name for name, holds in found.items() if holds}


@pytest.mark.parametrize("upstream", [name for name in DIALECTS if name != "chat"])
def test_every_provider_gets_to_show_every_trait(upstream):
    shown = set().union(*(traits(upstream, case) for case in played(upstream)))
    assert shown >= {
        *("stop", "tool_calls", "length", "content_filter", "usage"),
        *("parallel calls", "no arguments", "arguments with the name"),
        *("an error first", "an error in mid-stream", "an early end"),
        *("whole", "inside each event", "inside each line end", "inside a character", "truncated"),
    }


def test_cuts_keep_the_bytes():
    for case in played("openai-chat"):
        whole = joined_bytes(case.chunks)
        for name, chunks in gateway_cuts(case, 0):
            cut = joined_bytes(chunks)
            assert whole.startswith(cut) and (cut == whole) == (name != "truncated"), case.id


def test_partial_args_are_sent_only_to_a_gateway_that_asks_for_them():
    def has_them(request):
        return any(b"partialArgs" in joined_bytes(case.chunks) for case in played("gemini", request))

    assert has_them('{"streamFunctionCallArguments":true}')
    assert not has_them("{}")

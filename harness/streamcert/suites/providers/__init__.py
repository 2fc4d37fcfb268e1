"""The `providers` suite: a dialect's stream in, stream events out (spec/events.md, spec/providers.md)."""

from partial_stream.values import Json
from streamcert.cases.case import Case, Run
from streamcert.cases.random_source import RandomSource
from streamcert.dialects import DIALECTS, dialect_named
from streamcert.judging.faults import Fault, Steps
from streamcert.judging.steps import Stream
from streamcert.suites.hello import Hello
from streamcert.suites.providers.judge import judge_events
from streamcert.suites.shared.stream_events.decodings import reference_decoding
from streamcert.suites.shared.stream_events.suite import StreamSuite


class ProvidersSuite(StreamSuite):
    name = "providers"
    general_clause = "EVENT-5"
    dialect_option = "dialect"

    def start(self, options: dict[str, Json]) -> Stream:
        return dialect_named(options.get("dialect", "")).decoder()

    def derive(self, run: Run) -> Steps:
        return reference_decoding(run.options.get("dialect", ""), run.chunks).steps

    def faults(self, run: Run, expected: Steps, actual: Steps) -> list[Fault]:
        return judge_events(run, expected, actual)

    def generate(self, random: RandomSource, hello: Hello) -> Case:
        return self.random_case(random, {"dialect": random.pick(*(hello.dialects or DIALECTS))})


SUITE = ProvidersSuite()

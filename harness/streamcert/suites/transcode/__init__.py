"""The `transcode` suite: one dialect in, pieces of another's text out (spec/transcode.md)."""

from partial_stream.events import Event
from partial_stream.values import Chunk, Json
from streamcert.cases.case import Case, Run
from streamcert.cases.random_source import RandomSource
from streamcert.dialects import DIALECTS, dialect_named
from streamcert.judging.codes import ITEM_WITHOUT_TEXT
from streamcert.judging.faults import Fault, Steps, brief, canonical
from streamcert.judging.steps import Stream
from streamcert.suites.hello import Hello
from streamcert.suites.shared.stream_events.metadata import judged_in
from streamcert.suites.shared.stream_events.suite import StreamSuite
from streamcert.suites.transcode.judge import judge_transcoding, reference_transcoding
from streamcert.suites.transcode.wire_faults import unjudged


class TextItems:
    """The reference transcoder, with its text as the suite's items."""

    def __init__(self, source: str, target: str) -> None:
        self._decoder, self._encoder = dialect_named(source).decoder(), dialect_named(target).encoder()

    def feed(self, chunk: Chunk) -> list[Json]:
        return self._items(self._decoder.feed(chunk))

    def end(self) -> list[Json]:
        return self._items(self._decoder.end())

    def _items(self, events: list[Event]) -> list[Json]:
        text = "".join(map(self._encoder.feed, events))
        return [{"text": text}] if text else []


def _pair(options: dict[str, Json]) -> tuple[str, str]:
    return options.get("from", ""), options.get("to", "")


class TranscodeSuite(StreamSuite):
    name = "transcode"
    general_clause = "TRANS-1"
    dialect_option = "from"

    def start(self, options: dict[str, Json]) -> Stream:
        return TextItems(*_pair(options))

    def derive(self, run: Run) -> Steps:
        return reference_transcoding(*_pair(run.options), run.chunks).steps

    def generate(self, random: RandomSource, hello: Hello) -> Case:
        dialects = hello.dialects or DIALECTS
        return self.random_case(random, {"from": random.pick(*dialects), "to": random.pick(*dialects)})

    def faults(self, run: Run, expected: Steps, actual: Steps) -> list[Fault]:
        output, malformed = [""] * len(actual), list[Fault]()
        for step, items in enumerate(actual):
            for item in items:
                if isinstance(item, dict) and isinstance(item.get("text"), str):
                    output[step] += item["text"]
                else:
                    output[step] += item if isinstance(item, str) else f"{canonical(item)}\n"
                    malformed.append(
                        Fault(ITEM_WITHOUT_TEXT, f'gives {brief(item)}, not {{"text": "…"}}', step)
                    )
        if malformed:
            return [malformed[0].with_further(unjudged(output))]
        return judge_transcoding(
            *_pair(run.options),
            run.chunks,
            output,
            expected if run.is_written else None,
            metadata_subjects=judged_in(run.case),
        )


SUITE = TranscodeSuite()

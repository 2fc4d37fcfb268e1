"""The `transcode` suite: one dialect in, pieces of another's text out (spec/transcode.md)."""

from partial_stream.providers import Transcoder
from partial_stream.values import Chunk, Json
from streamcert.cases.case import Run
from streamcert.suites.base import Stream, Suite
from streamcert.suites.codes.delivery import ITEM_WITHOUT_TEXT
from streamcert.suites.faults import Fault, Steps, brief, canonical
from streamcert.suites.stream_events import MOST_PIECES
from streamcert.suites.stream_events.keeping import judged_in
from streamcert.suites.stream_events.transcoding import judge_transcoding, reference_transcoding
from streamcert.suites.stream_events.wire.faults import unjudged


class TextItems:
    """A transcoder whose text comes as the suite's items."""

    def __init__(self, transcoder: Transcoder) -> None:
        self._transcoder = transcoder

    def feed(self, chunk: Chunk) -> list[Json]:
        return _items(self._transcoder.feed(chunk))

    def end(self) -> list[Json]:
        return _items(self._transcoder.end())


def _items(text: str) -> list[Json]:
    return [{"text": text}] if text else []


def _pair(options: dict[str, Json]) -> tuple[str, str]:
    return options.get("from", ""), options.get("to", "")


class TranscodeSuite(Suite):
    name = "transcode"
    sampled_cuts = 3  # they try the reading of events, which hundreds of cases share
    most_chunks = MOST_PIECES

    def start(self, options: dict[str, Json]) -> Stream:
        return TextItems(Transcoder(*_pair(options)))

    def derive(self, run: Run) -> Steps:
        return reference_transcoding(*_pair(run.options), run.chunks).steps

    def faults(self, run: Run, expected: Steps, actual: Steps) -> list[Fault]:
        output, misshapen = [""] * len(actual), list[Fault]()
        for step, items in enumerate(actual):
            for item in items:
                if isinstance(item, dict) and isinstance(item.get("text"), str):
                    output[step] += item["text"]
                else:
                    output[step] += item if isinstance(item, str) else f"{canonical(item)}\n"
                    misshapen.append(
                        Fault(ITEM_WITHOUT_TEXT, f'gives {brief(item)}, not {{"text": "…"}}', step)
                    )
        if misshapen:
            return [misshapen[0].with_further(unjudged(output))]
        return judge_transcoding(
            *_pair(run.options),
            run.chunks,
            output,
            expected if run.is_written else None,
            keeps=judged_in(run.case),
        )


SUITE = TranscodeSuite()

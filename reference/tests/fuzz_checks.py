"""What must hold of each reader for any bytes at all. The fuzzer and test_fuzzed.py share it."""

import json
from functools import partial

from partial_stream import MODES, Parser
from partial_stream.chat import ChatComposer
from partial_stream.events import check_events
from partial_stream.patch import PatchStream, apply_patch
from partial_stream.providers import DIALECTS, Transcoder, decoder
from partial_stream.sse import SseDecoder
from partial_stream.values import compact, same

SCHEMA = {"properties": {"a": {"type": "string"}, "b": {"$ref": "#"}}, "items": {"multipleOf": 0.5}}


def read(start, chunks):
    stream = start()
    items = [item for chunk in chunks for item in stream.feed(chunk)] + stream.end()
    compact(items).encode()  # no NaN, and nothing that cannot be sent
    return items


def exactly(start, data, chunks):
    assert read(start, [data]) == read(start, chunks)


def envelopes(options, data, chunks):
    def finals(items):
        return [
            [item["index"], item["status"], item["data"]] for item in items if item["status"] != "PARTIAL"
        ]

    cut = read(partial(Parser, delta="patch", **options), chunks)
    assert same(finals(cut), finals(read(partial(Parser, **options), [data])))
    copies = {}
    for envelope in cut:
        if "delta" in envelope:
            copies[envelope["index"]] = apply_patch(copies.get(envelope["index"]), envelope["delta"])
            assert same(copies[envelope["index"]], envelope["data"])
    if options == {"mode": "BATCH"} and cut[0]["status"] == "COMPLETED":
        value = json.loads(data.decode("utf-8-sig"))
        assert same(cut[0]["data"], value if isinstance(value, list) else [value])


def events(dialect, data, chunks):
    whole, cut = (read(partial(decoder, dialect), pieces) for pieces in ([data], chunks))
    assert (check_events(cut), whole) == (None, cut)


def transcoding(source, target, data, chunks):
    output = decoder(target)
    transcoder = Transcoder(source, target)
    text = "".join(map(transcoder.feed, chunks)) + transcoder.end()
    assert check_events(output.feed(text.encode()) + output.end()) is None
    assert output.problem is None


READERS = {
    **{f"envelopes {mode}": partial(envelopes, {"mode": mode}) for mode in MODES},
    "envelopes with a path": partial(
        envelopes, {"path": "/a", "choices": {"pending": "null", "empty": "emit"}}
    ),
    "envelopes with a schema": partial(envelopes, {"schema": SCHEMA}),
    "envelopes of text": partial(envelopes, {"input": "text"}),
    "sse": partial(exactly, SseDecoder),
    "patch": partial(exactly, partial(PatchStream, document={})),
    "chat states": partial(exactly, ChatComposer),
    **{f"{dialect} events": partial(events, dialect) for dialect in DIALECTS},
    **{f"{a} to {b}": partial(transcoding, a, b) for a in DIALECTS for b in DIALECTS},
}
_BY_NUMBER = list(READERS.values())


def check_with(reader, size, data):
    reader(data, [data[at : at + size] for at in range(0, len(data), size)])


def check(data):
    """The first byte picks a reader, and the second the size of the chunks."""
    if len(data) >= 2:
        check_with(_BY_NUMBER[data[0] % len(_BY_NUMBER)], data[1] % 32 + 1, data[2:])

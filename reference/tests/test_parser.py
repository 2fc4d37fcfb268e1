"""What the cases cannot say: the Python interface, messages, limits and memory."""

import asyncio
import tracemalloc

import pytest

from partial_stream import OptionError, Parser, aparse, parse


def last(chunks, **options):
    return list(parse(chunks, **options))[-1]


def test_fields_are_written_in_order():
    partial, error = parse(['{"a":1', "x"], entity="e", delta="patch")
    assert list(partial) == ["index", "status", "data", "entity", "delta"]
    assert list(error) == ["index", "status", "data", "entity", "error"]


def test_aparse_yields_what_parse_does():
    async def chunks():
        yield '["a'
        yield b'b"]'

    async def collect():
        return [envelope["data"] async for envelope in aparse(chunks())]

    assert asyncio.run(collect()) == ["a", "ab"]


def test_a_growing_string_is_appended():
    assert last(['{"a/~":"x', "y", 'z"}'], delta="only")["delta"] == [
        {"op": "append", "path": "/a~1~0", "value": "z"}
    ]


@pytest.mark.parametrize("closing", ["", "]}"])
def test_a_delta_does_not_repeat_a_long_path_without_end(closing):
    key = "k" * 10_000
    _, envelope, *_ = parse([f'{{"{key}":[', "1," * 999 + "1" + closing], delta="only")
    assert envelope["delta"] == [{"op": "replace", "path": "", "value": {key: [1] * 1000}}]


def test_a_duplicate_key_does_not_copy_a_wide_object():
    parser = Parser(delta="only")
    parser.feed("{" + "".join(f'"k{number}":0,' for number in range(10_000)))
    tracemalloc.start()
    sent = parser.feed('"k1":1,"k1":0,')
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (sent, peak < 20_000) == ([], True)


@pytest.mark.parametrize("options", [{}, {"input": "text"}])
def test_a_text_chunk_may_end_inside_a_surrogate_pair(options):
    quote = "" if options else '"'
    shown = [envelope["data"] for envelope in parse([quote + "a\ud83d", "\ude80", quote], **options)]
    assert shown == ["a", "a🚀", "a🚀"]


@pytest.mark.parametrize(
    ("chunks", "words"),
    [
        (["```json\n{}"], "Markdown code fence"),
        (["{}\n```"], "Markdown code fence"),
        (["[1,", " 2 x"], "expected ',' or ']', found 'x', at offset 6"),
        ([" "], "empty"),
        ([b'["a\xff'], "not UTF-8, at offset 3"),
        ([b'"\xc3', "x"], "half a UTF-8 sequence"),
        (["[" * 257], "limit of 256"),
        (["9" * 4001], "limit of 4000 digits"),
        (["[1e30", "9", "]"], "limit of a double"),
    ],
)
def test_a_message_names_the_cause(chunks, words):
    assert words in last(chunks)["error"]["message"]


@pytest.mark.parametrize("size", [1 << 16, 1 << 27])
def test_an_entity_may_be_64_mib_and_no_more(size):
    def outcome(length):
        text = '["a","' + "x" * (length - 2) + '"]'
        return last([text[i : i + size] for i in range(0, len(text), size)], mode="ONE-BY-ONE")

    assert outcome(64 << 20)["status"] == "COMPLETED"
    refusal = outcome(65 << 20)
    assert (refusal["index"], "limit of 64 MiB" in refusal["error"]["message"]) == (1, True)


@pytest.mark.parametrize("options", [{"mode": "ONE-BY-ONE"}, {"mode": "PROGRESSIVE"}, {"delta": "only"}])
def test_finished_entities_are_not_kept(options):
    parser = Parser(path="/rows", **options)
    parser.feed('{"rows":[')
    tracemalloc.start()
    for _ in range(5000):
        parser.feed('{"id":1,"na')
        parser.feed('me":"x"},')
    kept, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert kept < 20_000  # keeping even a pointer to each would take twice that


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"mode": "realtime"}, "mode must be one of REALTIME"),
        ({"delta": True}, "delta must be"),
        ({"input": "xml"}, "input must be"),
        ({"entity": 1}, "entity must be a string"),
        ({"path": "colors"}, "JSON Pointer"),
        ({"path": "/a~2"}, "JSON Pointer"),
        ({"choices": {"number": "hold"}}, "a choice must be one of numbers"),
        ({"choices": {"pending": None}}, "the choice pending"),
        ({"choices": ["hold"]}, "choices must be a mapping"),
        ({"schema": {"$ref": "#/title", "title": "text"}}, "not a JSON Schema"),
        ({"schema": {"$ref": "#/other", "other": {"$ref": "#/gone"}}}, "'#/gone' is not in the schema"),
        ({"schema": {"type": "text"}}, "not a JSON Schema at $.type"),
        ({"schema": {"enum": [{1}]}}, "schema cannot be read"),
        ({"schema": {"items": {"$ref": "#/$defs/gone"}}}, "'#/$defs/gone' is not in the schema"),
        ({"schema": {"$ref": "other.json"}}, "never fetched"),
    ],
)
def test_a_bad_option_is_refused(options, words):
    with pytest.raises(OptionError) as refusal:
        Parser(**options)
    assert words in str(refusal.value)


def test_a_schema_that_never_ends_gives_an_error_envelope():
    assert last(['{"a":1}'], schema={"$ref": "#"})["error"]["code"] == "INVALID_SCHEMA"


def test_misuse_is_refused():
    parser = Parser()
    with pytest.raises(TypeError, match="str or bytes"):
        parser.feed(None)
    parser.feed("[]")
    assert parser.end() == parser.end() == []
    with pytest.raises(ValueError, match="after end"):
        parser.feed("1")

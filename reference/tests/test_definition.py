"""`Parser` equals the definition. The harness's tests hold the definition to the cases and the clauses."""

import ast
import inspect
import json
from itertools import product

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from corpora import corpus
from documents import choices, cut, modes, schemas, texts
from partial_stream import CHOICES, MODES, OptionError, Parser, definition
from partial_stream.values import same

BAD_BYTES = [b"\xff", b"\x80", b"\xc3", b"\xc0\x80", b"\xed\xa0\x80", b"\xf0\x9f", b"\xef\xbb\xbf"]

options = st.fixed_dictionaries(
    {"mode": modes, "choices": choices, "schema": schemas},
    optional={"entity": st.sampled_from(["", "label"])},
)
paths = st.sampled_from(["/a", "/b", "/", "/a~1~0", "/0", "/1", "/01", "/a/a", "/a/0", "/0/a"])


@st.composite
def encoded(draw):
    data = draw(texts()).encode()
    at = draw(st.integers(0, len(data)))
    return data[:at] + draw(st.just(b"") | st.sampled_from(BAD_BYTES)) + data[at:]


def without_messages(steps):
    return [
        [{**each, "error": each["error"]["code"]} if "error" in each else each for each in step]
        for step in steps
    ]


def check(chunks, **options):
    parser = Parser(**options)
    fast = without_messages([*map(parser.feed, chunks), parser.end()])
    defined = without_messages(definition.steps(chunks, **options))
    assert same(fast, defined), f"on {chunks!r} with {options}\nParser:     {fast}\ndefinition: {defined}"


def examples(count):
    return settings(max_examples=max(count, settings().max_examples))


def test_parser_equals_it_under_every_mix_of_choices():
    text = '[{"a":-1.5e1,"b":[true,{"c":null}],"b":"x"},false,"",[]]'
    schema = {"properties": {"a": {"type": "number"}, "b": {"type": "string"}}}
    for mode, *values in product(MODES[:2], *CHOICES.values()):
        check(list(text), mode=mode, schema=schema, choices=dict(zip(CHOICES, values, strict=True)))


@examples(1000)
@given(cut(texts()), options)
@example(['{"a":1', '2,"a":1'], {})
@example(['{"a":[1', ',2],"a":[1]'], {"mode": "PROGRESSIVE"})
@example(['{"a":"x', 'y","a":"x', "z"], {})
@example(['{"a":1,', '"a":true'], {})
@example(['{"a":1e99', "9", "9"], {})
@example(['{"a":[-1e+3090'], {})
@example(["[" + "1" * 400, ".55", "e-1", "00", "]"], {})
@example(['["\ud83d', "\ude80\ud83d", '\\ude80"]'], {})
@example([b'["\xc3', "", 'x"]'], {})
def test_parser_equals_it_on_text(chunks, options):
    check(chunks, **options)


@examples(300)
@given(cut(encoded()), options)
def test_parser_equals_it_on_bytes(chunks, options):
    check(chunks, **options)


@examples(300)
@given(st.sampled_from(["{}", '{{"b":1,"a":{}}}', "[{},2]"]), st.data(), options, paths)
def test_parser_equals_it_under_a_path(wrapper, data, options, path):
    check(data.draw(cut(texts().map(wrapper.format))), path=path, **options)


@given(cut(encoded() | st.text('a"\\\n\ufeff\ud83d\ude80é', max_size=6)), options)
def test_parser_equals_it_on_raw_text(chunks, options):
    check(chunks, input="text", **options)


def test_it_agrees_with_the_public_corpus():
    for line in (corpus("json-parsing") / "documents.jsonl").read_text().splitlines():
        record = json.loads(line)
        if len(data := bytes.fromhex(record["hex"])) < 400:  # it has no limit on nesting
            statuses = [each["status"] for step in definition.steps([data], mode="BATCH") for each in step]
            assert statuses == ["COMPLETED" if record["valid"] else "ERROR"], record["name"]


def test_it_borrows_no_rule_from_parser():
    imports = [node for node in ast.parse(inspect.getsource(definition)).body if type(node) is ast.ImportFrom]
    assert not {node.module.rpartition(".")[2] for node in imports} & {"parser", "scanner", "views"}


@pytest.mark.parametrize("options", [{"delta": "patch"}, {"mode": "fast"}, {"path": "a"}])
def test_it_refuses_deltas_and_bad_options(options):
    with pytest.raises(OptionError):
        definition.steps([], **options)

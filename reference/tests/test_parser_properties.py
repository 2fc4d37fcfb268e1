import copy
import json

from hypothesis import example, given, settings
from hypothesis import strategies as st

from corpora import corpus
from naive import canonical, naive_steps
from partial_stream import CHOICES, DEFAULT_CHOICES, MODES, Parser, parse
from partial_stream.patch import apply_patch

spaces = st.sampled_from(["", "", "", " ", "\n\t"])
# Few keys and values, so that duplicates, and duplicates with the same value, are common.
keys = st.sampled_from(['"a"', '"b"', '""', '"a/~"', '"\\u0061"'])
string_parts = ["x", " ", "é", "😀", "\\n", '\\"', "\\\\", "\\u00e9", "\\ud83d", "\\ude80", "]", "\uffff"]
strings = st.lists(st.sampled_from(string_parts), max_size=3).map(lambda parts: f'"{"".join(parts)}"')
words = st.sampled_from(["true", "false", "null"]) | st.sampled_from(
    ["0", "1", "-0", "-1", "12", "1.0", "1.50", "10e-1", "1E+2", "-0.5e1"]
)


def containers(values):
    spaced = st.tuples(spaces, values, spaces).map("".join)
    members = st.tuples(spaces, keys, spaces, st.just(":"), spaced).map("".join)
    arrays = st.lists(spaced, max_size=4).map(lambda items: f"[{','.join(items)}]")
    return arrays | st.lists(members, max_size=4).map(lambda items: "{" + ",".join(items) + "}")


documents = st.recursive(strings | words, containers, max_leaves=10)
choices = st.fixed_dictionaries({name: st.sampled_from(values) for name, values in CHOICES.items()})
modes = st.sampled_from(["REALTIME", "PROGRESSIVE", *MODES])
types = st.sampled_from(["string", "number", "boolean", "array", "object", "null"])
schemas = st.none() | st.builds(
    lambda a, b: {"properties": {"a": {"type": a, "properties": {"b": {"type": b}}}, "b": {"type": b}}},
    types,
    types,
)


@st.composite
def texts(draw):
    text = draw(documents)
    if draw(st.integers(0, 3)):
        return text
    at = draw(st.integers(0, len(text)))
    return (
        text[:at]
        + draw(st.sampled_from(['"', *",:[]{}\\-.x \n\ufeff", ""]))
        + text[at + draw(st.integers(0, 2)) :]
    )


@st.composite
def cut(draw, wholes):
    whole = draw(wholes)
    if draw(st.integers(0, 4)) == 0:
        return [whole[i : i + 1] for i in range(len(whole))]
    cuts = sorted(draw(st.lists(st.integers(0, len(whole)), max_size=8)))
    return [whole[a:b] for a, b in zip([0, *cuts], [*cuts, len(whole)], strict=True)]


def steps(chunks, **options):
    parser = Parser(**options)
    return [*map(parser.feed, chunks), parser.end()]


def outcome(chunks, **options):
    finals = [each for each in parse(chunks, **options) if each["status"] != "PARTIAL"]
    return [(each["index"], each["status"], canonical(each["data"])) for each in finals]


@given(cut(documents))
def test_entities_are_those_of_json_loads(chunks):
    value = json.loads("".join(chunks))
    [batch] = parse(chunks, mode="BATCH")
    assert json.dumps(batch["data"]) == json.dumps(value if isinstance(value, list) else [value])


@settings(max_examples=max(1500, settings().max_examples))
@given(cut(texts()), modes, choices, schemas)
@example(['{"a":1', '2,"a":1'], "REALTIME", DEFAULT_CHOICES, None)
@example(['{"a":[1', ',2],"a":[1]'], "PROGRESSIVE", DEFAULT_CHOICES, None)
@example(['{"a":"x', 'y","a":"x', "z"], "REALTIME", DEFAULT_CHOICES, None)
@example(['{"a":1,', '"a":true'], "REALTIME", DEFAULT_CHOICES, None)
def test_every_step_is_that_of_a_naive_reparse(chunks, mode, chosen, schema):
    actual = steps(chunks, mode=mode, choices=chosen, schema=schema)
    expected = naive_steps(chunks, mode, chosen, schema)
    if schema is not None:  # the naive parser validates nothing, so compare views alone
        actual = [[each for each in step if each["status"] == "PARTIAL"] for step in actual]
        expected = [[each for each in step if each[1] == "PARTIAL"] for step in expected]
    assert canonical([[(e["index"], e["status"], e["data"]) for e in step] for step in actual]) == canonical(
        expected
    )


@given(cut(texts().map(str.encode)), modes, st.sampled_from(["", "/a", "/0", "/a/1"]))
def test_the_outcome_is_the_same_under_every_chunking(chunks, mode, path):
    whole = b"".join(chunks).decode()
    assert outcome(chunks, mode=mode, path=path) == outcome([whole], mode=mode, path=path)


@given(cut(texts()), modes, choices, schemas, st.sampled_from(["none", "patch", "only"]))
def test_an_envelope_never_changes(chunks, mode, chosen, schema, delta):
    options = {"mode": mode, "choices": chosen, "schema": schema, "delta": delta}
    as_returned = [copy.deepcopy(envelope) for envelope in parse(chunks, **options)]
    assert json.dumps(list(parse(chunks, **options))) == json.dumps(as_returned)


@settings(max_examples=max(600, settings().max_examples))
@given(cut(texts()), modes, choices, schemas, st.sampled_from(["patch", "only"]))
@example(['{"a":"x', 'y","a":"x', "z"], "REALTIME", DEFAULT_CHOICES, None, "only")
def test_deltas_give_the_data_of_each_envelope(chunks, mode, chosen, schema, delta):
    options = {"mode": mode, "choices": chosen, "schema": schema}
    copies = {}
    for plain, envelope in zip(parse(chunks, **options), parse(chunks, delta=delta, **options), strict=True):
        if plain["status"] == "ERROR":
            assert envelope == plain
            continue
        index = envelope["index"]
        if index not in copies:
            assert [(op["op"], op["path"]) for op in envelope["delta"]] == [("add", "")]
        copies[index] = apply_patch(copies.get(index), envelope["delta"])
        assert canonical(copies[index]) == canonical(plain["data"])
        assert ("data" in envelope) == (delta == "patch" or plain["status"] == "COMPLETED")


def test_the_public_corpus_whole_and_byte_by_byte():
    records = [
        json.loads(line) for line in (corpus("json-parsing") / "documents.jsonl").read_text().splitlines()
    ]
    assert len(records) == 281
    for record in records:
        data = bytes.fromhex(record["hex"])
        for chunks in ([data], [data[i : i + 1] for i in range(len(data))]):
            [envelope] = parse(chunks, mode="BATCH")
            if record["valid"]:
                value = json.loads(data)
                assert envelope["data"] == (value if isinstance(value, list) else [value]), record["name"]
            else:
                assert envelope["error"]["code"] == "INVALID_JSON", record["name"]

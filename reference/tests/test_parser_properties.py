import copy
import json

from hypothesis import example, given, settings
from hypothesis import strategies as st

from corpora import corpus
from documents import choices, cut, documents, modes, schemas, texts
from partial_stream import DEFAULT_CHOICES, parse
from partial_stream.patch import apply_patch
from partial_stream.values import same


def outcome(chunks, **options):
    finals = [each for each in parse(chunks, **options) if each["status"] != "PARTIAL"]
    return [[each["index"], each["status"], each["data"]] for each in finals]


@given(cut(documents))
def test_entities_are_those_of_json_loads(chunks):
    value = json.loads("".join(chunks))
    [batch] = parse(chunks, mode="BATCH")
    assert json.dumps(batch["data"]) == json.dumps(value if isinstance(value, list) else [value])


@given(cut(texts().map(str.encode)), modes, st.sampled_from(["", "/a", "/0", "/a/1"]))
def test_the_outcome_is_the_same_under_every_chunking(chunks, mode, path):
    whole = b"".join(chunks).decode()
    assert same(outcome(chunks, mode=mode, path=path), outcome([whole], mode=mode, path=path))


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
        assert same(copies[index], plain["data"])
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

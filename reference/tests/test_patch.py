import copy
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpora import corpus
from line_formats import assert_cuts_change_nothing, items, spec_example, streams_of
from partial_stream.patch import PatchError, PatchStream, apply_patch
from partial_stream.values import same


def test_the_public_json_patch_records():
    files = sorted(corpus("json-patch").glob("*.json"))
    records = [r for file in files for r in json.loads(file.read_text("utf-8")) if not r.get("disabled")]
    assert len(records) == 108
    for record in records:
        try:
            result = apply_patch(record["doc"], record["patch"])
        except PatchError:
            assert "error" in record, record
        else:
            assert "error" not in record and same(result, record["expected"]), record


def test_the_example_in_the_spec():
    stream, expected = spec_example("patch.md")
    assert items(PatchStream({"text": "He"}), [stream]) == expected


@given(streams_of('[{"op":"append","path":"","value":"é"}]', "[]", "\n", "\r\n", " ", b"\xc3"))
def test_cuts_change_nothing(data):
    assert_cuts_change_nothing(lambda: PatchStream(""), data)


DOCUMENT = {"a": [{"a": "s"}, [None], {}], "-": {"0": True}}
tokens = st.sampled_from(["/a", "/a", "/0", "/1", "/-", "/", "/01", "/~", "/" + "9" * 5000])
pointers = st.lists(tokens, max_size=3).map("".join)
values = st.sampled_from([None, 1, "s", [], {"a": [[]]}]).map(copy.deepcopy)
ops = st.sampled_from(["add", "remove", "replace", "move", "copy", "test", "append"])
operations = st.fixed_dictionaries({"op": ops, "path": pointers, "from": pointers, "value": values})
nonsense = st.dictionaries(st.sampled_from(["op", "path", "from", "value"]), ops | values) | values


def outcome(document, patch):
    try:
        return [apply_patch(document, patch)]
    except PatchError as error:
        assert 0 < len(str(error)) < 300
        return []


@given(st.lists(operations | nonsense, min_size=30, max_size=30))
def test_any_operation_applies_or_fails_and_changes_no_argument(candidates):
    document, applied = copy.deepcopy(DOCUMENT), []
    for operation in candidates:
        before = json.dumps([document, operation])
        result = outcome(document, [operation])
        assert json.dumps([document, operation]) == before
        if result:
            [document], applied = result, [*applied, operation]
    # As one patch, the operations work on copies that the earlier ones made.
    original = copy.deepcopy(DOCUMENT)
    assert same(apply_patch(original, applied), document)
    assert same(original, DOCUMENT)


def test_the_result_shares_what_was_not_touched_and_nothing_of_the_patch():
    value = []
    result = apply_patch(DOCUMENT, [{"op": "add", "path": "/a/0/b", "value": value}])
    assert result["-"] is DOCUMENT["-"] and result["a"][1] is DOCUMENT["a"][1]
    assert result["a"][0]["b"] is not value


def nested(levels):
    value = []
    for _ in range(levels - 1):
        value = [value]
    return value


@pytest.mark.parametrize(
    ("patch", "message"),
    [
        ([{"op": "copy", "from": "", "path": "/-"}] * 64, "limit of 4,194,304 characters"),
        ([{"op": "add", "path": "/0", "value": nested(300)}], "limit of 300 levels"),
        ([{"op": "add", "path": "", "value": nested(5000)}], "limit of 300 levels"),
        ([{"op": "remove", "path": ""}], "whole document"),
    ],
)
def test_refusals_name_their_cause(patch, message):
    with pytest.raises(PatchError, match=message):
        apply_patch(["x" * 10_000], patch)


def test_the_deepest_value_allowed_can_be_added_and_tested():
    patch = [{"op": op, "path": "", "value": nested(300)} for op in ("add", "test")]
    assert same(apply_patch(None, patch), nested(300))

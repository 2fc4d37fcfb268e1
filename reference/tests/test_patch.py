import json

from corpora import corpus
from partial_stream.patch import PatchError, apply_patch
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

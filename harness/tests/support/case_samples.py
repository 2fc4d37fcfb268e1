"""Case files that several tests run."""

import json

CASES = """
suite: envelopes
cases:
  - id: spaces/written
    why: It is cut after the space.
    clauses: [VIEW-2]
    chunks: ['{"a":"x ', 'y"}']
    expect: {BATCH: [{after: end, index: 0, status: COMPLETED, data: [{a: x y}]}]}
  - id: spaces/recut
    why: Only re-cutting cuts it there.
    clauses: [VIEW-2]
    chunks: ['{"b":"x y"}']
    expect: {BATCH: [{after: end, index: 0, status: COMPLETED, data: [{b: x y}]}]}
"""


def whole_texts(folder, **texts):
    """Writes a case for each whole array, named by its keyword. Returns the flags that run those cases."""
    cases = [
        {
            "id": f"texts/{name}",
            "why": "It is whole.",
            "clauses": ["JSON-1"],
            "chunks": [text],
            "expect": {
                "BATCH": [{"after": "end", "index": 0, "status": "COMPLETED", "data": json.loads(text)}]
            },
        }
        for name, text in texts.items()
    ]
    (folder / "cases.yaml").write_text(json.dumps({"suite": "envelopes", "cases": cases}))
    return ["--cases", "cases.yaml", "--mode", "ONE-BY-ONE"]

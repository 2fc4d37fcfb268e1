"""A case file that several tests run."""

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

# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The option `entity`: a label in every envelope.
suite: envelopes
cases:
  - id: labels/every-envelope
    why: The label is on each PARTIAL and COMPLETED, in every mode.
    clauses: [ENV-5, ENV-1]
    options: {entity: pet}
    chunks: ['[{"a":1,', '"b":2},{"a":3}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}, entity: pet}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}, entity: pet}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 3}, entity: pet}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}, entity: pet}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}, entity: pet}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 3}, entity: pet}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}, entity: pet}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 3}, entity: pet}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1, b: 2}, entity: pet}
        - {after: end, index: 1, status: COMPLETED, data: {a: 3}, entity: pet}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1, b: 2}, {a: 3}], entity: pet}

  - id: labels/empty-label
    why: The empty string is a label like any other.
    clauses: [ENV-5]
    options: {entity: ""}
    chunks: ['["a', 'b",x']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a, entity: ""}
        - {after: 1, index: 0, status: COMPLETED, data: ab, entity: ""}
        - {after: 1, index: 1, status: ERROR, data: null, entity: "", error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 1, status: ERROR, data: null, entity: "", error: {code: INVALID_JSON}}

  - id: labels/on-invalid-json
    why: An error in the middle of the stream carries the label.
    clauses: [ENV-5, ERR-1]
    options: {entity: pet}
    chunks: ['[1,', '?]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1, entity: pet}
        - {after: 1, index: 1, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1, entity: pet}
        - {after: 1, index: 1, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1, entity: pet}
        - {after: 1, index: 1, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 1, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 1, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}

  - id: labels/on-an-error-at-the-end
    why: An error made by the end of the input carries the label.
    clauses: [ENV-5, ERR-3]
    options: {entity: pet}
    chunks: ['{"a"']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_JSON}}

  - id: labels/on-invalid-schema
    why: A schema error carries the label.
    clauses: [ENV-5, ERR-6]
    options: {entity: pet, schema: {type: string}}
    chunks: ['[1,', '"a"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: COMPLETED, data: a, entity: pet}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_SCHEMA}}

  - id: labels/on-a-missing-path
    why: The error for a missing path carries the label.
    clauses: [ENV-5, ERR-8]
    options: {entity: pet, path: /pets}
    chunks: ['{}']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_SCHEMA}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, entity: pet, error: {code: INVALID_SCHEMA}}

  - id: labels/on-an-empty-batch
    why: A batch of no entities carries the label.
    clauses: [ENV-5, MODE-6]
    options: {entity: pet}
    chunks: ['[]']
    expect:
      ONE-BY-ONE: []
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [], entity: pet}

  - id: labels/label-is-not-a-path
    why: A label that equals a key selects nothing.
    clauses: [ENV-5, ENT-1]
    options: {entity: pets}
    chunks: ['{"pets":[1,', '2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {pets: [1]}, entity: pets}
        - {after: 1, index: 0, status: COMPLETED, data: {pets: [1, 2]}, entity: pets}

  - id: labels/path-is-not-a-label
    why: A path gives the envelopes no label.
    clauses: [ENV-5]
    options: {path: /pets}
    chunks: ['{"pets":["a', 'b"]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a}
        - {after: 1, index: 0, status: COMPLETED, data: ab}

  - id: labels/data-does-not-relabel
    why: A member named entity neither replaces the label nor is replaced by it.
    clauses: [ENV-5]
    options: {entity: pet}
    chunks: ['{"entity":"car"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {entity: car}, entity: pet}
        - {after: 1, index: 0, status: COMPLETED, data: {entity: car}, entity: pet}

  - id: labels/copied-exactly
    why: A label with capitals, spaces, quotes and a line feed is neither cleaned nor pasted in unescaped.
    clauses: [ENV-5, FRAME-2, FRAME-5]
    options: {entity: " My \"Café\"\\\n"}
    chunks: ['[1]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1, entity: " My \"Café\"\\\n"}

  - id: labels/label-that-looks-like-a-number
    why: A label of digits stays a string.
    clauses: [ENV-5]
    options: {entity: "007"}
    chunks: ['{"a":1}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}, entity: "007"}

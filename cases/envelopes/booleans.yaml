# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Booleans, which some hosts take for the numbers 1 and 0.
suite: envelopes
cases:
  - id: booleans/are-no-numbers
    why: True and false do not have the type number.
    clauses: [ERR-6]
    options: {schema: {type: number}}
    chunks: ["[true,false,0.5]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: COMPLETED, data: 0.5}

  - id: booleans/have-no-bounds
    why: Keywords for numbers say nothing of true and false.
    clauses: [ERR-6]
    options: {schema: {minimum: 2, multipleOf: 2}}
    chunks: ["[true,false,1]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 0, index: 1, status: COMPLETED, data: false}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: booleans/const
    why: One is not true.
    clauses: [ERR-6]
    options: {schema: {const: true}}
    chunks: ["[1,1.0,true]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: COMPLETED, data: true}

  - id: booleans/const-at-depth
    why: False is not 0 inside a const either.
    clauses: [ERR-6]
    options: {schema: {const: {a: [0]}}}
    chunks: ['[{"a":[false]},{"a":[0]}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: [0]}}

  - id: booleans/unique-at-depth
    why: Arrays that differ only in false and 0 are unique.
    clauses: [ERR-6]
    options: {schema: {uniqueItems: true}}
    chunks: ["[[[0],[false]]]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: [[0], [false]]}

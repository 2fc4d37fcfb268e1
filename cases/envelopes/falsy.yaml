# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Zero, false and empty values, where an option or a schema may take them for absent ones.
suite: envelopes
cases:
  - id: falsy/zero-at-the-path
    why: Zero at the path is an entity.
    clauses: [ENT-2, ERR-8]
    options: {path: "/a"}
    chunks: ['{"a":0}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 0}

  - id: falsy/false-at-the-path
    why: False at the path is an entity.
    clauses: [ENT-2, ERR-8]
    options: {path: "/a"}
    chunks: ['{"a":false}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: false}

  - id: falsy/empty-string-at-the-path
    why: The empty string at the path is an entity.
    clauses: [ENT-2, ERR-8]
    options: {path: "/a"}
    chunks: ['{"a":""}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: ""}

  - id: falsy/first-at-the-path
    why: The first value at the path counts even if it is null.
    clauses: [ENT-2]
    options: {path: "/a"}
    chunks: ['{"a":null,"a":1}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: null}

  - id: falsy/entities-are-validated
    why: An entity is validated however empty it is.
    clauses: [ERR-6]
    options: {schema: {const: 1}}
    chunks: ['[0,false,null,"",[],{}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 3, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 4, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 5, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: falsy/members-are-validated
    why: A member is validated however empty it is.
    clauses: [ERR-6]
    options: {schema: {properties: {a: {type: "null"}}}}
    chunks: ['[{"a":0},{"a":false},{"a":""},{"a":[]},{}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 3, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 4, status: COMPLETED, data: {}}

  - id: falsy/const
    why: A const of 0 is a const, and false is not it.
    clauses: [ERR-6]
    options: {schema: {const: 0}}
    chunks: ["[0,1,false]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 0}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: falsy/upper-bounds
    why: A bound of 0 is a bound.
    clauses: [ERR-6]
    options: {schema: {maximum: 0, maxLength: 0, maxItems: 0, maxProperties: 0}}
    chunks: ['[1,"a",[1],{"a":1},0]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 3, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 4, status: COMPLETED, data: 0}

  - id: falsy/items-false
    why: The subschema false allows no element.
    clauses: [ERR-6]
    options: {schema: {items: false}}
    chunks: ["[[1],[]]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: COMPLETED, data: []}

  - id: falsy/not-the-empty-schema
    why: The empty subschema is one that everything passes.
    clauses: [ERR-6]
    options: {schema: {not: {}}}
    chunks: ["[1]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

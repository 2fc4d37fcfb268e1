# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Several of a thing: the one in the middle counts too, and so does the tenth.
suite: envelopes
cases:
  - id: several/required
    why: Each required member is looked for.
    clauses: [ERR-6]
    options: {schema: {required: [a, b, c]}}
    chunks: ['[{"b":1,"c":1},{"a":1,"c":1},{"a":1,"b":1}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: several/properties
    why: Each member is checked.
    clauses: [ERR-6]
    options: {schema: {properties: {a: {type: integer}, b: {type: integer}, c: {type: integer}}}}
    chunks: ['[{"a":"","b":1,"c":1},{"a":1,"b":"","c":1},{"a":1,"b":1,"c":""}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: several/items
    why: Each element is checked, the eleventh too.
    clauses: [ERR-6]
    options: {schema: {items: {type: integer}}}
    chunks: ['[["",1,1],[1,"",1],[1,1,1,1,1,1,1,1,1,1,"",1]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: several/types
    why: Each type of a list is allowed.
    clauses: [ERR-6]
    options: {schema: {type: [string, boolean, "null"]}}
    chunks: ['["a",true,null,1]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 0, index: 1, status: COMPLETED, data: true}
        - {after: 0, index: 2, status: COMPLETED, data: null}
        - {after: 0, index: 3, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: several/all-of
    why: Each schema of allOf binds.
    clauses: [ERR-6]
    options: {schema: {allOf: [{multipleOf: 2}, {multipleOf: 3}, {multipleOf: 5}]}}
    chunks: ["[15,10,6,30]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 0, index: 3, status: COMPLETED, data: 30}

  - id: several/unique-items
    why: Equal elements need not be neighbours, nor first or last.
    clauses: [ERR-6]
    options: {schema: {uniqueItems: true}}
    chunks: ["[[1,2,3,2,4]]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: several/failure-in-the-middle-of-a-batch
    why: One bad entity fails a batch, wherever it stands.
    clauses: [ERR-7]
    options: {schema: {type: integer}}
    chunks: ['[1,"a",1]']
    expect:
      BATCH:
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: several/failures-past-nine
    why: Of the failures at 9 and at 10, the first is the one at 9.
    clauses: [ERR-7]
    options: {schema: {type: integer}}
    chunks: ['[0,1,2,3,4,5,6,7,8,"a","b"]']
    expect:
      BATCH:
        - {after: end, index: 9, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: several/error-past-nine
    why: The index of an error may have two digits.
    clauses: [ERR-4, ERR-5]
    chunks: ["[0,1,2,3,4,5,6,7,8,9,10,x"]
    expect:
      BATCH:
        - {after: 0, index: 11, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: several/duplicates
    why: Of three values for a key the last wins.
    clauses: [JSON-5]
    chunks: ['{"a":1,"a":2,"a":3}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 3}}

  - id: several/tokens-of-a-path
    why: A path may have more than nine tokens.
    clauses: [ENT-2]
    options: {path: "/a/a/a/a/a/a/a/a/a/a/a"}
    chunks: ['{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":1}}}}}}}}}}}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}

  - id: several/middle-token-of-a-path
    why: Each token of a path must match.
    clauses: [ENT-2]
    options: {path: "/a/b/c"}
    chunks: ['{"a":{"x":{"c":1},"b":{"c":2}}}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 2}

  - id: several/bytes-in-a-character
    why: A length counts characters, though the input is bytes.
    clauses: [ERR-6, IN-2]
    options: {schema: {minLength: 2, maxLength: 2}}
    needs: [bytes]
    chunks:
      - {hex: "5b22c3a9e282ac222c22c3a9225d"}  # ["\xc3\xa9\xe2\x82\xac","\xc3\xa9"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: "é€"}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

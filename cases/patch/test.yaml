# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/test/key-order
    why: Objects are equal in any key order.
    clauses: [PATCH-12]
    options: {document: {a: {x: 1, "y": [null, s]}}}
    chunks:
      - |
        [{"op":"test","path":"/a","value":{"y":[null,"s"],"x":1}}]
    expect:
      - {after: 0, value: {a: {x: 1, "y": [null, s]}}}

  - id: patch/test/number-spelling
    why: Numbers are equal by value.
    clauses: [PATCH-12]
    options: {document: [10, 0]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":10.0},{"op":"test","path":"","value":[1e1,-0.0]}]
    expect:
      - {after: 0, value: [10, 0]}

  - id: patch/test/differs
    why: A test of another value fails.
    clauses: [PATCH-12]
    options: {document: {a: x}}
    chunks:
      - |
        [{"op":"test","path":"/a","value":"y"}]
      - |
        [{"op":"test","path":"/a","value":"X"}]
    expect:
      - {after: 0, error: fails, value: {a: x}}
      - {after: 1, error: fails, value: {a: x}}

  - id: patch/test/boolean-is-no-number
    why: True is not 1 and false is not 0, at any depth.
    clauses: [PATCH-12]
    options: {document: {a: 1, b: [false]}}
    chunks:
      - |
        [{"op":"test","path":"/a","value":true}]
      - |
        [{"op":"test","path":"/b","value":[0]}]
    expect:
      - {after: 0, error: fails, value: {a: 1, b: [false]}}
      - {after: 1, error: fails, value: {a: 1, b: [false]}}

  - id: patch/test/string-is-no-number
    why: A string never equals a number.
    clauses: [PATCH-12]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":"1"}]
    expect:
      - {after: 0, error: fails, value: [1]}

  - id: patch/test/empty-values-differ
    why: Null, false, and the empty string, array and object all differ.
    clauses: [PATCH-12]
    options: {document: [[], null]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":{}}]
      - |
        [{"op":"test","path":"/0","value":null}]
      - |
        [{"op":"test","path":"/1","value":false}]
      - |
        [{"op":"test","path":"/1","value":""}]
    expect:
      - {after: 0, error: fails, value: [[], null]}
      - {after: 1, error: fails, value: [[], null]}
      - {after: 2, error: fails, value: [[], null]}
      - {after: 3, error: fails, value: [[], null]}

  - id: patch/test/missing-is-not-null
    why: A test for null passes on null and fails on nothing.
    clauses: [PATCH-12]
    options: {document: {a: null}}
    chunks:
      - |
        [{"op":"test","path":"/a","value":null}]
      - |
        [{"op":"test","path":"/b","value":null}]
    expect:
      - {after: 0, value: {a: null}}
      - {after: 1, error: fails, value: {a: null}}

  - id: patch/test/subset
    why: An object with more or fewer members is another object.
    clauses: [PATCH-12]
    options: {document: {a: 1, b: null}}
    chunks:
      - |
        [{"op":"test","path":"","value":{"a":1}}]
      - |
        [{"op":"test","path":"","value":{"a":1,"b":null,"c":1}}]
    expect:
      - {after: 0, error: fails, value: {a: 1, b: null}}
      - {after: 1, error: fails, value: {a: 1, b: null}}

  - id: patch/test/array-order
    why: Arrays are equal only in order and in length.
    clauses: [PATCH-12]
    options: {document: [1, 2]}
    chunks:
      - |
        [{"op":"test","path":"","value":[2,1]}]
      - |
        [{"op":"test","path":"","value":[1]}]
      - |
        [{"op":"test","path":"","value":[1,2,3]}]
    expect:
      - {after: 0, error: fails, value: [1, 2]}
      - {after: 1, error: fails, value: [1, 2]}
      - {after: 2, error: fails, value: [1, 2]}

  - id: patch/test/not-normalised
    why: Strings are equal by code points.
    clauses: [PATCH-12]
    options: {document: ["é"]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":"e\u0301"}]
    expect:
      - {after: 0, error: fails, value: ["é"]}

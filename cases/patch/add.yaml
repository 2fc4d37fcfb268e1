# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/add/member
    why: Add sets a new member.
    clauses: [PATCH-7, PATCH-17]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"add","path":"/b","value":2}]
    expect:
      - {after: 0, value: {a: 1, b: 2}}

  - id: patch/add/existing-member
    why: Add replaces a member whole, and does not merge.
    clauses: [PATCH-7]
    options: {document: {a: {x: 1}}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":{"y":2}}]
    expect:
      - {after: 0, value: {a: {"y": 2}}}

  - id: patch/add/inserts
    why: Add shifts the elements from its index on.
    clauses: [PATCH-7]
    options: {document: [a, c]}
    chunks:
      - |
        [{"op":"add","path":"/1","value":"b"}]
      - |
        [{"op":"add","path":"/0","value":"z"}]
    expect:
      - {after: 0, value: [a, b, c]}
      - {after: 1, value: [z, a, b, c]}

  - id: patch/add/at-length
    why: An index equal to the length adds at the end.
    clauses: [PATCH-7]
    options: {document: []}
    chunks:
      - |
        [{"op":"add","path":"/0","value":1}]
      - |
        [{"op":"add","path":"/1","value":2}]
    expect:
      - {after: 0, value: [1]}
      - {after: 1, value: [1, 2]}

  - id: patch/add/past-length
    why: An index past the length is neither clamped nor padded.
    clauses: [PATCH-7]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"add","path":"/2","value":2}]
    expect:
      - {after: 0, error: fails, value: [1]}

  - id: patch/add/dash
    why: The token - adds one element at the end, even an array.
    clauses: [PATCH-7, PATCH-5]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"add","path":"/-","value":[2,3]}]
    expect:
      - {after: 0, value: [1, [2, 3]]}

  - id: patch/add/no-parent
    why: Add makes no parents.
    clauses: [PATCH-7]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/a/b","value":1}]
    expect:
      - {after: 0, error: fails, value: {}}

  - id: patch/add/null-parent
    why: Null is not an empty object.
    clauses: [PATCH-6, PATCH-7]
    options: {document: {a: null}}
    chunks:
      - |
        [{"op":"add","path":"/a/b","value":1}]
    expect:
      - {after: 0, error: fails, value: {a: null}}

  - id: patch/add/root
    why: Add replaces the whole document, whatever the two types.
    clauses: [PATCH-7]
    options: {document: null}
    chunks:
      - |
        [{"op":"add","path":"","value":[1]}]
      - |
        [{"op":"add","path":"","value":"s"}]
      - |
        [{"op":"add","path":"","value":{}}]
      - |
        [{"op":"add","path":"","value":null}]
    expect:
      - {after: 0, value: [1]}
      - {after: 1, value: s}
      - {after: 2, value: {}}
      - {after: 3, value: null}

  - id: patch/add/falsy-values
    why: Null, false, zero and empty values are values.
    clauses: [PATCH-3, PATCH-7]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":null}]
      - |
        [{"op":"add","path":"/b","value":false},{"op":"add","path":"/c","value":0},{"op":"add","path":"/d","value":""},{"op":"add","path":"/e","value":[]}]
    expect:
      - {after: 0, value: {a: null}}
      - {after: 1, value: {a: null, b: false, c: 0, d: "", e: []}}

  - id: patch/add/values-are-exact
    why: Numbers and strings are stored as they came.
    clauses: [PATCH-1]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":[0.1,-1.5e+300,9007199254740991,"007","true","2024-01-01T00:00:00Z","é🚀"]}]
    expect:
      - {after: 0, value: {a: [0.1, -1.5e+300, 9007199254740991, "007", "true", "2024-01-01T00:00:00Z", "e\u0301🚀"]}}

  - id: patch/add/over-null
    why: Add overwrites a member that is null, and null overwrites a member.
    clauses: [PATCH-7]
    options: {document: {a: null, b: 1}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":1},{"op":"add","path":"/b","value":null}]
    expect:
      - {after: 0, value: {a: 1, b: null}}

  - id: patch/add/array-over-array
    why: Add replaces a member that is an array, and does not extend it.
    clauses: [PATCH-7]
    options: {document: {a: [1]}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":2}]
    expect:
      - {after: 0, value: {a: 2}}

  - id: patch/add/array-as-an-element
    why: An array or null is inserted as one element.
    clauses: [PATCH-7]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"add","path":"/0","value":[2,3]},{"op":"add","path":"/0","value":null},{"op":"add","path":"/0","value":[]}]
    expect:
      - {after: 0, value: [[], null, [2, 3], 1]}

  - id: patch/add/value-is-data
    why: A value keeps its nulls, and is never read as an operation.
    clauses: [PATCH-7, PATCH-1]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":{"op":"remove","path":"/a","x":[null,{"y":null}]}}]
    expect:
      - {after: 0, value: {a: {op: remove, path: "/a", x: [null, {"y": null}]}}}

  - id: patch/add/no-parent-array
    why: Add makes no array to add to, and no element to add into.
    clauses: [PATCH-7]
    options: {document: {l: []}}
    chunks:
      - |
        [{"op":"add","path":"/a/-","value":1}]
      - |
        [{"op":"add","path":"/a/0","value":1}]
      - |
        [{"op":"add","path":"/l/0/a","value":1}]
    expect:
      - {after: 0, error: fails, value: {l: []}}
      - {after: 1, error: fails, value: {l: []}}
      - {after: 2, error: fails, value: {l: []}}

  - id: patch/add/every-digit-of-a-double
    why: Numbers keep all that a double holds, through a copy too.
    clauses: [PATCH-1]
    options: {document: {a: 0.30000000000000004}}
    chunks:
      - |
        [{"op":"add","path":"/b","value":[5e-324,1.7976931348623157e308,16777217]},{"op":"copy","from":"/a","path":"/c"}]
    expect:
      - {after: 0, value: {a: 0.30000000000000004, b: [5.0e-324, 1.7976931348623157e+308, 16777217], c: 0.30000000000000004}}

  - id: patch/add/past-a-double
    why: An integer that a double cannot hold may be kept, or rounded to one.
    clauses: [PATCH-1]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":[9007199254740993,18446744073709551617]}]
    expect:
      - {after: 0, value: {a: [9007199254740993, 18446744073709551617]}}

  - id: patch/add/true-over-one
    why: Adding what only loosely equals the member is a change.
    clauses: [PATCH-7, PATCH-9]
    options: {document: {a: 1, b: [0]}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":true}]
      - |
        [{"op":"replace","path":"/b","value":[false]}]
    expect:
      - {after: 0, value: {a: true, b: [0]}}
      - {after: 1, value: {a: true, b: [false]}}

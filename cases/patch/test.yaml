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

  - id: patch/test/number-is-no-boolean
    why: One is not true and zero is not false, as floats or inside objects.
    clauses: [PATCH-12]
    options: {document: {t: true, o: {a: {b: 0}}}}
    chunks:
      - |
        [{"op":"test","path":"/t","value":1}]
      - |
        [{"op":"test","path":"/t","value":1.0}]
      - |
        [{"op":"test","path":"/o","value":{"a":{"b":false}}}]
    expect:
      - {after: 0, error: fails, value: {t: true, o: {a: {b: 0}}}}
      - {after: 1, error: fails, value: {t: true, o: {a: {b: 0}}}}
      - {after: 2, error: fails, value: {t: true, o: {a: {b: 0}}}}

  - id: patch/test/falsy-values-pass
    why: Zero, false and empty values equal themselves.
    clauses: [PATCH-12]
    options: {document: [0, false, "", [], {}]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":0},{"op":"test","path":"/1","value":false},{"op":"test","path":"/2","value":""},{"op":"test","path":"/3","value":[]},{"op":"test","path":"/4","value":{}}]
    expect:
      - {after: 0, value: [0, false, "", [], {}]}

  - id: patch/test/falsy-values-fail
    why: A test for a falsy value is still a test.
    clauses: [PATCH-12]
    options: {document: [1, 0, {}]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":0}]
      - |
        [{"op":"test","path":"/0","value":null}]
      - |
        [{"op":"test","path":"/1","value":null}]
      - |
        [{"op":"test","path":"/1","value":""}]
      - |
        [{"op":"test","path":"/2","value":[]}]
    expect:
      - {after: 0, error: fails, value: [1, 0, {}]}
      - {after: 1, error: fails, value: [1, 0, {}]}
      - {after: 2, error: fails, value: [1, 0, {}]}
      - {after: 3, error: fails, value: [1, 0, {}]}
      - {after: 4, error: fails, value: [1, 0, {}]}

  - id: patch/test/close-numbers
    why: Numbers that a double tells apart are not equal.
    clauses: [PATCH-12]
    options: {document: [0.30000000000000004, 1.0e-20, 9007199254740991, 1]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":0.3}]
      - |
        [{"op":"test","path":"/1","value":0}]
      - |
        [{"op":"test","path":"/2","value":9007199254740990}]
      - |
        [{"op":"test","path":"/3","value":1.5}]
    expect:
      - {after: 0, error: fails, value: [0.30000000000000004, 1.0e-20, 9007199254740991, 1]}
      - {after: 1, error: fails, value: [0.30000000000000004, 1.0e-20, 9007199254740991, 1]}
      - {after: 2, error: fails, value: [0.30000000000000004, 1.0e-20, 9007199254740991, 1]}
      - {after: 3, error: fails, value: [0.30000000000000004, 1.0e-20, 9007199254740991, 1]}

  - id: patch/test/any-element-differs
    why: Every element is compared, the eleventh too.
    clauses: [PATCH-12]
    options: {document: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
    chunks:
      - |
        [{"op":"test","path":"","value":[99,1,2,3,4,5,6,7,8,9,10,11]}]
      - |
        [{"op":"test","path":"","value":[0,1,2,3,4,99,6,7,8,9,10,11]}]
      - |
        [{"op":"test","path":"","value":[0,1,2,3,4,5,6,7,8,9,99,11]}]
      - |
        [{"op":"test","path":"","value":[0,1,2,3,4,5,6,7,8,9,10,99]}]
    expect:
      - {after: 0, error: fails, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
      - {after: 1, error: fails, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
      - {after: 2, error: fails, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
      - {after: 3, error: fails, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}

  - id: patch/test/any-member-differs
    why: Every member is compared.
    clauses: [PATCH-12]
    options: {document: {a: 1, b: 2, c: 3}}
    chunks:
      - |
        [{"op":"test","path":"","value":{"a":9,"b":2,"c":3}}]
      - |
        [{"op":"test","path":"","value":{"a":1,"b":9,"c":3}}]
      - |
        [{"op":"test","path":"","value":{"a":1,"b":2,"c":9}}]
    expect:
      - {after: 0, error: fails, value: {a: 1, b: 2, c: 3}}
      - {after: 1, error: fails, value: {a: 1, b: 2, c: 3}}
      - {after: 2, error: fails, value: {a: 1, b: 2, c: 3}}

  - id: patch/test/other-keys
    why: A null member does not equal a missing one, though the counts agree.
    clauses: [PATCH-12]
    options: {document: {a: null}}
    chunks:
      - |
        [{"op":"test","path":"","value":{"b":null}}]
      - |
        [{"op":"test","path":"","value":{}}]
    expect:
      - {after: 0, error: fails, value: {a: null}}
      - {after: 1, error: fails, value: {a: null}}

  - id: patch/test/containers-differ
    why: An array equals no object or string with the same parts.
    clauses: [PATCH-12]
    options: {document: [[a], [a, b]]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":{"0":"a"}}]
      - |
        [{"op":"test","path":"/0","value":"a"}]
      - |
        [{"op":"test","path":"/1","value":["a,b"]}]
      - |
        [{"op":"test","path":"/1","value":"ab"}]
    expect:
      - {after: 0, error: fails, value: [[a], [a, b]]}
      - {after: 1, error: fails, value: [[a], [a, b]]}
      - {after: 2, error: fails, value: [[a], [a, b]]}
      - {after: 3, error: fails, value: [[a], [a, b]]}

  - id: patch/test/strings-are-exact
    why: Strings are not trimmed, and are equal however they are escaped.
    clauses: [PATCH-12]
    options: {document: [a]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":"a\n"}]
      - |
        [{"op":"test","path":"/0","value":" a"}]
      - |
        [{"op":"test","path":"/0","value":"\u0061"}]
    expect:
      - {after: 0, error: fails, value: [a]}
      - {after: 1, error: fails, value: [a]}
      - {after: 2, value: [a]}

  - id: patch/test/key-order-at-depth
    why: Members may come in any order inside arrays too.
    clauses: [PATCH-12]
    options: {document: [[{a: 1, b: 2}]]}
    chunks:
      - |
        [{"op":"test","path":"","value":[[{"b":2,"a":1}]]}]
    expect:
      - {after: 0, value: [[{a: 1, b: 2}]]}

  - id: patch/test/no-element-is-not-null
    why: A test for null fails past the end, and under what is missing or null.
    clauses: [PATCH-12]
    options: {document: [null]}
    chunks:
      - |
        [{"op":"test","path":"/1","value":null}]
      - |
        [{"op":"test","path":"/-","value":null}]
      - |
        [{"op":"test","path":"/0/a","value":null}]
      - |
        [{"op":"test","path":"/1/a","value":null}]
    expect:
      - {after: 0, error: fails, value: [null]}
      - {after: 1, error: fails, value: [null]}
      - {after: 2, error: fails, value: [null]}
      - {after: 3, error: fails, value: [null]}

  - id: patch/test/text-of-a-value
    why: A string does not equal the value that it spells.
    clauses: [PATCH-12]
    options: {document: ["1", true, null, []]}
    chunks:
      - |
        [{"op":"test","path":"/0","value":1}]
      - |
        [{"op":"test","path":"/1","value":"true"}]
      - |
        [{"op":"test","path":"/2","value":"null"}]
      - |
        [{"op":"test","path":"/3","value":"[]"}]
    expect:
      - {after: 0, error: fails, value: ["1", true, null, []]}
      - {after: 1, error: fails, value: ["1", true, null, []]}
      - {after: 2, error: fails, value: ["1", true, null, []]}
      - {after: 3, error: fails, value: ["1", true, null, []]}

  - id: patch/test/nested-lengths
    why: Lengths count at every depth.
    clauses: [PATCH-12]
    options: {document: [{a: [1], b: {c: 1}}]}
    chunks:
      - |
        [{"op":"test","path":"","value":[{"a":[1,2],"b":{"c":1}}]}]
      - |
        [{"op":"test","path":"","value":[{"a":[],"b":{"c":1}}]}]
      - |
        [{"op":"test","path":"","value":[{"a":[1],"b":{}}]}]
    expect:
      - {after: 0, error: fails, value: [{a: [1], b: {c: 1}}]}
      - {after: 1, error: fails, value: [{a: [1], b: {c: 1}}]}
      - {after: 2, error: fails, value: [{a: [1], b: {c: 1}}]}

  - id: patch/test/at-depth
    why: Values are compared as JSON however deep they lie.
    clauses: [PATCH-12]
    options: {document: [[[[[[[[[[[1]]]]]]]]]]]}
    chunks:
      - |
        [{"op":"test","path":"","value":[[[[[[[[[[[true]]]]]]]]]]]}]
      - |
        [{"op":"test","path":"","value":[[[[[[[[[[[2]]]]]]]]]]]}]
      - |
        [{"op":"test","path":"","value":[[[[[[[[[[[1.0]]]]]]]]]]]}]
    expect:
      - {after: 0, error: fails, value: [[[[[[[[[[[1]]]]]]]]]]]}
      - {after: 1, error: fails, value: [[[[[[[[[[[1]]]]]]]]]]]}
      - {after: 2, value: [[[[[[[[[[[1]]]]]]]]]]]}

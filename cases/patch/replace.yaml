# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/replace/member-and-element
    why: Replace overwrites, and does not insert.
    clauses: [PATCH-9]
    options: {document: {a: [1, 2]}}
    chunks:
      - |
        [{"op":"replace","path":"/a/0","value":9}]
      - |
        [{"op":"replace","path":"/a","value":"x"}]
    expect:
      - {after: 0, value: {a: [9, 2]}}
      - {after: 1, value: {a: x}}

  - id: patch/replace/falsy
    why: Null and false can be replaced, and can replace.
    clauses: [PATCH-9]
    options: {document: {a: null, b: false}}
    chunks:
      - |
        [{"op":"replace","path":"/a","value":1}]
      - |
        [{"op":"replace","path":"/b","value":null}]
    expect:
      - {after: 0, value: {a: 1, b: false}}
      - {after: 1, value: {a: 1, b: null}}

  - id: patch/replace/one-with-true
    why: Replacing 1 with true is a change.
    clauses: [PATCH-9]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"replace","path":"/0","value":true}]
    expect:
      - {after: 0, value: [true]}

  - id: patch/replace/missing-member
    why: Replace does not add a member.
    clauses: [PATCH-9]
    options: {document: {}}
    chunks:
      - |
        [{"op":"replace","path":"/a","value":1}]
    expect:
      - {after: 0, error: fails, value: {}}

  - id: patch/replace/at-length
    why: Replace does not add an element.
    clauses: [PATCH-9]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"replace","path":"/1","value":2}]
    expect:
      - {after: 0, error: fails, value: [1]}

  - id: patch/replace/root
    why: The whole document can be replaced, even a scalar.
    clauses: [PATCH-9]
    options: {document: 1}
    chunks:
      - |
        [{"op":"replace","path":"","value":{"a":1}}]
      - |
        [{"op":"replace","path":"","value":false}]
    expect:
      - {after: 0, value: {a: 1}}
      - {after: 1, value: false}

  - id: patch/replace/falsy-elements
    why: Null, zero and empty elements can be replaced, and can replace.
    clauses: [PATCH-9]
    options: {document: [null, 0, "", 1]}
    chunks:
      - |
        [{"op":"replace","path":"/0","value":1},{"op":"replace","path":"/1","value":false},{"op":"replace","path":"/2","value":[]},{"op":"replace","path":"/3","value":0}]
    expect:
      - {after: 0, value: [1, false, [], 0]}

  - id: patch/replace/does-not-merge
    why: Replace puts one object in the place of another, whole.
    clauses: [PATCH-9]
    options: {document: {a: {x: 1}}}
    chunks:
      - |
        [{"op":"replace","path":"/a","value":{"y":2}}]
      - |
        [{"op":"replace","path":"/a","value":{}}]
    expect:
      - {after: 0, value: {a: {"y": 2}}}
      - {after: 1, value: {a: {}}}

  - id: patch/replace/null-root
    why: A document that is null exists, and null can replace one.
    clauses: [PATCH-9]
    options: {document: null}
    chunks:
      - |
        [{"op":"replace","path":"","value":1}]
      - |
        [{"op":"replace","path":"","value":null}]
    expect:
      - {after: 0, value: 1}
      - {after: 1, value: null}

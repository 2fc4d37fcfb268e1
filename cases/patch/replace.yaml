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

# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/remove/member
    why: Remove deletes the key, and leaves an emptied parent.
    clauses: [PATCH-8]
    options: {document: {a: {b: 1}}}
    chunks:
      - |
        [{"op":"remove","path":"/a/b"}]
    expect:
      - {after: 0, value: {a: {}}}

  - id: patch/remove/element
    why: Remove closes the gap and keeps the order.
    clauses: [PATCH-8]
    options: {document: [1, 2, 3, 4]}
    chunks:
      - |
        [{"op":"remove","path":"/1"}]
    expect:
      - {after: 0, value: [1, 3, 4]}

  - id: patch/remove/by-index
    why: Remove goes by position, not by value.
    clauses: [PATCH-8]
    options: {document: [a, b, a]}
    chunks:
      - |
        [{"op":"remove","path":"/2"}]
    expect:
      - {after: 0, value: [a, b]}

  - id: patch/remove/null-member
    why: A member that is null exists.
    clauses: [PATCH-8]
    options: {document: {a: null, b: 0}}
    chunks:
      - |
        [{"op":"remove","path":"/a"}]
      - |
        [{"op":"remove","path":"/b"}]
    expect:
      - {after: 0, value: {b: 0}}
      - {after: 1, value: {}}

  - id: patch/remove/missing-member
    why: There is no removing what is not there.
    clauses: [PATCH-8]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"remove","path":"/b"}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}

  - id: patch/remove/at-length
    why: The index after the last element holds nothing.
    clauses: [PATCH-8]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"remove","path":"/1"}]
    expect:
      - {after: 0, error: fails, value: [1]}

  - id: patch/remove/falsy
    why: False, empty values and null elements exist.
    clauses: [PATCH-8]
    options: {document: {a: false, b: "", c: {}, l: [null, 0]}}
    chunks:
      - |
        [{"op":"remove","path":"/a"},{"op":"remove","path":"/b"},{"op":"remove","path":"/c"}]
      - |
        [{"op":"remove","path":"/l/0"},{"op":"remove","path":"/l/0"}]
    expect:
      - {after: 0, value: {l: [null, 0]}}
      - {after: 1, value: {l: []}}

  - id: patch/remove/missing-parent
    why: There is nothing to remove under what is not there, or in an empty array.
    clauses: [PATCH-8]
    options: {document: {l: []}}
    chunks:
      - |
        [{"op":"remove","path":"/a/b"}]
      - |
        [{"op":"remove","path":"/l/0"}]
    expect:
      - {after: 0, error: fails, value: {l: []}}
      - {after: 1, error: fails, value: {l: []}}

# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/copy/inserts
    why: Copy keeps the source and inserts as add does.
    clauses: [PATCH-11]
    options: {document: [a, b]}
    chunks:
      - |
        [{"op":"copy","from":"/1","path":"/0"}]
    expect:
      - {after: 0, value: [b, a, b]}

  - id: patch/copy/is-deep
    why: A change deep in the copy leaves the source alone.
    clauses: [PATCH-11]
    options: {document: {a: {l: [1]}}}
    chunks:
      - |
        [{"op":"copy","from":"/a","path":"/b"},{"op":"add","path":"/b/l/-","value":2}]
    expect:
      - {after: 0, value: {a: {l: [1]}, b: {l: [1, 2]}}}

  - id: patch/copy/source-changes-later
    why: A change to the source in a later patch leaves the copy alone.
    clauses: [PATCH-11]
    options: {document: {a: [1]}}
    chunks:
      - |
        [{"op":"copy","from":"/a","path":"/b"}]
      - |
        [{"op":"replace","path":"/a/0","value":2}]
    expect:
      - {after: 0, value: {a: [1], b: [1]}}
      - {after: 1, value: {a: [2], b: [1]}}

  - id: patch/copy/root-into-child
    why: The document can be copied into itself, and makes no cycle.
    clauses: [PATCH-11]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"copy","from":"","path":"/b"}]
    expect:
      - {after: 0, value: {a: 1, b: {a: 1}}}

  - id: patch/copy/missing
    why: A missing source is not null.
    clauses: [PATCH-11]
    options: {document: {}}
    chunks:
      - |
        [{"op":"copy","from":"/a","path":"/b"}]
    expect:
      - {after: 0, error: fails, value: {}}

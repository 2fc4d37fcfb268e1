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

  - id: patch/copy/falsy
    why: Null, zero, false and empty values are copied like any other.
    clauses: [PATCH-11]
    options: {document: [null, 0, false, "", {}]}
    chunks:
      - |
        [{"op":"copy","from":"/0","path":"/-"},{"op":"copy","from":"/1","path":"/-"},{"op":"copy","from":"/2","path":"/-"},{"op":"copy","from":"/3","path":"/-"},{"op":"copy","from":"/4","path":"/-"}]
    expect:
      - {after: 0, value: [null, 0, false, "", {}, null, 0, false, "", {}]}

  - id: patch/copy/onto-itself
    why: A copy to its own place doubles an element, and leaves a member as it is.
    clauses: [PATCH-11]
    options: {document: {l: [a]}}
    chunks:
      - |
        [{"op":"copy","from":"/l/0","path":"/l/0"}]
      - |
        [{"op":"copy","from":"/l","path":"/l"}]
      - |
        [{"op":"copy","from":"/x","path":"/x"}]
    expect:
      - {after: 0, value: {l: [a, a]}}
      - {after: 1, value: {l: [a, a]}}
      - {after: 2, error: fails, value: {l: [a, a]}}

  - id: patch/copy/into-own-child
    why: Unlike a move, a copy may go into its source.
    clauses: [PATCH-11]
    options: {document: {a: [1]}}
    chunks:
      - |
        [{"op":"copy","from":"/a","path":"/a/-"}]
    expect:
      - {after: 0, value: {a: [1, [1]]}}

  - id: patch/copy/as-add-does
    why: A copy overwrites a member, and needs a place to go.
    clauses: [PATCH-11]
    options: {document: {a: 1, b: 2, l: []}}
    chunks:
      - |
        [{"op":"copy","from":"/a","path":"/b"}]
      - |
        [{"op":"copy","from":"/a","path":"/l/1"}]
      - |
        [{"op":"copy","from":"/a","path":"/x/y"}]
    expect:
      - {after: 0, value: {a: 1, b: 1, l: []}}
      - {after: 1, error: fails, value: {a: 1, b: 1, l: []}}
      - {after: 2, error: fails, value: {a: 1, b: 1, l: []}}

  - id: patch/copy/deep-inside-arrays
    why: The objects and arrays inside a copied array are copied too.
    clauses: [PATCH-11]
    options: {document: {a: [{b: [[1]]}]}}
    chunks:
      - |
        [{"op":"copy","from":"/a","path":"/c"},{"op":"remove","path":"/a/0/b/0/0"}]
    expect:
      - {after: 0, value: {a: [{b: [[]]}], c: [{b: [[1]]}]}}

  - id: patch/copy/to-the-root
    why: A copy can replace the whole document.
    clauses: [PATCH-11]
    options: {document: {a: [1]}}
    chunks:
      - |
        [{"op":"copy","from":"/x","path":""}]
      - |
        [{"op":"copy","from":"/a","path":""}]
    expect:
      - {after: 0, error: fails, value: {a: [1]}}
      - {after: 1, value: [1]}

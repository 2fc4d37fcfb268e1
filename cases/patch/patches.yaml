# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/patches/in-order
    why: Each operation sees the result of the one before.
    clauses: [PATCH-1]
    options: {document: [1, 2, 3]}
    chunks:
      - |
        [{"op":"remove","path":"/0"},{"op":"remove","path":"/0"},{"op":"test","path":"/0","value":3}]
    expect:
      - {after: 0, value: [3]}

  - id: patch/patches/after-new-root
    why: Operations go on in a document that has just been replaced.
    clauses: [PATCH-1, PATCH-7]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"replace","path":"","value":{"b":[]}},{"op":"add","path":"/b/0","value":1}]
    expect:
      - {after: 0, value: {b: [1]}}

  - id: patch/patches/empty
    why: An empty patch applies, and gets its item.
    clauses: [PATCH-1, PATCH-16]
    options: {document: {a: 1}}
    chunks: ["[]\n"]
    expect:
      - {after: 0, value: {a: 1}}

  - id: patch/patches/all-or-nothing
    why: A failure undoes the operations before it, and stops those after.
    clauses: [PATCH-2]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"add","path":"/b","value":2},{"op":"remove","path":"/x"},{"op":"add","path":"/c","value":3}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}

  - id: patch/patches/undone-in-depth
    why: Changes to nested values are undone too.
    clauses: [PATCH-2]
    options: {document: {a: {l: [1], t: x}}}
    chunks:
      - |
        [{"op":"append","path":"/a/l","value":2},{"op":"append","path":"/a/t","value":"y"},{"op":"test","path":"/a/t","value":"x"}]
    expect:
      - {after: 0, error: fails, value: {a: {l: [1], t: x}}}

  - id: patch/patches/failed-move-keeps-source
    why: A move with nowhere to go has removed nothing.
    clauses: [PATCH-2, PATCH-10]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/x/y"}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}

  - id: patch/patches/goes-on-after-failure
    why: The next patch applies to the document as it was before the failed one.
    clauses: [PATCH-2]
    options: {document: {l: []}}
    chunks:
      - |
        [{"op":"add","path":"/l/-","value":1},{"op":"remove","path":"/x"}]
      - |
        [{"op":"add","path":"/l/-","value":2}]
    expect:
      - {after: 0, error: fails, value: {l: []}}
      - {after: 1, value: {l: [2]}}

  - id: patch/patches/not-an-array
    why: A bare operation, or null, is not a patch.
    clauses: [PATCH-3]
    options: {document: {}}
    chunks:
      - |
        {"op":"add","path":"/a","value":1}
      - "{}\n"
      - "null\n"
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}

  - id: patch/patches/not-an-operation
    why: Each element of a patch is an object with an op.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - "[null]\n"
      - |
        ["add"]
      - |
        [{"path":"/a","value":2}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, error: fails, value: {a: 1}}

  - id: patch/patches/unknown-op
    why: Operation names are exact.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"merge","path":"/a","value":2}]
      - |
        [{"op":"ADD","path":"/a","value":2}]
      - |
        [{"op":"toString","path":"/a","value":2}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, error: fails, value: {a: 1}}

  - id: patch/patches/no-path
    why: A missing or null path is not the whole document.
    clauses: [PATCH-3]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","value":1}]
      - |
        [{"op":"add","path":null,"value":1}]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}

  - id: patch/patches/no-value
    why: A missing value is not null.
    clauses: [PATCH-3]
    options: {document: {a: null, l: []}}
    chunks:
      - |
        [{"op":"add","path":"/b"}]
      - |
        [{"op":"replace","path":"/a"}]
      - |
        [{"op":"test","path":"/a"}]
      - |
        [{"op":"append","path":"/l"}]
    expect:
      - {after: 0, error: fails, value: {a: null, l: []}}
      - {after: 1, error: fails, value: {a: null, l: []}}
      - {after: 2, error: fails, value: {a: null, l: []}}
      - {after: 3, error: fails, value: {a: null, l: []}}

  - id: patch/patches/no-from
    why: A missing from is not the whole document.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"copy","path":"/b"}]
      - |
        [{"op":"move","path":"/b"}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}

  - id: patch/patches/other-members
    why: Members that an operation does not use are ignored.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"remove","path":"/a","value":5},{"op":"add","path":"/b","value":2,"note":"x","from":"/nowhere"}]
    expect:
      - {after: 0, value: {b: 2}}

  - id: patch/patches/not-json
    why: A line that is not JSON fails, and the stream goes on.
    clauses: [PATCH-3, PATCH-2]
    options: {document: []}
    chunks:
      - |
        [{"op":"add",
      - |
        [{"op":"add","path":"/0","value":1}]
    expect:
      - {after: 0, error: fails, value: []}
      - {after: 1, value: [1]}

# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/move/member
    why: Move takes the value from its old place, and overwrites the new.
    clauses: [PATCH-10]
    options: {document: {a: 1, b: 2}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/b"}]
    expect:
      - {after: 0, value: {b: 1}}

  - id: patch/move/forward
    why: The target index counts after the removal.
    clauses: [PATCH-10]
    options: {document: [a, b, c]}
    chunks:
      - |
        [{"op":"move","from":"/0","path":"/2"}]
    expect:
      - {after: 0, value: [b, c, a]}

  - id: patch/move/backward
    why: A moved element is inserted, not swapped.
    clauses: [PATCH-10]
    options: {document: [a, b, c]}
    chunks:
      - |
        [{"op":"move","from":"/2","path":"/0"}]
    expect:
      - {after: 0, value: [c, a, b]}

  - id: patch/move/into-shifted-sibling
    why: The whole target path is resolved after the removal.
    clauses: [PATCH-10]
    options: {document: [1, {"n": x}, {"n": "y"}]}
    chunks:
      - |
        [{"op":"move","from":"/0","path":"/1/v"}]
    expect:
      - {after: 0, value: [{"n": x}, {"n": "y", v: 1}]}

  - id: patch/move/past-shortened-end
    why: The old length is past the end once the element is removed.
    clauses: [PATCH-10, PATCH-2]
    options: {document: [1, 2]}
    chunks:
      - |
        [{"op":"move","from":"/0","path":"/2"}]
    expect:
      - {after: 0, error: fails, value: [1, 2]}

  - id: patch/move/onto-itself
    why: A move to the same place changes nothing.
    clauses: [PATCH-10]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/a"}]
    expect:
      - {after: 0, value: {a: 1}}

  - id: patch/move/missing
    why: The source must exist, even for a move onto itself.
    clauses: [PATCH-10]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"move","from":"/b","path":"/a"}]
      - |
        [{"op":"move","from":"/b","path":"/b"}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}

  - id: patch/move/into-own-child
    why: A value cannot move into itself.
    clauses: [PATCH-10]
    options: {document: {a: {b: 1}}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/a/c"}]
    expect:
      - {after: 0, error: fails, value: {a: {b: 1}}}

  - id: patch/move/element-into-own-child
    why: An element cannot move into itself, though its sibling would take its index.
    clauses: [PATCH-10]
    options: {document: [{}, {}]}
    chunks:
      - |
        [{"op":"move","from":"/0","path":"/0/x"}]
    expect:
      - {after: 0, error: fails, value: [{}, {}]}

  - id: patch/move/longer-key
    why: A path is inside another by tokens, not by characters.
    clauses: [PATCH-10]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/ab"}]
    expect:
      - {after: 0, value: {ab: 1}}

  - id: patch/move/up-to-root
    why: A child can replace its parent, or the document.
    clauses: [PATCH-10]
    options: {document: {a: {b: [null]}}}
    chunks:
      - |
        [{"op":"move","from":"/a/b","path":"/a"}]
      - |
        [{"op":"move","from":"/a","path":""}]
    expect:
      - {after: 0, value: {a: [null]}}
      - {after: 1, value: [null]}

  - id: patch/move/null
    why: Null is moved like any value.
    clauses: [PATCH-10]
    options: {document: {a: null}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/b"}]
    expect:
      - {after: 0, value: {b: null}}

  - id: patch/move/falsy
    why: Zero, false and empty values are moved like any other.
    clauses: [PATCH-10]
    options: {document: {l: [0, false, "", {}]}}
    chunks:
      - |
        [{"op":"move","from":"/l/0","path":"/a"},{"op":"move","from":"/l/0","path":"/b"},{"op":"move","from":"/l/0","path":"/c"},{"op":"move","from":"/l/0","path":"/d"}]
    expect:
      - {after: 0, value: {l: [], a: 0, b: false, c: "", d: {}}}

  - id: patch/move/to-the-end
    why: The token - is the end of the array as it is after the removal.
    clauses: [PATCH-10, PATCH-5]
    options: {document: [a, b, c]}
    chunks:
      - |
        [{"op":"move","from":"/0","path":"/-"}]
      - |
        [{"op":"move","from":"/-","path":"/0"}]
    expect:
      - {after: 0, value: [b, c, a]}
      - {after: 1, error: fails, value: [b, c, a]}

  - id: patch/move/between-arrays
    why: A move into another array inserts, at an index that the removal does not shift.
    clauses: [PATCH-10]
    options: {document: {a: [1, 2], b: [3, 4]}}
    chunks:
      - |
        [{"op":"move","from":"/a/0","path":"/b/1"}]
      - |
        [{"op":"move","from":"/a/0","path":"/b/4"}]
    expect:
      - {after: 0, value: {a: [2], b: [3, 1, 4]}}
      - {after: 1, error: fails, value: {a: [2], b: [3, 1, 4]}}

  - id: patch/move/index-1-to-10
    why: Index 10 is not inside index 1.
    clauses: [PATCH-10]
    options: {document: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
    chunks:
      - |
        [{"op":"move","from":"/1","path":"/10"}]
    expect:
      - {after: 0, value: [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 1, 11]}

  - id: patch/move/escaped-slash
    why: A key with a slash in it is not inside the key before the slash.
    clauses: [PATCH-10, PATCH-4]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/a~1b"}]
    expect:
      - {after: 0, value: {"a/b": 1}}

  - id: patch/move/deep-into-itself
    why: A value cannot move into itself at any depth, and neither can the document.
    clauses: [PATCH-10]
    options: {document: [{a: {}}, {a: {}}]}
    chunks:
      - |
        [{"op":"move","from":"/0","path":"/0/a/b"}]
      - |
        [{"op":"move","from":"","path":"/0"}]
    expect:
      - {after: 0, error: fails, value: [{a: {}}, {a: {}}]}
      - {after: 1, error: fails, value: [{a: {}}, {a: {}}]}

  - id: patch/move/element-onto-itself
    why: An element that is moved to its own index stays there.
    clauses: [PATCH-10]
    options: {document: [a, b]}
    chunks:
      - |
        [{"op":"move","from":"/0","path":"/0"}]
      - |
        [{"op":"move","from":"/1","path":"/1"}]
      - |
        [{"op":"move","from":"/2","path":"/2"}]
    expect:
      - {after: 0, value: [a, b]}
      - {after: 1, value: [a, b]}
      - {after: 2, error: fails, value: [a, b]}

  - id: patch/move/over-its-parent
    why: A value can overwrite the member that holds it, or go before the element that does.
    clauses: [PATCH-10]
    options: {document: {a: {b: 1}, l: [[2]]}}
    chunks:
      - |
        [{"op":"move","from":"/a/b","path":"/a"},{"op":"move","from":"/l/0/0","path":"/l/0"}]
    expect:
      - {after: 0, value: {a: 1, l: [2, []]}}

  - id: patch/move/among-equal-values
    why: A move goes by place, even where the values are equal.
    clauses: [PATCH-10]
    options: {document: {l: [a, b, a], x: 1, "y": 1}}
    chunks:
      - |
        [{"op":"move","from":"/l/2","path":"/l/0"},{"op":"move","from":"/x","path":"/y"}]
    expect:
      - {after: 0, value: {l: [a, a, b], "y": 1}}

  - id: patch/move/same-token-elsewhere
    why: A path is not inside from just because it holds the same tokens.
    clauses: [PATCH-10]
    options: {document: {a: 1, b: {a: {}}}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/b/a/a"}]
      - |
        [{"op":"move","from":"/b/a","path":"/b/c","value":9}]
    expect:
      - {after: 0, value: {b: {a: {a: 1}}}}
      - {after: 1, value: {b: {c: {a: 1}}}}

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
        [{"op":"add","path":"/a/l/-","value":2},{"op":"replace","path":"/a/t","value":"y"},{"op":"test","path":"/a/t","value":"x"}]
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
    needs: [damaged]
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
    options: {document: {a: null}}
    chunks:
      - |
        [{"op":"add","path":"/b"}]
      - |
        [{"op":"replace","path":"/a"}]
      - |
        [{"op":"test","path":"/a"}]
    expect:
      - {after: 0, error: fails, value: {a: null}}
      - {after: 1, error: fails, value: {a: null}}
      - {after: 2, error: fails, value: {a: null}}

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
    needs: [damaged]
    chunks:
      - |
        [{"op":"add",
      - |
        [{"op":"add","path":"/0","value":1}]
    expect:
      - {after: 0, error: fails, value: []}
      - {after: 1, value: [1]}

  - id: patch/patches/falsy-is-no-patch
    why: Zero, false and the empty string are not empty patches.
    clauses: [PATCH-3]
    options: {document: {}}
    needs: [damaged]
    chunks:
      - "0\n"
      - "false\n"
      - |
        ""
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}

  - id: patch/patches/wrapped
    why: A patch in a string or in another array is not unwrapped.
    clauses: [PATCH-3]
    options: {document: {}}
    needs: [damaged]
    chunks:
      - |
        "[]"
      - "[[]]\n"
      - |
        [[{"op":"add","path":"/a","value":1}]]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}

  - id: patch/patches/falsy-is-no-operation
    why: An empty or falsy element is not skipped.
    clauses: [PATCH-3]
    options: {document: {}}
    needs: [damaged]
    chunks: ["[{}]\n", "[0]\n", "[false]\n"]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}

  - id: patch/patches/op-is-no-string
    why: An op that is no string is not turned into one.
    clauses: [PATCH-3]
    options: {document: {}}
    chunks:
      - |
        [{"op":["add"],"path":"/a","value":1}]
      - |
        [{"op":{},"path":"/a","value":1}]
      - |
        [{"op":null,"path":"/a","value":1}]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}

  - id: patch/patches/op-is-nearly-known
    why: An op is not trimmed, nor matched by a part.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"add\n","path":"/a","value":2}]
      - |
        [{"op":" add","path":"/a","value":2}]
      - |
        [{"op":"adds","path":"/a","value":2}]
      - |
        [{"op":"ad","path":"/a","value":2}]
      - |
        [{"op":"","path":"/a","value":2}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, error: fails, value: {a: 1}}
      - {after: 3, error: fails, value: {a: 1}}
      - {after: 4, error: fails, value: {a: 1}}

  - id: patch/patches/op-of-the-host
    why: The names of a library's own methods are no operations.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"get","path":"/a","value":2}]
      - |
        [{"op":"_get","path":"/a","value":2}]
      - |
        [{"op":"constructor","path":"/a","value":2}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, error: fails, value: {a: 1}}

  - id: patch/patches/path-is-no-string
    why: A path that is no string is neither the whole document nor a list of tokens.
    clauses: [PATCH-3]
    options: {document: [a]}
    chunks:
      - |
        [{"op":"test","path":0,"value":["a"]}]
      - |
        [{"op":"test","path":false,"value":["a"]}]
      - |
        [{"op":"test","path":[],"value":["a"]}]
      - |
        [{"op":"remove","path":0}]
      - |
        [{"op":"remove","path":["/0"]}]
    expect:
      - {after: 0, error: fails, value: [a]}
      - {after: 1, error: fails, value: [a]}
      - {after: 2, error: fails, value: [a]}
      - {after: 3, error: fails, value: [a]}
      - {after: 4, error: fails, value: [a]}

  - id: patch/patches/from-is-no-string
    why: A from that is no string is not the whole document.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"copy","from":null,"path":"/b"}]
      - |
        [{"op":"copy","from":0,"path":"/b"}]
      - |
        [{"op":"copy","from":[],"path":"/b"}]
      - |
        [{"op":"move","from":["/a"],"path":"/b"}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, error: fails, value: {a: 1}}
      - {after: 3, error: fails, value: {a: 1}}

  - id: patch/patches/members-have-case
    why: The members of an operation are named exactly.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"Op":"remove","path":"/a"}]
      - |
        [{"op":"remove","PATH":"/a"}]
      - |
        [{"op":"add","path":"/b","value":2,"Value":3}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, value: {a: 1, b: 2}}

  - id: patch/patches/unused-members-are-not-checked
    why: A member that an operation does not use may hold anything.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"add","path":"/b","value":2,"from":5},{"value":9,"path":"/c","from":"/a","op":"copy"}]
    expect:
      - {after: 0, value: {a: 1, b: 2, c: 1}}

  - id: patch/patches/nan
    why: NaN and Infinity are not JSON, even in a member that is ignored.
    clauses: [PATCH-3]
    options: {document: {}}
    needs: [damaged]
    chunks:
      - |
        [{"op":"add","path":"/a","value":NaN}]
      - |
        [{"op":"add","path":"/a","value":[-Infinity]}]
      - |
        [{"op":"add","path":"/a","value":1,"x":Infinity}]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}

  - id: patch/patches/nearly-json
    why: A line is read strictly, and to its end.
    clauses: [PATCH-3]
    options: {document: {}}
    needs: [damaged]
    chunks:
      - |
        [{"op":"add","path":"/a","value":1},]
      - |
        [{"op":"add","path":"/a","value":1}]]
      - "[] []\n"
      - "[{\"op\":\"add\",\"path\":\"/a\",\"value\":\"\t\"}]\n"
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}
      - {after: 3, error: fails, value: {}}

  - id: patch/patches/malformed-anywhere
    why: One malformed operation fails its patch, wherever it stands.
    clauses: [PATCH-3, PATCH-2]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":1},{"op":"add","path":"/b"},{"op":"add","path":"/c","value":1}]
      - |
        [{"op":"add","path":"/a","value":1},{"op":"nope","path":"/a"}]
      - |
        [{"op":"add","path":"/a","value":1},null]
      - |
        [{"op":"add","path":"/a","value":1},{"op":"add","path":"b","value":1}]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}
      - {after: 3, error: fails, value: {}}

  - id: patch/patches/tests-in-turn
    why: Each test sees the document at its own turn, and any one can fail the patch.
    clauses: [PATCH-1, PATCH-12]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"test","path":"/a","value":1},{"op":"test","path":"/a","value":2},{"op":"test","path":"/a","value":1}]
      - |
        [{"op":"test","path":"/a","value":1},{"op":"replace","path":"/a","value":2},{"op":"test","path":"/a","value":2},{"op":"replace","path":"/a","value":3}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, value: {a: 3}}

  - id: patch/patches/twelve-operations
    why: A patch may have more than nine operations, in order.
    clauses: [PATCH-1]
    options: {document: []}
    chunks:
      - |
        [{"op":"add","path":"/-","value":0},{"op":"add","path":"/-","value":1},{"op":"add","path":"/-","value":2},{"op":"add","path":"/-","value":3},{"op":"add","path":"/-","value":4},{"op":"add","path":"/-","value":5},{"op":"add","path":"/-","value":6},{"op":"add","path":"/-","value":7},{"op":"add","path":"/-","value":8},{"op":"add","path":"/-","value":9},{"op":"add","path":"/-","value":10},{"op":"add","path":"/-","value":11}]
    expect:
      - {after: 0, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}

  - id: patch/patches/same-twice
    why: Equal operations, and equal patches, all apply.
    clauses: [PATCH-1, PATCH-16]
    options: {document: []}
    chunks:
      - |
        [{"op":"add","path":"/-","value":1},{"op":"add","path":"/-","value":1}]
      - |
        [{"op":"add","path":"/-","value":1},{"op":"add","path":"/-","value":1}]
    expect:
      - {after: 0, value: [1, 1]}
      - {after: 1, value: [1, 1, 1, 1]}

  - id: patch/patches/member-changes-are-undone
    why: A failure brings back a member that was overwritten, replaced or removed, even a null one.
    clauses: [PATCH-2]
    options: {document: {a: null, b: {c: 1}}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":1},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"add","path":"/b/c","value":2},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"replace","path":"/b/c","value":2},{"op":"replace","path":"/b/c","value":3},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"remove","path":"/a"},{"op":"remove","path":"/b/c"},{"op":"test","path":"/none","value":1}]
    expect:
      - {after: 0, error: fails, value: {a: null, b: {c: 1}}}
      - {after: 1, error: fails, value: {a: null, b: {c: 1}}}
      - {after: 2, error: fails, value: {a: null, b: {c: 1}}}
      - {after: 3, error: fails, value: {a: null, b: {c: 1}}}

  - id: patch/patches/element-changes-are-undone
    why: A failure puts each element back in its place.
    clauses: [PATCH-2]
    options: {document: {l: [1, 2, 3]}}
    chunks:
      - |
        [{"op":"remove","path":"/l/0"},{"op":"remove","path":"/l/0"},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"add","path":"/l/1","value":9},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"move","from":"/l/0","path":"/l/-"},{"op":"test","path":"/none","value":1}]
    expect:
      - {after: 0, error: fails, value: {l: [1, 2, 3]}}
      - {after: 1, error: fails, value: {l: [1, 2, 3]}}
      - {after: 2, error: fails, value: {l: [1, 2, 3]}}

  - id: patch/patches/moves-and-copies-are-undone
    why: A failure brings back what a move or a copy overwrote.
    clauses: [PATCH-2]
    options: {document: {a: 1, b: 2}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":"/b"},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"copy","from":"/a","path":"/b"},{"op":"test","path":"/none","value":1}]
    expect:
      - {after: 0, error: fails, value: {a: 1, b: 2}}
      - {after: 1, error: fails, value: {a: 1, b: 2}}

  - id: patch/patches/new-root-is-undone
    why: A failure brings back a document that was replaced whole.
    clauses: [PATCH-2]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"replace","path":"","value":{"b":2}},{"op":"test","path":"/none","value":1}]
      - "[]\n"
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, value: {a: 1}}

  - id: patch/patches/undone-to-the-last-patch
    why: A failure keeps what earlier patches did.
    clauses: [PATCH-2]
    options: {document: []}
    chunks:
      - |
        [{"op":"add","path":"/-","value":1}]
      - |
        [{"op":"add","path":"/-","value":2},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"add","path":"/-","value":3},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"add","path":"/-","value":4}]
    expect:
      - {after: 0, value: [1]}
      - {after: 1, error: fails, value: [1]}
      - {after: 2, error: fails, value: [1]}
      - {after: 3, value: [1, 4]}

  - id: patch/patches/document-is-false
    why: A document of false is not an absent one.
    clauses: [PATCH-1]
    options: {document: false}
    chunks:
      - "[]\n"
      - |
        [{"op":"test","path":"","value":false}]
    expect:
      - {after: 0, value: false}
      - {after: 1, value: false}

  - id: patch/patches/document-is-zero
    why: A document of 0 is not an absent one, even after a failure.
    clauses: [PATCH-1, PATCH-17]
    options: {document: 0}
    chunks:
      - |
        [{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"test","path":"","value":0}]
    expect:
      - {after: 0, error: fails, value: 0}
      - {after: 1, value: 0}

  - id: patch/patches/document-is-empty-text
    why: A document that is a string is not parsed, nor taken for an absent one.
    clauses: [PATCH-1]
    options: {document: ""}
    chunks:
      - "[]\n"
      - |
        [{"op":"replace","path":"","value":"[1]"}]
      - |
        [{"op":"remove","path":"/0"}]
    expect:
      - {after: 0, value: ""}
      - {after: 1, value: "[1]"}
      - {after: 2, error: fails, value: "[1]"}

  - id: patch/patches/target-is-no-string
    why: The path of a move or a copy is checked before it is compared with from.
    clauses: [PATCH-3]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"move","from":"/a","path":null}]
      - |
        [{"op":"move","from":"/a","path":0}]
      - |
        [{"op":"copy","from":"/a","path":["/b"]}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, error: fails, value: {a: 1}}

  - id: patch/patches/undone-at-any-depth
    why: A failure undoes a change, and a copy is its own, however deep.
    clauses: [PATCH-2, PATCH-11]
    options: {document: [[[[[[[[[[[1]]]]]]]]]]]}
    chunks:
      - |
        [{"op":"replace","path":"/0/0/0/0/0/0/0/0/0/0/0","value":2},{"op":"test","path":"/none","value":1}]
      - |
        [{"op":"copy","from":"/0","path":"/1"},{"op":"replace","path":"/0/0/0/0/0/0/0/0/0/0/0","value":2}]
    expect:
      - {after: 0, error: fails, value: [[[[[[[[[[[1]]]]]]]]]]]}
      - {after: 1, value: [[[[[[[[[[[2]]]]]]]]]], [[[[[[[[[[1]]]]]]]]]]]}

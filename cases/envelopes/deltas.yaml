# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The option `delta`. Operations are never compared: `data` is what applying them must give.
suite: envelopes
cases:
  - id: deltas/patch-in-every-mode
    why: Every PARTIAL and COMPLETED carries a delta, in every mode.
    clauses: [DELTA-1, DELTA-2]
    options: {delta: patch}
    chunks: ['[{"a":1,"b":"x', 'z"},{"a":2}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, b: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: end, index: 1, status: COMPLETED, data: {a: 2}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1, b: xz}, {a: 2}]}

  - id: deltas/only-in-every-mode
    why: With only, a PARTIAL has no data and a COMPLETED keeps it.
    clauses: [DELTA-3, DELTA-1]
    options: {delta: only}
    chunks: ['[{"a":1,"b":"x', 'z"},{"a":2}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, b: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1, b: xz}}
        - {after: end, index: 1, status: COMPLETED, data: {a: 2}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1, b: xz}, {a: 2}]}

  - id: deltas/none
    why: The word none turns deltas off, although it is a true value in most languages.
    clauses: [DELTA-1, ENV-1]
    options: {delta: none}
    chunks: ['{"a":"x', 'z"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: xz}}

  - id: deltas/growing-string
    why: Each delta adds only the new text, also when that repeats the old.
    clauses: [DELTA-4, DELTA-1]
    options: {delta: only}
    chunks: ['{"a":"ab', 'ab', 'ab', 'c"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ab}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: abab}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: ababab}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: abababc}}

  - id: deltas/string-entity
    why: A string that is the entity grows at the empty pointer.
    clauses: [DELTA-1, DELTA-2, DELTA-4]
    options: {delta: patch}
    chunks: ['["', 'a', 'b', '"]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: a}
        - {after: 2, index: 0, status: PARTIAL, data: ab}
        - {after: 3, index: 0, status: COMPLETED, data: ab}

  - id: deltas/escapes
    why: A delta holds decoded text, and waits for a whole escape.
    clauses: [DELTA-1, VIEW-2]
    options: {delta: only}
    chunks: ['{"a":"x\', 'n\u00', 'e9\"', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\n"}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: "x\né\""}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: "x\né\""}}

  - id: deltas/wide-characters
    why: The new text is found without mixing up bytes, UTF-16 units and code points.
    clauses: [DELTA-1, VIEW-2]
    options: {delta: only}
    chunks: ['{"a":"é😀', 'b\ud83d', '\ude80c', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "é😀"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "é😀b"}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: "é😀b🚀c"}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: "é😀b🚀c"}}

  - id: deltas/growing-number
    why: A number that grows is replaced, since append is not for numbers.
    clauses: [DELTA-1, VIEW-3]
    options: {delta: only}
    chunks: ['{"a":1', '2', '.5', 'e1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 12}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 12.5}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 125}}

  - id: deltas/growing-number-in-an-array
    why: Adding at the index of an element that grew would insert a second one.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"l":[1', '2,3', '4', ']}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [1]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [12, 3]}}
        - {after: 2, index: 0, status: PARTIAL, data: {l: [12, 34]}}
        - {after: 3, index: 0, status: COMPLETED, data: {l: [12, 34]}}

  - id: deltas/growing-string-in-an-array
    why: Text is appended to the last element, not to the array.
    clauses: [DELTA-1, DELTA-4]
    options: {delta: only}
    chunks: ['{"l":["a', 'b","c', 'd', '"]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [a]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [ab, c]}}
        - {after: 2, index: 0, status: PARTIAL, data: {l: [ab, cd]}}
        - {after: 3, index: 0, status: COMPLETED, data: {l: [ab, cd]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {l: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [ab]}}
        - {after: 3, index: 0, status: COMPLETED, data: {l: [ab, cd]}}

  - id: deltas/several-elements
    why: Append adds one element, so three new ones are not one list.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"l":[1,', '2,3,4,', '5]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [1]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [1, 2, 3, 4]}}
        - {after: 2, index: 0, status: COMPLETED, data: {l: [1, 2, 3, 4, 5]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [1]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [1, 2, 3, 4]}}
        - {after: 2, index: 0, status: COMPLETED, data: {l: [1, 2, 3, 4, 5]}}

  - id: deltas/element-that-is-an-array
    why: A new element that is an array is not spread into its parent.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['[[[1],', '[2,3],[', '4]]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: [[1]]}
        - {after: 1, index: 0, status: PARTIAL, data: [[1], [2, 3], []]}
        - {after: 2, index: 0, status: COMPLETED, data: [[1], [2, 3], [4]]}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: [[1]]}
        - {after: 1, index: 0, status: PARTIAL, data: [[1], [2, 3], []]}
        - {after: 2, index: 0, status: COMPLETED, data: [[1], [2, 3], [4]]}

  - id: deltas/elements-past-nine
    why: Operations on elements 9, 10 and 11 come in an order that can be applied.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['[[0,1,2,3,4,5,6,7,8,', '9,10,"a', 'b"]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: [0, 1, 2, 3, 4, 5, 6, 7, 8]}
        - {after: 1, index: 0, status: PARTIAL, data: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, a]}
        - {after: 2, index: 0, status: COMPLETED, data: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, ab]}

  - id: deltas/changes-at-several-depths
    why: One chunk may finish a deep string, climb out and open another branch.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"a":[{"b":"x', 'z","c":1},2],"d":{"e":["w', '"]}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: x}]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [{b: xz, c: 1}, 2], d: {e: [w]}}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{b: xz, c: 1}, 2], d: {e: [w]}}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{}]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [{b: xz, c: 1}, 2], d: {e: []}}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{b: xz, c: 1}, 2], d: {e: [w]}}}

  - id: deltas/added-values-stay
    why: A container inside an operation does not fill up after it is returned.
    clauses: [ENV-6, DELTA-1]
    options: {delta: patch}
    chunks: ['{"a":1,', '"l":[', '2,', '3]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, l: []}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1, l: [2]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1, l: [2, 3]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, l: []}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1, l: [2]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1, l: [2, 3]}}

  - id: deltas/falsy-members
    why: An operation keeps its value when that is null, false, 0 or empty.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"k":1,', '"a":null,"b":false,"c":0,"d":""', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {k: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {k: 1, a: null, b: false, c: 0, d: ""}}
        - {after: 2, index: 0, status: COMPLETED, data: {k: 1, a: null, b: false, c: 0, d: ""}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {k: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {k: 1, a: null, b: false, c: 0, d: ""}}
        - {after: 2, index: 0, status: COMPLETED, data: {k: 1, a: null, b: false, c: 0, d: ""}}

  - id: deltas/falsy-entities
    why: The first delta adds the root even when that is null or empty.
    clauses: [DELTA-2, DELTA-3]
    options: {delta: only}
    chunks: ['[n', 'ull,{},"",0]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: 1, index: 0, status: COMPLETED, data: null}
        - {after: 1, index: 1, status: COMPLETED, data: {}}
        - {after: 1, index: 2, status: COMPLETED, data: ""}
        - {after: 1, index: 3, status: COMPLETED, data: 0}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [null, {}, "", 0]}

  - id: deltas/slash-and-tilde-in-keys
    why: Each key in a pointer is escaped, the tilde before the slash.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"k":1,', '"a/b/":{', '"~1~":"x', 'z"}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {k: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {k: 1, "a/b/": {}}}
        - {after: 2, index: 0, status: PARTIAL, data: {k: 1, "a/b/": {"~1~": x}}}
        - {after: 3, index: 0, status: COMPLETED, data: {k: 1, "a/b/": {"~1~": xz}}}

  - id: deltas/empty-key
    why: The pointer to the empty key is a slash, not the root.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"k":1,', '"":{', '"":"x', 'z"}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {k: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {k: 1, "": {}}}
        - {after: 2, index: 0, status: PARTIAL, data: {k: 1, "": {"": x}}}
        - {after: 3, index: 0, status: COMPLETED, data: {k: 1, "": {"": xz}}}

  - id: deltas/keys-that-look-like-indexes
    why: A dash or a number is an ordinary key of an object.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"9":1,', '"-":"a', 'b","0":"c', 'd"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {"9": 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {"9": 1, "-": a}}
        - {after: 2, index: 0, status: PARTIAL, data: {"9": 1, "-": ab, "0": c}}
        - {after: 3, index: 0, status: COMPLETED, data: {"9": 1, "-": ab, "0": cd}}

  - id: deltas/keys-are-not-uri-encoded
    why: A pointer holds spaces, percent signs and accents as they are.
    clauses: [DELTA-1]
    options: {delta: only}
    chunks: ['{"k":1,', '"é %41.b":"x', 'z"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {k: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {k: 1, "é %41.b": x}}
        - {after: 2, index: 0, status: COMPLETED, data: {k: 1, "é %41.b": xz}}

  - id: deltas/inherited-names
    why: A key that every JavaScript object inherits is still new, and is added.
    clauses: [DELTA-1, JSON-4]
    options: {delta: only}
    chunks: ['{"k":1,', '"constructor":2,"__proto__":"x', 'z"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {k: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {k: 1, constructor: 2, __proto__: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {k: 1, constructor: 2, __proto__: xz}}

  - id: deltas/duplicate-string
    why: The string of a duplicate key replaces the old one, even when it is longer.
    clauses: [DELTA-1, JSON-5]
    options: {delta: only}
    chunks: ['{"a":"ab",', '"a":"xyz', 'w"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ab}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: xyz}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: xyzw}}

  - id: deltas/duplicate-containers
    why: The containers of duplicate keys lose their old contents.
    clauses: [DELTA-1, JSON-5]
    options: {delta: only}
    chunks: ['{"o":{"a":1},"l":[1,2,3],', '"o":{"b":2},"l":[4,', '5]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {o: {a: 1}, l: [1, 2, 3]}}
        - {after: 1, index: 0, status: PARTIAL, data: {o: {b: 2}, l: [4]}}
        - {after: 2, index: 0, status: COMPLETED, data: {o: {b: 2}, l: [4, 5]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {o: {a: 1}, l: [1, 2, 3]}}
        - {after: 1, index: 0, status: PARTIAL, data: {o: {b: 2}, l: [4]}}
        - {after: 2, index: 0, status: COMPLETED, data: {o: {b: 2}, l: [4, 5]}}

  - id: deltas/duplicate-within-a-chunk
    why: A string may grow and then be replaced within one delta.
    clauses: [DELTA-1, JSON-5]
    options: {delta: only}
    chunks: ['{"a":"x', 'z","a":["w', '"]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [w]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [w]}}

  - id: deltas/duplicate-one-to-true
    why: A diff that takes 1 for true would miss this change.
    clauses: [DELTA-1, ENV-4]
    options: {delta: only}
    chunks: ['{"a":1,', '"a":true', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: true}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: true}}

  - id: deltas/nothing-new-at-completion
    why: A COMPLETED whose data is unchanged still has a delta, which repeats nothing.
    clauses: [DELTA-1, MODE-1]
    options: {delta: only}
    chunks: ['{"l":["x"]', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [x]}}
        - {after: 1, index: 0, status: COMPLETED, data: {l: [x]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [x]}}
        - {after: 1, index: 0, status: COMPLETED, data: {l: [x]}}

  - id: deltas/only-on-change
    why: With only, a chunk that changes no value sends no envelope.
    clauses: [DELTA-3, MODE-3]
    options: {delta: only}
    chunks: ['{"a":1', '.0', ',"b', '":2,', '"b":2,', '"c":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: 1, b: 2}}
        - {after: 5, index: 0, status: COMPLETED, data: {a: 1, b: 2, c: 3}}

  - id: deltas/each-entity-starts-afresh
    why: An entity's first delta adds its root, even when it equals the entity before.
    clauses: [DELTA-2, DELTA-1]
    options: {delta: patch}
    chunks: ['[{"a":1},{"a":1},{"a":1,', '"b":2}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 2, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: 1, b: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 2, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: 1, b: 2}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: 1, b: 2}}

  - id: deltas/after-a-skipped-view
    why: An empty view that was never sent is not the base of the first delta.
    clauses: [DELTA-2, VIEW-8]
    options: {delta: only}
    chunks: ['{', '"a":"x"', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}

  - id: deltas/after-an-emitted-view
    why: An empty view that is sent adds the root, and the next delta builds on it.
    clauses: [DELTA-2, VIEW-8]
    options: {delta: only, choices: {empty: emit}}
    chunks: ['[[', '1,', '2]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: []}
        - {after: 1, index: 0, status: PARTIAL, data: [1]}
        - {after: 2, index: 0, status: COMPLETED, data: [1, 2]}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: []}
        - {after: 1, index: 0, status: PARTIAL, data: [1]}
        - {after: 2, index: 0, status: COMPLETED, data: [1, 2]}

  - id: deltas/empty-batch
    why: A batch of no entities has a delta that adds the empty array.
    clauses: [DELTA-2, MODE-6]
    options: {delta: patch}
    chunks: ['[]']
    expect:
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: []}

  - id: deltas/pointers-begin-at-the-entity
    why: Neither the path nor the entity's index is part of a pointer.
    clauses: [DELTA-1, ENT-2]
    options: {delta: only, path: /l}
    chunks: ['{"l":[1,{"a":"x', 'z"}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: xz}}

  - id: deltas/zero-values-are-replaced
    why: A zero value is data like any other, and the real value replaces it.
    clauses: [DELTA-1, VIEW-5]
    options: {delta: only, schema: {properties: {a: {type: string}, l: {type: array}}}}
    chunks: ['{"a":', '5,"l":', '[1', ']}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 5, l: []}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 5, l: [1]}}
        - {after: 3, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: deltas/pending-null-is-replaced
    why: Text cannot be appended to the null of a pending key.
    clauses: [DELTA-1, VIEW-5]
    options: {delta: only, choices: {pending: "null"}}
    chunks: ['{"a":', '"x', 'z"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: xz}}

  - id: deltas/zero-literal-is-replaced
    why: The false of an unfinished true is replaced in its array.
    clauses: [DELTA-1, VIEW-4]
    options: {delta: only, choices: {literals: zero}}
    chunks: ['[[t', 'rue', ']]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: [false]}
        - {after: 1, index: 0, status: PARTIAL, data: [true]}
        - {after: 2, index: 0, status: COMPLETED, data: [true]}

  - id: deltas/held-container-comes-whole
    why: No operation points into a container that is still held.
    clauses: [DELTA-1, VIEW-6]
    options: {delta: only, choices: {containers: hold}}
    chunks: ['{"a":1,"l":[2,', '3],', '"b":4}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, l: [2, 3]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, l: [2, 3], b: 4}}

  - id: deltas/invalid-json-has-none
    why: With only, an error has no delta and keeps its null data.
    clauses: [DELTA-1, DELTA-3, ERR-1]
    options: {delta: only}
    chunks: ['{"a":"x', 'z"?']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: deltas/after-invalid-schema
    why: A schema error has no delta, and its changes do not leak into the next entity.
    clauses: [DELTA-1, DELTA-2, ERR-6]
    options: {delta: patch, schema: {required: [b]}}
    chunks: ['[{"a":"x', 'z"},{"b":"w', '"}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: PARTIAL, data: {b: w}}
        - {after: 2, index: 1, status: COMPLETED, data: {b: w}}

  - id: deltas/duplicate-drops-an-escaped-key
    why: The pointer of a member that goes is escaped too.
    clauses: [DELTA-1, JSON-5]
    options: {delta: patch}
    chunks: ['{"a":{"x/y~":1},', '"a":{}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {x/y~: 1}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: {}}}

  - id: deltas/duplicate-drops-an-inherited-name
    why: A member goes even if every object inherits its name.
    clauses: [DELTA-1, JSON-5]
    options: {delta: patch}
    chunks: ['{"a":{"constructor":1},', '"a":{}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {constructor: 1}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: {}}}

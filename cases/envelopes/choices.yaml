# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Every value of every choice, and how the choices bear on each other.
suite: envelopes
cases:
  - id: choices/numbers-prefix
    why: With prefix, a number grows as its digits arrive.
    clauses: [CHOICE-2, VIEW-3, CHOICE-1]
    options: {choices: {numbers: prefix}}
    chunks: ['{"a":1', '2.', '5', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 12}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 12.5}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 12.5}}
      PROGRESSIVE:
        - {after: 3, index: 0, status: COMPLETED, data: {a: 12.5}}

  - id: choices/numbers-hold
    why: With hold, a number is shown only once a delimiter finishes it.
    clauses: [CHOICE-2, VIEW-3, CHOICE-1]
    options: {choices: {numbers: hold}}
    chunks: ['{"a":1', '2', ' ', '}']
    expect:
      REALTIME:
        - {after: 2, index: 0, status: PARTIAL, data: {a: 12}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 12}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: PARTIAL, data: {a: 12}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 12}}

  - id: choices/numbers-hold-everywhere
    why: A held number is held as an entity, as an element and as a nested member.
    clauses: [CHOICE-1, VIEW-3]
    options: {choices: {numbers: hold}}
    chunks: ['[1', ',[2,3', '],{"a":{"b":4', '}}]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: PARTIAL, data: [2]}
        - {after: 2, index: 1, status: COMPLETED, data: [2, 3]}
        - {after: 2, index: 2, status: PARTIAL, data: {a: {}}}
        - {after: 3, index: 2, status: COMPLETED, data: {a: {b: 4}}}

  - id: choices/numbers-hold-at-the-root
    why: A held number that is the whole document appears only at the end.
    clauses: [CHOICE-2, VIEW-3, ENT-4, VAL-3]
    options: {choices: {numbers: hold}}
    chunks: ['1', '2']
    expect:
      REALTIME:
        - {after: end, index: 0, status: COMPLETED, data: 12}

  - id: choices/numbers-hold-nothing-else
    why: Holding numbers does not hold strings or literals.
    clauses: [CHOICE-2, VIEW-2, VIEW-4]
    options: {choices: {numbers: hold, literals: first-letter}}
    chunks: ['{"a":"1', '","b":t', 'rue}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "1"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "1", b: true}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "1", b: true}}

  - id: choices/numbers-hold-over-a-duplicate
    why: The earlier value of a key stays while its new number is held.
    clauses: [JSON-5, VIEW-3, CHOICE-2]
    options: {choices: {numbers: hold}}
    chunks: ['{"a":1,', '"a":2', '3,', '"b":4}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 23}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 23, b: 4}}

  - id: choices/literals-first-letter
    why: With first-letter, each literal is shown from its first letter.
    clauses: [CHOICE-2, VIEW-4]
    options: {choices: {literals: first-letter}}
    chunks: ['{"l":[t', 'rue,f', 'alse,n', 'ull]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [true]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [true, false]}}
        - {after: 2, index: 0, status: PARTIAL, data: {l: [true, false, null]}}
        - {after: 3, index: 0, status: COMPLETED, data: {l: [true, false, null]}}

  - id: choices/literals-zero-true
    why: With zero, true shows false until its last letter.
    clauses: [CHOICE-2, VIEW-4]
    options: {choices: {literals: zero}}
    chunks: ['{"a":t', 'ru', 'e', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}

  - id: choices/literals-zero-others
    why: With zero, an unfinished null is still null and an unfinished false is false.
    clauses: [CHOICE-2, VIEW-4]
    options: {choices: {literals: zero}}
    chunks: ['[n', 'ull,f', 'alse,t', 'rue]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: 1, index: 0, status: COMPLETED, data: null}
        - {after: 1, index: 1, status: PARTIAL, data: false}
        - {after: 2, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: PARTIAL, data: false}
        - {after: 3, index: 2, status: COMPLETED, data: true}

  - id: choices/literals-hold
    why: With hold, each literal is shown at its last letter.
    clauses: [CHOICE-2, VIEW-4, CHOICE-1]
    options: {choices: {literals: hold}}
    chunks: ['{"l":[tru', 'e', ',fals', 'e', ',nul', 'l', ']}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [true]}}
        - {after: 3, index: 0, status: PARTIAL, data: {l: [true, false]}}
        - {after: 5, index: 0, status: PARTIAL, data: {l: [true, false, null]}}
        - {after: 6, index: 0, status: COMPLETED, data: {l: [true, false, null]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {l: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [true]}}
        - {after: 3, index: 0, status: PARTIAL, data: {l: [true, false]}}
        - {after: 5, index: 0, status: PARTIAL, data: {l: [true, false, null]}}
        - {after: 6, index: 0, status: COMPLETED, data: {l: [true, false, null]}}

  - id: choices/literals-hold-an-entity
    why: A held literal that is the entity has no view.
    clauses: [CHOICE-2, VIEW-4]
    options: {choices: {literals: hold}}
    chunks: ['[n', 'ull,t', 'rue]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: null}
        - {after: 2, index: 1, status: COMPLETED, data: true}

  - id: choices/literals-hold-nothing-else
    why: Holding literals does not hold numbers.
    clauses: [CHOICE-2, VIEW-3]
    options: {choices: {literals: hold, numbers: prefix}}
    chunks: ['{"a":1', ',"b":f', 'alse}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: false}}

  - id: choices/pending-zero
    why: With zero, a pending key is shown only if the schema gives it a type.
    clauses: [CHOICE-2, VIEW-5]
    options: {choices: {pending: zero}, schema: {properties: {a: {type: string}}}}
    chunks: ['{"a":', '"x","b":', '1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x, b: 1}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x, b: 1}}

  - id: choices/pending-zero-without-a-schema
    why: With zero and no schema, a pending key is left out.
    clauses: [VIEW-5, CHOICE-2]
    options: {choices: {pending: zero}}
    chunks: ['{"a":1,"b"', ':', '2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: 2}}

  - id: choices/pending-omit
    why: With omit, a pending key is left out although its type is known.
    clauses: [CHOICE-2, VIEW-5]
    options: {choices: {pending: omit}, schema: {properties: {a: {type: string}}}}
    chunks: ['{"a":', '"', 'x"}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}

  - id: choices/pending-null
    why: With null, a pending key is null from its closing quote, in REALTIME alone.
    clauses: [CHOICE-3, CHOICE-2, VIEW-5]
    options: {choices: {pending: "null"}}
    chunks: ['{"a', '"', ':', '"x"', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: x}}
      PROGRESSIVE:
        - {after: 3, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: x}}

  - id: choices/pending-null-with-a-schema
    why: With null, the schema's type makes no difference.
    clauses: [VIEW-5, CHOICE-2]
    options: {choices: {pending: "null"}, schema: {properties: {a: {type: array}}}}
    chunks: ['{"a":', '[]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: []}}

  - id: choices/pending-null-then-null
    why: A real null in the place of the pending one is no change.
    clauses: [VIEW-5, MODE-3]
    options: {choices: {pending: "null"}}
    chunks: ['{"a":', 'nu', 'll', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: null}}

  - id: choices/pending-null-only-for-keys
    why: A nested key gets the null, and an element that has not begun gets none.
    clauses: [VIEW-5, VIEW-9]
    options: {choices: {pending: "null"}}
    chunks: ['{"l":[1,', '{"b":', '2}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [1]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [1, {b: null}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {l: [1, {b: 2}]}}

  - id: choices/pending-null-over-a-duplicate
    why: The null never replaces a value that was shown.
    clauses: [JSON-5, VIEW-5]
    options: {choices: {pending: "null"}}
    chunks: ['{"a":0,', '"a":', '2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 2}}

  - id: choices/pending-blank
    why: With blank, a pending key is the empty string from its closing quote, in REALTIME alone.
    clauses: [CHOICE-3, VIEW-5]
    options: {choices: {pending: blank}}
    chunks: ['{"n', '"', ':', '7', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {n: ""}}
        - {after: 3, index: 0, status: PARTIAL, data: {n: 7}}
        - {after: 4, index: 0, status: COMPLETED, data: {n: 7}}
      PROGRESSIVE:
        - {after: 4, index: 0, status: COMPLETED, data: {n: 7}}

  - id: choices/pending-blank-with-a-schema
    why: With blank, the schema's type makes no difference.
    clauses: [VIEW-5]
    options: {choices: {pending: blank}, schema: {properties: {ok: {type: boolean}}}}
    chunks: ['{"ok":', 'false}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {ok: ""}}
        - {after: 1, index: 0, status: COMPLETED, data: {ok: false}}

  - id: choices/pending-blank-then-a-string
    why: The opening quote of a string in the place of the blank is no change.
    clauses: [VIEW-5, MODE-3]
    options: {choices: {pending: blank}}
    chunks: ['{"s":', '"', 'x', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {s: ""}}
        - {after: 2, index: 0, status: PARTIAL, data: {s: x}}
        - {after: 3, index: 0, status: COMPLETED, data: {s: x}}

  - id: choices/pending-blank-over-a-duplicate
    why: The blank never replaces a value that was shown.
    clauses: [JSON-5, VIEW-5]
    options: {choices: {pending: blank}}
    chunks: ['{"a":"x",', '"a":', '2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 2}}

  - id: choices/held-number-is-pending-zero
    why: A key whose number is held keeps its zero value.
    clauses: [VIEW-5, VIEW-3, CHOICE-1]
    options: {choices: {numbers: hold, pending: zero}, schema: {properties: {a: {type: number}}}}
    chunks: ['{"a":', '4', '2,', '"b":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 42}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 42, b: 1}}

  - id: choices/held-literal-is-pending-zero
    why: A key whose literal is held keeps its zero value.
    clauses: [VIEW-5, VIEW-4, CHOICE-1]
    options: {choices: {literals: hold, pending: zero}, schema: {properties: {a: {type: boolean}}}}
    chunks: ['{"a":tr', 'ue', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: true}}

  - id: choices/held-values-are-pending-null
    why: A key whose number or literal is held keeps its null.
    clauses: [VIEW-5, CHOICE-1]
    options: {choices: {numbers: hold, literals: hold, pending: "null"}}
    chunks: ['{"a":4', '2,"b":f', 'alse}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 42, b: null}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 42, b: false}}

  - id: choices/lone-minus-is-pending
    why: A key whose number is so far a minus sign keeps its zero value.
    clauses: [VIEW-5, VIEW-3]
    options: {choices: {numbers: prefix, pending: zero}, schema: {properties: {a: {type: integer}}}}
    chunks: ['{"a":', '-', '3', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: -3}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: -3}}

  - id: choices/zero-literal-after-zero-value
    why: The false of an unfinished true equals the false of the pending key.
    clauses: [MODE-3, VIEW-4, VIEW-5]
    options: {choices: {literals: zero, pending: zero}, schema: {properties: {a: {type: boolean}}}}
    chunks: ['{"a":', 't', 'rue', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}

  - id: choices/containers-open
    why: With open, PROGRESSIVE shows a nested container from its bracket.
    clauses: [CHOICE-2, VIEW-6]
    options: {choices: {containers: open}}
    chunks: ['{"a":[', '1,{', '"b":2}', ']}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [1, {}]}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: [1, {b: 2}]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: [1, {b: 2}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [1, {}]}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: [1, {b: 2}]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: [1, {b: 2}]}}

  - id: choices/containers-hold
    why: With hold, PROGRESSIVE shows a nested container only when it closes, and REALTIME is as before.
    clauses: [CHOICE-2, VIEW-6]
    options: {choices: {containers: hold}}
    chunks: ['{"a":1,"l":[', '2,', '3]', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, l: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, l: [2]}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1, l: [2, 3]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1, l: [2, 3]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1, l: [2, 3]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1, l: [2, 3]}}

  - id: choices/containers-hold-the-outermost
    why: A finished container stays hidden while one around it is held.
    clauses: [VIEW-6, CHOICE-1]
    options: {choices: {containers: hold}}
    chunks: ['{"o":{"l":[1]', ',"b":2', '}', '}']
    expect:
      PROGRESSIVE:
        - {after: 2, index: 0, status: PARTIAL, data: {o: {l: [1], b: 2}}}
        - {after: 3, index: 0, status: COMPLETED, data: {o: {l: [1], b: 2}}}

  - id: choices/containers-hold-not-the-entity
    why: An entity that is itself an array or object is not held.
    clauses: [VIEW-6, ENT-1]
    options: {choices: {containers: hold}}
    chunks: ['[[1,[2', '],', '3],{"a":4,', '"b":5}]']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: [1]}
        - {after: 1, index: 0, status: PARTIAL, data: [1, [2]]}
        - {after: 2, index: 0, status: COMPLETED, data: [1, [2], 3]}
        - {after: 2, index: 1, status: PARTIAL, data: {a: 4}}
        - {after: 3, index: 1, status: COMPLETED, data: {a: 4, b: 5}}

  - id: choices/containers-hold-under-a-path
    why: The containers around the entity are not inside it, and hold nothing back.
    clauses: [VIEW-6, ENT-2]
    options: {choices: {containers: hold}, path: /r/l}
    chunks: ['{"r":{"l":[{"a":1,"o":{', '}}]}}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, o: {}}}

  - id: choices/containers-hold-over-a-duplicate
    why: The earlier value of a key stays while its new container is held.
    clauses: [JSON-5, VIEW-6]
    options: {choices: {containers: hold}}
    chunks: ['{"a":[1],', '"a":[2,', '3]', '}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: [2, 3]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: [2, 3]}}

  - id: choices/empty-skip
    why: With skip, no PARTIAL is sent for an empty object, array or string.
    clauses: [CHOICE-2, VIEW-8]
    options: {choices: {empty: skip}}
    chunks: ['[{', '"a":1},[', '2],"', 'x"]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: [2]}
        - {after: 3, index: 2, status: COMPLETED, data: x}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: [2]}
        - {after: 3, index: 2, status: COMPLETED, data: x}

  - id: choices/empty-emit
    why: With emit, an empty view is sent, but PROGRESSIVE has no view of an open string.
    clauses: [CHOICE-2, VIEW-8]
    options: {choices: {empty: emit}}
    chunks: ['[{', '"a":1},[', '2],"', 'x"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: PARTIAL, data: []}
        - {after: 2, index: 1, status: COMPLETED, data: [2]}
        - {after: 2, index: 2, status: PARTIAL, data: ""}
        - {after: 3, index: 2, status: COMPLETED, data: x}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: PARTIAL, data: []}
        - {after: 2, index: 1, status: COMPLETED, data: [2]}
        - {after: 3, index: 2, status: COMPLETED, data: x}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: [2]}
        - {after: 3, index: 2, status: COMPLETED, data: x}

  - id: choices/empty-emit-once
    why: An empty view is sent once for each entity.
    clauses: [MODE-3, VIEW-8]
    options: {choices: {empty: emit}}
    chunks: ['[{', ' ', '},{', '"a', '":1}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {}}
        - {after: 2, index: 0, status: COMPLETED, data: {}}
        - {after: 2, index: 1, status: PARTIAL, data: {}}
        - {after: 4, index: 1, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {}}
        - {after: 2, index: 0, status: COMPLETED, data: {}}
        - {after: 2, index: 1, status: PARTIAL, data: {}}
        - {after: 4, index: 1, status: COMPLETED, data: {a: 1}}

  - id: choices/empty-emit-needs-an-entity
    why: The array of entities is no empty view, and nor is the gap after a comma.
    clauses: [VIEW-8, MODE-2, ENT-1]
    options: {choices: {empty: emit}}
    chunks: [' ', '[', '"a",', '"b"]']
    expect:
      REALTIME:
        - {after: 2, index: 0, status: COMPLETED, data: a}
        - {after: 3, index: 1, status: COMPLETED, data: b}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: a}
        - {after: 3, index: 1, status: COMPLETED, data: b}

  - id: choices/empty-emit-with-held-values
    why: A held entity has no view, and an array with a held element has an empty one.
    clauses: [VIEW-8, CHOICE-1]
    options: {choices: {empty: emit, numbers: hold, literals: hold}}
    chunks: ['[1', ',t', 'rue,[2', ']]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 1}
        - {after: 2, index: 1, status: COMPLETED, data: true}
        - {after: 2, index: 2, status: PARTIAL, data: []}
        - {after: 3, index: 2, status: COMPLETED, data: [2]}

  - id: choices/empty-emit-with-a-held-container
    why: An object whose only member is held has an empty view.
    clauses: [VIEW-8, VIEW-6]
    options: {choices: {empty: emit, containers: hold}}
    chunks: ['{"a":[1,', '2]', '}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [1, 2]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [1, 2]}}

  - id: choices/none-of-the-defaults
    why: All five choices may differ from the defaults at once, and none changes what is COMPLETED.
    clauses: [CHOICE-1, CHOICE-2]
    options: {choices: {numbers: hold, literals: zero, pending: "null", containers: hold, empty: emit}}
    chunks: ['{', '"a":1', ',"l":[t', 'rue]', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1, l: [false]}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: 1, l: [true]}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: 1, l: [true]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: 1, l: [true]}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: 1, l: [true]}}
      ONE-BY-ONE:
        - {after: 4, index: 0, status: COMPLETED, data: {a: 1, l: [true]}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1, l: [true]}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1, l: [true]}]}

# yaml-language-server: $schema=../../spec/schemas/case-file.json
# What each of the five modes sends, and when.
suite: envelopes
cases:
  - id: modes/one-object-one-chunk
    why: A document that arrives whole gets a COMPLETED and no PARTIAL.
    clauses: [MODE-1, MODE-4, MODE-5, MODE-6, ENV-1, PROTO-1, PROTO-2]
    chunks: ['{"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}]}

  - id: modes/several-entities-in-a-chunk
    why: Every entity that a chunk finishes is sent, not only the first or the last.
    clauses: [MODE-1, MODE-4, ENV-2]
    chunks: ['[{"a":1},{"a":2},{"a":3}', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 0, index: 2, status: COMPLETED, data: {a: 3}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 0, index: 2, status: COMPLETED, data: {a: 3}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 0, index: 2, status: COMPLETED, data: {a: 3}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: end, index: 2, status: COMPLETED, data: {a: 3}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}, {a: 2}, {a: 3}]}

  - id: modes/completed-then-partial
    why: A chunk that ends one entity and begins the next sends the COMPLETED first.
    clauses: [MODE-2, MODE-1]
    chunks: ['[{"a":1,', '"b":2},{"a":3,', '"b":4}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: 3}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 3, b: 4}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: 3}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 3, b: 4}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 3, b: 4}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: end, index: 1, status: COMPLETED, data: {a: 3, b: 4}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1, b: 2}, {a: 3, b: 4}]}

  - id: modes/chunk-spans-three-entities
    why: One chunk may end an entity, hold a second whole and begin a third.
    clauses: [MODE-1, MODE-2]
    chunks: ['["a', 'b","cd","e', 'f"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a}
        - {after: 1, index: 0, status: COMPLETED, data: ab}
        - {after: 1, index: 1, status: COMPLETED, data: cd}
        - {after: 1, index: 2, status: PARTIAL, data: e}
        - {after: 2, index: 2, status: COMPLETED, data: ef}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: ab}
        - {after: 1, index: 1, status: COMPLETED, data: cd}
        - {after: 2, index: 2, status: COMPLETED, data: ef}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: ab}
        - {after: 1, index: 1, status: COMPLETED, data: cd}
        - {after: 2, index: 2, status: COMPLETED, data: ef}

  - id: modes/one-partial-a-chunk
    why: A chunk with several members sends one PARTIAL, for its last state.
    clauses: [MODE-2]
    chunks: ['{"a":1,"b":"x","c":[true,null],', '"d":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, b: x, c: [true, null]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: x, c: [true, null], d: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, b: x, c: [true, null]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: x, c: [true, null], d: 2}}

  - id: modes/completed-with-unchanged-data
    why: The closing brace changes only the status, and that is sent.
    clauses: [MODE-1, ENV-3]
    chunks: ['{"a":"x"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: x}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: x}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: x}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: x}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: x}]}

  - id: modes/completed-before-the-comma
    why: An element is sent at its own closing brace, without waiting for the comma or bracket.
    clauses: [MODE-4, MODE-1, ENT-3]
    chunks: ['[{"a":1}', ',', '{"a":2}', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 2}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 2}}

  - id: modes/nothing-after-completed
    why: Whitespace after the document sends nothing again, and is not yet the end.
    clauses: [ENV-3, MODE-5]
    chunks: ['{"a":1}', ' ', "\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}]}

  - id: modes/closing-bracket-is-not-the-end
    why: ALL-TOGETHER and BATCH wait for the end of the input, not the end of the array.
    clauses: [MODE-5, MODE-6]
    chunks: ['["a","b"]', "\n"]
    expect:
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: a}
        - {after: end, index: 1, status: COMPLETED, data: b}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [a, b]}

  - id: modes/inner-close-is-not-completion
    why: A brace that closes a nested object does not finish the entity.
    clauses: [ENV-3, MODE-4]
    chunks: ['[{"a":{"b":1}', ',"c":[{}]', '}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: 1}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {b: 1}, c: [{}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: {b: 1}, c: [{}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: 1}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {b: 1}, c: [{}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: {b: 1}, c: [{}]}}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: {b: 1}, c: [{}]}}

  - id: modes/no-entities
    why: An empty array has no entities, and only BATCH says so.
    clauses: [MODE-6, ENT-1]
    chunks: ['[', ' ]']
    expect:
      REALTIME: []
      PROGRESSIVE: []
      ONE-BY-ONE: []
      ALL-TOGETHER: []
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: []}

  - id: modes/batch-of-one-element
    why: An array of one element is neither unwrapped nor wrapped again.
    clauses: [MODE-6]
    chunks: ['[{"a":1}]']
    expect:
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}]}

  - id: modes/batch-of-one-array
    why: A lone entity that is an array stays inside the batch's array.
    clauses: [MODE-6, ENT-1]
    chunks: ['[[1,2]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: [1, 2]}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [[1, 2]]}

  - id: modes/batch-keeps-falsy-entities
    why: Entities that a host language calls false keep their places until the end.
    clauses: [MODE-6, MODE-5]
    chunks: ['[null,0,', 'false,"",{},[]]']
    expect:
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: null}
        - {after: end, index: 1, status: COMPLETED, data: 0}
        - {after: end, index: 2, status: COMPLETED, data: false}
        - {after: end, index: 3, status: COMPLETED, data: ""}
        - {after: end, index: 4, status: COMPLETED, data: {}}
        - {after: end, index: 5, status: COMPLETED, data: []}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [null, 0, false, "", {}, []]}

  - id: modes/order-of-arrival
    why: Held entities come out in the order of the text, neither sorted nor merged.
    clauses: [MODE-5, MODE-6]
    chunks: ['["b","c",', '"a","b"]']
    expect:
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: b}
        - {after: end, index: 1, status: COMPLETED, data: c}
        - {after: end, index: 2, status: COMPLETED, data: a}
        - {after: end, index: 3, status: COMPLETED, data: b}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [b, c, a, b]}

  - id: modes/empty-chunks
    why: An empty chunk is not the end of the input and sends nothing.
    clauses: [IN-1, PROTO-2]
    chunks: ['', '[{"a":"x', '', '"}', '', ',7', '', '8]', '']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 5, index: 1, status: PARTIAL, data: 7}
        - {after: 7, index: 1, status: COMPLETED, data: 78}
      PROGRESSIVE:
        - {after: 3, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 7, index: 1, status: COMPLETED, data: 78}
      ONE-BY-ONE:
        - {after: 3, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 7, index: 1, status: COMPLETED, data: 78}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: x}}
        - {after: end, index: 1, status: COMPLETED, data: 78}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: x}, 78]}

  - id: modes/a-character-a-chunk
    why: With one character in each chunk, each envelope comes with the character that causes it.
    clauses: [IN-1, MODE-2, PROTO-5]
    chunks: ['[', '{', '"', 'a', '"', ':', '"', 'x', '"', '}', ',', '1', ']']
    expect:
      REALTIME:
        - {after: 6, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 7, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 9, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 11, index: 1, status: PARTIAL, data: 1}
        - {after: 12, index: 1, status: COMPLETED, data: 1}
      PROGRESSIVE:
        - {after: 8, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 9, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 12, index: 1, status: COMPLETED, data: 1}
      ONE-BY-ONE:
        - {after: 9, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 12, index: 1, status: COMPLETED, data: 1}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: x}}
        - {after: end, index: 1, status: COMPLETED, data: 1}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: x}, 1]}

  - id: modes/progressive-inside-an-array
    why: PROGRESSIVE shows the finished elements of an open array and holds the last.
    clauses: [VIEW-7, VIEW-6]
    chunks: ['{"t":["a","b', 'c",1', '2,tr', 'ue,nu', 'll]}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {t: [a]}}
        - {after: 1, index: 0, status: PARTIAL, data: {t: [a, bc]}}
        - {after: 2, index: 0, status: PARTIAL, data: {t: [a, bc, 12]}}
        - {after: 3, index: 0, status: PARTIAL, data: {t: [a, bc, 12, true]}}
        - {after: 4, index: 0, status: COMPLETED, data: {t: [a, bc, 12, true, null]}}

  - id: modes/progressive-at-depth
    why: PROGRESSIVE holds an unfinished string at any depth, and only that string.
    clauses: [VIEW-7, VIEW-6, VIEW-9]
    chunks: ['{"a":[{"b":"x","c":"y', 'z"', '}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: x, c: "y"}]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [{b: x, c: yz}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{b: x, c: yz}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: x}]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [{b: x, c: yz}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{b: x, c: yz}]}}

  - id: modes/progressive-needs-no-comma
    why: A member is shown when its value is finished, before any comma.
    clauses: [VIEW-9, ENT-3, ENT-4]
    chunks: ['{"a":"x"', ',"b":null', ',"c":1', ' ', '}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: x, b: null}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: x, b: null, c: 1}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: x, b: null, c: 1}}

  - id: modes/earlier-envelopes-stay
    why: Containers in an envelope do not grow after it is returned.
    clauses: [ENV-6, VIEW-10]
    chunks: ['{"a":{"b":[1,', '2,[3,', '4]],"c":5,', '"d":6}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: [1]}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {b: [1, 2, [3]]}}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: {b: [1, 2, [3, 4]], c: 5}}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: {b: [1, 2, [3, 4]], c: 5, d: 6}}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: [1]}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {b: [1, 2, [3]]}}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: {b: [1, 2, [3, 4]], c: 5}}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: {b: [1, 2, [3, 4]], c: 5, d: 6}}}

  - id: modes/earlier-entities-stay
    why: A container that is reused for the next entity would rewrite the one before.
    clauses: [ENV-6, MODE-5]
    chunks: ['[{"a":[1]},', '{"a":[2]},', '{"a":[]}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1]}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: [2]}}
        - {after: 2, index: 2, status: COMPLETED, data: {a: []}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1]}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: [2]}}
        - {after: 2, index: 2, status: COMPLETED, data: {a: []}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1]}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: [2]}}
        - {after: 2, index: 2, status: COMPLETED, data: {a: []}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: [1]}}
        - {after: end, index: 1, status: COMPLETED, data: {a: [2]}}
        - {after: end, index: 2, status: COMPLETED, data: {a: []}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: [1]}, {a: [2]}, {a: []}]}

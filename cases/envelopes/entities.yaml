# yaml-language-server: $schema=../../spec/schemas/case-file.json
# What an entity is, when it is finished, and which index it has.
suite: envelopes
cases:
  - id: entities/root-string
    why: A string at the root is one entity, not a list of characters.
    clauses: [ENT-1, ENT-3, VAL-1]
    chunks: ['"ab', 'c', '"']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: ab}
        - {after: 1, index: 0, status: PARTIAL, data: abc}
        - {after: 2, index: 0, status: COMPLETED, data: abc}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: abc}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: abc}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: abc}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [abc]}

  - id: entities/root-number
    why: A number that is the whole document is finished only by the end.
    clauses: [ENT-4, ENT-1, VAL-3]
    chunks: ['4', '2']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 4}
        - {after: 1, index: 0, status: PARTIAL, data: 42}
        - {after: end, index: 0, status: COMPLETED, data: 42}
      PROGRESSIVE:
        - {after: end, index: 0, status: COMPLETED, data: 42}
      ONE-BY-ONE:
        - {after: end, index: 0, status: COMPLETED, data: 42}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: 42}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [42]}

  - id: entities/root-number-then-space
    why: Whitespace finishes a number at the root, and the end does not send it again.
    clauses: [ENT-4, ENV-3]
    chunks: ['0', "\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 0}
        - {after: 1, index: 0, status: COMPLETED, data: 0}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: 0}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 0}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: 0}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [0]}

  - id: entities/root-null
    why: A document that is null has one entity, and is not a missing document.
    clauses: [ENT-1, ENT-3, VAL-1]
    chunks: ['nu', 'll']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: 1, index: 0, status: COMPLETED, data: null}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: null}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: null}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: null}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [null]}

  - id: entities/root-false
    why: A document that is false is finished at its last letter.
    clauses: [ENT-1, ENT-3]
    chunks: ['fals', 'e', ' ']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: false}
        - {after: 1, index: 0, status: COMPLETED, data: false}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: false}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: false}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: false}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [false]}

  - id: entities/root-empty-object
    why: An empty object is COMPLETED, although it is never a PARTIAL.
    clauses: [ENT-1, VIEW-8, VAL-2]
    chunks: ['{', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{}]}

  - id: entities/root-empty-string
    why: An empty string is COMPLETED, although it is never a PARTIAL.
    clauses: [ENT-1, VIEW-8]
    chunks: ['"', '"']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: ""}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: ""}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: ""}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: ""}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [""]}

  - id: entities/object-around-an-array
    why: Without a path, an object whose only member is an array is still one entity.
    clauses: [ENT-1]
    chunks: ['{"items":[{"a":1},', '{"a":2}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {items: [{a: 1}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {items: [{a: 1}, {a: 2}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {items: [{a: 1}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {items: [{a: 1}, {a: 2}]}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {items: [{a: 1}, {a: 2}]}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{items: [{a: 1}, {a: 2}]}]}

  - id: entities/object-that-looks-like-an-array
    why: Numeric keys and a length do not make an object an array.
    clauses: [ENT-1]
    chunks: ['{"0":"a","1":"b",', '"length":2}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {"0": a, "1": b, length: 2}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{"0": a, "1": b, length: 2}]}

  - id: entities/mixed-types
    why: Every element is an entity, whatever its type.
    clauses: [ENT-1, ENV-2]
    chunks: ['[1,"a",', 'true,null,', '{"k":2},[3]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: a}
        - {after: 1, index: 2, status: COMPLETED, data: true}
        - {after: 1, index: 3, status: COMPLETED, data: null}
        - {after: 2, index: 4, status: COMPLETED, data: {k: 2}}
        - {after: 2, index: 5, status: COMPLETED, data: [3]}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: a}
        - {after: 1, index: 2, status: COMPLETED, data: true}
        - {after: 1, index: 3, status: COMPLETED, data: null}
        - {after: 2, index: 4, status: COMPLETED, data: {k: 2}}
        - {after: 2, index: 5, status: COMPLETED, data: [3]}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: a}
        - {after: 1, index: 2, status: COMPLETED, data: true}
        - {after: 1, index: 3, status: COMPLETED, data: null}
        - {after: 2, index: 4, status: COMPLETED, data: {k: 2}}
        - {after: 2, index: 5, status: COMPLETED, data: [3]}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: 1}
        - {after: end, index: 1, status: COMPLETED, data: a}
        - {after: end, index: 2, status: COMPLETED, data: true}
        - {after: end, index: 3, status: COMPLETED, data: null}
        - {after: end, index: 4, status: COMPLETED, data: {k: 2}}
        - {after: end, index: 5, status: COMPLETED, data: [3]}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [1, a, true, null, {k: 2}, [3]]}

  - id: entities/falsy-entities
    why: Zero, false and null are entities, and each uses up an index.
    clauses: [ENT-1, MODE-1, MODE-4]
    chunks: ['[0,', 'false,', 'null,', '1]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 0}
        - {after: 1, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: COMPLETED, data: null}
        - {after: 3, index: 3, status: COMPLETED, data: 1}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 0}
        - {after: 1, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: COMPLETED, data: null}
        - {after: 3, index: 3, status: COMPLETED, data: 1}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 0}
        - {after: 1, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: COMPLETED, data: null}
        - {after: 3, index: 3, status: COMPLETED, data: 1}

  - id: entities/empty-entities
    why: Empty entities get no PARTIAL, but are COMPLETED and use up an index.
    clauses: [ENT-1, VIEW-8, FRAME-3]
    chunks: ['[{', '},[', '],"', '",{"a":1', '}]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {}}
        - {after: 2, index: 1, status: COMPLETED, data: []}
        - {after: 3, index: 2, status: COMPLETED, data: ""}
        - {after: 3, index: 3, status: PARTIAL, data: {a: 1}}
        - {after: 4, index: 3, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {}}
        - {after: 2, index: 1, status: COMPLETED, data: []}
        - {after: 3, index: 2, status: COMPLETED, data: ""}
        - {after: 4, index: 3, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {}}
        - {after: 2, index: 1, status: COMPLETED, data: []}
        - {after: 3, index: 2, status: COMPLETED, data: ""}
        - {after: 4, index: 3, status: COMPLETED, data: {a: 1}}

  - id: entities/falsy-views
    why: The views 0, false and null are not empty, and are sent.
    clauses: [VIEW-8, MODE-2]
    chunks: ['[0', ',f', 'alse,n', 'ull]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 0}
        - {after: 1, index: 0, status: COMPLETED, data: 0}
        - {after: 1, index: 1, status: PARTIAL, data: false}
        - {after: 2, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: PARTIAL, data: null}
        - {after: 3, index: 2, status: COMPLETED, data: null}

  - id: entities/views-of-empty-things
    why: A container that holds only an empty one is not an empty view.
    clauses: [VIEW-8, VIEW-6]
    chunks: ['[{"a":{', '}},[[', ']],["', '"]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: {}}}
        - {after: 1, index: 1, status: PARTIAL, data: [[]]}
        - {after: 2, index: 1, status: COMPLETED, data: [[]]}
        - {after: 2, index: 2, status: PARTIAL, data: [""]}
        - {after: 3, index: 2, status: COMPLETED, data: [""]}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: {}}}
        - {after: 1, index: 1, status: PARTIAL, data: [[]]}
        - {after: 2, index: 1, status: COMPLETED, data: [[]]}
        - {after: 3, index: 2, status: COMPLETED, data: [""]}

  - id: entities/views-that-spell-emptiness
    why: A space, or the text of an empty container, is not an empty string.
    clauses: [VIEW-8]
    chunks: ['[" ', '","{}', '","[]', '"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: " "}
        - {after: 1, index: 0, status: COMPLETED, data: " "}
        - {after: 1, index: 1, status: PARTIAL, data: "{}"}
        - {after: 2, index: 1, status: COMPLETED, data: "{}"}
        - {after: 2, index: 2, status: PARTIAL, data: "[]"}
        - {after: 3, index: 2, status: COMPLETED, data: "[]"}

  - id: entities/equal-neighbours
    why: Equal entities side by side are each sent.
    clauses: [MODE-1, MODE-4, ENV-2]
    chunks: ['[{"a":1},{"a":1},', '{"a":1}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: 1}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 1, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 2, status: COMPLETED, data: {a: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}, {a: 1}, {a: 1}]}

  - id: entities/array-of-arrays
    why: Only the outer array is split into entities.
    clauses: [ENT-1, VIEW-6]
    chunks: ['[[1,', '2],[[3],', '4]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: [1]}
        - {after: 1, index: 0, status: COMPLETED, data: [1, 2]}
        - {after: 1, index: 1, status: PARTIAL, data: [[3]]}
        - {after: 2, index: 1, status: COMPLETED, data: [[3], 4]}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: [1]}
        - {after: 1, index: 0, status: COMPLETED, data: [1, 2]}
        - {after: 1, index: 1, status: PARTIAL, data: [[3]]}
        - {after: 2, index: 1, status: COMPLETED, data: [[3], 4]}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: [1, 2]}
        - {after: 2, index: 1, status: COMPLETED, data: [[3], 4]}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: [1, 2]}
        - {after: end, index: 1, status: COMPLETED, data: [[3], 4]}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [[1, 2], [[3], 4]]}

  - id: entities/one-empty-array
    why: An array that holds an empty array has one entity, not none.
    clauses: [ENT-1, MODE-6]
    chunks: ['[[', ']', ']']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: []}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: []}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: []}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [[]]}

  - id: entities/inner-commas-do-not-count
    why: Commas and objects inside an entity do not advance the index.
    clauses: [ENV-2]
    chunks: ['[{"a":[{},{},3],"b":4},', '{"c":5,', '"d":6}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [{}, {}, 3], b: 4}}
        - {after: 1, index: 1, status: PARTIAL, data: {c: 5}}
        - {after: 2, index: 1, status: COMPLETED, data: {c: 5, d: 6}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [{}, {}, 3], b: 4}}
        - {after: 1, index: 1, status: PARTIAL, data: {c: 5}}
        - {after: 2, index: 1, status: COMPLETED, data: {c: 5, d: 6}}

  - id: entities/boundaries-inside-strings
    why: Text that looks like the gap between two entities is data inside a string.
    clauses: [ENT-3, ENV-2]
    chunks: ['[{"a":"},{', '"},"],[', '","\",\""]']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: "},{"}}
        - {after: 2, index: 1, status: COMPLETED, data: "],["}
        - {after: 2, index: 2, status: COMPLETED, data: '","'}

  - id: entities/numbers-wait-for-a-delimiter
    why: A number is not COMPLETED at the end of a chunk, since it may go on.
    clauses: [ENT-4]
    chunks: ['[1', '2', ',3', ' ', ',4', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 1}
        - {after: 1, index: 0, status: PARTIAL, data: 12}
        - {after: 2, index: 0, status: COMPLETED, data: 12}
        - {after: 2, index: 1, status: PARTIAL, data: 3}
        - {after: 3, index: 1, status: COMPLETED, data: 3}
        - {after: 4, index: 2, status: PARTIAL, data: 4}
        - {after: 5, index: 2, status: COMPLETED, data: 4}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: 12}
        - {after: 3, index: 1, status: COMPLETED, data: 3}
        - {after: 5, index: 2, status: COMPLETED, data: 4}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: 12}
        - {after: 3, index: 1, status: COMPLETED, data: 3}
        - {after: 5, index: 2, status: COMPLETED, data: 4}

  - id: entities/literals-need-no-delimiter
    why: A literal is COMPLETED at its last letter, before the comma.
    clauses: [ENT-3]
    chunks: ['[true', ',false', ',null', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 1, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: COMPLETED, data: null}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 1, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: COMPLETED, data: null}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 1, index: 1, status: COMPLETED, data: false}
        - {after: 2, index: 2, status: COMPLETED, data: null}

  - id: entities/no-view-between-entities
    why: After a comma there is no entity to show, not even a placeholder.
    clauses: [MODE-2, VIEW-9]
    chunks: ['[', '"a",', ' ', '-', '1]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: a}
        - {after: 4, index: 1, status: COMPLETED, data: -1}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: a}
        - {after: 4, index: 1, status: COMPLETED, data: -1}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: a}
        - {after: 4, index: 1, status: COMPLETED, data: -1}

  - id: entities/members-do-not-carry-over
    why: An entity begins with none of the members of the one before.
    clauses: [VIEW-9]
    chunks: ['[{"a":1,"b":2},{', '"b":3,', '"c":4},{', '}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: 1, index: 1, status: PARTIAL, data: {b: 3}}
        - {after: 2, index: 1, status: COMPLETED, data: {b: 3, c: 4}}
        - {after: 3, index: 2, status: COMPLETED, data: {}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: 1, index: 1, status: PARTIAL, data: {b: 3}}
        - {after: 2, index: 1, status: COMPLETED, data: {b: 3, c: 4}}
        - {after: 3, index: 2, status: COMPLETED, data: {}}

  - id: entities/tokens-do-not-carry-over
    why: The text, sign and exponent of one entity leave no trace in the next.
    clauses: [VIEW-9, ENT-1]
    chunks: ['["long\n","s', '",-1.5e2,3', ',"t"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: "long\n"}
        - {after: 0, index: 1, status: PARTIAL, data: s}
        - {after: 1, index: 1, status: COMPLETED, data: s}
        - {after: 1, index: 2, status: COMPLETED, data: -150}
        - {after: 1, index: 3, status: PARTIAL, data: 3}
        - {after: 2, index: 3, status: COMPLETED, data: 3}
        - {after: 2, index: 4, status: COMPLETED, data: t}

  - id: entities/indexes-past-nine
    why: Index 10 comes after 9, not after 1 as it would if indexes were sorted as text.
    clauses: [ENV-2, MODE-5, MODE-6]
    chunks: ['["a","b","c","d","e","f","g","h","i","j",', '"k', '","l"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 0, index: 1, status: COMPLETED, data: b}
        - {after: 0, index: 2, status: COMPLETED, data: c}
        - {after: 0, index: 3, status: COMPLETED, data: d}
        - {after: 0, index: 4, status: COMPLETED, data: e}
        - {after: 0, index: 5, status: COMPLETED, data: f}
        - {after: 0, index: 6, status: COMPLETED, data: g}
        - {after: 0, index: 7, status: COMPLETED, data: h}
        - {after: 0, index: 8, status: COMPLETED, data: i}
        - {after: 0, index: 9, status: COMPLETED, data: j}
        - {after: 1, index: 10, status: PARTIAL, data: k}
        - {after: 2, index: 10, status: COMPLETED, data: k}
        - {after: 2, index: 11, status: COMPLETED, data: l}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [a, b, c, d, e, f, g, h, i, j, k, l]}

  - id: entities/data-that-looks-like-an-envelope
    why: Members named like the fields of an envelope stay inside data.
    clauses: [ENV-1, ENV-2, ENV-3]
    chunks: ['{"index":7,"status":"ERROR",', '"data":1,"entity":"x","delta":[],"error":{}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {index: 7, status: ERROR}}
        - {after: 1, index: 0, status: COMPLETED, data: {index: 7, status: ERROR, data: 1, entity: x, delta: [], error: {}}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {index: 7, status: ERROR}}
        - {after: 1, index: 0, status: COMPLETED, data: {index: 7, status: ERROR, data: 1, entity: x, delta: [], error: {}}}

  - id: entities/string-that-holds-json
    why: A string that holds an array's text is not parsed a second time.
    clauses: [ENT-1]
    chunks: ['"[1,', '2]"']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: "[1,"}
        - {after: 1, index: 0, status: COMPLETED, data: "[1,2]"}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: ["[1,2]"]}

# yaml-language-server: $schema=../../spec/schemas/case-file.json
# true, false and null, whole and cut.
suite: envelopes
cases:
  - id: literals/true
    why: The literal true is shown from its first letter in REALTIME and from its last in PROGRESSIVE.
    clauses: [VIEW-4, VIEW-7, ENT-3]
    chunks: ['{"a":t', 'ru', 'e', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}
      ONE-BY-ONE:
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: true}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: true}]}

  - id: literals/false
    why: The literal false is shown from its first letter in REALTIME and from its last in PROGRESSIVE.
    clauses: [VIEW-4, VIEW-7, ENT-3]
    chunks: ['{"a":f', 'als', 'e', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: false}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: false}}
      ONE-BY-ONE:
        - {after: 3, index: 0, status: COMPLETED, data: {a: false}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: false}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: false}]}

  - id: literals/null
    why: The literal null is shown from its first letter in REALTIME and from its last in PROGRESSIVE.
    clauses: [VIEW-4, VIEW-7, ENT-3]
    chunks: ['{"a":n', 'ul', 'l', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: null}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: null}}
      ONE-BY-ONE:
        - {after: 3, index: 0, status: COMPLETED, data: {a: null}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: null}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: null}]}

  - id: literals/true-at-the-root
    why: A root literal is finished by its last letter, not by the end.
    clauses: [ENT-3, VIEW-4]
    chunks: ['t', 'ru', 'e']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: true}
        - {after: 2, index: 0, status: COMPLETED, data: true}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: true}

  - id: literals/as-entities
    why: An unfinished false or null is a view that is sent.
    clauses: [VIEW-4, VIEW-8, ENT-3]
    chunks: ['[fa', 'lse,n', 'ull,tru', 'e]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: false}
        - {after: 1, index: 0, status: COMPLETED, data: false}
        - {after: 1, index: 1, status: PARTIAL, data: null}
        - {after: 2, index: 1, status: COMPLETED, data: null}
        - {after: 2, index: 2, status: PARTIAL, data: true}
        - {after: 3, index: 2, status: COMPLETED, data: true}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: false}
        - {after: 2, index: 1, status: COMPLETED, data: null}
        - {after: 3, index: 2, status: COMPLETED, data: true}

  - id: literals/in-an-inner-array
    why: An unfinished literal takes one place in its array.
    clauses: [VIEW-4, VIEW-7]
    chunks: ['{"a":[nu', 'll,f', 'alse,t', 'rue]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [null]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [null, false]}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: [null, false, true]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: [null, false, true]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [null]}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: [null, false]}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: [null, false, true]}}

  - id: literals/false-has-five-letters
    why: Four letters do not finish false.
    clauses: [ENT-3, VIEW-7]
    chunks: ['[fals', 'e', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: false}
        - {after: 1, index: 0, status: COMPLETED, data: false}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: false}

  - id: literals/last-letter-is-no-exponent
    why: The e that ends a literal is not trimmed as half an exponent.
    clauses: [VIEW-9, ENT-3]
    chunks: ['{"a":1,"b":true', ',"c":false', '}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1, b: true}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, b: true, c: false}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: true, c: false}}

  - id: literals/same-twice
    why: The match of a literal starts afresh each time.
    clauses: [VIEW-4, JSON-4]
    chunks: ['{"a":[true,tr', 'ue,null,nul', 'l]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [true, true]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [true, true, null, null]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [true, true, null, null]}}

  - id: literals/are-not-numbers
    why: Literals and the numbers that equal them in some languages stay apart.
    clauses: [ENV-4, JSON-4]
    chunks: ['{"a":[1,true,0,false,', 'null,1.0,true]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1, true, 0, false]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1, true, 0, false, null, 1, true]}}

  - id: literals/after-whitespace
    why: Whitespace around a literal is not part of it.
    clauses: [VIEW-4, JSON-1]
    chunks: ['{"a": ', ' f', "alse\n", '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: false}}

  - id: literals/null-member-is-kept
    why: A null member stays in every later view.
    clauses: [JSON-4, VIEW-9]
    chunks: ['{"a":null,', '"b":"x', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: null, b: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: null, b: x}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: null, b: x}}

  - id: literals/nulls-keep-their-places
    why: Nulls at the start, middle and end of an array are elements.
    clauses: [JSON-4]
    chunks: ['{"a":[null,1,null,', '2,null,null]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [null, 1, null]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [null, 1, null, 2, null, null]}}

  - id: literals/falsy-members
    why: No member is dropped for being falsy or empty.
    clauses: [JSON-4, VIEW-9]
    chunks: ['{"a":null,"b":false,"c":0,"d":"","e":[],"f":{}', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null, b: false, c: 0, d: '', e: [], f: {}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: null, b: false, c: 0, d: '', e: [], f: {}}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null, b: false, c: 0, d: '', e: [], f: {}}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: null, b: false, c: 0, d: '', e: [], f: {}}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: null, b: false, c: 0, d: '', e: [], f: {}}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: null, b: false, c: 0, d: '', e: [], f: {}}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: null, b: false, c: 0, d: '', e: [], f: {}}]}

  - id: literals/falsy-elements
    why: No element is dropped for being falsy or empty.
    clauses: [JSON-4, VIEW-9]
    chunks: ['{"a":[0,false,"",null,[],{}', ']}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [0, false, '', null, [], {}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [0, false, '', null, [], {}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [0, false, '', null, [], {}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [0, false, '', null, [], {}]}}

  - id: literals/falsy-at-depth
    why: A container that holds only falsy values is not pruned.
    clauses: [JSON-4, VIEW-9]
    chunks: ['{"a":[{"b":{"c":null}},', '{"b":[false]},{"b":[0]}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: {c: null}}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [{b: {c: null}}, {b: [false]}, {b: [0]}]}}

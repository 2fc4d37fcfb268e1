# yaml-language-server: $schema=../../spec/schemas/case-file.json
# A PARTIAL is sent only on a change: what falsely looks equal, and what falsely looks different.
suite: envelopes
cases:
  - id: changes/whitespace
    why: Whitespace between tokens changes no view.
    clauses: [MODE-3]
    chunks: ['{"a":"x"', ' ', "\n\t", '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: x}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: x}}

  - id: changes/comma-key-and-colon
    why: Without a schema, nothing changes from a comma until the next value is shown.
    clauses: [MODE-3, VIEW-5]
    chunks: ['{"a":true', ',', '"b', '"', ':', 'null}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 5, index: 0, status: COMPLETED, data: {a: true, b: null}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 5, index: 0, status: COMPLETED, data: {a: true, b: null}}

  - id: changes/closing-quote
    why: A closing quote is no change in REALTIME, and is the change in PROGRESSIVE.
    clauses: [MODE-3, MODE-2]
    chunks: ['{"a":"x', '"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}

  - id: changes/closing-brackets
    why: Closing a container that was already shown changes nothing.
    clauses: [MODE-3, VIEW-6]
    chunks: ['{"a":[{"b":[', ']', '}', ']', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: []}]}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: [{b: []}]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: []}]}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: [{b: []}]}}

  - id: changes/rest-of-a-literal
    why: The letters after the first add nothing to a literal that is shown.
    clauses: [MODE-3, VIEW-4]
    chunks: ['{"a":f', 'al', 'se', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: false}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: false}}

  - id: changes/half-an-escape
    why: Chunks that hold only part of an escape send nothing.
    clauses: [MODE-3, VIEW-2]
    chunks: ['{"a":"x', '\', 'u00', '41', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: xA}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: xA}}

  - id: changes/integer-becomes-float
    why: 1, 1.0 and 1.00e0 are one value, although their types and texts differ.
    clauses: [ENV-4, MODE-3]
    chunks: ['{"a":1', '.', '0', '0', 'e0', ',', '"b":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 6, index: 0, status: COMPLETED, data: {a: 1, b: 2}}

  - id: changes/return-to-an-earlier-view
    why: A view is compared with the last one sent, not with all that were sent.
    clauses: [MODE-2, MODE-3]
    chunks: ['{"a":1,', '"a":2,', '"a":1,', '"b":0}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 2}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1, b: 0}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 2}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1, b: 0}}

  - id: changes/tiny-change-in-a-number
    why: Numbers are compared exactly, with no tolerance and not as 32-bit floats.
    clauses: [MODE-2, ENV-4]
    chunks: ['{"a":1.0', '00000000001', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1.000000000001}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1.000000000001}}

  - id: changes/one-is-not-true
    why: A change from 1 to true is a change, although Python calls them equal.
    clauses: [ENV-4, MODE-2, JSON-5]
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

  - id: changes/zero-is-not-false-at-depth
    why: A change from [0] to [false] is a change.
    clauses: [ENV-4, MODE-2, JSON-5]
    chunks: ['{"a":[0],', '"a":[false]', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [0]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [false]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [false]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [0]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [false]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [false]}}

  - id: changes/number-is-not-its-text
    why: A change from 1 to "1" is a change, although JavaScript's == misses it.
    clauses: [ENV-4, MODE-2, JSON-5]
    chunks: ['{"a":1,', '"a":"1"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "1"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "1"}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "1"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "1"}}

  - id: changes/empty-values-differ
    why: An empty array, an empty object, null and the empty string all differ.
    clauses: [ENV-4, MODE-2, JSON-5]
    chunks: ['{"a":[],', '"a":{},', '"a":null,', '"a":""', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: ""}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: ""}}

  - id: changes/same-value-again
    why: A duplicate key that brings the same value in one chunk changes nothing.
    clauses: [MODE-3, JSON-5]
    chunks: ['{"a":"x","b":2,', '"a":"x",', '"c":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x, b: 2}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x, b: 2, c: 3}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x, b: 2}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x, b: 2, c: 3}}

  - id: changes/changed-and-changed-back
    why: A value that changes and changes back within a chunk sends nothing.
    clauses: [MODE-3, JSON-5]
    chunks: ['{"a":1,', '"a":2,"a":1,', '"b":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: 3}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: 3}}

  - id: changes/order-of-keys
    why: An object that is replaced by one with the same members in another order is unchanged.
    clauses: [ENV-4, MODE-3, JSON-5]
    chunks: ['{"o":{"a":1,"b":2},', '"o":{"b":2,"a":1}', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {o: {a: 1, b: 2}}}
        - {after: 2, index: 0, status: COMPLETED, data: {o: {a: 1, b: 2}}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {o: {a: 1, b: 2}}}
        - {after: 2, index: 0, status: COMPLETED, data: {o: {a: 1, b: 2}}}

  - id: changes/order-of-elements
    why: An array that is replaced by one with the same elements in another order has changed.
    clauses: [ENV-4, MODE-2, JSON-5]
    chunks: ['{"l":[1,2],', '"l":[2,1]', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [1, 2]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [2, 1]}}
        - {after: 2, index: 0, status: COMPLETED, data: {l: [2, 1]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [1, 2]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [2, 1]}}
        - {after: 2, index: 0, status: COMPLETED, data: {l: [2, 1]}}

  - id: changes/new-null-member
    why: A new member whose value is null differs from no member.
    clauses: [MODE-2, VIEW-9]
    chunks: ['{"a":1,', '"b":null', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, b: null}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: null}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, b: null}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: null}}

  - id: changes/new-empty-members
    why: A new member is a change even when its value is empty.
    clauses: [MODE-2, VIEW-6]
    chunks: ['{"a":"', '","b":[', '],"c":{', '}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ""}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "", b: []}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: "", b: [], c: {}}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: "", b: [], c: {}}}

  - id: changes/equal-elements
    why: An element equal to the one before it makes the array longer.
    clauses: [MODE-2, VIEW-9]
    chunks: ['{"l":[0,', '0,', '0,', '0]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [0]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [0, 0]}}
        - {after: 2, index: 0, status: PARTIAL, data: {l: [0, 0, 0]}}
        - {after: 3, index: 0, status: COMPLETED, data: {l: [0, 0, 0, 0]}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {l: [0]}}
        - {after: 1, index: 0, status: PARTIAL, data: {l: [0, 0]}}
        - {after: 2, index: 0, status: PARTIAL, data: {l: [0, 0, 0]}}
        - {after: 3, index: 0, status: COMPLETED, data: {l: [0, 0, 0, 0]}}

  - id: changes/equal-chunks
    why: A chunk equal to the one before it is new text.
    clauses: [MODE-2, IN-1]
    chunks: ['"', 'ha', 'ha', 'ha', '"']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: ha}
        - {after: 2, index: 0, status: PARTIAL, data: haha}
        - {after: 3, index: 0, status: PARTIAL, data: hahaha}
        - {after: 4, index: 0, status: COMPLETED, data: hahaha}

  - id: changes/space-in-a-string
    why: A chunk of only whitespace is a change inside a string.
    clauses: [MODE-2, VIEW-2]
    chunks: ['{"a":"x', ' ', ' ', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x "}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: "x  "}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: "x  "}}

  - id: changes/deep-change
    why: A change far below the top is seen, although the top's keys and objects are the same.
    clauses: [MODE-2, ENV-6, VIEW-10]
    chunks: ['{"a":[{"b":{"c":"x', 'z', 'z"}}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: {c: x}}]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [{b: {c: xz}}]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [{b: {c: xzz}}]}}

  - id: changes/next-entity-has-the-same-view
    why: The last view is kept for each entity, so an equal view of the next one is sent.
    clauses: [MODE-2, MODE-3]
    chunks: ['[{"a":1,', '"b":2},{"a":1,', '"b":3}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 1, b: 3}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: 1, b: 3}}

  - id: changes/view-equals-the-last-entity
    why: A view that equals the data of the entity before it is sent.
    clauses: [MODE-2]
    chunks: ['[{"a":"x"},', '{"a":"x"', '}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: x}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: x}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: x}}

  - id: changes/first-view-is-null
    why: A first view of null is not mistaken for no view, before or after it is sent.
    clauses: [MODE-2, MODE-3]
    chunks: ['[n', 'u', 'l', 'l]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: 3, index: 0, status: COMPLETED, data: null}

  - id: changes/nothing-is-taken-back
    why: A view keeps what it showed through an exponent, half a key and half an escape.
    clauses: [VIEW-10, MODE-3]
    chunks: ['{"a":2.5', 'e', '+', '1,"b', '":"x', '\', 't"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 2.5}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: 25}}
        - {after: 4, index: 0, status: PARTIAL, data: {a: 25, b: x}}
        - {after: 6, index: 0, status: COMPLETED, data: {a: 25, b: "x\t"}}

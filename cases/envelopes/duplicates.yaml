# yaml-language-server: $schema=../../spec/schemas/case-file.json
# A key that comes twice in one object.
suite: envelopes
cases:
  - id: duplicates/last-wins
    why: The later of two equal keys gives the value.
    clauses: [JSON-5]
    chunks: ['{"a":1,', '"a":2', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 2}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 2}}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: 2}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 2}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 2}]}

  - id: duplicates/in-one-chunk
    why: The last of three wins when all come at once.
    clauses: [JSON-5]
    chunks: ['{"a":1,"a":3,"a":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 2}}

  - id: duplicates/earlier-stays-while-pending
    why: The earlier value stays until the later is shown.
    clauses: [JSON-5, VIEW-5, VIEW-10]
    chunks: ['{"a":"x",', '"a', '"', ':', '"y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: 'y'}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: 'y'}}

  - id: duplicates/string-starts-afresh
    why: A later string replaces the earlier from its opening quote in REALTIME, and from its closing quote in PROGRESSIVE.
    clauses: [JSON-5, VIEW-2, VIEW-7]
    chunks: ['{"a":"old",', '"a":"', 'ne', 'w"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: old}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: ne}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: new}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: new}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: old}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: new}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: new}}

  - id: duplicates/lone-minus
    why: A lone minus does not displace the earlier value.
    clauses: [JSON-5, VIEW-3]
    chunks: ['{"a":5,', '"a":-', '6', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 5}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: -6}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: -6}}

  - id: duplicates/unfinished-literal
    why: A literal replaces the earlier value when it is shown.
    clauses: [JSON-5, VIEW-4]
    chunks: ['{"a":5,', '"a":t', 'rue', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 5}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 5}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: true}}

  - id: duplicates/null-wins
    why: A later null replaces the value and does not delete the key.
    clauses: [JSON-5, JSON-4]
    chunks: ['{"a":5,', '"a":null}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 5}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: null}}

  - id: duplicates/falsy-wins
    why: A later value wins though it is falsy.
    clauses: [JSON-5]
    chunks: ['{"a":5,"b":"x","c":true,', '"a":0,"b":"","c":false}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 5, b: x, c: true}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 0, b: '', c: false}}

  - id: duplicates/earlier-null-stays
    why: An earlier null is a value, and stays while the key is pending again.
    clauses: [JSON-5]
    chunks: ['{"a":null,', '"a":', '7}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 7}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 7}}

  - id: duplicates/objects-are-not-merged
    why: A later object replaces the earlier from its opening brace.
    clauses: [JSON-5, VIEW-6]
    chunks: ['{"a":{"b":1},', '"a":{', '"c":2}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: 1}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: {c: 2}}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: 1}}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: {}}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: {c: 2}}}

  - id: duplicates/arrays-are-not-joined
    why: A later array keeps no element of the earlier.
    clauses: [JSON-5, VIEW-6]
    chunks: ['{"a":[1,2,3],', '"a":[', '4]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1, 2, 3]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [4]}}

  - id: duplicates/type-changes
    why: A container and a scalar may replace each other.
    clauses: [JSON-5]
    chunks: ['{"a":[1],', '"a":"x",', '"a":{"b":2}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: {b: 2}}}

  - id: duplicates/other-members-between
    why: The value that grows may belong to a key that is not the newest.
    clauses: [JSON-5, VIEW-9]
    chunks: ['{"a":"x","b":"y","a":"p', 'q', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: p, b: 'y'}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: pq, b: 'y'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: pq, b: 'y'}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x, b: 'y'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: pq, b: 'y'}}

  - id: duplicates/spelled-with-an-escape
    why: Keys are compared after they are decoded.
    clauses: [JSON-5, JSON-2]
    chunks: ['{"a":1,', '"\u0061":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 2}}

  - id: duplicates/empty-key
    why: The empty key may come twice too.
    clauses: [JSON-5]
    chunks: ['{"":1,', '"":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'': 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {'': 2}}

  - id: duplicates/proto
    why: A second __proto__ replaces the first.
    clauses: [JSON-5, JSON-4]
    chunks: ['{"__proto__":{"a":1},', '"__proto__":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {'__proto__': {a: 1}}}
        - {after: 1, index: 0, status: COMPLETED, data: {'__proto__': 2}}

  - id: duplicates/at-depth
    why: The last wins in an inner object too.
    clauses: [JSON-5]
    chunks: ['{"a":[{"b":1,', '"b":2}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: 1}]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [{b: 2}]}}

  - id: duplicates/same-key-at-two-depths
    why: A key of an inner object is no duplicate of an outer one.
    clauses: [JSON-4, JSON-5]
    chunks: ['{"b":1,"a":{"b":2,"a":{"b":3', '}}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {b: 1, a: {b: 2, a: {b: 3}}}}
        - {after: 1, index: 0, status: COMPLETED, data: {b: 1, a: {b: 2, a: {b: 3}}}}

  - id: duplicates/no-placeholder-over-zero
    why: An earlier 0 is a value, and no placeholder replaces it.
    clauses: [JSON-5, VIEW-5]
    options: {schema: {properties: {a: {type: string}}}}
    chunks: ['{"a":0,', '"a":', '"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}

  - id: duplicates/no-placeholder-over-null
    why: An earlier null is a value, and no placeholder replaces it.
    clauses: [JSON-5, VIEW-5]
    options: {schema: {properties: {a: {type: string}}}}
    chunks: ['{"a":null,', '"a":', '"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: x}}

  - id: duplicates/among-many-members
    why: The last wins in an object too large for a small map's linear search.
    clauses: [JSON-5]
    chunks:
      - '{"a":1,"b":1,"c":1,"d":1,"e":1,"f":1,"g":1,"h":1,"i":1,"j":1,"k":1,"l":1,"m":1,"n":1,"o":1,"p":1,"q":1,'
      - '"a":2}'
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data_json:
           '{"a":2,"b":1,"c":1,"d":1,"e":1,"f":1,"g":1,"h":1,"i":1,"j":1,"k":1,"l":1,"m":1,"n":1,"o":1,"p":1,"q":1}'}

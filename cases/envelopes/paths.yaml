# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The option `path`: which value holds the entities.
suite: envelopes
cases:
  - id: paths/wrapped-array
    why: The elements of the array at the path are the entities.
    clauses: [ENT-2, ENT-1]
    options: {path: /items}
    chunks: ['{"items":[{"a":"x', 'y"},{"a":"z"', '}]', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: xy}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: z}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: z}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: xy}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: z}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: z}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: xy}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: z}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: xy}}
        - {after: end, index: 1, status: COMPLETED, data: {a: z}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: xy}, {a: z}]}

  - id: paths/empty-pointer
    why: The empty pointer is the whole document, not the member with the empty key.
    clauses: [ENT-2]
    options: {path: ""}
    chunks: ['{"":[1,', '2]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {"": [1, 2]}}

  - id: paths/empty-key
    why: A lone slash is the member with the empty key, not the whole document.
    clauses: [ENT-2]
    options: {path: /}
    chunks: ['{"a":[0],"":[1,', '2]}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}

  - id: paths/trailing-slash
    why: A trailing slash is one more token, the empty key.
    clauses: [ENT-2]
    options: {path: /a/}
    chunks: ['{"a":{"b":[0],"":[1,', '2]}}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}

  - id: paths/nested
    why: Every token of the pointer must match, not only the last.
    clauses: [ENT-2]
    options: {path: /b/list}
    chunks: ['{"list":[0],"a":{"list":[1]},', '"b":{"list":[2,', '3]}}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 2}
        - {after: 2, index: 1, status: COMPLETED, data: 3}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: 2}
        - {after: 2, index: 1, status: COMPLETED, data: 3}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 2}
        - {after: 2, index: 1, status: COMPLETED, data: 3}

  - id: paths/object-at-the-path
    why: An object at the path is the one entity, finished before the document is.
    clauses: [ENT-1, ENT-2]
    options: {path: /user}
    chunks: ['{"user":{"a":1,', '"b":2}', ',"c":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1, b: 2}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1, b: 2}]}

  - id: paths/string-at-the-path
    why: A string at the path grows as the one entity.
    clauses: [ENT-1, ENT-2]
    options: {path: /answer}
    chunks: ['{"why":"be', 'cause","answer":"Pa', 'ris"', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: Pa}
        - {after: 2, index: 0, status: COMPLETED, data: Paris}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: Paris}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: Paris}

  - id: paths/number-at-the-path
    why: The brace that closes the wrapper finishes a number at the path.
    clauses: [ENT-4, ENT-2]
    options: {path: /a}
    chunks: ['{"a":1', '2', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 1}
        - {after: 1, index: 0, status: PARTIAL, data: 12}
        - {after: 2, index: 0, status: COMPLETED, data: 12}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: 12}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: 12}

  - id: paths/null-at-the-path
    why: Null at the path is an entity, not a missing value.
    clauses: [ENT-1, ERR-8]
    options: {path: /a}
    chunks: ['{"a":null', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: null}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: null}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: null}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: null}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [null]}

  - id: paths/empty-array-at-the-path
    why: An empty array at the path is found, so there is no error.
    clauses: [ENT-1, ERR-8, MODE-6]
    options: {path: /a}
    chunks: ['{"a":[', '],"b":[1]}']
    expect:
      REALTIME: []
      PROGRESSIVE: []
      ONE-BY-ONE: []
      ALL-TOGETHER: []
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: []}

  - id: paths/siblings-are-ignored
    why: Values before and after the path are never shown.
    clauses: [ENT-2, VIEW-9]
    options: {path: /b}
    chunks: ['{"a":[{"x":"p', '"}],"b":[{"x":1}],', '"c":[{"x":"q', '"}]}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {x: 1}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {x: 1}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {x: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{x: 1}]}

  - id: paths/same-key-deeper
    why: The path's key at a greater depth is another place.
    clauses: [ENT-2]
    options: {path: /a}
    chunks: ['{"meta":{"a":[1]},"l":[{"a":[2]}],', '"a":[3]}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 3}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}

  - id: paths/same-key-inside-an-entity
    why: The path's key inside an entity is ordinary data.
    clauses: [ENT-2, ENT-1]
    options: {path: /a}
    chunks: ['{"a":[{"a":[1,', '2]},{"a":[]}]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1, 2]}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: []}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1, 2]}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: []}}

  - id: paths/repeated-token
    why: A pointer may name the same key at two depths.
    clauses: [ENT-2]
    options: {path: /a/a}
    chunks: ['{"a":{"b":{"a":[0]},"a":[1,', '2]}}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}

  - id: paths/parent-has-closed
    why: A match of the first token is forgotten when that object closes.
    clauses: [ENT-2]
    options: {path: /a/b}
    chunks: ['{"a":{"c":1},', '"d":{"b":[2]},"b":[3]}']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/key-with-the-same-beginning
    why: A key that begins or ends like the token is another key.
    clauses: [ENT-2]
    options: {path: /item}
    chunks: ['{"item', 's":[1],"ite":[2],"an item":[3],', '"item":[4]}']
    expect:
      REALTIME:
        - {after: 2, index: 0, status: COMPLETED, data: 4}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: 4}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: 4}

  - id: paths/key-is-matched-exactly
    why: Case, spaces and Unicode normalisation all make another key.
    clauses: [ENT-2]
    options: {path: /é}
    chunks: ["{\"É\":[1],\"é \":[2],\"e\u0301\":[3],", '"é":[4]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 4}

  - id: paths/key-spelled-with-escapes
    why: A key is compared with the token after its escapes are decoded.
    clauses: [ENT-2, JSON-2]
    options: {path: /a~1b}
    chunks: ['{"\u00', '61\/b":[1,', '2]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 1}
        - {after: 2, index: 1, status: COMPLETED, data: 2}

  - id: paths/key-inside-a-string
    why: The path's key as a value, or quoted inside one, is not a key.
    clauses: [ENT-2]
    options: {path: /a}
    chunks: ['{"k":"a","l":["a",[0]],"s":"\"a\":[1]",', '"a":[2]}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 2}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: 2}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 2}

  - id: paths/slash-in-a-key
    why: The escape ~1 is a slash inside one key, not a step down.
    clauses: [ENT-2]
    options: {path: /a~1b}
    chunks: ['{"a":{"b":[1]},"a~1b":[2],', '"a/b":[3]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}

  - id: paths/slash-in-a-key-is-no-step
    why: A key that holds a slash does not match two tokens.
    clauses: [ENT-2]
    options: {path: /a/b}
    chunks: ['{"a/b":[1],"a.b":[2],', '"a":{"b":[3]}}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}

  - id: paths/order-of-unescaping
    why: The token ~01 is the key ~1, and never a slash.
    clauses: [ENT-2]
    options: {path: /~01}
    chunks: ['{"/":[1],"~01":[2],', '"~1":[3]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}

  - id: paths/every-escape-in-a-token
    why: All the escapes of a token are decoded, not only the first of each kind.
    clauses: [ENT-2]
    options: {path: /~0~0~1~1}
    chunks: ['{"~~0/~1":[1],', '"~~//":[2]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 2}

  - id: paths/no-percent-decoding
    why: A pointer is not a URI fragment, so a percent sign is itself.
    clauses: [ENT-2]
    options: {path: /a%20b}
    chunks: ['{"a b":[1],', '"a%20b":[2]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 2}

  - id: paths/no-query-syntax
    why: A dot and a star in a token are ordinary characters.
    clauses: [ENT-2]
    options: {path: /a.*}
    chunks: ['{"a":{"*":[1]},"ab":[2],', '"a.*":[3]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}

  - id: paths/index-into-an-array
    why: A numeric token picks an element, whose own entities count from 0.
    clauses: [ENT-2, ENV-2]
    options: {path: /1}
    chunks: ['[[1,2],', '[3,', '4],[5]]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 3}
        - {after: 2, index: 1, status: COMPLETED, data: 4}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}
        - {after: 2, index: 1, status: COMPLETED, data: 4}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}
        - {after: 2, index: 1, status: COMPLETED, data: 4}

  - id: paths/index-then-key
    why: Elements of every type count towards an index, and their inner commas do not.
    clauses: [ENT-2]
    options: {path: /c/2/l}
    chunks: ['{"c":[null,{"l":[1,2]},', '{"l":[3]},{"l":[4]}]}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 3}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}

  - id: paths/index-of-two-digits
    why: The token 10 is the eleventh element, which is entity 0.
    clauses: [ENT-2, ENV-2]
    options: {path: /10}
    chunks: ['[0,1,2,3,4,5,6,7,8,9,', '"ten",11]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: ten}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: ten}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: ten}

  - id: paths/numeric-token-on-an-object
    why: On an object, a numeric token is a key and not a position.
    clauses: [ENT-2]
    options: {path: /0}
    chunks: ['{"a":[1],"00":[2],', '"0":[3]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 3}

  - id: paths/leading-zero-is-no-index
    why: The token 01 names no element of an array.
    clauses: [ERR-8, ENT-2]
    options: {path: /01}
    chunks: ['[[1],', '[2]]']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/dash-is-no-element
    why: The token - names the place after the last element, where there is nothing.
    clauses: [ERR-8, ENT-2]
    options: {path: /-}
    chunks: ['[[1],', '[2]]']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/negative-index
    why: A negative token does not count from the end.
    clauses: [ERR-8, ENT-2]
    options: {path: /-1}
    chunks: ['[[1],', '[2]]']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/index-past-the-end
    why: An index that the array does not reach finds nothing.
    clauses: [ERR-8]
    options: {path: /2}
    chunks: ['[[1],', '[2]]']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/index-into-a-string
    why: A pointer does not step into a string.
    clauses: [ERR-8]
    options: {path: /a/0}
    chunks: ['{"a":"x', 'yz"}']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/property-of-the-host-language
    why: A name that every JavaScript object inherits is not a member.
    clauses: [ERR-8, ENT-2]
    options: {path: /constructor}
    chunks: ['{"a":', '[1]}']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/nothing-at-the-path
    why: A valid document without the path gets one error, at the end.
    clauses: [ERR-8]
    options: {path: /items}
    chunks: ['{"other":[1,', '2]}', "\n"]
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/bare-array-is-not-the-path
    why: An array at the root does not stand in for the missing wrapper.
    clauses: [ERR-8, ENT-2]
    options: {path: /items}
    chunks: ['[{"items":[1]},', '2]']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/first-occurrence
    why: When the path's key comes twice, only the first holds entities.
    clauses: [ENT-2]
    options: {path: /a}
    chunks: ['{"a":[1],', '"a":[2,3]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: 1}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [1]}

  - id: paths/first-occurrence-is-empty
    why: An empty first occurrence is still the first.
    clauses: [ENT-2]
    options: {path: /a}
    chunks: ['{"a":[],', '"a":[1]}']
    expect:
      REALTIME: []
      PROGRESSIVE: []
      ONE-BY-ONE: []
      ALL-TOGETHER: []
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: []}

  - id: paths/invalid-before-the-path
    why: The part of the document that is ignored is still checked.
    clauses: [ENT-2, ERR-2]
    options: {path: /b}
    chunks: ['{"a":[1,', '],', '"b":[2]}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/invalid-after-the-path
    why: An error after the entities have ended is reported, with their count.
    clauses: [ERR-4, ENT-2]
    options: {path: /a}
    chunks: ['{"a":[1,2],', '"b":[3,4,5,', 'x]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/wrapper-never-closes
    why: A finished array does not excuse a wrapper that was cut short.
    clauses: [ERR-3, ERR-5, ENT-2]
    options: {path: /a}
    chunks: ['{"a":[1,', '2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/cut-short-before-the-path
    why: A text that ends before the path is invalid JSON, and gets no second error.
    clauses: [ERR-3, ERR-8]
    options: {path: /b}
    chunks: ['{"a":', '[1],']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/star-is-no-wildcard
    why: The token * matches only the key that is a star.
    clauses: [ENT-2]
    options: {path: '/*'}
    chunks: ['{"a":1,"*":2}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 2}

  - id: paths/skipped-bad-escape
    why: A bad escape is an error in a string that is skipped.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', '"\q"', ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/skipped-bad-hex-escape
    why: A hex escape needs its four digits in a string that is skipped.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', '"\u12x4"', ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/skipped-control-character
    why: A raw tab is an error in a string that is skipped.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', "\"x\ty\"", ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/skipped-bad-number
    why: A leading zero is an error in a number that is skipped.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', '01', ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/skipped-bad-literal
    why: A literal that is skipped must be spelled right.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', 'trux', ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/skipped-wrong-bracket
    why: Brackets that are skipped must match in kind, not only in count.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', '[1}', ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/skipped-trailing-comma
    why: A trailing comma is an error in an array that is skipped.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', '[1,]', ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/skipped-missing-colon
    why: A key needs its colon in an object that is skipped.
    clauses: [ENT-2, ERR-2]
    options: {path: /a}
    chunks: ['{"x":', '{"y" 1}', ',"a":[1]}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: paths/signed-token-is-no-index
    why: The token +1 is no index, though Atoi and parseInt read it as 1.
    clauses: [ENT-2, ERR-8]
    options: {path: /+1}
    chunks: ['[[1],[2]]']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/empty-token-is-no-index
    why: The empty token is no index, though Number reads it as 0.
    clauses: [ENT-2, ERR-8]
    options: {path: /}
    chunks: ['[[1]]']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: paths/token-with-a-tail-is-no-index
    why: The token 1x is no index, though parseInt reads it as 1.
    clauses: [ENT-2, ERR-8]
    options: {path: /1x}
    chunks: ['[[1],[2]]']
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

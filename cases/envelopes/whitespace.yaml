# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The four whitespace characters, and the byte order mark.
suite: envelopes
cases:
  - id: whitespace/blank-first-chunk
    why: A first chunk of whitespace gives nothing, and no error.
    clauses: [JSON-1]
    chunks: ["\n  ", '{"a":1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}]}

  - id: whitespace/space
    why: A space may stand around every token.
    clauses: [JSON-1]
    chunks: [' { "a" : [ 1 , true ,', ' "x" ] , "b" : null } ']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1, true]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1, true, x], b: null}}

  - id: whitespace/tab
    why: A tab may stand around every token.
    clauses: [JSON-1]
    chunks: ["\t{\t\"a\"\t:\t[\t1\t,\ttrue\t,", "\t\"x\"\t]\t,\t\"b\"\t:\tnull\t}\t"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1, true]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1, true, x], b: null}}

  - id: whitespace/line-feed
    why: A line feed may stand around every token.
    clauses: [JSON-1]
    chunks: ["\n{\n\"a\"\n:\n[\n1\n,\ntrue\n,", "\n\"x\"\n]\n,\n\"b\"\n:\nnull\n}\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1, true]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1, true, x], b: null}}

  - id: whitespace/carriage-return
    why: A carriage return may stand around every token.
    clauses: [JSON-1]
    chunks: ["\r{\r\"a\"\r:\r[\r1\r,\rtrue\r,", "\r\"x\"\r]\r,\r\"b\"\r:\rnull\r}\r"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1, true]}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1, true, x], b: null}}

  - id: whitespace/cut-in-a-line-end
    why: Indented text with CRLF may be cut between the two characters.
    clauses: [JSON-1, IN-1]
    chunks: ["[\r\n  {\r", "\n    \"a\": 1\r", "\n  }\r\n]\r\n"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1}}

  - id: whitespace/blank-lines
    why: A blank line ends nothing.
    clauses: [JSON-1]
    chunks: ["{\"a\":1,\n\n", "\r\n\r\n\"b\":2}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, b: 2}}

  - id: whitespace/in-empty-containers
    why: What follows an empty container with a space in it is kept.
    clauses: [JSON-1, VIEW-9]
    chunks: ['{ "a" : [ ] , "b" : { } , "c" : [', ' ] }']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [], b: {}, c: []}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [], b: {}, c: []}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [], b: {}, c: []}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: [], b: {}, c: []}}

  - id: whitespace/in-an-empty-root-array
    why: Whitespace in the root array is not an entity.
    clauses: [JSON-1, MODE-6]
    chunks: [' [ ', "\n ] "]
    expect:
      REALTIME: []
      PROGRESSIVE: []
      ONE-BY-ONE: []
      ALL-TOGETHER: []
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: []}

  - id: whitespace/before-a-colon
    why: A key may be followed by any whitespace before its colon.
    clauses: [JSON-1, VIEW-5]
    chunks: ['{"a":1,"b" ', "\n\t", ': 2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: 2}}

  - id: whitespace/before-a-root-array
    why: An array after whitespace still holds the entities.
    clauses: [JSON-1, ENT-1]
    chunks: ["\r\n\t ", ' [1,', '2]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: 1}
        - {after: 2, index: 1, status: COMPLETED, data: 2}

  - id: whitespace/around-a-root-string
    why: Whitespace outside the quotes is not part of a string.
    clauses: [JSON-1, JSON-2]
    chunks: [" \t\" x", " \"\r\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: ' x'}
        - {after: 1, index: 0, status: COMPLETED, data: ' x '}

  - id: whitespace/after-the-document
    why: Whitespace after the document gives nothing, and no error.
    clauses: [JSON-1]
    chunks: ['{"a":1}', "\n", " \t\r\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}

  - id: whitespace/long-run
    why: Hundreds of spaces between tokens change nothing.
    clauses: [JSON-1]
    chunks:
      - '{"a":                                                                                                                                                                                                                                                                                                            '
      - '                                                                                                                                                                                                                                                                                                            1}'
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}

  - id: whitespace/byte-order-mark
    why: One U+FEFF before the document is ignored.
    clauses: [IN-3]
    chunks: ["\uFEFF{\"a\":", '1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}]}

  - id: whitespace/byte-order-mark-after-an-empty-chunk
    why: The start of the input need not be in the first chunk.
    clauses: [IN-3, IN-1]
    chunks: ['', "\uFEFF", ' [1,2]']
    expect:
      REALTIME:
        - {after: 2, index: 0, status: COMPLETED, data: 1}
        - {after: 2, index: 1, status: COMPLETED, data: 2}

  - id: whitespace/byte-order-mark-before-a-number
    why: The mark is not part of a root scalar.
    clauses: [IN-3, ENT-4]
    chunks: ["\uFEFF4", '2']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 4}
        - {after: 1, index: 0, status: PARTIAL, data: 42}
        - {after: end, index: 0, status: COMPLETED, data: 42}

  - id: whitespace/two-byte-order-marks
    why: Only one mark is ignored.
    clauses: [IN-3, ERR-2]
    chunks: ["\uFEFF", "\uFEFF{\"a\":1}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: whitespace/byte-order-mark-after-a-space
    why: A mark after whitespace is not at the very start.
    clauses: [IN-3, ERR-2]
    chunks: [' ', "\uFEFF{\"a\":1}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: whitespace/byte-order-mark-between-tokens
    why: U+FEFF is not whitespace, even at the start of a chunk.
    clauses: [IN-3, ERR-2]
    chunks: ['{"a":1,', "\uFEFF\"b\":2}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: whitespace/byte-order-mark-after-the-document
    why: U+FEFF is not trimmed from the end.
    clauses: [IN-3, ERR-2]
    chunks: ['{"a":1}', "\uFEFF"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

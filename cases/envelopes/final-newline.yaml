# yaml-language-server: $schema=../../spec/schemas/case-file.json
# A line feed at the end of a token, which the `$` of many regular expressions lets through.
suite: envelopes
cases:
  - id: final-newline/in-a-string
    why: A raw line feed is no better for being the last character of a string.
    clauses: [ERR-2]
    chunks: ["[\"a\n\"]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: final-newline/in-a-hex-escape
    why: A line feed does not finish a hex escape that has three digits.
    clauses: [ERR-2]
    chunks: ["[\"\\u004\n", '"]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: final-newline/in-a-literal
    why: The start of a literal and a line feed can never become JSON.
    clauses: [ERR-2]
    chunks: ["[tru\n", "e]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: final-newline/after-a-point
    why: A line feed after a point is an error at once.
    clauses: [ERR-2]
    chunks: ["[1.\n", "5]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: final-newline/after-a-minus
    why: A line feed after a minus is an error at once.
    clauses: [ERR-2]
    chunks: ["[-\n", "5]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: final-newline/after-an-exponent
    why: A line feed after an e is an error at once.
    clauses: [ERR-2]
    chunks: ["[1e\n", "5]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: final-newline/path-index
    why: Digits and a line feed are no index.
    clauses: [ENT-2, ERR-8]
    options: {path: "/1\n"}
    chunks: ["[[1],[2]]"]
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: final-newline/path-key
    why: A line feed at the end of a path is part of its last key.
    clauses: [ENT-2]
    options: {path: "/a\n"}
    chunks: ['{"a":1,"a\n":2}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 2}

  - id: final-newline/key-off-the-path
    why: A key that ends in a line feed is another key.
    clauses: [ENT-2]
    options: {path: "/a"}
    chunks: ['{"a\n":1,"a":2}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 2}
